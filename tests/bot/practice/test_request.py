import pytest

from bot.practice.forms import Kind
from bot.practice.request import Request, read_request, words_for
from bot.wording.catalogue import catalogue
from parsing.reading import Language


@pytest.mark.parametrize(
    "text", ["ci hard 10", "10 HARD CI", "compound interest, tough, 10 questions", "चक्रवृद्धि कठिन १०"]
)
def test_words_come_in_any_order_and_script(text):
    assert read_request(text) == Request(scheme="compound", level="hard", count=10)


def test_seconds_are_told_from_the_count():
    assert read_request("5 30 sec") == read_request("30s 5") == Request(count=5, seconds=30)


@pytest.mark.parametrize("kind", Kind)
def test_every_kind_has_a_name_and_can_be_asked_for_alone(kind):
    assert {form.kind for form, _ in read_request(words_for(kind)).candidates()} == {kind}
    assert words_for(kind).split()[-1] in catalogue("practice", Language.EN)("quiz.bad_word", word="")
    assert f"kind.{kind}" in catalogue("practice", Language.EN)
