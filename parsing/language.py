"""Which language a message is in."""

import re

from parsing.lexicon import HINGLISH
from parsing.reading import Language
from parsing.text import DEVANAGARI

WORDS = re.compile(f"[a-z]+|[{DEVANAGARI}]+")
CURRENCY_MARKS = frozenset({"रु", "रू"})
WORDS_PER_MARKER = 7
LONGEST_CHANCE_MARKER = 3  # one as short as "par" or "sal" may turn up in English


def detect(text: str) -> Language:
    words = WORDS.findall(text.lower())
    devanagari = sum(not word.isascii() and word not in CURRENCY_MARKS for word in words)
    markers = [word for word in words if word in HINGLISH.markers]
    if devanagari > len(markers) and devanagari * WORDS_PER_MARKER >= len(words):
        return Language.HI
    telling = len(set(markers)) > 1 or any(len(word) > LONGEST_CHANCE_MARKER for word in markers)
    if telling and len(markers) * WORDS_PER_MARKER >= len(words):
        return Language.HINGLISH
    return Language.EN
