"""Where the router hands over all that belongs to practice."""

from dataclasses import replace

from bot.events import (
    Acknowledge,
    Action,
    Event,
    Message,
    Migration,
    Press,
    Purge,
    QuizSent,
    Removal,
    Send,
    Timer,
    Vote,
)
from bot.practice import daily, polls, rounds, standings
from bot.practice.daily import LanguageOf
from bot.practice.request import BadRequest, read_request
from bot.store import quizzes, scores
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from parsing.reading import Language

COMMANDS = ("quiz", "stop", "top", "progress", "daily")


def menu(language: Language, in_group: bool) -> tuple[tuple[str, str], ...]:
    words = catalogue("practice", language)
    return tuple((name, words(f"menu.{name}")) for name in ("check", *COMMANDS) if in_group or name != "top")


def handle(event: Event, work: Work, language_of: LanguageOf) -> list[Action]:
    match event:
        # An edit often comes with its text unchanged, and must not run the command again.
        case Message(is_edit=False):
            return _command(work, event, language_of(event.chat, event.sender))
        case Press():
            return _press(work, event, language_of)
        case Vote():
            return _vote(work, event)
        case QuizSent():
            return _sent(work, event)
        case Timer(name=rounds.TIMER):
            return rounds.on_timer(work, event)
        case Timer(name=daily.TIMER):
            return daily.on_timer(work, event, language_of)
        case Migration(old_id, new_id):
            quizzes.move_chat(work, old_id, new_id)
            scores.move_chat(work, old_id, new_id)
        # Scores stay, since changing the privacy mode means removing the bot and adding it again.
        case Removal(chat):
            quizzes.drop_round(work, chat.id)
        case Purge():
            quizzes.drop_expired(work)
    return []


def forget(work: Work, user_id: int) -> None:
    quizzes.forget_user(work, user_id)
    scores.forget_user(work, user_id)


def _command(work: Work, message: Message, language: Language) -> list[Action]:
    chat, words = message.chat, catalogue("practice", language)
    try:
        match message.command:
            case "quiz":
                return _quiz(work, message, language)
            case "stop":
                return _stop(work, message, language)
            case "top":
                week = scores.leaders(work, chat.id, scores.week_of(work.now))
                reply = standings.leaderboard(week, scores.leaders(work, chat.id), message.sender.id, language)
            case "progress":
                record = scores.tallies(work, message.sender.id, chat.id if chat.is_group else None)
                reply = standings.progress(record, language)
            case _:
                reply = Reply.of(daily.command(work, message, words))
    except BadRequest as refusal:
        reply = Reply.of(words(refusal.key, **refusal.fields))
    return [Send(chat, reply, reply_to=message.id)]


def _quiz(work: Work, message: Message, language: Language) -> list[Action]:
    text = " ".join((message.text or "").split())
    request = read_request(text)
    language = request.language or language
    if quizzes.round_in(work, message.chat.id):
        raise BadRequest("round.running")
    if request.count > 1:
        return rounds.begin(work, message.chat, message.sender.id, text, language)
    return [replace(polls.post(work, message.chat, text, language), reply_to=message.id)]


def _stop(work: Work, message: Message, language: Language) -> list[Action]:
    chat = message.chat
    if current := quizzes.round_in(work, chat.id):
        if message.sender.id != current.starter_id and not work.is_admin(chat, message.sender):
            raise BadRequest("stop.not_yours")
        return rounds.finish(work, chat, current)
    quiz = quizzes.latest_open_quiz(work, chat.id)
    if quiz is None:
        raise BadRequest("stop.nothing")
    if not work.is_admin(chat, message.sender):
        raise BadRequest("stop.admins_only")
    closed = Reply.of(catalogue("practice", language)("stop.closed"))
    return [*polls.close(work, chat, quiz), Send(chat, closed, polls.steps_button(quiz), reply_to=message.id)]


def _press(work: Work, press: Press, language_of: LanguageOf) -> list[Action]:
    chat = press.chat
    if chat is None:
        return []
    wants_steps = press.data.startswith(polls.STEPS)
    quiz = quizzes.quiz_at(work, chat.id, press.data.removeprefix(polls.STEPS if wants_steps else polls.ANOTHER))
    if quiz is None or (chat.is_group and not wants_steps):
        return [Acknowledge(press, catalogue("practice", language_of(chat, press.sender))("quiz.stale"))]
    if wants_steps:
        return polls.steps(work, press, chat, quiz)
    language = read_request(quiz.request).language or language_of(chat, press.sender)
    if quizzes.round_in(work, chat.id):
        return [Acknowledge(press, catalogue("practice", language)("round.running"))]
    return [polls.post(work, chat, quiz.request, language)]


def _vote(work: Work, vote: Vote) -> list[Action]:
    quiz = quizzes.quiz_at(work, vote.chat.id, vote.key)
    if quiz is None or not polls.count(work, vote, quiz) or vote.chat.is_group:
        return []
    actions = [*polls.close(work, vote.chat, quiz), polls.remark(vote, quiz)]
    current = rounds.waiting_on(work, quiz)
    return actions + (rounds.advance(work, vote.chat, current) if current else [])


def _sent(work: Work, sent: QuizSent) -> list[Action]:
    quiz = quizzes.quiz_at(work, sent.chat.id, sent.key)
    if quiz is None:
        return []
    current = rounds.waiting_on(work, quiz)
    if not sent.delivered:
        polls.close(work, sent.chat, quiz)
        if current:
            quizzes.drop_round(work, sent.chat.id)
        return [Send(sent.chat, Reply.of(catalogue("practice", Language(quiz.language))("quiz.not_sent")))]
    closes_at = polls.opened(work, quiz).closes_at
    if current and closes_at:
        rounds.start_clock(work, sent.chat, current, closes_at)
    return []
