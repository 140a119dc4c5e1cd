"""Questions on equal payments: instalments and deposits."""

from dataclasses import replace

from bot.practice.forms.form import ALL, EASY, HARD, MEDIUM, Form, Kind
from bot.practice.setter import ONE, Draft, Setter, fixed, num
from calc.model import MONTHLY, Accumulated, Ask, PresentWorth, Quantity, Scheme, Series

INSTALMENT = Quantity.INSTALMENT


def _funded(setter: Setter, series: Series, worth: type[Accumulated | PresentWorth], most: int = 10_000) -> Series:
    return replace(series, payment=setter.sum_for(worth(series), usual=100, most=most))


def _unknown_payment(setter: Setter, series: Series, worth: type[Accumulated | PresentWorth]) -> Draft:
    series = replace(series, payment=setter.hide(INSTALMENT, series.payment))
    count = fixed(str(setter.value(series.time) * series.per_year))
    return setter.draft(Ask(INSTALMENT, series.payment), series, given=[worth(series)], N=count)


def debt_instalment(setter: Setter) -> Draft:
    rate, years = setter.graded((5, 10), (4, 5, 8, 10, 12)), setter.graded((2, 3), (3, 4), (5, 6))
    series = _funded(setter, Series(ONE, num(rate), num(years), Scheme.SIMPLE), Accumulated)
    return _unknown_payment(setter, series, Accumulated)


def _loan(setter: Setter) -> Series:
    rate, years = setter.graded(((10, 2), (20, 2)), ((4, 2), (5, 2), (10, 2), (20, 2)), ((10, 3), (20, 3), (12.5, 2)))
    series = Series(ONE, num(rate), num(years), Scheme.COMPOUND)
    share = setter.value(PresentWorth(series)).denominator
    return replace(series, payment=num(share * setter.pick(*(n for n in (2, 4, 5, 10, 20, 25, 50) if n * share > 700))))


def loan_instalment(setter: Setter) -> Draft:
    return _unknown_payment(setter, _loan(setter), PresentWorth)


def sum_borrowed(setter: Setter) -> Draft:
    series = _loan(setter)
    return setter.draft(Ask(Quantity.PRINCIPAL, PresentWorth(series)), series, N=fixed(str(setter.value(series.time))))


def yearly_deposits(setter: Setter) -> Draft:
    rate, years = setter.graded((5, 10, 20), (5, 10, 20)), setter.graded((2,), (2, 3), (3,))
    series = _funded(setter, Series(ONE, num(rate), num(years), Scheme.COMPOUND, in_advance=True), Accumulated)
    return setter.draft(Ask(Quantity.AMOUNT, Accumulated(series)), series)


def _recurring(setter: Setter) -> Series:
    rate, years = setter.graded((6, 8, 10, 12), (6, 7, 8, 9, 10)), setter.graded((1,), (1, 2), (1.5, 2, 3))
    series = Series(ONE, num(rate), num(years), Scheme.SIMPLE, MONTHLY, in_advance=True)
    return _funded(setter, series, Accumulated, most=3000)


def rd_interest(setter: Setter) -> Draft:
    series = _recurring(setter)
    paid_in = series.payment * (setter.value(series.time) * MONTHLY)
    return setter.draft(Ask(Quantity.INTEREST, Accumulated(series) - paid_in), series)


def rd_maturity(setter: Setter) -> Draft:
    series = _recurring(setter)
    return setter.draft(Ask(Quantity.AMOUNT, Accumulated(series)), series)


def rd_deposit(setter: Setter) -> Draft:
    return _unknown_payment(setter, _recurring(setter), Accumulated)


FORMS = (
    Form(Kind.INSTALMENT, Scheme.SIMPLE, ALL, debt_instalment),
    Form(Kind.INSTALMENT, Scheme.COMPOUND, MEDIUM | HARD, loan_instalment),
    Form(Kind.INSTALMENT, Scheme.COMPOUND, ALL, sum_borrowed),
    Form(Kind.DEPOSITS, Scheme.COMPOUND, ALL, yearly_deposits),
    Form(Kind.DEPOSITS, Scheme.SIMPLE, EASY | MEDIUM, rd_interest),
    Form(Kind.DEPOSITS, Scheme.SIMPLE, MEDIUM | HARD, rd_maturity),
    Form(Kind.DEPOSITS, Scheme.SIMPLE, HARD, rd_deposit),
)
