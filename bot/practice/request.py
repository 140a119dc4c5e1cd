"""What the words after /quiz ask for, and the choice of a question to suit them."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from random import Random
from typing import TypeVar

from bot.practice.forms import FORMS, Form, Kind
from bot.practice.setter import Level
from bot.store.scores import Tally
from calc.model import Scheme
from parsing.reading import Language

Meaning = TypeVar("Meaning")

MAX_QUESTIONS = 30
MIN_SECONDS, MAX_SECONDS = 5, 600
USUAL_LEVELS = (Level.EASY, Level.MEDIUM)
SECONDS = {None: 60, Level.EASY: 45, Level.MEDIUM: 75, Level.HARD: 120}
REPEAT_WEIGHT = 0.1

SCHEMES = {
    Scheme.SIMPLE: "si simple sadharan साधारण",
    Scheme.COMPOUND: "ci compound chakravriddhi चक्रवृद्धि",
}
LEVELS = {
    Level.EASY: "easy aasan asan aasaan saral आसान सरल",
    Level.MEDIUM: "medium madhyam मध्यम",
    Level.HARD: "hard difficult tough mushkil kathin कठिन मुश्किल",
}
LANGUAGES = {
    Language.EN: "english en अंग्रेज़ी अंग्रेजी",
    Language.HI: "hindi hi हिंदी हिन्दी",
    Language.HINGLISH: "hinglish",
}
TOPICS: dict[tuple[Kind, ...], str] = {
    (Kind.SI_DIRECT, Kind.CI_DIRECT): "basic basics direct",
    (Kind.SI_INVERSE, Kind.CI_INVERSE): "inverse reverse",
    (Kind.DIFFERENCE,): "difference diff antar अंतर",
    (Kind.CHAINED,): "chained",
    (Kind.GROWTH,): "growth depreciation population जनसंख्या अवमूल्यन",
    (Kind.MULTIPLE,): "double doubling multiple times guna गुना दोगुना",
    (Kind.TWO_AMOUNTS,): "amounts मिश्रधन",
    (Kind.WHAT_IF,): "whatif",
    (Kind.VARYING_RATE,): "rates varying दरें",
    (Kind.NTH_YEAR,): "nth",
    (Kind.SPLIT,): "parts split hissa भाग",
    (Kind.INSTALMENT,): "instalments instalment installments installment emi kist किस्त",
    (Kind.DEPOSITS,): "deposits deposit rd जमा",
    (Kind.EFFECTIVE_RATE,): "effective प्रभावी",
    (Kind.DATES,): "dates date तारीख",
}
FILLERS = "interest byaj ब्याज question questions sawal प्रश्न सवाल level round all mixed of on in me mein में"
NUMBER = re.compile(r"(?P<count>\d{1,6})(?P<seconds>s|sec|secs|seconds)?")


class BadRequest(Exception):
    """`key` names the message that says what is wrong."""

    def __init__(self, key: str, **fields: object) -> None:
        self.key, self.fields = key, fields


@dataclass(frozen=True, slots=True)
class Request:
    scheme: Scheme | None = None
    kinds: tuple[Kind, ...] = ()
    level: Level | None = None
    language: Language | None = None
    count: int = 1
    seconds: int | None = None

    @property
    def seconds_each(self) -> int:
        return self.seconds or SECONDS[self.level]

    def candidates(self) -> list[tuple[Form, Level]]:
        """With no level named, easy and medium."""
        return [
            (form, level)
            for form in FORMS
            for level in ((self.level,) if self.level else USUAL_LEVELS)
            if level in form.levels and self.scheme in (None, form.scheme) and form.kind in (self.kinds or Kind)
        ]


def read_request(text: str) -> Request:
    """The words come in any order. Naming both schemes allows both, and topics add up."""
    request = Request()
    spaced = re.sub(r"(?<=\d) (?=s(?:ecs?|econds)?\b)", "", unicodedata.normalize("NFC", text).lower())
    for word in spaced.replace(",", " ").split():
        request = _with_word(request, word)
    if not 1 <= request.count <= MAX_QUESTIONS:
        raise BadRequest("quiz.bad_count", most=MAX_QUESTIONS)
    if request.seconds is not None and not MIN_SECONDS <= request.seconds <= MAX_SECONDS:
        raise BadRequest("quiz.bad_seconds", least=MIN_SECONDS, most=MAX_SECONDS)
    if not request.candidates():
        raise BadRequest("quiz.none_such")
    return request


def _with_word(request: Request, word: str) -> Request:
    if hit := NUMBER.fullmatch(word):
        number = int(hit["count"])
        return replace(request, seconds=number) if hit["seconds"] else replace(request, count=number)
    if word in FILLERS.split():
        return request
    if scheme := _meaning(SCHEMES, word):
        return replace(request, scheme=scheme if request.scheme in (None, scheme) else None)
    if kinds := _meaning(TOPICS, word):
        return replace(request, kinds=request.kinds + kinds)
    if level := _meaning(LEVELS, word):
        return replace(request, level=level)
    if language := _meaning(LANGUAGES, word):
        return replace(request, language=language)
    raise BadRequest("quiz.bad_word", word=word[:40])


def _meaning(table: Mapping[Meaning, str], word: str) -> Meaning | None:
    return next((meaning for meaning, words in table.items() if word in words.split()), None)


def words_for(kind: Kind) -> str:
    """What to type after /quiz for this kind alone."""
    kinds, words = next((kinds, words) for kinds, words in TOPICS.items() if kind in kinds)
    return f"{kind[:2]} {words.split()[0]}" if len(kinds) > 1 else words.split()[0]


def choose(request: Request, record: Mapping[str, Tally], asked: Sequence[str], dice: Random) -> tuple[Form, Level]:
    """Leans toward the kinds that are weak in `record`, and away from those `asked` already."""
    candidates = request.candidates()
    kinds = list(dict.fromkeys(form.kind for form, _ in candidates))
    weights = [weakness(record.get(kind, Tally())) ** 3 * REPEAT_WEIGHT ** asked.count(kind) for kind in kinds]
    (kind,) = dice.choices(kinds, weights)
    return dice.choice([(form, level) for form, level in candidates if form.kind is kind])


def weakness(tally: Tally) -> float:
    """The chance of a wrong answer, drawn toward a half while there are few tries to go by."""
    return (tally.tries - tally.rights + 1) / (tally.tries + 2)
