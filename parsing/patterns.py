"""Regular expressions over tokens. Each token is one character, so `re` does the matching.

In a pattern, a name in capitals is a kind or one of GROUPS, `<name: …>` captures, `~` is any token of the same
sentence, and spaces mean nothing. The rest is `re`'s own syntax.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from itertools import repeat
from operator import or_

from parsing.tokens import Kind, Token

FIRST_CODE = 0x100
LOOK_BACK = 12
NEEDS_TESTED = 4
CODES = {kind: chr(FIRST_CODE + kind.value) for kind in Kind}
GROUPS = {
    "FREQUENCY": "EVERY OFTEN",
    "FIGURE": "NUMBER MONEY PERCENT DURATION DATE TIMES SHARE RATIO NTH_YEAR AGE",
    "CAPITAL": "PRINCIPAL LOAN SUM",
    "HEAD": "INTEREST EXCESS PRINCIPAL LOAN SUM AMOUNT RATE TIME VALUE POPULATION INSTALMENT DIFFERENCE GAIN DISCOUNT",
    "CUE": "FIND WHAT HOW_MUCH HOW_LONG",
    "LINK": "IS EQUALS COLON MINUS",
    "PLACE": "LEND BORROW",
    "FULL_STOP": "STOP QUERY",
    "JOINT": "STOP QUERY IF THEN WHILE",
}
OPTIONAL = r"(?P<optional>[?*]\??|\{0,\d+\})?"
INNERMOST_GROUP = re.compile(rf"\((?P<opening>\?<?[=!])?(?P<inner>[^()]*)\){OPTIONAL}")
ITEM = re.compile(rf"(?P<names>\[[^]]+\]|[A-Z][A-Z_0-9]+){OPTIONAL}")


@cache
def kinds(names: str) -> frozenset[Kind]:
    return frozenset(Kind[member] for name in names.split() for member in GROUPS.get(name, name).split())


def _codes(names: str) -> str:
    return "".join(sorted(CODES[kind] for kind in kinds(names)))


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    pattern = pattern.replace("~", "[^FULL_STOP]")
    pattern = re.sub(r"\[(\^?)([A-Z_0-9 ]+)\]", lambda hit: f"[{hit[1]}{_codes(hit[2])}]", pattern)
    pattern = re.sub(r"[A-Z][A-Z_0-9]+", lambda hit: f"[{_codes(hit[0])}]", pattern)
    pattern = re.sub(r"<([a-z_]+):([^<>]*)>", r"(?P<\1>\2)", pattern)
    return re.compile(pattern.replace(" ", ""))


def needs_of(pattern: str) -> list[frozenset[str]]:
    """Sets of codes, of each of which any match holds one. A look at these spares most searches."""
    pattern = re.sub(r"<[a-z_]+:([^<>]*)>", r"(\1)", pattern)
    while group := INNERMOST_GROUP.search(pattern):
        is_needed = group["opening"] in (None, "?=", "?<=") and not group["optional"]
        items = " ".join(f"[{names}]" for names in _needed_names(group["inner"])) if is_needed else ""
        pattern = f"{pattern[: group.start()]} {items} {pattern[group.end() :]}"
    return [frozenset(_codes(names)) for names in _needed_names(pattern)]


def _needed_names(pattern: str) -> list[str]:
    """For a pattern with no groups, the narrowest first. Of alternatives, the narrowest need of one or another."""
    if "|" in pattern:
        branches = [_needed_names(branch) for branch in pattern.split("|")]
        return [" ".join(needs[0] for needs in branches)] if all(branches) else []
    items = (item["names"].strip("[]") for item in ITEM.finditer(pattern) if not item["optional"])
    return sorted((names for names in items if not names.startswith("^")), key=lambda names: len(kinds(names)))


class Sieve:
    """Tells at once which of many patterns have all that they need in a text.

    Each pattern has one bit in each of NEEDS_TESTED rows of one large integer, set where that need of its is met.
    """

    def __init__(self, patterns: Sequence[str]) -> None:
        self._width = len(patterns)
        self._always = 0
        self._met_by = dict.fromkeys(CODES.values(), 0)
        for place, pattern in enumerate(patterns):
            needs = list(dict.fromkeys(needs_of(pattern)))
            for row in range(NEEDS_TESTED):
                bit = 1 << (row * self._width + place)
                if row >= len(needs):
                    self._always |= bit
                    continue
                for code in needs[row]:
                    self._met_by[code] |= bit

    def passed(self, code: str) -> int:
        """A bit for each pattern that may match, the lowest for the first."""
        met = reduce(or_, map(self._met_by.__getitem__, set(code)), self._always)
        passed = (1 << self._width) - 1
        for row in range(NEEDS_TESTED):
            passed &= met >> (row * self._width)
        return passed


@cache
def _at_the_end(pattern: str) -> re.Pattern[str]:
    return compiled(f"(?:{pattern})$")


def ending_at(pattern: str, code: str, end: int) -> re.Match[str] | None:
    return _at_the_end(pattern).search(code, end - LOOK_BACK, end)


def encoded(tokens: Iterable[Token]) -> str:
    return "".join([CODES[token.kind] for token in tokens])


@dataclass(slots=True)
class Hit:
    match: re.Match[str]
    tokens: list[Token]

    @property
    def span(self) -> range:
        return range(*self.match.span())

    @property
    def matched(self) -> list[Token]:
        return self.tokens[self.match.start() : self.match.end()]

    @property
    def first(self) -> Token:
        return self.tokens[self.match.start()]

    def elsewhere(self, names: str) -> bool:
        """A token of these kinds stands outside the match."""
        search, code = compiled(f"[{names}]").search, self.match.string
        return bool(search(code, 0, self.match.start()) or search(code, self.match.end()))

    @property
    def next(self) -> Token:
        """The token after the match, or its last where there is none."""
        return self.tokens[min(self.match.end(), len(self.tokens) - 1)]

    @property
    def previous(self) -> Token:
        """The token before the match, or its first where there is none."""
        return self.tokens[max(self.match.start() - 1, 0)]

    @property
    def is_unbroken(self) -> bool:
        """No unlisted word stood inside the match."""
        return not any(token.words for token in self.matched[1:])

    def followed_by(self, pattern: str) -> bool:
        return compiled(pattern).match(self.match.string, self.match.end()) is not None

    def preceded_by(self, pattern: str) -> bool:
        return ending_at(pattern, self.match.string, self.match.start()) is not None

    def has(self, name: str) -> bool:
        return bool(self.match.groupdict().get(name))

    def at(self, name: str) -> int:
        return self.match.start(name)

    def __getitem__(self, name: str) -> Token:
        return self.tokens[self.at(name)]

    def in_text(self, pattern: str) -> Iterator["Hit"]:
        return hits(pattern, self.tokens, self.match.string)

    def count_in_text(self, kind: Kind) -> int:
        return self.match.string.count(CODES[kind])

    def all(self, names: str) -> list[Token]:
        return [token for token in self.matched if token.kind in kinds(names)]


def hits(pattern: str, tokens: list[Token], code: str) -> Iterator[Hit]:
    return map(Hit, compiled(pattern).finditer(code), repeat(tokens))
