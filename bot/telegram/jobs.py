"""What waits for the router: rows of the inbox and timers that are due, each in its chat's lane."""

from collections.abc import Hashable
from dataclasses import dataclass

import telegram
from sqlalchemy import Connection

from bot.events import Chat, Event, GuestMessage, InlineQuery, Migration, QuizSent, Removal, Vote
from bot.store import chats
from bot.store.queues import Json
from bot.telegram.incoming import Ballot, read_update


@dataclass(frozen=True, slots=True)
class Due:
    """A timer stays in its table until its turn, as an event ahead of it may yet cancel it."""

    chat_id: int
    name: str


@dataclass(slots=True)
class Job:
    subject: Event | Ballot | Due
    row: int | None = None
    received_at: float | None = None
    failures: int = 0


def read_payload(payload: Json, me: telegram.User) -> Event | Ballot | None:
    if "update" in payload:
        return read_update(payload["update"], me)
    chat = Chat(payload["chat_id"], payload["chat_id"] < 0, payload["topic"])
    if "moved_from" in payload:
        return Migration(payload["moved_from"], chat.id)
    if "quiz" in payload:
        return QuizSent(chat, payload["quiz"], payload["delivered"])
    return Removal(chat)


def as_vote(db: Connection, ballot: Ballot) -> Vote | None:
    poll = chats.find_poll(db, ballot.poll_id)
    return Vote(*poll, ballot.sender, ballot.option) if poll else None


def lane_of(subject: Event | Ballot | Due) -> Hashable:
    match subject:
        case Due():
            return subject.chat_id
        case Migration():
            return subject.new_id
        case Ballot():
            return subject
        case InlineQuery() | GuestMessage():
            return "elsewhere", subject.sender.id
    chat: Chat | None = getattr(subject, "chat", None)
    return chat.id if chat else None
