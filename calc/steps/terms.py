"""Maths as it is written down. Unlike the model's expressions, terms keep the form that the reader sees."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property, reduce
from math import gcd, lcm

from quicktions import Fraction

from calc.evaluate import DECIMALS, OPERATORS, Evaluator, Value, snapped
from calc.model import YEARLY, Unknown

# Far more than is ever shown. Longer fractions would only make daily compounding slow to write out.
MAX_EXACT_BITS = 1500
ARITHMETIC = {**OPERATORS, "÷": OPERATORS["/"], "·": OPERATORS["*"]}


class Unit(Enum):
    NUMBER = auto()
    MONEY = auto()
    PERCENT = auto()
    RATE = auto()
    TIME = auto()


class Term:
    @property
    def value(self) -> Fraction:
        raise NotImplementedError

    @property
    def exact(self) -> bool:
        raise NotImplementedError

    def __add__(self, other: Part) -> Term:
        return Operation("+", self, as_term(other))

    def __sub__(self, other: Part) -> Term:
        return Operation("-", self, as_term(other))

    def __mul__(self, other: Part) -> Term:
        return Operation("*", self, as_term(other))

    def __truediv__(self, other: Part) -> Term:
        return Operation("÷", self, as_term(other))

    def __pow__(self, other: Part) -> Term:
        exponent = as_term(other)
        return self if is_one(exponent) else Operation("^", self, exponent)

    def over(self, other: Part) -> Term:
        """A division written tight, as in R/100."""
        return Operation("/", self, as_term(other))


Part = Term | Fraction | int


@dataclass(frozen=True)
class Figure(Term):
    number: Fraction
    unit: Unit = Unit.NUMBER
    is_exact: bool = True
    per_year: Fraction = YEARLY
    """The period that a rate is for, or that a time is counted in: 12 for months."""
    denominator: int = 1
    """Write it as a fraction over this, as in 8/12."""

    @property
    def value(self) -> Fraction:
        return self.number

    @property
    def exact(self) -> bool:
        return self.is_exact


@dataclass(frozen=True)
class Symbol(Term):
    """A word of a formula, which each language names in its own way, or the letter of an unknown."""

    name: str
    meaning: Term
    index: int = 0
    unknown: Unknown | None = None

    @property
    def value(self) -> Fraction:
        return self.meaning.value

    @property
    def exact(self) -> bool:
        return self.meaning.exact


@dataclass(frozen=True)
class Operation(Term):
    sign: str
    """One of + - * ÷ / ^, or · as in 2P, or "log" with the base on the left. A ~ is only ever shown."""
    left: Term
    right: Term

    @cached_property
    def _worked(self) -> Value:
        number, exact = operate(self.sign, self.left.value, self.right.value)
        if number.denominator.bit_length() > MAX_EXACT_BITS:
            return Value(Fraction(DECIMALS.divide(number.numerator, number.denominator)), exact=False)
        return Value(number, exact and self.left.exact and self.right.exact)

    @property
    def value(self) -> Fraction:
        return self._worked.number

    @property
    def exact(self) -> bool:
        return self._worked.exact


@dataclass(frozen=True)
class Proportion(Term):
    """a : b, or a : b : c. Its value is that of the first two parts."""

    parts: tuple[Term, ...]

    @property
    def value(self) -> Fraction:
        return self.parts[0].value / self.parts[1].value

    @property
    def exact(self) -> bool:
        return all(part.exact for part in self.parts)


ONE = Figure(Fraction(1))
HUNDRED = Figure(Fraction(100))
E = Symbol("e", Figure(Fraction(DECIMALS.exp(1)), is_exact=False))


def as_term(part: Part) -> Term:
    return part if isinstance(part, Term) else Figure(Fraction(part))


def is_one(term: Term) -> bool:
    return isinstance(term, Figure) and term.number == 1


def operate(sign: str, left: Fraction, right: Fraction) -> Value:
    if sign == "^":
        evaluator = Evaluator({})
        return Value(evaluator.power(left, right), evaluator.exact)
    if sign == "log":
        base, power = (DECIMALS.ln(DECIMALS.divide(n.numerator, n.denominator)) for n in (left, right))
        return Value(Fraction(DECIMALS.divide(power, base)), exact=False)
    return Value(ARITHMETIC[sign](left, right))


def worked_out(term: Term, unit: Unit = Unit.NUMBER, per_year: Fraction = YEARLY) -> Figure:
    number, exact = (term.value, True) if term.exact else snapped(term.value)
    return Figure(number, unit, exact, per_year)


def rewritten(term: Term, replace: Callable[[Term], Term]) -> Term:
    """With each figure and symbol replaced."""
    if isinstance(term, Operation):
        left, right = rewritten(term.left, replace), rewritten(term.right, replace)
        would_run_together = term.sign == "·" and right != term.right and isinstance(next(leaves_of(right)), Figure)
        return Operation("*" if would_run_together else term.sign, left, right)
    if isinstance(term, Proportion):
        return Proportion(tuple(rewritten(part, replace) for part in term.parts))
    return replace(term)


def filled(formula: Term) -> Term:
    """The formula with the figures put in."""
    return rewritten(formula, lambda leaf: leaf.meaning if isinstance(leaf, Symbol) and leaf is not E else leaf)


def has_letters(term: Term) -> bool:
    if isinstance(term, Operation):
        return has_letters(term.left) or has_letters(term.right)
    return isinstance(term, Symbol) and term.unknown is not None


def leaves_of(term: Term) -> Iterator[Term]:
    if isinstance(term, Operation | Proportion):
        for part in term.parts if isinstance(term, Proportion) else (term.left, term.right):
            yield from leaves_of(part)
    else:
        yield term


def total(terms: Iterable[Term]) -> Term:
    return reduce(Term.__add__, terms)


def product(*terms: Term) -> Term:
    """Leaves out factors of 1, and needs no brackets around a product on the right."""
    factors = [factor for term in terms for factor in _factors(term) if not is_one(factor)]
    return reduce(Term.__mul__, factors) if factors else ONE


def times(coefficient: Term, letters: Term) -> Term:
    return letters if is_one(coefficient) else Operation("·", coefficient, letters)


def root(term: Term, index: Fraction | int) -> Term:
    exponent = 1 / Fraction(index)
    return term ** Figure(exponent, denominator=exponent.denominator)


def scaled(term: Term, factor: Fraction) -> Term:
    """Times 2, or divided by 2 rather than times ½."""
    if factor == 1:
        return term
    return term / factor.denominator if factor.numerator == 1 else term * factor


def lowest_terms(numbers: Iterable[Fraction]) -> Proportion:
    parts = list(numbers)
    common = Fraction(gcd(*(part.numerator for part in parts)), lcm(*(part.denominator for part in parts)))
    return Proportion(tuple(Figure(part / common) for part in parts))


def _factors(term: Term) -> list[Term]:
    if isinstance(term, Operation) and term.sign == "*":
        return [*_factors(term.left), *_factors(term.right)]
    return [term]
