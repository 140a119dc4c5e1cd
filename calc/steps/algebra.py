"""The general method: name the unknown, write the equation with the figures in it, and solve it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import groupby
from math import gcd, lcm

from quicktions import Fraction

from calc.model import Accumulated, Fact, PresentWorth, Unknown
from calc.steps.names import leaves
from calc.steps.payments import note_for
from calc.steps.polynomial import UNIT, Monomial, NotPolynomialError, Polynomial, expanded
from calc.steps.sheet import Sheet
from calc.steps.step import Note, UntrueStepError, equation, result
from calc.steps.terms import (
    Figure,
    Operation,
    Symbol,
    Term,
    Unit,
    as_term,
    has_letters,
    leaves_of,
    product,
    rewritten,
    root,
    times,
    worked_out,
)

HANDY_COEFFICIENT = 10**7
ZERO = as_term(0)


def one_unknown(sheet: Sheet, fact: Fact) -> bool:
    left, right = sides_of(sheet, fact)
    if isinstance(left, Symbol) and left.unknown and not has_letters(right):
        value = sheet.found(left.unknown, sheet.unit(left.unknown))
        if not isinstance(right, Figure) or not sheet.progress.steps:
            sheet.add(result(left, right, value))
        return True
    solve_equation(sheet, left, right, _note_for(fact))
    return True


def solve_equation(sheet: Sheet, left: Term, right: Term, note: Note | None = None) -> None:
    """Raises ArithmeticError unless one unknown is left in it."""
    sheet.add(equation(left, right), note=note)
    try:
        whole = expanded(left - right)[0]
    except NotPolynomialError:
        unknowns = [unknown for unknown in letters_in(left, right) if unknown != sheet.any_sum]
        _by_trial(sheet, _only(unknowns), left, right)
        return
    difference = whole.cancelled()
    unknown, exact = _only(difference.unknowns), left.exact and right.exact
    if difference.degree == 1:
        if exact:
            with suppress(UntrueStepError):
                _open_brackets(sheet, left, right, whole.common)
        _linear(sheet, unknown, difference, exact)
    elif len(difference.terms) == 2:
        _pure_power(sheet, unknown, difference)
    elif difference.degree == 2:
        _quadratic(sheet, unknown, whole_coefficients(difference))
    else:
        _by_trial(sheet, unknown, left, right)


def written(sheet: Sheet, polynomial: Polynomial) -> Term:
    term: Term | None = None
    for monomial, coefficient in polynomial.ordered():
        powers = (sheet.letter(unknown) ** len(list(same)) for unknown, same in groupby(monomial))
        size = Figure(coefficient if term is None else abs(coefficient))
        part = times(size, product(*powers)) if monomial else _as_money(size)
        term = part if term is None else term - part if coefficient < 0 else term + part
    return term or ZERO


def _as_money(constant: Figure) -> Figure:
    """A constant that is whole in paise is nearly always money, and reads as 36.70 rather than 36.7."""
    return replace(constant, unit=Unit.MONEY) if not 100 % constant.value.denominator else constant


def sides_of(sheet: Sheet, fact: Fact) -> tuple[Term, Term]:
    """Uses up the fact, and introduces its letters."""
    sheet.progress.facts.remove(fact)
    start = len(sheet.progress.steps)
    sides = (fact.right, fact.left) if sheet.knows(fact.left) else (fact.left, fact.right)
    left, right = map(sheet.term, sides)
    if not isinstance(left, Symbol) or has_letters(right):
        sheet.introduce(letters_in(left, right), start)
    return left, right


def _note_for(fact: Fact) -> Note:
    for leaf in (*leaves(fact.left), *leaves(fact.right)):
        if isinstance(leaf, Accumulated | PresentWorth):
            return note_for(leaf)
    return Note.EQUATION


def letters_in(*terms: Term) -> list[Unknown]:
    found = (leaf.unknown for term in terms for leaf in leaves_of(term) if isinstance(leaf, Symbol))
    return list(dict.fromkeys(unknown for unknown in found if unknown))


def _only(unknowns: list[Unknown]) -> Unknown:
    if len(unknowns) != 1:
        raise ArithmeticError("not an equation in one unknown")
    return unknowns[0]


def _open_brackets(sheet: Sheet, left: Term, right: Term, common: Monomial) -> None:
    """Writes the equation with each term multiplied out and `common` cancelled, where that is worth a line."""
    addends = [list(_addends(side)) for side in (left, right)]
    if all(_is_tidy(part) for side in addends for _, part in side):
        return
    sides = [[(sign, *expanded(part)) for sign, part in side] for side in addends]
    parts = [(top, bottom) for side in sides for _, top, bottom in side]
    if any(bottom is not UNIT or top.degree > 1 + len(common) for top, bottom in parts):
        return
    if sum(len(top.terms) for top, _ in parts) <= 2:
        return
    opened = []
    for (_, first, _), *rest in sides:
        term = written(sheet, first.without(common))
        for sign, top, _ in rest:
            term = Operation(sign, term, written(sheet, top.without(common)))
        opened.append(term)
    letters = product(*map(sheet.letter, common))
    sheet.add(equation(*opened), note=Note.CANCELLING if common else None, letters=letters)


def _is_tidy(term: Term) -> bool:
    return not isinstance(term, Operation) or term.sign == "·"


def _addends(term: Term) -> Iterator[tuple[str, Term]]:
    if isinstance(term, Operation) and term.sign in "+-":
        yield from _addends(term.left)
        yield term.sign, term.right
    else:
        yield "+", term


def _linear(sheet: Sheet, unknown: Unknown, difference: Polynomial, exact: bool) -> None:
    slope, rest = difference.coefficient(unknown), -difference.coefficient()
    letter, value = sheet.letter(unknown), sheet.found(unknown, sheet.unit(unknown))
    coefficient, constant = (Figure(n if slope > 0 else -n, is_exact=exact) for n in (slope, rest))
    constant = _as_money(constant)
    if coefficient.value == 1:
        sheet.add(result(letter, value))
    else:
        sheet.add(equation(times(coefficient, letter), constant), result(letter, constant / coefficient, value))


def _pure_power(sheet: Sheet, unknown: Unknown, difference: Polynomial) -> None:
    power = difference.degree
    size = as_term(-difference.coefficient() / difference.coefficient(*[unknown] * power))
    letter, value = sheet.letter(unknown), sheet.found(unknown, sheet.unit(unknown))
    sheet.add(equation(letter**power, size), result(letter, root(size, power), value))


def whole_coefficients(polynomial: Polynomial) -> Polynomial:
    numbers = polynomial.terms.values()
    factor = Fraction(lcm(*(n.denominator for n in numbers)), gcd(*(n.numerator for n in numbers)))
    lead = polynomial.ordered()[0][1]
    if max(abs(n) for n in numbers) * factor > HANDY_COEFFICIENT**2:
        return polynomial.scaled(1 / lead)
    return polynomial.scaled(factor if lead > 0 else -factor)


def _quadratic(sheet: Sheet, unknown: Unknown, quadratic: Polynomial) -> None:
    a, b, c = (quadratic.coefficient(*[unknown] * power) for power in (2, 1, 0))
    letter, value = sheet.letter(unknown), sheet.found(unknown, sheet.unit(unknown))
    sheet.add(equation(written(sheet, quadratic), ZERO))
    if value.exact and a.denominator == 1:
        roots = (value.value, -b / a - value.value)
        lines = (Polynomial({(unknown,): Fraction(r.denominator), (): Fraction(-r.numerator)}) for r in roots)
        first, second = (written(sheet, line) for line in lines)
        sheet.add(equation(first * second, ZERO), result(letter, value))
        return
    square, rest = as_term(abs(b)) ** 2, product(as_term(4), as_term(a), as_term(abs(c)))
    surd = root(square - rest if c > 0 else square + rest, 2)
    top = Operation("-" if 2 * a * value.value + b < 0 else "+", as_term(-b), surd)
    sheet.add(result(letter, top / (2 * a), value))


def _by_trial(sheet: Sheet, unknown: Unknown, left: Term, right: Term) -> None:
    """A handy root is found by trying values, as in an exam; any other is narrowed down."""
    letter, value = sheet.letter(unknown), sheet.found(unknown, sheet.unit(unknown))
    if not value.exact:
        sheet.add(result(letter, value), note=Note.NARROWED)
        return
    tried = [rewritten(side, lambda leaf: value if leaf == letter else leaf) for side in (left, right)]
    sheet.add(equation(*tried), result(letter, value), note=Note.BY_TRIAL, value=worked_out(value))
