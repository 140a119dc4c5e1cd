"""Applies a follow-up to a problem. Wherever it could mean two things, the result is None."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from quicktions import Fraction

from calc.model import (
    MONTHLY,
    YEARLY,
    Account,
    Amount,
    Ask,
    Convention,
    Expr,
    Fact,
    Interest,
    Num,
    PresentWorth,
    Problem,
    Quantity,
    Role,
    Scheme,
    Series,
    Unknown,
    YearInterest,
)
from parsing.followup.fragment import Figure, Fragment
from parsing.followup.tree import nodes, rewritten

SMALLEST_BARE_SUM = 100
RESULTS: dict[Quantity | None, type[Interest | Amount]] = {Quantity.INTEREST: Interest, Quantity.AMOUNT: Amount}
ASSUMED_SCHEME = {Convention.SIMPLE_ASSUMED, Convention.COMPOUND_ASSUMED}
ASSUMED_FREQUENCY = {Convention.YEARLY_ASSUMED, Convention.FD_QUARTERLY}
CONVENTIONS_OF: dict[Quantity | None, set[Convention]] = {
    Quantity.RATE: {Convention.RATE_A_YEAR, Convention.SAIKDA, Convention.PAISE_PER_RUPEE},
    Quantity.TIME: {Convention.TIME_IN_YEARS, Convention.ONE_YEAR, Convention.YEAR_OF_365, Convention.DAY_BEFORE_MONTH},
}


def completes(fragment: Fragment, problem: Problem) -> bool:
    """Whether it gives figures that the problem lacks, and replaces none."""
    figures = [_identified(figure, fragment, problem) for figure in fragment.figures]
    return bool(figures) and all(figure and _is_lacking(figure.quantity, problem) for figure in figures)


def continues(fragment: Fragment) -> bool:
    """False for what reads as a new question, which must not borrow the last one's figures."""
    if fragment.linked:
        return True
    has_sum = any(figure.quantity not in (Quantity.RATE, Quantity.TIME) for figure in fragment.figures)
    if fragment.wanted:
        return not has_sum and len(fragment.figures) < 2
    return not has_sum or len(fragment.figures) == 1


def revised(problem: Problem, fragment: Fragment) -> Problem | None:
    if fragment.doubtful:
        return None
    result: Problem | None = problem
    for figure in fragment.figures:
        known = _identified(figure, fragment, problem)
        result = _with_figure(result, known) if result and known else None
    if result and (fragment.scheme or fragment.per_year):
        result = _with_compounding(result, fragment)
    if result and fragment.wanted and not completes(fragment, problem):
        result = _asking(result, fragment)
    return result


def with_scheme(problem: Problem, scheme: Scheme, per_year: Fraction | None = None) -> Problem | None:
    accounts = list(nodes(problem, Account))
    if any(nodes(problem, Series)) or Convention.RULE_OF_72 in problem.conventions:
        return None
    if len({(account.scheme, account.per_year) for account in accounts}) != 1:
        return None
    if any(account.flows for account in accounts):
        return None
    if accounts[0].scheme is scheme and per_year is None:
        return replace(problem, conventions=problem.conventions - ASSUMED_SCHEME)
    conventions = problem.conventions - ASSUMED_SCHEME - ASSUMED_FREQUENCY
    if scheme is Scheme.COMPOUND and per_year is None:
        per_year = _unit_of(accounts[0].rate)
        conventions |= {Convention.YEARLY_ASSUMED} if per_year == YEARLY else set()
    smooth = scheme is Scheme.COMPOUND and _rests_on_powers(problem)
    changed = _each_account(problem, lambda a: replace(a, scheme=scheme, per_year=per_year or YEARLY, smooth=smooth))
    return replace(changed, conventions=conventions)


def _rests_on_powers(problem: Problem) -> bool:
    """As in "Doubles in 2½ years; when is it 8 times?" has no rate, and so no broken period."""
    rates = {account.rate for account in nodes(problem, Account)}
    if _is_one_scenario(problem) or not any(nodes(problem.facts, Amount)):
        return False
    has_multiples = any(not isinstance(fact.right, Num) for fact in problem.facts)
    return rates <= {*_open(problem), *(_asked(problem) if has_multiples else ())}


