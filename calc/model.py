"""A question as maths: accounts, facts about them, and what is asked.

Rates are percent a year and times are years throughout. Two accounts share a figure by holding the same expression.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum, auto
from typing import Literal

from quicktions import Fraction

YEARLY = Fraction(1)
MONTHLY = Fraction(12)


class Quantity(StrEnum):
    INTEREST = auto()
    AMOUNT = auto()
    PRINCIPAL = auto()
    RATE = auto()
    TIME = auto()
    DIFFERENCE = auto()
    INSTALMENT = auto()
    RATIO = auto()
    MULTIPLE = auto()
    VALUE = auto()
    OTHER = auto()


class Scheme(StrEnum):
    SIMPLE = auto()
    COMPOUND = auto()
    CONTINUOUS = auto()


class Expr:
    __slots__ = ()

    def __add__(self, other: Operand) -> Expr:
        return Op("+", self, as_expr(other))

    def __sub__(self, other: Operand) -> Expr:
        return Op("-", self, as_expr(other))

    def __mul__(self, other: Operand) -> Expr:
        return Op("*", self, as_expr(other))

    def __truediv__(self, other: Operand) -> Expr:
        return Op("/", self, as_expr(other))


Operand = Expr | Fraction | int


def as_expr(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Num(Fraction(operand))


@dataclass(frozen=True, slots=True)
class Num(Expr):
    value: Fraction
    per_year: Fraction = field(default=YEARLY, compare=False)
    """The unit the asker used, for display: 12 on a time given in months, or on a rate given a month."""


@dataclass(frozen=True, slots=True)
class Unknown(Expr):
    name: str
    """P, R or T, numbered from the second on (P2), or the asker's own letter."""
    quantity: Quantity


@dataclass(frozen=True, slots=True)
class Op(Expr):
    sign: Literal["+", "-", "*", "/"]
    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True)
class Gap(Expr):
    """The larger of the two less the smaller."""

    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True)
class WholeYears(Expr):
    """A time rounded up to complete years."""

    time: Expr


@dataclass(frozen=True, slots=True)
class Stage:
    rate: Expr
    time: Expr


@dataclass(frozen=True, slots=True)
class Flow:
    """Money added to an account (negative: repaid or taken out) `at` years from its start."""

    money: Expr
    at: Expr


@dataclass(frozen=True, slots=True)
class Account:
    """One sum under one scheme."""

    principal: Expr
    rate: Expr
    time: Expr
    scheme: Scheme = Scheme.SIMPLE
    per_year: Fraction = YEARLY
    """Compoundings a year."""
    shrinks: bool = False
    """Depreciation: the rate is taken off."""
    smooth: bool = False
    """A broken period is a fractional power, as in "doubles every 2½ years", and not simple interest."""
    earlier: tuple[Stage, ...] = ()
    """Rates that run first; `rate` holds for the rest of `time`."""
    flows: tuple[Flow, ...] = ()


@dataclass(frozen=True, slots=True)
class Amount(Expr):
    account: Account


@dataclass(frozen=True, slots=True)
class Interest(Expr):
    """All the interest of the term; for an account that shrinks, the value lost."""

    account: Account


@dataclass(frozen=True, slots=True)
class YearInterest(Expr):
    """The interest of one year alone, counted from 1."""

    account: Account
    year: int


@dataclass(frozen=True, slots=True)
class Series:
    """Equal payments, `per_year` a year for `time` years: instalments or deposits."""

    payment: Expr
    rate: Expr
    time: Expr
    scheme: Scheme
    per_year: Fraction = YEARLY
    in_advance: bool = False
    """Paid at the start of each period, as a recurring deposit is."""
    compounding: Fraction | None = None
    """Compoundings a year, where that is not `per_year`."""


@dataclass(frozen=True, slots=True)
class Accumulated(Expr):
    """What the payments and their interest come to at the end of the term."""

    series: Series


@dataclass(frozen=True, slots=True)
class PresentWorth(Expr):
    """The loan that the payments repay."""

    series: Series


@dataclass(frozen=True, slots=True)
class Fact:
    left: Expr
    right: Expr


class Role(StrEnum):
    """What an answer is called, where its quantity does not say enough."""

    PART = auto()
    TOTAL = auto()
    EACH = auto()
    AFTER_TAX = auto()
    GAIN = auto()
    GAIN_A_YEAR = auto()
    PERCENT = auto()
    EFFECTIVE_RATE = auto()
    BALANCE = auto()
    CASH_PRICE = auto()
    DEPRECIATION = auto()
    TRUE_DISCOUNT = auto()
    BANKERS_DISCOUNT = auto()
    BANKERS_GAIN = auto()


@dataclass(frozen=True, slots=True)
class Ask:
    quantity: Quantity
    expr: Expr
    role: Role | None = None
    per_year: Fraction = YEARLY
    """The unit asked for. A time asked in months (12) is still years in `expr`; a rate or an interest
    asked a month (12) is already a month's in `expr`."""


class Convention(StrEnum):
    """A choice that the text left open and that decides the answer."""

    SIMPLE_ASSUMED = auto()
    COMPOUND_ASSUMED = auto()
    YEARLY_ASSUMED = auto()
    FD_QUARTERLY = auto()
    RATE_A_YEAR = auto()
    TIME_IN_YEARS = auto()
    ONE_YEAR = auto()
    SAIKDA = auto()
    PAISE_PER_RUPEE = auto()
    YEAR_OF_365 = auto()
    YEAR_OF_360 = auto()
    DAY_BEFORE_MONTH = auto()
    DEBT_DUE_LATER = auto()
    SCHOOL_RD = auto()
    PAID_AT_START = auto()
    PAID_AT_END = auto()
    FLAT_RATE = auto()
    PLAIN_AVERAGE = auto()
    RULE_OF_72 = auto()
    NOTHING_ASKED = auto()


class Subject(StrEnum):
    MONEY = auto()
    VALUE = auto()
    POPULATION = auto()


@dataclass(frozen=True, slots=True)
class Problem:
    accounts: tuple[Account | Series, ...]
    """In the order of the text; for showing how it was read."""
    facts: tuple[Fact, ...]
    asks: tuple[Ask, ...]
    conventions: frozenset[Convention] = frozenset()
    currency: str = "₹"
    subject: Subject = Subject.MONEY
    dates: tuple[date, date] | None = None
    ordered: tuple[tuple[Expr, Expr], ...] = ()
    """Pairs of which the first must turn out no larger than the second, as "the smaller part" must."""
