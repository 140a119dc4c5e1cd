"""Wording by key, from the Babel catalogues in bot/locales.

The .po files are read as they are, each on first use, so that there is nothing to compile.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from babel.messages.pofile import read_po
from quicktions import Fraction

from bot.wording.document import Bold, Line
from parsing.reading import Language

LOCALES = {Language.EN: "en", Language.HI: "hi", Language.HINGLISH: "hi_Latn"}
BOLD_MARK = "**"


@dataclass(frozen=True, slots=True)
class Catalogue:
    forms: Mapping[str, tuple[str, ...]]
    """For each key its text, or its singular and its plural."""

    def __call__(self, key: str, /, **fields: object) -> str:
        return self.forms[key][0].format_map(fields)

    def __contains__(self, key: str) -> bool:
        return key in self.forms

    def plural(self, key: str, count: Fraction | int, /, **fields: object) -> str:
        return self.forms[key][0 if 0 < count <= 1 else -1].format_map(fields)

    def line(self, key: str, /, **fields: object) -> Line:
        """With the catalogue's **bold** parts in bold. Marks inside the fields stay text."""
        parts = (part.format_map(fields) for part in self.forms[key][0].split(BOLD_MARK))
        return tuple(Bold(part) if index % 2 else part for index, part in enumerate(parts) if part)


@cache
def catalogue(domain: str, language: Language) -> Catalogue:
    with (files("bot") / "locales" / LOCALES[language] / "LC_MESSAGES" / f"{domain}.po").open("rb") as file:
        messages = read_po(file, abort_invalid=True)
    return Catalogue({_forms(message.id)[0]: _forms(message.string or "") for message in messages if message.id})


def _forms(text: str | tuple[str, ...] | list[str]) -> tuple[str, ...]:
    return (text,) if isinstance(text, str) else tuple(text)
