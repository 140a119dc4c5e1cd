"""Bringing a rate and a time to the same period: conversions, day counts and compounding periods."""

from calendar import monthrange
from dataclasses import replace
from datetime import date, timedelta

from quicktions import Fraction

from calc.evaluate import Value
from calc.model import YEARLY, Expr, Num, Quantity, Series, Unknown
from calc.steps.names import Holder
from calc.steps.sheet import Sheet
from calc.steps.step import Note, result
from calc.steps.terms import Figure, Symbol, Term, Unit, as_term, has_letters, scaled, total, worked_out

MAX_MONTHS_LISTED = 13
COUNT = Unknown("n", Quantity.OTHER)


def unit_given(expr: Expr) -> Fraction:
    return expr.per_year if isinstance(expr, Num) else YEARLY


def rate_as_given(sheet: Sheet, rate: Expr, holder: Holder) -> Term:
    if isinstance(rate, Num):
        return Figure(rate.value / rate.per_year, Unit.RATE, per_year=rate.per_year)
    return sheet.settled(rate, "R", Unit.RATE, holder)


def time_as_given(sheet: Sheet, time: Expr, holder: Holder) -> Term:
    if not isinstance(time, Num):
        return sheet.settled(time, "T", Unit.TIME, holder)
    count = Figure(time.value * time.per_year, Unit.TIME, per_year=time.per_year)
    if dates := sheet.problem.dates:
        _count_days(sheet, *dates, count)
    return count


def yearly_rate(sheet: Sheet, rate: Expr, holder: Holder) -> Term:
    given = rate_as_given(sheet, rate, holder)
    if unit_given(rate) == 1:
        return given
    yearly = sheet.figure(rate, Unit.RATE)
    if sheet.first_time(("R", rate)):
        sheet.add(result(Symbol("R", yearly), scaled(given, unit_given(rate)), yearly), note=Note.YEARLY_RATE)
    return yearly


def in_years(sheet: Sheet, time: Expr, holder: Holder) -> Term:
    given, per_year = time_as_given(sheet, time, holder), unit_given(time)
    if not isinstance(time, Num):
        return given
    years = Figure(time.value, Unit.TIME)
    working = given.over(per_year) if per_year != 1 else _added_up(time.value)
    if working is None:
        return years
    if per_year > 12 and given.value.denominator == 1 and 100 % time.value.denominator:
        years = replace(years, denominator=int(per_year))
    elif 100 % time.value.denominator:
        years = replace(years, denominator=time.value.denominator)
    if sheet.first_time(("T", time)):
        sheet.add(result(Symbol("T", years), working, years), note=Note.IN_YEARS)
    return years


def rate_and_time(sheet: Sheet, rate: Expr, time: Expr, holder: Holder) -> tuple[Term, Term]:
    """For simple interest: as given if both count the same period, and otherwise by the year."""
    if unit_given(rate) == unit_given(time) != 1:
        return rate_as_given(sheet, rate, holder), time_as_given(sheet, time, holder)
    return yearly_rate(sheet, rate, holder), in_years(sheet, time, holder)


def rate_and_count(sheet: Sheet, rate: Expr, time: Expr, holder: Holder, per_year: Fraction) -> tuple[Term, Term]:
    """The rate of one period, and the number of periods."""
    each = scaled(rate_as_given(sheet, rate, holder), unit_given(rate) / per_year)
    count = period_count(sheet, time, holder, per_year)
    if per_year == 1 and unit_given(rate) == 1:
        return each, count if has_letters(count) else worked_out(count)
    chains = []
    if not has_letters(each):
        chains.append(result(Symbol("r" if per_year != 1 else "R", each), each, each := worked_out(each, Unit.PERCENT)))
    if not has_letters(count):
        chains.append(result(Symbol("n", count), count, count := worked_out(count)))
    if chains:
        sheet.add(*chains, note=Note.EACH_PERIOD, period=as_term(per_year))
    return each, count


def period_count(sheet: Sheet, time: Expr, holder: Holder, per_year: Fraction) -> Term:
    """A time still unknown is counted in periods, as n, unless they are plain years."""
    in_periods = COUNT if per_year == 1 else COUNT / per_year
    is_free = isinstance(time, Unknown) and sheet.free(time) == {time} and COUNT not in sheet.progress.values
    if isinstance(time, Unknown) and is_free and (per_year != 1 or isinstance(holder, Series)):
        years = sheet.figure(time)
        sheet.progress.values[COUNT] = Value(years.value * per_year, years.exact)
        sheet.progress.defined[time] = in_periods
    if isinstance(time, Unknown) and sheet.progress.defined.get(time) == in_periods:
        return sheet.term(COUNT)
    return scaled(time_as_given(sheet, time, holder), per_year / unit_given(time))


def in_whole_units(years: Fraction) -> list[tuple[int, int]]:
    """Counts of years, months and days, each with its number to the year; none if the time is best left in years."""
    whole, part = divmod(years, 1)
    if not part or (whole and 4 % part.denominator == 0):
        return []
    if (part * 12).denominator == 1:
        months, days = part * 12, Fraction(0)
    elif not 100 % part.denominator:
        return []
    else:
        splits = ((Fraction(months), (part - Fraction(months, 12)) * 365) for months in range(int(part * 12) + 1))
        months, days = next((split for split in splits if split[1].denominator == 1), (Fraction(0), Fraction(0)))
    counts = [(int(count), per_year) for count, per_year in ((whole, 1), (months, 12), (days, 365)) if count]
    return counts if months or days else []


def _added_up(years: Fraction) -> Term | None:
    """2 + 4/12, for a time that reads as "2 years 4 months"."""
    counts = in_whole_units(years)
    parts = (as_term(count) if per_year == 1 else as_term(count).over(per_year) for count, per_year in counts)
    return total(parts) if counts else None


def _count_days(sheet: Sheet, start: date, end: date, count: Figure) -> None:
    if count.per_year >= 360 and count.value == (end - start).days > 0 and sheet.first_time("days"):
        sheet.add(result(total(map(as_term, _day_runs(start, end))), count), note=Note.DAY_COUNT, start=start, end=end)


def _day_runs(start: date, end: date) -> list[int]:
    """The days of each month after `start`; of each year, if the months would be too many to list."""
    by_month = (end.year - start.year) * 12 + end.month - start.month < MAX_MONTHS_LISTED
    if end.year - start.year >= MAX_MONTHS_LISTED:
        return [(end - start).days]
    runs = []
    while start < end:
        first = start + timedelta(days=1)
        month = first.month if by_month else 12
        last = min(end, date(first.year, month, monthrange(first.year, month)[1]))
        runs.append((last - start).days)
        start = last
    return runs
