"""How a question was read: its figures, its other facts, and the conventions that filled its gaps."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import chain, groupby

from quicktions import Fraction

from bot.wording import numbers
from bot.wording.labels import each_period, marker, scheme_name, year_label
from bot.wording.maths import Pen
from calc.model import (
    Account,
    Convention,
    Expr,
    Fact,
    Flow,
    Gap,
    Num,
    Op,
    PresentWorth,
    Scheme,
    Series,
    Subject,
    Unknown,
    YearInterest,
)
from calc.outcome import Solution
from calc.steps.flows import repaid
from calc.steps.names import Holder, Measure, Names, holder_of, leaves
from calc.steps.terms import ONE, Figure, Symbol, Term
from calc.structure import figures_of

DOT = " · "
USUAL_LETTERS = {"instalment": "x"}


def day(pen: Pen, when: date) -> str:
    return f"{when.day} {pen.words('month_names').split()[when.month - 1]} {when.year}"


def conventions(pen: Pen) -> list[str]:
    names = [str(name) for name in Convention if name in pen.problem.conventions]
    both_schemes = len({holder.scheme for holder in pen.problem.accounts}) > 1
    if Convention.COMPOUND_ASSUMED in names and (both_schemes or Convention.YEARLY_ASSUMED in names):
        names.remove(Convention.COMPOUND_ASSUMED)
    if pen.problem.subject is not Subject.MONEY:
        names = ["year_on_year" if name == Convention.COMPOUND_ASSUMED else name for name in names]
    return [pen.words(f"convention_{name}") for name in names]


class Given:
    def __init__(self, pen: Pen, names: Names, solution: Solution | None = None, *, name_scheme: bool = True) -> None:
        self.pen = pen
        self.names = names
        self.solution = solution
        self.name_scheme = name_scheme
        # "Loan = P" only gives a name to what is asked.
        self.facts = [
            fact
            for fact in pen.problem.facts
            if not (isinstance(fact.left, PresentWorth) and isinstance(fact.right, Unknown))
        ]

    def lines(self) -> list[str]:
        """What all the accounts share, then a line for each, then the facts that tie them together."""
        holders = self.names.holders
        items = [list(self._items(holder)) for holder in holders]
        ties = [self._fact(fact) for fact in self.facts if not self._owner(fact)]
        if not self.names.numbered:
            return _rows([*chain(*items), *ties])
        shared = [item for item in items[0] if all(item in own for own in items)]
        apart = [DOT.join(item for item in own if item not in shared) for own in items]
        return [*_rows(shared), *(f"{marker(at)} {own}" for at, own in enumerate(apart, 1) if own), *_rows(ties)]

    def _items(self, holder: Holder) -> Iterator[str]:
        if isinstance(holder, Series):
            yield from self._item("instalment", holder.payment, holder, self._money(holder.payment))
        else:
            yield from self._item("P", holder.principal, holder, self._money(holder.principal))
        yield from self._item("R", holder.rate, holder, self._rates(holder))
        if not self.names.by_year_only(holder):
            yield from self._item("T", holder.time, holder, self._term(holder.time))
        if isinstance(holder, Series):
            yield self.pen.words("paid", each=each_period(self.pen, holder.per_year).lower())
        else:
            yield from (self._flows(money, same) for money, same in groupby(holder.flows, lambda flow: flow.money))
        yield from self._scheme(holder)
        yield from (self._fact(fact) for fact in self.facts if self._owner(fact) == holder)

    def _item(self, word: str, expr: Expr, holder: Holder, shown: str) -> Iterator[str]:
        """An unknown is left out of a lone account, unless the asker gave it a letter."""
        label = self.pen.word(word)
        if isinstance(expr, Num) or (word == "R" and isinstance(holder, Account) and holder.earlier):
            yield self._stated(label, shown)
        elif not isinstance(expr, Unknown):
            is_shared = all(expr in figures_of(other) for other in self.names.holders)
            yield f"{self.pen.symbol(Symbol(word, ONE, 0 if is_shared else self.names.index(holder)))} = {shown}"
        elif self.names.letter(expr).name != USUAL_LETTERS.get(word, word):
            yield f"{label} = {shown}"
        elif self.names.numbered:
            yield f"{shown} = ?" if label == word else f"{label} = {shown}"

    def _stated(self, label: str, shown: str) -> str:
        if shown.startswith(numbers.ABOUT):
            return f"{label} {shown}"
        return self.pen.words("given", label=label, figure=shown)

    def _outline(self, expr: Expr) -> str:
        return self.pen.term(self.names.outline(expr, self._figure if self.solution and _has_gap(expr) else None)).text

    def _figure(self, expr: Expr) -> Term:
        assert self.solution
        return Figure(self.solution.value_of(expr).number)

    def _money(self, expr: Expr) -> str:
        return numbers.money(expr.value, self.pen.currency) if isinstance(expr, Num) else self._outline(expr)

    def _time(self, expr: Expr) -> str:
        if isinstance(expr, Num):
            return numbers.duration(expr.value, self.pen.language, expr.per_year)
        return self._outline(expr)

    def _term(self, expr: Expr) -> str:
        if (dates := self.pen.problem.dates) and isinstance(expr, Num):
            span = self.pen.words("dates", start=day(self.pen, dates[0]), end=day(self.pen, dates[1]))
            return f"{self._time(expr)} ({span})"
        return self._time(expr)

    def _rate(self, expr: Expr) -> str:
        if not isinstance(expr, Num):
            return self._outline(expr)
        return numbers.rate(expr.value, self.pen.language, expr.per_year)

    def _rates(self, holder: Holder) -> str:
        if not isinstance(holder, Account) or not holder.earlier:
            return self._rate(holder.rate)
        stages = holder.earlier
        rates = [*(stage.rate for stage in stages), holder.rate]
        if all(isinstance(rate, Num) and rate.per_year == 1 for rate in rates):
            shown = [numbers.percent(rate.value) for rate in rates if isinstance(rate, Num)]
        else:
            shown = [self._rate(rate) for rate in rates]
        if all(stage.time == Num(Fraction(1)) for stage in stages) and holder.time == Num(Fraction(len(rates))):
            return self.pen.words("rates_year_by_year", rates=", ".join(shown))
        runs = (
            self.pen.words("rate_for", rate=r, span=self._time(s.time)) for r, s in zip(shown, stages, strict=False)
        )
        return self.pen.words("rates_then", earlier=", ".join(runs), last=shown[-1])

    def _flows(self, money: Expr, flows: Iterable[Flow]) -> str:
        size, spans = repaid(money), ", ".join(self._time(flow.at) for flow in flows)
        key = "money_in" if size is None else "money_out"
        return self.pen.words(key, money=self._money(size or money), span=spans)

    def _scheme(self, holder: Holder) -> Iterator[str]:
        if not self.name_scheme:
            return
        if isinstance(holder, Account) and holder.scheme is Scheme.COMPOUND and holder.per_year == 1:
            if holder.shrinks or self.pen.problem.subject is not Subject.MONEY:
                rates = (holder.rate, *(stage.rate for stage in holder.earlier))
                if not any(isinstance(rate, Num) and rate.value < 0 for rate in rates):
                    yield self.pen.words("falling" if holder.shrinks else "rising")
                return
        elif isinstance(holder, Account) and holder.shrinks:
            yield self.pen.words("falling" if holder.per_year == 1 else "falling_each_period")
        if holder.scheme is not Scheme.SIMPLE or self.names.numbered or not self._says_simple():
            yield scheme_name(self.pen, holder)

    def _says_simple(self) -> bool:
        """The reply names simple interest already."""
        return any(self.names.measure(measure, ONE).name in ("SI", "TD", "BD") for measure in self.names.measures)

    def _owner(self, fact: Fact) -> Holder | None:
        """The one account that a fact is about."""
        if isinstance(fact.left, Measure) and not any(isinstance(leaf, Measure) for leaf in leaves(fact.right)):
            return self.names.holders[self.names.place(holder_of(fact.left)) or 0]
        return None

    def _fact(self, fact: Fact) -> str:
        left, right = self._outline(fact.left), fact.right
        if isinstance(fact.left, YearInterest) and isinstance(right, Num):
            return self._stated(year_label(self.pen, fact.left), self._money(right))
        is_money = all(isinstance(leaf, Measure) for leaf in leaves(fact.left)) and "÷" not in left
        if not is_money or not isinstance(right, Num):
            return f"{left} = {self._outline(right)}"
        return self._stated(left, self._money(right)) if self._owner(fact) else numbers.stated(left, self._money(right))


def _has_gap(expr: Expr) -> bool:
    return isinstance(expr, Gap) or (isinstance(expr, Op) and (_has_gap(expr.left) or _has_gap(expr.right)))


def _rows(items: list[str]) -> list[str]:
    return [DOT.join(items)] if items else []
