"""Two states of the same money: amounts at two times or rates, multiples, and one interest scaled to another."""

from dataclasses import replace

from quicktions import Fraction

from calc.model import Account, Amount, Expr, Fact, Interest, Num, Op, Scheme, Unknown, YearInterest
from calc.steps.differences import is_plain
from calc.steps.forward import conclude, principal_of
from calc.steps.growth import growth
from calc.steps.inverse import grown_by, rate_from_growth, undo
from calc.steps.names import Measure, leaves
from calc.steps.periods import in_years, yearly_rate
from calc.steps.sheet import Clue, Pace, Sheet
from calc.steps.step import Note, result
from calc.steps.terms import Figure, Operation, Term, Unit, product, worked_out
from calc.structure import figures_of, unknowns_in


def two_simple_amounts(sheet: Sheet, first: Clue, second: Clue) -> bool:
    """The amounts differ by the interest of the extra years, or of the extra percent."""
    if not isinstance(first.sought, Amount) or not isinstance(second.sought, Amount):
        return False
    low, high = first.sought.account, second.sought.account
    if not is_plain(low, Scheme.SIMPLE) or sheet.knows(low.principal):
        return False
    by_time = high == replace(low, time=high.time) and sheet.knows(low.time, high.time)
    if not by_time and not (high == replace(low, rate=high.rate) and sheet.knows(low.rate, high.rate)):
        return False
    less, more = (in_years(sheet, a.time, a) if by_time else yearly_rate(sheet, a.rate, a) for a in (low, high))
    if less.value >= more.value:
        return False
    unit, note = (Unit.TIME, Note.INTEREST_FOR) if by_time else (Unit.PERCENT, Note.INTEREST_AT)
    smaller, larger, gap = sheet.take(first), sheet.take(second), worked_out(more - less, unit)
    sheet.add(result(larger - smaller, extra := sheet.money(larger - smaller)), note=note, span=gap)
    interest = extra if gap.value == less.value else product(extra, less) / gap if gap.value != 1 else extra * less
    if interest is not extra:
        sheet.add(result(interest, interest := sheet.money(interest)), note=note, span=worked_out(less, unit))
    name = sheet.named(low.principal, "P", low)
    sheet.add(result(name, smaller - interest, sheet.found(low.principal, Unit.MONEY)))
    sheet.progress.worked[Interest(low)] = interest
    sheet.reopen(first)
    return True


def two_compound_amounts(sheet: Sheet, first: Clue, second: Clue) -> bool:
    """The later amount, or the later year's interest, is the earlier one grown for the time between."""
    early, late = first.sought, second.sought
    if isinstance(early, Amount) and isinstance(late, Amount) and sheet.knows(early.account.time, late.account.time):
        years = sheet.figure(late.account.time - early.account.time).value
    elif isinstance(early, YearInterest) and isinstance(late, YearInterest):
        years = Fraction(late.year - early.year)
    else:
        return False
    account = early.account
    if years <= 0 or not _compounds(account) or not _same_but_time(late.account, account):
        return False
    if sheet.knows(account.rate):
        return False
    smaller, larger = sheet.take(first), sheet.take(second)
    names = sheet.names.measure(late, larger) / sheet.names.measure(early, smaller)
    grown = (names, larger / smaller, worked_out(larger / smaller))
    if sheet.figure(account.rate).exact or not _keep_pace(sheet, account, grown, years):
        rate_from_growth(sheet, account, grown, years * account.per_year)
    sheet.reopen(first)
    return True


def at_another_rate(sheet: Sheet, clue: Clue) -> bool:
    """Had the rate been 2% higher, the result would differ by the interest at 2%."""
    known, wanted = clue.sought, sheet.problem.asks[0].expr
    if not isinstance(known, Amount | Interest) or not isinstance(wanted, type(known)):
        return False
    account, rate = known.account, wanted.account.rate
    if not is_plain(account, Scheme.SIMPLE) or wanted.account != replace(account, rate=rate):
        return False
    if not isinstance(rate, Op) or rate.left != account.rate or rate.sign not in "+-":
        return False
    if not sheet.knows(account.principal, account.time, rate.right):
        return False
    change = worked_out(yearly_rate(sheet, rate.right, account), Unit.PERCENT)
    extra = principal_of(sheet, account) * change * in_years(sheet, account.time, account) / 100
    sheet.add(result(extra, extra := sheet.money(extra)), note=Note.INTEREST_AT, span=change)
    conclude(sheet, wanted, None, Operation(rate.sign, sheet.take(clue), extra))
    return sheet.has_answers()


def stated_twice(sheet: Sheet, clue: Clue) -> bool:
    """ "The amount is 7/3 of the sum" beside "the amount is 1,106" needs no rate or time."""
    others = [fact for fact in sheet.progress.facts if fact != clue.fact and clue.sought in (fact.left, fact.right)]
    if not others or any(isinstance(leaf, Measure) for leaf in leaves(others[0].right)):
        return False
    sheet.take(clue)
    if not undo(sheet, Clue(others[0], others[0].right, clue.sought)):
        return False
    if not sheet.has_answers():
        sheet.reopen(clue)
    return True


