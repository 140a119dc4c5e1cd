"""Cuts clean text into numbers, signs and words, and looks the words up."""

import re
from itertools import pairwise

from quicktions import Fraction

from calc.model import Scheme
from parsing.lexicon import ENGLISH, HINDI, HINGLISH, Entry
from parsing.patterns import kinds
from parsing.text import DEVANAGARI, Text
from parsing.tokens import Kind, Token

PIECES = re.compile(
    rf"""(?P<date>\d\d?(?P<bar>[-/.])\d\d?(?P=bar)(?:\d{{4}}|\d\d)(?![\d%])|\d{{4}}-\d\d-\d\d)
    |(?P<ordinal>\d{{1,3}}\ ?(?:st|nd|rd(?<![^3]\ rd)|th|वें|वे|वां|वाँ|वीं|रे|थे)(?![a-z{DEVANAGARI}]))
    |(?P<fraction>\d{{1,4}}\ ?[/⁄]\ ?\d{{1,4}}(?:\ ?th\b)?(?![\d.]\d))
    |(?P<number>(?:\d{{1,3}}(?:,\d{{2,3}}){{0,9}},\d{{3}}(?!\d)|\d+)(?:\.\d+)?|(?<![\w.%)])\.\d+(?=\ ?%))
    |(?P<blank>_{{2,}}|\.{{4,}})
    |[a-z]+|[{DEVANAGARI}]+|[-+=:?.,;।|!()\[\]%/@&₹$£€¥₦^×]""",
    re.VERBOSE,
)
SIGNS = {
    **dict.fromkeys(".।!", Kind.STOP),
    **dict.fromkeys(",;|", Kind.COMMA),
    **dict.fromkeys("([", Kind.OPEN),
    **dict.fromkeys(")]", Kind.CLOSE),
    **{"?": Kind.QUERY, ":": Kind.COLON, "=": Kind.EQUALS, "+": Kind.PLUS, "-": Kind.MINUS},
    **{"^": Kind.UNSUPPORTED, "×": Kind.TIMES_WORD, "a": Kind.ARTICLE, "an": Kind.ARTICLE},
}
SHORT_FORMS = frozenset({"rs", "re", "pa", "रु", "रू", "mr", "mrs", "ms", "dr", "approx", "vs"})
SENTENCE_OPENERS = frozenset({"the", "he", "she", "his", "her", "they", "it", "if", "what", "how", "find", "calculate"})
LEAD_INS = frozenset({"at", "after", "in", "for", "on", "by", "but", "this"})
CAPITALISED_OPENERS = SENTENCE_OPENERS | LEAD_INS
NAMESAKES = kinds("PLACE BECOME GET FALL NOT SUM")
SHORTEST_STORY = 15
BEFORE_A_CAPITAL = kinds("FULL_STOP COLON OPEN THEN AND")
BEFORE_A_SENTENCE = kinds("FULL_STOP COLON CLOSE")
BEFORE_A_CONDITION = kinds("FULL_STOP COMMA")
AFTER_A_CONDITIONAL_HAD = ("the", "his", "her", "this")
SCHEMES = frozenset(Scheme)
MAX_DIGITS = 40
LOOK_AHEAD = 40


def scan(text: Text, hinglish: bool) -> list[Token]:
    pieces = list(PIECES.finditer(text.chars))
    words = [piece[0] for piece in pieces]
    tokens: list[Token] = []
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        if tokens and _is_capitalised_mid_sentence(text, piece, tokens[-1]):
            _end_sentence(tokens, piece.start())
        found = None if piece.lastgroup else _look_up(words, index, hinglish)
        if found and (hinglish or not _is_a_namesake(text, piece, found[0], len(pieces))):
            entry, end = found
            if _ends_in_its_own_dot(words, index, end):
                end += 1
            tokens.append(_listed(entry, text, piece.start(), pieces[end - 1].end()))
            if words[end - 1] == "." and end < len(words) and _opens_a_sentence(text, pieces[end], entry):
                tokens.append(_unlisted(pieces[end - 1]))
            index = end
        else:
            token = _unlisted(piece)
            if piece[0] == "a" and _is_a_name(text, piece, tokens):
                token.text = "A"
            tokens.append(token)
            index += 1
    return _without_fillers(tokens)


def _end_sentence(tokens: list[Token], position: int) -> None:
    if tokens[-1].kind is Kind.COMMA:
        tokens.pop()
    tokens.append(Token(Kind.STOP, position, position, ""))


