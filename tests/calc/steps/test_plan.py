import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st
from quicktions import Fraction

from calc.outcome import Solution
from calc.solver import solve
from calc.steps.plan import steps_for
from calc.steps.step import Note, UntrueStepError, result
from calc.steps.terms import as_term
from parsing.reading import Language
from tests.bot.wording.calculator import holds, untrue_lines
from tests.calc.steps.kinds import KINDS, n

principals = st.integers(1000, 10**7) | st.integers(10**5, 10**8).map(lambda paise: Fraction(paise, 100))
rates = st.builds(Fraction, st.integers(12, 30), st.sampled_from([1, 2, 3, 4, 7]))
times = st.builds(Fraction, st.integers(12, 72), st.just(12))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("figures", [(8000, 10, 2), ("1234.56", "25/3", "7/3")])
def test_every_kind_has_true_lines_in_every_language(kind, figures):
    solution = solve(KINDS[kind](*map(n, figures)))
    assert [line for language in Language for line in untrue_lines(solution, language)] == []


@settings(max_examples=300, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(list(KINDS)), principals, rates, times, st.sampled_from(Language))
def test_every_line_is_true_as_displayed(kind, principal, rate, time, language):
    solution = solve(KINDS[kind](n(principal), n(rate), n(time)))
    assume(isinstance(solution, Solution))
    assert untrue_lines(solution, language) == []


@pytest.mark.parametrize("kind", KINDS)
def test_the_working_is_brief_and_a_rational_answer_is_reached_by_hand(kind):
    solution = solve(KINDS[kind](n(8000), n(10), n(2)))
    notes = [step.note for step in steps_for(solution)]
    assert 1 <= len(notes) <= 8
    assert Note.FITS not in notes
    assert Note.NARROWED not in notes or not all(answer.exact for answer in solution.answers)


def test_an_untrue_chain_cannot_be_written():
    with pytest.raises(UntrueStepError):
        result(as_term(2) + 2, as_term(5))


@pytest.mark.parametrize(
    "line, is_true",
    [
        ("10,000 × 1.05³ = ₹11,576.25", True),
        ("10,000 × 1.05³ = ₹11,576.26", False),
        ("3,333.33 × 3 = ₹10,000", False),
        ("10,000 × 1.0083¹² ≈ ₹11,047.13", False),
        ("10,000 × (1 + 10/1,200)¹² ≈ ₹11,047.13", True),
        ("1/2 : 1/3 : 1/4 = 6 : 4 : 2", False),
    ],
)
def test_the_calculator_tells_true_from_false(line, is_true):
    assert holds(line, {}) == is_true
