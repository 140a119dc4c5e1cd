"""Population, appreciation and depreciation. Each figure and each ask is a point on one line of time."""

from dataclasses import dataclass, replace
from fractions import Fraction

from calc.model import Account, Amount, Ask, Convention, Expr, Fact, Gap, Interest, Num, Quantity, Role, Scheme, Stage, Subject
from parsing.builders.statement import Statement
from parsing.compose.dates import is_calendar_year
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.asking import read_cued_asks, read_uncued_asks
from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

CHANGES = "RISE FALL DEPRECIATE LESS BECOME"
NOW = Fraction(0)


@dataclass(slots=True)
class Point:
    at: int
    when: Fraction | None = None
    """Years from now; negative for the past."""


def is_about_growth(sheet: Sheet) -> bool:
    if sheet.has("DEPRECIATE"):
        return True
    if sheet.has("INTEREST SCHEME PLACE") and not sheet.has("POPULATION") or any(token.scheme is Scheme.SIMPLE for token in sheet.tokens):
        return False
    changes = sheet.has("RISE FALL") or any(sheet[i].text.startswith(("grow", "grew", "lose")) for i in sheet.where("BECOME GAIN")) or sheet.has("LESS")
    is_yearly = any(sheet[i].value == 1 for i in sheet.where("FREQUENCY")) or sheet.has("NTH_YEAR SUCCESSIVE")
    has_subject = sheet.has("POPULATION") or (sheet.has("VALUE BUY SUM") and is_yearly and sheet.has("DURATION NTH_YEAR HOW_LONG"))
    return has_subject and (changes or sheet.has("POPULATION") and sheet.has("RATE")) and (is_yearly or sheet.has("RATE") or sheet.has("DURATION") and sheet.has("POPULATION") or len(sheet.where("PERCENT")) > 1 and sheet.has("POPULATION"))


