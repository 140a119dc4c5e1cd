import re

import pytest
from quicktions import Fraction

from bot.lessons import formula_sheet, lesson
from parsing.reading import Language
from parsing.topics import Topic

SUM = re.compile(r"(\d[\d,. ×÷+−/()²³]*[×÷+−][\d,. ×÷+−/()²³]*) = ₹?(\d[\d,.]*\d[²³]?|\d)")
SIGNS = str.maketrans({"×": "*", "÷": "/", "−": "-", "²": "**2", "³": "**3", ",": ""})


def worked_out(shown):
    return eval(re.sub(r"[\d.]+", r"F('\g<0>')", shown.translate(SIGNS)), {"F": Fraction})


@pytest.mark.parametrize("language", Language)
def test_every_sum_in_the_lessons_is_true_as_shown(language):
    sums = [found for topic in Topic for found in SUM.findall(lesson(topic, language).plain())]
    assert len(sums) >= 20
    assert [(left, right) for left, right in sums if worked_out(left) != worked_out(right)] == []


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize("topic", Topic)
def test_a_lesson_is_short_has_an_example_and_keeps_to_its_script(topic, language):
    text = lesson(topic, language).plain()
    assert len(text) < 750
    assert "20,000" in text
    assert bool(re.search("[क-ह]", text)) == (language is Language.HI)


def test_the_example_has_the_right_values():
    text = lesson(Topic.SI_VS_CI, Language.EN).plain()
    assert "CI = 2,000 + 2,200 + 2,420 = ₹6,620\nCI − SI = ₹620" in text


@pytest.mark.parametrize("language", Language)
def test_the_formula_sheet_fits_a_phone_screen(language):
    lines = formula_sheet(language).plain().splitlines()
    assert len(lines) <= 20
    assert max(map(len, lines)) <= 42
