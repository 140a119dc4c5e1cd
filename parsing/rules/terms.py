"""Notes the rates and the times, counting the days between two dates."""

from datetime import date

from quicktions import Fraction

from calc.model import MONTHLY, YEARLY, Convention, Expr, Num, Quantity
from parsing.compose.dates import checked_date
from parsing.doubt import DoubtError
from parsing.patterns import Hit
from parsing.reading import Reason
from parsing.rules import times
from parsing.rules.noted import varies
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

DAYS = Fraction(365)
BANKERS_DAYS = Fraction(360)
COMMON_YEAR = 2001
BESIDE = 3
SECOND_LOAN = "AFTER (PLACE [MONEY NUMBER] | [MONEY NUMBER] [^JOINT BECOME GET]{0,6} PAR PLACE)"


def read_rates(sheet: Sheet) -> None:
    for index in sheet.free("PERCENT"):
        if not _is_a_change(sheet, index):
            sheet.note(Mention(Kind.RATE, index, _signed(sheet, index)))
    if sheet.has("PERCENT"):
        # In "at per annum" a figure was lost in copying; another account's rate must not fill the gap.
        for lost in sheet.find("AT (RATE OF)? EVERY"):
            sheet.note(Mention(Kind.RATE, lost.span.start, sheet.unknown(Quantity.RATE)))


def _signed(sheet: Sheet, percent: int) -> Expr:
    """A part of a sum may make a loss while another earns."""
    rate = sheet.figure(percent)
    losses = [word for word in sheet.where("GAIN", (percent - 1, percent + 1)) if sheet[word].sense == "lose"]
    if not losses or not isinstance(rate, Num) or not sheet.has("PART REST COUNT") or len(sheet.where("PERCENT")) != 2:
        return rate
    sheet.use(*losses)
    return Num(-rate.value)


def _is_a_change(sheet: Sheet, percent: int) -> bool:
    """As in "by 2%", unless it repeats a figure already read."""
    if not sheet.before(percent, "BY"):
        return False
    return all(sheet[other].expr != sheet[percent].expr for other in sheet.used)


def read_times(sheet: Sheet) -> None:
    sheet.each_of(
        (
            length_of_the_year,
            between_months,
            between_dates,
            times.between_two_ages,
            times.term_not_kept,
            times.debt_settled_early,
            times.successive_years,
            times.doubling_period,
            times.second_loan_starts_late,
        )
    )
    for index in sheet.free("DURATION NTH_YEAR"):
        sheet.first_of((times.started_apart, times.time_after_another, plain_time), index)
    if not (sheet.given("TIME") or sheet.asked("TIME") or sheet.has("AGE")):
        sheet.first_of((times.the_year, times.period_of_the_interest))


def plain_time(sheet: Sheet, index: int) -> bool:
    """As in "for 2 years"."""
    if sheet.after(index, "AGO THAN") or (sheet.before(index, "IS BY") and len(sheet.where("DURATION")) > 1):
        return False  # some change of the term
    if varies(sheet, "PRINCIPAL") and sheet.after(index, SECOND_LOAN):
        return False  # when a second loan starts, and not how long the first runs
    time = _in_bankers_years(sheet, sheet.figure(index))
    is_that_year_alone = sheet[index].sense == "nth" and sheet.after(index, "~* INTEREST [MONEY NUMBER]? FOR SAME UNIT")
    sheet.note(Mention(Kind.TIME, index, time, nth=sheet.is_a(index, "NTH_YEAR") or bool(is_that_year_alone)))
    return True


def length_of_the_year(sheet: Sheet) -> bool:
    """As in "take a year as 360 days"."""
    in_days = [index for index in sheet.free("DURATION") if sheet[index].per_year == DAYS]
    lengths = [index for index in in_days if sheet[index].value * DAYS in (DAYS, BANKERS_DAYS)]
    if month := next((hit for hit in sheet.find("UNIT [AS EQUALS OF] DURATION") if _is_30_days_a_month(hit)), None):
        sheet.use(*month.span)
        sheet.conventions.add(Convention.YEAR_OF_360)
        return True
    is_named = any("ordinary" in token.words or token.words[-2:] == ("banker", "rule") for token in sheet.tokens)
    if is_named and not lengths and in_days:
        sheet.conventions.add(Convention.YEAR_OF_360)
        return True
    if not lengths or not (sheet.has("DATE") or len(in_days) > 1):
        return False
    length = lengths[-1]
    sheet.use(length, *(i for i in sheet.free("DURATION") if sheet[i].value == 1 and abs(i - length) <= BESIDE))
    if sheet[length].value != 1:
        sheet.conventions.add(Convention.YEAR_OF_360)
    return True


