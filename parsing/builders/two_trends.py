"""Two things that grow or fall side by side: "town A rises 10% a year and town B falls 10%. The gap after 2 years?"."""

from calc.model import Account, Amount, Ask, Convention, Gap, Num, Quantity, Role, Scheme, Subject
from parsing.builders.growth import is_about_growth
from parsing.builders.growth_rates import change_words, falls
from parsing.builders.statement import Statement
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet

QUESTION = "CUE IS? <word: [DIFFERENCE TOTAL]> ~* (AFTER | END OF) DURATION"


def is_about_two_trends(sheet: Sheet) -> bool:
    rates, figures = sheet.where("PERCENT"), sheet.where(CASH)
    if len(rates) != 2 or len(sheet.where("DURATION")) != 1 or sheet.has("NTH_YEAR SUCCESSIVE RESPECTIVELY"):
        return False
    has_a_start_each = len(figures) == 2 and figures[0] < rates[0] < figures[1] < rates[1]
    starts_alike = len(figures) == 1 and sheet.before(figures[0], "BOTH IS VALUE?")
    return bool(has_a_start_each or starts_alike) and sheet.contains(QUESTION) and is_about_growth(sheet)


def two_trends(sheet: Sheet) -> Statement:
    rates, figures, (term,) = sheet.where("PERCENT"), sheet.where(CASH), sheet.where("DURATION")
    asked = next(sheet.find(QUESTION))
    if any(sheet.periods.get(rate, 1) != 1 or sheet[rate].symbol for rate in rates):
        raise sheet.unplaced(*rates)
    accounts = [
        Account(
            sheet.figure(start), Num(sheet[rate].value), sheet.figure(term), Scheme.COMPOUND, shrinks=falls(sheet, rate)
        )
        for start, rate in zip((figures[0], figures[-1]), rates, strict=True)
    ]
    sheet.use(*rates, asked.at("word"), *change_words(sheet))
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    first, second = map(Amount, accounts)
    is_a_total = sheet.is_a(asked.at("word"), "TOTAL")
    ask = (
        Ask(Quantity.VALUE, first + second, Role.TOTAL) if is_a_total else Ask(Quantity.DIFFERENCE, Gap(first, second))
    )
    return Statement(accounts, [], [ask], Subject.POPULATION if sheet.has("POPULATION") else Subject.VALUE)
