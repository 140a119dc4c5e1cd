"""The leader's share of each transaction: from the inbox, through the router, to the outbox."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Hashable
from time import monotonic

from sqlalchemy import Connection
from telegram.error import TelegramError

from bot.events import Purge
from bot.store import chats, queues
from bot.store.database import shed_deleted
from bot.store.tables import inbox
from bot.store.work import Work
from bot.telegram import metrics
from bot.telegram.admins import Admins, AdminsUnknown
from bot.telegram.api import Api, describe
from bot.telegram.handling import Handler, Router, Runaway
from bot.telegram.incoming import Ballot
from bot.telegram.jobs import Due, Job, as_vote, lane_of, read_payload
from bot.telegram.lanes import Lanes
from bot.telegram.mailroom import Mailroom
from bot.telegram.outgoing import Call
from bot.telegram.pacing import Pacer

BATCH_SECONDS = 0.1
"""How long to go on routing a backlog before a commit. Longer saves commits, and delays the batch's first reply."""
ROUND = 64
"""The most chats whose next messages are prepared together."""
OUTBOX_LIMIT = 5_000
ATTEMPTS = 3
RETRY_SECONDS = 0.3
PURGE_SECONDS = 3_600

log = logging.getLogger(__name__)


class _NotYet(Exception):
    """A vote can arrive before Telegram has said which poll it made."""


class Leader:
    def __init__(
        self, db: Connection, api: Api, pacer: Pacer, router: Router, tasks: asyncio.TaskGroup, wake: Callable[[], None]
    ) -> None:
        self._db = db
        self._me = api.bot.bot
        self._tasks = tasks
        self._wake = wake
        self._mailroom = Mailroom(api, pacer, router.draw, tasks, wake)
        self._handler = Handler(router, self._mailroom.waiting_for)
        self._admins = Admins(api)
        self._lanes: Lanes[Job] = Lanes()
        self._due: set[Due] = set()
        self._done_rows: list[int] = []
        self._purge_at = monotonic()
        self._purged = False
        queues.unload_inbox(db)
        self._mailroom.resume(db)

    @property
    def depths(self) -> tuple[int, int]:
        """Events and calls waiting."""
        return len(self._lanes), self._mailroom.depth

    @property
    def can_route(self) -> bool:
        return self._lanes.any_ready and self._mailroom.depth < OUTBOX_LIMIT

    def record_sends(self, now: float) -> bool:
        """True if that put news in the inbox."""
        return self._mailroom.store_receipts(self._db, now)

    def work(self, now: float, *, look_for_more: bool) -> None:
        if look_for_more:
            self._load_inbox()
            self._load_timers(now)
        commit_at = monotonic() + BATCH_SECONDS
        while self.can_route and monotonic() < commit_at:
            self._route_a_round(now)
        queues.remove(self._db, inbox, self._done_rows)
        self._mailroom.store_calls(self._db)

    def committed(self) -> None:
        self._done_rows.clear()
        self._mailroom.committed()
        if self._purged:
            self._purged = False
            shed_deleted(self._db)

    def _load_inbox(self) -> None:
        for row, payload, received_at in queues.load_inbox(self._db):
            try:
                subject = read_payload(payload, self._me)
            except Exception as error:
                log.warning("Set aside an update that cannot be read (%s)", type(error).__name__)
                metrics.SET_ASIDE.labels("unreadable").inc()
                subject = None
            if isinstance(subject, Ballot):
                subject = as_vote(self._db, subject) or subject
            if subject is None:
                self._done_rows.append(row)
            else:
                self._lanes.add(lane_of(subject), Job(subject, row, received_at))

    def _load_timers(self, now: float) -> None:
        for chat_id, name in chats.due_timers(self._db, now):
            if (due := Due(chat_id, name)) not in self._due:
                self._due.add(due)
                self._lanes.add(lane_of(due), Job(due))
        if monotonic() >= self._purge_at:
            self._purge_at = monotonic() + PURGE_SECONDS
            self._lanes.add(None, Job(Purge()))

    def _route_a_round(self, now: float) -> None:
        jobs = self._lanes.next_up(ROUND)
        self._handler.prepare(jobs)
        end = monotonic() + BATCH_SECONDS
        for _ in jobs:
            self._attempt(*self._lanes.take(), now)
            if monotonic() > end:
                break

    def _attempt(self, lane: Hashable, job: Job, now: float) -> None:
        work = Work(self._db, now, self._me.username or "", self._admins.include)
        try:
            calls = self._route(job, work) if job.failures < ATTEMPTS else self._give_up(job, work)
        except AdminsUnknown as unknown:
            self._tasks.create_task(self._retry_after(self._look_up_admins(unknown.chat_id, job), lane))
            return
        except Exception as error:
            if self._db.invalidated:
                raise
            if not isinstance(error, _NotYet):
                log.exception("Failed to handle a %s", type(job.subject).__name__)
            job.failures += ATTEMPTS if isinstance(error, Runaway) and not job.failures else 1
            if job.failures <= ATTEMPTS:
                self._tasks.create_task(self._retry_after(asyncio.sleep(RETRY_SECONDS), lane))
                return
            calls = []
        self._finish(lane, job, calls)

    def _route(self, job: Job, work: Work) -> list[Call]:
        subject = job.subject
        if isinstance(subject, Due):
            with self._db.begin_nested():
                timer = work.take_due_timer((subject.chat_id, subject.name))
                return self._handler.handle(timer, work) if timer else []
        if isinstance(subject, Ballot):
            if not (vote := as_vote(self._db, subject)):
                raise _NotYet
            return self._handler.handle(vote, work)
        self._purged |= isinstance(subject, Purge)
        return self._handler.handle(subject, work)

    def _give_up(self, job: Job, work: Work) -> list[Call]:
        subject = job.subject
        if isinstance(subject, Ballot):
            return []
        log.error("Set aside a %s that keeps failing", type(subject).__name__)
        metrics.SET_ASIDE.labels("failing").inc()
        if isinstance(subject, Due):
            work.take_due_timer((subject.chat_id, subject.name))
            return []
        return self._handler.apologise(subject, work)

    def _finish(self, lane: Hashable, job: Job, calls: list[Call]) -> None:
        for call in calls:
            call.asked_at = job.received_at
        self._mailroom.add(calls)
        self._lanes.finish(lane)
        if isinstance(job.subject, Due):
            self._due.remove(job.subject)
        if job.row:
            self._done_rows.append(job.row)

    async def _look_up_admins(self, chat_id: int, job: Job) -> None:
        try:
            await self._admins.look_up(chat_id)
        except TelegramError as error:
            log.warning("Could not learn a group's admins: %s", describe(error))
            job.failures += 1
            await asyncio.sleep(RETRY_SECONDS)

    async def _retry_after(self, wait: Awaitable[None], lane: Hashable) -> None:
        await wait
        self._lanes.retry(lane)
        self._wake()
