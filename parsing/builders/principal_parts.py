"""A debt repaid in equal yearly parts, each with the interest on what was still unpaid."""

from quicktions import Fraction

from calc.model import Account, Ask, Flow, Interest, Num, Quantity, Role
from parsing.builders.single import chosen_asks, only_rate
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.moves import MOST_REPEATS
from parsing.rules.payments import down_payment
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates
from parsing.sheet import Sheet
from parsing.tokens import Kind

WITH_INTEREST_ON_THE_REST = (
    f"<part: [{CASH}]> [^FULL_STOP {CASH}]* ([PLUS INCLUDING] [^FULL_STOP {CASH}]{{0,4}} | AMOUNT) ON OWE"
    f" | <hindi: [{CASH}]> PRINCIPAL AND OWE SUM? PAR ~{{0,3}} INTEREST"
)


def is_about_parts_of_the_principal(sheet: Sheet) -> bool:
    return len(sheet.where("PERCENT")) == 1 and len(sheet.where(CASH)) > 1 and sheet.contains(WITH_INTEREST_ON_THE_REST)


def parts_of_the_principal(sheet: Sheet) -> Statement:
    hit = next(sheet.find(WITH_INTEREST_ON_THE_REST))
    part, down = hit.at("part" if hit.has("part") else "hindi"), down_payment(sheet)
    read_cued_asks(sheet)
    read_rates(sheet)
    read_uncued_asks(sheet)
    price = sheet.where(CASH)[0]
    debt = sheet[price].value - (0 if down is None else sheet[down].value)
    count = debt / sheet[part].value if sheet[part].value else Fraction(0)
    is_yearly = {sheet[at].value for at in sheet.where("FREQUENCY")} == {1} and not sheet.has("START COMPOUNDED")
    is_counted_alike = all(sheet[at].value in (1, count) for at in sheet.where("COUNT"))
    if not is_yearly or not is_counted_alike or count.denominator > 1 or not 1 < count <= MOST_REPEATS:
        raise sheet.unplaced(part)
    sheet.use(price, part, *sheet.where("FREQUENCY INSTALMENT DOWN_PAYMENT REST"))
    repayments = tuple(Flow(Num(-sheet[part].value), Num(Fraction(year))) for year in range(1, int(count)))
    account = Account(Num(debt), only_rate(sheet), Num(count), flows=repayments)
    total = Ask(Quantity.AMOUNT, sheet[price].expr + Interest(account), Role.TOTAL)
    offered = {Kind.INTEREST: Ask(Quantity.INTEREST, Interest(account))}
    if not sheet.has("ORDINAL NTH_YEAR") and not sheet.contains("NEXT [INSTALMENT PAY]"):
        offered |= dict.fromkeys((Kind.AMOUNT, Kind.VALUE), total)
    return Statement([account], [], chosen_asks(sheet, offered))
