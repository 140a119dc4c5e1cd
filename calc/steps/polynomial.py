"""Just enough algebra to tidy an equation the way a student does."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import reduce

from quicktions import Fraction

from calc.model import Expr, Num, Unknown
from calc.steps.terms import Operation, Symbol, Term, has_letters

MAX_POWER = 6
MAX_TERMS = 40
Monomial = tuple[Unknown, ...]


class NotPolynomialError(ArithmeticError):
    """Or too large to be worth expanding."""


@dataclass(frozen=True, slots=True)
class Polynomial:
    terms: dict[Monomial, Fraction]

    @staticmethod
    def constant(number: Fraction | int) -> Polynomial:
        return Polynomial({(): Fraction(number)} if number else {})

    def __add__(self, other: Polynomial) -> Polynomial:
        terms = dict(self.terms)
        for monomial, coefficient in other.terms.items():
            terms[monomial] = terms[monomial] + coefficient if monomial in terms else coefficient
        return Polynomial({monomial: coefficient for monomial, coefficient in terms.items() if coefficient})

    def __neg__(self) -> Polynomial:
        return Polynomial({monomial: -coefficient for monomial, coefficient in self.terms.items()})

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + -other

    def __mul__(self, other: Polynomial) -> Polynomial:
        if other is UNIT or self is UNIT:
            return self if other is UNIT else other
        if len(self.terms) * len(other.terms) > MAX_TERMS:
            raise NotPolynomialError
        rows = (
            Polynomial({_merged(mine, theirs): a * b for theirs, b in other.terms.items()})
            for mine, a in self.terms.items()
        )
        return reduce(Polynomial.__add__, rows, Polynomial({}))

    def scaled(self, factor: Fraction) -> Polynomial:
        return self * Polynomial.constant(factor)

    @property
    def unknowns(self) -> list[Unknown]:
        return list(dict.fromkeys(unknown for monomial in self.terms for unknown in monomial))

    @property
    def degree(self) -> int:
        return max(map(len, self.terms), default=0)

    def coefficient(self, *monomial: Unknown) -> Fraction:
        return self.terms.get(monomial, Fraction(0))

    @property
    def common(self) -> Monomial:
        """The letters that every term has, and that both sides of an equation can be divided by."""
        if len(self.terms) < 2 or () in self.terms:
            return ()
        return tuple(reduce(Counter.__and__, map(Counter, self.terms)).elements())

    def without(self, letters: Monomial) -> Polynomial:
        if not letters:
            return self
        return Polynomial({tuple((Counter(m) - Counter(letters)).elements()): c for m, c in self.terms.items()})

    def without_constant(self) -> Polynomial:
        return Polynomial({monomial: coefficient for monomial, coefficient in self.terms.items() if monomial})

    def monic(self) -> Polynomial:
        return self.scaled(1 / self.ordered()[0][1]) if self.terms else self

    def cancelled(self) -> Polynomial:
        return self.without(self.common)

    def split(self, unknown: Unknown) -> tuple[Polynomial, Polynomial] | None:
        """The a and b of a × unknown + b, if it has that form."""
        if any(monomial.count(unknown) > 1 for monomial in self.terms):
            return None
        slope = {tuple(u for u in m if u != unknown): c for m, c in self.terms.items() if unknown in m}
        return Polynomial(slope), Polynomial({m: c for m, c in self.terms.items() if unknown not in m})

    def ordered(self) -> list[tuple[Monomial, Fraction]]:
        """Highest power first, but a straight line starts on a positive term: 600 − 3P."""
        terms = sorted(self.terms.items(), key=lambda term: -len(term[0]))
        return sorted(terms, key=lambda term: term[1] < 0) if self.degree == 1 else terms

    def as_expr(self) -> Expr:
        expr: Expr | None = None
        for monomial, coefficient in self.ordered():
            size = coefficient if expr is None else abs(coefficient)
            factors: list[Expr] = [*([Num(size)] if size != 1 or not monomial else []), *monomial]
            part = reduce(Expr.__mul__, factors)
            expr = part if expr is None else expr - part if coefficient < 0 else expr + part
        return expr or Num(Fraction(0))


UNIT = Polynomial.constant(1)


def expanded(term: Term) -> tuple[Polynomial, Polynomial]:
    """A numerator and a denominator; the denominator is UNIT unless a letter divides."""
    if not has_letters(term):
        return Polynomial.constant(term.value), UNIT
    if isinstance(term, Symbol) and term.unknown:
        return Polynomial({(term.unknown,): Fraction(1)}), UNIT
    assert isinstance(term, Operation)
    if term.sign in ("^", "log"):
        return _power(term)
    (a, b), (c, d) = expanded(term.left), expanded(term.right)
    if term.sign in "*·":
        return a * c, b * d
    if term.sign in "÷/":
        return (a.scaled(1 / term.right.value), b) if not has_letters(term.right) else (a * d, b * c)
    c = -c if term.sign == "-" else c
    return (a + c, b) if b == d else (a * d + c * b, b * d)


def _power(term: Operation) -> tuple[Polynomial, Polynomial]:
    if term.sign == "log" or has_letters(term.right) or term.right.value not in range(1, MAX_POWER + 1):
        raise NotPolynomialError
    top, bottom = expanded(term.left)
    times = int(term.right.value)
    return reduce(Polynomial.__mul__, [top] * times), reduce(Polynomial.__mul__, [bottom] * times)


def _merged(first: Monomial, second: Monomial) -> Monomial:
    return tuple(sorted(first + second, key=lambda unknown: unknown.name)) if first and second else first + second
