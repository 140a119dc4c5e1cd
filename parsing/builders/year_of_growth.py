"""The rise or fall of one year alone: "the depreciation during the third year is ₹6,480"."""

from calc.model import Account, Ask, Convention, Fact, Num, Quantity, Scheme, Subject, YearInterest
from parsing.builders.growth import is_about_growth, what_grows
from parsing.builders.growth_rates import change_words, falls, signed_rates
from parsing.builders.single import chosen_asks
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet
from parsing.tokens import Kind

CHANGE = "[DEPRECIATE RISE FALL GAIN]"
CHANGE_IS_GIVEN = "|".join(
    (
        f"{CHANGE} (IN VALUE | PAY? ON COUNT?)? [IN FOR] ITSELF? NTH_YEAR IS [{CASH}]",
        f"NTH_YEAR {CHANGE} BY? [{CASH}]",
        f"{CHANGE} BY? [{CASH}] IN NTH_YEAR",
        f"NTH_YEAR MEIN ([POPULATION VALUE] MEIN?)? [{CASH}] KA? {CHANGE}",
    )
)
CHANGE_IS_ASKED = (
    f"CUE (IS | [VALUE POPULATION] COMMA*)? {CHANGE} (IN ITSELF? VALUE)? [IN FOR] ITSELF? NTH_YEAR FULL_STOP"
    f" | BY HOW_MUCH [VALUE POPULATION]? ({CHANGE} | BECOME) IN NTH_YEAR FULL_STOP"
)
TWO_CHANGES = f"VALUE ~{{0,3}} {CHANGE} BY [{CASH}] IN NTH_YEAR AND BY? [{CASH}] IN NTH_YEAR"
ASKS_FOR_THE_START = "CUE ~* [BUY ORIGINAL PRINCIPAL] | ORIGINAL ~* CUE"


def is_about_one_year_of_growth(sheet: Sheet) -> bool:
    if any(len(sheet.where(kinds)) != 1 for kinds in ("NTH_YEAR", "PERCENT SHARE", CASH)) or sheet.has("DURATION"):
        return False
    is_worked_back = sheet.contains(CHANGE_IS_GIVEN) and sheet.contains(ASKS_FOR_THE_START)
    return (is_worked_back or sheet.contains(CHANGE_IS_ASKED)) and is_about_growth(sheet)


def is_about_two_years_of_growth(sheet: Sheet) -> bool:
    has_two_of_each = len(sheet.where(CASH)) == len(sheet.where("NTH_YEAR")) == 2
    return has_two_of_each and not sheet.has("PERCENT DURATION INTEREST") and sheet.contains(TWO_CHANGES)


def two_years_of_growth(sheet: Sheet) -> Statement:
    """As in "it lost ₹3,600 in the first year and ₹3,240 in the second"."""
    read_cued_asks(sheet)
    years, figures = sheet.where("NTH_YEAR"), sheet.where(CASH)
    sheet.use(*years, *change_words(sheet))
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    start, rate = sheet.unknown(Quantity.PRINCIPAL), sheet.unknown(Quantity.RATE)
    account = Account(start, rate, sheet.figure(years[1]), Scheme.COMPOUND, shrinks=falls(sheet, figures[0]))
    changes = (YearInterest(account, int(sheet[year].value)) for year in years)
    facts = [Fact(change, sheet.figure(figure)) for change, figure in zip(changes, figures, strict=True)]
    if sheet.asked("VALUE") and not sheet.contains(ASKS_FOR_THE_START):
        raise sheet.unplaced(*sheet.where("VALUE"))
    offered = {Kind.RATE: Ask(Quantity.RATE, rate), Kind.VALUE: Ask(Quantity.VALUE, start)}
    return Statement([account], facts, chosen_asks(sheet, offered), Subject.VALUE)


def one_year_of_growth(sheet: Sheet) -> Statement:
    (rate,), (year,), (figure,) = signed_rates(sheet), sheet.where("NTH_YEAR"), sheet.where(CASH)
    if rate.per_year != 1 or sheet[year].per_year != 1:
        raise sheet.unplaced(year)
    sheet.use(*change_words(sheet))
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    is_asked = sheet.contains(CHANGE_IS_ASKED)
    start = sheet.figure(figure) if is_asked else sheet.unknown(Quantity.PRINCIPAL)
    account = Account(start, Num(abs(rate.value)), sheet.figure(year), Scheme.COMPOUND, shrinks=rate.value < 0)
    change = YearInterest(account, int(sheet[year].value))
    subject = what_grows(sheet)
    if is_asked:
        return Statement([account], [], [Ask(Quantity.DIFFERENCE, change)], subject)
    return Statement([account], [Fact(change, sheet.figure(figure))], [Ask(Quantity.VALUE, start)], subject)
