"""The first half of reading: cuts a message into its questions, and each of those into tokens for the rules."""

from collections import Counter
from dataclasses import dataclass

from parsing.asides import without_asides
from parsing.choices import without_choices
from parsing.clean import clean
from parsing.doubt import DoubtError
from parsing.language import detect
from parsing.layout import numbered_questions, translations
from parsing.patterns import kinds
from parsing.reading import Choice, Language, OffTopic, Reason, Unclear
from parsing.relevance import is_about_interest
from parsing.text import Text
from parsing.tokenize import composed, scanned
from parsing.tokens import Kind, Token

MAX_QUESTION_LENGTH = 4096
MAX_QUESTIONS = 10
MAX_SCANNED = 520
"""Some rules look over the whole text at each match, and would be slow on more."""
MAX_TOKENS = 260
MAX_FIGURES = 30
MAX_OF_ONE_KIND = 30
MAX_QUOTES = 4


@dataclass(frozen=True, slots=True)
class Wording:
    text: Text
    tokens: list[Token]
    fired: list[str]


@dataclass(frozen=True, slots=True)
class Passage:
    """One question, with a wording for each language that it is given in."""

    wordings: list[Wording | Unclear | OffTopic]
    choices: tuple[Choice, ...] = ()


@dataclass(frozen=True, slots=True)
class Paper:
    language: Language
    passages: list[Passage]


def paper_of(text: str) -> Paper:
    if len(text) > MAX_QUESTION_LENGTH:
        return Paper(detect(text[:MAX_QUESTION_LENGTH]), [Passage([Unclear(Reason.TOO_LONG)])])
    cleaned = clean(text)
    language, questions = detect(cleaned.chars), numbered_questions(cleaned)
    if len(questions) > MAX_QUESTIONS:
        return Paper(language, [Passage([Unclear(Reason.TOO_MANY_QUESTIONS)])])
    return Paper(language, list(map(_passage, questions)))


def quoted(doubt: DoubtError, text: Text) -> Unclear:
    quotes = dict.fromkeys(text.quote(token.start, token.end) for token in doubt.tokens if token.end > token.start)
    return Unclear(doubt.reason, tuple(quotes)[:MAX_QUOTES])


def _passage(text: Text) -> Passage:
    stem, choices = without_choices(text)
    return Passage(list(map(_wording, translations(without_asides(stem)))), choices)


def _wording(text: Text) -> Wording | Unclear | OffTopic:
    fired: list[str] = []
    tokens = scanned(text)
    listed = [at for at, token in enumerate(tokens) if token.kind is not Kind.WORD] if len(tokens) > MAX_SCANNED else []
    if len(listed) > MAX_SCANNED:
        opening = composed(tokens[: listed[MAX_SCANNED]], [], doubting=False)
        return Unclear(Reason.UNPLACED) if is_about_interest(opening) else OffTopic()
    try:
        tokens = composed(tokens, fired)
    except DoubtError as doubt:
        return quoted(doubt, text) if is_about_interest(composed(scanned(text), [], doubting=False)) else OffTopic()
    if not is_about_interest(tokens):
        return OffTopic()
    return Unclear(Reason.UNPLACED) if _is_a_flood(tokens) else Wording(text, tokens, fired)


def _is_a_flood(tokens: list[Token]) -> bool:
    if len(tokens) <= min(MAX_FIGURES, MAX_OF_ONE_KIND):
        return False
    counts = Counter(token.kind for token in tokens)
    figures = sum(counts[kind] for kind in kinds("FIGURE"))
    return len(tokens) > MAX_TOKENS or figures > MAX_FIGURES or max(counts.values()) > MAX_OF_ONE_KIND
