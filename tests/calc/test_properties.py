"""Each inverse undoes its forward formula, and compound results agree with numpy-financial."""

from dataclasses import replace

import numpy_financial as npf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from quicktions import Fraction

from calc.evaluate import evaluate
from calc.model import Account, Accumulated, Amount, Interest, PresentWorth, Scheme, Series
from calc.solver import solve
from tests.calc.steps.kinds import P, R, T, X, n, problem

quick = settings(max_examples=30, derandomize=True, deadline=None, database=None)
money = st.integers(100, 10**9).map(lambda paise: n(Fraction(paise, 100)))
rates = st.builds(Fraction, st.integers(1, 40), st.sampled_from([1, 2, 3, 4])).map(n)
months = st.integers(1, 120).map(lambda count: n(Fraction(count, 12)))
years = st.integers(2, 25).map(n)
frequencies = st.sampled_from([1, 2, 4, 12]).map(Fraction)


def solved(ask, *facts):
    return solve(problem(ask, facts=facts)).answers[0].value


def exactly(expr):
    return n(evaluate(expr, {}).number)


@pytest.mark.parametrize("scheme", Scheme)
@pytest.mark.parametrize("measure", [Interest, Amount])
@quick
@given(money, rates, months, frequencies)
def test_each_inverse_undoes_the_forward_formula(scheme, measure, principal, rate, time, per_year):
    account = Account(principal, rate, time, scheme, per_year)
    stated = exactly(measure(account))
    for field, unknown in (("principal", P), ("rate", R), ("time", T)):
        found = solved(unknown, (measure(replace(account, **{field: unknown})), stated))
        assert found == getattr(account, field).value


@pytest.mark.parametrize("scheme", [Scheme.SIMPLE, Scheme.COMPOUND])
@pytest.mark.parametrize("measure", [Accumulated, PresentWorth])
@quick
@given(money, rates, st.integers(2, 8).map(n), st.booleans())
def test_the_payment_comes_back_from_what_the_payments_are_worth(scheme, measure, payment, rate, time, in_advance):
    series = Series(payment, rate, time, scheme, in_advance=in_advance)
    assert solved(X, (measure(replace(series, payment=X)), exactly(measure(series)))) == payment.value


def per_period(rate, time, per_year):
    return float(rate.value / per_year / 100), int(time.value * per_year)


@quick
@given(money, rates, years, frequencies)
def test_compound_amounts_agree_with_numpy_financial(principal, rate, time, per_year):
    expected = npf.fv(*per_period(rate, time, per_year), 0, -float(principal.value))
    assert float(solved(Amount(Account(principal, rate, time, Scheme.COMPOUND, per_year)))) == pytest.approx(expected)


@quick
@given(money, st.integers(2, 9), years, frequencies)
def test_compound_rates_agree_with_numpy_financial(principal, multiple, time, per_year):
    expected = npf.rate(int(time.value * per_year), 0, -1, multiple, guess=0.01, tol=1e-12, maxiter=500)
    found = solved(R, (Amount(Account(principal, R, time, Scheme.COMPOUND, per_year)), principal * multiple))
    assert float(found / per_year / 100) == pytest.approx(expected)


@quick
@given(money, rates, years, frequencies, st.booleans())
def test_instalments_and_annuities_agree_with_numpy_financial(sum_, rate, time, per_year, in_advance):
    terms, when = per_period(rate, time, per_year), "begin" if in_advance else "end"
    series = Series(sum_, rate, time, Scheme.COMPOUND, per_year, in_advance)
    instalment = solved(X, (PresentWorth(replace(series, payment=X)), sum_))
    assert float(instalment) == pytest.approx(npf.pmt(*terms, -float(sum_.value), when=when))
    assert float(solved(Accumulated(series))) == pytest.approx(npf.fv(*terms, -float(sum_.value), 0, when=when))
