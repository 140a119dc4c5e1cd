"""Equal payments: instalments, EMI, recurring deposits and annuities."""

from quicktions import Fraction

from calc.model import Account, Accumulated, Amount, Expr, Fact, Num, Op, PresentWorth, Scheme, Series
from calc.steps.growth import base_of, count_from_growth, growth
from calc.steps.periods import period_count, rate_and_count, yearly_rate
from calc.steps.sheet import Clue, Sheet
from calc.steps.step import Note, equation, result
from calc.steps.terms import (
    ONE,
    Figure,
    Operation,
    Symbol,
    Term,
    Unit,
    filled,
    has_letters,
    product,
    scaled,
    times,
    total,
    worked_out,
)

MAX_LISTED = 4
MAX_GROWTH_SHOWN = 10**12


def series_term(sheet: Sheet, measure: Accumulated | PresentWorth) -> Term:
    series = measure.series
    payment = sheet.settled(series.payment, "x", Unit.MONEY, series)
    if series.scheme is Scheme.SIMPLE or series.rate == Num(Fraction(0)):
        term = _simple(sheet, series, payment)
        if isinstance(measure, PresentWorth):
            term /= growth(sheet, Account(series.payment, series.rate, series.time))
    else:
        term = _compound(sheet, measure, payment)
    if not sheet.knows(measure):
        return term
    value = sheet.progress.worked[measure] = sheet.money(term)
    sheet.add(result(term, value), note=note_for(measure))
    return value


def note_for(measure: Accumulated | PresentWorth) -> Note:
    return Note.PAYMENTS_COME_TO if isinstance(measure, Accumulated) else Note.PAYMENTS_WORTH


def emi(sheet: Sheet, clue: Clue) -> bool:
    """The instalment that repays a loan, where there are too many to list."""
    if not isinstance(clue.sought, PresentWorth):
        return False
    series = clue.sought.series
    if series.scheme is Scheme.SIMPLE or series.in_advance or not sheet.knows(series.rate, series.time):
        return False
    loan = Symbol("loan", sheet.take(clue))
    base, count = _base_and_count(sheet, series)
    if count.value <= MAX_LISTED or not 1 < (base**count).value < MAX_GROWTH_SHOWN:
        return False
    each, grown = Symbol("i", _fraction_of(base)), worked_out(base**count)
    power = (ONE + each) ** Symbol("n", count)
    sheet.add(result(each, each.meaning), result(power, base**count, grown))
    working = loan.meaning * each.meaning * grown / (grown - 1)
    name = Symbol("EMI" if series.per_year == 12 else "instalment", working)
    sheet.add(result(name, loan * each * power / (power - 1), working, sheet.found(series.payment, Unit.MONEY)))
    return True


def number_of_payments(sheet: Sheet, clue: Clue) -> bool:
    """The annuity formula turned round for (1 + i)ⁿ."""
    if not isinstance(clue.sought, Accumulated | PresentWorth):
        return False
    series = clue.sought.series
    if series.scheme is Scheme.SIMPLE or not sheet.knows(series.payment, series.rate):
        return False
    base, count = _base_and_count(sheet, series)
    if not isinstance(count, Symbol) or not count.unknown:
        return False
    payment = Symbol("x", sheet.settled(series.payment, "x", Unit.MONEY, series))
    each, whole = Symbol("i", _fraction_of(base)), sheet.names.measure(clue.sought, sheet.take(clue))
    paid = payment * (ONE + each) if series.in_advance else payment
    grown = ONE + whole * each / paid if isinstance(clue.sought, Accumulated) else paid / (paid - whole * each)
    sheet.add(result((ONE + each) ** Symbol("n", count), grown), result(each, each.meaning))
    count_from_growth(sheet, base, (filled(grown), worked_out(grown)), sheet.found(count.unknown, Unit.NUMBER))
    return True


def loan_at_the_end(sheet: Sheet, clue: Clue) -> bool:
    """At simple interest the two sides are compared at the end of the term, not at its start."""
    if not isinstance(clue.sought, PresentWorth) or (series := clue.sought.series).scheme is not Scheme.SIMPLE:
        return False
    sheet.progress.facts.remove(clue.fact)
    owed = Amount(Account(clue.given, series.rate, series.time))
    sheet.progress.facts.append(Fact(Accumulated(series), owed))
    return True


