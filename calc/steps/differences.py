"""CI − SI on one sum over two or three periods, by the formulas that exams expect."""

from dataclasses import replace

from quicktions import Fraction

from calc.model import Account, Amount, Expr, Gap, Interest, Op, Scheme
from calc.steps.algebra import solve_equation
from calc.steps.forward import principal_of
from calc.steps.periods import in_years, rate_and_count
from calc.steps.sheet import Clue, Sheet
from calc.steps.step import Note, equation, result
from calc.steps.terms import HUNDRED, Figure, Symbol, Term, Unit, as_term, filled, product, scaled, worked_out


def compared(sheet: Sheet, expr: Expr) -> tuple[Account, int] | None:
    """The compound account and its periods, if the expression is its CI less the SI, for two or three periods."""
    if not isinstance(expr, Gap) and not (isinstance(expr, Op) and expr.sign == "-"):
        return None
    left, right = expr.left, expr.right
    if not isinstance(left, Interest | Amount) or not isinstance(right, type(left)):
        return None
    simple, compound = sorted((left.account, right.account), key=lambda account: account.scheme is Scheme.COMPOUND)
    if not is_plain(compound, Scheme.COMPOUND) or not sheet.knows(compound.time):
        return None
    if simple != replace(compound, scheme=Scheme.SIMPLE, per_year=simple.per_year):
        return None
    periods = sheet.figure(compound.time).value * compound.per_year
    return (compound, int(periods)) if periods in (2, 3) else None


def is_plain(account: Account, scheme: Scheme) -> bool:
    return account.scheme is scheme and not (account.earlier or account.flows or account.shrinks)


def difference(sheet: Sheet, expr: Expr) -> bool:
    """Works the difference out directly, unless the steps have one of its sides already."""
    pair = compared(sheet, expr)
    if not pair or not sheet.knows(expr) or Interest(pair[0]) in sheet.progress.worked:
        return False
    account, periods = pair
    principal = Symbol("P", principal_of(sheet, account))
    formula = product(principal, _on_one(sheet, account, periods))
    value = sheet.progress.worked[expr] = sheet.money(filled(formula))
    chain = result(sheet.names.outline(expr, sheet.figure), formula, filled(formula), value)
    sheet.add(chain, note=Note.SPAN, span=_term_of(account, periods))
    return True


def from_difference(sheet: Sheet, clue: Clue) -> bool:
    pair = compared(sheet, clue.sought)
    if not pair or sheet.knows(pair[0].principal) == sheet.knows(pair[0].rate):
        return False
    account, periods = pair
    name, given = sheet.names.outline(clue.sought, sheet.figure), sheet.take(clue)
    factor = _on_one(sheet, account, periods)
    formula = product(Symbol("P", sheet.figure(account.principal)), factor)
    sheet.add(equation(name, formula), note=Note.SPAN, span=_term_of(account, periods))
    if sheet.knows(account.rate):
        principal = sheet.named(account.principal, "P", account)
        sheet.add(equation(given, product(principal, filled(factor)), principal * worked_out(factor)))
        sheet.add(result(principal, given / worked_out(factor), sheet.found(account.principal, Unit.MONEY)))
    elif periods == 2:
        share = given / principal_of(sheet, account)
        sheet.add(equation(factor, share, worked_out(share)))
        working = scaled(HUNDRED * worked_out(share) ** Fraction(1, 2), account.per_year)
        sheet.add(result(sheet.named(account.rate, "R", account), working, sheet.found(account.rate, Unit.RATE)))
    else:
        working = product(principal_of(sheet, account), filled(factor))
        solve_equation(sheet, working, given)
    return True


def from_both_interests(sheet: Sheet, first: Clue, second: Clue) -> bool:
    """The rate from the SI and two years' CI: the extra is a year's interest on the first year's interest."""
    if not isinstance(first.sought, Interest) or not is_plain(simple := first.sought.account, Scheme.SIMPLE):
        return False
    pair = compared(sheet, second.sought)
    compound = second.sought.account if isinstance(second.sought, Interest) else pair and pair[0]
    if not compound or not is_plain(compound, Scheme.COMPOUND) or not sheet.knows(simple.time, compound.time):
        return False
    same_sum = (simple.principal, simple.rate) == (compound.principal, compound.rate)
    if not same_sum or compound.per_year != 1 or sheet.figure(compound.time).value != 2 or sheet.knows(simple.rate):
        return False
    yearly = sheet.take(first) / in_years(sheet, simple.time, simple)
    sheet.add(result(yearly, yearly := sheet.money(yearly)), note=Note.INTEREST_OF_YEAR, year=1)
    extra = sheet.take(second) if pair else sheet.take(second) - as_term(2) * yearly
    sheet.add(result(extra, extra := sheet.money(extra)), note=Note.INTEREST_ON_INTEREST, interest=yearly)
    sheet.add(result(sheet.named(simple.rate, "R", simple), extra * 100 / yearly, sheet.found(simple.rate, Unit.RATE)))
    sheet.reopen(first)
    return True


def _on_one(sheet: Sheet, account: Account, periods: int) -> Term:
    each, _ = rate_and_count(sheet, account.rate, account.time, account, account.per_year)
    share = Symbol("R" if account.per_year == 1 else "r", each).over(100)
    return share**2 if periods == 2 else share**2 * (as_term(3) + share)


def _term_of(account: Account, periods: int) -> Figure:
    return Figure(Fraction(periods), Unit.TIME, per_year=account.per_year)
