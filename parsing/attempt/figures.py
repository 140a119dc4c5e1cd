"""The figure that a student gives, with its unit and the name that they call it by."""

import re
import unicodedata
from dataclasses import dataclass
from itertools import starmap

from quicktions import Fraction

from calc.model import Quantity
from parsing.attempt.regexes import GAP, either, has, maybe, regex, word

SCALES = {1000: "k|thousand|hazaa?r|हज़?ार", 10**5: "lakhs?|lacs?|लाख", 10**7: "crores?|cr|करोड़?"}
TIME_UNITS = {
    1: "years?|yrs?|y|saal|sal|varsh|साल|वर्ष",
    12: "months?|mahine|mahina|महीने|महीना|माह",
    365: "days?|din|दिन",
}
VULGAR = "[¼½¾⅓⅔]"
DECIMAL = r"\d{1,16}(?:,\d{2,3}){0,7}(?:\.\d{1,12})?"
NUMBER = rf"(?<![\d.])(?:(?:\d{{1,9}} )?\d{{1,9}}[/:]\d{{1,9}}|(?:\d{{1,9}} ?)?{VULGAR}|{DECIMAL})(?!\d|[.,/]\d)"
SIGNED = rf"(?:(?<![^\s=])[-−])?{NUMBER}"
CURRENCY = rf"(?:[₹$£€]|{word('rs|inr|rupees?|rupaye|rupay|रु|रू|रुपये|रुपए|रूपये')}\.?|/-)"
PERCENT = rf"(?:%|{word('percent|per cent|pratishat|प्रतिशत')})(?:{GAP}{word('p[.]?a|per annum|a year|वार्षिक')})?"
TIME_UNIT = word("|".join(TIME_UNITS.values()))
UNIT = rf"{TIME_UNIT}(?:{GAP}\d{{1,3}}{GAP}{TIME_UNIT})?|{PERCENT}|{CURRENCY}"
ABOUT = maybe(r"about|around|approx\.?|approximately|only|lagbhag|लगभग")
FIGURE = rf"(?:{CURRENCY}{GAP})?{SIGNED}(?:{GAP}{word('|'.join(SCALES.values()))})?(?:{GAP}(?:{UNIT}))?"

SCHEMES = "simple|compound(?:ed)?|sadharan|chakravriddhi|साधारण|चक्रवृद्धि"
RESULTS = {
    Quantity.INTEREST: f"(?:(?:{SCHEMES}) )?(?:interest|byaa?j|ब्याज)|si|ci",
    Quantity.AMOUNT: "amount|mishradhan|मिश्रधन",
}
OTHER_NAMES = "principal|sum|rate|time|difference|emi|mooldhan|muldhan|dar|samay|antar|मूलधन|दर|समय|अंतर|[aprt]"
QUANTITY = word(either(*RESULTS.values(), OTHER_NAMES))
NAMED = rf"(?:{maybe('the')}{QUANTITY}{GAP}(?:[=:]|{word('as|is|of')})?{GAP})?"


@dataclass(frozen=True, slots=True)
class Figure:
    value: Fraction
    """In the student's own unit."""
    step: Fraction
    """The place that it may have been rounded to: 1/100 for 1576.25. Zero for a fraction."""
    per_year: int | None = None
    """For a time with its unit: 1 for years, 12 for months."""
    is_percent: bool = False
    called: Quantity | None = None
    """The interest or the amount, where the student said which."""


def figures_in(claim: str) -> tuple[Figure, ...]:
    """Raises ZeroDivisionError on a figure such as 5/0."""
    return tuple(starmap(_figure, regex(f"({NAMED}){ABOUT}({FIGURE})").findall(claim)))


def _figure(name: str, text: str) -> Figure:
    first, *more = regex(SIGNED).findall(text)
    value, step = _number(first)
    units = [per_year for per_year, words in TIME_UNITS.items() if has(word(words), text)]
    if more and len(units) == 2:
        return Figure(value / units[0] + _number(more[0])[0] / units[1], Fraction(0), per_year=1)
    scale = next((scale for scale, words in SCALES.items() if has(word(words), text)), 1)
    called = next((quantity for quantity, words in RESULTS.items() if has(word(words), name)), None)
    return Figure(value * scale, step * scale, units[0] if units else None, has(PERCENT, text), called)


def _number(text: str) -> tuple[Fraction, Fraction]:
    if text[0] in "-−":
        value, step = _number(text[1:])
        return -value, step
    if re.search(VULGAR, text):
        return int(text[:-1].strip() or 0) + Fraction(unicodedata.numeric(text[-1])).limit_denominator(4), Fraction(0)
    if re.search("[/:]", text):
        return sum(map(Fraction, text.replace(":", "/").split()), Fraction(0)), Fraction(0)
    return Fraction(text.replace(",", "")), Fraction(1, 10 ** len(text.partition(".")[2]))
