"""Several unknowns: one is written in terms of the others, or eliminated between two straight lines."""

from math import lcm

from quicktions import Fraction

from calc.model import Expr, Fact, Unknown
from calc.steps.algebra import sides_of, solve_equation, whole_coefficients, written
from calc.steps.names import Measure, leaves
from calc.steps.polynomial import Polynomial, expanded
from calc.steps.sheet import Clue, Sheet, unit_of
from calc.steps.step import Note, equation, result
from calc.steps.terms import Operation, Unit, as_term, product, times, worked_out


def substitute(sheet: Sheet, fact: Fact, *, linear: bool) -> bool:
    """Writes one unknown in terms of the others, for the remaining facts to use."""
    left, right = sides_of(sheet, fact)
    difference = expanded(left - right)[0].cancelled()
    unknowns = difference.unknowns
    if len(unknowns) < 2 or not sheet.progress.facts:
        return False
    for unknown in sorted(unknowns, key=lambda unknown: (*_keep_rank(sheet, unknown), -unknowns.index(unknown))):
        parts = difference.split(unknown)
        if parts and unknown != sheet.any_sum and (difference.degree == 1 or not linear):
            break
    else:
        return False
    letter, definition = sheet.letter(unknown), _quotient(-parts[1], parts[0])
    sheet.progress.defined[unknown] = definition
    solved = equation(letter, sheet.term(definition, Unit.NUMBER))
    sheet.add(*([] if left == letter else [equation(left, right)]), solved)
    return True


def eliminate(sheet: Sheet, first: Fact, second: Fact) -> bool:
    """For two facts about interest. A plain one, such as a total, is easier to substitute."""
    if not all(any(isinstance(leaf, Measure) for leaf in leaves(f.left - f.right)) for f in (first, second)):
        return False
    sides = [sides_of(sheet, fact) for fact in (first, second)]
    lines = [whole_coefficients(expanded(left - right)[0]) for left, right in sides]
    if any(line.degree != 1 or len(line.unknowns) != 2 for line in lines):
        return False
    for line, (left, right) in zip(lines, sides, strict=True):
        constant = Polynomial.constant(line.coefficient())
        sheet.add(equation(left, right), equation(written(sheet, line - constant), as_term(-line.coefficient())))
    kept, dropped = lines[0].unknowns
    (a, b, c), (d, e, f) = ((line.coefficient(kept), line.coefficient(dropped), -line.coefficient()) for line in lines)
    if a * e < d * b:
        (a, b, c), (d, e, f) = (d, e, f), (a, b, c)
    slope, rest = (product(as_term(p), as_term(e)) - product(as_term(q), as_term(b)) for p, q in ((a, d), (c, f)))
    letter, value = sheet.letter(kept), sheet.found(kept, sheet.unit(kept))
    solved = result(letter, worked_out(rest) / worked_out(slope), value)
    sheet.add(equation(times(slope, letter), rest), solved, note=Note.ELIMINATING, letter=sheet.letter(dropped))
    sheet.progress.defined[dropped] = _quotient(Polynomial({(kept,): -a, (): c}), Polynomial.constant(b))
    return True


def combine(sheet: Sheet, first: Clue, second: Clue, *, sign: str) -> bool:
    """Takes the smaller of two results from the larger, or divides by it, where that leaves one unknown."""
    if sheet.figure(first.given).value >= sheet.figure(second.given).value:
        return False
    (low, low_value), (high, high_value) = (sides_of(sheet, clue.fact) for clue in (first, second))
    left, right = Operation(sign, high, low), Operation(sign, high_value, low_value)
    if sign == "-" and expanded(left - right)[0].degree != 1:
        return False
    solve_equation(sheet, left, right, Note.SUBTRACTING if sign == "-" else Note.DIVIDING)
    sheet.progress.facts.append(first.fact)
    return True


def as_one_block(sheet: Sheet, fact: Fact) -> bool:
    """The fact gives P × R, or R₂ − R₁, but not each letter; and what is asked depends on no more than that."""
    ask = sheet.problem.asks[0]
    if len(sheet.problem.asks) > 1 or not sheet.free(ask.expr) & sheet.solution.pinned:
        return False
    left, right = sides_of(sheet, fact)
    stated, wanted = expanded(left - right)[0], sheet.term(ask.expr)
    block = stated.without_constant().monic()
    polynomial, divisor = expanded(wanted)
    if divisor.degree or not block.degree or polynomial.without_constant().monic() not in (block, -block):
        return False
    letters = written(sheet, block)
    size = worked_out(letters)
    sheet.add(equation(left, right), equation(letters, size), note=Note.EQUATION)
    value = sheet.progress.worked[ask.expr] = sheet.figure(ask.expr, unit_of(ask.quantity))
    if polynomial != block:
        coefficient = as_term((value.value - polynomial.coefficient()) / size.value)
        working = coefficient * size + polynomial.coefficient() if polynomial.coefficient() else coefficient * size
        sheet.add(result(wanted, written(sheet, polynomial), working, value), note=Note.ASKED, ask=0)
    return True


def _keep_rank(sheet: Sheet, unknown: Unknown) -> tuple[bool, bool]:
    """Money goes first, and the unknown that was asked for stays."""
    return sheet.unit(unknown) is not Unit.MONEY, unknown == sheet.problem.asks[0].expr


def _quotient(top: Polynomial, bottom: Polynomial) -> Expr:
    if not bottom.degree:
        divided = top.scaled(1 / bottom.coefficient())
        denominator = lcm(*(coefficient.denominator for coefficient in divided.terms.values()))
        if len(divided.terms) < 2 or not 10**4 % denominator:
            return divided.as_expr()
        return divided.scaled(Fraction(denominator)).as_expr() / denominator
    lead = bottom.ordered()[0][1] if len(bottom.terms) == 1 else Fraction(1 if bottom.ordered()[0][1] > 0 else -1)
    if all(coefficient < 0 for coefficient in top.scaled(lead).terms.values()):
        lead = -lead
    return top.scaled(1 / lead).as_expr() / bottom.scaled(1 / lead).as_expr()
