"""The unit of work that the router gets with each event."""

from collections.abc import Callable
from dataclasses import dataclass, field

from sqlalchemy import Connection, Table, delete, func, select

from bot.events import Chat, Sender, Timer
from bot.store.database import upsert
from bot.store.tables import sent_messages, timers


@dataclass(frozen=True, slots=True)
class Work:
    """All that is written through one `Work` is committed together with the event's actions, once, or not at all.

    Events are routed one at a time, over all replicas, so nothing needs a lock. The router never commits and keeps no
    state outside the database, since it can be run again on an event whose first run was undone.
    """

    db: Connection
    now: float
    """Unix seconds."""
    bot_name: str = ""
    """The bot's username, with no @."""
    is_admin: Callable[[Chat, Sender], bool] = lambda chat, sender: True
    """True in a private chat and for an anonymous admin. It may undo this run and repeat it once Telegram has said."""
    outcomes: list[tuple[str, str]] = field(default_factory=list)

    def count(self, status: str, language: str) -> None:
        """Note how a question came out, for the metrics."""
        self.outcomes.append((status, language))

    def upsert(self, table: Table, **row: object) -> None:
        upsert(self.db, table, row)

    def set_timer(self, chat: Chat, name: str, due_at: float, data: str = "") -> None:
        """Have a `Timer` event arrive once, at that time or as soon after as the bot runs. Replaces its namesake."""
        self.upsert(
            timers, chat_id=chat.id, name=name, is_group=chat.is_group, topic=chat.topic, data=data, due_at=due_at
        )

    def cancel_timer(self, chat: Chat, name: str) -> None:
        self.db.execute(delete(timers).where(timers.c.chat_id == chat.id, timers.c.name == name))

    def key_of(self, chat: Chat, message_id: int) -> str | None:
        """The key that one of the bot's messages was sent with."""
        sent = sent_messages.c
        query = select(sent.key).where(sent.chat_id == chat.id, sent.message_id == message_id)
        key: str | None = self.db.scalar(query)
        return key

    def forget_chat(self, chat_id: int) -> None:
        """Drop a chat's timers and the keys of the messages sent to it."""
        for table in (timers, sent_messages):
            self.db.execute(delete(table).where(table.c.chat_id == chat_id))

    def next_timer_at(self) -> float | None:
        due_at: float | None = self.db.scalar(select(func.min(timers.c.due_at)))
        return due_at

    def take_due_timer(self, which: tuple[int, str] | None = None) -> Timer | None:
        """Remove and return the earliest timer that is due, or else the one with this chat id and name if it is."""
        due = select(timers).where(timers.c.due_at <= self.now).order_by(timers.c.due_at).limit(1)
        if which:
            due = due.where(timers.c.chat_id == which[0], timers.c.name == which[1])
        row = self.db.execute(due).first()
        if row is None:
            return None
        timer = Timer(Chat(row.chat_id, row.is_group, row.topic), row.name, row.data)
        self.cancel_timer(timer.chat, timer.name)
        return timer
