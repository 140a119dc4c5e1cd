"""What reading a message can come to."""

from dataclasses import dataclass
from enum import StrEnum, auto

from quicktions import Fraction

from calc.model import Problem


class Language(StrEnum):
    EN = "en"
    HI = "hi"
    HINGLISH = "hinglish"


@dataclass(frozen=True, slots=True)
class Choice:
    """One option of a multiple-choice question."""

    label: str
    text: str
    values: tuple[Fraction, ...]
    """Times are in years, and a ratio is one value."""


@dataclass(frozen=True, slots=True)
class Question:
    readings: tuple[Problem, ...]
    """Usually one. `calc.solver.settle` drops those that cannot hold."""
    choices: tuple[Choice, ...] = ()


class Reason(StrEnum):
    UNPLACED = auto()
    """A number, or a word that changes the maths, that no rule used."""
    NO_FIGURES = auto()
    NO_QUESTION = auto()
    """The figures were read, but not what is asked of them."""
    NO_SCHEME = auto()
    """Instalments with no word on simple or compound interest."""
    RANGE = auto()
    ZERO_DENOMINATOR = auto()
    NEGATIVE = auto()
    BAD_DATE = auto()
    MIXED_CURRENCIES = auto()
    TWO_VALUES = auto()
    """One quantity was given two values."""
    TOO_LONG = auto()
    TOO_MANY_QUESTIONS = auto()


@dataclass(frozen=True, slots=True)
class Unclear:
    """About interest, but not read with certainty."""

    reason: Reason
    quotes: tuple[str, ...] = ()
    """The asker's own words at fault."""


@dataclass(frozen=True, slots=True)
class OffTopic:
    pass


Reading = Question | Unclear | OffTopic


@dataclass(frozen=True, slots=True)
class Message:
    language: Language
    parts: tuple[Reading, ...]
    """One, or one for each numbered question."""
