"""Population, appreciation and depreciation: one account, and its value at points in time."""

from dataclasses import replace

from quicktions import Fraction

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
    WholeYears,
)
from parsing.builders.growth_rates import change_words, falls, signed_rates
from parsing.builders.statement import Statement
from parsing.builders.timeline import NOW, Point, calendar_years, place_in_time
from parsing.doubt import DoubtError
from parsing.patterns import Hit
from parsing.reading import Reason
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.names import ask
from parsing.rules.periods import is_said_to_be_simple
from parsing.rules.stems import read_uncued_asks
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

ASKS_FOR_THE_CHANGE = "|".join(
    (
        "VALUE HOW_MUCH [RISE FALL] (?= FULL_STOP)",
        "BY HOW_MUCH [^JOINT PERCENT]{0,3} [DEPRECIATE RISE FALL]",
        "HOW_MUCH (POPULATION? IS? ADD | POPULATION [RISE FALL] (?= FULL_STOP))",
        "TOTAL [DEPRECIATE RISE FALL] | POPULATION ADD (?= IN DURATION)",
        "CUE [IS TOTAL SUM OF]{0,4} [DEPRECIATE RISE FALL]",
        "[DEPRECIATE RISE FALL] CUE (?! RATE)",
        "HOW_MUCH VALUE? [MONEY NUMBER GET IS]? GAIN",
        "FULL_STOP [DEPRECIATE RISE FALL] (?= IN [^FULL_STOP PERCENT MONEY NUMBER]* IS [COLON BLANK FULL_STOP]+ $)",
        "AND TOTAL? DEPRECIATE (?! [AT BY OF RATE PERCENT])",
    )
)


ASKS_FOR_THE_PERCENT = (
    "BY WHAT RATE ~{0,3} [RISE FALL DEPRECIATE] IN DURATION | DURATION MEIN ~{0,3} HOW_MUCH RATE [RISE FALL]"
    " | CUE IS? TOTAL PERCENT_SIGN [RISE FALL DEPRECIATE]"
)


BECOMES_A_MULTIPLE = "[IS BECOME] VALUE? (LESS THAN | MORE THAN)? <size: [SHARE TIMES]>"
ASKS_FOR_THE_STEADY_PERCENT = "CUE IS? [SAME FREQUENCY] PERCENT_SIGN (?! ~* AND)"
ASKS_FOR_THE_PERCENT_LEFT = "WHAT PERCENT_SIGN OF ITSELF? ORIGINAL? VALUE (IS | IS VALUE)? AFTER DURATION FULL_STOP"


def is_about_growth(sheet: Sheet) -> bool:
    if sheet.has("DEPRECIATE"):
        return True
    if sheet.has("COMPOUNDED") and (sheet.has("LOAN") or not sheet.has("POPULATION VALUE")):
        return False
    if sheet.has("POPULATION") and not _has_a_loan(sheet):
        return (
            sheet.has("RATE PERCENT PERCENT_SIGN SHARE") or sheet.contains("TIMES EVERY")
        ) and not is_said_to_be_simple(sheet)
    if not _changes_steadily(sheet):
        return False
    names_its_rate = any("interest" in sheet[name].text for name in sheet.where("RATE"))
    is_about_interest = sheet.has("INTEREST SCHEME PLACE") or is_said_to_be_simple(sheet) or names_its_rate
    loses_value = sheet.has("FALL") and not sheet.has("INTEREST SCHEME") and not names_its_rate
    loses_value = loses_value and (sheet.has("VALUE") or not sheet.has("RATE"))
    return loses_value or not is_about_interest


def _has_a_loan(sheet: Sheet) -> bool:
    is_a_mere_number = all(sheet[at].text in ("संख्या", "number of") for at in sheet.where("POPULATION"))
    if is_a_mere_number and sheet.has("MONEY") and sheet.has("SCHEME INTEREST"):
        return True
    return sheet.has("BORROW LOAN") or (sheet.has("LEND") and sheet.has("MONEY"))


