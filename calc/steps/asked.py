"""The last steps: from the figures found to each thing that was asked, in the unit asked for."""

from dataclasses import replace
from functools import partial

from quicktions import Fraction

from calc.model import Ask, Expr, Gap, Interest, Op, Quantity, Role
from calc.outcome import Answer
from calc.steps.differences import difference
from calc.steps.names import leaves
from calc.steps.payments import deposit_interest
from calc.steps.polynomial import expanded
from calc.steps.sheet import Sheet, unit_of
from calc.steps.step import Note, result
from calc.steps.terms import Figure, Operation, Proportion, Term, Unit, lowest_terms, scaled, worked_out

MAX_RATIO_PART = 10**6


def figure_of(answer: Answer) -> Figure:
    ask = answer.ask
    unit = unit_of(ask.quantity)
    if ask.role is Role.PERCENT:
        unit = Unit.PERCENT
    elif ask.role and ask.quantity is Quantity.OTHER:
        unit = Unit.MONEY
    number = answer.value * ask.per_year if unit is Unit.TIME else answer.value
    return Figure(number, unit, answer.exact, ask.per_year)


def as_ratio(answer: Answer) -> Proportion | None:
    value = answer.value
    if answer.ask.quantity is not Quantity.RATIO or not answer.exact:
        return None
    if not value or max(value.numerator, value.denominator) > MAX_RATIO_PART:
        return None
    return lowest_terms((value, Fraction(1)))


def reach(sheet: Sheet, answer: Answer, position: int) -> None:
    ask, value = answer.ask, figure_of(answer)
    if value.unit is Unit.PERCENT:
        value = replace(value, unit=Unit.RATE)
    if len(sheet.problem.asks) == 1:
        any(sheet.attempt(partial(direct, sheet, ask.expr)) for direct in (difference, deposit_interest))
    is_new = isinstance(ask.expr, Op | Gap) and ask.expr not in sheet.progress.worked
    term = sheet.term(ask.expr, value.unit)
    if value.unit is Unit.TIME and ask.per_year != 1:
        term, is_new = scaled(term, ask.per_year), True
    if not is_new:
        result(term, value)  # Adds no step, but raises if the steps have reached another figure.
        if value.unit is Unit.RATE and isinstance(ask.expr, Interest):
            sheet.add(note=Note.ON_HUNDRED, rate=value)
        return
    if ratio := as_ratio(answer):
        sheet.add(result(_outline(sheet, ask), _as_proportion(term), ratio), note=Note.ASKED, ask=position)
    else:
        sheet.add(result(term, value), note=Note.ASKED, ask=position)
        sheet.progress.worked[ask.expr] = worked_out(sheet.figure(ask.expr), value.unit)


def cancels_out(sheet: Sheet, expr: Expr) -> bool:
    """Whether the letters left in the expression drop out when it is simplified."""
    before = sheet.progress.copy()
    try:
        term = sheet.term(expr)
        top, bottom = expanded(term)
        return not (top - bottom.scaled(term.value)).terms
    except ArithmeticError:
        return False
    finally:
        sheet.progress = before


def _outline(sheet: Sheet, ask: Ask) -> Term | None:
    """A ratio in names, as SI₁ : SI₂, unless its sides are sums of their own."""
    return _as_proportion(sheet.names.outline(ask.expr, sheet.figure)) if len(list(leaves(ask.expr))) == 2 else None


def _as_proportion(term: Term) -> Term:
    return Proportion((term.left, term.right)) if isinstance(term, Operation) and term.sign == "÷" else term