def _is_30_days_a_month(hit: Hit) -> bool:
    return hit.first.value == MONTHLY and hit.matched[-1].value * DAYS * MONTHLY == BANKERS_DAYS


def _in_bankers_years(sheet: Sheet, time: Expr) -> Expr:
    if Convention.YEAR_OF_360 not in sheet.conventions or not isinstance(time, Num) or time.per_year != DAYS:
        return time
    sheet.conventions.discard(Convention.YEAR_OF_365)
    return Num(time.value * DAYS / BANKERS_DAYS, BANKERS_DAYS)


def dates_of(sheet: Sheet) -> tuple[date, date] | None:
    """A date with no year takes the other's, or the one beside it that keeps the two in order."""
    indices = sheet.where("DATE")
    if len(indices) != 2 or _are_whole_months_apart(sheet):
        return None
    is_the_end_told_first = sheet.where("REPAY", range(indices[0])) and sheet.before(indices[1], "PLACE ~{0,2} ON")
    first, second = (sheet[index] for index in (indices[::-1] if is_the_end_told_first else indices))
    year = next((token.day.year for token in (first, second) if token.day), COMMON_YEAR)
    start, end = (t.day or checked_date(t, year, int(t.terms[1]), int(t.terms[0])) for t in (first, second))
    if "previous" in sheet[min(indices[1] + 2, len(sheet.tokens) - 1)].words and not second.day:
        end = checked_date(second, year - 1, end.month, end.day)
    elif end < start and not second.day:
        end = checked_date(second, year + 1, end.month, end.day)
    elif end < start and not first.day:
        start = checked_date(first, year - 1, start.month, start.day)
    elif end < start and (sheet.before(indices[1], "[TO SE]") or sheet.before(indices[0], "FROM")):
        raise DoubtError(Reason.BAD_DATE, first, second)
    return min(start, end), max(start, end)


def _are_whole_months_apart(sheet: Sheet) -> bool:
    dates = [sheet[index] for index in sheet.where("DATE")]
    days = [token.day for token in dates if token.day]
    is_an_anniversary = len(set(days)) == 2 and len({(day.day, day.month) for day in days}) == 1
    return is_an_anniversary or [token.sense for token in dates] == ["month", "month"]


def between_months(sheet: Sheet) -> bool:
    """From April 2017 to July 2019 is counted in months, and from one date to its anniversary in years."""
    dates = sheet.where("DATE")
    months = [12 * day.year + day.month for at in dates if (day := sheet[at].day)]
    if len(months) != 2 or not _are_whole_months_apart(sheet):
        return False
    count = abs(months[1] - months[0])
    sheet.note(Mention(Kind.TIME, dates[1], Num(count / MONTHLY, MONTHLY if count % 12 else YEARLY), dates[0]))
    return True


def between_dates(sheet: Sheet) -> bool:
    """As in "from 5 January to 31 May"."""
    if not (dates := dates_of(sheet)):
        return False
    first, second = sheet.where("DATE")
    if hit := next(
        sheet.find("BOTH (UNIT | INCLUDING) | INCLUDING BOTH | ON DATE AND DATE | DATE AND DATE [EACH KO]"), None
    ):
        raise sheet.unplaced(*hit.span)
    sums = sheet.given("PRINCIPAL")
    has_a_sum_each = len(sums) > 1 and all(sheet.before(day, "[MONEY NUMBER] ON") for day in (first, second))
    if has_a_sum_each or (varies(sheet, "PRINCIPAL") and first < sums[0].at < second < sums[-1].at):
        raise sheet.unplaced(first, second)  # each date starts a loan
    sheet.conventions |= {Convention.YEAR_OF_365, *filter(None, (sheet[first].convention, sheet[second].convention))}
    sheet.note(
        Mention(Kind.TIME, second, _in_bankers_years(sheet, Num((dates[1] - dates[0]).days / DAYS, DAYS)), first)
    )
    return True
