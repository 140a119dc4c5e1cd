"""A timed round of questions. It lives in the database and runs on a stored timer, so a restart only pauses it."""

from dataclasses import replace

from bot.events import Action, Chat, Send, Timer
from bot.practice import polls, standings
from bot.practice.request import read_request
from bot.store import quizzes, scores
from bot.store.quizzes import Quiz, Round
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from parsing.reading import Language

TIMER = f"{polls.PREFIX}round"
PAUSE = 2
"""Seconds after a poll closes, in which its last votes arrive."""


def begin(work: Work, chat: Chat, starter_id: int, words: str, language: Language) -> list[Action]:
    request = read_request(words)
    current = Round(chat.id, chat.topic, polls.new_key(), starter_id, words, language.value, 0, work.now)
    opening = catalogue("practice", language).line("round.begins", count=request.count, seconds=request.seconds_each)
    return [Send(chat, Reply.of(opening)), *advance(work, chat, current)]


def advance(work: Work, chat: Chat, current: Round) -> list[Action]:
    request = read_request(current.request)
    if current.asked >= request.count:
        return finish(work, chat, current)
    work.cancel_timer(chat, TIMER)
    current = replace(current, asked=current.asked + 1)
    quizzes.save_round(work, current)
    heading, language = f"({current.asked}/{request.count}) ", Language(current.language)
    return [
        polls.post(work, chat, current.request, language, seconds=request.seconds_each, heading=heading, within=current)
    ]


def finish(work: Work, chat: Chat, current: Round) -> list[Action]:
    chat = replace(chat, topic=current.topic)
    quiz = quizzes.quiz_at(work, chat.id, current.current_key)
    work.cancel_timer(chat, TIMER)
    quizzes.drop_round(work, chat.id)
    table = scores.round_standings(work, chat.id, current.id)
    result = standings.round_result(table, current.asked, Language(current.language), chat.is_group)
    return [*(polls.close(work, chat, quiz) if quiz else ()), Send(chat, result)]


def waiting_on(work: Work, quiz: Quiz) -> Round | None:
    """The round whose present question this is."""
    current = quizzes.round_in(work, quiz.chat_id)
    return current if current and current.current_key == quiz.key else None


def start_clock(work: Work, chat: Chat, current: Round, closes_at: float) -> None:
    work.set_timer(replace(chat, topic=current.topic), TIMER, closes_at + PAUSE)


def on_timer(work: Work, timer: Timer) -> list[Action]:
    current = quizzes.round_in(work, timer.chat.id)
    if current is None:
        return []
    quiz = quizzes.quiz_at(work, timer.chat.id, current.current_key)
    if quiz and quiz.closes_at and work.now > quiz.closes_at + 2 * PAUSE and not timer.data:
        # The bot was away, and the votes cast meanwhile have yet to be fetched.
        work.set_timer(timer.chat, TIMER, work.now + PAUSE, "resumed")
        return []
    return advance(work, timer.chat, current)
