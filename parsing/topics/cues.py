"""A text as sentences of cues, forgiving spelling."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from parsing.topics.lexicon import WORDS, Cue

WORD = re.compile(r"[a-z]+|[\u0900-\u0963]+|\d+(?:[.,]\d+)*\s*%?|=(?= ?(?:_|$))")
SENTENCE_END = re.compile(r"[;?।\n]|(?<=\w\w)\.(?!\d)")
LOOK_ALIKES = str.maketrans("ीूबँशषणॉwz", "िुवंससनाvj", "़\u200b\u200c\u200d\ufeff")
LARGEST_COUNT = 12
NUMBERS_OF_FORMULAS = {1, 100, 360, 365}


def _folded(word: str) -> str:
    word = word.translate(LOOK_ALIKES)
    return word if len(word) < 4 else re.sub(r"(.)\1", r"\1", word.replace("ee", "i").replace("oo", "u"))


PHRASES = {
    tuple(map(_folded, unicodedata.normalize("NFC", entry).split("_"))): cue
    for cue, entries in WORDS.items()
    for entry in entries.split()
}
LONGEST_PHRASE = max(map(len, PHRASES))
KNOWN_WORDS = {word for phrase in PHRASES for word in phrase}
# A near miss of a word that silences the bot, or of a small word, is more likely another word altogether.
OPEN_TO_TYPOS = sorted(
    {word for phrase, cue in PHRASES.items() if cue not in (Cue.ELSEWHERE, Cue.PLAIN, Cue.FIGURE) for word in phrase}
)


@lru_cache(maxsize=4096)
def _spelt(word: str) -> str:
    word = _folded(word)
    if word in KNOWN_WORDS or len(word) < 5:
        return word
    nearest = process.extractOne(word, OPEN_TO_TYPOS, scorer=OSA.distance, score_cutoff=1 if len(word) < 8 else 2)
    return nearest[0] if nearest and nearest[0][0] == word[0] and len(nearest[0]) > 4 else word


def _number_cue(number: str, following: list[str]) -> Cue:
    """Small counts ("for 1 month") and the numbers of formulas come up in concept questions; others are data."""
    if not number.isdecimal():
        return Cue.FIGURE
    if int(number) in NUMBERS_OF_FORMULAS:
        return Cue.PLAIN
    is_a_span = PHRASES.get(tuple(following)) is Cue.SHORT_UNIT
    return Cue.COUNT if is_a_span or int(number) <= LARGEST_COUNT else Cue.FIGURE


def _cues(words: list[str]) -> Iterator[Cue | None]:
    at = 0
    while at < len(words):
        spans = (tuple(words[at : at + size]) for size in range(LONGEST_PHRASE, 0, -1))
        phrase = next((span for span in spans if span in PHRASES), (words[at],))
        yield _number_cue(words[at], words[at + 1 : at + 2]) if words[at][0].isdigit() else PHRASES.get(phrase)
        at += len(phrase)


def sentences_of(text: str) -> list[list[Cue | None]]:
    """None stands for a word that the lexicon lacks."""
    plain = unicodedata.normalize("NFC", text.casefold()).translate(LOOK_ALIKES)
    return [
        list(_cues([word.strip() if word[0].isdigit() else _spelt(word) for word in WORD.findall(sentence)]))
        for sentence in SENTENCE_END.split(plain)
    ]
