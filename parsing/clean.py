"""Brings a message to one spelling: lower case, ASCII digits, plain fractions, no LaTeX."""

import html
import re
import unicodedata
from collections.abc import Callable

from parsing.text import DEVANAGARI, LETTER, Text

Replacement = str | Callable[[re.Match[str]], str]

SIGNS = {
    "℅": "%",
    "﹪": "%",
    "−": "-",
    "–": "-",
    "—": " - ",
    "‐": "-",
    "‑": "-",
    "’": "'",
    "‘": "'",
    "∶": ":",
    "॥": "।",
}
RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
LOWERED = "₀₁₂₃₄₅₆₇₈₉"


def _plain(hit: re.Match[str]) -> str:
    character = hit[0]
    if character.isdecimal():
        return str(int(character))
    if character in RAISED:
        return f"^{RAISED.index(character)}"
    if unicodedata.category(character) in ("Cf", "Cc", "Cs") and not character.isspace():
        return ""
    return SIGNS.get(character) or unicodedata.normalize("NFKC", character).lower()


def _fraction(hit: re.Match[str]) -> str:
    """Spaced off first: NFKC alone turns 2½ into 21⁄2."""
    return " " + unicodedata.normalize("NFKC", hit[0]).replace("⁄", "/")


# A pair of dollar signs around LaTeX or a bare figure is not money.
MATHS_IN_DOLLARS = (
    r"(?<![\\\d])\$(?=[^$]{0,60}\\|[^\s$]{1,20}\$(?! ?\d)|[\d,.]+ ?%|[a-z]{1,2} ?[-=])((?:\\\$|[^$]){1,80})\$(?! ?\d)"
)
STEPS: tuple[tuple[str, Replacement], ...] = (
    (r"&#?\w{2,7};", lambda hit: html.unescape(hit[0])),
    (rf"[¼-¾⅐-⅞]|[{RAISED}]{{1,2}}[/⁄][\d{RAISED}{LOWERED}]{{1,2}}", _fraction),
    (r"[A-Z]+", lambda hit: hit[0].lower()),
    (r"[^\n -~\u0900-\u0957\u0960-\u0964₹⁄]", _plain),
    ("\u093c", ""),
    (r"[^\S\n]{2,}|[^\S\n ]", " "),
    (r"(?<=[\d}])\\[,!](?=\d)|\{,\}", ","),
    (r"(?<!\\)\$ ?\$|\\[()\[\],;! ]|`", " "),
    (MATHS_IN_DOLLARS, r" \1 "),
    (r"\\[dt]?frac ?(?:\{ ?([\d.]+) ?\}|(\d)) ?(?:\{ ?([\d.]+) ?\}|(\d))", r" \1\2/\3\4 "),
    (r"\{? ?(\d{1,6}) ?\\over ?(\d+) ?\}?", r" \1/\2 "),
    (r"\\times", "×"),
    (r"\\(?=[%$])|\\[a-z]+|[{}*_](?<!__)(?!_)", " "),
    (rf"(?<!{LETTER})(र[ुू])(?:0(?![.,]\d)|o(?![a-z])|[◦°॰])", r"\1 "),
    (r"(?<=\d) ?/ ?[-=](?!\d)", " "),
    (r"((?:rs|₹|\$|inr|रु|रू)[ .]{0,3}\d{1,2}) ?, (?=\d\d ?, ?\d{3}|\d{3}(?![\d%]))", r"\1,"),
    (r"(?<![\d,.])(\d\d?) , (?=\d\d,\d{3})", r"\1,"),
    (r"(?<=\d) ?, (?=0\d\d(?!\d)|00,)|(?<=\d) ,(?=\d{3}(?!\d))", ","),
    (r"(?<=\d) ?o ?/ ?o(?![a-z])", "%"),
    (r"(?:(?<=\d,)|(?<=\d))o{2,3}(?![a-z])", lambda hit: "0" * len(hit[0])),
    (r"(?<=\d) (?=000(?!\d))", ""),
    (r"(?<=[a-z]) ?(?:'|â ?€ ?tm) ?s(?![a-z])", ""),
    (rf"(?<={LETTER}{{3}})-(?={LETTER}{{3}})", " "),
    (r"(?<=[a-z])n't(?![a-z])", " not"),
    (rf"(?<=[{DEVANAGARI}]):(?<=छ:)|(?<=क्रमश):", "ः"),
)
COMPILED = tuple((re.compile(pattern), replacement) for pattern, replacement in STEPS)


def clean(source: str) -> Text:
    text = Text.of(source)
    for pattern, replacement in COMPILED:
        text = text.sub(pattern, replacement)
    return text
