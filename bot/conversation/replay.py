"""Where a thread stands: its first text, read afresh, with each later turn applied."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from bot.answer import Result, answer_message, answer_outcome
from bot.store.conversations import Turn
from calc.model import Problem, Scheme
from calc.outcome import Missing, Rivals, Solution
from calc.solver import settle
from parsing.followup import Fragment, completes, continues, fragment_of, revised, with_scheme
from parsing.reader import read
from parsing.reading import Choice, Language, Message, OffTopic, Question, Reason, Unclear

MOST_TURNS = 40
READING_LETTER = re.compile(r"(?:reading |option |\()?([a-d])[).]?", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True, slots=True)
class Posed:
    """A question that was read, so that a turn changes its problem."""

    readings: tuple[Problem, ...]
    choices: tuple[Choice, ...] = ()
    picked: Solution | None = None
    """The one of several answers that the asker chose."""

    def result(self, language: Language) -> Result:
        return answer_outcome(self.picked or settle(self.readings), language, self.choices)

    def is_continued_by(self, fragment: Fragment) -> bool:
        if continues(fragment):
            return True
        return all(completes(fragment, each) for each in self.readings) and isinstance(settle(self.readings), Missing)

    def after(self, turn: Turn) -> "Standing | None":
        """None if the turn cannot be applied with certainty."""
        match turn:
            case str() if letter := READING_LETTER.fullmatch(turn):
                return self.after({"reading": str("abcd".index(letter[1].lower()))})
            case str() if fragment := fragment_of(turn):
                return self._revised(fragment)
            case {"scheme": scheme}:
                return _posed((with_scheme(problem, Scheme(scheme)) for problem in self.readings), self.choices)
            case {"reading": index} if isinstance(rivals := settle(self.readings), Rivals):
                solutions = rivals.solutions[int(index) :]
                return replace(self, readings=(solutions[0].problem,), picked=solutions[0]) if solutions else None
        return None

    def _revised(self, fragment: Fragment) -> "Posed | None":
        completing = all(completes(fragment, problem) for problem in self.readings)
        if completing and self.readings[0].facts and not isinstance(settle(self.readings), Missing):
            return None  # The figure was not lacking: the facts fix it, or it cancels out.
        # Options were set for the question as it was, so they stay only while it is being completed.
        return _posed((revised(problem, fragment) for problem in self.readings), self.choices if completing else ())


@dataclass(frozen=True, slots=True)
class Unposed:
    """A text that gave no single problem. If it only lacks something, a turn is added to it and it is read again."""

    text: str
    message: Message

    def result(self, language: Language) -> Result:
        return answer_message(self.message, self.text, language)

    def is_continued_by(self, fragment: Fragment) -> bool:
        return self._is_supplied_by(fragment) or (continues(fragment) and not fragment.wanted)

    def after(self, turn: Turn) -> "Standing | None":
        if isinstance(turn, dict):
            turn = f"At {turn.get('scheme')} interest."
        fragment = fragment_of(turn)
        return _opening(f"{self.text}. {turn}") if fragment and self._is_supplied_by(fragment) else None

    def _is_supplied_by(self, fragment: Fragment) -> bool:
        match self.message.parts:
            case [Unclear(Reason.NO_FIGURES)]:
                return bool(fragment.figures) and not (fragment.wanted or fragment.scheme)
            case [Unclear(Reason.NO_SCHEME)]:
                return bool(fragment.scheme) and not fragment.figures
            case [Unclear(Reason.NO_QUESTION)]:
                return not fragment.figures
        return False


Standing = Posed | Unposed


def standing_of(turns: Sequence[Turn]) -> Standing | None:
    standing = _opening(str(turns[0])) if len(turns) <= MOST_TURNS else None
    for turn in filter(None, turns[1:]):
        standing = standing.after(turn) if standing else None
    return standing


def result_of(turns: Sequence[Turn], language: Language) -> Result | None:
    standing = standing_of(turns)
    return standing.result(language) if standing else None


def _opening(text: str) -> Standing | None:
    message = read(text)
    match message.parts:
        case [Question(readings, choices)]:
            return Posed(readings, choices)
        case [OffTopic()]:
            return None
    return Unposed(text, message)


def _posed(readings: Iterable[Problem | None], choices: tuple[Choice, ...]) -> Posed | None:
    problems = list(readings)
    return None if None in problems else Posed(tuple(filter(None, problems)), choices)
