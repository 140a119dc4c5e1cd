"""The outbox at work: each chat's calls go in order, and no chat waits on another."""

import asyncio
from collections import Counter, deque
from collections.abc import Callable, Sequence

from sqlalchemy import Connection

from bot.store import chats, queues
from bot.store.database import upsert
from bot.store.queues import Json
from bot.store.tables import outbox, sent_messages
from bot.telegram.api import Api
from bot.telegram.delivery import Courier, Receipt
from bot.telegram.outgoing import Call
from bot.telegram.pacing import Pacer


class Mailroom:
    """The methods that take `db` run within a transaction, and `committed` follows it."""

    def __init__(
        self, api: Api, pacer: Pacer, draw: Callable[[str], bytes], tasks: asyncio.TaskGroup, wake: Callable[[], None]
    ) -> None:
        self._courier = Courier(api, pacer, draw, self._record)
        self._tasks = tasks
        self._wake = wake
        self._queues: dict[int, deque[Call]] = {}
        self._new: list[Call] = []
        self._new_for: Counter[int | None] = Counter()
        self._receipts: list[tuple[Receipt, asyncio.Future[None]]] = []
        self.depth = 0

    def waiting_for(self, chat_id: int) -> int:
        return len(self._queues.get(chat_id, ())) + self._new_for[chat_id]

    def resume(self, db: Connection) -> None:
        self.add([Call(**payload, row=row) for row, payload in queues.load_outbox(db).items()])

    def add(self, calls: Sequence[Call]) -> None:
        self._new += calls
        for call in calls:
            self._new_for[call.chat_id] += 1

    def store_calls(self, db: Connection) -> None:
        unstored = [call for call in self._new if not call.row]
        for call, row in zip(unstored, queues.add_to_outbox(db, [call.payload() for call in unstored]), strict=True):
            call.row = row
        named = [(call, (call.chat_id, call.key)) for call in self._new if call.chat_id and call.key]
        known = chats.message_ids(db, [name for _, name in named])
        for call, name in named:
            call.message_id = known.get(name)

    def store_receipts(self, db: Connection, now: float) -> bool:
        """True if they put news in the inbox."""
        receipts = [receipt for receipt, _ in self._receipts]
        queues.remove(db, outbox, [receipt.call.row for receipt in receipts])
        upsert(db, sent_messages, *(_sent_row(r, now) for r in receipts if r.call.key and r.message_id))
        news = [item for receipt in receipts for item in _news(receipt)]
        queues.add_to_inbox(db, news, now)
        return bool(news)

    def committed(self) -> None:
        self.depth += len(self._new) - len(self._receipts)
        for _, recorded in self._receipts:
            if not recorded.done():
                recorded.set_result(None)
        for call in self._new:
            self._enqueue(call)
        self._new, self._receipts = [], []
        self._new_for.clear()

    def _enqueue(self, call: Call) -> None:
        if call.chat_id is None:
            self._tasks.create_task(self._courier.deliver(call))
        elif (queue := self._queues.get(call.chat_id)) is None:
            self._queues[call.chat_id] = deque([call])
            self._tasks.create_task(self._serve(call.chat_id))
        elif call.jumps_queue:
            queue.insert(1, call)
        else:
            queue.append(call)

    async def _serve(self, chat_id: int) -> None:
        queue = self._queues[chat_id]
        while queue:
            receipt = await self._courier.deliver(queue[0])
            key = queue.popleft().key
            if key and receipt.message_id and not receipt.moved_from:
                for later in queue:
                    if later.key == key:
                        later.message_id = receipt.message_id
        del self._queues[chat_id]

    async def _record(self, receipt: Receipt) -> None:
        recorded = asyncio.get_running_loop().create_future()
        self._receipts.append((receipt, recorded))
        self._wake()
        await recorded


def _sent_row(receipt: Receipt, now: float) -> dict[str, object]:
    call = receipt.call
    return {
        "chat_id": call.chat_id,
        "key": call.key,
        "topic": call.params.get("message_thread_id"),
        "message_id": receipt.message_id,
        "poll_id": receipt.poll_id,
        "sent_at": now,
    }


def _news(receipt: Receipt) -> list[Json]:
    """What the router should hear of, as payloads for the inbox."""
    call = receipt.call
    about: Json = {"chat_id": call.chat_id, "topic": call.params.get("message_thread_id")}
    news: list[Json] = []
    if receipt.moved_from:
        news.append(about | {"moved_from": receipt.moved_from})
    if receipt.chat_gone and call.chat_id:
        news.append(about | {"gone": True})
    if call.method == "sendPoll":
        news.append(about | {"quiz": call.key, "delivered": receipt.delivered})
    return news
