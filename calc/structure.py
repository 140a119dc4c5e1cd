"""The shape of an expression: its parts, its unknowns and whether it is linear in them."""

from collections.abc import Iterator, Set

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

NONLINEAR = 2


def figures_of(holder: Account | Series) -> Iterator[Expr]:
    yield from (holder.principal if isinstance(holder, Account) else holder.payment, holder.rate, holder.time)
    if isinstance(holder, Account):
        for stage in holder.earlier:
            yield from (stage.rate, stage.time)
        for flow in holder.flows:
            yield from (flow.money, flow.at)


def parts_of(expr: Expr) -> Iterator[Expr]:
    match expr:
        case Op() | Gap():
            yield from (expr.left, expr.right)
        case Amount() | Interest() | YearInterest():
            yield from figures_of(expr.account)
        case Accumulated() | PresentWorth():
            yield from figures_of(expr.series)
        case WholeYears():
            yield expr.time


def unknowns_in(*exprs: Expr) -> list[Unknown]:
    """In order of first appearance."""
    found: dict[Unknown, None] = {}
    waiting = list(reversed(exprs))
    while waiting:
        expr = waiting.pop()
        if isinstance(expr, Unknown):
            found[expr] = None
        elif not isinstance(expr, Num):
            waiting.extend(reversed(list(parts_of(expr))))
    return list(found)


def degree(expr: Expr, unknowns: Set[Unknown]) -> int:
    """0 if constant in the unknowns, 1 if linear in them together, and more otherwise."""
    match expr:
        case Unknown():
            return int(expr in unknowns)
        case Op(sign, left, right):
            first, second = degree(left, unknowns), degree(right, unknowns)
            return {"*": first + second, "/": first + NONLINEAR * second}.get(sign, max(first, second))
        case Amount(account) | Interest(account) | YearInterest(account):
            return _account_degree(account, unknowns)
        case Accumulated(series) if series.scheme is Scheme.SIMPLE:
            payment, rate, time = (degree(figure, unknowns) for figure in figures_of(series))
            return payment + rate + NONLINEAR * time
        case Accumulated(series) | PresentWorth(series):
            payment, rate, time = (degree(figure, unknowns) for figure in figures_of(series))
            return payment + NONLINEAR * (rate + time)
    return NONLINEAR * any(degree(part, unknowns) for part in parts_of(expr))


def _account_degree(account: Account, unknowns: Set[Unknown]) -> int:
    def highest(*exprs: Expr) -> int:
        return max(degree(expr, unknowns) for expr in exprs)

    money = highest(account.principal, *(flow.money for flow in account.flows))
    rate = highest(account.rate, *(stage.rate for stage in account.earlier))
    time = highest(account.time, *(stage.time for stage in account.earlier), *(flow.at for flow in account.flows))
    if account.scheme is not Scheme.SIMPLE or (time and account.earlier):
        return money + NONLINEAR * (rate + time)
    return money + rate + time
