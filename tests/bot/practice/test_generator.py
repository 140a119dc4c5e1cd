from collections import Counter
from random import Random

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from bot.answer import answer
from bot.practice.forms import FORMS, Kind
from bot.practice.generator import generate, wordings
from bot.practice.polls import explanation, solved
from bot.practice.setter import Level, Setter
from bot.wording.catalogue import catalogue
from bot.wording.solution import key_step
from calc.slips import wrong_answers
from parsing.choices import matching
from parsing.reader import read
from parsing.reading import Language

CASES = [pytest.param(form, level, id=f"{form.name}-{level}") for form in FORMS for level in sorted(form.levels)]
LONGEST_HEADING = max(len(catalogue("practice", language)("daily.heading")) + 1 for language in Language)


@pytest.mark.parametrize("level", Level)
def test_every_kind_is_set_at_every_level(level):
    assert {form.kind for form in FORMS if level in form.levels} == set(Kind)


@pytest.mark.parametrize(("form", "level"), CASES)
@settings(derandomize=True, max_examples=2, deadline=None, phases=[Phase.generate])
@given(seed=st.integers(min_value=0))
def test_every_wording_read_by_the_parser_solves_to_the_marked_option_and_fits_a_poll(form, level, seed):
    for language in Language:
        seed = f"{seed} {language} {level}"
        exercise = generate(form, level, language, Random(seed))
        texts = wordings(form, form.draft(Setter(Random(seed), level)), language, Random(seed))
        assert len(texts) >= 2
        for text in {exercise.text, *texts}:
            result = answer(text)
            assert [found.value for found in result.answers[:1]] == [exercise.options[exercise.correct].value], text
            assert result.language is language, text
            assert LONGEST_HEADING + len(text) <= 300

        listed = "\n".join(f"({letter}) {label}" for letter, label in zip("abcd", exercise.labels, strict=True))
        (question,) = read(f"{exercise.text}\n{listed}").parts
        assert matching(question.choices, [exercise.options[exercise.correct].value]) == exercise.correct, listed
        assert len(set(exercise.labels)) == 4
        assert all(len(label) <= 100 and "≈" not in label for label in exercise.labels)

        solution = solved(exercise)
        hint = explanation(solution, language)
        assert hint.startswith(key_step(solution, language))
        assert len(hint) <= 200 and hint.count("\n") <= 2


@pytest.mark.parametrize(("form", "level"), CASES)
def test_figures_work_out_by_hand(form, level):
    for seed in range(25):
        draft = form.draft(Setter(Random(seed), level))
        is_money = draft.problem.asks[0].quantity not in ("rate", "time")
        assert draft.answer > 0 and draft.answer.denominator <= (1 if is_money else 400)
        assert not any("≈" in (shown := phrase(Language.EN)) or "/" in shown for phrase in draft.phrases.values())
        assert not any("." in shown for phrase in draft.phrases.values() if "₹" in (shown := phrase(Language.EN)))


def form_named(name):
    return next(form for form in FORMS if form.name == name)


def test_wrong_options_are_what_the_slips_give():
    exercise = generate(form_named("ci_interest"), Level.MEDIUM, Language.EN, Random(1))
    slipped = {wrong.slips: wrong.answer.value for wrong in wrong_answers(exercise.problem)}
    wrong = [option for at, option in enumerate(exercise.options) if at != exercise.correct]
    assert [abs(option.value - slipped[option.slips]) <= 0.5 for option in wrong] == [True] * 3


def test_questions_vary_and_the_answer_moves_about():
    exercises = [generate(form_named("si_interest"), Level.EASY, Language.EN, Random(seed)) for seed in range(100)]
    assert len({exercise.text for exercise in exercises}) > 90
    places = Counter(exercise.correct for exercise in exercises)
    assert all(places[place] >= 15 for place in range(4))
