"""Finds a student's own answer in a message and takes it out, so that it is never read as data.

"My answer is 1210" is always an attempt. "I got 1210" may be part of a story ("I lent 1000 and I got 1210"), so it
counts only where it stands apart from the question, or where the student asks for a check.
"""

import re
import string
import unicodedata
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

MAX_WORDS_OF_CHATTER = 5
SCALES = {1000: "k|thousand|hazaa?r|हज़?ार", 10**5: "lakhs?|lacs?|लाख", 10**7: "crores?|cr|करोड़?"}
TIME_UNITS = {
    1: "years?|yrs?|y|saal|sal|varsh|साल|वर्ष",
    12: "months?|mahine|mahina|महीने|महीना|माह",
    365: "days?|din|दिन",
}
LETTER = r"[a-z\u0900-\u0963]"
# Unlike str.lower, this keeps every offset.
LOWER_CASE = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
VULGAR = "[¼½¾⅓⅔]"


def _word(spellings: str) -> str:
    return rf"(?<!{LETTER})(?:{spellings.replace(' ', r' {1,3}')})(?!{LETTER})"


def _maybe(spellings: str) -> str:
    return rf"(?:{_word(spellings)} {{0,3}})?"


def _any(*patterns: str) -> str:
    return "|".join(patterns)


_ = " {0,3}"
DECIMAL = r"\d{1,16}(?:,\d{2,3}){0,7}(?:\.\d{1,12})?"
NUMBER = rf"(?<![\d.])(?:(?:\d{{1,9}} )?\d{{1,9}}[/:]\d{{1,9}}|(?:\d{{1,9}} ?)?{VULGAR}|{DECIMAL})(?!\d|[.,/]\d)"
SIGNED = rf"(?:(?<![^\s=])[-−])?{NUMBER}"
CURRENCY = rf"(?:[₹$£€]|{_word('rs|inr|rupees?|rupaye|rupay|रु|रू|रुपये|रुपए|रूपये')}\.?|/-)"
PERCENT = rf"(?:%|{_word('percent|per cent|pratishat|प्रतिशत')})(?:{_}{_word('p[.]?a|per annum|a year|वार्षिक')})?"
TIME_UNIT = _word("|".join(TIME_UNITS.values()))
UNIT = rf"{TIME_UNIT}(?:{_}\d{{1,3}}{_}{TIME_UNIT})?|{PERCENT}|{CURRENCY}"
ABOUT = _maybe(r"about|around|approx\.?|approximately|only|lagbhag|लगभग")
FIGURE = rf"(?:{CURRENCY}{_})?{SIGNED}(?:{_}{_word('|'.join(SCALES.values()))})?(?:{_}(?:{UNIT}))?"

QUANTITY = _word(
    "(?:simple |compound )?interest|si|ci|amount|principal|sum|rate|time|difference|emi|byaa?j|mishradhan|mooldhan|"
    "muldhan|dar|samay|antar|(?:साधारण |चक्रवृद्धि )?ब्याज|मिश्रधन|मूलधन|दर|समय|अंतर|[aprt]"
)
NAMED = rf"(?:{_maybe('the')}{QUANTITY}{_}(?:[=:]|{_word('as|is|of')})?{_})?"
CLAUSE_END = rf"(?={_}(?:$|[\n,.;!?।|)]|{_word('but|lekin|par|magar|लेकिन|पर|मगर|too|also|as well|sir|bhai')}))"
ALSO = rf"(?:{_}{_word('and|aur|और')}{_}{NAMED}{FIGURE})?"
CLAIM = rf"{NAMED}{ABOUT}(?P<figures>{FIGURE}{ALSO})"

ANSWER = _word("answer|ans|anwser|result|uttar|jawaa?b|javab|उत्तर|जवाब|आंसर|आन्सर")
MY = _word("my|mera|meri|mere|hamara|मेरा|मेरी|मेरे|हमारा") + _ + _maybe("final|to|toh|bhi|तो|भी")
TO_ME = _word("mera|meri|mere|mujhe|hamara|मेरा|मेरी|मेरे|मुझे|हमारा") + _ + _maybe("to|toh|bhi|तो|भी")
HAI = "hai|hain|h|he|tha|है|हैं|था"
CAME = (
    _word(
        "(?:aa?|nikal) ?ra?h[aie]|aa?y[ai]|aa?ye|aa?i|aa? ga?ya|aa?ta|nikl[ai]|आ रह[ाीे]|आया|आई|आए|आये|आ गया|आता|"
        "निकल[ाी]|निकल रह[ाी]"
    )
    + f"(?:{_}{_word(HAI)})?"
)
IS = _word(f"is coming(?: out)?(?: as| to be)?|is|was|(?:comes|came|coming)(?: out)?(?: to be| to| as)?|{HAI}")
LINK = rf"\.?{_}(?:{CAME}|{IS})?{_}(?:[=:]|[-–](?!\d))?{_}"
CLOSE = rf"(?:{_}(?:{CAME}|{_word(HAI)}))?"
RIGHT = _word("right|correct|wrong|ok|sahi|galat|thee?k|सही|ग़?लत|ठीक")
WHETHER = _maybe("kya|क्या")

