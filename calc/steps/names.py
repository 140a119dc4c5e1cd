"""What things are called, so that the steps and the reading of a question agree."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

from calc.model import (
    Account,
    Accumulated,
    Amount,
    Expr,
    Gap,
    Interest,
    Num,
    Op,
    PresentWorth,
    Problem,
    Quantity,
    Role,
    Scheme,
    Series,
    Subject,
    Unknown,
    WholeYears,
    YearInterest,
)
from calc.steps.terms import ONE, Figure, Operation, Symbol, Term, times
from calc.structure import figures_of, unknowns_in

Holder = Account | Series
Measure = Amount | Interest | YearInterest | Accumulated | PresentWorth
DISCOUNTS = (Role.TRUE_DISCOUNT, Role.BANKERS_DISCOUNT, Role.BANKERS_GAIN)
OWN_LETTER = re.compile(r"[a-zA-Z]")


def holder_of(measure: Measure) -> Holder:
    return measure.series if isinstance(measure, Accumulated | PresentWorth) else measure.account


def leaves(expr: Expr) -> Iterator[Expr]:
    """The numbers, unknowns and measures that the arithmetic of an expression joins."""
    if isinstance(expr, Op | Gap):
        yield from leaves(expr.left)
        yield from leaves(expr.right)
    elif isinstance(expr, WholeYears):
        yield from leaves(expr.time)
    else:
        yield expr


def joined(sign: str, left: Term, right: Term) -> Term:
    """The model's arithmetic as it is written: 2P rather than P × 2."""
    if sign == "*" and isinstance(left, Symbol) and isinstance(right, Figure):
        return times(right, left)
    if sign == "*" and isinstance(left, Figure) and isinstance(right, Symbol):
        return times(left, right)
    return Operation("÷" if sign == "/" else sign, left, right)


