"""Rates, times and dates."""

from datetime import date
from fractions import Fraction

from calc.model import MONTHLY, YEARLY, Convention, Expr, Num, Quantity
from parsing.compose.dates import checked_date
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import PLURAL_ENDINGS, Kind

DAYS = Fraction(365)
BANKERS_DAYS = Fraction(360)
COMMON_YEAR = 2001


def read_rates(sheet: Sheet) -> None:
    """In "at per annum" a figure was lost in copying; another account's rate must not fill the gap."""
    for index in sheet.free("PERCENT"):
        is_a_change = sheet.before(index, "BY") and not any(
            sheet[other].expr == sheet[index].expr for other in sheet.used
        )
        if not is_a_change:
            sheet.note(Mention(Kind.RATE, index, sheet.figure(index)))
    for lost in sheet.find("AT (RATE OF)? EVERY") if sheet.has("PERCENT") else ():
        sheet.note(Mention(Kind.RATE, lost.span.start, sheet.unknown(Quantity.RATE)))


def read_times(sheet: Sheet) -> None:
    sheet.each_of(
        (
            length_of_the_year,
            between_months,
            between_dates,
            between_two_ages,
            successive_years,
            doubling_period,
            second_loan_starts_late,
        )
    )
    for index in sheet.free("DURATION NTH_YEAR"):
        sheet.first_of((started_apart, time_after_another, plain_time), index)
    if not (sheet.given("TIME") or sheet.asked("TIME") or sheet.has("AGE")):
        sheet.first_of((the_year, period_of_the_interest))


def plain_time(sheet: Sheet, index: int) -> bool:
    time = _in_bankers_years(sheet, sheet.figure(index))
    sheet.note(Mention(Kind.TIME, index, time, nth=sheet.is_a(index, "NTH_YEAR")))
    return True


def time_after_another(sheet: Sheet, index: int) -> bool:
    """As in "In a further 5 years" counts on from the time before, even one left open ("at some time")."""
    earlier = [time for time in sheet.given("TIME") if time.at < index]
    is_open = not earlier and bool(sheet.where("TIME", [i + 1 for i in sheet.where("CERTAIN", range(index))]))
    is_open = is_open or (not earlier and sheet.before(index, "NEXT") is not None and bool(sheet.comparisons))
    follows = sheet.before(index, "[NEXT OTHER] (TIME OF)?") or (
        is_open and (sheet.after(index, "[AFTER END]") or sheet.before(index, "AFTER"))
    )
    starts_afresh = any(
        (m.at in sheet.sentence(index) or (earlier and earlier[-1].at < m.at < index)) and isinstance(m.value, Relative)
        for m in sheet.given("PRINCIPAL PART")
    )
    if not follows or starts_afresh or not (earlier or is_open):
        return False
    more = sheet.figure(index)
    if earlier and isinstance(earlier[-1].value, Num) and isinstance(more, Num):
        sheet.note(
            Mention(Kind.TIME, index, Num(earlier[-1].value.value + more.value, more.per_year), nth=earlier[-1].nth)
        )
    else:
        sheet.note(Mention(Kind.TIME, index, Relative(Kind.TIME, plus=more, earlier=True)))
    return True


def started_apart(sheet: Sheet, index: int) -> bool:
    """As in "Equal sums at 8% and 7%, one repaid 6 months earlier, bring the same amount". Only one order can hold."""
    is_the_only_time = sheet.where("DURATION") == [index] and len(sheet.where("PERCENT")) == 2
    is_an_offset = sheet.after(index, "AGO") or (sheet.after(index, "AFTER") and sheet.has("EACH BOTH ORDINAL"))
    if not (is_the_only_time and is_an_offset and sheet.has("EQUAL SAME") and len(sheet.given("AMOUNT")) == 1):
        return False
    apart = sheet[index].value * sheet.fork(1, -1)
    sheet.use(index + 1, *sheet.where("THAN"))
    second = sheet.where("PERCENT")[1]
    sheet.mentions.append(
        Mention(Kind.TIME, second, Relative(Kind.TIME, plus=Num(apart, sheet[index].per_year), earlier=True))
    )
    sheet.given("AMOUNT")[0].each = True
    sheet.use(index)
    return True


def second_loan_starts_late(sheet: Sheet) -> bool:
    """As in "After 8 months he lends ₹400 more… at the end of the year": the second runs for what is left."""
    sums = sheet.given("PRINCIPAL")
    delay = next(sheet.find("FULL_STOP (AFTER <before: DURATION> | <after: DURATION> AFTER)"), None)
    if (
        len(sums) != 2
        or not delay
        or sums[1].at not in sheet.sentence(delay.span.stop)
        or not sheet.where("PLACE", sheet.sentence(sums[1].at))
    ):
        return False
    late = delay.at("before" if delay.has("before") else "after")
    ends = [
        index
        for index in sheet.free("DURATION UNIT")
        if index > sums[1].at and (sheet.before(index, "END OF?") or sheet.after(index, "END"))
    ]
    if len(ends) != 1 or len(sheet.free("DURATION")) > 2:
        return False
    term = sheet[ends[0]].value if sheet.is_a(ends[0], "DURATION") else 1 / sheet[ends[0]].value
    sheet.use(late, *ends)
    sheet.mentions += [
        Mention(Kind.TIME, sums[0].at, Num(term)),
        Mention(Kind.TIME, late, Num(term - sheet[late].value, sheet[late].per_year)),
    ]
    return True


