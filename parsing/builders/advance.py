"""A loan whose interest is kept back at the start, so that the borrower gets less than its face value."""

from calc.model import YEARLY, Account, Ask, Convention, Fact, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import chosen_asks, only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

KEPT_BACK = (
    "[DEDUCT FALL] ~{0,4} [INTEREST SCHEME RATE] ~{0,7} START | ([INTEREST SCHEME] IS DEDUCT | BORROW INTEREST) START"
)
HANDED_OVER = "[PAY GET] TOTAL? (SUM OF)?"


def is_about_interest_in_advance(sheet: Sheet) -> bool:
    is_in_advance = any(sheet[word].text == "in advance" for word in sheet.where("START"))
    return is_in_advance and len(sheet.where("PERCENT")) == 1 and sheet.contains(KEPT_BACK)


def interest_in_advance(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    read_rates(sheet)
    read_times(sheet)
    read_uncued_asks(sheet)
    sheet.use(*sheet.where("DEDUCT FALL REST EFFECTIVE"))
    figures = sheet.where(CASH)
    if len({sheet[at].expr for at in figures}) > 1:
        raise sheet.unplaced(*figures)
    sums = [sheet.figure(at) for at in figures]
    is_what_was_handed = bool(figures and sheet.before(figures[0], HANDED_OVER))
    face = sums[0] if sums and not is_what_was_handed else sheet.unknown(Quantity.PRINCIPAL)
    if not (time := only(sheet, "TIME")):
        sheet.conventions.add(Convention.ONE_YEAR)
    loan = Account(face, only_rate(sheet), time or Num(YEARLY), *only_plan(sheet, Scheme.SIMPLE))
    if loan.scheme is not Scheme.SIMPLE:
        raise sheet.unplaced(*sheet.where("START"))
    handed = face - Interest(loan)
    facts = [Fact(handed, sums[0])] if is_what_was_handed else []
    offered = {Kind.RATE: Ask(Quantity.RATE, Interest(loan) * 100 / (handed * loan.time), Role.EFFECTIVE_RATE)}
    if is_what_was_handed:
        offered |= dict.fromkeys((Kind.PRINCIPAL, Kind.SUM), Ask(Quantity.PRINCIPAL, face))
    elif any(sheet.where("GET", sheet.clause(ask.at)) for ask in sheet.asks):
        offered |= dict.fromkeys((Kind.AMOUNT, Kind.SUM), Ask(Quantity.AMOUNT, handed, Role.BALANCE))
    return Statement([loan], facts, chosen_asks(sheet, offered))
