"""Whether values make sense as money, rates and times, and keep within the limits."""

from collections.abc import Mapping

from quicktions import Fraction

from calc.evaluate import Evaluator, Value
from calc.model import Account, Num, Problem, Quantity, Scheme, Series, Unknown
from calc.outcome import Cause
from calc.structure import figures_of

MAX_MONEY = 10**15
MAX_YEARS = 1000
LEAST_SUM = Fraction(1, 200)
"""Anything less would be shown as no money at all."""


def given_fault(problem: Problem) -> Cause | None:
    """A fault that shows before any working."""
    stated = [figure for holder in problem.accounts for figure in figures_of(holder)]
    stated += [side for fact in problem.facts for side in (fact.left, fact.right)]
    if any(isinstance(holder.time, Num) and holder.time.value > MAX_YEARS for holder in problem.accounts):
        return Cause.TIME_LIMIT
    if any(isinstance(figure, Num) and figure.value > MAX_MONEY for figure in stated):
        return Cause.MONEY_LIMIT
    return None


def found_fault(problem: Problem, values: Mapping[Unknown, Value]) -> Cause | None:
    sums = [value.number for unknown, value in values.items() if unknown.quantity is Quantity.PRINCIPAL]
    if any(value.number < 0 for value in values.values()) or (sums and not any(sums)):
        return Cause.NO_SOLUTION
    if any(0 < principal < LEAST_SUM for principal in sums):
        return Cause.NO_SOLUTION
    asked = {ask.expr for ask in problem.asks}
    if any(u.quantity is Quantity.TIME and u not in asked and not value.number for u, value in values.items()):
        return Cause.NO_SOLUTION  # in no time at all, any two interests are equal
    evaluator = Evaluator(values)
    return next(filter(None, (_holder_fault(holder, evaluator) for holder in problem.accounts)), None)


def _holder_fault(holder: Account | Series, evaluator: Evaluator) -> Cause | None:
    money, rate, time, *_ = map(evaluator.of, figures_of(holder))
    is_a_stated_loss = holder.scheme is Scheme.SIMPLE and isinstance(holder.rate, Num) and rate * time > -100
    may_fall = isinstance(holder, Account) and (is_a_stated_loss or (holder.earlier and rate > -100))
    if min(money, time) < 0 or (rate < 0 and not may_fall):
        return Cause.NO_SOLUTION
    if time > MAX_YEARS:
        return Cause.TIME_LIMIT
    if money > MAX_MONEY:
        return Cause.MONEY_LIMIT
    if isinstance(holder, Series):
        return None
    rates = [rate, *(evaluator.of(stage.rate) for stage in holder.earlier)]
    if holder.shrinks and (max(rates) > 100 * holder.per_year or evaluator.amount(holder) < 0):
        return Cause.LOSES_ALL
    dwindles = holder.shrinks and holder.scheme is not Scheme.SIMPLE and not isinstance(holder.time, Num)
    if dwindles and evaluator.amount(holder) < LEAST_SUM:
        return Cause.NO_SOLUTION  # it comes ever nearer to nothing, and never reaches it
    if any(evaluator.of(flow.at) > time for flow in holder.flows):
        return Cause.CONTRADICTION
    return None
