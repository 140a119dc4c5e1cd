"""Rates, times and dates."""

from datetime import date
from fractions import Fraction

from calc.model import Convention, Expr, Num
from parsing.compose.dates import checked_date
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

DAYS = Fraction(365)
BANKERS_DAYS = Fraction(360)
COMMON_YEAR = 2001


def read_rates(sheet: Sheet) -> None:
    for index in sheet.free("PERCENT"):
        sheet.note("rate", Mention(Kind.RATE, index, sheet.figure(index)))


def read_times(sheet: Sheet) -> None:
    year_of_360_days(sheet)
    between_dates(sheet)
    last: Expr | None = None
    for index in sheet.free("DURATION NTH_YEAR"):
        time = _in_bankers_years(sheet, sheet.figure(index))
        further = sheet.before(index, "<word: [NEXT OTHER]>") or sheet.before(index, "<word: SAME> (?= DURATION AFTER)")
        nth = sheet.is_a(index, "NTH_YEAR")
        if further and last is not None and not _is_a_new_deposit(sheet, index):
            nth = bool(sheet.given("TIME")[-1].nth)
            time = Num(last.value + time.value, time.per_year) if isinstance(last, Num) and isinstance(time, Num) else last + time
        sheet.note("time", Mention(Kind.TIME, index, time, nth=nth))
        last = time
    one_period_implied(sheet)


def _is_a_new_deposit(sheet: Sheet, index: int) -> bool:
    return any(mention.at in sheet.sentence(index) and not isinstance(mention.value, Expr) for mention in sheet.given("PRINCIPAL PART"))


def year_of_360_days(sheet: Sheet) -> None:
    """ "Take a year as 360 days"."""
    durations = sheet.free("DURATION")
    for index in durations:
        days = sheet[index].value * DAYS if sheet[index].per_year == DAYS else None
        if days in (DAYS, BANKERS_DAYS) and (sheet.has("DATE") or any(sheet[i].per_year == DAYS for i in durations if i != index)):
            sheet.use(index, *(i for i in durations if sheet[i].value == 1 and abs(i - index) <= 3))
            if days == BANKERS_DAYS:
                sheet.conventions.add(Convention.YEAR_OF_360)


def _in_bankers_years(sheet: Sheet, time: Expr) -> Expr:
    if Convention.YEAR_OF_360 not in sheet.conventions or not isinstance(time, Num) or time.per_year != DAYS:
        return time
    sheet.conventions.discard(Convention.YEAR_OF_365)
    return Num(time.value * DAYS / BANKERS_DAYS, BANKERS_DAYS)


def dates_of(sheet: Sheet) -> tuple[date, date] | None:
    indices = sheet.where("DATE")
    if len(indices) != 2:
        return None
    first, second = (sheet[index] for index in indices)
    year = next((token.day.year for token in (first, second) if token.day), COMMON_YEAR)
    start, end = (token.day or checked_date(token, year, int(token.terms[1]), int(token.terms[0])) for token in (first, second))
    if end < start and not (first.day and second.day):
        start, end = (checked_date(first, year - 1, start.month, start.day), end) if second.day else (start, checked_date(second, year + 1, end.month, end.day))
    if end < start and sheet.is_a(indices[1] - 1, "TO"):
        raise DoubtError(Reason.BAD_DATE, first, second)
    return min(start, end), max(start, end)


def between_dates(sheet: Sheet) -> None:
    if not (dates := dates_of(sheet)):
        return
    first, second = sheet.where("DATE")
    sheet.conventions |= {Convention.YEAR_OF_365, *filter(None, (sheet[first].convention, sheet[second].convention))}
    time = _in_bankers_years(sheet, Num((dates[1] - dates[0]).days / DAYS, DAYS))
    sheet.note("between_dates", Mention(Kind.TIME, second, time, first))


def one_period_implied(sheet: Sheet) -> None:
    """ "At the end of the year", "साल में", "the annual income"."""
    if sheet.given("TIME") or sheet.asked("TIME") or sheet.has("AGE"):
        return
    for hit in sheet.find("[END FOR IN NEXT] OF? TOTAL? <unit: UNIT> | <after: UNIT> (IS? END | [MEIN KA INTEREST])"):
        at = hit.at("unit" if hit.has("unit") else "after")
        unit = sheet[at]
        if not unit.text.endswith(("s", "ों", "ो")) and not (unit.text == "वर्ष" and not hit.all("END")):
            sheet.note("one_period_implied", Mention(Kind.TIME, at, Num(1 / unit.value, unit.value)))
            return
    for mention in (*sheet.given("INTEREST"), *sheet.asks):
        if mention.one_period:
            sheet.note("one_period_implied", Mention(Kind.TIME, mention.at, Num(1 / mention.per_year, mention.per_year)))
            return