def deposit_interest(sheet: Sheet, expr: Expr) -> bool:
    """The school formula gives the interest of a recurring deposit at once, with no need of its maturity value."""
    if not isinstance(expr, Op) or not isinstance(expr.left, Accumulated) or expr.left in sheet.progress.worked:
        return False
    series = expr.left.series
    if series.scheme is not Scheme.SIMPLE or not sheet.knows(expr):
        return False
    _, interest = _count_and_interest(sheet, series, sheet.settled(series.payment, "x", Unit.MONEY, series))
    sheet.progress.worked[expr] = interest
    return interest.value == sheet.figure(expr).value


def _simple(sheet: Sheet, series: Series, payment: Term) -> Term:
    count, interest = _count_and_interest(sheet, series, payment)
    paid_in = times(count, payment) if isinstance(payment, Symbol) and not has_letters(count) else payment * count
    return paid_in + interest


def _count_and_interest(sheet: Sheet, series: Series, payment: Term) -> tuple[Term, Term]:
    count = period_count(sheet, series.time, series, series.per_year)
    if not has_letters(count) and not isinstance(count, Figure):
        sheet.add(result(Symbol("n", count), count, count := worked_out(count)), note=Note.PAYMENTS)
    count = count if has_letters(count) else worked_out(count)
    n, rate = Symbol("n", count), Symbol("R", yearly_rate(sheet, series.rate, series))
    formula = Symbol("x", payment) * (n * (n + 1 if series.in_advance else n - 1)).over(2)
    formula *= rate.over(100 * series.per_year)
    interest = filled(formula)
    if has_letters(count) or has_letters(rate.meaning):
        sheet.add(equation(formula), note=Note.PAYMENTS_EARN, count=count)
    else:
        value = times(worked_out(interest / payment), payment) if has_letters(payment) else sheet.money(interest)
        sheet.add(result(formula, interest, interest := value), note=Note.PAYMENTS_EARN, count=count)
    return count, interest


def _compound(sheet: Sheet, measure: Accumulated | PresentWorth, payment: Term) -> Term:
    series = measure.series
    base, count = _base_and_count(sheet, series)
    is_worth = isinstance(measure, PresentWorth)
    if not has_letters(count) and count.value.denominator == 1 and 0 < count.value <= MAX_LISTED:
        first = int(series.in_advance != is_worth)
        powers = range(first, first + int(count.value))
        if is_worth:
            return total(payment / base**power if power else payment for power in powers)
        return product(payment, total(base**power if power else ONE for power in reversed(powers)))
    each = Symbol("i", _fraction_of(base))
    in_words = _annuity(Symbol("x", payment), ONE + each, Symbol("n", count), each, measure)
    sheet.add(result(sheet.names.measure(measure, in_words), in_words), result(each, each.meaning))
    return _annuity(payment, base, count, each.meaning, measure)


def _annuity(payment: Term, base: Term, count: Term, each: Term, measure: Accumulated | PresentWorth) -> Term:
    grown = base**count
    term = payment * (ONE - ONE.over(grown) if isinstance(measure, PresentWorth) else grown - 1) / each
    return term * base if measure.series.in_advance else term


def _base_and_count(sheet: Sheet, series: Series) -> tuple[Term, Term]:
    """The growth from one payment to the next, and the number of payments."""
    if series.compounding in (None, series.per_year):
        each, count = rate_and_count(sheet, series.rate, series.time, series, series.per_year)
        return base_of(each, series.per_year), count
    assert series.compounding
    each = scaled(yearly_rate(sheet, series.rate, series), 1 / series.compounding)
    count = period_count(sheet, series.time, series, series.per_year)
    base = base_of(each, series.compounding) ** (series.compounding / series.per_year)
    if not has_letters(base):
        sheet.add(result(ONE + Symbol("i", base - 1), base, base := worked_out(base)))
    return base, count if has_letters(count) else worked_out(count)


def _fraction_of(base: Term) -> Term:
    """The i of 1 + i."""
    if isinstance(base, Operation) and base.sign == "+":
        return base.right
    return base - 1 if has_letters(base) else worked_out(base - 1)
