"""The rise or fall of one year alone: "the depreciation during the third year is ₹6,480"."""

from calc.model import Account, Ask, Convention, Fact, Num, Quantity, Scheme, Subject, YearInterest
from parsing.builders.growth import is_about_growth
from parsing.builders.growth_rates import change_words, signed_rates
from parsing.builders.statement import Statement
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet

CHANGE = "[DEPRECIATE RISE FALL GAIN]"
CHANGE_IS_GIVEN = "|".join(
    (
        f"{CHANGE} (IN VALUE)? [IN FOR] ITSELF? NTH_YEAR IS [{CASH}]",
        f"NTH_YEAR {CHANGE} BY? [{CASH}]",
        f"NTH_YEAR MEIN ([POPULATION VALUE] MEIN)? [{CASH}] KA {CHANGE}",
    )
)
CHANGE_IS_ASKED = f"CUE IS? {CHANGE} (IN VALUE)? [IN FOR] ITSELF? NTH_YEAR FULL_STOP"
ASKS_FOR_THE_START = "CUE ~* [BUY ORIGINAL PRINCIPAL] | ORIGINAL ~* CUE"


def is_about_one_year_of_growth(sheet: Sheet) -> bool:
    if any(len(sheet.where(kinds)) != 1 for kinds in ("NTH_YEAR", "PERCENT", CASH)) or sheet.has("DURATION"):
        return False
    is_worked_back = sheet.contains(CHANGE_IS_GIVEN) and sheet.contains(ASKS_FOR_THE_START)
    return (is_worked_back or sheet.contains(CHANGE_IS_ASKED)) and is_about_growth(sheet)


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
    subject = Subject.POPULATION if sheet.has("POPULATION") else Subject.VALUE
    if is_asked:
        return Statement([account], [], [Ask(Quantity.DIFFERENCE, change)], subject)
    return Statement([account], [Fact(change, sheet.figure(figure))], [Ask(Quantity.VALUE, start)], subject)
