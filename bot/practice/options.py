"""The wrong options of a question: what its slips lead to."""

from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from quicktions import Fraction

from bot.wording.numbers import fits, rounded
from calc.model import Num, Problem, Quantity
from calc.slips import Slip, wrong_answers
from calc.structure import figures_of

WRONG_OPTIONS = 3
SHORTLIST = 4
BELIEVABLE = 12
"""An option further than this factor from the answer would fool no one."""
MAX_RATE = 100
GRAINS = tuple(map(Fraction, ("100", "1", "1/2", "1/100")))
SHARES = tuple(map(Fraction, ("3/4", "4/5", "9/10", "11/10", "6/5", "5/4", "3/2")))


@dataclass(frozen=True, slots=True)
class Option:
    value: Fraction
    slips: tuple[Slip, ...] = ()


def wrong_options(problem: Problem, answer: Fraction, dice: Random) -> list[Option]:
    """Nearby figures make up the number where slips run out, or where the answer would be the only round option."""
    slipped = list(_slipped(problem, answer))
    slipped.sort(key=lambda option: (len(option.slips), not fits(option.value, 1)))
    shortlist = slipped[:SHORTLIST]
    chosen = dice.sample(shortlist, min(len(shortlist), WRONG_OPTIONS))
    grain = next((grain for grain in GRAINS if not answer % grain), GRAINS[-1])
    if all(option.value % grain for option in chosen):
        chosen = chosen[: WRONG_OPTIONS - 1]
    nearby = sorted(_nearby(answer, grain) - {answer, *(option.value for option in slipped)})
    return chosen + [Option(value) for value in dice.sample(nearby, WRONG_OPTIONS - len(chosen))]


def _slipped(problem: Problem, answer: Fraction) -> Iterator[Option]:
    quantity = problem.asks[0].quantity
    is_small = quantity in (Quantity.RATE, Quantity.TIME)
    seen = {answer, *(() if is_small else _stated(problem))}
    most = MAX_RATE if quantity is Quantity.RATE else answer * BELIEVABLE
    places = 0 if not is_small else 4 if fits(answer, 4) and not fits(answer, 2) else 2
    for wrong in wrong_answers(problem):
        value = rounded(wrong.answer.value, places)
        if value not in seen and answer / BELIEVABLE <= value <= most:
            seen.add(value)
            yield Option(value, wrong.slips)


def _stated(problem: Problem) -> Iterator[Fraction]:
    figures = [figure for holder in problem.accounts for figure in figures_of(holder)]
    yield from (each.value for each in (*figures, *(fact.right for fact in problem.facts)) if isinstance(each, Num))


def _nearby(answer: Fraction, grain: Fraction) -> set[Fraction]:
    steps = {answer + grain * count for count in (-2, -1, 1, 2, 3)} if answer < 20 * grain else set()
    return {value for value in steps | {round(answer * share / grain) * grain for share in SHARES} if value > 0}
