"""Population, appreciation and depreciation: one account, and its value at points in time."""

from dataclasses import replace
from fractions import Fraction

from calc.model import (
    Account,
    Amount,
    Ask,
    Convention,
    Expr,
    Fact,
    Gap,
    Interest,
    Num,
    Quantity,
    Role,
    Scheme,
    Stage,
    Subject,
)
from parsing.builders.statement import Statement
from parsing.builders.timeline import NOW, Point, calendar_years, place_in_time
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.names import ask
from parsing.rules.spans import spans_of
from parsing.rules.stages import MOST_STEPS
from parsing.rules.stems import read_uncued_asks
from parsing.sheet import Sheet
from parsing.tokens import Kind

FALLS = "FALL DEPRECIATE LESS"
ONE_YEAR = Num(Fraction(1))


def is_about_growth(sheet: Sheet) -> bool:
    if sheet.has("DEPRECIATE"):
        return True
    is_about_interest = sheet.has("INTEREST SCHEME PLACE") or any(
        token.scheme is Scheme.SIMPLE for token in sheet.tokens
    )
    if sheet.has("COMPOUNDED") and (sheet.has("LOAN") or not sheet.has("POPULATION VALUE")):
        return False
    if sheet.has("POPULATION") and not sheet.has("BORROW LOAN") and not (sheet.has("LEND") and sheet.has("MONEY")):
        return sheet.has("RATE PERCENT PERCENT_SIGN SHARE") and not any(
            token.scheme is Scheme.SIMPLE for token in sheet.tokens
        )
    is_steady = sheet.has("FREQUENCY NTH_YEAR SUCCESSIVE") and (
        sheet.has("DURATION NTH_YEAR HOW_LONG") or any(sheet.find("IN NUMBER"))
    )
    return (
        bool(_change_words(sheet))
        and is_steady
        and (not is_about_interest or (sheet.has("VALUE") and sheet.has("FALL") and not sheet.has("INTEREST SCHEME")))
    )


def _change_words(sheet: Sheet) -> list[int]:
    verbs = [verb for verb in sheet.where("BECOME GAIN") if sheet[verb].sense in ("grow", "rise", "fall", "lose")]
    verbs += [verb for verb in sheet.where("GAIN") if verb not in verbs and sheet.after(verb, "PERCENT IN VALUE")]
    return sorted(sheet.where("RISE FALL DEPRECIATE LESS") + verbs)


