"""Accounts with money added or repaid on the way, worked as a running balance."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from quicktions import Fraction

from calc.model import Account, Amount, Expr, Flow, Interest, Num, Op, Scheme
from calc.steps.growth import growth, less, simple_percent
from calc.steps.periods import unit_given
from calc.steps.sheet import Sheet
from calc.steps.step import Note, result
from calc.steps.terms import Figure, Term, Unit, has_letters, product, total


def with_flows(sheet: Sheet, measure: Amount | Interest) -> Term:
    account = measure.account
    principal = sheet.settled(account.principal, "P", Unit.MONEY, account)
    if isinstance(measure, Amount) and account.scheme is not Scheme.SIMPLE:
        term = _running_balance(sheet, account, principal) if _runs_on(sheet, account) else _each_grown(sheet, account)
    elif isinstance(measure, Amount):
        interest = sheet.term(Interest(account))
        term = _after(sheet, principal, account.flows)
        term = term - interest if account.shrinks else term + interest
    elif account.scheme is Scheme.SIMPLE and not account.earlier:
        term = total(_interest_by_span(sheet, account, principal))
    else:
        amount = _each_grown(sheet, account) if account.scheme is Scheme.SIMPLE else sheet.term(Amount(account))
        paid_in = _after(sheet, principal, account.flows)
        term = paid_in - amount if account.shrinks else amount - paid_in
    if not sheet.knows(measure):
        return term
    value = sheet.progress.worked[measure] = sheet.money(term)
    note = Note.AFTER if isinstance(measure, Amount) else None
    sheet.add(result(sheet.names.measure(measure, value), term, value), note=note, span=_span(sheet, account.time))
    return value


def _stops(sheet: Sheet, account: Account) -> Iterator[tuple[Account, Expr, list[Flow]]]:
    """Each stretch between flows as an account of its own, when it ends, and the flows then."""
    times = {sheet.figure(at).value: at for at in (*(flow.at for flow in account.flows), account.time)}
    for start, end in pairwise([Num(Fraction(0)), *(times[value] for value in sorted(times))]):
        time = end if start == Num(Fraction(0)) else less(end, start)
        moment = sheet.figure(end).value
        flows = [flow for flow in account.flows if sheet.figure(flow.at).value == moment]
        yield replace(account, time=time, flows=()), end, flows


def _runs_on(sheet: Sheet, account: Account) -> bool:
    """Whether a running balance gives the same as growing each sum apart: not so across a broken period."""
    times = [sheet.figure(at).value for at in (account.time, *(flow.at for flow in account.flows))]
    return not account.earlier and all((at * account.per_year).denominator == 1 and at <= times[0] for at in times)


def _running_balance(sheet: Sheet, account: Account, balance: Term) -> Term:
    *stops, last = _stops(sheet, account)
    for stretch, end, flows in stops:
        balance = _after(sheet, product(balance, growth(sheet, stretch)), flows)
        if not has_letters(balance):
            sheet.add(result(balance, balance := sheet.money(balance)), note=Note.AFTER, span=_span(sheet, end))
    return _after(sheet, product(balance, growth(sheet, last[0])), last[2])


def _each_grown(sheet: Sheet, account: Account) -> Term:
    term = product(sheet.term(account.principal), growth(sheet, account))
    for flow in account.flows:
        is_repaid, money = _signed(sheet, flow)
        grown = product(money, growth(sheet, replace(account, time=less(account.time, flow.at))))
        term = term - grown if is_repaid else term + grown
    return term


def _interest_by_span(sheet: Sheet, account: Account, balance: Term) -> Iterator[Term]:
    for stretch, _, flows in _stops(sheet, account):
        span = _span(sheet, stretch.time)
        if span.value:
            interest = product(balance, simple_percent(sheet, stretch)) / 100
            if not has_letters(interest):
                chain = result(interest, interest := sheet.money(interest))
                sheet.add(chain, note=Note.ON_BALANCE, balance=sheet.money(balance), span=span)
            yield interest
        balance = _after(sheet, balance if has_letters(balance) else sheet.money(balance), flows)


def _after(sheet: Sheet, balance: Term, flows: list[Flow] | tuple[Flow, ...]) -> Term:
    for flow in flows:
        is_repaid, money = _signed(sheet, flow)
        balance = balance - money if is_repaid else balance + money
    return balance


def _signed(sheet: Sheet, flow: Flow) -> tuple[bool, Term]:
    """Whether the money goes out, and its size."""
    size = repaid(flow.money)
    return size is not None, sheet.term(flow.money if size is None else size)


def repaid(money: Expr) -> Expr | None:
    """The size of a flow that is written as a negative."""
    match money:
        case Num(value) if value < 0:
            return Num(-value)
        case Op("-", Num(value), size) if not value:
            return size
        case Op("*", size, Num(value)) | Op("*", Num(value), size) if value < 0:
            return size if value == -1 else size * -value
    return None


def _span(sheet: Sheet, time: Expr) -> Figure:
    years, per_year = sheet.figure(time), unit_given(time)
    return Figure(years.value * per_year, Unit.TIME, years.exact, per_year)
