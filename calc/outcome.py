"""What solving a problem can come to."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum, auto

from quicktions import Fraction

from calc.evaluate import Value, evaluate
from calc.model import Ask, Expr, Problem, Unknown


@dataclass(frozen=True, slots=True)
class Answer:
    ask: Ask
    value: Fraction
    exact: bool


@dataclass(frozen=True, slots=True)
class Solution:
    problem: Problem
    answers: tuple[Answer, ...]
    values: Mapping[Unknown, Value]
    pinned: frozenset[Unknown]
    """Unknowns that cancel out and were given a handy value, such as a principal of 100."""

    def value_of(self, expr: Expr) -> Value:
        return evaluate(expr, self.values)


@dataclass(frozen=True, slots=True)
class Missing:
    """The answer depends on these unknowns, and nothing fixes them."""

    problem: Problem
    unknowns: tuple[Unknown, ...]


@dataclass(frozen=True, slots=True)
class Rivals:
    """More than one answer fits."""

    solutions: tuple[Solution, ...]


class Cause(StrEnum):
    CONTRADICTION = auto()
    NO_SOLUTION = auto()
    """Only a negative or endless value would fit, as when the amount is below the principal."""
    ZERO_RATE = auto()
    LOSES_ALL = auto()
    """Depreciation of more than 100% a period."""
    MONEY_LIMIT = auto()
    TIME_LIMIT = auto()
    TOO_HARD = auto()


@dataclass(frozen=True, slots=True)
class Impossible:
    problem: Problem
    cause: Cause


Outcome = Solution | Missing | Rivals | Impossible
