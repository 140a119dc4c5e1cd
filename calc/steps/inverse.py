"""The principal, the rate or the time of one account, from its interest or its amount."""

import math

from quicktions import Fraction

from calc.model import Account, Amount, Expr, Gap, Interest, Op, Scheme, Unknown, WholeYears
from calc.steps.forward import conclude, on_one, principal_of
from calc.steps.growth import base_of, count_from_growth, growth_formula, one_plus
from calc.steps.names import Measure
from calc.steps.periods import (
    in_years,
    period_count,
    rate_and_time,
    rate_as_given,
    unit_given,
    yearly_rate,
)
from calc.steps.sheet import Clue, Sheet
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
    as_term,
    filled,
    has_letters,
    root,
    scaled,
    worked_out,
)
from calc.structure import figures_of

OPPOSITES = {"+": "-", "-": "+", "*": "÷", "/": "*"}


def invert(sheet: Sheet, clue: Clue) -> bool:
    measure = clue.sought
    if not isinstance(measure, Amount | Interest) or measure.account.flows:
        return False
    account = measure.account
    lacking = [at for at, figure in enumerate(figures_of(account)) if not sheet.knows(figure)]
    if lacking not in ([0], [1], [2]) or (account.earlier and lacking != [0]):
        return False
    given = sheet.take(clue)
    if lacking == [0]:
        _principal(sheet, measure, given)
    elif account.scheme is Scheme.SIMPLE:
        _simple_rate_or_time(sheet, account, wants_rate=lacking == [1])
    elif account.scheme is Scheme.CONTINUOUS:
        _continuous(sheet, account, wants_rate=lacking == [1])
    elif lacking == [1]:
        count = period_count(sheet, account.time, account, account.per_year)
        if account.per_year != 1:
            sheet.add(result(Symbol("n", count), count, worked_out(count)), note=Note.EACH_PERIOD, period=_k(account))
        rate_from_growth(sheet, account, grown_by(sheet, account), count.value)
    else:
        _compound_time(sheet, account)
    return True


def by_addition(sheet: Sheet, clue: Clue) -> bool:
    """The amount from the interest, or the reverse, where nothing more is asked."""
    measure = clue.sought
    if (
        not isinstance(measure, Amount | Interest)
        or measure.account.flows
        or not sheet.knows(measure.account.principal)
    ):
        return False
    other = Interest(measure.account) if isinstance(measure, Amount) else Amount(measure.account)
    if other not in sheet.names.measures:
        return False
    sheet.take(clue)
    counterpart(sheet, other)
    return sheet.has_answers()


def by_subtraction(sheet: Sheet, first: Clue, second: Clue) -> bool:
    """The principal, from an amount and its interest."""
    if not isinstance(first.sought, Amount) or second.sought != Interest(account := first.sought.account):
        return False
    if account.flows or sheet.knows(account.principal):
        return False
    amount = sheet.names.measure(first.sought, sheet.take(first))
    interest = sheet.names.measure(Interest(account), sheet.take(second))
    formula = amount + interest if account.shrinks else amount - interest
    name = sheet.named(account.principal, "P", account)
    sheet.add(result(name, formula, filled(formula), sheet.found(account.principal, Unit.MONEY)))
    sheet.reopen(second)
    return True


def undo(sheet: Sheet, clue: Clue) -> bool:
    """From SI + 500 = 2,360 to the SI, and from R + 2 = 10 to R."""
    sought = clue.sought
    if not isinstance(sought, Op | Gap) or sheet.knows(sought.left) == sheet.knows(sought.right):
        return False
    on_left = sheet.knows(sought.right)
    inner, other = (sought.left, sought.right) if on_left else (sought.right, sought.left)
    if not isinstance(inner, Unknown | Measure) or inner in sheet.progress.defined:
        return False
    known, given = sheet.term(other), sheet.take(clue)
    if isinstance(sought, Gap):
        working = known + given if sheet.figure(inner).value > known.value else known - given
    elif on_left or sought.sign in "+*":
        working = Operation(OPPOSITES[sought.sign], given, known)
    else:
        working = known - given if sought.sign == "-" else known / given
    name = sheet.names.outline(inner, sheet.figure)
    unit = sheet.unit(inner) if isinstance(inner, Unknown) else Unit.MONEY
    sheet.add(result(name, working, sheet.found(inner, unit)))
    return not has_letters(working)


def grown_by(sheet: Sheet, account: Account) -> tuple[Term, ...]:
    """A ÷ P in words, in figures and as one number."""
    formula = Symbol("A", counterpart(sheet, Amount(account))) / Symbol("P", principal_of(sheet, account))
    return formula, filled(formula), worked_out(formula)


def counterpart(sheet: Sheet, measure: Amount | Interest) -> Term:
    """The amount when the interest is known, or the interest when the amount is."""
    if measure in sheet.progress.worked:
        return sheet.progress.worked[measure]
    account = measure.account
    principal = Symbol("P", principal_of(sheet, account))
    if isinstance(measure, Interest):
        amount = Symbol("A", sheet.progress.worked[Amount(account)])
        formula = principal - amount if account.shrinks else amount - principal
    else:
        interest = sheet.names.measure(Interest(account), sheet.progress.worked[Interest(account)])
        formula = principal - interest if account.shrinks else principal + interest
    return conclude(sheet, measure, None if sheet.names.numbered else formula, filled(formula))


