"""Text that remembers where each character came from, so that a reply can quote the asker."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

DEVANAGARI = "\u0900-\u0963\u0971-\u097f"
# re's \b and \w split Devanagari words at vowel signs.
LETTER = f"[a-z{DEVANAGARI}]"


Replacement = str | Callable[[re.Match[str]], str]


class Substitutions:
    """Named patterns with their replacements. They are tried only on a text that holds the mark, as few do."""

    def __init__(self, mark: str, steps: dict[str, tuple[str, Replacement]]) -> None:
        self.mark = re.compile(mark)
        self.steps = steps

    @cached_property
    def compiled(self) -> list[tuple[re.Pattern[str], Replacement]]:
        return [(re.compile(pattern), replacement) for pattern, replacement in self.steps.values()]


@dataclass(frozen=True, slots=True)
class Text:
    chars: str
    origins: Sequence[int]
    source: str

    @classmethod
    def of(cls, source: str) -> Text:
        return cls(source, range(len(source)), source)

    def rewritten(self, groups: Iterable[Substitutions]) -> Text:
        text = self
        for group in groups:
            if group.mark.search(text.chars):
                for pattern, replacement in group.compiled:
                    text = text.sub(pattern, replacement)
        return text

    def sub(self, pattern: re.Pattern[str], replacement: Replacement) -> Text:
        if not (first := pattern.search(self.chars)):
            return self
        pieces: list[str] = []
        origins: list[int] = []
        done = 0
        for hit in pattern.finditer(self.chars, first.start()):
            new = replacement(hit) if callable(replacement) else hit.expand(replacement)
            start, end = hit.span()
            pieces += [self.chars[done:start], new]
            origins += self.origins[done:start]
            origins += self._spread(start, end, len(new))
            done = end
        return Text("".join(pieces) + self.chars[done:], [*origins, *self.origins[done:]], self.source)

    def _spread(self, start: int, end: int, length: int) -> list[int]:
        """Origins for what replaces a span. It ends where the span did, so that a quote takes in all of it."""
        last = end - 1
        return [self.origins[last if i == length - 1 else min(start + i, last)] for i in range(length)]

    def cut(self, start: int, end: int | None = None) -> Text:
        return Text(self.chars[start:end], self.origins[start:end], self.source)

    def joined(self, other: Text) -> Text:
        return Text(f"{self.chars} {other.chars}", [*self.origins, other.origins[0], *other.origins], self.source)

    def quote(self, start: int, end: int) -> str:
        return " ".join(self.source[self.origins[start] : self.origins[end - 1] + 1].split())