def growth(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    rates = _signed_rates(sheet)
    years = _calendar_years(sheet)
    figures = [Point(index) for index in sheet.free(CASH)]
    _read_asks(sheet)
    wanted = [Point(ask.at) for ask in sheet.asks if ask.slot not in (Kind.RATE, Kind.TIME)]
    if sheet.asked("DIFFERENCE") and len(sheet.where("DURATION")) == 2:
        wanted.append(Point(wanted[0].at))
    span = _place_in_time(sheet, figures, wanted, years, len(rates))
    start = min((point.when for point in figures + wanted if point.when is not None), default=NOW)
    first = next((point for point in figures if point.when == start), None)
    account = _account(sheet, sheet.figure(first.at) if first else sheet.unknown(Quantity.PRINCIPAL), rates, figures, span)

    def value(point: Point) -> Expr:
        if point.when == start:
            return account.principal
        return Amount(account if point.when is None else replace(account, time=Num(point.when - start)))

    facts = [Fact(value(point), sheet.figure(point.at)) for point in figures if point is not first]
    asks = _asks(sheet, account, [value(point) for point in wanted])
    subject = Subject.POPULATION if sheet.has("POPULATION") else Subject.VALUE
    sheet.use(*sheet.where(f"{CHANGES} AGO REDUCING SUCCESSIVE"))
    return Statement([account], facts, asks, subject)


def _read_asks(sheet: Sheet) -> None:
    for cue in sheet.where("CUE"):
        reach = range(cue, sheet.bounded(cue, "JOINT CUE").stop)
        change = sheet.after(cue, "[IS TOTAL SUM OF]{0,4} <name: [DEPRECIATE RISE FALL]> (?! RATE)") or sheet.before(cue, "<name: [DEPRECIATE RISE FALL]>")
        if change:
            sheet.asks = [ask for ask in sheet.asks if ask.at not in reach or ask.at > change.at("name") + 2]
            sheet.asks.append(Mention(Kind.DEPRECIATE, change.at("name")))
        elif not any(ask.at in sheet.clause(cue) for ask in sheet.asks) and not (sheet.asks and sheet.is_a(cue, "FIND")):
            sheet.asks.append(Mention(Kind.VALUE, cue))
    read_uncued_asks(sheet)
    if sheet.asked("VALUE SUM AMOUNT POPULATION"):
        sheet.asks = [ask for ask in sheet.asks if ask.slot is not Kind.INTEREST]
    if not sheet.asks:
        sheet.asks.append(Mention(Kind.VALUE if sheet.has("PERCENT SHARE") else Kind.RATE, len(sheet.tokens) - 1))
    sheet.asks.sort(key=lambda ask: ask.at)


def _signed_rates(sheet: Sheet) -> list[Num]:
    """Negative for a fall."""
    rates = []
    changes = sheet.where("RISE FALL DEPRECIATE LESS GAIN") + [i for i in sheet.where("BECOME") if sheet[i].text.startswith("gr")]
    for index in sheet.free("PERCENT SHARE"):
        rate = sheet.figure(index)
        if not isinstance(rate, Num):
            raise DoubtError(Reason.UNPLACED, sheet[index])
        leading = [change for change in changes if (change > index) == sheet[change].hindi]
        change = sheet.nearest(index, leading) if leading else sheet.nearest(index, changes)
        if (beside := sheet.nearest(index, changes)) is not None and abs(beside - index) == 1 and not sheet[max(beside, index)].words:
            change = beside
        falls = change is not None and sheet.is_a(change, "FALL DEPRECIATE LESS GAIN")
        sheet.use(change)
        rates.append(Num(rate.value * (100 if sheet.is_a(index, "SHARE") else 1) * (-1 if falls else 1), rate.per_year))
    return rates if len(set(rates)) > 1 or sheet.has("NTH_YEAR") else rates[:1]


def _calendar_years(sheet: Sheet) -> list[int]:
    years = [i for i in sheet.free("NUMBER") if is_calendar_year(sheet[i]) and (sheet.before(i, "[IN UNIT END] OF?") or sheet.after(i, "MEIN"))]
    years = years if len(years) > 1 or sheet.has("DURATION") else []
    sheet.use(*years)
    return years


def _place_in_time(sheet: Sheet, figures: list[Point], wanted: list[Point], years: list[int], rates: int) -> Fraction | None:
    """Gives each point its time, and returns the whole span; None where that is what is asked."""
    points = figures + wanted
    marks = _marks(sheet, years, rates)
    for index in sheet.where("NOW"):
        point = min(points, key=lambda point: sheet.distance(index, point.at), default=None)
        if point and sheet.distance(index, point.at) < 8 and not any(0 < abs(at - point.at) < abs(index - point.at) for at in marks):
            point.when = NOW
    starts = [p for p in points if p.when is None and (sheet.before(p.at, "[BUY ORIGINAL] [^FULL_STOP DURATION]{0,3}") or sheet.after(p.at, "[^FULL_STOP DURATION]{0,3} BUY") or sheet.is_a(p.at, "PRINCIPAL"))]
    ends = [p for p in figures if p.when is None and sheet.before(p.at, "[BECOME TO]") or p.when is None and sheet.after(p.at, "BECOME") and sheet[p.at + 1].hindi]
    if sheet.asked("TIME"):
        figures[0].when = NOW if figures else None
        return None
    for at, when in marks.items():
        open_points = [point for point in points if point.when is None]
        likely = [p for p in open_points if (p in starts) == (when < 0) or p in ends] if starts else [p for p in open_points if p in ends] if when > 0 else []
        if len(marks) == 1 and when > 0 and len(open_points) > 1 and not likely and not sheet.where("AFTER END", range(at - 2, at + 2)):
            likely = wanted or figures[-1:]
        point = min(likely or open_points, key=lambda point: sheet.distance(at, point.at), default=None)
        if point is None and len(points) == 2:
            raise DoubtError(Reason.UNPLACED, sheet[at])
        if point is None:
            continue
        is_before_now = when > 0 and len(marks) == 1 and point in starts and any(p.when == NOW for p in points)
        point.when = -when if is_before_now else when
    loose = [point for point in points if point.when is None]
    if not marks:
        for point in figures[:1]:
            point.when = NOW
        return None
    for point in loose:
        is_change = any(ask.at == point.at for ask in sheet.asked("DEPRECIATE"))
        point.when = max(p.when for p in points if p.when is not None) if is_change and len(points) > 2 else NOW
    whens = [point.when for point in points if point.when is not None]
    return max(whens) - min(whens) if whens else None


def _marks(sheet: Sheet, years: list[int], rates: int) -> dict[int, Fraction]:
    if len(years) > 1:
        first = min(sheet[index].value for index in years)
        return {index: sheet[index].value - first + bool(sheet.before(index, "END OF?")) * any(sheet.find("START")) for index in years}
    marks: dict[int, Fraction] = {}
    for index in sheet.free("DURATION NTH_YEAR"):
        sheet.figure(index)
        is_a_stage = rates > 1 and sheet.where("PERCENT", sheet.phrase(index)) and sheet[index].value != rates or sheet.is_a(index, "NTH_YEAR") and rates > 1
        if is_a_stage and sheet[index].value > 1 and sheet.before(index, "[ORDINAL NEXT]") or sheet.is_a(index, "NTH_YEAR") and rates < 2:
            raise DoubtError(Reason.UNPLACED, sheet[index])
        is_past = sheet.after(index, "AGO") or sheet.before(index, "AGO") or sheet[index - 1].text == "last"
        if not is_a_stage:
            marks[index] = -sheet[index].value if is_past else sheet[index].value
    if rates > 1:
        marks = {at: when for at, when in marks.items() if when < 0} or dict(list(marks.items())[-1:]) or {sheet.asks[0].at: Fraction(rates)}
        if any(abs(when) != rates for when in marks.values()):
            raise DoubtError(Reason.UNPLACED, *(sheet[at] for at in marks))
    past = {-when for when in marks.values() if when < 0}
    distinct = {when: at for at, when in marks.items() if not (when in past and not sheet.where("AFTER", (at - 1, at + 1)))}
    return {at: when for when, at in distinct.items()}


def _account(sheet: Sheet, principal: Expr, rates: list[Num], figures: list[Point], span: Fraction | None) -> Account:
    shrinks = all(rate.value < 0 for rate in rates) if rates else sheet.has("DEPRECIATE FALL")
    sized = [Num(-rate.value, rate.per_year) for rate in rates] if shrinks else rates
    per_year = next(iter(sheet.compounding.values()), rates[0].per_year if rates else Fraction(1))
    if sheet.has("AVERAGE") or span == 0:
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in sheet.where("AVERAGE DURATION")))
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    time = sheet.unknown(Quantity.TIME) if span is None else Num(span)
    earlier = tuple(Stage(rate, Num(Fraction(1))) for rate in sized[:-1])
    rate = sized[-1] if sized else sheet.unknown(Quantity.RATE)
    return Account(principal, rate, time, Scheme.COMPOUND, per_year, shrinks, earlier=earlier)


def _asks(sheet: Sheet, account: Account, values: list[Expr]) -> list[Ask]:
    asks, waiting = [], iter(values)
    for ask in sheet.asks:
        if ask.slot is Kind.RATE:
            asks.append(Ask(Quantity.RATE, account.rate))
        elif ask.slot is Kind.TIME:
            asks.append(Ask(Quantity.TIME, account.time, per_year=ask.per_year))
        elif ask.slot is Kind.DIFFERENCE and len(values) == 2:
            asks.append(Ask(Quantity.DIFFERENCE, Gap(*values)))
        elif ask.slot in (Kind.DEPRECIATE, Kind.DIFFERENCE, Kind.GAIN):
            next(waiting)
            asks.append(Ask(Quantity.DIFFERENCE, Interest(account), Role.DEPRECIATION if account.shrinks else None))
        else:
            asks.append(Ask(Quantity.VALUE, next(waiting)))
    if all(isinstance(ask.expr, Num) for ask in asks):
        raise DoubtError(Reason.UNPLACED, *(sheet[ask.at] for ask in sheet.asks))
    return list(dict.fromkeys(ask for ask in asks if not isinstance(ask.expr, Num)))
