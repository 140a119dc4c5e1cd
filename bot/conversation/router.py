"""Every event goes through `route`, in Telegram and in the terminal alike."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from bot.conversation import backlog, pages, preferences, presses, questions, visits
from bot.conversation.context import is_addressed, language_of, reply_to
from bot.conversation.drawing import Drawing
from bot.events import (
    Acknowledge,
    Action,
    Edit,
    Event,
    GuestMessage,
    InlineQuery,
    Menu,
    Message,
    Migration,
    Mishap,
    Press,
    Purge,
    Removal,
    Trouble,
)
from bot.practice import desk
from bot.store import conversations as store
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from parsing.language import detect
from parsing.reading import Language
from parsing.topics import Topic, topic_of

PRACTICE_BUTTONS = "pz:"
QUESTION_COMMANDS = (None, "solve", "check")
PAGE_COMMANDS = ("start", "help", "learn", "formulas", "privacy")
LANGUAGES = {language.value: language for language in Language}


def route(event: Event, work: Work) -> Sequence[Action]:
    match event:
        case Message():
            return _message(event, work)
        case Press() if not event.data.startswith(PRACTICE_BUTTONS):
            return _press(event, work) or [Acknowledge(event, _words("stale", event, work), alert=True)]
        case InlineQuery():
            return [visits.inline(event, work)]
        case GuestMessage():
            return [] if event.sender.is_bot else [visits.guest(event, work)]
        case Trouble():
            return _trouble(event, work)
        case Migration():
            store.move_chat(work, event.old_id, event.new_id)
        case Removal():
            store.forget_chat(work, event.chat.id)
        case Purge():
            store.drop_expired(work)
    return desk.handle(event, work, partial(language_of, work))


def prepare(messages: Sequence[Message]) -> list[Message]:
    """The same messages, with the results of those that may be questions worked out ahead."""
    results = backlog.results_of([each.text for each in messages if each.text and each.command in QUESTION_COMMANDS])
    return [replace(each, prepared=results.get(each.text or "")) for each in messages]


def draw(drawing: str) -> bytes:
    # Most runs draw nothing, and Pillow is slow to import.
    from bot.conversation.chart import png

    return png(Drawing.loads(drawing))


def menus() -> Sequence[Menu]:
    return [
        Menu(in_groups, locale, _commands(language, in_groups))
        for in_groups in (False, True)
        for locale, language in ((None, Language.EN), ("hi", Language.HI))
    ]


def _commands(language: Language, in_group: bool) -> tuple[tuple[str, str], ...]:
    def described(*names: str) -> list[tuple[str, str]]:
        return [(name, catalogue("chat", language)(f"menu.{name}")) for name in names]

    first = described("solve", "learn", "formulas") if in_group else described("learn", "formulas")
    last = described("language", *(["settings"] if in_group else []), "help", "privacy", "forget")
    return (*first, *desk.menu(language, in_group), *last)


def _message(message: Message, work: Work) -> Sequence[Action]:
    command = message.command
    if message.sender.is_bot:
        return []
    if command in QUESTION_COMMANDS:
        return questions.respond(message, work)
    if command in PAGE_COMMANDS:
        return [_page(message, command, work)]
    if command in desk.COMMANDS:
        return [] if message.is_edit else desk.handle(message, work, partial(language_of, work))
    if command in ("language", "settings"):
        return preferences.command(message, work)
    if command == "forget":
        return [] if message.is_edit else [_forget(message, work)]
    # In a group, a command that names no bot may be meant for another.
    if message.chat.is_group and not message.mentions_us:
        return []
    return [reply_to(message, Reply.of(_words("unknown_command", message, work)))]


def _page(message: Message, name: str, work: Work) -> Action:
    language = language_of(work, message.chat, message.sender)
    if name == "learn" and message.text:
        name = _lesson_named(message.text) or name
        if (own := detect(message.text)) is not Language.EN:
            language = store.settings_of(work, message.chat.id).language or own
    return reply_to(message, *pages.page(name, language, message.chat, work))


def _lesson_named(text: str) -> Topic | None:
    """After /learn, a bare "half-yearly" or "mistakes" is known to be about interest."""
    named = next((topic for topic in Topic if topic == text.lower().replace(" ", "_")), None)
    return named or topic_of(text) or topic_of(f"how to find {text}") or topic_of(f"explain interest: {text}")


def _forget(message: Message, work: Work) -> Action:
    """A private chat's id is its user's, so that goes too, wherever the command is sent."""
    reply = Reply.of(_words("forgotten", message, work))
    user_id = message.sender.id
    store.forget_user(work, user_id)
    desk.forget(work, user_id)
    if user_id > 0:
        store.forget_chat(work, user_id)
        work.forget_chat(user_id)
    return replace(reply_to(message, reply), key=None)


def _press(press: Press, work: Work) -> list[Action]:
    action, code, subject = [*press.data.split(":", 2), "", ""][:3]
    chat, language = press.chat, LANGUAGES.get(code)
    if chat is None or language is None:
        return []
    if action == pages.PAGE:
        return [Edit(press, *pages.page(subject, language, chat, work))] if subject in pages.NAMES else []
    if action == preferences.SET:
        return preferences.pressed(press, chat, subject, work)
    return presses.pressed(press, chat, action, language, subject, work)


def _trouble(trouble: Trouble, work: Work) -> list[Action]:
    cause = trouble.cause
    if isinstance(cause, Message) and trouble.mishap is Mishap.FAILURE and not is_addressed(cause):
        return []
    line = _words(f"trouble.{trouble.mishap}", cause, work)
    return [Acknowledge(cause, line, alert=True) if isinstance(cause, Press) else reply_to(cause, Reply.of(line))]


def _words(key: str, cause: Message | Press, work: Work) -> str:
    return catalogue("chat", language_of(work, cause.chat, cause.sender))(key)
