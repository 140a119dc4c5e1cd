"""The options of a multiple-choice question. They are set aside before reading, and never decide the answer."""

import re
from collections.abc import Sequence
from fractions import Fraction

from parsing.doubt import DoubtError
from parsing.patterns import kinds
from parsing.reading import Choice
from parsing.text import LETTER, Text
from parsing.tokenize import composed, scanned
from parsing.tokens import Kind, Token

ALPHABETS = ("abcdef", "123456", "अबसद", "कखगघ")
LABEL = re.compile(rf"(?:\( ?|\[|(?<!{LETTER})(?<![\d.,/]))([a-f1-6अबसदकखगघ]) ?(?:[)\]]|[.:](?!\d)|(?<=[a-f])\.)")
NO_FIGURE = re.compile(r"none|cannot|can not|inadequate|insufficient|all of|both|data|कोई नहीं|नहीं|koi nahi")
LONGEST_OPTION = 60
FEWEST_OPTIONS = 3
# Options are often cut short rather than rounded, or given to the nearest rupee.
CLOSE_ENOUGH = Fraction(1, 200)


def without_choices(text: Text) -> tuple[Text, tuple[Choice, ...]]:
    labels = list(LABEL.finditer(text.chars))
    for first in reversed(range(len(labels))):
        for alphabet in ALPHABETS:
            if labels[first][1] == alphabet[0] and (run := _run(text.chars, labels[first:], alphabet)):
                ends = [label.start() for label in run[1:]] + [_end_of_option(text.chars, run[-1].end())]
                options = [text.cut(label.end(), end) for label, end in zip(run, ends, strict=True)]
                if _are_options(options):
                    stem, tail = text.cut(0, run[0].start()), text.cut(ends[-1])
                    choices = tuple(_choice(text.quote(*label.span(1)), option) for label, option in zip(run, options, strict=True))
                    return stem.joined(tail) if tail.chars.strip() and not tail.chars.strip().startswith(("ans", "उत्तर")) else stem, choices
    return text, ()


def _run(chars: str, labels: list[re.Match[str]], alphabet: str) -> list[re.Match[str]]:
    run = labels[:1]
    for label in labels[1:20]:
        if len(run) < len(alphabet) and label[1] == alphabet[len(run)] and chars[run[-1].end() : label.start()].strip():
            run.append(label)
    return run if len(run) > 1 else []


def _end_of_option(chars: str, start: int) -> int:
    end = re.compile(r"(?<=\S)\s*\n|\s(?:ans|उत्तर|\[|plz|pls|please)").search(chars, start + 1)
    return end.start() if end else len(chars)


def _are_options(options: list[Text]) -> bool:
    written = [option.chars.strip() for option in options]
    with_figures = sum(bool(re.search(r"\d", option)) for option in written)
    is_short = all(0 < len(option) <= LONGEST_OPTION and "=" not in option[:3] for option in written)
    mixes_units = any(re.search(r"\d ?%", option) and re.search(r"\d{3}", option) and re.search("year|वर्ष|saal", option) for option in written)
    is_bare = all(len(LETTER_RUNS.findall(option)) <= 1 for option in written)
    return is_short and not mixes_units and with_figures >= max(2, len(written) - 2) and (len(written) >= FEWEST_OPTIONS or is_bare)


LETTER_RUNS = re.compile(f"{LETTER}+")


def _choice(label: str, option: Text) -> Choice:
    written = option.quote(len(option.chars) - len(option.chars.lstrip()), len(option.chars.rstrip()))
    try:
        figures = [token for token in composed(scanned(option), []) if token.kind in kinds("FIGURE COUNT")]
    except DoubtError:
        figures = []
    return Choice(label, written, () if NO_FIGURE.search(option.chars) else tuple(map(_value, figures)))


def _value(token: Token) -> Fraction:
    if token.kind is Kind.RATIO:
        return token.terms[0] / token.terms[1]
    return token.rival if token.rival and not token.text.isdigit() and False else token.value


def matching(choices: Sequence[Choice], values: Sequence[Fraction], per_year: Fraction = Fraction(1)) -> int | None:
    """The one option that is the answer, or its rounding. A time asked in months may be offered as a bare number."""
    errors = {
        index: min(_error(choice.values, values), _error(choice.values, [value * per_year for value in values]))
        for index, choice in enumerate(choices)
        if choice.values
    }
    close = sorted((error, index) for index, error in errors.items() if error <= 1)
    if close and (len(close) == 1 or close[0][0] < close[1][0]):
        return close[0][1]
    others = [index for index, choice in enumerate(choices) if re.search("none|कोई नहीं|koi nahi", choice.text.lower())]
    return others[0] if not close and len(others) == 1 else None


def _error(offered: Sequence[Fraction], values: Sequence[Fraction]) -> Fraction:
    """How far off an option is, as a multiple of what its last digit allows."""
    if len(offered) != len(values) and len(offered) != 1:
        return Fraction(2)
    return max(abs(shown - value) / _allowance(shown, value) for shown, value in zip(offered, values, strict=False))


def _allowance(shown: Fraction, value: Fraction) -> Fraction:
    last_digit = next((Fraction(1, 10**places) for places in range(4) if (shown * 10**places).denominator == 1), Fraction(1, 1000))
    return min(last_digit, max(value * CLOSE_ENOUGH, Fraction(1, 100)))
