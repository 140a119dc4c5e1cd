"""Helpers for the families of questions that have one rate, one term and one scheme."""

from quicktions import Fraction

from calc.model import Ask, Convention, Expr, Num, Quantity, Scheme, Series, Unknown
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.schemes import plan_of, read_schemes
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind


def only(sheet: Sheet, slots: str) -> Expr | None:
    mentions = sheet.given(slots)
    if len({mention.value for mention in mentions}) > 1 or not all(isinstance(m.value, Expr) for m in mentions):
        raise sheet.unplaced(*(mention.at for mention in mentions))
    if years := [time.at for time in mentions if time.nth and sheet.before(time.at, "INTEREST [OF FOR IN]")]:
        raise sheet.unplaced(*years)  # one year's interest, where these families know only the whole term's
    return next((mention.value for mention in mentions if isinstance(mention.value, Expr)), None)


def only_rate(sheet: Sheet) -> Expr:
    return only(sheet, "RATE") or sheet.unknown(Quantity.RATE)


def only_time(sheet: Sheet) -> Expr:
    return only(sheet, "TIME") or sheet.unknown(Quantity.TIME)


def only_plan(sheet: Sheet, default: Scheme) -> tuple[Scheme, Fraction]:
    read_schemes(sheet)
    plans = sheet.given("SCHEME")
    if len({(plan.value, plan.per_year) for plan in plans}) > 1:
        raise sheet.unplaced(*(plan.at for plan in plans))
    return plan_of(sheet, plans[0] if plans else None, default)


def series_of(
    sheet: Sheet, payment: Expr, time: Expr | None, per_year: Fraction, default: Scheme, in_advance: bool
) -> Series:
    """Interest is compounded as often as the payments fall, unless the text says otherwise."""
    scheme, compounding = only_plan(sheet, default)
    sheet.conventions.discard(Convention.YEARLY_ASSUMED)
    if scheme is Scheme.CONTINUOUS or (isinstance(time, Num) and (time.value * per_year).denominator > 1):
        raise sheet.unplaced(*sheet.where("CONTINUOUS DURATION"))
    differs = scheme is Scheme.COMPOUND and bool(sheet.compounding) and compounding != per_year
    term = time or sheet.unknown(Quantity.TIME)
    return Series(payment, only_rate(sheet), term, scheme, per_year, in_advance, compounding if differs else None)


def paid_in_all(series: Series) -> Expr:
    time = series.time
    return series.payment * (Num(time.value * series.per_year) if isinstance(time, Num) else time * series.per_year)


def chosen_asks(sheet: Sheet, offered: dict[Kind, Ask], *default: Ask | None) -> list[Ask]:
    """The offered asks that the text wants, less any that it states itself; failing those, the default."""
    wanted = [_offer(sheet, offered, mention) for mention in sheet.asks]
    if asks := [ask for ask in dict.fromkeys(wanted) if not isinstance(ask.expr, Num)]:
        return asks
    fallback = [ask for ask in default if ask]
    is_cued = any(sheet.where("CUE", (mention.at - 1, mention.at + 1)) for mention in sheet.asks)
    if is_cued or not fallback:
        raise DoubtError(Reason.NO_QUESTION)
    return fallback


def _offer(sheet: Sheet, offered: dict[Kind, Ask], wanted: Mention) -> Ask:
    if wanted.slot is Kind.SYMBOL:
        letter = sheet[wanted.at].expr
        return next((ask for ask in offered.values() if ask.expr == letter), Ask(Quantity.OTHER, letter))
    is_for_a_period = wanted.slot in (Kind.RATE, Kind.INTEREST) and wanted.per_year != 1
    if wanted.slot not in offered or wanted.value is not None or is_for_a_period:
        raise sheet.unplaced(wanted.at)
    return offered[wanted.slot]


def lacking(*asks: Ask) -> Ask | None:
    """The first of these whose figure the text does not give."""
    return next((ask for ask in asks if isinstance(ask.expr, Unknown)), None)