def _changes_steadily(sheet: Sheet) -> bool:
    """As in "rises 5% every year… in 3 years"."""
    if not sheet.has("FREQUENCY NTH_YEAR SUCCESSIVE") or not change_words(sheet):
        return False
    return sheet.has("DURATION NTH_YEAR HOW_LONG") or sheet.contains("IN UNIT? NUMBER")


def what_grows(sheet: Sheet) -> Subject:
    return Subject.POPULATION if sheet.has("POPULATION") else Subject.VALUE


def growth(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    rates = signed_rates(sheet)
    years, profit = calendar_years(sheet), _profit_on_a_sale(sheet)
    figures = [Point(index) for index in sheet.free(CASH)]
    if rates and not figures and sheet.contains(ASKS_FOR_THE_PERCENT):
        return _percent_change(sheet, rates)
    if rates and not figures and sheet.contains(ASKS_FOR_THE_PERCENT_LEFT):
        account = _on_a_hundred(sheet, rates)
        return Statement([account], [], [Ask(Quantity.OTHER, Amount(account), Role.PERCENT)], Subject.VALUE)
    if rates and not figures and (goal := next(sheet.find(BECOMES_A_MULTIPLE), None)) and sheet.asked("TIME"):
        return _time_to_a_multiple(sheet, rates, goal)
    _read_asks(sheet)
    if changes := [point.at for point in figures if _is_a_change(sheet, point.at)]:
        return _from_the_change(sheet, rates, changes[0], len(figures))
    wanted = [Point(asked.at) for asked in sheet.asks if asked.slot not in (Kind.RATE, Kind.TIME)]
    if sheet.asked("DIFFERENCE") and len(sheet.where("DURATION")) == 2:
        wanted.append(Point(wanted[0].at))
    span = place_in_time(sheet, figures, wanted, years, rates)
    start = min((point.when for point in figures + wanted if point.when is not None), default=NOW)
    first = next((point for point in figures if point.when == start), None)
    account = _account(sheet, sheet.figure(first.at) if first else sheet.unknown(Quantity.PRINCIPAL), rates, span)

    def value(point: Point) -> Expr:
        if point.when == start:
            return account.principal
        if point.when is None:
            return Amount(account)
        return Amount(replace(account, time=_in_periods(point.when - start, account.per_year)))

    facts = [Fact(value(point), sheet.figure(point.at)) for point in figures if point is not first]
    if not rates or sheet.asked("TIME"):
        facts += [Fact(Amount(account), account.principal * sheet.figure(index)) for index in sheet.free("TIMES")]
    sheet.use(*change_words(sheet), *sheet.where("GAIN"), *sheet.where("REDUCING REST"))
    asks = _asks(sheet, account, [value(point) + profit if profit else value(point) for point in wanted])
    asks = [made for made in asks if all(made.expr != fact.left for fact in facts)] or asks
    return Statement([account], facts, asks, what_grows(sheet))


def _on_a_hundred(sheet: Sheet, rates: list[Num]) -> Account:
    span = place_in_time(sheet, [Point(0, NOW)], [Point(len(sheet.tokens) - 1)], [], rates)
    sheet.use(*change_words(sheet))
    return _account(sheet, Num(Fraction(100)), rates, span)


def _percent_change(sheet: Sheet, rates: list[Num]) -> Statement:
    account = _on_a_hundred(sheet, rates)
    change = Interest(account) if account.shrinks else Gap(Amount(account), account.principal)
    return Statement([account], [], [Ask(Quantity.OTHER, change, Role.PERCENT)], Subject.VALUE)


def _time_to_a_multiple(sheet: Sheet, rates: list[Num], goal: Hit) -> Statement:
    """As in "after how many whole years is it worth less than half its cost?"."""
    sheet.use(*goal.span, *change_words(sheet))
    account = _account(sheet, sheet.unknown(Quantity.PRINCIPAL), rates, None)
    fact = Fact(Amount(account), account.principal * sheet.figure(goal.at("size")))
    time = WholeYears(account.time) if sheet.has("LEAST") else account.time
    ask = Ask(Quantity.TIME, time, per_year=sheet.asked("TIME")[0].per_year)
    return Statement([account], [fact], [ask], what_grows(sheet))


def _is_a_change(sheet: Sheet, figure: int) -> bool:
    is_named = sheet.before(
        figure,
        "GAIN | GET ADD | [GAIN DEPRECIATE RISE FALL] (IN ITSELF? [VALUE POPULATION])? (IN DURATION)? [IS BY OF]",
    )
    return bool(is_named or sheet.after(figure, "KA [GAIN DEPRECIATE RISE FALL]"))


def _from_the_change(sheet: Sheet, rates: list[Num], change: int, figures: int) -> Statement:
    """As in "it lost ₹14,000 in all. What did it cost?"."""
    if not rates or figures > 1 or len(sheet.asks) != 1 or not sheet.asked("VALUE POPULATION PRINCIPAL"):
        raise sheet.unplaced(change)
    question = sheet.clause(sheet.asks[0].at)
    account = replace(_on_a_hundred(sheet, rates), principal=sheet.unknown(Quantity.PRINCIPAL))
    wants_the_start = sheet.where("ORIGINAL BUY AGO", question)
    if len({rate.value < 0 for rate in rates}) > 1 or not (wants_the_start or sheet.where("NOW", question)):
        raise sheet.unplaced(change)
    ask = Ask(Quantity.VALUE, account.principal if wants_the_start else Amount(account))
    subject = what_grows(sheet)
    return Statement([account], [Fact(Interest(account), sheet.figure(change))], [ask], subject)


def _profit_on_a_sale(sheet: Sheet) -> Expr | None:
    """As in "at what price must it be sold after two years for a profit of ₹5,000?"."""
    for hit in sheet.find(f"VALUE [AT PAR]? IS? BUY ~* (GAIN OF? [{CASH}] | [{CASH}] KA GAIN)"):
        if (
            sheet.says("sell")
            and hit.all("GAIN")[-1].sense != "lose"
            and sheet.where("CUE", sheet.sentence(hit.span.start))
        ):
            return sheet.figure(sheet.where(CASH, hit.span)[-1])
    return None


def _read_asks(sheet: Sheet) -> None:
    _read_asks_for_the_change(sheet)
    for asked in sheet.asked("DIFFERENCE"):
        if sheet.is_a(asked.at, "RATE") and not sheet.has("PERCENT"):
            asked.slot = Kind.RATE
    if rate := next(sheet.find("AVERAGE FREQUENCY? (PERCENT_SIGN [RISE FALL] | [RISE FALL]? RATE)"), None):
        sheet.asks = [Mention(Kind.RATE, rate.span.start)]
        return
    if not sheet.has("PERCENT") and (rate := next(sheet.find(ASKS_FOR_THE_STEADY_PERCENT), None)):
        sheet.asks = [Mention(Kind.RATE, rate.span.stop - 1)]
        return
    for cue in sheet.where("WHAT HOW_MUCH"):
        if not any(asked.at in sheet.clause(cue) for asked in sheet.asks):
            ask(sheet, Kind.RATE if sheet.after(cue, "PERCENT_SIGN") else Kind.VALUE, cue)
    read_uncued_asks(sheet)
    if sheet.asked("VALUE SUM AMOUNT POPULATION"):
        sheet.asks = [asked for asked in sheet.asks if asked.slot is not Kind.INTEREST]
    if not sheet.asks:
        if sheet.contains("FULL_STOP [^FULL_STOP FIGURE]* IS [COLON BLANK FULL_STOP]+ $") and sheet.stray_words > 2:
            raise DoubtError(Reason.NO_QUESTION)  # a stem asks for something that no rule knows
        ask(sheet, Kind.VALUE if sheet.has("PERCENT SHARE") else Kind.RATE, len(sheet.tokens) - 1)
    sheet.asks.sort(key=lambda asked: asked.at)


def _read_asks_for_the_change(sheet: Sheet) -> None:
    """As in "By how much does it fall?"."""
    for hit in sheet.find(ASKS_FOR_THE_CHANGE):
        change = sheet.where("DEPRECIATE RISE FALL ADD GAIN", hit.span)[-1]
        is_given = sheet.after(change, f"[^JOINT CUE COMMA PERCENT]{{0,6}} IS [{CASH}]")
        if not is_given and not sheet.after(change, "RATE") and not sheet.before(change, "PERCENT [SE KA]?"):
            sheet.asks = [asked for asked in sheet.asks if not hit.span.start <= asked.at <= change + 2]
            ask(sheet, Kind.DEPRECIATE, change)


def _account(sheet: Sheet, principal: Expr, rates: list[Num], span: Fraction | None) -> Account:
    if sheet.contains("OFTEN DEPRECIATE AND") and not rates:
        raise sheet.unplaced(*sheet.where("DEPRECIATE"))  # a sum a year, and no rate
    if (sheet.has("AVERAGE") and rates) or span == 0:
        raise sheet.unplaced(*sheet.where("AVERAGE DURATION"))
    if len(rates) > 1 and sheet.has("BOTH THAN") and not sheet.has("NTH_YEAR SUCCESSIVE NEXT"):
        raise sheet.unplaced(*sheet.where("BOTH THAN"))  # the rates are of two things, and not of two years
    words = change_words(sheet)
    shrinks = all(rate.value < 0 for rate in rates) if rates else bool(words) and falls(sheet, words[0])
    sized = [Num(-rate.value, rate.per_year) for rate in rates] if shrinks else rates
    per_year = next(iter(sheet.compounding.values()), rates[0].per_year if rates else Fraction(1))
    rate = sized[-1] if sized else sheet.unknown(Quantity.RATE)
    time = sheet.unknown(Quantity.TIME) if span is None else _in_periods(span, per_year)
    earlier = tuple(Stage(rate, _in_periods(1 / per_year, per_year)) for rate in sized[:-1])
    if sheet.has("AVERAGE") and not any(token.scheme is Scheme.COMPOUND for token in sheet.tokens):
        sheet.use(*sheet.where("AVERAGE"))
        sheet.conventions.add(Convention.PLAIN_AVERAGE)
        return Account(principal, rate, time, Scheme.SIMPLE, shrinks=shrinks)
    if sheet.has("FLAT") or sheet.contains("PERCENT EVERY? [ON OF] ITSELF? ORIGINAL VALUE"):
        return Account(principal, rate, time, Scheme.SIMPLE, shrinks=shrinks, earlier=earlier)
    sheet.conventions.add(Convention.COMPOUND_ASSUMED)
    return Account(principal, rate, time, Scheme.COMPOUND, per_year, shrinks, smooth=per_year < 1, earlier=earlier)


def _in_periods(years: Fraction, per_year: Fraction) -> Num:
    """A time told in the rate's own period, or in years where that is longer."""
    return Num(years, max(per_year, Fraction(1)))


def _change_of(account: Account) -> Ask:
    if account.shrinks:
        return Ask(Quantity.DIFFERENCE, Interest(account), Role.DEPRECIATION)
    may_have_fallen = any(
        isinstance(rate, Num) and rate.value < 0 for rate in (account.rate, *(s.rate for s in account.earlier))
    )
    return Ask(Quantity.DIFFERENCE, Gap(Amount(account), account.principal) if may_have_fallen else Interest(account))


def _asks(sheet: Sheet, account: Account, values: list[Expr]) -> list[Ask]:
    asks, waiting = [], iter(values)
    for asked in sheet.asks:
        if asked.slot is Kind.RATE:
            asks.append(Ask(Quantity.RATE, account.rate))
        elif asked.slot is Kind.PERCENT:
            raise sheet.unplaced(asked.at)
        elif asked.slot is Kind.TIME:
            asks.append(Ask(Quantity.TIME, account.time, per_year=asked.per_year))
        elif asked.slot is Kind.DIFFERENCE and len(values) == 2:
            asks.append(Ask(Quantity.DIFFERENCE, Gap(*values)))
        elif asked.slot in (Kind.DEPRECIATE, Kind.DIFFERENCE, Kind.GAIN):
            next(waiting)
            asks.append(_change_of(account))
        else:
            asks.append(Ask(Quantity.VALUE, next(waiting)))
    open_asks = [made for made in dict.fromkeys(asks) if not isinstance(made.expr, Num)]
    if not open_asks:
        raise sheet.unplaced(*(asked.at for asked in sheet.asks))
    return open_asks
