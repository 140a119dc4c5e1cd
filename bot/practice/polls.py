"""One quiz question: posting it, counting its votes, closing it and showing its steps."""

import secrets
from dataclasses import replace
from itertools import dropwhile
from random import Random

from bot.answer import answer_outcome
from bot.events import Acknowledge, Action, Button, Chat, Keyboard, Press, Send, SendQuiz, StopQuiz, Vote
from bot.practice.generator import Exercise, generate
from bot.practice.request import choose, read_request
from bot.practice.verdict import slip_lines
from bot.store import quizzes, scores
from bot.store.quizzes import Quiz, Round
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Bold, Fold, Reply
from bot.wording.solution import key_step, working
from calc.outcome import Solution
from calc.solver import solve
from parsing.reading import Language

PREFIX = "pz:"
STEPS, ANOTHER = f"{PREFIX}steps:", f"{PREFIX}more:"
MAX_EXPLANATION, MAX_EXPLANATION_LINES = 200, 3
GROUP_SECONDS = 600
"""How long a single question stays open in a group. In private it waits for its answer."""


def new_key() -> str:
    return PREFIX + secrets.token_hex(6)


def post(
    work: Work,
    chat: Chat,
    words: str,
    language: Language,
    *,
    seconds: int | None = None,
    heading: str = "",
    within: Round | None = None,
) -> SendQuiz:
    request, dice = read_request(words), Random()
    record = {} if chat.is_group else scores.tallies(work, user_id=chat.id)
    form, level = choose(request, record, quizzes.kinds_asked(work, within.id) if within else (), dice)
    exercise = generate(form, level, language, dice)
    solution = solved(exercise)
    quiz = Quiz(
        key=within.current_key if within else new_key(),
        chat_id=chat.id,
        round_id=within.id if within else None,
        kind=form.kind.value,
        request=words,
        language=language.value,
        correct=exercise.correct,
        remarks=_remarks(exercise, language),
        steps=f"{exercise.text}\n{answer_outcome(solution, language).reply.plain()}",
        seconds=request.seconds or seconds or (GROUP_SECONDS if chat.is_group else None),
        opened_at=work.now,
    )
    quizzes.save_quiz(work, quiz)
    text, hint = heading + exercise.text, explanation(solution, language)
    return SendQuiz(chat, quiz.key, text, exercise.labels, quiz.correct, hint, quiz.seconds, steps_button(quiz))


def solved(exercise: Exercise) -> Solution:
    outcome = solve(exercise.problem)
    if not isinstance(outcome, Solution) or outcome.answers[0].value != exercise.options[exercise.correct].value:
        raise ArithmeticError(f"the solver does not confirm the marked option of: {exercise.text}")
    return outcome


def explanation(solution: Solution, language: Language) -> str:
    """The key step and as many after it as fit. None is cut short, since part of a sum reads as another sum."""
    key = key_step(solution, language)
    lines = list(dropwhile(lambda line: line != key, working(solution, language))) or [key]
    texts = ("\n".join(lines[:kept]) for kept in range(MAX_EXPLANATION_LINES, 0, -1))
    fitting = (text for text in texts if len(text) <= MAX_EXPLANATION)
    return next(fitting, catalogue("practice", language)("quiz.see_steps"))


def _remarks(exercise: Exercise, language: Language) -> list[str]:
    words = catalogue("practice", language)
    wrong = words("vote.wrong", answer=exercise.labels[exercise.correct])
    remarks = []
    for option in exercise.options:
        slips = slip_lines(option.slips, exercise.problem.subject, language)
        remarks.append("\n".join([f"{wrong} {words('vote.slip')}", *slips]) if slips else wrong)
    remarks[exercise.correct] = words("vote.right")
    return remarks


def steps_button(quiz: Quiz) -> Keyboard:
    return ((Button(catalogue("practice", Language(quiz.language))("button.steps"), STEPS + quiz.key),),)


def _another_button(quiz: Quiz) -> Button:
    return Button(catalogue("practice", Language(quiz.language))("button.another"), ANOTHER + quiz.key)


def opened(work: Work, quiz: Quiz) -> Quiz:
    """Its time runs from when the poll went out, unless it was closed while it waited."""
    if quiz.closes_at is None:
        quiz = replace(quiz, opened_at=work.now, closes_at=work.now + quiz.seconds if quiz.seconds else None)
        quizzes.save_quiz(work, quiz)
    return quiz


def close(work: Work, chat: Chat, quiz: Quiz) -> list[Action]:
    if quiz.is_closed(work.now):
        return []
    quizzes.save_quiz(work, replace(quiz, closes_at=work.now))
    return [StopQuiz(chat, quiz.key, steps_button(quiz))]


def count(work: Work, vote: Vote, quiz: Quiz) -> bool:
    """A vote that arrives after the close was cast before it, since a closed poll takes none."""
    is_right = vote.option == quiz.correct
    if vote.option not in range(len(quiz.remarks)) or not quizzes.add_vote(work, quiz, vote.sender.id, is_right):
        return False
    scores.add_score(work, quiz.chat_id, vote.sender.id, vote.sender.name, quiz.kind, is_right)
    return True


def remark(vote: Vote, quiz: Quiz) -> Send:
    """For a student on their own. A round moves on at once, so there a wrong answer brings its steps with it."""
    reply = Reply.of(*quiz.remarks[vote.option].split("\n"))
    if quiz.round_id is None:
        return Send(vote.chat, reply, ((*steps_button(quiz)[0], _another_button(quiz)),))
    _, _, *lines = quiz.steps.split("\n")
    return Send(vote.chat, reply if vote.option == quiz.correct else reply + Reply.of(Fold(tuple(lines))))


def steps(work: Work, press: Press, chat: Chat, quiz: Quiz) -> list[Action]:
    """In a group the steps are posted once, however many press the button."""
    words = catalogue("practice", Language(quiz.language))
    if not quiz.is_closed(work.now):
        return [Acknowledge(press, words("steps.after_close" if chat.is_group else "steps.after_vote"), alert=True)]
    question, result, *lines = quiz.steps.split("\n")
    if not chat.is_group:
        buttons = () if quiz.round_id else ((_another_button(quiz),),)
        return [Send(chat, Reply.of(question, "", Bold(result), *lines), buttons)]
    reply = Reply.of(Bold(result), Fold(tuple(lines)))
    posted = Send(chat, reply, reply_to=press.message_id, key=f"{quiz.key}:steps")
    return [Acknowledge(press, words("steps.posted")), posted]