def steady_growth(sheet: Sheet, clue: Clue) -> bool:
    """A sum that doubles in 5 years doubles again in the next 5, whatever the rate comes to."""
    if not isinstance(clue.sought, Amount | Interest) or not _compounds(account := clue.sought.account):
        return False
    if not sheet.knows(account.principal, account.time) or (sheet.figure(account.rate).exact and not sheet.any_sum):
        return False
    sheet.take(clue)
    return _keep_pace(sheet, account, grown_by(sheet, account), sheet.figure(account.time).value)


def steady_multiple(sheet: Sheet, fact: Fact) -> bool:
    """As `steady_growth`, for a sum that is itself still to be found."""
    match fact:
        case Fact(Amount(account), Op("*", principal, Num(multiple))) if principal == account.principal:
            sheet.progress.facts.remove(fact)
            if _compounds(account) and sheet.knows(account.time):
                return _keep_pace(sheet, account, (Figure(multiple),), sheet.figure(account.time).value)
    return False


def next_years(sheet: Sheet, clue: Clue) -> bool:
    """Each year's compound interest is the last year's, grown by a year."""
    known = clue.sought
    if not isinstance(known, YearInterest) or not _compounds(known.account) or not sheet.knows(known.account.rate):
        return False
    given = sheet.take(clue)
    for other in sheet.names.measures:
        if isinstance(other, YearInterest) and other != known and _same_but_time(other.account, known.account):
            years = Num(Fraction(abs(other.year - known.year)))
            factor = growth(sheet, replace(known.account, time=years))
            working = given * factor if other.year > known.year else given / factor
            value = sheet.progress.worked[other] = sheet.money(working)
            sheet.add(result(working, value), note=Note.INTEREST_OF_YEAR, year=other.year)
    return sheet.has_answers()


def in_proportion(sheet: Sheet, clue: Clue) -> bool:
    """Simple interest is in proportion to each figure, so those that stay the same need not be known."""
    if not isinstance(clue.sought, Interest) or not is_plain(known := clue.sought.account, Scheme.SIMPLE):
        return False
    others = [a for a in sheet.names.holders if isinstance(a, Account) and a != known and is_plain(a, Scheme.SIMPLE)]
    wanted = [a for a in others if not sheet.knows(Interest(a)) and _scales(sheet, known, a)]
    if not wanted or not sheet.free(clue.sought) & sheet.solution.pinned:
        return False
    given = sheet.take(clue)
    for account in wanted:
        working = given
        for old, new in zip(figures_of(known), figures_of(account), strict=True):
            if old != new:
                working *= _scale(sheet, old, new)
        value = sheet.progress.worked[Interest(account)] = sheet.money(working)
        sheet.add(result(sheet.names.measure(Interest(account), value), working, value), note=Note.IN_PROPORTION)
    sheet.reopen(clue)
    return sheet.has_answers()


def _scales(sheet: Sheet, known: Account, account: Account) -> bool:
    pairs = zip(figures_of(known), figures_of(account), strict=True)
    return all(old == new or sheet.knows(old, new) or _factor(old, new) for old, new in pairs)


def _factor(old: Expr, new: Expr) -> Expr | None:
    return next((leaf for leaf in leaves(new) if new in (old * leaf, leaf * old)), None)


def _scale(sheet: Sheet, old: Expr, new: Expr) -> Term:
    factor = _factor(old, new)
    return (
        sheet.term(factor, Unit.NUMBER) if factor else sheet.term(new, Unit.NUMBER).over(sheet.term(old, Unit.NUMBER))
    )


def _same_but_time(first: Account, second: Account) -> bool:
    return first == replace(second, time=first.time)


def _compounds(account: Account) -> bool:
    return account.scheme is Scheme.COMPOUND and not (account.earlier or account.flows)


def _keep_pace(sheet: Sheet, account: Account, grown: tuple[Term, ...], years: Fraction) -> bool:
    rate = account.rate
    if not isinstance(rate, Unknown) or sheet.knows(rate) or not _only_compounded(sheet, account):
        return False
    sheet.add(result(*grown[-2:]), note=Note.GROWTH_IN, span=Figure(years, Unit.TIME))
    sheet.progress.paces[rate] = Pace(grown[-1], years)
    sheet.found(rate, Unit.RATE)
    return True


def _only_compounded(sheet: Sheet, account: Account) -> bool:
    """Whether the rate matters only as this same growth, over times to which a power of it applies."""
    for leaf in (leaf for statement in sheet.names.statements for leaf in leaves(statement)):
        if account.rate not in unknowns_in(leaf):
            continue
        if not isinstance(leaf, Amount | Interest) or not _compounds(other := leaf.account):
            return False
        if (other.rate, other.per_year, other.shrinks) != (account.rate, account.per_year, account.shrinks):
            return False
        if not other.smooth and (sheet.figure(other.time).value * other.per_year).denominator != 1:
            return False
    return True
