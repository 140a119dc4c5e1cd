"""From cues to a topic: the first rule that fits decides."""

import re
from collections.abc import Callable, Iterator
from enum import StrEnum, auto

from parsing.topics.cues import sentences_of
from parsing.topics.lexicon import Cue

LONGEST_QUESTION = 400
SUM_OF_MONEY = re.compile(r"(?:[₹£€]|\brs\.?|रु\.?)\s*\d|\d\s*(?:rs\b|rup|र[ुू]|k\b)", re.IGNORECASE)


class Topic(StrEnum):
    SI_DEFINITION = auto()
    CI_DEFINITION = auto()
    SI_FORMULA = auto()
    CI_FORMULA = auto()
    TERMS = auto()
    SI_VS_CI = auto()
    AMOUNT = auto()
    FIND_PRINCIPAL = auto()
    FIND_RATE = auto()
    FIND_TIME = auto()
    TIME_CONVERSION = auto()
    RATE_CONVERSION = auto()
    FREQUENCY = auto()
    REPEATED_SI = auto()
    WHICH_IS_BETTER = auto()
    CAN_SI_EXCEED_CI = auto()
    REAL_WORLD_USES = auto()
    COMMON_MISTAKES = auto()


FINDING = {
    Cue.PRINCIPAL: Topic.FIND_PRINCIPAL,
    Cue.RATE: Topic.FIND_RATE,
    Cue.TIME: Topic.FIND_TIME,
    Cue.AMOUNT: Topic.AMOUNT,
}
LETTERS = {Cue.P: Cue.PRINCIPAL, Cue.R: Cue.RATE, Cue.T: Cue.TIME}
FREQUENCIES = (Cue.PART_YEARLY, Cue.MONTHLY, Cue.OFTEN)
WITH_COUNTS = {Topic.TIME_CONVERSION, Topic.FREQUENCY, Topic.SI_VS_CI, Topic.CAN_SI_EXCEED_CI, Topic.WHICH_IS_BETTER}
SCHEMES = {Cue.SIMPLE, Cue.COMPOUND, Cue.SI, Cue.CI, Cue.COMPOUNDING}
SUBJECTS = {*SCHEMES, *FINDING, Cue.INTEREST, Cue.PER_ANNUM}
QUESTION_WORDS = (Cue.WHAT, Cue.HOW, Cue.WHY, Cue.WHICH, Cue.WHERE, Cue.WHETHER, Cue.EXPLAIN)


