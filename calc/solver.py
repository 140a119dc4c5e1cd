"""One solver for every problem. No answer leaves here before it has been put back into every fact."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import product

from quicktions import Fraction

from calc.equations import Budget, Search, TooHardError, Values
from calc.evaluate import Evaluator, Value, evaluate
from calc.limits import MAX_MONEY, found_fault, given_fault
from calc.model import Expr, Fact, Gap, Num, Op, Problem, Quantity, Unknown
from calc.outcome import Answer, Cause, Impossible, Missing, Outcome, Rivals, Solution
from calc.structure import figures_of, unknowns_in

PAISA = Fraction(1, 100)
SAME_ANSWER = Fraction(1, 10**20)
PIN_ORDERS = ((Quantity.PRINCIPAL, Quantity.TIME, Quantity.RATE), (Quantity.TIME, Quantity.RATE, Quantity.PRINCIPAL))
# A handy value for a free unknown, and another with which to see whether the answer depends on it.
PINS = {Quantity.RATE: (10, 7), Quantity.TIME: (2, 4)}
MONEY_PINS = (100, 137)


def settle(readings: Sequence[Problem]) -> Outcome:
    """The outcome of rival readings of one text: those that cannot hold drop out, and the rest must agree."""
    budget = Budget()
    outcomes = [_solve(problem, budget) for problem in readings]
    solutions = [outcome for outcome in outcomes if isinstance(outcome, Solution)]
    solutions += [solution for outcome in outcomes if isinstance(outcome, Rivals) for solution in outcome.solutions]
    too_hard = [o for o in outcomes if isinstance(o, Impossible) and o.cause is Cause.TOO_HARD]
    if too_hard or not solutions:
        return (too_hard or outcomes)[0]
    return _agreed(solutions)


def solve(problem: Problem) -> Outcome:
    return _solve(problem, Budget())


def _solve(problem: Problem, budget: Budget) -> Outcome:
    if cause := given_fault(problem):
        return Impossible(problem, cause)
    outcome: Outcome = Impossible(problem, Cause.TOO_HARD)
    for order in PIN_ORDERS:
        try:
            outcome = _Attempt(problem, order, budget).outcome()
        except TooHardError:
            continue
        except OverflowError:
            return Impossible(problem, Cause.MONEY_LIMIT)
        except ArithmeticError:
            return Impossible(problem, Cause.NO_SOLUTION)
        if not isinstance(outcome, Missing):
            break
    return outcome


@dataclass(frozen=True, slots=True)
class _Attempt:
    problem: Problem
    pin_order: tuple[Quantity, ...]
    budget: Budget

    def outcome(self) -> Outcome:
        solutions, cause, pinned = self._run(varied=None)
        if not solutions:
            return self._failure(cause, pinned)
        answers = _numbers(solutions)
        needed = [u for u in pinned if not _same(answers, _numbers(self._run(varied=u)[0]))]
        return self._missing(needed) if needed else _agreed(solutions)

    def _run(self, varied: Unknown | None) -> tuple[list[Solution], Cause, list[Unknown]]:
        problem, solutions, causes = self.problem, [], []
        search = Search(partial(self._choose_pin, varied), self.budget)
        for equations in product(*(_without_gaps(fact.left - fact.right) for fact in problem.facts)):
            for values in search.solutions(equations, {}):
                while free := [u for u in self._unknowns() if u not in values]:
                    values = search.pin(free, values)
                checked = self._checked(values, frozenset(search.pinned))
                if isinstance(checked, Solution):
                    solutions.append(checked)
                else:
                    causes.append(checked)
        return solutions, causes[0] if causes else Cause.NO_SOLUTION, list(dict.fromkeys(search.pinned))

    def _checked(self, values: Values, pinned: frozenset[Unknown]) -> Solution | Cause:
        problem = self.problem
        if cause := found_fault(problem, values):
            return cause
        if not all(_holds(fact, values) for fact in problem.facts):
            return Cause.CONTRADICTION
        if any(evaluate(larger - smaller, values).number < 0 for smaller, larger in problem.ordered):
            return Cause.CONTRADICTION
        answers = tuple(Answer(ask, *evaluate(ask.expr, values)) for ask in problem.asks)
        if any(answer.value < 0 for answer in answers):
            return Cause.NO_SOLUTION
        if all(answer.ask.quantity is Quantity.PRINCIPAL and not answer.value for answer in answers):
            return Cause.NO_SOLUTION
        if any(answer.value > MAX_MONEY for answer in answers):
            return Cause.MONEY_LIMIT
        return Solution(problem, answers, values, pinned)

    def _unknowns(self) -> list[Unknown]:
        figures = (figure for holder in self.problem.accounts for figure in figures_of(holder))
        return unknowns_in(*figures, *(ask.expr for ask in self.problem.asks))

    def _is_asked(self, unknown: Unknown) -> bool:
        return any(ask.expr == unknown for ask in self.problem.asks)

    def _choose_pin(self, varied: Unknown | None, free: list[Unknown]) -> tuple[Unknown, Value]:
        def rank(unknown: Unknown) -> tuple[bool, int]:
            return self._is_asked(unknown), self.pin_order.index(self._measure_of(unknown))

        chosen = min(free, key=rank)
        return chosen, Value(Fraction(PINS.get(self._measure_of(chosen), MONEY_PINS)[chosen == varied]))

    def _measure_of(self, unknown: Unknown) -> Quantity:
        """A letter of the question's own, such as the x of "(x + 3)%", measures whatever it stands in."""
        if unknown.quantity in self.pin_order:
            return unknown.quantity
        if any(unknown in unknowns_in(holder.rate) for holder in self.problem.accounts):
            return Quantity.RATE
        is_a_time = any(unknown in unknowns_in(holder.time) for holder in self.problem.accounts)
        return Quantity.TIME if is_a_time else Quantity.PRINCIPAL

    def _failure(self, cause: Cause, pinned: list[Unknown]) -> Outcome:
        problem = self.problem
        if problem.facts and any(holder.rate == Num(Fraction(0)) for holder in problem.accounts):
            return Impossible(problem, Cause.ZERO_RATE)
        if all(u.quantity is Quantity.PRINCIPAL for u in pinned) and (not pinned or self._sum_cancels()):
            return Impossible(problem, cause)
        return self._missing(pinned)

    def _sum_cancels(self) -> bool:
        sides = [side for fact in self.problem.facts for side in (fact.left, fact.right)]
        values = {u: Value(Fraction(u.quantity in PINS)) for u in unknowns_in(*sides)}
        return all(_holds(fact, values) for fact in self.problem.facts)

    def _missing(self, needed: list[Unknown]) -> Missing:
        if any(map(self._is_asked, needed)):
            needed = self._unknowns()
        return Missing(self.problem, tuple(u for u in self._unknowns() if u in needed) or tuple(needed))


