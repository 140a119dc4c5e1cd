"""Finds values that make a set of expressions zero: substitute, solve what is linear, bracket what is left."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from quicktions import Fraction

from calc.evaluate import Evaluator, Value, snapped
from calc.model import Expr, Quantity, Unknown
from calc.roots import NEGLIGIBLE, roots
from calc.structure import degree, unknowns_in

Values = dict[Unknown, Value]
Matrix = list[list[Fraction]]

ZERO, ONE = Value(Fraction(0)), Value(Fraction(1))
SMALL_GRID = (Fraction(1, 1000), Fraction(1, 2), *map(Fraction, (2, 5, 10, 15, 20, 30, 50, 99, 200, 1000, 10**5)))
WIDE_GRID = (*SMALL_GRID, *(Fraction(10**power) for power in range(6, 17, 2)))
MAX_BLOCK = 6


class TooHardError(Exception):
    pass


@dataclass(slots=True)
class Budget:
    """Bounds the work on one problem by counting evaluations, so that the bound is the same on every machine."""

    left: int = 900

    def spend(self) -> None:
        self.left -= 1
        if self.left < 0:
            raise TooHardError


@dataclass(slots=True)
class Search:
    choose_pin: Callable[[list[Unknown]], tuple[Unknown, Value]]
    """Called when the equations leave some unknowns free."""
    budget: Budget
    pinned: list[Unknown] = field(default_factory=list)

    def solutions(self, equations: Sequence[Expr], values: Values) -> Iterator[Values]:
        """Candidates only: an equation that had no unknown left is not checked here."""
        listed = [(e, names) for e in equations if (names := [u for u in unknowns_in(e) if u not in values])]
        if not listed:
            yield values
            return
        for block, unknowns in _square_blocks(listed):
            found = self._solve_block(block, unknowns, values)
            if found is not None:
                for more in found:
                    yield from self.solutions(equations, values | more)
                return
        yield from self.solutions(equations, self.pin([u for _, names in listed for u in names], values))

    def pin(self, free: list[Unknown], values: Values) -> Values:
        unknown, value = self.choose_pin(free)
        self.pinned.append(unknown)
        return values | {unknown: value}

    def _solve_block(self, block: Sequence[Expr], unknowns: list[Unknown], values: Values) -> list[Values] | None:
        """None where these equations do not fix these unknowns."""
        if _is_linear(block, unknowns):
            return self._solve_linear(block, unknowns, values)
        for curved in sorted(unknowns, key=lambda u: u.quantity is not Quantity.RATE):
            straight = [u for u in unknowns if u != curved]
            if _is_linear(block, straight):
                return self._solve_curved(block, curved, straight, values)
        raise TooHardError

    def _solve_linear(self, block: Sequence[Expr], unknowns: list[Unknown], values: Values) -> list[Values] | None:
        matrix, exact = self._matrix(block, unknowns, values)
        if not _eliminate(matrix, len(unknowns)):
            return [] if any(_is_false(row) for row in matrix) else None
        numbers = (-row[-1] / row[index] for index, row in enumerate(matrix[: len(unknowns)]))
        return [{u: Value(n) if exact else snapped(n) for u, n in zip(unknowns, numbers, strict=True)}]

    def _solve_curved(
        self, block: Sequence[Expr], curved: Unknown, straight: list[Unknown], values: Values
    ) -> list[Values] | None:
        def determinant(x: Fraction) -> Fraction:
            """Zero just where the equations agree on the other unknowns."""
            matrix, _ = self._matrix(block, straight, values | {curved: Value(x)})
            return _eliminate(matrix, len(matrix))

        grid = SMALL_GRID if curved.quantity in (Quantity.RATE, Quantity.TIME) else WIDE_GRID
        candidates = list(roots(determinant, grid))
        if len(candidates) > len(grid) // 2:
            return None
        found = []
        for root in candidates:
            rest = self._solve_linear(block, straight, values | {curved: root}) if straight else [{}]
            found += [{curved: root} | more for more in rest or ()]
        return found

    def _matrix(self, block: Sequence[Expr], unknowns: list[Unknown], values: Values) -> tuple[Matrix, bool]:
        """A row for each equation: its coefficients, then its constant."""
        origin = values | dict.fromkeys(unknowns, ZERO)
        evaluators = [Evaluator(origin | {unknown: ONE}) for unknown in unknowns] + [Evaluator(origin)]
        matrix = []
        for equation in block:
            self.budget.spend()
            *at_units, constant = (evaluator.of(equation) for evaluator in evaluators)
            matrix.append([at_unit - constant for at_unit in at_units] + [constant])
        return matrix, all(evaluator.exact for evaluator in evaluators)


def _square_blocks(listed: list[tuple[Expr, list[Unknown]]]) -> Iterator[tuple[list[Expr], list[Unknown]]]:
    """Sets of equations with as many unknowns as equations, smallest first."""
    if len(listed) > MAX_BLOCK + 2:
        raise TooHardError
    for size in range(1, min(len(listed), MAX_BLOCK) + 1):
        for chosen in combinations(listed, size):
            unknowns = list(dict.fromkeys(u for _, names in chosen for u in names))
            if len(unknowns) == size:
                yield [equation for equation, _ in chosen], unknowns


def _is_linear(block: Sequence[Expr], unknowns: list[Unknown]) -> bool:
    return all(degree(equation, set(unknowns)) <= 1 for equation in block)


def _is_false(row: list[Fraction]) -> bool:
    return all(abs(entry) < NEGLIGIBLE for entry in row[:-1]) and abs(row[-1]) > NEGLIGIBLE


def _eliminate(matrix: Matrix, columns: int) -> Fraction:
    """Gauss-Jordan on the first columns, in place. Returns the signed product of the pivots: 0 if one is lacking."""
    product = Fraction(1)
    for column in range(columns):
        best = max(range(column, len(matrix)), key=lambda row: abs(matrix[row][column]))
        pivot = matrix[best][column]
        if column == len(matrix[0]) - 1:
            return product * pivot
        if abs(pivot) < NEGLIGIBLE:
            return Fraction(0)
        matrix[column], matrix[best] = matrix[best], matrix[column]
        product *= pivot if best == column else -pivot
        for index, row in enumerate(matrix):
            if index != column and row[column]:
                ratio = row[column] / pivot
                matrix[index] = [entry - ratio * above for entry, above in zip(row, matrix[column], strict=True)]
    return product
