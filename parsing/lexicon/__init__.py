"""Looks words up in the lexicons beside this file, folding spellings and allowing typos."""

import re
import tomllib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from importlib.resources import files

from quicktions import Fraction
from rapidfuzz import process
from rapidfuzz.distance import OSA

from parsing.tokens import Kind

SHORTEST_TYPO = 5
SHORTEST_DOUBLE_TYPO = 9
DEVANAGARI_FOLDS = str.maketrans("ीूईऊवशषणँॠॉ", "िुइउबससनंऋा", "्ः")
LATIN_FOLDS = (("aa", "a"), ("ee", "i"), ("oo", "u"), ("w", "v"), ("z", "j"), ("ph", "f"), ("q", "k"), ("chh", "ch"))
AFTER_ANY_STEM = ("ता", "ती", "ते", "ना", "नी", "ने", "कर")
AFTER_A_CONSONANT = ("ा", "ी", "े", "ीं", "ें", "ेगा", "ेगी", "ेंगे")
AFTER_A_VOWEL = ("या", "ई", "ए", "ईं", "एं", "एगा", "एगी", "एंगे")
LATIN_ENDINGS = ("ta", "ti", "te", "na", "ni", "ne", "kar", "u", "ega", "egi", "enge", "unga")
LATIN_AFTER_A_VOWEL = ("ya", "yi", "ye", "yega", "yegi", "yenge")


def fold_devanagari(word: str) -> str:
    word = re.sub("[नमण]्(?=[कखगघचछजझटठडढतथदधपफबभ])", "ं", word.replace("ये", "ए").replace("यी", "ई"))
    return word.translate(DEVANAGARI_FOLDS)


def fold_hinglish(word: str) -> str:
    for spelling, folded in LATIN_FOLDS:
        word = word.replace(spelling, folded)
    return re.sub(r"(.)\1", r"\1", word)


def _stems(word: str) -> list[str]:
    """What an English word may be a form of: "rising" of "rise", "dropping" of "drop"."""
    stem = re.sub("(ing|ed|es|s)$", "", word)
    return [stem, f"{stem}e", f"{stem}s", stem[:-1]] if stem != word else []


def _conjugated(stem: str) -> list[str]:
    """The regular forms of a Hindi verb."""
    if stem.isascii():
        return [stem + ending for ending in (*LATIN_ENDINGS, *(LATIN_AFTER_A_VOWEL if stem.endswith("a") else "aie"))]
    endings = AFTER_A_VOWEL if stem.endswith("ा") else AFTER_A_CONSONANT
    return [stem + ending for ending in (*AFTER_ANY_STEM, *endings)]


@dataclass(frozen=True, slots=True)
class Entry:
    kind: Kind
    value: str
    hindi: bool

    @property
    def number(self) -> Fraction:
        return _number(self.value)


@cache
def _number(written: str) -> Fraction:
    return Fraction(written) if written[-1:].isdigit() else Fraction(0)


@dataclass(slots=True)
class Node:
    entry: Entry | None = None
    following: dict[str, "Node"] = field(default_factory=dict)


class Lexicon:
    def __init__(self, name: str, fold: Callable[[str], str], hindi: bool) -> None:
        data = tomllib.loads(files(__name__).joinpath(f"{name}.toml").read_text("utf-8"))
        self.fold = fold
        self.root = Node()
        self.spellings: set[str] = set()
        self.typo_prone = [fold(word) for word in data["typo_prone"].split()]
        self.openings = {fold(opening): fold(word) for opening, word in data.get("openings", {}).items()}
        self.markers = frozenset(data.get("markers", "").split())
        self.also_english = frozenset(map(fold, data.get("also_english", "").split()))
        for number, spellings in enumerate(data["numbers"].split(), 1):
            self._add(spellings.split("/"), Entry(Kind.NUMBER_WORD, str(number), hindi))
        for key, phrases in data["words"].items():
            kind, _, value = key.partition(" ")
            self._add(phrases.split(","), Entry(Kind[kind], value, hindi))
        for key, stems in data.get("verbs", {}).items():
            kind, _, value = key.partition(" ")
            forms = [form for stem in stems.split(",") for form in _conjugated(stem.strip())]
            self._add(forms, Entry(Kind[kind], value, hindi), unless_listed=True)
        kinds = {Kind[name] for name in data.get("inflected", "").split()}
        self.inflected = {word for word, node in self.root.following.items() if node.entry and node.entry.kind in kinds}
        self._add_forms_that_begin_phrases()
        self.key = lru_cache(maxsize=8192)(self._key)

    def _add(self, phrases: list[str], entry: Entry, unless_listed: bool = False) -> None:
        for phrase in phrases:
            node = self.root
            for word in map(self.fold, phrase.replace("\u093c", "").split()):
                self.spellings.add(word)
                node = node.following.setdefault(word, Node())
            if node.entry not in (None, entry) and not unless_listed:
                raise ValueError(f"{phrase.strip()!r} is listed with two meanings")
            node.entry = node.entry or entry

    def _add_forms_that_begin_phrases(self) -> None:
        """The word "falling" begins the phrase "falling due", and is still a form of "fall"."""
        for word, node in self.root.following.items():
            if node.entry is None and len(word) >= SHORTEST_TYPO and (stem := self._listed_stem(word)):
                node.entry = self.root.following[stem].entry

    def _listed_stem(self, word: str) -> str | None:
        return next((stem for stem in _stems(word) if stem in self.inflected), None)

    def _key(self, word: str) -> str:
        folded = self.fold(word)
        if folded in self.spellings or len(folded) < SHORTEST_TYPO or folded[0].isdigit():
            return folded
        if stem := self._listed_stem(folded):
            return stem
        known_by_its_opening = (word for opening, word in self.openings.items() if folded.startswith(opening))
        return next(known_by_its_opening, None) or self._corrected(folded)

    def _corrected(self, folded: str) -> str:
        # Scanners read m as rn, and a capital I as l.
        folded = re.sub("^l(?=n[tvs])", "i", folded)
        if folded.replace("rn", "m") in self.spellings:
            return folded.replace("rn", "m")
        slips = 2 if len(folded) >= SHORTEST_DOUBLE_TYPO else 1
        near = process.extractOne(folded, self.typo_prone, scorer=OSA.distance, score_cutoff=slips)
        return near[0] if near and near[0][0] == folded[0] else folded

    def longest(self, words: Sequence[str], start: int) -> tuple[Entry, int] | None:
        """The longest phrase from `start`, and where it ends. Dots and hyphens inside a phrase are passed over."""
        node, found = self.root, None
        for index in range(start, len(words)):
            if index > start and words[index] in ".-":
                continue
            following = node.following.get(self.key(words[index]))
            if following is None:
                break
            node = following
            if node.entry:
                found = node.entry, index + 1
        return found


ENGLISH = Lexicon("en", str, hindi=False)
HINDI = Lexicon("hi", fold_devanagari, hindi=True)
HINGLISH = Lexicon("hinglish", fold_hinglish, hindi=True)
