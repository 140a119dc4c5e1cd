"""The series that a loan is repaid by: how many payments, how often, and under which scheme."""

from quicktions import Fraction

from calc.model import (
    MONTHLY,
    YEARLY,
    Expr,
    Num,
    Scheme,
    Series,
)
from parsing.builders.single import (
    only,
    series_of,
)
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

FIRST_PAID_AFTER = (
    "INSTALMENT COMMA? (ORDINAL INSTALMENT? [IS PAY DUE]{0,2} (AFTER | AT END OF) | START (FROM END OF | AFTER))"
    " DURATION | FULL_STOP ORDINAL INSTALMENT DURATION (?= AFTER)"
)
FIRST_PAID_AT_ONCE = "ORDINAL INSTALMENT? IS? PAY? ([ON AT] [UNIT TIME] OF [BORROW BUY] | [BORROW BUY] TIME | NOW)"


def payment_plan(sheet: Sheet, payment: Expr, count: Fraction | None) -> Series:
    term = _term(sheet, count)
    per_year = _payments_a_year(sheet, count, term)
    time = Num(count / per_year, MONTHLY if per_year == MONTHLY else YEARLY) if count else term
    if term and term != time:
        raise sheet.unplaced(*(mention.at for mention in sheet.given("TIME")))
    if late := [hit.span.stop - 1 for hit in sheet.find(FIRST_PAID_AFTER) if hit.matched[-1].value * per_year != 1]:
        raise sheet.unplaced(*late)
    in_advance = sheet.contains(f"START OF? EVERY | EVERY START | INSTALMENT START | {FIRST_PAID_AT_ONCE}")
    return series_of(sheet, payment, time, per_year, _default_scheme(sheet, per_year), in_advance)


def _default_scheme(sheet: Sheet, per_year: Fraction) -> Scheme:
    """A bank's monthly loan is on the reducing balance, and a shop's plan is simple. Other loans go either way."""
    is_from_a_bank = sheet.has("EMI REDUCING") or (per_year == MONTHLY and sheet.has("LOAN") and not sheet.has("DUE"))
    if sheet.has("FLAT") or (sheet.has("DOWN_PAYMENT DUE") and not is_from_a_bank):
        return Scheme.SIMPLE
    if (
        sheet.has("EMI REDUCING")
        or sheet.contains("SCHEME ON OWE")
        or (per_year == MONTHLY and not sheet.asked("RATE"))
    ):
        return Scheme.COMPOUND
    is_stated = sheet.compounding or any(token.scheme or token.kind is Kind.COMPOUNDED for token in sheet.tokens)
    if not is_stated and sheet.has("BORROW"):
        raise DoubtError(Reason.NO_SCHEME)
    return Scheme.SIMPLE


def _term(sheet: Sheet, count: Fraction | None) -> Expr | None:
    """Times that only say when the instalments fall ("at the end of years 1 and 2") are not the term."""
    times = sheet.given("TIME")
    longest = max((sheet[time.at].value for time in times), default=0)
    are_due_dates = count and [sheet[time.at].value * count for time in times] == [
        longest * n for n in range(1, int(count) + 1)
    ]
    for time in times:
        is_the_term = sheet[time.at].value == longest and not (count and _is_the_first_due_date(sheet, time))
        if not is_the_term and (
            are_due_dates or sheet.where("END", sheet.sentence(time.at)) or _is_the_first_due_date(sheet, time)
        ):
            sheet.mentions.remove(time)
    return only(sheet, "TIME")


def _is_the_first_due_date(sheet: Sheet, time: Mention) -> bool:
    token = sheet[time.at]
    return bool(sheet.where("ORDINAL", sheet.phrase(time.at))) and token.value * token.per_year == 1


def _payments_a_year(sheet: Sheet, count: Fraction | None, term: Expr | None) -> Fraction:
    loose = sheet.free("FREQUENCY")
    sheet.use(*loose)
    periods = {per_year for at, per_year in sheet.periods.items() if sheet.is_a(at, f"INSTALMENT EMI PAY {CASH}")}
    periods |= {sheet[index].value for index in loose}
    if len(periods) > 1:
        raise sheet.unplaced(*sheet.where("FREQUENCY"))
    if periods:
        return periods.pop()
    if sheet.has("EMI"):
        return MONTHLY
    if count and isinstance(term, Num) and term.value:
        return count / term.value
    return next(iter(sheet.compounding.values()), YEARLY)