def rate_from_growth(sheet: Sheet, account: Account, grown: tuple[Term, ...], count: Fraction) -> None:
    """From (1 + r/100)ⁿ = `grown`, whose terms are equal."""
    each = sheet.figure(account.rate / account.per_year, Unit.PERCENT)
    letter = sheet.named(account.rate, "R", account) if account.per_year == 1 else Symbol("r", each)
    base = one_plus(letter.over(100), shrinks=account.shrinks)
    factor = worked_out(base)
    if count == 1:
        sheet.add(equation(base, *grown))
    elif factor.exact:
        sheet.add(equation(base**count, *grown, factor**count))
    else:
        sheet.add(equation(base**count, *grown))
        sheet.add(equation(base, root(grown[-1], count), factor))
    working = (ONE - factor if account.shrinks else factor - 1) * 100
    rate = sheet.found(account.rate, Unit.RATE)
    if account.per_year == 1:
        sheet.add(result(letter, working, rate))
    else:
        yearly = result(sheet.named(account.rate, "R", account), scaled(each, account.per_year), rate)
        sheet.add(result(letter, working, each), yearly)


def _k(account: Account) -> Term:
    return as_term(account.per_year)


def _principal(sheet: Sheet, measure: Amount | Interest, given: Term) -> None:
    account = measure.account
    name, stated = sheet.named(account.principal, "P", account), sheet.names.measure(measure, given)
    if account.scheme is Scheme.SIMPLE and not account.earlier:
        rate, time = rate_and_time(sheet, account.rate, account.time, account)
        percent = Symbol("R", rate) * Symbol("T", time)
        if isinstance(measure, Amount):
            percent = HUNDRED - percent if account.shrinks else HUNDRED + percent
        formula = stated * 100 / percent
        sheet.add(result(name, formula, filled(formula), sheet.found(account.principal, Unit.MONEY)))
        return
    factor, in_words = on_one(sheet, measure), growth_formula(sheet, account)
    if in_words and isinstance(measure, Interest):
        in_words = ONE - in_words if account.shrinks else in_words - 1
    sheet.add(equation(stated, in_words and name * in_words, name * factor, name * worked_out(factor)))
    sheet.add(result(name, given / worked_out(factor), sheet.found(account.principal, Unit.MONEY)))


def _simple_rate_or_time(sheet: Sheet, account: Account, *, wants_rate: bool) -> None:
    interest = sheet.names.measure(Interest(account), counterpart(sheet, Interest(account)))
    if wants_rate:
        sought, word, unit = account.rate, "R", Unit.RATE
        other = Symbol("T", in_years(sheet, account.time, account))
    else:
        sought, word, unit = account.time, "T", Unit.TIME
        other = Symbol("R", yearly_rate(sheet, account.rate, account))
    formula = interest * 100 / (Symbol("P", principal_of(sheet, account)) * other)
    sheet.add(result(sheet.named(sought, word, account), formula, filled(formula), sheet.found(sought, unit)))


def _continuous(sheet: Sheet, account: Account, *, wants_rate: bool) -> None:
    grown = grown_by(sheet, account)
    sheet.add(equation(growth_formula(sheet, account), *grown))
    sought: Expr = account.rate if wants_rate else account.time
    other = in_years(sheet, account.time, account) if wants_rate else yearly_rate(sheet, account.rate, account)
    working = HUNDRED * Operation("log", E, grown[-1]) / other
    name = sheet.named(sought, "R" if wants_rate else "T", account)
    sheet.add(result(name, working, sheet.found(sought, Unit.RATE if wants_rate else Unit.TIME)))


def _compound_time(sheet: Sheet, account: Account) -> None:
    pace = sheet.progress.paces.get(account.rate)
    base, years_each = pace or (_period_base(sheet, account), 1 / account.per_year)
    periods = worked_out(sheet.figure(account.time) / years_each)
    time, count = sheet.found(account.time, Unit.TIME), as_term(periods)
    if pace or account.smooth or periods.value.denominator == 1:
        count_from_growth(sheet, base, grown_by(sheet, account), periods)
    elif account.per_year == 1 and [ask.expr for ask in sheet.problem.asks] == [WholeYears(account.time)]:
        for whole in (math.floor(periods.value), math.ceil(periods.value)):
            _after(sheet, account, base, whole)
        return
    else:
        count = _whole_and_part(sheet, account, base, periods)
    sheet.add(result(sheet.named(account.time, "T", account), scaled(count, years_each), time))


def _period_base(sheet: Sheet, account: Account) -> Term:
    each = scaled(rate_as_given(sheet, account.rate, account), unit_given(account.rate) / account.per_year)
    if account.per_year != 1 or unit_given(account.rate) != 1:
        chain = result(Symbol("r", each), each, worked_out(each, Unit.PERCENT))
        sheet.add(chain, note=Note.EACH_PERIOD, period=_k(account))
    return base_of(each, account.per_year, shrinks=account.shrinks)


def _after(sheet: Sheet, account: Account, base: Term, periods: int) -> Term:
    reached = principal_of(sheet, account)
    if periods:
        chain = result(reached * base**periods, reached := sheet.money(reached * base**periods))
        sheet.add(chain, note=Note.AFTER, span=Figure(periods / account.per_year, Unit.TIME))
    return reached


def _whole_and_part(sheet: Sheet, account: Account, base: Term, periods: Figure) -> Term:
    """The whole periods compound; what is still wanting is simple interest for part of the next."""
    whole, amount = math.floor(periods.value), counterpart(sheet, Amount(account))
    reached = _after(sheet, account, base, whole)
    each = worked_out(ONE - base if account.shrinks else base - 1)
    part = (reached - amount if account.shrinks else amount - reached) / (reached * each)
    sheet.add(result(part, part := worked_out(part)), note=Note.INTEREST_LEFT)
    return as_term(whole) + part if whole else part
