"""Answers many waiting texts a stage at a time, which is faster: only one stage's code fits in a CPU's cache."""

from collections.abc import Iterable, Sequence
from itertools import takewhile
from time import monotonic
from typing import TypeVar

from bot.answer import Result, answer_message
from parsing.passages import paper_of
from parsing.reader import message_on

STAGE_SECONDS = 0.07
"""How long each stage may hold up the first reply."""

T = TypeVar("T")


def results_of(texts: Sequence[str]) -> dict[str, Result]:
    """For as many of the texts, from the first, as there is time for."""
    papers = [(text, paper_of(text)) for text in _in_time(texts)]
    messages = [(text, message_on(paper)) for text, paper in _in_time(papers)]
    return {text: answer_message(message, text) for text, message in _in_time(messages)}


def _in_time(items: Iterable[T]) -> Iterable[T]:
    end = monotonic() + STAGE_SECONDS
    return takewhile(lambda _: monotonic() < end, items)
