"""Whether a student's figure is right and, if not, which slip leads to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum, auto

from quicktions import Fraction

from calc.model import Problem, Quantity, Role
from calc.outcome import Answer, Solution
from calc.slips import Slip, WrongAnswer, wrong_answers
from parsing.attempt import Figure

TWO_PLACES = Fraction(1, 100)
FAIR_ROUNDING = Fraction(1, 200)
"""The share of a value that rounding may lose: 1576 will do for 1576.25, but 12 will not for 12.5."""
NEAR = Fraction(1, 1000)
OWNED_UP = ((Slip.GAVE_AMOUNT, Quantity.AMOUNT), (Slip.GAVE_INTEREST, Quantity.INTEREST))


class Grade(IntEnum):
    """From the worst."""

    SLIPPED = auto()
    WRONG = auto()
    NEAR = auto()
    ROUNDED = auto()
    RIGHT = auto()
    UNASKED = auto()
    """True of what the student called it, but the question asks for something else. Any other figure decides."""


@dataclass(frozen=True, slots=True)
class Mark:
    grade: Grade
    slips: tuple[Slip, ...] = ()
    matched: Answer | None = None


def mark(figure: Figure, solution: Solution) -> Mark:
    """An exact slip is named before a rounded right answer is allowed: 100 is SI, not a CI of 100.25 rounded."""
    answers = [each for each in solution.answers if each.ask.quantity is figure.called] or solution.answers
    return next(_marks(figure, answers, solution.problem), Mark(Grade.WRONG))


def _marks(figure: Figure, answers: Sequence[Answer], problem: Problem) -> Iterator[Mark]:
    yield from (Mark(Grade.RIGHT, matched=answer) for answer in answers if _equals(figure, answer))
    slipped = list(wrong_answers(replace(problem, asks=tuple(answer.ask for answer in answers))))
    yield from (_slip_mark(figure, wrong) for wrong in slipped if _equals(figure, wrong.answer))
    yield from (Mark(Grade.ROUNDED, matched=answer) for answer in answers if _rounds_to(figure, answer))
    yield from (_slip_mark(figure, wrong) for wrong in slipped if _rounds_to(figure, wrong.answer))
    yield from (Mark(Grade.NEAR) for answer in answers if _is_near(figure, answer))


def _slip_mark(figure: Figure, wrong: WrongAnswer) -> Mark:
    """Giving the amount is no slip in a student who calls it the amount."""
    slips = tuple(slip for slip in wrong.slips if (slip, figure.called) not in OWNED_UP)
    return Mark(Grade.SLIPPED if slips else Grade.UNASKED, slips)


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
