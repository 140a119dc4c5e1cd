"""The slips that students make, each as a way of working a problem wrongly.

A slip rewrites the problem into the one that the student really solved, and the one solver does the rest.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from enum import StrEnum, auto
from typing import Any, TypeVar, cast

from quicktions import Fraction

from calc.model import (
    MONTHLY,
    YEARLY,
    Account,
    Accumulated,
    Amount,
    Expr,
    Fact,
    Gap,
    Interest,
    Num,
    Op,
    PresentWorth,
    Problem,
    Quantity,
    Scheme,
    Series,
    Unknown,
    YearInterest,
)
from calc.outcome import Answer, Solution
from calc.solver import solve

DAILY = (360, 365, 366)
Node = TypeVar("Node")
Rewrite = Callable[[Problem], Problem]


class Slip(StrEnum):
    """Likeliest first: where two slips give the same figure, the earlier one is named."""

    GAVE_AMOUNT = auto()
    GAVE_INTEREST = auto()
    GREW = auto()
    MONTHS_AS_YEARS = auto()
    DAYS_AS_YEARS = auto()
    MONTHLY_RATE_AS_YEARLY = auto()
    COMPOUNDED_YEARLY = auto()
    RATE_NOT_DIVIDED = auto()
    PERIODS_NOT_MULTIPLIED = auto()
    WHOLE_TERM = auto()
    NO_POWER = auto()
    SIMPLE_FOR_COMPOUND = auto()
    COMPOUND_FOR_SIMPLE = auto()
    AMOUNT_AS_INTEREST = auto()
    INTEREST_AS_AMOUNT = auto()
    RATE_ON_AMOUNT = auto()
    FIRST_AMOUNT_AS_PRINCIPAL = auto()
    OTHER_PART = auto()
    ONE_SIDE = auto()
    FIRST_RATE_ONLY = auto()
    BROKEN_PERIOD_DROPPED = auto()
    TIME_LEFT_OUT = auto()
    INTEREST_LEFT_OUT = auto()
    WRONG_END = auto()
    DEBT_AT_WRONG_DATE = auto()
    BOTH_DAYS_COUNTED = auto()
    PERIOD_TOO_MANY = auto()
    PERIOD_TOO_FEW = auto()
    NOT_DIVIDED_BY_100 = auto()


LAST_STEP = (Slip.GAVE_AMOUNT, Slip.GAVE_INTEREST)


@dataclass(frozen=True, slots=True)
class WrongAnswer:
    slips: tuple[Slip, ...]
    answer: Answer


def wrong_answers(problem: Problem) -> Iterator[WrongAnswer]:
    """What each slip that applies leads to, and then each with a slip in the last step as well."""
    once = [((slip,), made) for slip in Slip if (made := REWRITES[slip](problem)) != problem]
    yield from _worked(once)
    yield from _worked(
        [
            ((*slips, last), twice)
            for slips, made in once
            for last in LAST_STEP
            if slips[0] not in LAST_STEP and (twice := REWRITES[last](made)) != made
        ]
    )


def _worked(variants: Sequence[tuple[tuple[Slip, ...], Problem]]) -> Iterator[WrongAnswer]:
    for slips, problem in variants:
        if isinstance(outcome := solve(problem), Solution):
            yield from (WrongAnswer(slips, answer) for answer in outcome.answers if answer.value)


def _rebuilt(node: Node, change: Callable[[Any], Any]) -> Node:
    """The node with `change` applied to all that it holds, innermost first, and then to itself."""
    if isinstance(node, tuple):
        return cast(Node, tuple(_rebuilt(item, change) for item in node))
    if not is_dataclass(node) or isinstance(node, (Num, Unknown, type)):
        return node
    parts = {field.name: _rebuilt(getattr(node, field.name), change) for field in fields(node)}
    return cast(Node, change(replace(node, **parts)))


def _everywhere(change: Callable[[Any], Any]) -> Rewrite:
    return lambda problem: _rebuilt(problem, change)


def _in_facts(change: Callable[[Any], Any]) -> Rewrite:
    return lambda problem: replace(problem, facts=_rebuilt(problem.facts, change))


def _in_asks(change: Callable[[Expr], Expr]) -> Rewrite:
    return lambda problem: replace(problem, asks=tuple(replace(ask, expr=change(ask.expr)) for ask in problem.asks))


def _gave_amount(expr: Expr) -> Expr:
    match expr:
        case Interest(account):
            return Amount(account)
        case YearInterest(account, year):
            return Amount(replace(account, time=Num(Fraction(year))))
        case Op("-", Accumulated() | Amount() as total, Num() | Op("*")):
            return total
    return expr


def _gave_interest(expr: Expr) -> Expr:
    match expr:
        case Amount(account):
            return Interest(account)
        case Accumulated(series):
            return expr - series.payment * series.time * series.per_year
    return expr


def _one_side(expr: Expr) -> Expr:
    match expr:
        case Gap(Interest() as left, Interest()) | Op("-", Interest() as left, Interest()):
            return left
    return expr


def _not_divided_by_100(expr: Expr) -> Expr:
    return expr * 100 if isinstance(expr, Interest) and expr.account.scheme is Scheme.SIMPLE else expr


def _grew(node: object) -> object:
    return replace(node, shrinks=False) if isinstance(node, Account) else node


def _unconverted(*units: Fraction | int) -> Callable[[object], object]:
    def change(node: object) -> object:
        match node:
            case Account(time=Num(years, unit)) if unit in units:
                return replace(node, time=Num(years * unit))
        return node

    return change


def _monthly_rate_as_yearly(node: object) -> object:
    match node:
        case Account(rate=Num(percent, unit)) | Series(rate=Num(percent, unit)) if unit == MONTHLY:
            return replace(node, rate=Num(percent / unit))
    return node


def _where_compounded_often(change: Callable[[Account], Account]) -> Rewrite:
    """Only where the rate is a year's: one given a period needs no dividing."""

    def often(node: object) -> object:
        match node:
            case Account(rate=Num(_, unit)) if unit != YEARLY:
                return node
            case Account(scheme=Scheme.COMPOUND) if node.per_year > 1:
                return change(node)
        return node

    return _everywhere(often)