def _holds(fact: Fact, values: Values) -> bool:
    """To the paisa, as a figure in a question is often rounded."""
    evaluator = Evaluator(values)
    return abs(evaluator.of(fact.left) - evaluator.of(fact.right)) < PAISA


def _without_gaps(expr: Expr) -> Iterator[Expr]:
    """The expression with each gap taken one way, then the other."""
    if isinstance(expr, Gap):
        yield from (expr.left - expr.right, expr.right - expr.left)
    elif isinstance(expr, Op):
        for left, right in product(_without_gaps(expr.left), _without_gaps(expr.right)):
            yield Op(expr.sign, left, right)
    else:
        yield expr


def _numbers(solutions: Sequence[Solution]) -> list[Fraction]:
    return [answer.value for solution in solutions for answer in solution.answers]


def _same(first: list[Fraction], second: list[Fraction]) -> bool:
    return len(first) == len(second) and all(abs(a - b) < SAME_ANSWER for a, b in zip(first, second, strict=True))


def _agreed(solutions: list[Solution]) -> Solution | Rivals:
    distinct: list[Solution] = []
    for solution in solutions:
        if not any(_same(sorted(_numbers([solution])), sorted(_numbers([kept]))) for kept in distinct):
            distinct.append(solution)
    return distinct[0] if len(distinct) == 1 else Rivals(tuple(distinct))
