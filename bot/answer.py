"""From a message to its result. Nothing here remembers anything or knows where the reply goes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum, auto

from bot.lessons import lesson
from bot.practice.verdict import no_question, verdict
from bot.wording.catalogue import catalogue
from bot.wording.document import Bold, Reply
from bot.wording.solution import solution_reply
from bot.wording.unsolved import impossible_reply, missing_reply, rivals_reply, unclear_reply
from calc.outcome import Answer, Impossible, Missing, Outcome, Rivals, Solution
from calc.solver import settle
from parsing.attempt import find_attempt
from parsing.choices import matching
from parsing.language import detect
from parsing.passages import MAX_QUESTION_LENGTH
from parsing.reader import read
from parsing.reading import Choice, Language, Message, OffTopic, Question, Reading, Reason, Unclear
from parsing.topics import Topic, topic_of

MAX_OPTION_LENGTH = 60


class Status(StrEnum):
    """From the most helpful to the least: a message of several questions has the best of their statuses."""

    ANSWERED = auto()
    NEEDS_INPUT = auto()
    CONCEPT = auto()
    UNSUPPORTED = auto()
    INVALID = auto()
    IGNORED = auto()


UNCLEAR_STATUSES = {
    Reason.NO_FIGURES: Status.NEEDS_INPUT,
    Reason.NO_QUESTION: Status.NEEDS_INPUT,
    Reason.NO_SCHEME: Status.NEEDS_INPUT,
    Reason.RANGE: Status.NEEDS_INPUT,
    Reason.TWO_VALUES: Status.NEEDS_INPUT,
    Reason.UNPLACED: Status.UNSUPPORTED,
}


@dataclass(frozen=True, slots=True)
class Result:
    status: Status
    language: Language
    reply: Reply
    outcomes: tuple[Outcome | Unclear | OffTopic, ...] = ()
    """One, or one for each numbered question."""
    topic: Topic | None = None
    option: int | None = None
    message: Message | None = None

    @property
    def outcome(self) -> Outcome | Unclear | OffTopic | None:
        return self.outcomes[0] if len(self.outcomes) == 1 else None

    @property
    def answers(self) -> tuple[Answer, ...]:
        return tuple(found for outcome in self.outcomes if isinstance(outcome, Solution) for found in outcome.answers)


def answer(text: str, language: Language | None = None) -> Result:
    """In the language of the text, unless one is given. A student's own answer in the text is marked, not read."""
    attempt = find_attempt(text) if len(text) <= MAX_QUESTION_LENGTH else None
    if attempt is None:
        return answer_message(read(text), text, language)
    language = language or detect(text)
    if not attempt.rest and attempt.in_passing:
        return answer_outcome(OffTopic(), language)
    if not attempt.rest:
        return Result(Status.NEEDS_INPUT, language, no_question(language))
    result = answer_message(read(attempt.rest), attempt.rest, language)
    if isinstance(result.outcome, Solution):
        return replace(result, reply=verdict(attempt, result.outcome, language) + result.reply)
    return result


def answer_message(message: Message, text: str, language: Language | None = None) -> Result:
    language = language or message.language
    results = [_answer_part(part, language) for part in message.parts]
    result = results[0] if len(results) == 1 else _together(results, language)
    is_solved = any(isinstance(outcome, Solution | Rivals) for outcome in result.outcomes)
    if not is_solved and len(text) <= MAX_QUESTION_LENGTH and (topic := topic_of(text)):
        result = Result(Status.CONCEPT, language, lesson(topic, language), result.outcomes, topic)
    return replace(result, message=message)


def answer_outcome(outcome: Outcome | Unclear | OffTopic, language: Language, choices: Sequence[Choice] = ()) -> Result:
    match outcome:
        case Solution():
            return _solved(outcome, language, choices)
        case Missing():
            status, reply = Status.NEEDS_INPUT, missing_reply(outcome, language)
        case Rivals():
            status, reply = Status.NEEDS_INPUT, rivals_reply(outcome, language)
        case Impossible():
            status, reply = Status.INVALID, impossible_reply(outcome, language)
        case Unclear():
            status, reply = UNCLEAR_STATUSES.get(outcome.reason, Status.INVALID), unclear_reply(outcome, language)
        case OffTopic():
            status, reply = Status.IGNORED, Reply.of(catalogue("answers", language)("off_topic"))
    return Result(status, language, reply, (outcome,))


def _answer_part(part: Reading, language: Language) -> Result:
    if isinstance(part, Question):
        return answer_outcome(settle(part.readings), language, part.choices)
    return answer_outcome(part, language)


def _solved(solution: Solution, language: Language, choices: Sequence[Choice]) -> Result:
    words = catalogue("answers", language)
    values = [found.value for found in solution.answers]
    option = matching(choices, values, per_year=solution.answers[0].ask.per_year) if choices else None
    remarks = [words("no_option")] if choices else []
    if option is not None:
        choice = choices[option]
        remarks = [words("option", label=f"({choice.label})", text=choice.text[:MAX_OPTION_LENGTH])]
    return Result(Status.ANSWERED, language, solution_reply(solution, language, remarks), (solution,), option=option)


def _together(results: list[Result], language: Language) -> Result:
    status = min((result.status for result in results), key=list(Status).index)
    outcomes = tuple(outcome for result in results for outcome in result.outcomes)
    if status is Status.IGNORED:
        return replace(results[0], outcomes=outcomes)
    reply = Reply()
    for number, result in enumerate(results, 1):
        heading = Bold(catalogue("answers", language)("question_number", number=number))
        reply += (Reply.of("", heading) if number > 1 else Reply.of(heading)) + result.reply
    return Result(status, language, reply, outcomes)