def _with_compounding(problem: Problem, fragment: Fragment) -> Problem | None:
    accounts, per_year = list(nodes(problem, Account)), fragment.per_year
    schemes = {account.scheme for account in accounts}
    if per_year and schemes == {Scheme.SIMPLE, Scheme.COMPOUND} and _is_one_scenario(problem):
        frequencies = {account.per_year for account in accounts if account.scheme is Scheme.COMPOUND}
        return _compounded(problem, per_year) if len(frequencies) == 1 else None
    if schemes == {Scheme.SIMPLE} and not fragment.scheme and per_year in (YEARLY, MONTHLY):
        return None  # It may be the rate that is monthly.
    scheme = fragment.scheme or Scheme.COMPOUND
    if schemes != {scheme} and any(nodes(problem.facts, Interest)) and not problem.conventions & ASSUMED_SCHEME:
        return None  # After "the SI is 400", a "CI?" may ask for the CI on that sum.
    return with_scheme(problem, scheme, per_year)


def _asking(problem: Problem, fragment: Fragment) -> Problem | None:
    """With a figure or a scheme beside it, as in "CI for 3 years", the word need not be a new request."""
    account, *others = problem.accounts
    plain = all(type(ask.expr) in (Interest, Amount) for ask in problem.asks)
    if (fragment.figures or fragment.scheme) and (not plain or Convention.NOTHING_ASKED in problem.conventions):
        return problem
    if others or not isinstance(account, Account) or fragment.wanted is None or account.shrinks or account.flows:
        return None
    if any(ask.role in (Role.AFTER_TAX, Role.EACH) for ask in problem.asks):
        return None
    ask = Ask(fragment.wanted, RESULTS[fragment.wanted](account))
    return replace(problem, asks=(ask,), conventions=problem.conventions - {Convention.NOTHING_ASKED})


def _identified(figure: Figure, fragment: Fragment, problem: Problem) -> Figure | None:
    """Says what a bare number stands for, if only one thing fits."""
    if figure.quantity is Quantity.AMOUNT and _is_lacking(Quantity.PRINCIPAL, problem) and not _asked(problem):
        return replace(figure, quantity=Quantity.PRINCIPAL)
    if figure.quantity:
        return figure
    lacking = {unknown.quantity for unknown in _open(problem)} - {other.quantity for other in fragment.figures}
    if figure.is_money or figure.value >= SMALLEST_BARE_SUM:
        is_loan = all(isinstance(fact.left, PresentWorth) for fact in problem.facts) and not _lacks_a_result(problem)
        replaces = is_loan and (figure.is_money or fragment.linked)
        return replace(figure, quantity=Quantity.PRINCIPAL) if Quantity.PRINCIPAL in lacking or replaces else None
    if lacking == {Quantity.RATE}:
        return replace(figure, quantity=Quantity.RATE)
    if lacking == {Quantity.TIME} and all(_unit_of(holder.rate) == YEARLY for holder in problem.accounts):
        return Figure(Quantity.TIME, figure.value, YEARLY, Convention.TIME_IN_YEARS)
    return None


def _with_figure(problem: Problem, figure: Figure) -> Problem | None:
    if figure.convention is Convention.YEAR_OF_365 and Convention.YEAR_OF_360 in problem.conventions:
        return None
    changed = _placing(problem, figure)
    if changed is None or any(map(_ends_between_payments, nodes(changed, Series))):
        return None
    conventions = changed.conventions - CONVENTIONS_OF.get(figure.quantity, set())
    conventions |= {figure.convention} if figure.convention else set()
    dates = None if figure.quantity is Quantity.TIME else problem.dates
    changed = replace(changed, conventions=conventions, dates=dates, currency=figure.currency or problem.currency)
    if figure.quantity is Quantity.RATE and Convention.YEARLY_ASSUMED in conventions and (figure.per_year or 1) != 1:
        return _compounded(changed, figure.per_year or YEARLY)
    return changed


def _placing(problem: Problem, figure: Figure) -> Problem | None:
    if figure.quantity in RESULTS:
        return _with_result(problem, figure)
    match [unknown for unknown in _open(problem) if unknown.quantity is figure.quantity]:
        case []:
            return _replacing(problem, figure)
        case [unknown]:
            number = _number(figure, YEARLY)
            return rewritten(problem, lambda node: number if node == unknown else node)
    return None


def _ends_between_payments(series: Series) -> bool:
    return isinstance(series.time, Num) and (series.time.value * series.per_year).denominator > 1


def _compounded(problem: Problem, per_year: Fraction) -> Problem:
    changed = _each_account(problem, lambda a: replace(a, per_year=per_year) if a.scheme is Scheme.COMPOUND else a)
    return replace(changed, conventions=problem.conventions - ASSUMED_FREQUENCY)