SURE = (
    rf"{_maybe('is|kya|क्या')}{MY}{ANSWER}{LINK}{_maybe('of')}{CLAIM}{CLOSE}(?:{_}{RIGHT}{CLOSE})?",
    rf"{CLAIM}{_}{_word('is my answer|(?:mera|मेरा) (?:answer|uttar|jawab|उत्तर|जवाब)')}{CLOSE}{CLAUSE_END}",
    rf"{ANSWER}{_}{CLAIM}{_}{CAME}",
    rf"{_word('is')}{_}{_maybe('the answer')}{CLAIM}{_}{_maybe('the')}{RIGHT}(?:{_}{ANSWER})?",
    rf"{_word('is it|is the answer|is answer')}{_}{CLAIM}{CLAUSE_END}",
    rf"{WHETHER}(?:{ANSWER}{_})?{CLAIM}{_}{RIGHT}{_}(?:{ANSWER}{_})?{_word(HAI)}(?:{_}{_word('kya|na|क्या|ना')})?",
    rf"{_word('i think|i guess')}{_}{_maybe('''it is|it['’]?s|(?:the )?answer is''')}{CLAIM}{CLAUSE_END}",
    rf"{_word('i calculated|i worked out|i answered|i marked|i wrote')}{_}{_maybe('it as')}{CLAIM}{CLAUSE_END}",
    rf"{_word('maine|मैंने')}{_}{CLAIM}{_}{_word('nikaa?la|likha|निकाला|लिखा')}{CLOSE}{CLAUSE_END}",
    rf"{_word('mere hisaa?b se|मेरे हिसाब से')}{_}(?:{ANSWER}{_})?{CLAIM}(?:{_}{_word('hoga|होगा')})?{CLOSE}",
)
I_GOT = _word("i (?:also )?(?:got|get|keep getting)|(?:i am|i['’]?m) getting|mine is|mine (?:came|comes)(?: to)?")
LIKELY = (
    rf"{I_GOT}{_}(?:{_maybe('the')}{ANSWER}{_}{_maybe('as')})?{CLAIM}(?:{_}{_word('as (?:the |my )?answer')})?",
    rf"{TO_ME}{CLAIM}{_}{CAME}",
    rf"{TO_ME}{CAME}{_}{CLAIM}",
)
BOOK = _word("(?:the )?(?:book|answer key|key|teacher)|kitaa?b|किताब|पुस्तक|बुक")
BOOKS_ANSWER = (
    rf"{_maybe('but|lekin|par|magar|लेकिन|पर|मगर')}"
    rf"(?:(?:{BOOK}(?:['’]s)?{_}{_maybe('says|gives|has|shows|me|mein|ka|में|का')}(?:{ANSWER})?)"
    rf"|{_maybe('the')}{_maybe('given|correct|right|sahi|सही')}{ANSWER}{_}{_maybe('given')})"
    rf"{LINK}{FIGURE}(?:{_}{_word('diya|likha|दिया|लिखा')})?{CLOSE}"
)
PLEA = _any(
    rf"{_word('is (?:it|this|that)|am i')}{_}{RIGHT}(?:{_}{_word('or (?:not|wrong)')})?",
    rf"{WHETHER}{_maybe('ye|yeh|यह|ये')}{RIGHT}{_}{_word(HAI)}(?:{_}{_word('kya|na|ya nahi|ya galat|क्या|ना|या नहीं')})?",
    rf"{RIGHT}(?={_}\?)",
    _word("where (?:did|am|have) i (?:go|going|gone) wrong|what did i do wrong|(?:what|where) is (?:my|the) mistake"),
    _maybe("meri|मेरी") + _word("(?:kahaa?n?|kya|कहाँ|कहां|क्या) (?:galti|ग़?लती)(?: hui| हुई)?") + CLOSE,
    _maybe("meri|मेरी") + _word("(?:galti|ग़?लती) (?:kahaa?n?|kya|batao|कहाँ|कहां|क्या|बताओ|बताइए)(?: hui| हुई)?") + CLOSE,
    _word("(?:please |pls |plz )?check(?: karo| kar do| kijiye| it| my answer)?|(?:जाँच|जांच|चेक) (?:करो|करें|कीजिए)"),
)
STORY = _word("i (?:invested|deposited|lent|borrowed|put|gave|kept|paid)|maine|मैंने") + r"[^.?।\n]{0,200}$"
OFFERED = (
    rf"(?:^|[?\n→]|=>|(?<![prtn])(?<![prtn] )=|{ANSWER}{LINK}|{_word('is')}){_}{CLAIM}{CLOSE}[ .?।]{{0,4}}$",
    rf"(?:(?<=[,;%])|(?<=\d )|{TIME_UNIT}){_}(?P<last>(?P<figures>(?:{CURRENCY}{_})?{NUMBER}))[ .?।]{{0,4}}$",
)
CUE = rf"{ANSWER}|{RIGHT}|{_word('i|im|mine|is it|mer[aie]|mujhe|hamara|maine|मेर[ाीे]|मुझे|हमारा|मैंने')}"
PUNCTUATION = " \n,.;:!?।|-–()"


