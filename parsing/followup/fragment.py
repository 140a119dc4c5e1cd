"""Reads a follow-up on its own. Every token must have a place, or the text is no follow-up."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from quicktions import Fraction

from calc.model import MONTHLY, YEARLY, Convention, Quantity, Scheme
from parsing.asides import without_asides
from parsing.clean import clean
from parsing.doubt import DoubtError
from parsing.language import detect
from parsing.patterns import kinds
from parsing.reading import Language
from parsing.scan import scan
from parsing.tokenize import composed
from parsing.tokens import Kind, Token

LONGEST = 80
FIGURES = kinds("PERCENT DURATION MONEY NUMBER COUNT SHARE")
PERIODS = kinds("OFTEN EVERY")
LINKS = kinds("INSTEAD NOW SAME")
SUPPOSING = kinds("IF THEN")
PRINCIPAL_WORDS = kinds("PRINCIPAL LOAN LEND BORROW")
SCHEME_WORDS = kinds("SCHEME COMPOUNDED PAYABLE CONTINUOUS")
GLUE = kinds(
    "AND WHILE WHAT HOW_MUCH FIND IS GET PAY EARN BECOME TOTAL AFTER INCLUDING ON AT FOR IN OF TO AS PAR SE KA MEIN KO "
    "COMMA STOP QUERY COLON EQUALS RATE TIME INTEREST AMOUNT SUM"
)
RELATIVE = kinds("MORE LESS RISE FALL BY NEXT OR NOT TIMES THAN FROM MINUS PLUS AGO HOW_LONG")
PLACED = FIGURES | PERIODS | LINKS | SUPPOSING | PRINCIPAL_WORDS | SCHEME_WORDS | GLUE | RELATIVE
SMALL_TALK = frozenset(
    """a an i s ok okay oh sorry actually meant mean say make made change changed use using try take case happens again
    yes ha haan acha achha accha lo le lelo maan mano kardo karke karein rakho dekho hisab hisaab na ye yeh
    अच्छा ठीक हाँ मान मानो लो लें लीजिए करो करें करके दें रखें यह ये""".split()  # noqa: SIM905
)
OPENS_WITH_A_LINK = re.compile(r"\W*(?:and|but|aur|और|(?:what|how) about|sorry|actually|make it|change)(?!\w)", re.I)
NAMES_INTEREST = re.compile(r"\b(?:si|ci|interest|byaj)\b|ब्याज", re.I)
ASKS_FOR_A_LESSON = re.compile(
    r"(?:what(?: is|'?s| are)(?! the)|(?:kya|क्या) (?:h|hai|hota|है|होता)|how (?:to|do|is|does|can)|me about)(?!\w)", re.I
)


@dataclass(frozen=True, slots=True)
class Figure:
    quantity: Quantity | None
    """None for a number that says nothing of what it is."""
    value: Fraction
    """A rate is percent for its own period, and a time is years."""
    per_year: Fraction | None = None
    """The unit of a time, or the period of a rate if it has one."""
    convention: Convention | None = None
    currency: str = ""
    is_money: bool = False


@dataclass(frozen=True, slots=True)
class Fragment:
    figures: tuple[Figure, ...] = ()
    scheme: Scheme | None = None
    per_year: Fraction | None = None
    """Compoundings a year."""
    wanted: Quantity | None = None
    """The interest or the amount, where one is named without a figure."""
    linked: bool = False
    """It points back, as with "and", "if" or "instead"."""
    doubtful: bool = False
    """It seems to follow up, in a way that cannot be applied: "2% more"."""


def may_be_a_fragment(text: str) -> bool:
    """A test that costs next to nothing."""
    return len(text) <= LONGEST and not _is_plainly_whole(text)


def fragment_of(text: str) -> Fragment | None:
    if not may_be_a_fragment(text):
        return None
    tokens = _placed_tokens(text)
    if not tokens:
        return None
    linked = bool(OPENS_WITH_A_LINK.match(text)) or _has(tokens, LINKS)
    figures = tuple(_figures(tokens))
    if not figures and not linked and ASKS_FOR_A_LESSON.search(text):
        return None
    frequencies = [token for token in tokens if token.kind in PERIODS and not _is_period_of_rate(token, tokens)]
    schemes = _schemes(tokens)
    wanted = _wanted(tokens, figures)
    if not (figures or frequencies or schemes or wanted):
        return Fragment(doubtful=True) if _has(tokens, kinds("PRINCIPAL RATE TIME HOW_LONG")) else None
    if _is_doubtful(tokens, figures, frequencies, schemes):
        return Fragment(doubtful=True) if len(figures) < 2 else None
    # "If 5000 is lent at 8%, find the interest" opens a question as well as it could change one.
    linked = linked or (_has(tokens, SUPPOSING) and not wanted and len(figures) < 3)
    per_year = frequencies[0].value if frequencies else None
    return Fragment(figures, schemes.pop() if schemes else None, per_year, wanted, linked)


def _is_plainly_whole(text: str) -> bool:
    """Spares the commonest short question, "si 5000 8% 3y", from being tokenised twice."""
    figures = sum(word[-1].isdigit() or word[0].isdigit() for word in text.split() if "/" not in word)
    return figures >= 3 and "%" in text and bool(NAMES_INTEREST.search(text)) and not OPENS_WITH_A_LINK.match(text)


def _placed_tokens(text: str) -> list[Token]:
    """A fragment such as "teen sal" is too short to show that it is Hinglish, so both ways are tried."""
    cleaned = without_asides(clean(text))
    for hinglish in (False, True) if detect(text) is Language.EN else (True,):
        scanned = scan(cleaned, hinglish)
        if any(token.kind is Kind.WORD and token.text not in SMALL_TALK for token in scanned):
            continue
        try:
            tokens = composed(scanned, [])
        except DoubtError:
            return []
        if all(token.kind in PLACED and SMALL_TALK.issuperset(token.words) for token in tokens):
            return tokens
    return []


def _has(tokens: list[Token], wanted: frozenset[Kind]) -> bool:
    return any(token.kind in wanted for token in tokens)


def _is_doubtful(tokens: list[Token], figures: tuple[Figure, ...], often: list[Token], schemes: set[Scheme]) -> bool:
    quantities = [figure.quantity for figure in figures]
    named = {Kind.PRINCIPAL: Quantity.PRINCIPAL, Kind.RATE: Quantity.RATE, Kind.TIME: Quantity.TIME}
    return (
        _has(tokens, RELATIVE)
        or len(set(quantities)) < len(quantities)
        or any(token.kind in named and named[token.kind] not in quantities for token in tokens)
        or any(token.symbol or token.rival for token in tokens)
        or any(token.kind is Kind.SHARE and token.value < 1 for token in tokens)
        or len(schemes) > 1
        or len(often) > 1
        or (bool(often) and not _names_the_compounding(often[0], figures, schemes))
    )


def _names_the_compounding(period: Token, figures: tuple[Figure, ...], schemes: set[Scheme]) -> bool:
    """As in "Per month" and "500 monthly" speak of a rate or a payment."""
    if schemes:
        return schemes == {Scheme.COMPOUND}
    return period.kind is Kind.OFTEN and all(figure.quantity in (Quantity.RATE, Quantity.TIME) for figure in figures)


def _schemes(tokens: list[Token]) -> set[Scheme]:
    if _has(tokens, kinds("CONTINUOUS")):
        return {Scheme.CONTINUOUS, *(token.scheme for token in tokens if token.scheme is Scheme.SIMPLE)}
    named = {token.scheme for token in tokens if token.scheme}
    return named | {Scheme.COMPOUND} if _has(tokens, kinds("COMPOUNDED")) else named


def _is_period_of_rate(period: Token, tokens: list[Token]) -> bool:
    """As in "2% monthly" is a rate, but "10% quarterly" names the compounding."""
    at = tokens.index(period)
    before, after = tokens[max(at - 1, 0) : at], [token for token in tokens[at + 1 :] if token.kind not in GLUE][:1]
    if _has(before, SCHEME_WORDS) or not _has(before + after, kinds("PERCENT")):
        return False
    return period.kind is Kind.EVERY or period.value in (YEARLY, MONTHLY)


def _figures(tokens: list[Token]) -> Iterator[Figure]:
    for at, token in enumerate(tokens):
        if token.kind is Kind.PERCENT:
            periods = [other.value for other in tokens if other.kind in PERIODS and _is_period_of_rate(other, tokens)]
            unstated = MONTHLY if token.convention is Convention.SAIKDA else None
            yield Figure(Quantity.RATE, token.value, periods[0] if periods else unstated, token.convention)
        elif token.kind is Kind.DURATION:
            yield Figure(Quantity.TIME, token.value, token.per_year, token.convention)
        elif token.kind in FIGURES:
            label = _label(tokens[:at], tokens[at + 1 :])
            yield Figure(label, token.value, currency=token.currency, is_money=token.kind is Kind.MONEY)


def _label(before: list[Token], after: list[Token]) -> Quantity | None:
    """What a sum of money is, going by the words on each side of it."""
    if _has(before[-1:], kinds("ON FOR")) or _has(after[:1], kinds("PAR KA FOR")):
        return Quantity.PRINCIPAL
    passed = kinds("IS OF AS TO COLON EQUALS")
    near = [token for token in before if token.kind not in passed][-1:] + after[:1]
    for token in near:
        if token.kind in PRINCIPAL_WORDS:
            return Quantity.PRINCIPAL
        if quantity := _result_named(token) or (Quantity.AMOUNT if token.kind is Kind.BECOME else None):
            return quantity
    return None


def _result_named(token: Token) -> Quantity | None:
    if token.kind is Kind.AMOUNT or (token.kind is Kind.SUM and token.text in ("amount", "amt")):
        return Quantity.AMOUNT
    return Quantity.INTEREST if token.kind is Kind.INTEREST else None


def _wanted(tokens: list[Token], figures: tuple[Figure, ...]) -> Quantity | None:
    given = {figure.quantity for figure in figures}
    named = [quantity for quantity in map(_result_named, tokens) if quantity and quantity not in given]
    return Quantity.AMOUNT if Quantity.AMOUNT in named else next(iter(named), None)
