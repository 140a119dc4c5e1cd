"""Whether a student's figure is right and, if not, which slip leads to it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from itertools import chain

from calc.model import Quantity, Role
from calc.outcome import Answer, Solution
from calc.slips import Slip, wrong_answers
from parsing.attempt import Figure

TWO_PLACES = Fraction(1, 100)
FAIR_ROUNDING = Fraction(1, 200)
"""The share of a value that rounding may lose: 1576 will do for 1576.25, but 12 will not for 12.5."""
NEAR = Fraction(1, 1000)


class Grade(Enum):
    RIGHT = auto()
    ROUNDED = auto()
    SLIPPED = auto()
    NEAR = auto()
    WRONG = auto()


@dataclass(frozen=True, slots=True)
class Mark:
    grade: Grade
    slips: tuple[Slip, ...] = ()


def mark(figure: Figure, solution: Solution) -> Mark:
    """An exact slip is named before a rounded right answer is allowed: 100 is SI, not a CI of 100.25 rounded."""
    answers = solution.answers
    if any(_equals(figure, answer) for answer in answers):
        return Mark(Grade.RIGHT)
    slipped = list(wrong_answers(solution.problem))
    marks = chain(
        (Mark(Grade.SLIPPED, wrong.slips) for wrong in slipped if _equals(figure, wrong.answer)),
        (Mark(Grade.ROUNDED) for answer in answers if _rounds_to(figure, answer)),
        (Mark(Grade.SLIPPED, wrong.slips) for wrong in slipped if _rounds_to(figure, wrong.answer)),
        (Mark(Grade.NEAR) for answer in answers if _is_near(figure, answer)),
    )
    return next(marks, Mark(Grade.WRONG))


def _in_students_unit(figure: Figure, answer: Answer) -> Iterator[Fraction]:
    """Nothing if the unit rules the answer out. A bare time may be in years or in the unit that was asked for."""
    ask = answer.ask
    if ask.quantity is Quantity.TIME:
        units = () if figure.is_percent else (figure.per_year,) if figure.per_year else (ask.per_year, 1)
        yield from (answer.value * unit for unit in units)
    elif not figure.per_year and (not figure.is_percent or ask.quantity is Quantity.RATE or ask.role is Role.PERCENT):
        yield answer.value


def _equals(figure: Figure, answer: Answer) -> bool:
    return figure.value in _in_students_unit(figure, answer)


def _rounds_to(figure: Figure, answer: Answer) -> bool:
    """Rounded, or cut off."""
    return any(
        -figure.step < figure.value - value <= figure.step / 2
        and (figure.step <= TWO_PLACES or abs(figure.value - value) <= value * FAIR_ROUNDING)
        for value in _in_students_unit(figure, answer)
    )


def _is_near(figure: Figure, answer: Answer) -> bool:
    return any(abs(figure.value - value) <= value * NEAR for value in _in_students_unit(figure, answer))
