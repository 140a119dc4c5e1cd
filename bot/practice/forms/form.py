"""What a form of question is, and the two shapes that most forms take."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import StrEnum, auto

from bot.practice.setter import Draft, Level, Setter
from calc.model import Account, Amount, Ask, Expr, Interest, Quantity, Scheme, Subject

EASY, MEDIUM, HARD = (frozenset({level}) for level in Level)
ALL = EASY | MEDIUM | HARD


class Kind(StrEnum):
    """The values are stored with the scores."""

    SI_DIRECT = auto()
    SI_INVERSE = auto()
    CI_DIRECT = auto()
    CI_INVERSE = auto()
    DIFFERENCE = auto()
    CHAINED = auto()
    GROWTH = auto()
    MULTIPLE = auto()
    TWO_AMOUNTS = auto()
    WHAT_IF = auto()
    VARYING_RATE = auto()
    NTH_YEAR = auto()
    SPLIT = auto()
    INSTALMENT = auto()
    DEPOSITS = auto()
    EFFECTIVE_RATE = auto()
    DATES = auto()


@dataclass(frozen=True, slots=True)
class Form:
    kind: Kind
    scheme: Scheme
    levels: frozenset[Level]
    draft: Callable[[Setter], Draft]

    @property
    def name(self) -> str:
        return self.draft.__name__


def interest_of(account: Account) -> Ask:
    return Ask(Quantity.INTEREST, Interest(account))


def amount_of(account: Account) -> Ask:
    return Ask(Quantity.AMOUNT, Amount(account))


def hiding(setter: Setter, account: Account, quantity: Quantity) -> tuple[Account, Ask]:
    """The account with its principal, rate or time unknown, and the ask for that."""
    figures = {Quantity.PRINCIPAL: account.principal, Quantity.RATE: account.rate, Quantity.TIME: account.time}
    figures[quantity] = unknown = setter.hide(quantity, figures[quantity])
    principal, rate, time = figures.values()
    return replace(account, principal=principal, rate=rate, time=time), Ask(quantity, unknown)


def backwards(
    setter: Setter,
    account: Account,
    wanted: Quantity,
    result: Callable[[Account], Expr],
    subject: Subject = Subject.MONEY,
) -> Draft:
    """States a result and asks for one of the figures that led to it."""
    account, ask = hiding(setter, account, wanted)
    return setter.draft(ask, account, given=[result(account)], subject=subject)
