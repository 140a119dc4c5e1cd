"""The interest or the amount of an account: worked out where its figures are known, and else written with letters."""

from dataclasses import replace

from quicktions import Fraction

from calc.model import Account, Amount, Interest, Num, Scheme, YearInterest
from calc.steps.flows import with_flows
from calc.steps.growth import growth, growth_formula, simple_percent, spans
from calc.steps.names import Measure
from calc.steps.payments import series_term
from calc.steps.periods import rate_and_time, yearly_rate
from calc.steps.sheet import Sheet
from calc.steps.step import Note, result
from calc.steps.terms import ONE, Symbol, Term, Unit, filled, product, worked_out


def write_measure(sheet: Sheet, measure: Measure) -> Term:
    if not isinstance(measure, Amount | Interest | YearInterest):
        return series_term(sheet, measure)
    if isinstance(measure, YearInterest):
        return _year_interest(sheet, measure)
    if measure.account.flows:
        return with_flows(sheet, measure)
    if not sheet.knows(measure):
        return _with_letters(sheet, measure)
    return _amount(sheet, measure.account) if isinstance(measure, Amount) else _interest(sheet, measure.account)


def principal_of(sheet: Sheet, account: Account) -> Term:
    return sheet.settled(account.principal, "P", Unit.MONEY, account)


def on_one(sheet: Sheet, measure: Amount | Interest) -> Term:
    """The measure for a principal of 1."""
    account = measure.account
    if isinstance(measure, Amount):
        return growth(sheet, account)
    if account.scheme is Scheme.SIMPLE:
        return simple_percent(sheet, account) / 100
    return ONE - growth(sheet, account) if account.shrinks else growth(sheet, account) - 1


def conclude(sheet: Sheet, measure: Measure, formula: Term | None, working: Term) -> Term:
    value = sheet.money(working)
    sheet.add(result(sheet.names.measure(measure, value), formula, working, value))
    sheet.progress.worked[measure] = value
    return value


def _with_letters(sheet: Sheet, measure: Amount | Interest) -> Term:
    principal = principal_of(sheet, measure.account)
    if isinstance(measure, Interest) and measure.account.scheme is Scheme.SIMPLE:
        return product(principal, simple_percent(sheet, measure.account)) / 100
    return product(principal, on_one(sheet, measure))


def _amount(sheet: Sheet, account: Account) -> Term:
    principal = Symbol("P", principal_of(sheet, account))
    if account.scheme is Scheme.SIMPLE or Interest(account) in sheet.progress.worked:
        interest = sheet.names.measure(Interest(account), sheet.term(Interest(account)))
        formula = principal - interest if account.shrinks else principal + interest
        return conclude(sheet, Amount(account), None if sheet.names.numbered else formula, filled(formula))
    factor, in_words = growth(sheet, account), growth_formula(sheet, account)
    shown = in_words and sheet.once(principal * in_words, "compound")
    return conclude(sheet, Amount(account), shown, product(principal.meaning, factor))


def _interest(sheet: Sheet, account: Account) -> Term:
    principal = Symbol("P", principal_of(sheet, account))
    is_simple, has_amount = account.scheme is Scheme.SIMPLE, Amount(account) in sheet.progress.worked
    if not is_simple and not has_amount and sheet.names.numbered and Amount(account) not in sheet.names.measures:
        return conclude(sheet, Interest(account), None, principal.meaning * on_one(sheet, Interest(account)))
    if not is_simple or has_amount:
        amount = Symbol("A", sheet.term(Amount(account)))
        formula = principal - amount if account.shrinks else amount - principal
        return conclude(sheet, Interest(account), None if sheet.names.numbered else formula, filled(formula))
    if account.earlier:
        percent = simple_percent(sheet, account)
        sheet.add(result(percent, percent := worked_out(percent, Unit.PERCENT)), note=Note.PERCENT_IN_ALL)
        return conclude(sheet, Interest(account), None, principal.meaning * percent / 100)
    rate, time = rate_and_time(sheet, account.rate, account.time, account)
    formula = principal * Symbol("R", rate) * Symbol("T", time) / 100
    return conclude(sheet, Interest(account), sheet.once(formula, "simple"), filled(formula))


def _year_interest(sheet: Sheet, measure: YearInterest) -> Term:
    account, year = measure.account, measure.year
    before, through = (replace(account, time=Num(Fraction(end))) for end in (year - 1, year))
    if account.flows:
        return sheet.term(Interest(through)) - sheet.term(Interest(before))
    opening, known = principal_of(sheet, account), sheet.knows(account.principal, account.rate)
    if account.scheme is not Scheme.SIMPLE and year > 1:
        opening = product(opening, growth(sheet, before))
        if known:
            sheet.add(result(opening, opening := sheet.money(opening)), note=Note.START_OF_YEAR, year=year)
    rate = list(spans(sheet, through))[-1][0]
    if account.scheme is Scheme.SIMPLE or (account.scheme is Scheme.COMPOUND and account.per_year == 1):
        interest = product(opening, yearly_rate(sheet, rate, account)) / 100
    else:
        interest = opening * on_one(sheet, Interest(replace(account, rate=rate, time=Num(Fraction(1)), earlier=())))
    if not known:
        return interest
    value = sheet.progress.worked[measure] = sheet.money(interest)
    sheet.add(result(interest, value), note=Note.FALL_OF_YEAR if account.shrinks else Note.INTEREST_OF_YEAR, year=year)
    return value
