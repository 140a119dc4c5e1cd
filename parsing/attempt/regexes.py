"""Pieces for building the patterns. Every repeat is bounded, so a search takes time in step with the text."""

import re
from functools import cache

LETTER = r"[a-z\u0900-\u0963]"
GAP = " {0,3}"


def word(spellings: str) -> str:
    """Any of these as a whole word. `re`'s own word boundary splits Devanagari at its vowel signs."""
    spaced = re.sub(r" (\?)?", lambda space: GAP if space[1] else " {1,3}", spellings)
    return f"(?<!{LETTER})(?:{spaced})(?!{LETTER})"


def maybe(spellings: str) -> str:
    return f"(?:{word(spellings)}{GAP})?"


def either(*patterns: str) -> str:
    return "|".join(patterns)


@cache
def regex(pattern: str) -> re.Pattern[str]:
    """Compiled on first use, since most messages hold no attempt and start-up need not wait."""
    return re.compile(pattern)


def has(pattern: str, text: str) -> bool:
    return bool(regex(pattern).search(text))