def growth(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    rates = _signed_rates(sheet)
    years = calendar_years(sheet)
    figures = [Point(index) for index in sheet.free(CASH)]
    _read_asks(sheet)
    wanted = [Point(asked.at) for asked in sheet.asks if asked.slot not in (Kind.RATE, Kind.TIME)]
    if sheet.asked("DIFFERENCE") and len(sheet.where("DURATION")) == 2:
        wanted.append(Point(wanted[0].at))
    span = place_in_time(sheet, figures, wanted, years, len(rates))
    start = min((point.when for point in figures + wanted if point.when is not None), default=NOW)
    first = next((point for point in figures if point.when == start), None)
    account = _account(sheet, sheet.figure(first.at) if first else sheet.unknown(Quantity.PRINCIPAL), rates, span)

    def value(point: Point) -> Expr:
        if point.when == start:
            return account.principal
        return Amount(account if point.when is None else replace(account, time=Num(point.when - start)))

    facts = [Fact(value(point), sheet.figure(point.at)) for point in figures if point is not first]
    if not rates or sheet.asked("TIME"):
        facts += [Fact(Amount(account), account.principal * sheet.figure(index)) for index in sheet.free("TIMES")]
    sheet.use(*_change_words(sheet), *sheet.where("GAIN"), *sheet.where("REDUCING REST"))
    asks = _asks(sheet, account, [value(point) for point in wanted])
    return Statement([account], facts, asks, Subject.POPULATION if sheet.has("POPULATION") else Subject.VALUE)


def _read_asks(sheet: Sheet) -> None:
    for hit in sheet.find(
        "VALUE HOW_MUCH [RISE FALL] (?= FULL_STOP) | BY HOW_MUCH [^JOINT PERCENT]{0,3} [DEPRECIATE RISE FALL] | HOW_MUCH POPULATION IS ADD | TOTAL [DEPRECIATE RISE FALL] | CUE [IS TOTAL SUM OF]{0,4} [DEPRECIATE RISE FALL] | [DEPRECIATE RISE FALL] CUE (?! RATE) | HOW_MUCH VALUE [MONEY NUMBER GET]? GAIN | AND TOTAL? DEPRECIATE (?! [AT BY OF RATE PERCENT])"
    ):
        (change,) = sheet.where("DEPRECIATE RISE FALL ADD GAIN", hit.span)[-1:]
        if not sheet.after(change, "RATE") and not sheet.before(change, "PERCENT [SE KA]?"):
            sheet.asks = [asked for asked in sheet.asks if not hit.span.start <= asked.at <= change + 2]
            ask(sheet, Kind.DEPRECIATE, change)
    for cue in sheet.where("WHAT HOW_MUCH"):
        if not any(asked.at in sheet.clause(cue) for asked in sheet.asks):
            ask(sheet, Kind.RATE if sheet.after(cue, "PERCENT_SIGN") else Kind.VALUE, cue)
    read_uncued_asks(sheet)
    if sheet.asked("VALUE SUM AMOUNT POPULATION"):
        sheet.asks = [asked for asked in sheet.asks if asked.slot is not Kind.INTEREST]
    if not sheet.asks:
        ask(sheet, Kind.VALUE if sheet.has("PERCENT SHARE") else Kind.RATE, len(sheet.tokens) - 1)
    sheet.asks.sort(key=lambda asked: asked.at)


def _signed_rates(sheet: Sheet) -> list[Num]:
    """Negative for a fall."""
    rates = []
    for index in _year_by_year(sheet, sheet.free("PERCENT SHARE")):
        rate = sheet.figure(index)
        if not isinstance(rate, Num):
            raise sheet.unplaced(index)
        percent = rate.value * (100 if sheet.is_a(index, "SHARE") else 1)
        rates.append(Num(-percent if _falls(sheet, index) else percent, rate.per_year))
    if sheet.says("births") and sheet.says("deaths") and len(rates) == 2:
        births, deaths = (abs(rate.value) for rate in rates[:: 1 if _births_come_first(sheet) else -1])
        return [Num(births - deaths)]
    return rates if len(set(rates)) > 1 or sheet.has("NTH_YEAR") else rates[:1]


def _births_come_first(sheet: Sheet) -> bool:
    return next(token.sense for token in sheet.tokens if token.sense in ("births", "deaths")) == "births"


def _year_by_year(sheet: Sheet, rates: list[int]) -> list[int]:
    """A rate that holds "for the first two years" or "thereafter" is listed once for each year."""
    years = {sheet[year].value for year in sheet.where("NTH_YEAR")}
    if len(years) == len(rates) or not (found := spans_of(sheet, rates)):
        if len(rates) > 1 and max(years, default=0) > len(rates):
            raise sheet.unplaced(*rates)
        return rates
    rates, lengths = found
    term = max((sheet[index].value for index in sheet.free("DURATION")), default=sum(lengths))
    lengths += [term - sum(lengths)] * (len(rates) - len(lengths))
    if term > MOST_STEPS or any(length.denominator > 1 or length < 1 for length in lengths):
        raise sheet.unplaced(*rates)
    return [rate for rate, length in zip(rates, lengths, strict=True) for _ in range(int(length))]


def _falls(sheet: Sheet, rate: int) -> bool:
    """An English verb comes before its rate and a Hindi one after, unless it is right beside it ("a 5% fall")."""
    words = sorted(
        [*_change_words(sheet), *(word for word in sheet.where("EARN GAIN") if sheet.after(word, "PERCENT"))]
    )
    beside = [word for word in words if word == rate + 1 and not sheet[word].words]
    in_order = [word for word in words if (word > rate) == sheet[word].hindi]
    by_steps = sorted(in_order, key=lambda word: abs(word - rate))
    word = next(iter(beside or by_steps), sheet.nearest(rate, words))
    if word is not None and sheet.where("WHILE", range(min(word, rate), max(word, rate))):
        raise sheet.unplaced(rate)
    return word is not None and (sheet.is_a(word, FALLS) or sheet[word].sense in ("fall", "lose"))


def _account(sheet: Sheet, principal: Expr, rates: list[Num], span: Fraction | None) -> Account:
    if sheet.has("AVERAGE") or span == 0:
        raise sheet.unplaced(*sheet.where("AVERAGE DURATION"))
    words = _change_words(sheet)
    shrinks = all(rate.value < 0 for rate in rates) if rates else bool(words) and _falls(sheet, words[0])
    sized = [Num(-rate.value, rate.per_year) for rate in rates] if shrinks else rates
    per_year = next(iter(sheet.compounding.values()), rates[0].per_year if rates else Fraction(1))
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    rate = sized[-1] if sized else sheet.unknown(Quantity.RATE)
    time = sheet.unknown(Quantity.TIME) if span is None else Num(span, max(per_year, Fraction(1)))
    earlier = tuple(Stage(rate, Num(1 / per_year)) for rate in sized[:-1])
    return Account(principal, rate, time, Scheme.COMPOUND, per_year, shrinks, earlier=earlier)


def _asks(sheet: Sheet, account: Account, values: list[Expr]) -> list[Ask]:
    asks, waiting = [], iter(values)
    for asked in sheet.asks:
        if asked.slot is Kind.RATE:
            asks.append(Ask(Quantity.RATE, account.rate))
        elif asked.slot is Kind.TIME:
            asks.append(Ask(Quantity.TIME, account.time, per_year=asked.per_year))
        elif asked.slot is Kind.DIFFERENCE and len(values) == 2:
            asks.append(Ask(Quantity.DIFFERENCE, Gap(*values)))
        elif asked.slot in (Kind.DEPRECIATE, Kind.DIFFERENCE, Kind.GAIN):
            next(waiting)
            asks.append(Ask(Quantity.DIFFERENCE, Interest(account), Role.DEPRECIATION if account.shrinks else None))
        else:
            asks.append(Ask(Quantity.VALUE, next(waiting)))
    if not (asks := [made for made in dict.fromkeys(asks) if not isinstance(made.expr, Num)]):
        raise sheet.unplaced(*(asked.at for asked in sheet.asks))
    return asks
