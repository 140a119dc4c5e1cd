"""When each figure of a growth question holds, and when the one asked for does."""

from dataclasses import dataclass

from quicktions import Fraction

from calc.model import Num
from parsing.compose.dates import is_calendar_year
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Sheet

NOW = Fraction(0)
BESIDE = 8
START_BEFORE = "[BUY ORIGINAL] [^JOINT DURATION]{0,3}"
START_AFTER = "[^JOINT DURATION CUE COMMA]{0,3} [BUY ORIGINAL START]"


@dataclass(eq=False, slots=True)
class Point:
    at: int
    when: Fraction | None = None
    """Years from now, negative for the past; None for the end of a term that is itself asked."""


def calendar_years(sheet: Sheet) -> list[int]:
    years = [
        index
        for index in sheet.free("NUMBER")
        if is_calendar_year(sheet[index])
        and (sheet.before(index, "[IN UNIT END START] OF?") or sheet.after(index, "MEIN"))
    ]
    if len(years) < 2 and not sheet.has("DURATION"):
        return []
    sheet.use(*years)
    return years


def place_in_time(
    sheet: Sheet, figures: list[Point], wanted: list[Point], years: list[int], rates: list[Num]
) -> Fraction | None:
    """Gives each point its time, and returns the whole span, if that is known."""
    points = figures + wanted
    if not points:
        raise DoubtError(Reason.NO_QUESTION)
    if len(years) > 1:
        return _place_by_the_calendar(sheet, points, _calendar_marks(sheet, years))
    marks = _marks(sheet, rates)
    if not marks:
        if figures:
            figures[0].when = NOW
        return None
    _place_the_present(sheet, points, marks)
    for at, when in marks.items():
        _place_one(sheet, figures, [point for point in points if point.when is None], at, when)
    for point in points:
        if point.when is None:
            point.when = NOW
    whens = [point.when for point in points if point.when is not None]
    return max(whens) - min(whens)


def _place_the_present(sheet: Sheet, points: list[Point], marks: dict[int, Fraction]) -> None:
    """As in "its present value", unless a time stands nearer."""
    for word in sheet.where("NOW"):
        point = min(points, key=lambda point: sheet.distance(word, point.at))
        reach = sheet.distance(word, point.at)
        if reach < BESIDE and not any(sheet.distance(at, point.at) < reach for at in marks):
            point.when = NOW


def _place_by_the_calendar(sheet: Sheet, points: list[Point], marks: dict[int, Fraction]) -> Fraction:
    """Years and points are named in the same order."""
    if len(marks) != len(points):
        raise sheet.unplaced(*marks)
    for point, when in zip(sorted(points, key=lambda point: point.at), marks.values(), strict=True):
        point.when = when
    return max(marks.values())


def _place_one(sheet: Sheet, figures: list[Point], open_points: list[Point], at: int, when: Fraction) -> None:
    """A past time goes to what is called original, and a later one to what something becomes or to the question."""
    if not open_points:
        raise sheet.unplaced(at)
    starts = [point for point in open_points if _is_the_start(sheet, point)]
    others = [point for point in open_points if point not in starts]
    is_before_the_present = open_points == figures and not any(_is_reached(sheet, point) for point in figures)
    if when > 0 and (not others or (is_before_the_present and len(figures) == 1 and sheet.is_a(at, "FULL_STOP"))):
        open_points[0].when = -when
        return
    if when < 0 and "past" in sheet[at].words:
        likely = starts or [point for point in open_points if point not in figures]
    elif when < 0:
        likely = starts or [point for point in open_points if not _is_reached(sheet, point)]
    else:
        likely = _likely_later(sheet, figures, others, at)
    nearest = min(likely or open_points, key=lambda point: sheet.distance(at, point.at))
    nearest.when = when


def _likely_later(sheet: Sheet, figures: list[Point], points: list[Point], at: int) -> list[Point]:
    if reached := [point for point in points if point in figures and _is_reached(sheet, point)]:
        return reached
    asked = [point for point in points if point not in figures]
    if not asked and sheet.after(at, "AFTER") and sheet[at + 1].hindi:
        return [point for point in points if point.at > at] or points
    if sheet.where("AFTER END", range(at - 2, at + 2)):
        return [point for point in asked if point.at in sheet.phrase(at)] or points
    return asked or points[1:] or points