class Asked:
    def __init__(self, text: str) -> None:
        self.sentences = sentences_of(text)
        self.words = [cue for sentence in self.sentences for cue in sentence]
        self.cues = {cue for cue in self.words if cue}
        self.simple = self.has(Cue.SIMPLE, Cue.SI)
        self.compound = self.has(Cue.COMPOUND, Cue.CI, Cue.COMPOUNDING)
        self.both = self.simple and self.compound
        self.for_method = self.has(Cue.FORMULA, Cue.FIND)

    def has(self, *cues: Cue) -> bool:
        return not self.cues.isdisjoint(cues)

    def is_about_interest(self) -> bool:
        """The less surely the subject is named, the fewer strange words may stand beside it."""
        if self.has(Cue.FIGURE, Cue.ELSEWHERE):
            return False
        strange, subjects = self.words.count(None), self.cues & SUBJECTS
        if Cue.INTEREST in subjects and subjects & SCHEMES:
            return strange <= 0.6 * len(self.words)
        if subjects <= {Cue.RATE, Cue.TIME}:
            return strange <= len(self.words) / 8 and self._is_about_method(bool(subjects))
        if len(subjects) > 1:
            return strange <= len(self.words) / 3
        if subjects & {Cue.INTEREST, Cue.PRINCIPAL, Cue.COMPOUNDING, Cue.PER_ANNUM}:
            return strange <= len(self.words) / 5
        return not strange

    def _is_about_method(self, names_a_quantity: bool) -> bool:
        """Rate and time are everyday words, and need more beside them."""
        studied = self.has(Cue.FORMULA, Cue.FIND, Cue.MEANING, Cue.TERM, Cue.HOW, Cue.WHY)
        if self.has(Cue.SHORT_UNIT, Cue.MONTHLY, Cue.PART_YEARLY):
            return self.has(Cue.CONVERT) or (names_a_quantity and self.has(*QUESTION_WORDS)) or studied
        return self.has(Cue.OFTEN) or (studied and (names_a_quantity or self.has(*LETTERS)))

    def clauses(self) -> Iterator[list[Cue]]:
        for sentence in self.sentences:
            clause: list[Cue] = []
            for cue in filter(None, sentence):
                if cue in (Cue.IF, Cue.THEN, Cue.HOW, Cue.WHAT, Cue.WHICH):
                    yield clause
                    clause = []
                clause.append(cue)
            yield clause

    def sought(self) -> Cue | None:
        """The one quantity wanted, among any that are named as known."""
        named = self.cues & FINDING.keys() or {LETTERS[cue] for cue in self.cues & LETTERS.keys()}
        if len(named) > 1:
            open_clauses = (c for c in self.clauses() if Cue.GIVEN not in c and Cue.IF not in c)
            wanted = [cue for clause in open_clauses for cue in clause if cue in FINDING]
            named = set(wanted) if len(set(wanted)) == 1 else self._beside_the_verb()
        return named.pop() if len(named) == 1 else None

    def _beside_the_verb(self) -> set[Cue]:
        """As in "find the time" and "समय कैसे निकालें": English names it after the verb, Hindi before."""
        telling = [cue for cue in self.words if cue in (*FINDING, *SCHEMES, Cue.INTEREST, Cue.FIND, Cue.FORMULA)]
        for at, cue in enumerate(telling):
            if cue is Cue.FIND or (cue is Cue.FORMULA and Cue.FIND not in self.cues):
                neighbour = telling[at + 1 : at + 2] or telling[at - 1 : at]
                return {cue for cue in neighbour if cue in FINDING}
        return set()


def _mistakes(asked: Asked) -> Topic | None:
    return Topic.COMMON_MISTAKES if asked.has(Cue.MISTAKE) else None


def _repeated(asked: Asked) -> Topic | None:
    by_hand = asked.has(Cue.WITHOUT) and asked.has(Cue.FORMULA)
    from_simple = asked.both and asked.has(Cue.FIND) and asked.has(Cue.IF) and not asked.has(Cue.DIFFER, *FINDING)
    return Topic.REPEATED_SI if asked.compound and (asked.has(Cue.REPEATED) or by_hand or from_simple) else None


def _better(asked: Asked) -> Topic | None:
    choosing = asked.both or (asked.has(Cue.WHICH, Cue.WHY, Cue.WHAT, *SCHEMES) and not asked.for_method)
    return Topic.WHICH_IS_BETTER if asked.has(Cue.BETTER) and choosing and not asked.has(*FREQUENCIES) else None


def _frequency(asked: Asked) -> Topic | None:
    if asked.has(Cue.RATE) and asked.has(Cue.CONVERT) and not asked.compound:
        return None
    often = asked.has(Cue.PART_YEARLY, Cue.OFTEN) or (asked.compound and asked.has(Cue.MONTHLY))
    return Topic.FREQUENCY if often and not asked.has(Cue.HOW_MUCH) else None


def _comparison(asked: Asked) -> Topic | None:
    same_when = asked.has(Cue.SAME) and asked.has(Cue.WHETHER, Cue.IF, Cue.YEAR)
    if asked.both and (asked.has(Cue.BIGGER, Cue.EQUAL) or same_when) and not asked.has(Cue.DIFFER):
        return Topic.SI_VS_CI if asked.has(Cue.WHY) and not asked.has(Cue.EQUAL) else Topic.CAN_SI_EXCEED_CI
    return Topic.SI_VS_CI if asked.both and asked.has(Cue.DIFFER, Cue.SAME) else None


def _uses(asked: Asked) -> Topic | None:
    used = asked.has(Cue.WHERE, Cue.LIFE) or (asked.has(Cue.USED) and not asked.has(*FINDING, *LETTERS))
    for_method = asked.has(Cue.FIND) or (asked.has(Cue.FORMULA) and not asked.has(Cue.WHERE, Cue.LIFE))
    return Topic.REAL_WORLD_USES if used and not for_method and not asked.has(Cue.SHORT_UNIT) else None