@dataclass(frozen=True, slots=True)
class Figure:
    value: Fraction
    """In the student's own unit."""
    step: Fraction
    """The place that it may have been rounded to: 1/100 for 1576.25. Zero for a fraction."""
    per_year: int | None = None
    """For a time with its unit: 1 for years, 12 for months."""
    is_percent: bool = False


@dataclass(frozen=True, slots=True)
class Attempt:
    figures: tuple[Figure, ...]
    quote: str
    """The figures as they were typed."""
    rest: str
    """The question without them. Empty if the message held no question."""
    in_passing: bool = False
    """Nothing asks for a check, as in "I got 1200 too"."""


def find_attempt(text: str, *, invited: bool = False) -> Attempt | None:
    """`invited` is for /check, after which a figure on its own, or one that ends the message, is the attempt."""
    text = unicodedata.normalize("NFC", text).strip()
    lower = text.translate(LOWER_CASE)
    if not (invited or _has(CUE, lower)):
        return None
    sure = _first(SURE, lower)
    wants_check = invited or bool(sure) or _has(PLEA, lower) or _has(BOOKS_ANSWER, lower)
    hit = sure or _likely(lower, wants_check) or (_first(OFFERED, lower) if invited else None)
    if hit is None:
        return None
    try:
        figures = tuple(map(_figure, _regex(FIGURE).findall(hit["figures"])))
    except ZeroDivisionError:
        return None
    start = hit.start("last") if "last" in hit.groupdict() else hit.start()
    quote = text[slice(*hit.span("figures"))].rstrip(".")
    return Attempt(figures, quote, _question(text[:start], text[hit.end() :]), in_passing=not wants_check)


@cache
def _regex(pattern: str) -> re.Pattern[str]:
    """Compiled on first use, since most messages hold no attempt and start-up need not wait."""
    return re.compile(pattern)


def _has(pattern: str, text: str) -> bool:
    return bool(_regex(pattern).search(text))


def _first(patterns: tuple[str, ...], text: str) -> re.Match[str] | None:
    return next(filter(None, (_regex(pattern).search(text) for pattern in patterns)), None)


def _likely(text: str, wants_check: bool) -> re.Match[str] | None:
    hits = (hit for pattern in LIKELY for hit in _regex(pattern).finditer(text))
    last = max(hits, key=re.Match.start, default=None)
    return last if last and (wants_check or _stands_apart(last)) else None


def _stands_apart(hit: re.Match[str]) -> bool:
    before, after = hit.string[: hit.start()], hit.string[hit.end() :]
    if not _regex(CLAUSE_END).match(after) or _has(STORY, before):
        return False
    return _is_chatter(before) or (_is_chatter(after) and not _has(QUANTITY, after))


def _is_chatter(text: str) -> bool:
    return not _has(r"\d", text) and len(text.split()) <= MAX_WORDS_OF_CHATTER


def _question(*sides: str) -> str:
    kept = (_without(PLEA, _without(BOOKS_ANSWER, side)).strip(PUNCTUATION) for side in sides)
    question = ". ".join(filter(None, kept))
    return "" if _is_chatter(question) else question


def _without(pattern: str, text: str) -> str:
    for hit in reversed(list(_regex(pattern).finditer(text.translate(LOWER_CASE)))):
        text = text[: hit.start()] + text[hit.end() :]
    return text


def _figure(text: str) -> Figure:
    first, *more = _regex(SIGNED).findall(text)
    value, step = _number(first)
    units = [per_year for per_year, words in TIME_UNITS.items() if _has(_word(words), text)]
    if more and len(units) == 2:
        return Figure(value / units[0] + _number(more[0])[0] / units[1], Fraction(0), per_year=1)
    scale = next((scale for scale, words in SCALES.items() if _has(_word(words), text)), 1)
    return Figure(value * scale, step * scale, units[0] if units else None, _has(PERCENT, text))


def _number(text: str) -> tuple[Fraction, Fraction]:
    if text[0] in "-−":
        value, step = _number(text[1:])
        return -value, step
    if re.search(VULGAR, text):
        return int(text[:-1].strip() or 0) + Fraction(unicodedata.numeric(text[-1])).limit_denominator(4), Fraction(0)
    if re.search("[/:]", text):
        return sum(map(Fraction, text.replace(":", "/").split()), Fraction(0)), Fraction(0)
    return Fraction(text.replace(",", "")), Fraction(1, 10 ** len(text.partition(".")[2]))