def _is_the_start(sheet: Sheet, point: Point) -> bool:
    if sheet.is_a(point.at, "PRINCIPAL"):
        return True
    if (moment := sheet.after(point.at, "AT? END DURATION")) and not moment.matched[-1].value:
        return True  # the start of the first year
    is_named = sheet.before(point.at, START_BEFORE) or sheet.after(point.at, START_AFTER)
    if sheet.after(point.at, "PAY FOR") and sheet.has("BUY") and sheet.has("NOW"):
        return True
    is_the_thing_valued = sheet.is_a(point.at, "MONEY NUMBER") and sheet.before(point.at, "DURATION VALUE OF")
    is_sold = any(sheet[verb].sense == "sell" for verb in sheet.where("BUY", sheet.clause(point.at)))
    return bool(is_named or is_the_thing_valued) and not is_sold


def _is_reached(sheet: Sheet, point: Point) -> bool:
    if sheet[point.at - 1].text.startswith("hold"):
        return False
    if sheet.before(point.at, "AFTER [DEPRECIATE RISE FALL] [^FULL_STOP MONEY NUMBER]*"):
        return True
    return bool(
        sheet.before(point.at, "[BECOME TO]") or (sheet.after(point.at, "KA? BECOME") and sheet[point.at + 1].hindi)
    )


def _calendar_marks(sheet: Sheet, years: list[int]) -> dict[int, Fraction]:
    first = min(sheet[year].value for year in years)
    marks = {year: sheet[year].value - first for year in years}
    for year in years:
        if sheet.has("START") and sheet.before(year, "END OF?"):
            marks[year] += 1
    return marks


def _marks(sheet: Sheet, rates: list[Num]) -> dict[int, Fraction]:
    """Each time named, but for those that only say which rate ran when."""
    marks: dict[int, Fraction] = {}
    for index in sheet.free("DURATION NTH_YEAR"):
        sheet.figure(index)
        if _is_a_mark(sheet, index, len(rates)):
            marks[index] = _when(sheet, index, marks)
    if len(rates) > 1 and not marks:
        return {len(sheet.tokens) - 1: len(rates) / rates[0].per_year}
    return _without_repeats(sheet, marks)


def _when(sheet: Sheet, index: int, marks: dict[int, Fraction]) -> Fraction:
    if _is_past(sheet, index):
        return -sheet[index].value
    is_further = sheet.before(index, "(AFTER | END OF) [NEXT OTHER]") or sheet.after(index - 2, "NEXT DURATION AFTER")
    counts_on = is_further and not sheet.has("NOW")
    return sheet[index].value + (max(marks.values(), default=NOW) if counts_on else NOW)


def _is_a_mark(sheet: Sheet, index: int, rates: int) -> bool:
    """With a rate for each year, only the whole term is one. A time that fits no rate is refused."""
    years, is_one_year = sheet[index].value, sheet.is_a(index, "NTH_YEAR")
    if rates < 2:
        if is_one_year:
            raise sheet.unplaced(index)
        return True
    is_asked_for = sheet.before(index, "CUE ~* AFTER") or sheet.after(index, "AFTER ~* CUE")
    if is_asked_for and not is_one_year and years * sheet[index].per_year != rates and years <= 1:
        raise sheet.unplaced(index)  # before the last rate has run
    if is_one_year or years <= 1:
        return False
    if years != rates and sheet[index].sense != "nth":
        raise sheet.unplaced(index)
    return years == rates


def _is_past(sheet: Sheet, index: int) -> bool:
    if sheet.after(index, "AGO") or sheet.before(index, "AGO SAME?"):
        return True
    has_changed = sheet.contains("MONEY NOW [DEPRECIATE RISE FALL]") and sheet.contains(
        "GET [GAIN DEPRECIATE RISE FALL]"
    )
    return has_changed or sheet[index - 1].text == "last" or "past" in sheet[index].words


def _without_repeats(sheet: Sheet, marks: dict[int, Fraction]) -> dict[int, Fraction]:
    """The last mention of each time. Beside "2 years ago", "in 2 years" is the same stretch."""
    past = {-when for when in marks.values() if when < 0}
    restated = [at for at, when in marks.items() if when in past and not sheet.where("AFTER NEXT", (at - 1, at + 1))]
    lasts = {when: at for at, when in marks.items() if at not in restated}
    return {at: when for when, at in lasts.items()}
