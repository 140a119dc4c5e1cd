"""A result made up of several items, one of them unknown: "cleared the loan with ₹4,000 and a cow; price the cow"."""

from functools import reduce
from operator import add, sub

from quicktions import Fraction

from calc.model import YEARLY, Account, Amount, Ask, Expr, Fact, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.rules.grammar import CASH, verb_of
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet

CASH_AND_A_PRICED_ITEM = f"[{CASH}] IN? CASH? AND (VALUE [{CASH}] | [{CASH}] KA COUNT? PAY REPAY)"
ITEM_AND_CASH = f"VALUE [{CASH}] AND ([{CASH}] | REST SUM?) IN CASH"
ASKS_FOR_THE_CASH = "REST SUM? IN CASH ~{0,4} FULL_STOP CUE (PAY IN)? CASH"
CASH_AND_AN_ITEM = "IN? CASH? [AND PLUS]"


def is_about_a_remainder(sheet: Sheet) -> bool:
    if len(sheet.where("PERCENT")) > 1 or len(sheet.where(CASH)) < 2 or sheet.has("INSTALMENT DOWN_PAYMENT THAN"):
        return False
    return _is_paid_in_kind(sheet) or (sheet.has("PERCENT") and _is_given_out_in_prizes(sheet))


def _asks_a_price(sheet: Sheet) -> bool:
    return sheet.contains(ASKS_FOR_THE_CASH) or sheet.contains(
        f"CUE [IS AT]? VALUE (?! [{CASH}]) | KA VALUE CUE | FULL_STOP (VALUE OF IS | IS VALUE) [COLON QUERY STOP]"
        " | RESPECTIVELY? COMMA ORDINAL IS [COLON HOW_MUCH]"
    )


def _is_paid_in_kind(sheet: Sheet) -> bool:
    """As in "repaid ₹4,000 and a watch"."""
    if len(sheet.where("DURATION")) != 1 and len(sheet.where("DATE")) != 2:
        return False
    if sheet.contains(ITEM_AND_CASH) and sheet.has("BORROW") and not sheet.has("EACH PER"):
        return True
    if not sheet.has("REPAY"):
        return False
    return sheet.contains(CASH_AND_A_PRICED_ITEM) or (_asks_a_price(sheet) and sheet.has("AND PLUS"))


def _is_given_out_in_prizes(sheet: Sheet) -> bool:
    """The interest pays for so many prizes, and all but one are given."""
    places = {sheet[index].value for index in sheet.where("ORDINAL")}
    counts = {sheet[index].value for index in sheet.where("COUNT")}
    return _asks_a_price(sheet) and counts == {len(places)} and len(sheet.where(CASH)) == len(places)


def remainder(sheet: Sheet) -> Statement:
    is_debt = _is_paid_in_kind(sheet)
    read_rates(sheet)
    read_times(sheet)
    sheet.use(*(sheet.where("REST") if sheet.contains(ASKS_FOR_THE_CASH) else ()))
    figures = sheet.where(CASH)
    items = [index for index in figures if _is_handed_over(sheet, index)] if is_debt else figures[1:]
    sums = [sheet.figure(index) for index in figures if index not in items]
    time = only(sheet, "TIME")
    open_figures = (not sums) + _asks_a_price(sheet) + (not sheet.has("PERCENT"))
    if len(sums) > 1 or open_figures != 1 or not items or not (time or sheet.has("OFTEN")):
        raise sheet.unplaced(*figures)
    principal = sums[0] if sums else sheet.unknown(Quantity.PRINCIPAL)
    account = Account(principal, only_rate(sheet), time or Num(YEARLY), *only_plan(sheet, Scheme.SIMPLE))
    result = Amount(account) if is_debt else Interest(account)
    known = [sheet.figure(index) for index in items]
    if sheet.contains(ASKS_FOR_THE_CASH):
        return Statement([account], [], [Ask(Quantity.AMOUNT, reduce(sub, known, result), Role.BALANCE)])
    if _asks_a_price(sheet):
        left = reduce(sub, known, result)
        return Statement([account], [], [Ask(Quantity.VALUE, _price_of_one(sheet, left) if is_debt else left)])
    ask = Ask(Quantity.RATE, account.rate) if sums else Ask(Quantity.PRINCIPAL, principal)
    return Statement([account], [Fact(result, reduce(add, known))], [ask])


def _price_of_one(sheet: Sheet, worth: Expr) -> Expr:
    """As in "₹4,000 and 6 shawls. What is the price of each?"."""
    counts = [hit.matched[-1].value for hit in sheet.find("[AND PLUS] COUNT") if hit.matched[-1].value > 1]
    return worth / Fraction(counts[0]) if counts and sheet.contains("VALUE OF [EACH COUNT]") else worth


def _is_handed_over(sheet: Sheet, figure: int) -> bool:
    if sheet.after(figure, "LOAN | BORROW") or sheet.before(figure, "LOAN OF"):
        return False
    item = sheet.after(figure, CASH_AND_AN_ITEM)
    if sheet.is_a(verb_of(sheet, figure), "PAY REPAY") or (item and item.next.words):
        return True
    return bool(sheet.before(figure, "[AND LEND] OLD? VALUE") or sheet.after(figure, "IN? CASH"))
