"""The worksheet of one reading: its tokens, what the rules have noted about them, and which they have used."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from operator import attrgetter
from typing import TypeVar

from quicktions import Fraction

from calc.model import YEARLY, Convention, Expr, Num, Quantity, Scheme, Stage, Unknown
from parsing.doubt import DoubtError
from parsing.patterns import Hit, compiled, encoded, ending_at, hits, kinds
from parsing.reading import Reason
from parsing.tokens import Kind, Token

Option = TypeVar("Option")

# How many words apart each break puts its two sides.
BREAKS = {
    Kind.STOP: 100,
    Kind.QUERY: 100,
    Kind.IF: 40,
    Kind.WHILE: 60,
    Kind.THEN: 40,
    Kind.THAN: 40,
    Kind.INSTEAD: 30,
    Kind.AND: 30,
    Kind.COMMA: 15,
    Kind.AS: 2,
}
PLACE_IN_THE_TEXT = attrgetter("at")
NO_HITS: Iterator[Hit] = iter(())
ARTICLES = ("a", "an")
LETTERS = {Quantity.RATE: "R", Quantity.TIME: "T", Quantity.PRINCIPAL: "P", Quantity.INSTALMENT: "x"}


@dataclass(frozen=True, slots=True)
class Relative:
    """A figure given by way of another: `times` the `base`, `plus` something."""

    base: Kind
    times: Fraction = Fraction(1)
    plus: Expr | None = None
    earlier: bool = False
    """The base is the previous account's, not this one's."""

    def applied(self, base: Expr) -> Expr:
        scaled = base if self.times == 1 else base * self.times
        if isinstance(self.plus, Num) and self.plus.value < 0:
            return scaled - Num(-self.plus.value, self.plus.per_year)
        return scaled if self.plus is None else scaled + self.plus


@dataclass(eq=False, slots=True)
class Mention:
    """One quantity at one place in the text. With no value, it is asked for or left open ("a certain rate")."""

    slot: Kind
    at: int
    value: Expr | Relative | Scheme | None = None
    head: int | None = None
    """The word that names it."""
    per_year: Fraction = YEARLY
    one_period: bool = False
    """An interest given or asked "a month" or "a year"."""
    each: bool = False
    """A result that every account reaches."""
    nth: bool = False
    """A time that means that year alone."""
    earlier: tuple[Stage, ...] = ()
    """Rates that ran before this one."""
    added: Kind | None = None
    """Another quantity of the same account, which this result includes."""
    target: Expr | None = None
    """A figure that the result asked for is set against."""

    @property
    def is_a_change(self) -> bool:
        """It is told by the account before, as "2% higher" is."""
        return isinstance(self.value, Relative) and self.value.earlier


@dataclass(frozen=True, slots=True)
class Comparison:
    """One account's `slot` is `times` another's, `plus` something. `than` is where that other is named, if it is."""

    slot: Kind
    at: int
    plus: Expr | None = None
    times: Fraction = Fraction(1)
    than: range | None = None
    directed: bool = True
    """False for a bare difference, which does not say which is the larger."""
    per_year: Fraction | None = None
    """Set where the difference is one period's."""
    place: int | None = None
    """Set where this account is compared with the first."""