def _whole_term(node: object) -> object:
    return Interest(replace(node.account, time=Num(Fraction(node.year)))) if isinstance(node, YearInterest) else node


def _periods_changed(change: Callable[[Fraction], Fraction | int]) -> Callable[[object], object]:
    def recounted(node: object) -> object:
        match node:
            case Account(time=Num(years), scheme=Scheme.COMPOUND, earlier=(), flows=()):
                periods = change(years * node.per_year)
                return replace(node, time=Num(periods / node.per_year)) if periods > 0 else node
        return node

    return recounted


def _miscounted(by: int) -> Rewrite:
    def change(node: object) -> object:
        match node:
            case YearInterest(account, year) if year + by > 0:
                return YearInterest(account, year + by)
            case Series(time=Num(years)) if years * node.per_year + by > 0:
                return replace(node, time=Num(years + by / node.per_year))
            case Account(time=Num(years, 1), scheme=Scheme.SIMPLE, earlier=(), flows=()) if years + by > 0:
                return replace(node, time=Num(years + by)) if years.denominator == 1 else node
        return _periods_changed(lambda periods: periods + by)(node)

    return _everywhere(change)


def _scheme_swapped(stated: Scheme, used: Scheme) -> Rewrite:
    def change(node: object) -> object:
        return replace(node, scheme=used) if isinstance(node, Account | Series) and node.scheme is stated else node

    return _everywhere(change)


def _amount_as_interest(node: object) -> object:
    return Interest(node.account) if isinstance(node, Amount) else node


def _interest_as_amount(node: object) -> object:
    return Amount(node.account) if isinstance(node, Interest) else node


def _rate_on_amount(problem: Problem) -> Problem:
    """The percentage was taken of the final amount, when it is a percentage of the starting sum."""
    match problem.facts:
        case (Fact(Amount(account), Num() as amount),):
            from_the_end = replace(account, principal=amount, shrinks=not account.shrinks)
            return replace(problem, facts=(Fact(Amount(from_the_end), account.principal),))
    return problem


def _first_amount_as_principal(problem: Problem) -> Problem:
    match problem.facts:
        case (Fact(Amount(first), Num() as start), Fact(Amount(second), Num() as end)):
            if replace(first, time=second.time) == second:
                between = replace(second, time=second.time - first.time)
                return replace(problem, facts=(Fact(first.principal, start), Fact(Amount(between), end)))
    return problem


def _other_part(problem: Problem) -> Problem:
    parts = [account.principal for account in problem.accounts if isinstance(account, Account)]
    if len(parts) != 2:
        return problem
    other = {parts[0]: parts[1], parts[1]: parts[0]}
    return _in_asks(lambda expr: other.get(expr, expr))(problem)


