"""Giving one event to the router, so that it takes effect wholly or not at all."""

import signal
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import replace
from time import monotonic
from typing import NoReturn, Protocol

from sqlalchemy import Connection, text
from sqlalchemy.exc import SQLAlchemyError

from bot.events import (
    Acknowledge,
    Action,
    Event,
    GuestMessage,
    Menu,
    Message,
    Migration,
    Mishap,
    Press,
    Purge,
    Removal,
    Trouble,
)
from bot.store import chats, queues
from bot.store.database import run_often
from bot.store.work import Work
from bot.telegram import metrics
from bot.telegram.flood import FloodGuard, Request
from bot.telegram.jobs import Job
from bot.telegram.outgoing import Call, call_for

RUNAWAY_CPU_SECONDS = 2
_SAVEPOINT, _RELEASE = text("SAVEPOINT event"), text("RELEASE event")


class Router(Protocol):
    def prepare(self, messages: Sequence[Message], /) -> Sequence[Message]: ...
    def route(self, event: Event, work: Work, /) -> Sequence[Action]: ...
    def draw(self, drawing: str, /) -> bytes: ...
    def menus(self) -> Sequence[Menu]: ...


class Runaway(Exception):
    """The router was still at work when its time ran out."""


class _Flooding(Exception):
    pass


class Handler:
    def __init__(self, router: Router, waiting_for: Callable[[int], int]) -> None:
        self._router = router
        self._waiting_for = waiting_for
        self._flood = FloodGuard()
        if hasattr(signal, "setitimer"):
            signal.signal(signal.SIGVTALRM, _interrupt)

    def prepare(self, jobs: Sequence[Job]) -> None:
        """Lets the router work ahead. A fault is left for routing to meet, where it stops its own message alone."""
        now = monotonic()
        waiting = [(job, job.subject) for job in jobs if isinstance(job.subject, Message) and not job.failures]
        fresh = [(job, message) for job, message in waiting if not (message.prepared or self._culprit(message, now))]
        if len(fresh) < 2:
            return
        with suppress(Exception), _watchdog():
            for (job, _), message in zip(fresh, self._router.prepare([each for _, each in fresh]), strict=True):
                job.subject = message

    def handle(self, event: Event, work: Work) -> list[Call]:
        """If this raises, nothing has changed."""
        if isinstance(event, Message | Press | GuestMessage):
            return _acknowledged(event, self._serve(event, work))
        with _all_or_nothing(work.db):
            _keep_house(event, work)
            return self._route(event, work)

    def apologise(self, event: Event, work: Work) -> list[Call]:
        if not isinstance(event, Message | Press):
            return []
        with _all_or_nothing(work.db):
            return _acknowledged(event, self._route(Trouble(Mishap.FAILURE, event), work))

    def _serve(self, request: Request, work: Work) -> list[Call]:
        now = monotonic()
        culprit = self._culprit(request, now)
        if culprit is not None and self._flood.was_warned(culprit, now):
            return self._refuse(culprit, now)
        try:
            with _all_or_nothing(work.db):
                calls = self._route(request, work)
                # Only the router can tell a request from a group's chatter.
                if calls and culprit is not None:
                    raise _Flooding
        except _Flooding:
            assert culprit is not None
            return self._warn(request, work) + self._refuse(culprit, now)
        if calls:
            self._flood.note_served(request, now)
        for status, language in work.outcomes:
            metrics.OUTCOMES.labels(status, language).inc()
        return calls

    def _culprit(self, request: Request, now: float) -> int | None:
        chat = None if isinstance(request, GuestMessage) else request.chat
        return self._flood.culprit(request, self._waiting_for(chat.id) if chat else 0, now)

    def _refuse(self, culprit: int, now: float) -> list[Call]:
        self._flood.note_refused(culprit, now)
        metrics.SET_ASIDE.labels("flood").inc()
        return []

    def _warn(self, request: Request, work: Work) -> list[Call]:
        if isinstance(request, GuestMessage):
            return []
        with _all_or_nothing(work.db):
            return [replace(call, jumps_queue=True) for call in self._route(Trouble(Mishap.FLOOD, request), work)]

    def _route(self, event: Event, work: Work) -> list[Call]:
        with nullcontext() if isinstance(event, Purge) else _watchdog():
            return [call_for(action) for action in self._router.route(event, work)]


def _keep_house(event: Event, work: Work) -> None:
    match event:
        case Migration():
            chats.move_chat(work.db, event.old_id, event.new_id)
        case Removal():
            chats.cancel_timers(work.db, event.chat.id)
        case Purge():
            chats.purge_keys(work.db, work.now)
            queues.purge_seen(work.db, work.now)


def _acknowledged(event: Event, calls: list[Call]) -> list[Call]:
    """A button spins until its press is answered."""
    if isinstance(event, Press) and all(call.method != "answerCallbackQuery" for call in calls):
        return [call_for(Acknowledge(event)), *calls]
    return calls


@contextmanager
def _all_or_nothing(db: Connection) -> Iterator[None]:
    # `begin_nested` gives each savepoint a new name, so its statements are compiled afresh for every event.
    run_often(db, _SAVEPOINT, {})
    try:
        yield
    except BaseException:
        _undo(db)
        raise
    run_often(db, _RELEASE, {})


def _undo(db: Connection) -> None:
    try:
        db.exec_driver_sql("ROLLBACK TO event")
        db.exec_driver_sql("RELEASE event")
    except SQLAlchemyError:
        # The whole transaction has gone, as on a full disk, and with it the events routed before this one.
        db.invalidate()
        raise


@contextmanager
def _watchdog() -> Iterator[None]:
    """A router that never returned would stop every chat, and again after each restart."""
    if not hasattr(signal, "setitimer"):
        yield
        return
    signal.setitimer(signal.ITIMER_VIRTUAL, RUNAWAY_CPU_SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _interrupt(_signal: int, _frame: object) -> NoReturn:
    raise Runaway