def successive_years(sheet: Sheet) -> bool:
    """The interest of one year and of the next fixes the rate, whichever years they are."""
    interests = sheet.given("INTEREST")
    hit = next(sheet.find("SUCCESSIVE DURATION | CERTAIN UNIT ~* NEXT DURATION"), None)
    if not hit or len(interests) != 2 or sheet.has("NTH_YEAR") or sheet.asked("PRINCIPAL SUM"):
        return False
    sheet.use(*sheet.where("DURATION", hit.span))
    for year, interest in enumerate(interests, 1):
        sheet.note(Mention(Kind.TIME, interest.at, Num(Fraction(year)), nth=True))
    return True


def doubling_period(sheet: Sheet) -> bool:
    """As in "Doubles every 15 years"."""
    periods = [
        index for index in sheet.free("EVERY") if sheet[index].value < 1 and sheet.where("TIMES", sheet.clause(index))
    ]
    for index in periods:
        sheet.note(Mention(Kind.TIME, index, Num(1 / sheet[index].value)))
    return bool(periods)


def length_of_the_year(sheet: Sheet) -> bool:
    """As in "Take a year as 360 days"."""
    in_days = [index for index in sheet.free("DURATION") if sheet[index].per_year == DAYS]
    lengths = [index for index in in_days if sheet[index].value * DAYS in (DAYS, BANKERS_DAYS)]
    if not lengths or not (sheet.has("DATE") or len(in_days) > 1):
        return False
    length = lengths[-1]
    sheet.use(length, *(i for i in sheet.free("DURATION") if sheet[i].value == 1 and abs(i - length) <= 3))
    if sheet[length].value != 1:
        sheet.conventions.add(Convention.YEAR_OF_360)
    return True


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
    first, second = (sheet[index] for index in indices)
    year = next((token.day.year for token in (first, second) if token.day), COMMON_YEAR)
    start, end = (t.day or checked_date(t, year, int(t.terms[1]), int(t.terms[0])) for t in (first, second))
    if end < start and not second.day:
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
    if not (dates := dates_of(sheet)):
        return False
    first, second = sheet.where("DATE")
    for hit in sheet.find("BOTH (UNIT | INCLUDING) | INCLUDING BOTH | ON DATE AND DATE"):
        raise sheet.unplaced(*hit.span)
    sheet.conventions |= {Convention.YEAR_OF_365, *filter(None, (sheet[first].convention, sheet[second].convention))}
    sheet.note(
        Mention(Kind.TIME, second, _in_bankers_years(sheet, Num((dates[1] - dates[0]).days / DAYS, DAYS)), first)
    )
    return True


def between_two_ages(sheet: Sheet) -> bool:
    """As in "deposited when she was 12… at the age of 18"."""
    ages = [*sheet.free("AGE"), *(at for at in sheet.free("DURATION COUNT") if sheet.before(at, "IF IS | OLD"))]
    if (
        len(ages) != 2
        or not sheet.has("AGE OLD")
        or set(sheet.where("DURATION")) - set(ages)
        or sheet.has("EQUAL DIVIDE")
    ):
        return False
    younger, older = sorted(sheet[at].value for at in ages)
    sheet.note(Mention(Kind.TIME, ages[0], Num(older - younger), ages[1]))
    return True


def the_year(sheet: Sheet) -> bool:
    """As in "At the end of the year", "साल में". A bare वर्ष is more often a figure lost in copying."""
    for hit in sheet.find("[END FOR IN NEXT] OF? TOTAL? UNIT | UNIT (IS? END (?! INSTALMENT) | [MEIN KA INTEREST])"):
        (at,) = sheet.where("UNIT", hit.span)
        unit = sheet[at]
        if not unit.text.endswith(PLURAL_ENDINGS) and (unit.text != "वर्ष" or hit.all("END")):
            sheet.note(Mention(Kind.TIME, at, Num(1 / unit.value, unit.value)))
            return True
    return False


def period_of_the_interest(sheet: Sheet) -> bool:
    """As in "The annual income", "₹5000 interest a month"."""
    named = [(at, per_year) for at, per_year in sheet.periods.items() if sheet.is_a(at, "INTEREST EARN GAIN")]
    named += [(m.at, m.per_year) for m in sheet.given("INTEREST") if m.one_period]
    for at, per_year in named[:1]:
        sheet.mentions.append(Mention(Kind.TIME, at, Num(1 / per_year, per_year)))
    return bool(named)
