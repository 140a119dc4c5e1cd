"""The loop that owns the database. Each turn is one transaction, which commits all that has gathered since the last."""

import asyncio
import logging
import sqlite3
from collections.abc import Sequence
from contextlib import closing, suppress
from time import monotonic, time

from sqlalchemy import Connection
from sqlalchemy.exc import SQLAlchemyError

from bot.store import queues
from bot.store.database import connect, describe_fault
from bot.store.leadership import Leadership
from bot.store.queues import Json
from bot.store.tables import inbox, outbox
from bot.telegram import metrics
from bot.telegram.api import Api, pauses
from bot.telegram.handling import Router
from bot.telegram.incoming import is_id
from bot.telegram.leader import Leader
from bot.telegram.pacing import Pacer

INBOX_LIMIT = 5_000
TICK_SECONDS = 0.1
"""How often to look for timers, for what other replicas have stored, and for a missing leader."""

log = logging.getLogger(__name__)


class Engine:
    def __init__(self, database_url: str, api: Api, pacer: Pacer, router: Router) -> None:
        self._database_url = database_url
        self._api = api
        self._pacer = pacer
        self._router = router
        self._leader: Leader | None = None
        self._offered: dict[int, Json] = {}
        self._offers: list[asyncio.Future[bool]] = []
        self._woken = asyncio.Event()
        self._tick_at = 0.0
        self._depths = (0, 0)
        self._is_draining = False
        self._is_connected = False
        self.is_leading = asyncio.Event()

    @property
    def is_running(self) -> bool:
        return self._is_connected and not self._is_draining

    async def drain(self) -> None:
        """Take no more updates, and wait for those in hand."""
        self._is_draining = True
        while self._offers or (self._leader and any(self._depths)):
            await asyncio.sleep(0.01)

    async def accept(self, updates: Sequence[object]) -> bool:
        """True once the updates are safely stored. False asks for them to be offered again later."""
        if not self.is_running or self._depths[0] + len(self._offered) >= INBOX_LIMIT:
            return False
        for update in updates:
            if isinstance(update, dict) and is_id(update.get("update_id")):
                self._offered.setdefault(update["update_id"], update)
            else:
                metrics.SET_ASIDE.labels("unreadable").inc()
        stored: asyncio.Future[bool] = asyncio.get_running_loop().create_future()
        self._offers.append(stored)
        self._woken.set()
        return await stored

    async def run(self, db: Connection) -> None:
        """Until cancelled. When the database fails, all that is in memory is dropped and later read back from it."""
        while True:
            try:
                with db, closing(Leadership(db)) as leadership:
                    await self._run_connected(db, leadership)
            except* (SQLAlchemyError, sqlite3.Error) as faults:
                log.error("Lost the database: %s", describe_fault(faults.exceptions[0]))
            db = await self._reconnect()

    async def _reconnect(self) -> Connection:
        backoff = pauses()
        while True:
            await asyncio.sleep(next(backoff))
            try:
                return await asyncio.to_thread(connect, self._database_url)
            except (SQLAlchemyError, OSError) as fault:
                log.error("Still no database: %s", describe_fault(fault))

    async def _run_connected(self, db: Connection, leadership: Leadership) -> None:
        self._is_connected, self._tick_at = True, 0.0
        try:
            async with asyncio.TaskGroup() as tasks:
                while True:
                    self._turn(db, leadership, tasks)
                    await self._rest()
        finally:
            self._is_connected, self._leader = False, None
            self.is_leading.clear()
            metrics.LEADER.set(0)
            self._answer_offers(stored=False)

    def _turn(self, db: Connection, leadership: Leadership, tasks: asyncio.TaskGroup) -> None:
        self._woken.clear()
        now = time()
        if ticked := monotonic() >= self._tick_at:
            self._tick_at = monotonic() + TICK_SECONDS
        with db.begin():
            # Sends come first, so that the router hears of a poll before its first vote.
            news = self._leader is not None and self._leader.record_sends(now)
            new = queues.add_updates(db, self._offered, now)
            if ticked and not self._leader:
                self._stand_by(db, leadership, tasks)
            if self._leader:
                self._leader.work(now, look_for_more=ticked or news or new > 0)
        if self._leader:
            self._leader.committed()
            self._depths = self._leader.depths
        self._report(new)
        self._answer_offers(stored=True)

    def _stand_by(self, db: Connection, leadership: Leadership, tasks: asyncio.TaskGroup) -> None:
        if not leadership.claim():
            self._depths = queues.depth(db, inbox), queues.depth(db, outbox)
            return
        self._leader = Leader(db, self._api, self._pacer, self._router, tasks, self._woken.set)
        self.is_leading.set()
        metrics.LEADER.set(1)
        log.info("This process now answers for the bot")

    def _report(self, new: int) -> None:
        if self._offered:
            metrics.UPDATES.labels("new").inc(new)
            metrics.UPDATES.labels("repeat").inc(len(self._offered) - new)
        for queue, depth in zip(("inbox", "outbox"), self._depths, strict=True):
            metrics.QUEUE_DEPTH.labels(queue).set(depth)

    def _answer_offers(self, *, stored: bool) -> None:
        for offer in self._offers:
            if not offer.done():
                offer.set_result(stored)
        self._offered, self._offers = {}, []

    async def _rest(self) -> None:
        if self._leader and self._leader.can_route:
            # A send takes several passes of the event loop, and would fall behind if routing had every one.
            await asyncio.sleep(0.001)
            return
        with suppress(TimeoutError):
            async with asyncio.timeout(self._tick_at - monotonic()):
                await self._woken.wait()
