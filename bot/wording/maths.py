"""Writes a chain of terms so that it is true as it stands.

"=" joins only terms that show every figure in full. Beside a rounded figure the sign is "≈", and operands get as many
places as it takes for a calculator to arrive at the result shown.
"""

from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from quicktions import Fraction

from bot.wording import numbers
from bot.wording.catalogue import Catalogue, catalogue
from calc.model import Problem, Scheme, Subject
from calc.steps.step import Chain
from calc.steps.terms import E, Figure, Operation, Proportion, Symbol, Term, Unit, has_letters, rewritten
from parsing.reading import Language

SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
SUPERSCRIPTS = str.maketrans("0123456789nT", "⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵀ")
ROOTS = {Fraction(1, 2): "√", Fraction(1, 3): "∛", Fraction(1, 4): "∜"}
EXTRA_PLACES = (0, 1, 2, 3, 4, 6, 9, 13, 18, 30)


class Style(NamedTuple):
    exact_places: int
    rounded_places: int
    max_denominator: int
    max_numerator: int = 10**7


STYLES = {
    Unit.MONEY: Style(2, 2, 12, 10**4),
    Unit.NUMBER: Style(8, 4, 10**5),
    Unit.PERCENT: Style(4, 4, 24),
    Unit.RATE: Style(4, 2, 20),
    Unit.TIME: Style(4, 2, 20),
}


class Binding(IntEnum):
    """How tightly a piece of text holds together, which decides its brackets."""

    SUM = 1
    PRODUCT = 2
    TIGHT = 3
    POWER = 4
    ATOM = 5


class Written(NamedTuple):
    text: str
    binding: Binding = Binding.ATOM
    rounded: bool = False

    def within(self, binding: Binding) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


@dataclass(frozen=True, slots=True)
class Pen:
    problem: Problem
    language: Language
    extra_places: int = 0

    @property
    def words(self) -> Catalogue:
        return catalogue("answers", self.language)

    @property
    def currency(self) -> str:
        return "" if self.problem.subject is Subject.POPULATION else self.problem.currency

    def chain(self, chain: Chain) -> str:
        terms, last = chain.terms, chain.terms[-1]
        pieces = [self.term(term) for term in terms]
        loose = [
            term for term, piece in zip(terms, pieces, strict=True) if piece.rounded and not isinstance(term, Figure)
        ]
        if loose and chain.concludes and isinstance(last, Figure) and last.unit is Unit.MONEY:
            # Beside rounded operands, 4334/3 on the way to ₹1,444.67 would be false precision.
            last = replace(last, is_exact=last.exact and numbers.fits(last.value, numbers.PLACES))
            terms = (*terms[:-1], last)
        if loose:
            pen = self._precise_enough(loose, last)
            pieces = [self.term(term) if isinstance(term, Figure) else pen.term(term) for term in terms]
        if chain.concludes and isinstance(last, Figure):
            bare, ending = pieces[-1], self._with_unit(last)
            while pieces and pieces[-1] == bare and bare.rounded == ending.rounded:
                pieces.pop()
            pieces.append(ending)
        return _joined(pieces)

    def quantity(self, term: Term) -> str:
        """A figure with its unit, to stand in a sentence."""
        written = self._with_unit(term) if isinstance(term, Figure) else self.term(term)
        return numbers.ABOUT + written.text if written.rounded else written.text

    def term(self, term: Term) -> Written:
        if isinstance(term, Figure):
            return self._figure(term)[0]
        if isinstance(term, Symbol):
            return Written(self.symbol(term))
        if isinstance(term, Proportion):
            parts = [self.term(part) for part in term.parts]
            text = " : ".join(part.within(Binding.TIGHT) for part in parts)
            return Written(text, Binding.SUM, any(part.rounded for part in parts))
        assert isinstance(term, Operation)
        left, right = self.term(term.left), self.term(term.right)
        text, binding = _operation(term, left, right)
        return Written(text, binding, left.rounded or right.rounded)

    def symbol(self, symbol: Symbol) -> str:
        name = symbol.name if symbol.unknown else self.word(symbol.name)
        return name + str(symbol.index).translate(SUBSCRIPTS) if symbol.index else name

    def word(self, name: str) -> str:
        words = self.words
        if name == "SI" and any(holder.scheme is not Scheme.SIMPLE for holder in self.problem.accounts):
            name = "SI_beside_CI"
        for key in (f"word_{name}_{self.problem.subject}", f"word_{name}"):
            if key in words:
                return words(key)
        return name

    def _figure(self, figure: Figure) -> tuple[Written, Fraction]:
        """The text, and the value that the text has."""
        value = figure.number
        if value.denominator == figure.denominator == 1 and figure.is_exact and value.numerator >= 0:
            return Written(numbers.digits(value, 0, self.currency)), value
        style = STYLES[figure.unit]
        places = style.rounded_places + self.extra_places
        binding = Binding.SUM if value < 0 else Binding.ATOM
        if figure.exact:
            denominator = figure.denominator
            if denominator == 1 and numbers.fits(value, max(style.exact_places, places)):
                return Written(self._digits(figure, max(style.exact_places, places)), binding), value
            is_handy = value.denominator <= style.max_denominator and abs(value.numerator) <= style.max_numerator
            if denominator > 1 or (is_handy and not numbers.fits(value, 3)):
                denominator = max(denominator, value.denominator)
                text = f"{value * denominator}/{denominator}".replace("-", "−")
                return Written(text, min(binding, Binding.TIGHT)), value
        places = numbers.places_to_show(value, places)
        in_full = figure.exact and numbers.fits(value, places)
        return Written(self._digits(figure, places), binding, not in_full), numbers.rounded(value, places)

    def _digits(self, figure: Figure, places: int) -> str:
        return numbers.digits(figure.value, places, self.currency, pad=figure.unit is Unit.MONEY)

    def _with_unit(self, figure: Figure) -> Written:
        value, exact = figure.value, figure.exact
        written = self._figure(figure)[0]
        if figure.unit is Unit.NUMBER:
            return written
        if figure.unit is Unit.MONEY:
            shown = numbers.money(value, self.currency, exact=exact)
            return Written(shown.removeprefix(numbers.ABOUT), rounded=shown.startswith(numbers.ABOUT))
        text = written.text
        if "/" in text and figure.denominator == 1:
            text = numbers.mixed(value)
        if figure.unit is Unit.TIME:
            text = numbers.counted(text, value, self.language, figure.per_year)
        else:
            text += "%"
        return Written(text, rounded=written.rounded)

    def _precise_enough(self, loose: list[Term], last: Term) -> "Pen":
        target, slack = last.value, Fraction(1, 2000)
        if isinstance(last, Figure):
            written, target = self._figure(last)
            slack = Fraction(1, 2 * 10 ** max(STYLES[last.unit].rounded_places, len(written.text.partition(".")[2])))
        for extra in EXTRA_PLACES:
            pen = replace(self, extra_places=extra)
            if all(pen._comes_to(term, target, slack) for term in loose):
                break
        return pen

    def _comes_to(self, term: Term, target: Fraction, slack: Fraction) -> bool:
        shown = rewritten(term, lambda leaf: Figure(self._figure(leaf)[1]) if isinstance(leaf, Figure) else leaf)
        try:
            return -slack <= shown.value - target < slack
        except ArithmeticError:
            return False


