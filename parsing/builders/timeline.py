"""When each figure of a growth question holds, and when the one asked for does."""

from dataclasses import dataclass
from fractions import Fraction

from parsing.compose.dates import is_calendar_year
from parsing.sheet import Sheet

NOW = Fraction(0)
BESIDE = 8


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
    years = years if len(years) > 1 or sheet.has("DURATION") else []
    sheet.use(*years)
    return years


def place_in_time(
    sheet: Sheet, figures: list[Point], wanted: list[Point], years: list[int], rates: int
) -> Fraction | None:
    """Gives each point its time, and returns the whole span, if that is known."""
    marks = _calendar_marks(sheet, years) if len(years) > 1 else _marks(sheet, rates)
    if not marks:
        for point in figures[:1]:
            point.when = NOW
        return None
    points = figures + wanted
    if len(years) > 1:
        return _place_by_the_calendar(sheet, points, marks)
    for word in sheet.where("NOW"):
        point = min(points, key=lambda point: sheet.distance(word, point.at))
        reach = sheet.distance(word, point.at)
        if reach < BESIDE and not any(sheet.distance(at, point.at) < reach for at in marks):
            point.when = NOW
    for at, when in marks.items():
        _place_one(sheet, figures, [point for point in points if point.when is None], at, when)
    for point in points:
        point.when = NOW if point.when is None else point.when
    whens = [point.when for point in points if point.when is not None]
    return max(whens) - min(whens)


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
    if when > 0 and not others:
        starts[0].when = -when
        return
    if when < 0:
        likely = starts or [point for point in open_points if not _is_reached(sheet, point)]
    else:
        is_after_a_figure = sheet.where("AFTER END", range(max(at - 2, 0), at + 2))
        asked = [
            point
            for point in others
            if point not in figures and (not is_after_a_figure or point.at in sheet.phrase(at))
        ]
        likely = (
            [point for point in others if point in figures and _is_reached(sheet, point)]
            or asked
            or others[1:] * (not is_after_a_figure)
            or others
        )
    min(likely or open_points, key=lambda point: sheet.distance(at, point.at)).when = when


def _is_the_start(sheet: Sheet, point: Point) -> bool:
    is_named = sheet.before(point.at, "[BUY ORIGINAL] [^JOINT DURATION]{0,3}") or sheet.after(
        point.at, "[^JOINT DURATION]{0,3} [BUY ORIGINAL START]"
    )
    is_sold = any(sheet[verb].sense == "sell" for verb in sheet.where("BUY", sheet.clause(point.at)))
    return (bool(is_named) and not is_sold) or sheet.is_a(point.at, "PRINCIPAL")


def _is_reached(sheet: Sheet, point: Point) -> bool:
    return bool(
        sheet.before(point.at, "[BECOME TO]") or (sheet.after(point.at, "KA? BECOME") and sheet[point.at + 1].hindi)
    )


def _calendar_marks(sheet: Sheet, years: list[int]) -> dict[int, Fraction]:
    first = min(sheet[year].value for year in years)
    counts_from_the_start = sheet.has("START")
    return {
        year: sheet[year].value - first + (counts_from_the_start and bool(sheet.before(year, "END OF?")))
        for year in years
    }


def _marks(sheet: Sheet, rates: int) -> dict[int, Fraction]:
    """Each time named, but for those that only say which rate ran when."""
    marks: dict[int, Fraction] = {}
    for index in sheet.free("DURATION NTH_YEAR"):
        sheet.figure(index)
        years = sheet[index].value
        is_one_year = sheet.is_a(index, "NTH_YEAR") or (years == 1 and rates > 1)
        if (is_one_year and rates < 2) or (
            rates > 1 and years > 1 and years != rates and not is_one_year and sheet[index].sense != "nth"
        ):
            raise sheet.unplaced(index)
        is_past = sheet.after(index, "AGO") or sheet.before(index, "AGO") or sheet[index - 1].text == "last"
        if rates < 2 or (years == rates and not is_one_year):
            marks[index] = -years if is_past else years
    if rates > 1 and not marks:
        marks = {len(sheet.tokens) - 1: Fraction(rates)}
    past = {-when for when in marks.values() if when < 0}
    restated = [at for at, when in marks.items() if when in past and not sheet.where("AFTER", (at - 1, at + 1))]
    lasts = {when: at for at, when in marks.items() if at not in restated}
    return {at: when for when, at in lasts.items()}
