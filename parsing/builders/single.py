"""Helpers for the families of questions that have one rate, one term and one scheme."""

from fractions import Fraction

from calc.model import Ask, Expr, Quantity, Scheme, Unknown
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.schemes import plan_of, read_schemes
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind


def only(sheet: Sheet, slot: str) -> Expr | None:
    values = list(dict.fromkeys(mention.value for mention in sheet.given(slot)))
    if len(values) > 1 or not all(isinstance(value, Expr) for value in values):
        raise DoubtError(Reason.UNPLACED, *(sheet[mention.at] for mention in sheet.given(slot)))
    return next((value for value in values if isinstance(value, Expr)), None)


def only_rate(sheet: Sheet) -> Expr:
    return only(sheet, "RATE") or sheet.unknown(Quantity.RATE)


def only_plan(sheet: Sheet, default: Scheme) -> tuple[Scheme, Fraction]:
    read_schemes(sheet)
    plans = sheet.given("SCHEME")
    if len({(plan.value, plan.per_year) for plan in plans}) > 1:
        raise DoubtError(Reason.UNPLACED, *(sheet[plan.at] for plan in plans))
    return plan_of(sheet, plans[0] if plans else None, default)


def chosen_asks(sheet: Sheet, offered: dict[Kind, Ask], default: list[Ask]) -> list[Ask]:
    """The offered asks that the text wants. A letter stands for whichever figure holds it."""
    asks = [_offer(sheet, offered, wanted) for wanted in sheet.asks]
    return list(dict.fromkeys(asks)) or default


def _offer(sheet: Sheet, offered: dict[Kind, Ask], wanted: Mention) -> Ask:
    if wanted.slot is Kind.SYMBOL:
        letter = sheet[wanted.at].expr
        return next((ask for ask in offered.values() if ask.expr == letter), Ask(Quantity.OTHER, letter))
    if wanted.slot not in offered or wanted.value is not None or (wanted.slot is Kind.RATE and wanted.per_year != 1):
        raise DoubtError(Reason.UNPLACED, sheet[wanted.at])
    return offered[wanted.slot]


def lacking(*asks: Ask) -> list[Ask]:
    return [ask for ask in asks if isinstance(ask.expr, Unknown)][:1]
