"""The question setter's kit: figures that work out by hand, and a draft question built from them."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from random import Random
from typing import TypeVar

from quicktions import Fraction

from bot.wording.catalogue import catalogue
from bot.wording.numbers import duration, money, number, percent
from calc.evaluate import Value, evaluate
from calc.model import (
    MONTHLY,
    Account,
    Amount,
    Ask,
    Expr,
    Fact,
    Num,
    Problem,
    Quantity,
    Scheme,
    Series,
    Subject,
    Unknown,
)
from parsing.reading import Language

Item = TypeVar("Item")
Phrase = Callable[[Language], str]

ONE = Num(Fraction(1))
LETTERS = {Quantity.PRINCIPAL: "P", Quantity.RATE: "R", Quantity.TIME: "T", Quantity.INSTALMENT: "x"}
SMALLEST_SUM = 1000


class Level(StrEnum):
    EASY = auto()
    MEDIUM = auto()
    HARD = auto()


@dataclass(frozen=True, slots=True)
class Draft:
    problem: Problem
    answer: Fraction
    """From the figures that the setter chose, with no solving."""
    phrases: Mapping[str, Phrase]
    """What a wording may name: P, R, T and C (the compounding) of the first account, P2 and so on of the second,
    and the given results G and G2."""

    def naming(self, more: Mapping[str, Phrase]) -> "Draft":
        return replace(self, phrases={**self.phrases, **more})


def num(value: Fraction | float, per_year: Fraction | int = 1) -> Num:
    return Num(Fraction(value).limit_denominator(1000), Fraction(per_year))


def months(count: int) -> Num:
    return num(Fraction(count, 12), MONTHLY)


def compound(rate: float, time: Num | int, per_year: int = 1) -> Account:
    """Of one rupee."""
    return Account(ONE, num(rate), time if isinstance(time, Num) else num(time), Scheme.COMPOUND, Fraction(per_year))


def worded(key: str) -> Phrase:
    return lambda language: catalogue("questions", language)(key)


def fixed(text: str) -> Phrase:
    return lambda _: text


def term(time: Num) -> Phrase:
    return lambda language: duration(time.value, language, time.per_year)


@dataclass(slots=True)
class Setter:
    dice: Random
    level: Level
    hidden: dict[Unknown, Value] = field(default_factory=dict)

    def pick(self, *items: Item) -> Item:
        return self.dice.choice(items)

    def graded(self, easy: Sequence[Item], medium: Sequence[Item], hard: Sequence[Item] = ()) -> Item:
        return self.dice.choice({Level.EASY: easy, Level.MEDIUM: medium, Level.HARD: hard or medium}[self.level])

    def value(self, expr: Expr) -> Fraction:
        return evaluate(expr, self.hidden).number

    def hide(self, quantity: Quantity, figure: Expr) -> Unknown:
        unknown = Unknown(LETTERS[quantity], quantity)
        self.hidden[unknown] = Value(self.value(figure))
        return unknown

    def sum_for(self, per_rupee: Expr, usual: int = 500, most: int = 30_000) -> Num:
        """A round sum on which this comes to whole rupees."""
        needed = self.value(per_rupee).denominator
        steps = [math.lcm(needed, roundness) for roundness in (usual if self.level is Level.EASY else 100, 25, 1)]
        step = next((step for step in steps if step <= most), steps[-1])
        least = math.ceil(min(SMALLEST_SUM, most / 10) / step)
        return num(step * self.dice.randint(least, max(most // step, 2)))

    def funded(self, account: Account, most: int = 30_000) -> Account:
        """An account of one rupee, given a principal that suits it."""
        return replace(account, principal=self.sum_for(Amount(account), most=most))

    def simple(self) -> Account:
        rate = self.graded((4, 5, 6, 8, 10, 12, 15), (6, 7, 8, 9, 11, 12, 14), (6.25, 7.5, 12.5, 8.5, 25 / 3, 50 / 3))
        time = self.graded(
            [num(years) for years in (2, 3, 4, 5)],
            [months(count) for count in (6, 8, 9, 15, 18, 30)],
            [num(Fraction(count, 12)) for count in (16, 20, 27, 30, 32, 40, 45)],
        )
        return self.funded(Account(ONE, num(rate), time))

    def simple_years(self) -> Account:
        """Of one rupee, for whole years."""
        rate = self.graded((5, 8, 10, 12), (4, 6, 7, 8, 9, 12, 15), (6.25, 7.5, 11, 12.5, 13, 14))
        return Account(ONE, num(rate), num(self.graded((2, 3, 4), (3, 4, 5, 6))))

    def compound_years(self) -> Account:
        """Of one rupee, for whole years."""
        rate, years = self.graded(
            ((5, 2), (10, 2), (20, 2)),
            ((4, 2), (6, 2), (8, 2), (12, 2), (15, 2), (10, 3)),
            ((5, 3), (10, 3), (15, 3), (20, 3), (12.5, 2)),
        )
        return compound(rate, years)

    def compound_periods(self) -> Account:
        """Of one rupee, for whole periods: years, then half-years, then quarters."""
        return self.graded(
            [compound(rate, 2) for rate in (4, 5, 8, 10, 20)],
            [compound(10, 3), compound(20, 3), *(compound(rate, 1, 2) for rate in (8, 10, 12, 20))],
            [
                *(compound(rate, months(18), 2) for rate in (10, 20)),
                *(compound(rate, months(6), 4) for rate in (8, 12, 16)),
                compound(20, months(9), 4),
                compound(20, 2, 2),
            ],
        )

    def draft(
        self,
        ask: Ask,
        *holders: Account | Series,
        given: Sequence[Expr] = (),
        facts: Sequence[Fact] = (),
        subject: Subject = Subject.MONEY,
        **phrases: Phrase,
    ) -> Draft:
        """`given` are results that the question states."""
        show = number if subject is Subject.POPULATION else money
        stated = [Fact(expr, Num(self.value(expr))) for expr in given]
        named: dict[str, Phrase] = {}
        for suffix, fact in zip(("", "2"), stated, strict=False):
            named[f"G{suffix}"] = fixed(show(self.value(fact.right)))
        for suffix, holder in zip(("", "2"), holders, strict=False):
            named |= {name + suffix: phrase for name, phrase in _known(holder, show).items()}
        problem = Problem(holders, (*stated, *facts), (ask,), subject=subject)
        return Draft(problem, self.value(ask.expr), named | phrases)


def _known(holder: Account | Series, show: Callable[[Fraction], str]) -> dict[str, Phrase]:
    phrases = {"C": worded(f"compounded.{holder.per_year}")} if holder.scheme is Scheme.COMPOUND else {}
    if isinstance(paid := holder.principal if isinstance(holder, Account) else holder.payment, Num):
        phrases["P"] = fixed(show(paid.value))
    if isinstance(holder.rate, Num):
        phrases["R"] = fixed(percent(holder.rate.value / holder.rate.per_year))
    if isinstance(holder.time, Num):
        phrases["T"] = term(holder.time)
    return phrases
