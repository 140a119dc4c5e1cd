"""One line of working: a note that each language words for itself, and chains of equal terms."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum, auto

from quicktions import Fraction

from calc.steps.terms import Proportion, Term

TOLERANCE = Fraction(1, 10**15)


class Note(StrEnum):
    IN_YEARS = auto()
    YEARLY_RATE = auto()
    SPAN = auto()
    DAY_COUNT = auto()
    EACH_PERIOD = auto()
    LAST_PART = auto()
    AFTER = auto()
    ON_BALANCE = auto()
    START_OF_YEAR = auto()
    INTEREST_OF_YEAR = auto()
    FALL_OF_YEAR = auto()
    INTEREST_FOR = auto()
    INTEREST_AT = auto()
    INTEREST_LEFT = auto()
    INTEREST_ON_INTEREST = auto()
    INTEREST_ON = auto()
    SUM_THAT_EARNS = auto()
    PERCENT_IN_ALL = auto()
    GROWTH_IN = auto()
    IN_PROPORTION = auto()
    EQUAL_SHARES = auto()
    PAYMENTS = auto()
    PAYMENTS_EARN = auto()
    PAYMENTS_COME_TO = auto()
    PAYMENTS_WORTH = auto()
    ROUNDED_UP = auto()
    LET = auto()
    ANY_VALUE = auto()
    EQUATION = auto()
    CANCELLING = auto()
    ELIMINATING = auto()
    SUBTRACTING = auto()
    DIVIDING = auto()
    BY_TRIAL = auto()
    NARROWED = auto()
    FITS = auto()
    ON_HUNDRED = auto()
    ASKED = auto()
    SUCCESSIVE = auto()
    TIMES_SHORTCUT = auto()
    ALLIGATION = auto()


SHORTCUTS = frozenset({Note.SUCCESSIVE, Note.TIMES_SHORTCUT, Note.ALLIGATION})


class UntrueStepError(ArithmeticError):
    """A method does not fit the problem after all."""


@dataclass(frozen=True, slots=True)
class Chain:
    terms: tuple[Term, ...]
    concludes: bool
    """It ends on a result, which is written with its unit. Otherwise it is an equation that leads on."""


@dataclass(frozen=True, slots=True)
class Step:
    chains: tuple[Chain, ...]
    note: Note | None = None
    fields: Mapping[str, Term | date | int] = field(default_factory=dict)


def result(*terms: Term | None) -> Chain:
    return _checked(terms, concludes=True)


def equation(*terms: Term | None) -> Chain:
    return _checked(terms, concludes=False)


def _checked(given: tuple[Term | None, ...], *, concludes: bool) -> Chain:
    terms = tuple(term for term in given if term is not None)
    if not all(_agree(term, terms[-1]) for term in terms[:-1]):
        raise UntrueStepError
    return Chain(terms, concludes)


def _agree(first: Term, second: Term) -> bool:
    if isinstance(first, Proportion) and isinstance(second, Proportion):
        pairs = zip(first.parts, second.parts, strict=True)
        return all(_agree(a * second.parts[0], b * first.parts[0]) for a, b in pairs)
    if first.value == second.value:
        return True
    return not (first.exact and second.exact) and abs(first.value - second.value) < TOLERANCE * (1 + abs(first.value))