@dataclass(slots=True)
class Sheet:
    tokens: list[Token]
    decisions: Sequence[int] = ()
    """Which way to go at each fork, in order; the first way at any further one."""
    forks: list[int] = field(default_factory=list)
    used: set[int] = field(default_factory=set)
    mentions: list[Mention] = field(default_factory=list)
    asks: list[Mention] = field(default_factory=list)
    comparisons: list[Comparison] = field(default_factory=list)
    compounding: dict[int, Fraction] = field(default_factory=dict)
    periods: dict[int, Fraction] = field(default_factory=dict)
    """For a percent, a sum of money or a name of one: how many times a year it counts."""
    conventions: set[Convention] = field(default_factory=set)
    is_in_stages: bool = False
    """One sum passes from one scheme to the next within its term, so its interest is all of theirs."""
    ordered: list[tuple[Expr, Expr]] = field(default_factory=list)
    whole_at: int | None = None
    """Where the sum that is in parts stands, if a rule has settled that."""
    kept: Fraction = Fraction(1)
    """The share of the interest that is left after tax."""
    is_taxed_yearly: bool = False
    fired: list[str] = field(default_factory=list)
    verbs: dict[int, int | None] = field(default_factory=dict)
    """The verb of each figure, once it has been looked for."""
    code: str = field(init=False)
    _by_kind: dict[Kind, list[int]] = field(default_factory=dict)
    _present: frozenset[Kind] = field(init=False)
    _found: dict[str, list[int]] = field(default_factory=dict)
    _positions: list[int] = field(init=False)
    _named: dict[Quantity, int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.code = encoded(self.tokens)
        for index, token in enumerate(self.tokens):
            self._by_kind.setdefault(token.kind, []).append(index)
        self._present = frozenset(self._by_kind)
        self._positions = list(accumulate(1 + BREAKS.get(token.kind, 0) for token in self.tokens))

    def __getitem__(self, index: int) -> Token:
        return self.tokens[index]

    def has(self, names: str) -> bool:
        return not kinds(names).isdisjoint(self._present)

    def says(self, sense: str) -> bool:
        return any(token.sense == sense for token in self.tokens)

    @property
    def stray_words(self) -> int:
        """How many words no lexicon lists. The more there are, the less a guess can be trusted."""
        return sum(word not in ARTICLES for token in self.tokens for word in token.words)

    def is_a(self, index: int | None, names: str) -> bool:
        return index is not None and 0 <= index < len(self.tokens) and self.tokens[index].kind in kinds(names)

    def where(self, names: str, within: Sequence[int] | None = None) -> list[int]:
        if kinds(names).isdisjoint(self._present):
            return []
        found = self._indices(names)
        return found.copy() if within is None or not found else [index for index in found if index in within]

    def _indices(self, names: str) -> list[int]:
        found = self._found.get(names)
        if found is None:
            found = self._found[names] = []
            for kind in kinds(names) & self._present:
                found += self._by_kind[kind]
            found.sort()
        return found

    def free(self, names: str, within: Sequence[int] | None = None) -> list[int]:
        if kinds(names).isdisjoint(self._present):
            return []
        found = self._indices(names) if within is None else self.where(names, within)
        return [index for index in found if index not in self.used]

    def find(self, pattern: str) -> Iterator[Hit]:
        return hits(pattern, self.tokens, self.code) if compiled(pattern).search(self.code) else NO_HITS

    def contains(self, pattern: str) -> bool:
        return compiled(pattern).search(self.code) is not None

    def after(self, index: int, pattern: str) -> Hit | None:
        """The pattern, matched just after the token."""
        match = compiled(pattern).match(self.code, index + 1)
        return match and Hit(match, self.tokens)

    def before(self, index: int, pattern: str) -> Hit | None:
        """The pattern, matched so as to end just before the token."""
        match = ending_at(pattern, self.code, index)
        return match and Hit(match, self.tokens)

    def bounded(self, index: int, names: str) -> range:
        """The tokens around one, up to the nearest of these kinds on either side."""
        bounds = self._indices(names)
        before, after = bisect_left(bounds, index), bisect_right(bounds, index)
        start = bounds[before - 1] + 1 if before else 0
        stop = bounds[after] if after < len(bounds) else len(self.tokens)
        return range(start, stop)

    def sentence(self, index: int) -> range:
        return self.bounded(index, "FULL_STOP")

    def clause(self, index: int) -> range:
        return self.bounded(index, "JOINT")

    def phrase(self, index: int) -> range:
        return self.bounded(index, "JOINT AND COMMA")

    def distance(self, first: int, second: int) -> int:
        """Grows with the words between two tokens, and much faster with each break of a clause."""
        return abs(self._positions[first] - self._positions[second])

    def nearest(self, index: int, candidates: Sequence[int]) -> int | None:
        return min(candidates, key=lambda other: self.distance(index, other), default=None)

    def use(self, *indices: int | None) -> None:
        self.used.update(index for index in indices if index is not None)

    def unplaced(self, *indices: int) -> DoubtError:
        return DoubtError(Reason.UNPLACED, *(self.tokens[index] for index in indices))

    def fork(self, *options: Option) -> Option:
        """Each option is followed in a reading of its own."""
        taken = self.decisions[len(self.forks)] if len(self.forks) < len(self.decisions) else 0
        self.forks.append(len(options))
        return options[taken]

    def figure(self, index: int) -> Expr:
        """Uses a figure and gives its value, a rate as percent a year."""
        token = self.tokens[index]
        self.used.add(index)
        if token.convention:
            self.conventions.add(token.convention)
        value = token.value if token.rival is None else self.fork(token.value, token.rival)
        period = self.periods.get(index, YEARLY) if token.kind is Kind.PERCENT else YEARLY
        if token.symbol:
            return token.symbol if period == 1 else token.symbol * period
        return Num(value * period, period if token.kind is Kind.PERCENT else token.per_year)

    def first_of(self, rules: Iterable[Callable[..., bool]], *arguments: object) -> bool:
        """Tries rules in order until one fits."""
        for rule in rules:
            if rule(self, *arguments):
                self.fired.append(rule.__name__)
                return True
        return False

    def each_of(self, rules: Iterable[Callable[..., bool]]) -> None:
        for rule in rules:
            if rule(self):
                self.fired.append(rule.__name__)

    def withdraw(self, mention: Mention) -> Relative:
        self.mentions.remove(mention)
        assert isinstance(mention.value, Relative)
        return mention.value

    def note(self, mention: Mention) -> Mention:
        self.mentions.append(mention)
        self.use(mention.at, mention.head)
        return mention

    def given(self, names: str) -> list[Mention]:
        slots = kinds(names)
        found = []
        for mention in self.mentions:  # a comprehension is a call of its own, and a question comes here sixty times
            if mention.slot in slots and mention.value is not None:
                found.append(mention)
        return sorted(found, key=PLACE_IN_THE_TEXT) if len(found) > 1 else found

    def asked(self, names: str) -> list[Mention]:
        return [ask for ask in self.asks if ask.slot in kinds(names)]

    def unknown(self, quantity: Quantity) -> Unknown:
        count = self._named[quantity] = self._named.get(quantity, 0) + 1
        return Unknown(f"{LETTERS[quantity]}{count if count > 1 else ''}", quantity)
