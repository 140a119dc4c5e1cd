"""What the bot remembers of a conversation: recent questions, and each chat's settings."""

import json
from dataclasses import dataclass

from sqlalchemy import (
    BigInteger,
    Boolean,
    ClauseElement,
    Column,
    Double,
    Index,
    Table,
    Text,
    bindparam,
    delete,
    or_,
    select,
    update,
)

from bot.store.database import run_often, upsert_often
from bot.store.tables import metadata
from bot.store.work import Work
from parsing.reading import Language

KEPT_DAYS = 7
KEPT_SECONDS = KEPT_DAYS * 24 * 3600

questions = Table(
    "questions",
    metadata,
    Column("key", Text, primary_key=True),
    Column("chat_id", BigInteger, nullable=False),
    Column("message_id", BigInteger, nullable=False),
    Column("asker_id", BigInteger, nullable=False),
    Column("author_id", BigInteger, nullable=False),
    Column("turns", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("asked_at", Double, nullable=False),
    Column("begun_at", Double, nullable=False),
    Index("ix_questions_asker", "asker_id", "chat_id", "asked_at"),
)

chat_settings = Table(
    "chat_settings",
    metadata,
    Column("chat_id", BigInteger, primary_key=True, autoincrement=False),
    Column("language", Text),
    Column("volunteers", Boolean, nullable=False),
)

Turn = str | dict[str, str]
"""A text that was typed, or a button that was tapped: {"scheme": "compound"} or {"reading": "1"}."""


@dataclass(frozen=True, slots=True)
class Thread:
    """A question and the changes made to it, up to one message. Texts are kept, as they outlive any parser."""

    key: str
    chat_id: int
    message_id: int
    asker_id: int
    author_id: int
    """Who wrote the first text: someone else, where the asker passed on or took up their doubt."""
    turns: tuple[Turn, ...]
    language: Language
    asked_at: float
    begun_at: float
    """When the first text came. A follow-up does not prolong its keeping."""


@dataclass(frozen=True, slots=True)
class ChatSettings:
    language: Language | None = None
    """None follows each message."""
    volunteers: bool = True
    """Whether questions that are not addressed to the bot get an answer."""


_KEPT = select(questions).where(questions.c.chat_id == bindparam("chat"), questions.c.begun_at > bindparam("oldest"))
_BY_KEY = _KEPT.where(questions.c.key == bindparam("key"))
_LATEST = (
    _KEPT.where(questions.c.asker_id == bindparam("asker"))
    .order_by(questions.c.asked_at.desc(), questions.c.message_id.desc())
    .suffix_with("LIMIT 1")  # `limit` binds values of its own, which `run_often` does not pass
)
_SETTINGS = select(chat_settings).where(chat_settings.c.chat_id == bindparam("chat"))


def save_thread(work: Work, thread: Thread) -> None:
    row = {name: getattr(thread, name) for name in Thread.__slots__}
    upsert_often(work.db, questions, row | {"turns": json.dumps(thread.turns), "language": thread.language.value})


def thread_at(work: Work, chat_id: int, key: str) -> Thread | None:
    return _thread(work, _BY_KEY, chat=chat_id, key=key)


def latest_thread(work: Work, chat_id: int, asker_id: int) -> Thread | None:
    return _thread(work, _LATEST, chat=chat_id, asker=asker_id)


def _thread(work: Work, query: ClauseElement, **values: object) -> Thread | None:
    for row in run_often(work.db, query, {**values, "oldest": work.now - KEPT_SECONDS}):
        stored = dict(zip(questions.c.keys(), row, strict=True))
        stored.update(turns=tuple(json.loads(stored["turns"])), language=Language(stored["language"]))
        return Thread(**stored)
    return None


def drop_thread(work: Work, key: str) -> None:
    work.db.execute(delete(questions).where(questions.c.key == key))


def settings_of(work: Work, chat_id: int) -> ChatSettings:
    for _, language, volunteers in run_often(work.db, _SETTINGS, {"chat": chat_id}):
        return ChatSettings(Language(language) if language else None, bool(volunteers))
    return ChatSettings()


def save_settings(work: Work, chat_id: int, settings: ChatSettings) -> None:
    language = settings.language.value if settings.language else None
    work.upsert(chat_settings, chat_id=chat_id, language=language, volunteers=settings.volunteers)


def drop_expired(work: Work) -> None:
    work.db.execute(delete(questions).where(questions.c.begun_at <= work.now - KEPT_SECONDS))


def forget_chat(work: Work, chat_id: int) -> None:
    for table in (questions, chat_settings):
        work.db.execute(delete(table).where(table.c.chat_id == chat_id))


def forget_user(work: Work, user_id: int) -> None:
    work.db.execute(delete(questions).where(or_(questions.c.asker_id == user_id, questions.c.author_id == user_id)))


def move_chat(work: Work, old_id: int, new_id: int) -> None:
    """Settings made in the new chat in the meantime stand."""
    work.db.execute(update(questions).where(questions.c.chat_id == old_id).values(chat_id=new_id))
    if work.db.execute(_SETTINGS, {"chat": new_id}).first() is None:
        work.db.execute(update(chat_settings).where(chat_settings.c.chat_id == old_id).values(chat_id=new_id))
    forget_chat(work, old_id)
