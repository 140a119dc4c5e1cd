from fractions import Fraction

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from calc.outcome import Solution
from calc.solver import solve
from calc.steps.plan import steps_for
from calc.steps.step import Note, UntrueStepError, result
from calc.steps.terms import as_term
from parsing.reading import Language
from tests.bot.wording.calculator import untrue_lines
from tests.calc.steps.kinds import KINDS, n

principals = st.integers(1000, 10**7) | st.integers(10**5, 10**8).map(lambda paise: Fraction(paise, 100))
rates = st.builds(Fraction, st.integers(12, 30), st.sampled_from([1, 2, 3, 4, 7]))
times = st.builds(Fraction, st.integers(12, 72), st.just(12))


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=3, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(principals, rates, times, st.sampled_from(Language))
@example(8000, 10, 2, Language.EN)
@example(Fraction("1234.56"), Fraction(25, 3), Fraction(7, 3), Language.HI)
def test_every_line_is_true_as_displayed(kind, principal, rate, time, language):
    solution = solve(KINDS[kind](n(principal), n(rate), n(time)))
    assert isinstance(solution, Solution)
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
