"""Finds a student's own answer in a message and takes it out, so that it is never read as data.

"My answer is 1210" is always an attempt. "I got 1210" may be part of a story ("I lent 1000 and I got 1210"), so it
counts only where it stands apart from the question, or where the student asks for a check.
"""

import re
import string
import unicodedata
from dataclasses import dataclass

from calc.model import Quantity
from parsing.attempt import phrases
from parsing.attempt.figures import QUANTITY, RESULTS, Figure, figures_in
from parsing.attempt.regexes import has, regex, word

__all__ = ["Attempt", "Figure", "find_attempt"]

MAX_WORDS_OF_CHATTER = 5
# Unlike str.lower, this keeps every offset.
LOWER_CASE = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
PUNCTUATION = " \n,.;:!?।|-–()"


@dataclass(frozen=True, slots=True)
class Attempt:
    figures: tuple[Figure, ...]
    quote: str
    """The figures as they were typed."""
    rest: str
    """The question without them. Empty if the message held no question."""
    in_passing: bool = False
    """Nothing asks for a check, as in "I got 1200 too"."""


def find_attempt(text: str, *, invited: bool = False) -> Attempt | None:
    """`invited` is for /check, after which a figure on its own, or one that ends the message, is the attempt."""
    text = unicodedata.normalize("NFC", text).strip()
    lower = text.translate(LOWER_CASE)
    if not (invited or has(phrases.CUE, lower)):
        return None
    sure = _first(phrases.SURE, lower)
    wants_check = invited or bool(sure) or has(phrases.PLEA, lower) or has(phrases.BOOKS_ANSWER, lower)
    hit = sure or _likely(lower, wants_check) or (_first(phrases.OFFERED, lower) if invited else None)
    if hit is None:
        return None
    try:
        figures = figures_in(hit["claim"])
    except ZeroDivisionError:
        return None
    start = hit.end("kept") if "kept" in hit.groupdict() else hit.start()
    quote = text[slice(*hit.span("figures"))].rstrip(".")
    question = _with_scheme(_question(text[:start], text[hit.end() :]), hit["claim"])
    return Attempt(figures, quote, question, in_passing=not wants_check)


def _first(patterns: tuple[str, ...], text: str) -> re.Match[str] | None:
    return next(filter(None, (regex(pattern).search(text) for pattern in patterns)), None)


def _likely(text: str, wants_check: bool) -> re.Match[str] | None:
    hits = (hit for pattern in phrases.LIKELY for hit in regex(pattern).finditer(text))
    last = max(hits, key=re.Match.start, default=None)
    return last if last and (wants_check or _stands_apart(last)) else None


def _stands_apart(hit: re.Match[str]) -> bool:
    before, after = hit.string[: hit.start()], hit.string[hit.end() :]
    if not regex(phrases.CLAUSE_END).match(after) or has(phrases.STORY, before) or has(phrases.STORY_GOES_ON, after):
        return False
    return _is_chatter(before) or (_is_chatter(after) and not has(QUANTITY, after))


def _is_chatter(text: str) -> bool:
    return not has(r"\d", text) and len(text.split()) <= MAX_WORDS_OF_CHATTER


def _question(*sides: str) -> str:
    kept = (_without(phrases.PLEA, _without(phrases.BOOKS_ANSWER, side)).strip(PUNCTUATION) for side in sides)
    question = ". ".join(filter(None, kept))
    return "" if _is_chatter(question) else question


def _with_scheme(question: str, claim: str) -> str:
    """In "1000 at 10% for 2 years, I got CI 210", only the claim says which interest is meant."""
    named = regex(word(RESULTS[Quantity.INTEREST])).search(claim)
    if question and named and has(phrases.SCHEME, named[0]) and not has(phrases.SCHEME, question.lower()):
        return f"{question}. {named[0]}?"
    return question


def _without(pattern: str, text: str) -> str:
    for hit in reversed(list(regex(pattern).finditer(text.translate(LOWER_CASE)))):
        text = text[: hit.start()] + text[hit.end() :]
    return text
