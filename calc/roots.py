"""The positive roots of a function of one variable: exact where rational, else good to some 45 digits."""

from collections.abc import Callable, Iterable, Iterator
from decimal import Context

from quicktions import Fraction

from calc.evaluate import Value, snapped

Function = Callable[[Fraction], Fraction]

ROUGH = Context(prec=14)
FINE = Context(prec=50)
ROUGH_WIDTH = Fraction(1, 10**11)
FINE_WIDTH = Fraction(1, 10**45)
NEGLIGIBLE = Fraction(1, 10**30)
MAX_STEPS = 120
GUESS_DENOMINATOR = 10**4


def roots(function: Function, grid: Iterable[Fraction]) -> Iterator[Value]:
    """One root for each change of sign between neighbours on the grid."""
    previous: tuple[Fraction, Fraction] | None = None
    for x in grid:
        try:
            y = function(x)
        except ArithmeticError:
            previous = None
            continue
        if abs(y) < NEGLIGIBLE:
            yield Value(x)
            previous = None
            continue
        if previous and (previous[1] < 0) != (y < 0):
            yield _root_between(function, previous, (x, y))
        previous = x, y


def _root_between(function: Function, low: tuple[Fraction, Fraction], high: tuple[Fraction, Fraction]) -> Value:
    rough = _narrowed(function, low, high)
    guess = rough.limit_denominator(GUESS_DENOMINATOR)
    if guess and abs(guess - rough) < rough * ROUGH_WIDTH * 100 and abs(function(guess)) < NEGLIGIBLE:
        return Value(guess)
    return snapped(_polished(function, rough))


def _narrowed(function: Function, low: tuple[Fraction, Fraction], high: tuple[Fraction, Fraction]) -> Fraction:
    """False position with the Illinois halving; a bisection every fourth step tames steep powers."""
    (a, at_a), (b, at_b) = low, high
    for step in range(MAX_STEPS):
        x = _rounded((a + b) / 2 if step % 4 == 3 else b - at_b * (b - a) / (at_b - at_a), ROUGH)
        if x in (a, b):
            x = _rounded(x + (a + b - 2 * x) / 1000, ROUGH)
        at_x = function(x)
        a, at_a = (b, at_b) if (at_x < 0) != (at_b < 0) else (a, at_a / 2)
        b, at_b = x, at_x
        if not at_x or abs(b - a) < b * ROUGH_WIDTH:
            break
    return b


def _polished(function: Function, x: Fraction) -> Fraction:
    before = x * (1 + ROUGH_WIDTH)
    at_before = function(before)
    for _ in range(8):
        at_x = function(x)
        if at_x == at_before or abs(x - before) < x * FINE_WIDTH:
            break
        before, at_before, x = x, at_x, _rounded(x - at_x * (x - before) / (at_x - at_before), FINE)
    return x


def _rounded(number: Fraction, context: Context) -> Fraction:
    return Fraction(context.divide(number.numerator, number.denominator))