def _joined(pieces: list[Written]) -> str:
    text, before = pieces[0].text, pieces[0]
    for piece in pieces[1:]:
        if piece.text != before.text:
            text += (" ≈ " if piece.rounded or before.rounded else " = ") + piece.text
            before = piece
    return text


def _operation(term: Operation, left: Written, right: Written) -> tuple[str, Binding]:
    match term.sign:
        case "log":
            return f"{'ln' if term.left is E else 'log'}({right.text})", Binding.ATOM
        case "^":
            return _power(term, left, right), Binding.POWER
        case "+" if not right.text.startswith("−"):
            return f"{left.text} + {right.text}", Binding.SUM
        case "+" | "-":
            return f"{left.text} {'+' if term.sign == '+' else '−'} {right.within(Binding.PRODUCT)}", Binding.SUM
        case "~":
            return f"{left.within(Binding.PRODUCT)} ~ {right.within(Binding.PRODUCT)}", Binding.SUM
        case "/":
            is_bare = left.binding > Binding.SUM and "/" not in left.text and "÷" not in left.text
            top = left.text if is_bare else left.within(Binding.POWER)
            return f"{top}/{right.within(Binding.POWER)}", min(
                left.binding, Binding.TIGHT
            ) if is_bare else Binding.TIGHT
        case "÷":
            return f"{left.within(Binding.PRODUCT)} ÷ {right.within(Binding.POWER)}", Binding.PRODUCT
    first, second = left.within(Binding.PRODUCT), right.within(Binding.PRODUCT)
    if term.sign == "·" and left.binding is Binding.TIGHT and isinstance(term.right, Symbol) and second[0].isascii():
        top, _, bottom = first.partition("/")
        return f"{'' if top == '1' else top}{second}/{bottom}", Binding.TIGHT
    if _run_together(term, first, second):
        return first + second, min(right.binding, Binding.TIGHT) if term.sign == "·" else Binding.TIGHT
    return f"{first} × {second}", Binding.PRODUCT


def _run_together(term: Operation, first: str, second: str) -> bool:
    """2P, 3R², P(1 + R/100) and (R − 5)(R + 8) need no sign."""
    if term.sign == "·":
        return "/" not in first and second[0].isascii()
    right = term.right.left if isinstance(term.right, Operation) and term.right.sign == "^" else term.right
    is_letter = isinstance(term.left, Symbol) and len(first) == 1
    is_bracket = _is_sum(term.left) and has_letters(term.left)
    return (is_letter or is_bracket) and (_is_sum(right) or (right is not term.right and second.startswith("(")))


def _is_sum(term: Term) -> bool:
    return isinstance(term, Operation) and term.sign in "+-"


def _power(term: Operation, base: Written, exponent: Written) -> str:
    if isinstance(term.right, Figure) and term.right.exact and term.right.value in ROOTS:
        return ROOTS[term.right.value] + base.within(Binding.ATOM)
    if exponent.text.replace(",", "").isdecimal() or exponent.text in ("n", "T"):
        return base.within(Binding.ATOM) + exponent.text.replace(",", "").translate(SUPERSCRIPTS)
    return f"{base.within(Binding.ATOM)}^{exponent.within(Binding.ATOM)}"
