"""Answers many waiting texts a stage at a time, which is faster: only one stage's code fits in a CPU's cache."""

from collections.abc import Iterable, Sequence
from itertools import takewhile
from time import monotonic
from typing import TypeVar

from bot.answer import Result, answer_message
from parsing.passages import paper_of
from parsing.reader import message_on

STAGE_SECONDS = 0.05
"""For the first stage. The others take longer, and get twice this, so that work begun is seldom thrown away."""

T = TypeVar("T")


def results_of(texts: Sequence[str]) -> dict[str, Result]:
    """For as many of the texts, from the first, as there is time for."""
    papers = [(text, paper_of(text)) for text in _within(STAGE_SECONDS, texts)]
    messages = [(text, message_on(paper)) for text, paper in _within(2 * STAGE_SECONDS, papers)]
    return {text: answer_message(message, text) for text, message in _within(2 * STAGE_SECONDS, messages)}


def _within(seconds: float, items: Iterable[T]) -> Iterable[T]:
    end = monotonic() + seconds
    return takewhile(lambda _: monotonic() < end, items)
