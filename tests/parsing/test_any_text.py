"""No text makes the parser raise."""

from hypothesis import given, settings
from hypothesis import strategies as st

from parsing.reader import read
from tests.support.questions import LABELLED

QUESTIONS = st.sampled_from(sorted(LABELLED))
WORDS = st.sampled_from(sorted({word for text in LABELLED for word in text.split()}))
SEEDED = settings(derandomize=True, deadline=None, max_examples=300, database=None)


@SEEDED
@given(st.text(max_size=200))
def test_any_characters(text):
    assert read(text).parts


@SEEDED
@given(st.lists(WORDS, max_size=40))
def test_any_run_of_known_words(words):
    assert read(" ".join(words)).parts


@SEEDED
@given(QUESTIONS, QUESTIONS, st.integers(0, 40), st.integers(0, 40))
def test_two_questions_spliced(first, second, cut, resume):
    assert read(" ".join(first.split()[:cut] + second.split()[resume:])).parts
