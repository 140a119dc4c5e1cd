"""Brings a message to one spelling: lower case, ASCII digits, plain fractions, no LaTeX."""

import html
import re
import unicodedata

from parsing.broken_words import BROKEN_WORDS, RUN_TOGETHER
from parsing.text import DEVANAGARI, LETTER, Substitutions, Text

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
CHARACTERS = Substitutions(
    "",
    {
        "HTML entity": (r"&#?\w{2,7};", lambda hit: html.unescape(hit[0])),
        "rupee sign in the wrong encoding": ("â‚¹", "₹"),
        "fraction sign": (rf"[¼-¾⅐-⅞]|[{RAISED}]{{1,2}}[/⁄][\d{RAISED}{LOWERED}]{{1,2}}", _fraction),
        "capitals": (r"[A-Z]+", lambda hit: hit[0].lower()),
        "unusual character": (r"[^\n -~\u0900-\u0957\u0960-\u0964₹⁄]", _plain),
        "nukta": ("\u093c", ""),
        "odd spacing": (r"[^\S\n]{2,}|[^\S\n ]", " "),
    },
)
MARKUP = Substitutions(
    r"[\\${}`*_]",
    {
        "LaTeX comma in a figure": (r"(?<=[\d}])\\[,!](?=\d)|\{,\}", ","),
        "LaTeX delimiter": (r"(?<!\\)\$ ?\$|\\[()\[\],;! ]|`", " "),
        "LaTeX in dollars": (MATHS_IN_DOLLARS, r" \1 "),
        "LaTeX frac": (r"\\[dt]?frac ?(?:\{ ?([\d.]+) ?\}|(\d)) ?(?:\{ ?([\d.]+) ?\}|(\d))", r" \1\2/\3\4 "),
        "LaTeX over": (r"\{? ?(\d{1,6}) ?\\over ?(\d+) ?\}?", r" \1/\2 "),
        "LaTeX times": (r"\\times", "×"),
        "other markup": (r"\\(?=[%$])|\\[a-z]+|[{}*_](?<!__)(?!_)", " "),
    },
)
HINDI_MARKS = Substitutions(
    "[रई:0◦°॰]",
    {
        "mark of abbreviation after रु": (rf"(?<!{LETTER})(र[ुू])(?:0(?![.,]\d)|o(?![a-z])|[◦°॰])", r"\1 "),
        "mark of abbreviation before ब्याज": (rf"(?<!{LETTER})(च|सा)[0◦°॰](?= ?ब्याज)", r"\1 "),
        "era after a year": (r"(?<=\d{4}) ई\.?(?=\s)", ""),
        "colon for visarga": (rf"(?<=[{DEVANAGARI}]):(?<=छ:)|(?<=क्रमश):", "ः"),
    },
)
SLASHES = Substitutions(
    "/",
    {
        "/- after a sum": (r"(?<=\d) ?/ ?[-=](?!\d)", " "),
        "o/o for percent": (r"(?<=\d) ?o ?/ ?o(?![a-z])", "%"),
    },
)
GAPS_IN_FIGURES = Substitutions(
    r", \d| ,",
    {
        "gap after a comma in money": (
            r"((?:rs|₹|\$|inr|रु|रू)[ .]{0,3}\d{1,2}) ?, (?=\d\d ?, ?\d{3}|\d{3}(?![\d%]))",
            r"\1,",
        ),
        "gaps around a comma in lakhs": (r"(?<![\d,.])(\d\d?) , (?=\d\d,\d{3})", r"\1,"),
        "gap at a comma in thousands": (r"(?<=\d) ?, (?=0\d\d(?!\d)|00,)|(?<=\d) ,(?=\d{3}(?!\d))", ","),
    },
)
GAPS_AT_THE_POINT = Substitutions(
    r"\d ?\. \d",
    {
        "in a percent or a multiple": (
            r"(?<![\d,.$₹])(?<![.$₹] )(?<!rs )(\d\d?) \. (?=\d{1,4} ?(?:%|per ?cent|times|years))",
            r"\1.",
        ),
        "in a rate": (r"((?:at|of|@) \d\d?)\. (?=\d\d? ?%)", r"\1."),
        "before paise": (r"((?:rs|₹|\$)[ .]{0,3}[\d,]{1,9}) \. (?=\d\d (?:[.?,]|(?:as|in|at|after) ))", r"\1."),
    },
)
POINTS_FOR_COMMAS = Substitutions(
    r"\d\.\d00",
    {
        # Scanners misread the comma, and no sum of money is written to three places that end in two zeros.
        "in money": (
            r"((?:rs|₹|\$|inr|रु|रू)[ .]{0,3}[1-9]\d?)(?:\.(\d\d))?\.(\d00)"
            r"(?![\d,%]| ?(?:la[kc]|cr|mil|k\b|thou|लाख|करो|हज))",
            r"\1\2\3",
        ),
    },
)
LETTERS_IN_FIGURES = Substitutions(
    r"oo|l[\d,]",
    {
        "letter o for zero": (r"(?:(?<=\d,)|(?<=\d))o{2,3}(?![a-z])", lambda hit: "0" * len(hit[0])),
        "letter l for one": (r"(?<![a-z])l(?=\d{0,2},\d{3})", "1"),
    },
)
GROUPS_APART = Substitutions(
    r"\d \d{3}",
    {
        "gap inside money": (r"((?:rs|₹|inr)[ .]{0,2}\d{1,3}) (?=\d{3} (?:for|at|in)\b)", r"\1"),
        "gap before thousands": (r"(?<=\d) (?=000(?!\d))", ""),
    },
)
JOINED_WORDS = Substitutions(
    r"[-'â(]",
    {
        "interest-free": (r"interest-free", "no interest"),
        "figure repeated in words": (r"(?<=\d) ?\((?:one|two|three|four|five|six|seven|eight|nine|ten)\)", ""),
        "owner of a sum": (r"(?<=[a-z])'s (?=rs|₹|\$|\d{4}|\d+,\d\d)", " his "),
        "possessive": (r"(?<=[a-z]) ?(?:'|â ?€ ?tm) ?s(?![a-z])", ""),
        "hyphen between words": (rf"(?<={LETTER}{{3}})-(?={LETTER}{{3}})", " "),
        "contracted not": (r"(?<=[a-z])n't(?![a-z])", " not"),
    },
)
IN_ORDER = (
    CHARACTERS,
    MARKUP,
    HINDI_MARKS,
    SLASHES,
    GAPS_IN_FIGURES,
    GAPS_AT_THE_POINT,
    POINTS_FOR_COMMAS,
    BROKEN_WORDS,
    LETTERS_IN_FIGURES,
    GROUPS_APART,
    JOINED_WORDS,
    RUN_TOGETHER,
)


def clean(source: str) -> Text:
    return Text.of(source).rewritten(IN_ORDER)
