"""The value of an expression, given values for its unknowns."""

import math
import operator
from collections.abc import Mapping
from dataclasses import replace
from decimal import Context, Decimal
from typing import NamedTuple

from quicktions import Fraction

from calc.model import (
    Account,
    Accumulated,
    Amount,
    Expr,
    Gap,
    Interest,
    Num,
    Op,
    PresentWorth,
    Scheme,
    Series,
    Unknown,
    WholeYears,
    YearInterest,
)

MAX_EXACT_BITS = 12_000
MAX_LOG_GROWTH = 300
DECIMALS = Context(prec=60)
OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
SNAP_DENOMINATOR = 10**8
SNAP_TOLERANCE = Fraction(1, 10**28)


class Value(NamedTuple):
    number: Fraction
    exact: bool = True


def evaluate(expr: Expr, values: Mapping[Unknown, Value]) -> Value:
    """Raises ArithmeticError on a division by zero or on growth past all use."""
    evaluator = Evaluator(values)
    number = evaluator.of(expr)
    return Value(number) if evaluator.exact else snapped(number)


def snapped(number: Fraction) -> Value:
    """Irrational working can end on a rational, as (8^⅓)² does; agreement to 28 places is taken as that."""
    simple = number.limit_denominator(SNAP_DENOMINATOR)
    if simple and abs(number - simple) < SNAP_TOLERANCE:
        return Value(simple)
    return Value(Fraction(_decimal(number)), exact=False)


def _decimal(number: Fraction) -> Decimal:
    return DECIMALS.divide(number.numerator, number.denominator)


class Evaluator:
    def __init__(self, values: Mapping[Unknown, Value]) -> None:
        self.values = values
        self.exact = True

    def of(self, expr: Expr) -> Fraction:
        match expr:
            case Num():
                return expr.value
            case Unknown():
                number, exact = self.values[expr]
                self.exact &= exact
                return number
            case Op():
                result: Fraction = OPERATORS[expr.sign](self.of(expr.left), self.of(expr.right))
                return result
            case Amount():
                return self.amount(expr.account)
            case Interest(account):
                paid_in = sum((self.of(flow.money) for flow in account.flows), self.of(account.principal))
                gain = self.amount(account) - paid_in
                return -gain if account.shrinks else gain
            case YearInterest(account, year):
                after, before = (Interest(replace(account, time=Num(Fraction(end)))) for end in (year, year - 1))
                return self.of(after) - self.of(before)
            case Gap():
                return abs(self.of(expr.left) - self.of(expr.right))
            case WholeYears():
                return Fraction(math.ceil(self.of(expr.time)))
            case Accumulated():
                return self.accumulated(expr.series)
            case PresentWorth(series):
                one = Account(Num(Fraction(1)), series.rate, series.time, series.scheme, smooth=True)
                return self.accumulated(series) / self.amount(
                    replace(one, per_year=series.compounding or series.per_year)
                )
        raise TypeError(expr)

    def amount(self, account: Account) -> Fraction:
        years = self.of(account.time)
        total = self.of(account.principal) * self.growth(account, years)
        for flow in account.flows:
            total += self.of(flow.money) * self.growth(account, years - self.of(flow.at))
        return total

    def growth(self, account: Account, years: Fraction) -> Fraction:
        """What 1 becomes."""
        factors = []
        for stage in account.earlier:
            span = min(self.of(stage.time), years)
            factors.append(self.factor(account, self.of(stage.rate), span))
            years -= span
        last = self.factor(account, self.of(account.rate), years)
        if account.scheme is Scheme.SIMPLE:
            return sum((factor - 1 for factor in factors), last)
        return math.prod(factors, start=last)

    def factor(self, account: Account, percent: Fraction, years: Fraction) -> Fraction:
        rate = percent / (-100 if account.shrinks else 100)
        if account.scheme is Scheme.SIMPLE:
            return 1 + rate * years
        if account.scheme is Scheme.CONTINUOUS:
            return self.exponential(_decimal(rate * years))
        step, periods = rate / account.per_year, years * account.per_year
        if account.smooth or periods.denominator == 1:
            return self.power(1 + step, periods)
        whole = math.floor(periods)
        return self.power(1 + step, Fraction(whole)) * (1 + step * (periods - whole))

    def accumulated(self, series: Series) -> Fraction:
        payment, count = self.of(series.payment), self.of(series.time) * series.per_year
        rate = self.of(series.rate) / 100
        if series.scheme is Scheme.SIMPLE or not rate:
            periods_earned = count * (count + (1 if series.in_advance else -1)) / 2
            return payment * (count + periods_earned * rate / series.per_year)
        compounding = series.compounding or series.per_year
        step = self.power(1 + rate / compounding, compounding / series.per_year)
        return payment * (self.power(step, count) - 1) / (step - 1) * (step if series.in_advance else 1)

    def power(self, base: Fraction, exponent: Fraction) -> Fraction:
        bits = max(base.numerator.bit_length(), base.denominator.bit_length())
        if exponent.denominator == 1 and bits * abs(exponent.numerator) <= MAX_EXACT_BITS:
            return base**exponent.numerator
        if base in (0, 1):
            return base
        if base < 0:
            raise ArithmeticError("a negative base has no such power")
        return self.exponential(DECIMALS.multiply(DECIMALS.ln(_decimal(base)), _decimal(exponent)))

    def exponential(self, logarithm: Decimal) -> Fraction:
        if logarithm > MAX_LOG_GROWTH:
            raise OverflowError("growth past the limit")
        self.exact = False
        return Fraction(DECIMALS.exp(max(logarithm, Decimal(-MAX_LOG_GROWTH))))