def _with_result(problem: Problem, figure: Figure) -> Problem | None:
    """As in "The interest is 1200", where a principal, a rate or a time is asked."""
    account, *others = problem.accounts
    kind = RESULTS[figure.quantity]
    if others or not isinstance(account, Account) or not _asked(problem) or len(problem.facts) > 1:
        return None
    if any(not (type(fact.left) is kind and isinstance(fact.right, Num)) for fact in problem.facts):
        return None
    return replace(problem, facts=(Fact(kind(account), Num(figure.value)),))


def _replacing(problem: Problem, figure: Figure) -> Problem | None:
    """Puts a new figure for one that the question gave."""
    holder = problem.accounts[0]
    if not _is_one_scenario(problem) or (problem.facts and not _asked(problem)):
        return None  # The figure is part of what was given, and it is not clear what else should stay.
    if isinstance(holder, Series) and figure.quantity is Quantity.PRINCIPAL:
        return _with_loan(problem, holder, figure)
    name = str(figure.quantity)
    old = getattr(holder, name)
    if not isinstance(old, Num) or _may_be_worked_in(old, figure.quantity, problem):
        return None
    if figure.quantity is Quantity.RATE and old.per_year < YEARLY:
        return None  # It stands for "doubles every 10 years", and was no rate of the question's.
    if isinstance(holder, Account) and (holder.flows or (holder.earlier and figure.quantity is not Quantity.PRINCIPAL)):
        return None
    has_own_term = any(nodes(problem, YearInterest)) or any(ask.role is Role.EFFECTIVE_RATE for ask in problem.asks)
    if figure.quantity is Quantity.TIME and has_own_term:
        return None
    change: dict[str, Any] = {name: _number(figure, old.per_year)}
    return rewritten(problem, lambda node: replace(node, **change) if isinstance(node, Account | Series) else node)


def _may_be_worked_in(old: Num, quantity: Quantity | None, problem: Problem) -> bool:
    """Whether a number outside the accounts could have come from the old figure, as an RD's count of payments does."""
    in_asks, in_facts = (list(nodes(part, Num, outside=(Account, Series))) for part in (problem.asks, problem.facts))
    if isinstance(problem.accounts[0], Account):
        return bool(in_asks) or old in in_facts
    sides = [side for fact in problem.facts for side in (fact.left, fact.right)]
    derived = in_asks + [number for number in in_facts if number not in sides]
    return old in derived or (bool(derived) and quantity is not Quantity.RATE)


def _with_loan(problem: Problem, series: Series, figure: Figure) -> Problem | None:
    match problem.facts:
        case [Fact(PresentWorth() as worth, Num())] if isinstance(series.payment, Unknown):
            return replace(problem, facts=(Fact(worth, Num(figure.value)),))
    return None


def _number(figure: Figure, usual_period: Fraction) -> Num:
    """A bare "3%" after "2% a month" is a month's too."""
    if figure.quantity is Quantity.RATE:
        period = figure.per_year or usual_period
        return Num(figure.value * period, period)
    return Num(figure.value, figure.per_year or YEARLY)


def _is_one_scenario(problem: Problem) -> bool:
    accounts = {(account.principal, account.rate, account.time) for account in nodes(problem, Account)}
    return len(accounts) + len(set(nodes(problem, Series))) == 1


def _asked(problem: Problem) -> list[Unknown]:
    return [ask.expr for ask in problem.asks if isinstance(ask.expr, Unknown)]


def _open(problem: Problem) -> list[Unknown]:
    """The figures that were neither given nor asked for."""
    return [unknown for unknown in dict.fromkeys(nodes(problem, Unknown)) if unknown not in _asked(problem)]


def _lacks_a_result(problem: Problem) -> bool:
    return bool(_asked(problem)) and not problem.facts


def _is_lacking(quantity: Quantity | None, problem: Problem) -> bool:
    if quantity in RESULTS:
        return _lacks_a_result(problem)
    return any(unknown.quantity is quantity for unknown in _open(problem))


def _unit_of(expr: Expr) -> Fraction:
    return expr.per_year if isinstance(expr, Num) else YEARLY


def _each_account(problem: Problem, change: Callable[[Account], Account]) -> Problem:
    return rewritten(problem, lambda node: change(node) if isinstance(node, Account) else node)
