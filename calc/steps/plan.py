"""Chooses the methods for a solved problem: the textbook's own where one fits, and algebra otherwise.

Every chain is checked against the solution as it is written, and a method that fails the check is rubbed out.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice, permutations

from calc.evaluate import Value, evaluate
from calc.model import Account, Amount, Expr, Fact, Interest, Num, Op, Quantity, Unknown
from calc.outcome import Solution
from calc.steps.algebra import one_unknown
from calc.steps.asked import cancels_out, reach
from calc.steps.comparisons import (
    at_another_rate,
    in_proportion,
    next_years,
    stated_twice,
    steady_growth,
    steady_multiple,
    two_compound_amounts,
    two_simple_amounts,
)
from calc.steps.differences import from_both_interests, from_difference
from calc.steps.discounts import both_discounts, from_bankers_gain
from calc.steps.forward import write_measure
from calc.steps.inverse import by_addition, by_subtraction, invert, undo
from calc.steps.names import Measure, Names, leaves
from calc.steps.payments import emi, loan_at_the_end, number_of_payments
from calc.steps.shares import equal_shares
from calc.steps.sheet import Sheet
from calc.steps.shortcuts import add_shortcut
from calc.steps.step import TOLERANCE, Note, Step, result
from calc.steps.systems import as_one_block, combine, eliminate, substitute
from calc.steps.terms import Unit
from calc.structure import unknowns_in

Method = Callable[[], bool]
FROM_ONE_CLUE = (
    by_addition,
    stated_twice,
    steady_growth,
    next_years,
    at_another_rate,
    invert,
    from_difference,
    from_bankers_gain,
    emi,
    loan_at_the_end,
    number_of_payments,
    in_proportion,
    undo,
)
FROM_TWO_CLUES = (by_subtraction, both_discounts, two_simple_amounts, two_compound_amounts, from_both_interests)
MAX_PAIRS = 12
MAX_ATTEMPTS = 400


def steps_for(solution: Solution, names: Names | None = None) -> list[Step]:
    """Raises ArithmeticError rather than give a step that is not true."""
    sheet = Sheet(solution, names or Names(solution.problem), write_measure)
    _carry_any_sum(sheet)
    attempts = iter(range(MAX_ATTEMPTS))
    while wanted := _wanted(sheet):
        if not any(sheet.attempt(method) for method, _ in zip(_methods(sheet), attempts, strict=False)):
            _state(sheet, wanted)
    for position, answer in enumerate(solution.answers):
        reach(sheet, answer, position)
    add_shortcut(sheet)
    return sheet.progress.steps


def _wanted(sheet: Sheet) -> set[Unknown]:
    wanted: set[Unknown] = set()
    for ask in sheet.problem.asks:
        free = sheet.free(ask.expr)
        if free and (not free <= sheet.solution.pinned or not cancels_out(sheet, ask.expr)):
            wanted |= free
    return wanted


def _methods(sheet: Sheet) -> Iterator[Method]:
    clues = list(sheet.clues())
    for single in FROM_ONE_CLUE:
        yield from (partial(single, sheet, clue) for clue in clues)
    pairs = list(islice(permutations(clues, 2), MAX_PAIRS))
    for double in FROM_TWO_CLUES:
        yield from (partial(double, sheet, *pair) for pair in pairs)
    yield partial(equal_shares, sheet)
    facts = [fact for fact in sheet.progress.facts if not sheet.knows(fact.left, fact.right)]
    facts.sort(key=_size)
    yield from (partial(steady_multiple, sheet, fact) for fact in facts)
    yield from (partial(one_unknown, sheet, fact) for fact in facts)
    if len(facts) == 2:
        yield partial(eliminate, sheet, *facts)
    yield from (partial(substitute, sheet, fact, linear=True) for fact in facts)
    yield from (partial(as_one_block, sheet, fact) for fact in facts)
    for sign in "-÷":
        yield from (partial(combine, sheet, *pair, sign=sign) for pair in pairs)
    yield partial(_take_any_value, sheet)
    yield from (partial(substitute, sheet, fact, linear=False) for fact in facts)


def _size(fact: Fact) -> int:
    return sum(10 if isinstance(leaf, Measure) else 1 for leaf in leaves(fact.left - fact.right))


def _take_any_value(sheet: Sheet) -> bool:
    for unknown in sheet.names.unknowns:
        if unknown in sheet.solution.pinned and sheet.free(unknown) == {unknown}:
            letter = sheet.letter(unknown)
            sheet.add(result(letter, sheet.found(unknown, sheet.unit(unknown))), note=Note.ANY_VALUE)
            return True
    return False


def _state(sheet: Sheet, wanted: set[Unknown]) -> None:
    """The last resort, for facts that no method untangles: give the values that fit them."""
    unknowns = sorted(wanted, key=lambda unknown: unknown.name)
    chains = [result(sheet.letter(u), sheet.found(u, sheet.unit(u))) for u in unknowns]
    sheet.add(*chains, note=Note.FITS)


def _carry_any_sum(sheet: Sheet) -> None:
    """A lone principal that cancels out stays a letter, and all money is written as so many times it."""
    pinned = [unknown for unknown in sheet.solution.pinned if unknown.quantity is Quantity.PRINCIPAL]
    if not pinned or [u for u in sheet.names.unknowns if sheet.unit(u) is Unit.MONEY] != pinned[:1]:
        return
    unknown = pinned[0]
    for holder in sheet.names.holders:
        if not isinstance(holder, Account) or holder.flows:
            return
        if unknown in unknowns_in(holder.principal) and not _is_multiple(holder.principal, unknown):
            return
    doubled = {**sheet.solution.values, unknown: Value(sheet.figure(unknown).value * 2)}
    if any(abs(evaluate(fact.left - fact.right, doubled).number) > TOLERANCE for fact in sheet.problem.facts):
        return
    sheet.any_sum = unknown
    sheet.progress.worked[unknown] = sheet.letter(unknown)
    sheet.introduce([unknown], 0)


def _is_multiple(expr: Expr, unknown: Unknown) -> bool:
    match expr:
        case Op("*" | "/", part, Num()) | Op("*", Num(), part):
            return _is_multiple(part, unknown)
        case Amount(account) | Interest(account):
            return _is_multiple(account.principal, unknown)
    return expr == unknown