def _without_fillers(tokens: list[Token]) -> list[Token]:
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if token.text == "had" and before.kind in BEFORE_A_CONDITION and after.text in AFTER_A_CONDITIONAL_HAD:
            token.kind = Kind.IF
    for before, token in pairwise(tokens):
        if before.kind is Kind.FILLER and not before.hindi:
            token.filler = before.text
    return [token for token in tokens if token.kind is not Kind.FILLER]


def _as_typed(text: Text, piece: re.Match[str], length: int) -> str:
    """So many characters of the message itself, from where the piece starts."""
    start = text.origins[piece.start()]
    return text.source[start : start + length]


def _is_capitalised_mid_sentence(text: Text, piece: re.Match[str], before: Token) -> bool:
    """Then a full stop was left out, or typed as a comma."""
    if piece[0] not in CAPITALISED_OPENERS or before.kind in BEFORE_A_CAPITAL:
        return False
    typed = _as_typed(text, piece, LOOK_AHEAD).split()
    return len(typed) > 1 and typed[0].istitle() and typed[1].islower()


def _opens_a_sentence(text: Text, piece: re.Match[str], short_form: Entry) -> bool:
    """Then the dot of "p.a." was a full stop as well."""
    word = piece[0]
    if word in SENTENCE_OPENERS:
        return True
    is_capitalised = word.isalpha() and len(word) > 2 and _as_typed(text, piece, 2).istitle()
    is_a_term = word.startswith(("simp", "comp", "int"))
    return short_form.kind is Kind.EVERY and is_capitalised and not is_a_term


def _is_a_namesake(text: Text, piece: re.Match[str], entry: Entry, length: int) -> bool:
    """In an English story, Diya and Giri are people, and not Hindi's "gave" and "fell"."""
    may_be_one = entry.hindi and piece[0].isascii() and entry.kind in NAMESAKES
    return may_be_one and length >= SHORTEST_STORY and _as_typed(text, piece, 2).istitle()


def _is_a_name(text: Text, piece: re.Match[str], before: list[Token]) -> bool:
    """The A of "A's share" or "lent to A" is no article."""
    written = _as_typed(text, piece, 3).replace(" '", "'")
    is_mid_sentence = bool(before) and before[-1].kind not in BEFORE_A_SENTENCE
    return written[1:2] in ("'", "’") or (written[0] == "A" and is_mid_sentence)


def _look_up(words: list[str], index: int, hinglish: bool) -> tuple[Entry, int] | None:
    word = words[index]
    if "\u0900" <= word[0] <= "\u097f":
        return HINDI.longest(words, index)
    english = ENGLISH.longest(words, index)
    if not hinglish and (english or HINGLISH.key(word) in HINGLISH.also_english):
        return english
    hindi = HINGLISH.longest(words, index)
    if english and hindi:
        (_, english_end), (_, hindi_end) = english, hindi
        if hindi_end == english_end:
            return hindi if word in HINGLISH.also_english else english
        return hindi if hindi_end > english_end else english
    return english or hindi


def _ends_in_its_own_dot(words: list[str], start: int, end: int) -> bool:
    """As "Rs." and "p.a." do. After a figure, as in "500 रु.", the dot may end the sentence, but seldom matters."""
    abbreviated = words[start] in SHORT_FORMS or (end - start > 2 and words[end - 2] == ".")
    return abbreviated and words[end : end + 1] == ["."]


def _listed(entry: Entry, text: Text, start: int, end: int) -> Token:
    token = Token(entry.kind, start, end, text.chars[start:end], entry.number, entry.hindi)
    if entry.kind is Kind.CURRENCY:
        token.currency = entry.value
    elif entry.value in SCHEMES:
        token.scheme = Scheme(entry.value)
    elif entry.value and not entry.number:
        token.sense = entry.value
    return token


def _unlisted(piece: re.Match[str]) -> Token:
    written = piece[0]
    token = Token(Kind.WORD, piece.start(), piece.end(), written)
    match piece.lastgroup:
        case "number":
            digits = written.replace(",", "")
            token.kind = Kind.NUMBER
            token.value = Fraction(digits) if len(digits) <= MAX_DIGITS else Fraction(10**MAX_DIGITS)
        case "ordinal":
            token.kind, token.value = Kind.ORDINAL, Fraction(re.sub(r"\D", "", written))
        case "fraction":
            token.kind, token.terms = Kind.SHARE, tuple(map(Fraction, re.findall(r"\d+", written)))
        case "date":
            token.kind, token.terms = Kind.DATE, tuple(map(Fraction, re.findall(r"\d+", written)))
        case "blank":
            token.kind = Kind.BLANK
        case _:
            token.kind = SIGNS.get(written, Kind.LETTER if len(written) == 1 and written.isascii() else Kind.WORD)
    return token
