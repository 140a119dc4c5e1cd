"""The durable inbox and outbox. Payloads are JSON, and a row is deleted as soon as it has been dealt with."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import Connection, Table, bindparam, delete, func, insert, select, update

from bot.store.database import insert_new
from bot.store.tables import inbox, outbox, seen_updates

Json = dict[str, Any]

# Telegram gives up on an update after a day, and may use its id again after a week.
SEEN_SECONDS = 2 * 86_400

_ADD_TO_INBOX = insert(inbox)
_LOAD = (
    update(inbox).where(~inbox.c.loaded).values(loaded=True).returning(inbox.c.id, inbox.c.payload, inbox.c.received_at)
)
_ADD_TO_OUTBOX = insert(outbox)
_NEWEST_IN_OUTBOX = select(outbox.c.id).order_by(outbox.c.id.desc()).limit(bindparam("count"))
_REMOVE = {table: delete(table).where(table.c.id == bindparam("row")) for table in (inbox, outbox)}


class Arrival(NamedTuple):
    id: int
    payload: Json
    received_at: float


def add_updates(db: Connection, updates: Mapping[int, Json], now: float) -> int:
    """Put in the inbox those whose ids are new, and say how many they were."""
    # In order of id, so that two replicas given the same updates cannot deadlock.
    new = set(insert_new(db, seen_updates, [{"update_id": id_, "received_at": now} for id_ in sorted(updates)]))
    add_to_inbox(db, [{"update": raw} for id_, raw in updates.items() if id_ in new], now)
    return len(new)


def add_to_inbox(db: Connection, payloads: Sequence[Json], now: float) -> None:
    if payloads:
        db.execute(_ADD_TO_INBOX, [{"payload": json.dumps(p), "received_at": now, "loaded": False} for p in payloads])


def unload_inbox(db: Connection) -> None:
    """Make what an earlier leader left unfinished load again."""
    db.execute(update(inbox).values(loaded=False))


def load_inbox(db: Connection) -> list[Arrival]:
    """The rows not loaded before. Replicas commit out of order, so the highest id seen would not tell them apart."""
    return [Arrival(id_, json.loads(payload), received_at) for id_, payload, received_at in sorted(db.execute(_LOAD))]


def add_to_outbox(db: Connection, payloads: Sequence[Json]) -> list[int]:
    """Returns the rows' ids, which are the newest because only the leader writes here."""
    if not payloads:
        return []
    db.execute(_ADD_TO_OUTBOX, [{"payload": json.dumps(payload)} for payload in payloads])
    return sorted(db.scalars(_NEWEST_IN_OUTBOX, {"count": len(payloads)}))


def load_outbox(db: Connection) -> dict[int, Json]:
    return {row.id: json.loads(row.payload) for row in db.execute(select(outbox).order_by(outbox.c.id))}


def remove(db: Connection, queue: Table, ids: Sequence[int]) -> None:
    if ids:
        db.execute(_REMOVE[queue], [{"row": id_} for id_ in ids])


def depth(db: Connection, queue: Table) -> int:
    return db.scalar(select(func.count()).select_from(queue)) or 0


def purge_seen(db: Connection, now: float) -> None:
    db.execute(delete(seen_updates).where(seen_updates.c.received_at < now - SEEN_SECONDS))