def _conversion(asked: Asked) -> Topic | None:
    if asked.has(Cue.HOW_MUCH) and not asked.for_method:
        return None
    if asked.has(Cue.RATE) and (asked.has(Cue.MONTHLY, Cue.PART_YEARLY) or asked.has(Cue.CONVERT)):
        of_time = asked.has(Cue.SHORT_UNIT) and asked.has(Cue.TIME) and not asked.has(Cue.MONTHLY)
        return Topic.TIME_CONVERSION if of_time else Topic.RATE_CONVERSION
    if asked.has(Cue.SHORT_UNIT) and asked.has(Cue.CONVERT, Cue.HOW, Cue.FORMULA, Cue.TIME, Cue.IF):
        of_rate = asked.has(Cue.RATE) and not asked.has(Cue.TIME)
        return Topic.RATE_CONVERSION if of_rate else Topic.TIME_CONVERSION
    if asked.has(Cue.TIME) and asked.has(Cue.CONVERT):
        return Topic.TIME_CONVERSION
    return Topic.RATE_CONVERSION if asked.has(Cue.MONTHLY) and asked.has(Cue.CONVERT, Cue.HOW) else None


def _terms(asked: Asked) -> Topic | None:
    named = asked.has(*FINDING, *LETTERS, Cue.PER_ANNUM, Cue.YEARLY)
    what_is = asked.has(Cue.WHAT, Cue.EXPLAIN, Cue.DIFFER) and not asked.for_method and not asked.has(Cue.HOW)
    letter = asked.has(*LETTERS) and asked.has(Cue.WHAT) and not asked.has(Cue.FIND)
    if asked.has(Cue.TERM) or letter or (named and (asked.has(Cue.MEANING) or what_is)):
        return Topic.AMOUNT if asked.cues & FINDING.keys() == {Cue.AMOUNT} else Topic.TERMS
    return None


def _finding(asked: Asked) -> Topic | None:
    sought = asked.sought() if asked.for_method or asked.has(Cue.HOW) else None
    if sought is Cue.AMOUNT and asked.compound and not asked.simple and asked.has(Cue.FORMULA):
        return Topic.CI_FORMULA
    return FINDING[sought] if sought else None


def _formula(asked: Asked) -> Topic | None:
    defining = asked.has(Cue.MEANING) and not asked.has(Cue.FORMULA)
    if not (asked.for_method or asked.has(Cue.EQUAL)) or defining or not asked.has(Cue.INTEREST, *SCHEMES):
        return None
    if not asked.has(Cue.FORMULA, Cue.GIVEN, Cue.EQUAL, *QUESTION_WORDS):
        return None  # "Find the interest" is a sum that has lost its figures.
    return Topic.SI_VS_CI if asked.both else Topic.CI_FORMULA if asked.compound else Topic.SI_FORMULA


def _definition(asked: Asked) -> Topic | None:
    only_named = asked.cues <= {*SCHEMES, Cue.INTEREST} and None not in asked.words and len(asked.words) > 1
    if not (asked.has(Cue.MEANING, *QUESTION_WORDS) or only_named) or asked.has(Cue.HOW_MUCH, Cue.YEAR):
        return None
    if asked.simple or asked.compound:
        return Topic.SI_VS_CI if asked.both else Topic.CI_DEFINITION if asked.compound else Topic.SI_DEFINITION
    return Topic.TERMS if asked.has(Cue.INTEREST) else None


RULES: tuple[Callable[[Asked], Topic | None], ...] = (
    _mistakes,
    _repeated,
    _better,
    _frequency,
    _comparison,
    _uses,
    _conversion,
    _terms,
    _finding,
    _formula,
    _definition,
)


def topic_of(text: str) -> Topic | None:
    """None for chatter, and for a question with figures to work on."""
    if len(text) > LONGEST_QUESTION or SUM_OF_MONEY.search(text):
        return None
    asked = Asked(text)
    if not asked.is_about_interest():
        return None
    topic = next(filter(None, (rule(asked) for rule in RULES)), None)
    if asked.has(Cue.COUNT) and topic not in WITH_COUNTS and not asked.has(Cue.FORMULA):
        return None
    return topic
