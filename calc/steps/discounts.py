"""True and banker's discount. The banker's gain is the interest on the true discount."""

from dataclasses import replace

from calc.model import Amount, Fact, Interest, Num, Op, Scheme
from calc.steps.differences import is_plain
from calc.steps.forward import conclude
from calc.steps.periods import rate_and_time
from calc.steps.sheet import Clue, Sheet
from calc.steps.step import Note, result
from calc.steps.terms import Symbol, Unit, filled


def both_discounts(sheet: Sheet, first: Clue, second: Clue) -> bool:
    """The interest on a sum due exceeds its true discount by the interest on that discount."""
    if not isinstance(first.sought, Interest) or not is_plain(worth := first.sought.account, Scheme.SIMPLE):
        return False
    on_sum_due = Interest(replace(worth, principal=Amount(worth)))
    if second.sought not in (on_sum_due, on_sum_due - first.sought) or sheet.knows(worth.principal):
        return False
    discount = sheet.take(first)
    gain = sheet.take(second) - discount if second.sought == on_sum_due else sheet.take(second)
    sheet.add(result(gain, gain := sheet.money(gain)), note=Note.INTEREST_ON, sum=discount)
    principal = sheet.found(worth.principal, Unit.MONEY)
    chain = result(sheet.named(worth.principal, "P", worth), discount * discount / gain, principal)
    sheet.add(chain, note=Note.SUM_THAT_EARNS, interest=discount)
    if not sheet.has_answers():
        sheet.reopen(first)
    return True


def from_bankers_gain(sheet: Sheet, clue: Clue) -> bool:
    if not isinstance(clue.sought, Op) or not isinstance(true_discount := clue.sought.right, Interest):
        return False
    worth = true_discount.account
    on_sum_due = Interest(replace(worth, principal=Amount(worth)))
    if clue.sought != on_sum_due - true_discount or not is_plain(worth, Scheme.SIMPLE):
        return False
    if not sheet.knows(worth.rate, worth.time):
        return False
    rate, time = rate_and_time(sheet, worth.rate, worth.time, worth)
    gain = Symbol("gain", sheet.take(clue))
    formula = gain * 100 / (Symbol("R", rate) * Symbol("T", time))
    discount = conclude(sheet, true_discount, formula, filled(formula))
    if not sheet.has_answers():
        formula = sheet.names.measure(true_discount, discount) + gain
        conclude(sheet, on_sum_due, formula, filled(formula))
    if not sheet.has_answers():
        del sheet.progress.worked[true_discount]
        sheet.progress.facts.append(Fact(true_discount, Num(discount.value)))
    return True
