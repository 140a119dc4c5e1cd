"""What the transport knows of each chat: the keys of the messages sent to it, and its timers."""

from collections.abc import Sequence

from sqlalchemy import Connection, bindparam, delete, select, update

from bot.events import Chat
from bot.store.tables import sent_messages, timers

KEY_SECONDS = 7 * 86_400

_sent = sent_messages.c
_MESSAGE_IDS = select(_sent.chat_id, _sent.key, _sent.message_id).where(
    _sent.chat_id.in_(bindparam("chats", expanding=True)), _sent.key.in_(bindparam("keys", expanding=True))
)
_POLL = select(_sent.chat_id, _sent.topic, _sent.key).where(_sent.poll_id == bindparam("poll"))
_DUE = select(timers.c.chat_id, timers.c.name).where(timers.c.due_at <= bindparam("now")).order_by(timers.c.due_at)


def message_ids(db: Connection, names: Sequence[tuple[int, str]]) -> dict[tuple[int, str], int | None]:
    """The message that each (chat id, key) names, if it has been sent."""
    if not names:
        return {}
    chats, keys = (list(set(column)) for column in zip(*names, strict=True))
    return {(row.chat_id, row.key): row.message_id for row in db.execute(_MESSAGE_IDS, {"chats": chats, "keys": keys})}


def find_poll(db: Connection, poll_id: str) -> tuple[Chat, str] | None:
    row = db.execute(_POLL, {"poll": poll_id}).first()
    return (Chat(row.chat_id, is_group=row.chat_id < 0, topic=row.topic), row.key) if row else None


def due_timers(db: Connection, now: float) -> list[tuple[int, str]]:
    return [(row.chat_id, row.name) for row in db.execute(_DUE, {"now": now})]


def cancel_timers(db: Connection, chat_id: int) -> None:
    db.execute(delete(timers).where(timers.c.chat_id == chat_id))


def move_chat(db: Connection, old_id: int, new_id: int) -> None:
    """A supergroup numbers its messages afresh, so only timers and open polls carry over."""
    db.execute(delete(sent_messages).where(_sent.chat_id == old_id, _sent.poll_id.is_(None)))
    db.execute(update(sent_messages).where(_sent.chat_id == old_id).values(message_id=None))
    for table, name in ((sent_messages, _sent.key), (timers, timers.c.name)):
        taken = db.scalars(select(name).where(table.c.chat_id == new_id)).all()
        db.execute(delete(table).where(table.c.chat_id == old_id, name.in_(taken)))
        db.execute(update(table).where(table.c.chat_id == old_id).values(chat_id=new_id))


def purge_keys(db: Connection, now: float) -> None:
    db.execute(delete(sent_messages).where(_sent.sent_at < now - KEY_SECONDS))
