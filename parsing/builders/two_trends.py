"""Two things that grow or fall side by side: "town A rises 10% a year and town B falls 10%. The gap after 2 years?"."""

from calc.model import Account, Amount, Ask, Convention, Expr, Fact, Gap, Num, Quantity, Role, Scheme, Unknown
from parsing.builders.growth import is_about_growth, what_grows
from parsing.builders.growth_rates import change_words, falls
from parsing.builders.statement import Statement
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet

GAP_OR_TOTAL = "(CUE IS? (?= [DIFFERENCE TOTAL] ~* (AFTER | END OF) DURATION) | HOW_MUCH (?= MORE ~* THAN)) <word: .>"
COME_LEVEL = "[IS BECOME] [EQUAL SAME] FULL_STOP | GET [EQUAL SAME] [POPULATION VALUE]"
THE_OTHERS_START = "NOW [POPULATION VALUE] OF IS? [COLON FULL_STOP]+ $"


def is_about_two_trends(sheet: Sheet) -> bool:
    if len(sheet.where("PERCENT")) != 2 or sheet.has("NTH_YEAR SUCCESSIVE RESPECTIVELY AGO"):
        return False
    terms, has_a_start_each = len(sheet.where("DURATION")), _has_a_start_each(sheet)
    if sheet.contains(GAP_OR_TOTAL):
        fits = terms == 1 and (has_a_start_each or _start_alike(sheet))
    elif sheet.has("HOW_LONG"):
        fits = not terms and has_a_start_each and sheet.contains(COME_LEVEL)
    else:
        fits = terms == len(sheet.where(CASH)) == 1 and sheet.contains(COME_LEVEL) and sheet.contains(THE_OTHERS_START)
    return fits and is_about_growth(sheet)


def _has_a_start_each(sheet: Sheet) -> bool:
    rates, figures = sheet.where("PERCENT"), sheet.where(CASH)
    return len(figures) == 2 and figures[0] < rates[0] < figures[1] < rates[1]


def _start_alike(sheet: Sheet) -> bool:
    figures = sheet.where(CASH)
    if len(figures) != 1:
        return False
    return bool(sheet.before(figures[0], "BOTH (IS | VALUE | IS VALUE)") or sheet.after(figures[0], "POPULATION? EACH"))


def two_trends(sheet: Sheet) -> Statement:
    rates, terms = sheet.where("PERCENT"), sheet.where("DURATION")
    if any(sheet.periods.get(rate, 1) != 1 or sheet[rate].symbol for rate in rates):
        raise sheet.unplaced(*rates)
    time = sheet.figure(terms[0]) if terms else sheet.unknown(Quantity.TIME)
    accounts = [
        Account(start, Num(sheet[rate].value), time, Scheme.COMPOUND, shrinks=falls(sheet, rate))
        for start, rate in zip(_starts(sheet), rates, strict=True)
    ]
    sheet.use(*rates, *change_words(sheet))
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    subject = what_grows(sheet)
    if asked := next(sheet.find(GAP_OR_TOTAL), None):
        return Statement(accounts, [], [_gap_or_total(sheet, asked.at("word"), *map(Amount, accounts))], subject)
    ask = Ask(Quantity.TIME, time) if isinstance(time, Unknown) else Ask(Quantity.VALUE, accounts[1].principal)
    return Statement(accounts, [Fact(*map(Amount, accounts))], [ask], subject)


def _starts(sheet: Sheet) -> list[Expr]:
    figures = sheet.where(CASH)
    if len(figures) == 2 or _start_alike(sheet):
        return [sheet.figure(figures[0]), sheet.figure(figures[-1])]
    if figures[0] > sheet.where("PERCENT")[0]:
        raise sheet.unplaced(*figures)
    return [sheet.figure(figures[0]), sheet.unknown(Quantity.PRINCIPAL)]


def _gap_or_total(sheet: Sheet, word: int, first: Expr, second: Expr) -> Ask:
    sheet.use(word)
    if sheet.is_a(word, "TOTAL"):
        return Ask(Quantity.VALUE, first + second, Role.TOTAL)
    return Ask(Quantity.DIFFERENCE, Gap(first, second))
