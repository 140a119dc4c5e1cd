"""A sum of money in its sentence, and the roles it may take."""

from dataclasses import dataclass

from parsing.patterns import Hit
from parsing.rules.grammar import CASH, subject_of, verb_of
from parsing.sheet import Sheet
from parsing.tokens import Kind

Role = tuple[Kind, int | None] | None
"""The slot that a figure fills, and the word that names it."""

PRINCIPAL: Role = (Kind.PRINCIPAL, None)
AMOUNT: Role = (Kind.AMOUNT, None)
INTEREST: Role = (Kind.INTEREST, None)
RESULTS = "INTEREST EXCESS DIFFERENCE GAIN AMOUNT"
NAMES = f"{RESULTS} PRINCIPAL LOAN"
REACH_OF_IS = 3


@dataclass(slots=True)
class Figure:
    sheet: Sheet
    at: int

    @property
    def verb(self) -> int | None:
        verbs = self.sheet.verbs
        if self.at not in verbs:
            verbs[self.at] = verb_of(self.sheet, self.at)
        return verbs[self.at]

    @property
    def subject(self) -> int | None:
        return subject_of(self.sheet, self.at)

    def before(self, pattern: str) -> Hit | None:
        return self.sheet.before(self.at, pattern)

    def after(self, pattern: str) -> Hit | None:
        return self.sheet.after(self.at, pattern)

    def verb_is(self, names: str) -> bool:
        """A far English "is" belongs to something else."""
        is_far = self.verb is not None and self.verb < self.at - REACH_OF_IS and self.sheet.is_a(self.verb, "IS")
        return self.sheet.is_a(self.verb, names) and not is_far

    @property
    def sense(self) -> str:
        return "" if self.verb is None else self.sheet[self.verb].sense

    @property
    def is_a_goal(self) -> bool:
        """As in "she wants ₹900 in 2 years. What sum must she put by?"."""
        is_wanted = self.verb is not None and self.sheet[self.verb].text.startswith(("need", "want"))
        asks_for_the_sum = any(self.sheet[ask.at].sense != "amount" for ask in self.sheet.asked("PRINCIPAL SUM"))
        return (
            is_wanted
            and asks_for_the_sum
            and len(self.sheet.where(CASH)) == 1 + any(ask.target for ask in self.sheet.asks)
        )

    @property
    def up_to_its_verb(self) -> range:
        """Empty in English, where the verb comes first."""
        return range(self.at, self.verb or 0)
