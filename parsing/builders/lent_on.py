"""Money borrowed and lent on, where the sums differ: two loans lent as one, or a loan less what is kept."""

from functools import reduce
from operator import add

from calc.model import Account, Ask, Expr, Gap, Interest, Quantity, Role, Scheme
from parsing.builders.single import chosen_asks, only_plan, only_time
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

BETWEEN = f"[^PERCENT {CASH}]*"
A_LOAN = f"[{CASH}] {BETWEEN} PERCENT"
LENT_AS_ONE = f"BORROW {BETWEEN} {A_LOAN} {BETWEEN} {A_LOAN} {BETWEEN} LEND (TOTAL | BOTH) {BETWEEN} PERCENT"
LENT_LESS_WHAT_IS_KEPT = f"BORROW {BETWEEN} {A_LOAN} {BETWEEN} [LEND WITHDRAW] [{CASH}] {BETWEEN} LEND REST AT PERCENT"


def is_about_money_lent_on(sheet: Sheet) -> bool:
    if not sheet.has("GAIN") or len(sheet.where(CASH)) != 2:
        return False
    return sheet.contains(LENT_AS_ONE if len(sheet.where("PERCENT")) > 2 else LENT_LESS_WHAT_IS_KEPT)


def money_lent_on(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    read_times(sheet)
    first, second = map(sheet.figure, sheet.where(CASH))
    *costs, rate = map(sheet.figure, sheet.where("PERCENT"))
    sheet.use(*sheet.where("REST WITHDRAW"))
    read_uncued_asks(sheet)
    if len(costs) > 2 or any(asked.one_period or sheet.after(asked.at, "~* EVERY") for asked in sheet.asks):
        raise sheet.unplaced(*sheet.where("GAIN"))
    time, plan = only_time(sheet), only_plan(sheet, Scheme.SIMPLE)
    loans = [Account(loan, cost, time, *plan) for loan, cost in zip((first, second), costs, strict=False)]
    lent = Account(first + second if len(loans) > 1 else first - second, rate, time, *plan)
    paid: list[Expr] = [Interest(loan) for loan in loans]
    gain = Ask(Quantity.DIFFERENCE, Gap(Interest(lent), reduce(add, paid)), Role.GAIN)
    return Statement([*loans, lent], [], chosen_asks(sheet, {Kind.GAIN: gain}))