class Names:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.holders: list[Holder] = []
        """One for each number that the reader sees."""
        for holder in (*problem.accounts, *map(holder_of, self.measures)):
            if (place := self.place(holder)) is None:
                self.holders.append(holder)
            elif holder.scheme is not Scheme.SIMPLE and not self.by_year_only(holder):
                self.holders[place] = holder
        self.numbered = len(self.holders) > 1

    def place(self, holder: Holder) -> int | None:
        return next((place for place, kept in enumerate(self.holders) if self._same(holder, kept)), None)

    def index(self, holder: Holder) -> int:
        """The holder's number, or 0 if it needs none."""
        place = self.place(holder) if self.numbered else None
        return 0 if place is None else place + 1

    def quantity(self, unknown: Unknown) -> Quantity:
        """An asker's own letter is a principal, a rate or a time where it stands as one."""
        if unknown.quantity is Quantity.OTHER:
            for holder in self.holders:
                money = Quantity.PRINCIPAL if isinstance(holder, Account) else Quantity.INSTALMENT
                for figure, quantity in zip(figures_of(holder), (money, Quantity.RATE, Quantity.TIME), strict=False):
                    if figure == unknown:
                        return quantity
        return unknown.quantity

    def by_year_only(self, holder: Holder) -> bool:
        """Only single years of it are spoken of, so that its term does not matter."""
        return holder in self._by_year and all(
            holder != holder_of(leaf) for leaf in self.measures if not isinstance(leaf, YearInterest)
        )

    def word(self, name: str, holder: Holder, meaning: Term) -> Symbol:
        return Symbol(name, meaning, self.index(holder))

    def measure(self, measure: Measure, meaning: Term) -> Symbol:
        match measure:
            case Interest(account) if any(ask.role in DISCOUNTS for ask in self.problem.asks):
                return Symbol("TD" if isinstance(account.principal, Unknown) else "BD", meaning)
            case Interest(account):
                return self.word(self._interest_word(account), account, meaning)
            case YearInterest(year=year):
                return Symbol("year_interest", meaning, year)
        return self.word("loan" if isinstance(measure, PresentWorth) else "A", holder_of(measure), meaning)

    def letter(self, unknown: Unknown, meaning: Term = ONE) -> Symbol:
        name, index = self._letters.get(unknown, (unknown.name, 0))
        return Symbol(name, meaning, index, unknown)

    def outline(self, expr: Expr, meaning: Callable[[Expr], Term] | None = None) -> Term:
        """The expression in names, as CI − SI.

        Without `meaning` it can be shown but not worked out, and a gap whose larger side is not plain is written a ~ b.
        """
        match expr:
            case Num():
                return Figure(expr.value)
            case Op():
                return joined(expr.sign, self.outline(expr.left, meaning), self.outline(expr.right, meaning))
            case Gap():
                left, right = self.outline(expr.left, meaning), self.outline(expr.right, meaning)
                if not meaning and not self._is_excess(expr):
                    return Operation("~", left, right)
                swapped = left.value < right.value if meaning else _is_simple(expr.left)
                return right - left if swapped else left - right
            case WholeYears():
                return self.outline(expr.time, meaning)
            case Unknown():
                return self.letter(expr, meaning(expr) if meaning else ONE)
        assert isinstance(expr, Measure)
        return self.measure(expr, meaning(expr) if meaning else ONE)

    @cached_property
    def statements(self) -> list[Expr]:
        problem = self.problem
        return [*(side for fact in problem.facts for side in (fact.left, fact.right)), *(a.expr for a in problem.asks)]

    @cached_property
    def measures(self) -> list[Measure]:
        return [leaf for statement in self.statements for leaf in leaves(statement) if isinstance(leaf, Measure)]

    @cached_property
    def _by_year(self) -> list[Holder]:
        return [measure.account for measure in self.measures if isinstance(measure, YearInterest)]

    @cached_property
    def unknowns(self) -> list[Unknown]:
        return unknowns_in(*(figure for holder in self.holders for figure in figures_of(holder)), *self.statements)

    @cached_property
    def _letters(self) -> dict[Unknown, tuple[str, int]]:
        """Unknowns that share a letter are numbered as the accounts that hold them."""
        stems = {unknown: _stem(unknown) for unknown in self.unknowns}
        letters: dict[Unknown, tuple[str, int]] = {}
        for unknown in sorted(stems, key=lambda unknown: not self.home(unknown)):
            stem = stems[unknown]
            index = self.home(unknown) if list(stems.values()).count(stem) > 1 else 0
            while (stem, index) in letters.values():
                index += 1
            letters[unknown] = (stem, index)
        return letters

    def _is_excess(self, gap: Gap) -> bool:
        """CI against SI on one sum."""
        left, right = gap.left, gap.right
        if not isinstance(left, Interest) or not isinstance(right, Interest):
            return False
        return self._one_sum_both_ways(left.account, right.account)

    def _same(self, first: Holder, second: Holder) -> bool:
        if first == second or self._one_sum_both_ways(first, second):
            return True
        return (self.by_year_only(first) or self.by_year_only(second)) and replace(first, time=second.time) == second

    def home(self, unknown: Unknown) -> int:
        return next((at for at, holder in enumerate(self.holders, 1) if unknown in figures_of(holder)), 0)

    def _interest_word(self, account: Account) -> str:
        if account.shrinks:
            return "fall"
        if self.problem.subject is not Subject.MONEY:
            return "rise"
        return "SI" if account.scheme is Scheme.SIMPLE else "CI"

    def _one_sum_both_ways(self, first: Holder, second: Holder) -> bool:
        """SI and CI tell two such accounts apart, unless the simple one's amount is spoken of too."""
        simple, other = (first, second) if first.scheme is Scheme.SIMPLE else (second, first)
        if not isinstance(simple, Account) or not isinstance(other, Account) or other.scheme is simple.scheme:
            return False
        as_simple = replace(other, scheme=Scheme.SIMPLE, per_year=simple.per_year, smooth=simple.smooth)
        if simple != as_simple or Amount(simple) in self.measures:
            return False
        return not any(Amount(simple) in leaves(figure) for h in self.problem.accounts for figure in figures_of(h))


def _stem(unknown: Unknown) -> str:
    if unknown.quantity is Quantity.INSTALMENT:
        return "x"
    stem = unknown.name.rstrip("0123456789")
    return stem if OWN_LETTER.fullmatch(stem) else "y"


def _is_simple(expr: Expr) -> bool:
    return isinstance(expr, Interest | Amount) and expr.account.scheme is Scheme.SIMPLE
