"""The page that a method writes on: the steps so far, and what they have established."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from typing import NamedTuple

from quicktions import Fraction

from calc.evaluate import Value, evaluate
from calc.model import Expr, Fact, Gap, Num, Op, Quantity, Unknown, WholeYears, YearInterest
from calc.outcome import Solution
from calc.steps.names import Holder, Measure, Names, joined
from calc.steps.step import Chain, Note, Step, result
from calc.steps.terms import Figure, Symbol, Term, Unit, has_letters, leaves_of, times, worked_out
from calc.structure import parts_of

UNITS = {
    Quantity.RATE: Unit.RATE,
    Quantity.TIME: Unit.TIME,
    Quantity.RATIO: Unit.NUMBER,
    Quantity.MULTIPLE: Unit.NUMBER,
    Quantity.OTHER: Unit.NUMBER,
}


def unit_of(quantity: Quantity) -> Unit:
    return UNITS.get(quantity, Unit.MONEY)


class Clue(NamedTuple):
    """A fact with one side known."""

    fact: Fact
    sought: Expr
    given: Expr


class Pace(NamedTuple):
    """A sum grows by `base` every `years`. This stands in for a compound rate that nobody asked for."""

    base: Term
    years: Fraction


@dataclass(slots=True)
class Progress:
    facts: list[Fact]
    """Those not used yet."""
    values: dict[Unknown, Value]
    steps: list[Step] = field(default_factory=list)
    worked: dict[Expr, Term] = field(default_factory=dict)
    defined: dict[Unknown, Expr] = field(default_factory=dict)
    """Unknowns written in terms of others."""
    paces: dict[Expr, Pace] = field(default_factory=dict)
    said: set[object] = field(default_factory=set)

    def copy(self) -> Progress:
        return Progress(
            self.facts[:],
            {**self.values},
            self.steps[:],
            {**self.worked},
            {**self.defined},
            {**self.paces},
            {*self.said},
        )


class Sheet:
    def __init__(self, solution: Solution, names: Names, write_measure: Callable[[Sheet, Measure], Term]) -> None:
        self.solution = solution
        self.problem = solution.problem
        self.names = names
        self.progress = Progress(list(self.problem.facts), dict(solution.values))
        self.any_sum: Unknown | None = None
        """A principal that cancels out and is carried along as a letter."""
        self._write_measure = write_measure

    def attempt(self, method: Callable[[], bool]) -> bool:
        """A method that declines, or that writes something untrue, leaves no trace."""
        before = self.progress.copy()
        with suppress(ArithmeticError):
            if method():
                return True
        self.progress = before
        return False

    def add(self, *chains: Chain, note: Note | None = None, **fields: Term | date | int) -> None:
        if self.any_sum:
            chains = tuple(map(self._without_clash, chains))
        step = Step(chains, note, fields)
        if step not in self.progress.steps:
            self.progress.steps.append(step)

    def first_time(self, topic: object) -> bool:
        is_new = topic not in self.progress.said
        self.progress.said.add(topic)
        return is_new

    def once(self, formula: Term, name: str) -> Term | None:
        """A formula is spelt out only the first time that it is used."""
        return formula if self.first_time(name) else None

    def free(self, expr: Expr) -> set[Unknown]:
        """The unknowns still to be found before the expression can be worked out."""
        if isinstance(expr, Num) or expr in self.progress.worked:
            return set()
        if isinstance(expr, Unknown):
            return self.free(self.progress.defined[expr]) if expr in self.progress.defined else {expr}
        return set().union(*map(self.free, parts_of(expr)))

    def knows(self, *exprs: Expr) -> bool:
        return not any(map(self.free, exprs))

    def has_answers(self) -> bool:
        return self.knows(*(ask.expr for ask in self.problem.asks))

    def clues(self) -> Iterator[Clue]:
        for fact in self.progress.facts:
            left, right = self.knows(fact.left), self.knows(fact.right)
            if left != right:
                yield Clue(fact, fact.right, fact.left) if left else Clue(fact, fact.left, fact.right)

    def figure(self, expr: Expr, unit: Unit = Unit.NUMBER) -> Figure:
        """The true value, whether or not the steps have reached it."""
        number, exact = evaluate(expr, self.progress.values)
        return Figure(number, unit, exact)

    def money(self, term: Term) -> Term:
        if self.any_sum and has_letters(term):
            letter = self.letter(self.any_sum)
            return times(worked_out(term / letter), letter)
        return worked_out(term, Unit.MONEY)

    def unit(self, unknown: Unknown) -> Unit:
        return unit_of(self.names.quantity(unknown))

    def letter(self, unknown: Unknown) -> Symbol:
        return self.names.letter(unknown, self.figure(unknown))

    def introduce(self, unknowns: Iterable[Unknown], at: int) -> None:
        """Says what the letters stand for: as the step at that place, or with those that came in earlier."""
        letters = {unknown.name: self.letter(unknown) for unknown in unknowns if self.first_time(unknown)}
        steps = self.progress.steps
        if earlier := [place for place, step in enumerate(steps) if step.note is Note.LET]:
            steps[earlier[0]] = Step((), Note.LET, {**steps[earlier[0]].fields, **letters})
        elif letters:
            steps.insert(at, Step((), Note.LET, letters))

    def term(self, expr: Expr, unit: Unit = Unit.MONEY) -> Term:
        """Figures for what is known, after any steps that they need, and letters for the rest."""
        if isinstance(expr, Num):
            return Figure(expr.value, unit)
        if expr in self.progress.worked:
            return self.progress.worked[expr]
        match expr:
            case Unknown():
                return self._unknown(expr)
            case Op(sign, left, right):
                units = (unit, unit) if sign in "+-" else (Unit.NUMBER, Unit.NUMBER)
                if isinstance(left, YearInterest) and isinstance(right, YearInterest) and self.knows(expr):
                    self.term(min(left, right, key=lambda measure: measure.year))
                return joined(sign, self.term(left, units[0]), self.term(right, units[1]))
            case Gap():
                first, second = self.term(expr.left, unit), self.term(expr.right, unit)
                return first - second if first.value >= second.value else second - first
            case WholeYears():
                self.settled(expr.time, "T", Unit.TIME)
                whole = self.figure(expr, Unit.TIME)
                if whole.value != self.figure(expr.time).value:
                    self.add(note=Note.ROUNDED_UP, years=whole)
                return whole
        assert isinstance(expr, Measure)
        return self._write_measure(self, expr)

    def settled(self, expr: Expr, name: str, unit: Unit, holder: Holder | None = None) -> Term:
        """As `term`, but arithmetic on known figures gets a step of its own."""
        term = self.term(expr, unit)
        if not isinstance(expr, Op | Gap) or expr in self.progress.worked or not self.knows(expr):
            return term
        value = self.money(term) if unit is Unit.MONEY else worked_out(term, unit)
        if term != value:
            self.add(result(Symbol(name, value, self.names.index(holder) if holder else 0), term, value))
        self.progress.worked[expr] = value
        return value

    def take(self, clue: Clue) -> Term:
        """Uses up the clue, and gives the value that it states."""
        self.progress.facts.remove(clue.fact)
        name = self.names.outline(clue.sought, self.figure)
        value = term = self.term(clue.given)
        if isinstance(clue.given, Op | Gap):
            value = self.money(term)
            if term != value:
                self.add(result(name, term, value))
        self.progress.worked[clue.sought] = value
        return value

    def reopen(self, clue: Clue) -> None:
        """Puts back a clue that has more to tell."""
        self.progress.facts.append(Fact(clue.sought, clue.given))
        del self.progress.worked[clue.sought]

    def found(self, expr: Expr, unit: Unit) -> Figure:
        """The true value of a figure that a step is about to reach. If it is a sum of parts, that is a new fact."""
        figure = self.figure(expr, unit)
        if isinstance(expr, Unknown):
            self.progress.worked[expr] = figure
        elif figure.exact:
            self.progress.facts.append(Fact(expr, Num(figure.value)))
        else:
            raise ArithmeticError("a fact needs an exact figure")
        return figure

    def named(self, expr: Expr, word: str, holder: Holder) -> Symbol:
        """What to call one of the holder's figures when it has been found."""
        if not isinstance(expr, Unknown):
            return self.names.word(word, holder, self.figure(expr))
        letter = self.letter(expr)
        return replace(letter, unknown=None) if letter.name == word else letter

    def _without_clash(self, chain: Chain) -> Chain:
        """Drops a formula whose P is not the letter P, as when the principal is 2P."""
        assert self.any_sum
        letter = self.letter(self.any_sum)

        def clashes(leaf: Term) -> bool:
            same_name = isinstance(leaf, Symbol) and (leaf.name, leaf.index) == (letter.name, letter.index)
            return same_name and leaf.value != letter.value

        return replace(chain, terms=tuple(term for term in chain.terms if not any(map(clashes, leaves_of(term)))))

    def _unknown(self, unknown: Unknown) -> Term:
        if unknown not in self.progress.defined:
            return self.letter(unknown)
        term = self.term(self.progress.defined[unknown], Unit.NUMBER)
        if not self.knows(unknown) or has_letters(term):
            return term
        figure = self.found(unknown, self.unit(unknown))
        self.add(result(self.letter(unknown), term, figure))
        return figure
