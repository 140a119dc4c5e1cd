"""The one-line methods of the exam hall, offered after the full working."""

from functools import partial

from calc.model import Account, Amount, Expr, Interest, Num, Op, Quantity, Scheme
from calc.steps.differences import is_plain
from calc.steps.growth import spans
from calc.steps.sheet import Sheet
from calc.steps.step import Note, result
from calc.steps.terms import HUNDRED, Proportion, Symbol, Term, Unit, lowest_terms, product, total, worked_out


def add_shortcut(sheet: Sheet) -> None:
    holders = sheet.problem.accounts
    accounts = [holder for holder in holders if isinstance(holder, Account) and not holder.flows]
    if accounts and len(accounts) == len(holders):
        any(sheet.attempt(partial(method, sheet, accounts)) for method in (_successive, _times, _alligation))


def _successive(sheet: Sheet, accounts: list[Account]) -> bool:
    """Two changes of a% and b% make one of a + b + ab/100."""
    account, *others = accounts
    if others or account.scheme is not Scheme.COMPOUND or not _given(account.rate, account.time):
        return False
    if sheet.figure(account.time).value * account.per_year != 2:
        return False
    if not any(isinstance(measure, Amount | Interest) for measure in sheet.names.measures):
        return False
    rates = [sheet.figure(rate / account.per_year) for rate, _ in spans(sheet, account)]
    a, b = rates[0], rates[-1]
    net = a + b - (a * b).over(100) if account.shrinks else a + b + (a * b).over(100)
    truth = sheet.figure(Interest(account) / account.principal * 100, Unit.PERCENT)
    sheet.add(result(net, truth), note=Note.SUCCESSIVE)
    return not 100 % a.value.denominator and not 100 % b.value.denominator


def _times(sheet: Sheet, accounts: list[Account]) -> bool:
    """At simple interest a sum becomes k times when R × T = (k − 1) × 100."""
    facts, ask = sheet.problem.facts, sheet.problem.asks[0]
    if not sheet.any_sum or len(facts) != len(accounts) or not all(is_plain(a, Scheme.SIMPLE) for a in accounts):
        return False
    if [fact.left for fact in facts] != [Amount(account) for account in accounts]:
        return False
    gains = [sheet.figure(Amount(account) / account.principal) - 1 for account in accounts]
    first, last = accounts[0], accounts[-1]
    working: Term
    if len(accounts) == 1 and ask.expr in (first.rate, first.time) and first.rate != first.time:
        working = gains[0] * HUNDRED / sheet.figure(first.time if ask.expr == first.rate else first.rate)
    elif len(accounts) == 2 and ask.expr == last.time and first.rate == last.rate:
        working = sheet.figure(first.time) * gains[1] / gains[0]
    else:
        return False
    is_rate = ask.quantity is Quantity.RATE
    value = sheet.figure(ask.expr, Unit.RATE if is_rate else Unit.TIME)
    sheet.add(result(Symbol("R" if is_rate else "T", value), working, value), note=Note.TIMES_SHORTCUT)
    return True


def _alligation(sheet: Sheet, accounts: list[Account]) -> bool:
    """Two parts are in inverse ratio to how far their rates lie from the rate on the whole."""
    if len(accounts) != 2 or not all(is_plain(account, Scheme.SIMPLE) for account in accounts):
        return False
    first, second = accounts
    both = Interest(first) + Interest(second)
    if first.time != second.time or not _given(first.rate, second.rate, first.time):
        return False
    whole = first.principal + second.principal
    sides = [side for fact in sheet.problem.facts for side in (fact.left, fact.right)]
    is_split = whole in sides or (isinstance(second.principal, Op) and second.principal.sign == "-")
    if (
        both not in sides
        or not is_split
        or sheet.solution.pinned
        or not all(sheet.figure(a.principal).value for a in accounts)
    ):
        return False
    mean = sheet.figure(both, Unit.MONEY) * 100 / product(sheet.figure(whole, Unit.MONEY), sheet.figure(first.time))
    rate, a, b = worked_out(mean, Unit.PERCENT), sheet.figure(first.rate), sheet.figure(second.rate)
    gaps = Proportion((b - rate, rate - a) if a.value < b.value else (rate - b, a - rate))
    parts = [sheet.figure(account.principal) for account in accounts]
    names = Proportion(
        tuple(sheet.names.word("P", account, part) for account, part in zip(accounts, parts, strict=True))
    )
    ratio = lowest_terms(part.value for part in parts)
    sheet.add(result(mean, rate), result(names, gaps, ratio), note=Note.ALLIGATION)
    return total(ratio.parts).value < 1000 and not 100 % rate.value.denominator


def _given(*exprs: Expr) -> bool:
    return all(isinstance(expr, Num) for expr in exprs)
