"""What 1 becomes in an account, written as a term. Rates and times still unknown appear as letters."""

import math
from collections.abc import Iterator

from quicktions import Fraction

from calc.model import MONTHLY, YEARLY, Account, Expr, Num, Scheme
from calc.steps.periods import in_years, rate_and_count, rate_and_time, yearly_rate
from calc.steps.sheet import Sheet
from calc.steps.step import Note, equation, result
from calc.steps.terms import (
    HUNDRED,
    ONE,
    E,
    Figure,
    Operation,
    Symbol,
    Term,
    Unit,
    has_letters,
    product,
    scaled,
    total,
    worked_out,
)

HANDY_DENOMINATOR = 60
HANDY_PLACES = 5


def spans(sheet: Sheet, account: Account) -> Iterator[tuple[Expr, Expr]]:
    """Each rate with the time for which it runs."""
    left, rest = sheet.figure(account.time).value, account.time
    for stage in account.earlier:
        length = sheet.figure(stage.time).value
        if length >= left:
            yield stage.rate, rest
            return
        yield stage.rate, stage.time
        left -= length
        rest = less(rest, stage.time)
    yield account.rate, rest


def less(time: Expr, part: Expr) -> Expr:
    if isinstance(time, Num) and isinstance(part, Num):
        return Num(time.value - part.value, max(time.per_year, part.per_year))
    return time - part


def simple_percent(sheet: Sheet, account: Account) -> Term:
    """R × T, added up over the spans."""
    return total(product(*rate_and_time(sheet, rate, time, account)) for rate, time in spans(sheet, account))


def growth(sheet: Sheet, account: Account) -> Term:
    if account.scheme is Scheme.SIMPLE:
        return one_plus(simple_percent(sheet, account).over(100), shrinks=account.shrinks)
    if pace := sheet.progress.paces.get(account.rate):
        return pace.base ** _simplified(scaled(in_years(sheet, account.time, account), 1 / pace.years))
    return product(*(_span_growth(sheet, account, rate, time) for rate, time in spans(sheet, account)))


def growth_formula(sheet: Sheet, account: Account) -> Term | None:
    """(1 + r/100)ⁿ in words, where that is the whole of it."""
    if account.earlier or account.rate in sheet.progress.paces or account.scheme is Scheme.SIMPLE:
        return None
    rate, years = sheet.figure(account.rate), sheet.figure(account.time)
    if account.scheme is Scheme.CONTINUOUS:
        return None if account.shrinks else E ** (Symbol("R", rate) * Symbol("T", years)).over(100)
    count = years * account.per_year
    if count.value.denominator != 1 and not account.smooth:
        return None
    each = Symbol("R" if account.per_year == 1 else "r", rate / account.per_year)
    return Operation("^", one_plus(each.over(100), shrinks=account.shrinks), Symbol("n", count))


def count_from_growth(sheet: Sheet, base: Term, grown: tuple[Term, ...], periods: Figure) -> None:
    """From baseⁿ = `grown`, whose terms are equal: by sight where n is exact, and else by logarithms."""
    n, ten = Symbol("n", periods), Figure(Fraction(10))
    if periods.exact:
        sheet.add(equation(base**n, *grown, Operation("^", base, periods)), result(n, periods))
    else:
        sheet.add(equation(base**n, *grown))
        sheet.add(result(n, Operation("log", ten, grown[-1]) / Operation("log", ten, base), periods))


def one_plus(part: Term, *, shrinks: bool = False) -> Term:
    return ONE - part if shrinks else ONE + part


def base_of(rate: Term, per_year: Fraction = Fraction(1), *, shrinks: bool = False) -> Term:
    """1.05 or 7/6 where that is handy, and otherwise 1 + 8.5/1200. The rate is that of one period."""
    if has_letters(rate):
        if isinstance(rate, Operation) and rate.sign == "÷" and isinstance(rate.right, Figure):
            return one_plus(rate.left.over(rate.right.value * 100), shrinks=shrinks)
        return one_plus(rate.over(100), shrinks=shrinks)
    base = worked_out(one_plus(rate / HUNDRED, shrinks=shrinks))
    if not base.exact or base.value.denominator <= HANDY_DENOMINATOR or not 10**HANDY_PLACES % base.value.denominator:
        return base
    if 10**HANDY_PLACES % (rate.value * per_year).denominator:
        return base
    return one_plus(worked_out(rate * per_year).over(100 * per_year), shrinks=shrinks)


def _span_growth(sheet: Sheet, account: Account, rate: Expr, time: Expr) -> Term:
    if account.scheme is Scheme.CONTINUOUS:
        power = (yearly_rate(sheet, rate, account) * in_years(sheet, time, account)).over(100)
        return ONE / E ** _simplified(power) if account.shrinks else E ** _simplified(power)
    each, count = rate_and_count(sheet, rate, time, account, account.per_year)
    base = base_of(each, account.per_year, shrinks=account.shrinks)
    whole = math.floor(count.value)
    if account.smooth or whole == count.value:
        return base**count if whole or account.smooth else ONE
    part = count - whole if has_letters(count) else _as_fraction(count.value - whole, count.exact)
    last = product(each, part)
    if not has_letters(last):
        unit = account.per_year if account.per_year > MONTHLY else YEARLY
        span = Figure(part.value * unit / account.per_year, Unit.TIME, part.exact, unit)
        sheet.add(result(last, last := worked_out(last, Unit.PERCENT)), note=Note.LAST_PART, span=span)
    return product(base**whole if whole else ONE, base_of(last, shrinks=account.shrinks))


def _as_fraction(part: Fraction, exact: bool) -> Figure:
    return Figure(part, is_exact=exact, denominator=part.denominator if exact and part.denominator <= 366 else 1)


def _simplified(term: Term) -> Term:
    return term if has_letters(term) else worked_out(term)
