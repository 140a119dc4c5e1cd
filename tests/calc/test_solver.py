from dataclasses import replace

import pytest
from quicktions import Fraction

from calc.model import (
    Account,
    Accumulated,
    Amount,
    Ask,
    Fact,
    Gap,
    Interest,
    Num,
    PresentWorth,
    Problem,
    Quantity,
    Scheme,
    Series,
    Unknown,
    as_expr,
)
from calc.outcome import Cause, Missing, Rivals
from calc.solver import settle, solve

P, P2 = Unknown("P", Quantity.PRINCIPAL), Unknown("P2", Quantity.PRINCIPAL)
R = Unknown("R", Quantity.RATE)
T = Unknown("T", Quantity.TIME)
X = Unknown("x", Quantity.INSTALMENT)


def simple(*figures, **more):
    return Account(*map(as_expr, figures), **more)


def compound(*figures, **more):
    return simple(*figures, scheme=Scheme.COMPOUND, **more)


def problem(accounts, facts, *asked):
    stated = tuple(Fact(left, as_expr(right)) for left, right in facts)
    return Problem(tuple(accounts), stated, tuple(Ask(Quantity.OTHER, expr) for expr in asked))


def exact_answers(*arguments):
    answers = solve(problem(*arguments)).answers
    assert all(answer.exact for answer in answers)
    return [answer.value for answer in answers]


def test_a_rational_root_is_exact():
    account = compound(27000, R, 3)
    assert exact_answers([account], [(Amount(account), 32768)], R) == [Fraction(20, 3)]


def test_an_irrational_root_is_marked_and_accurate():
    account = compound(P, R, 2)
    (answer,) = solve(problem([account], [(Amount(account), P * 2)], R)).answers
    assert not answer.exact
    assert abs((1 + answer.value / 100) ** 2 - 2) < Fraction(1, 10**40)


def test_irrational_working_can_end_on_an_exact_answer():
    first, second = compound(P, R, 7, smooth=True), compound(P, R, T, smooth=True)
    assert exact_answers([first, second], [(Amount(first), P * 2), (Amount(second), P * 16)], T) == [28]


def test_two_amounts_give_the_sum_and_the_rate():
    first, second = compound(P, R, 2), compound(P, R, 3)
    assert exact_answers([first, second], [(Amount(first), 7260), (Amount(second), 7986)], P, R) == [6000, 10]


def test_parts_are_solved_together():
    first, second = simple(P, 6, 1), simple(P2, 9, 1)
    facts = [(P + P2, 7000), (Interest(first) + Interest(second), 510)]
    assert exact_answers([first, second], facts, P, P2) == [4000, 3000]


def test_a_gap_is_taken_the_way_that_can_hold():
    first, second = simple(P, 10, 2), compound(P, 10, 2)
    assert exact_answers([first, second], [(Gap(Interest(first), Interest(second)), 37)], P) == [3700]


def test_a_gap_that_can_go_either_way_gives_rivals():
    first, second = simple(1000, 10, 2), simple(1000, R, 2)
    outcome = solve(problem([first, second], [(Gap(Interest(first), Interest(second)), 40)], R))
    assert isinstance(outcome, Rivals)
    assert {solution.answers[0].value for solution in outcome.solutions} == {8, 12}


def test_instalments_under_both_schemes():
    loan = Series(X, as_expr(10), as_expr(2), Scheme.COMPOUND)
    debt = replace(loan, scheme=Scheme.SIMPLE)
    assert exact_answers([loan], [(PresentWorth(loan), 4200)], X) == [2420]
    assert exact_answers([debt], [(Accumulated(debt), 4200)], X) == [2000]


def test_a_sum_that_cancels_is_taken_as_100():
    account = simple(P, R, 16)
    solution = solve(problem([account], [(Amount(account), P * 3)], R))
    assert (solution.answers[0].value, solution.pinned, solution.values[P].number) == (Fraction(25, 2), {P}, 100)


def test_only_the_figure_that_matters_is_missing():
    account = simple(P, R, T)
    outcome = solve(problem([account], [(Amount(account), P * 2)], T))
    assert isinstance(outcome, Missing)
    assert outcome.unknowns == (R,)


@pytest.mark.parametrize(
    ("account", "amount", "asked", "cause"),
    [
        (simple(P, 0, T), P * 2, T, Cause.ZERO_RATE),
        (simple(900, R, 2), 700, R, Cause.NO_SOLUTION),
        (compound(900, R, 2), 700, R, Cause.NO_SOLUTION),
        (simple(P, 10, 2), 0, P, Cause.NO_SOLUTION),
        (simple(900, 10, 2), 1200, Num(Fraction(1)), Cause.CONTRADICTION),
        (simple(P, 10, 1001), 1200, P, Cause.TIME_LIMIT),
        (simple(1, 1, T), 1000, T, Cause.TIME_LIMIT),
        (simple(10**16, R, 1), 10**17, R, Cause.MONEY_LIMIT),
        (compound(P, 150, 2, shrinks=True), 100, P, Cause.LOSES_ALL),
    ],
)
def test_the_impossible_names_its_cause(account, amount, asked, cause):
    assert solve(problem([account], [(Amount(account), amount)], asked)).cause is cause


def test_growth_past_the_limit_is_refused():
    account = compound(1000, 90, 1000, per_year=Fraction(365))
    assert solve(problem([account], [], Amount(account))).cause is Cause.MONEY_LIMIT


def test_readings_that_cannot_hold_drop_out_and_the_rest_must_agree():
    account = simple(1000, R, 2)

    def readings(figure):
        return [problem([account], [(kind(account), figure)], R) for kind in (Amount, Interest)]

    assert settle(readings(300)).answers[0].value == 15
    assert isinstance(settle(readings(1300)), Rivals)