def _first_rate_only(node: object) -> object:
    return replace(node, rate=node.earlier[0].rate, earlier=()) if isinstance(node, Account) and node.earlier else node


def _time_left_out(node: object) -> object:
    match node:
        case Account(time=Num(), scheme=Scheme.SIMPLE, earlier=(), flows=()):
            return replace(node, time=Num(YEARLY))
    return node


def _interest_left_out(node: object) -> object:
    if isinstance(node, Accumulated | PresentWorth):
        return node.series.payment * node.series.time * node.series.per_year
    return node


def _wrong_end(node: object) -> object:
    return replace(node, in_advance=not node.in_advance) if isinstance(node, Series) else node


def _debt_at_wrong_date(problem: Problem) -> Problem:
    def change(node: object) -> object:
        if isinstance(node, Accumulated | PresentWorth):
            return (PresentWorth if isinstance(node, Accumulated) else Accumulated)(node.series)
        return node

    repays = any(ask.quantity is Quantity.INSTALMENT for ask in problem.asks)
    deposits = any(isinstance(holder, Series) and holder.in_advance for holder in problem.accounts)
    return _in_facts(change)(problem) if repays and not deposits else problem


def _both_days_counted(problem: Problem) -> Problem:
    def change(node: object) -> object:
        match node:
            case Account(time=Num(years, unit)) if unit in DAILY:
                return replace(node, time=Num(years + 1 / unit, unit))
        return node

    return _rebuilt(problem, change) if problem.dates else problem


REWRITES: dict[Slip, Rewrite] = {
    Slip.GAVE_AMOUNT: _in_asks(_gave_amount),
    Slip.GAVE_INTEREST: _in_asks(_gave_interest),
    Slip.GREW: _everywhere(_grew),
    Slip.MONTHS_AS_YEARS: _everywhere(_unconverted(MONTHLY)),
    Slip.DAYS_AS_YEARS: _everywhere(_unconverted(*DAILY)),
    Slip.MONTHLY_RATE_AS_YEARLY: _everywhere(_monthly_rate_as_yearly),
    Slip.COMPOUNDED_YEARLY: _where_compounded_often(lambda a: replace(a, per_year=YEARLY)),
    Slip.RATE_NOT_DIVIDED: _where_compounded_often(lambda a: replace(a, rate=a.rate * a.per_year)),
    Slip.PERIODS_NOT_MULTIPLIED: _where_compounded_often(lambda a: replace(a, time=a.time / a.per_year)),
    Slip.WHOLE_TERM: _everywhere(_whole_term),
    Slip.NO_POWER: _everywhere(_periods_changed(lambda periods: min(periods, Fraction(1)))),
    Slip.SIMPLE_FOR_COMPOUND: _scheme_swapped(Scheme.COMPOUND, Scheme.SIMPLE),
    Slip.COMPOUND_FOR_SIMPLE: _scheme_swapped(Scheme.SIMPLE, Scheme.COMPOUND),
    Slip.AMOUNT_AS_INTEREST: _in_facts(_amount_as_interest),
    Slip.INTEREST_AS_AMOUNT: _in_facts(_interest_as_amount),
    Slip.RATE_ON_AMOUNT: _rate_on_amount,
    Slip.FIRST_AMOUNT_AS_PRINCIPAL: _first_amount_as_principal,
    Slip.OTHER_PART: _other_part,
    Slip.ONE_SIDE: _in_asks(_one_side),
    Slip.FIRST_RATE_ONLY: _everywhere(_first_rate_only),
    Slip.BROKEN_PERIOD_DROPPED: _everywhere(_periods_changed(math.floor)),
    Slip.TIME_LEFT_OUT: _everywhere(_time_left_out),
    Slip.INTEREST_LEFT_OUT: _everywhere(_interest_left_out),
    Slip.WRONG_END: _everywhere(_wrong_end),
    Slip.DEBT_AT_WRONG_DATE: _debt_at_wrong_date,
    Slip.BOTH_DAYS_COUNTED: _both_days_counted,
    Slip.PERIOD_TOO_MANY: _miscounted(1),
    Slip.PERIOD_TOO_FEW: _miscounted(-1),
    Slip.NOT_DIVIDED_BY_100: _in_asks(_not_divided_by_100),
}
