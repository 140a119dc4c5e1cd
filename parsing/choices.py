"""The options of a multiple-choice question. They are set aside before reading, and never decide the answer."""

import re
from collections.abc import Sequence

from quicktions import Fraction

from parsing.patterns import kinds
from parsing.reading import Choice
from parsing.text import LETTER, Text
from parsing.tokenize import composed, scanned
from parsing.tokens import Kind, Token

ALPHABETS = ("abcdef", "अबसद", "कखगघ", "123456")
LABEL = re.compile(rf"(?:\( ?|\[|(?<!{LETTER})(?<![\d.,/]))([a-f1-6अबसदकखगघ])\s?(?:[)\]]|\.(?!\d)|(?<=[a-f])(?:\.|:))")
END_OF_OPTIONS = re.compile(r"(?<=\S)\s*\n|\s(?:ans|उत्तर|\[|plz|pls|please)")
STATED_KEY = re.compile(r"\s*(?:ans|उत्तर)")
NONE_OF_THESE = re.compile("none|कोई नहीं|koi nahi", re.IGNORECASE)
WORDS = re.compile(f"{LETTER}+")
TERM = re.compile(r"%|\d{3}(?![\d,])|year|वर्ष|saal")
A_REQUEST = re.compile(
    r"(?:the )?(?:simple |compound |total )?(?:interest|amount|sum|rate|time) (?:for|after|to|at|on) "
)
FULL_SET_OF_TERMS = 3
LONGEST_OPTION = 60
MOST_LABELS = 60
# An option may be the answer cut short or rounded, but not by more than this share of it.
CLOSE_ENOUGH = Fraction(1, 80)
EXACT = Fraction(1, 10**6)
MOST_PLACES = 3
TOO_FAR = Fraction(2)  # any error above 1


def without_choices(text: Text) -> tuple[Text, tuple[Choice, ...]]:
    labels = list(LABEL.finditer(text.chars))[-MOST_LABELS:]
    for alphabet in ALPHABETS:
        for first in reversed([place for place, label in enumerate(labels) if label[1] == alphabet[0]]):
            run = _run(text.chars, labels[first:], alphabet)
            last = END_OF_OPTIONS.search(text.chars, run[-1].end() + 1)
            ends = [label.start() for label in run[1:]] + [last.start() if last else len(text.chars)]
            options = [text.cut(label.end(), end) for label, end in zip(run, ends, strict=True)]
            if _are_options([option.chars.strip() for option in options]):
                names = (text.quote(*label.span(1)) for label in run)
                return _stem(text, run[0].start(), ends[-1]), tuple(map(_choice, names, options))
    return text, ()


def _run(chars: str, labels: list[re.Match[str]], alphabet: str) -> list[re.Match[str]]:
    run = labels[:1]
    for label in labels[1:]:
        if alphabet[len(run) : len(run) + 1] == label[1] and chars[run[-1].end() : label.start()].strip():
            run.append(label)
    return run


def _are_options(options: list[str]) -> bool:
    """Not the parts of a question, which are longer, or hold no figures, or hold a whole set of terms."""
    with_figures = sum(any(map(str.isdigit, option)) for option in options)
    is_short = all(0 < len(option) <= LONGEST_OPTION for option in options)
    holds_terms = any(len(TERM.findall(option)) == FULL_SET_OF_TERMS for option in options)
    is_a_list = len(options) > 2 or all(len(WORDS.findall(option)) <= 1 for option in options)
    has_figures = with_figures >= max(2, len(options) - 2)
    are_requests = all(A_REQUEST.match(option) for option in options)
    return all((is_short, is_a_list, has_figures, not holds_terms, not are_requests))


def _stem(text: Text, start: int, end: int) -> Text:
    stem, tail = text.cut(0, start), text.cut(end)
    return stem.joined(tail) if tail.chars.strip() and not STATED_KEY.match(tail.chars) else stem


def _choice(label: str, option: Text) -> Choice:
    written = option.quote(len(option.chars) - len(option.chars.lstrip()), len(option.chars.rstrip()))
    tokens = composed(scanned(option), [], doubting=False)
    labels = {index + 1 for index, token in enumerate(tokens) if token.kind is Kind.AT}
    figures = [
        token for index, token in enumerate(tokens) if token.kind in kinds("FIGURE COUNT") and index not in labels
    ]
    return Choice(label, written, () if NONE_OF_THESE.search(written) else tuple(map(_value, figures)))


def _value(token: Token) -> Fraction:
    return token.terms[0] / token.terms[1] if token.kind is Kind.RATIO else token.value


def matching(choices: Sequence[Choice], values: Sequence[Fraction], per_year: Fraction = Fraction(1)) -> int | None:
    """The one option that is the answer, or its rounding. A time asked in months may be offered as a bare number."""
    in_unit = [value * per_year for value in values]
    errors = {
        index: min(_error(choice.values, values), _error(choice.values, in_unit))
        for index, choice in enumerate(choices)
        if choice.values
    }
    close = [index for index, error in errors.items() if error <= 1]
    if not close:
        others = [index for index, choice in enumerate(choices) if NONE_OF_THESE.search(choice.text)]
        return others[0] if len(others) == 1 else None
    least = min(errors.values())
    closest = [index for index in close if errors[index] == least]
    return closest[0] if len(closest) == 1 else None


def _error(offered: Sequence[Fraction], values: Sequence[Fraction]) -> Fraction:
    """How far off an option is, as a multiple of what its last digit allows."""
    if len(offered) not in (1, len(values)):
        return TOO_FAR
    return max(abs(shown - value) / _allowance(shown, value) for shown, value in zip(offered, values, strict=False))


def _allowance(shown: Fraction, value: Fraction) -> Fraction:
    places = next((places for places in range(MOST_PLACES) if (shown * 10**places).denominator == 1), MOST_PLACES)
    is_exact_as_it_is = (value * 10**places).denominator == 1
    return EXACT if is_exact_as_it_is else min(Fraction(1, 10**places), value * CLOSE_ENOUGH)
