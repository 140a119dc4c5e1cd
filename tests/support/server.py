"""A Bot API server on loopback, in a thread of its own."""

import asyncio
import itertools
import json
import threading
from collections import defaultdict, deque
from contextlib import suppress

from aiohttp import web

from tests.support.methods import Call, Methods
from tests.support.rules import Refusal

TOKEN = "4242:loopback-TOKEN_abcdef"
PATIENCE_SECONDS = 30
JSON_FIELDS = {
    *("chat_id", "message_id", "message_thread_id", "reply_markup", "reply_parameters", "link_preview_options"),
    *("options", "correct_option_ids", "open_period", "is_anonymous", "results", "result", "button", "is_personal"),
    *("cache_time", "show_alert", "commands", "scope", "offset", "timeout", "limit", "allowed_updates"),
    "drop_pending_updates",
}


class HangUp(Exception):
    """Raised by a fault, to close the connection with no response."""


class BotApi:
    """`fault`, if set, sees each call first. It may raise `Refusal` or `HangUp`, or return seconds to stall for."""

    def __init__(self):
        self.state = Methods()
        self.calls = []
        self.calls_to = defaultdict(list)
        self.malformed = []
        self.fault = None
        self.pending = deque()
        self.update_ids = itertools.count(1000)
        self.changed = threading.Condition()
        self._loop = asyncio.new_event_loop()
        self._news = asyncio.Event()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)

    def __enter__(self):
        app = web.Application()
        app.router.add_post("/bot{token}/{method}", self._respond)
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.1, handler_cancellation=True)
        self._loop.run_until_complete(self._runner.setup())
        self._loop.run_until_complete(web.TCPSite(self._runner, "127.0.0.1", 0).start())
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        self._thread.start()
        return self

    def __exit__(self, *_):
        asyncio.run_coroutine_threadsafe(self._runner.cleanup(), self._loop).result()
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def push(self, **fields):
        """Queue an update for getUpdates, and return it. Give `update_id` to repeat one."""
        with self.changed:
            update = {"update_id": next(self.update_ids)} | fields
            self.pending.append((update["update_id"], json.dumps(update)))
        self._loop.call_soon_threadsafe(self._news.set)
        return update

    def wait_for(self, find, seconds=PATIENCE_SECONDS):
        """What `find` returns, once that is true."""
        with self.changed:
            found = self.changed.wait_for(lambda: self.malformed or find(), seconds)
        assert not self.malformed, f"Telegram would refuse: {self.malformed}"
        assert found, f"nothing came in {seconds} s; the last calls were {self.calls[-3:]}"
        return found

    def wait_for_call(self, method, **params):
        def matches(call):
            return call.method == method and params.items() <= call.params.items()

        return self.wait_for(lambda: next(filter(matches, reversed(self.calls)), None))

    async def _respond(self, request):
        call = Call(request.match_info["method"], {k: _decoded(k, v) for k, v in (await request.post()).items()})
        try:
            if request.match_info["token"] != TOKEN:
                raise Refusal("Unauthorized", 401)
            if self.fault and (stall := self.fault(call)):
                await asyncio.sleep(stall)
            result = await self._updates(**call.params) if call.method == "getUpdates" else self._apply(call)
        except Refusal as refusal:
            return web.json_response(refusal.body, status=refusal.status)
        except HangUp:
            request.transport.abort()
            return web.Response()
        return web.Response(text=f'{{"ok":true,"result":{result}}}', content_type="application/json")

    def _apply(self, call):
        with self.changed:
            self.changed.notify_all()
            try:
                result = self.state.apply(call)
            except Refusal as refusal:
                if _is_our_fault(refusal):
                    self.malformed.append((str(refusal), call))
                raise
            self.calls.append(call)
            self.calls_to[call.params.get("chat_id")].append(call)
            return json.dumps(result)

    async def _updates(self, offset=0, timeout=0, limit=100, allowed_updates=None):
        if self.state.webhook:
            raise Refusal("Conflict: can't use getUpdates method while webhook is active", 409)
        with self.changed:
            self.allowed_updates = allowed_updates
            while self.pending and self.pending[0][0] < offset:
                self.pending.popleft()
            self.changed.notify_all()
        with suppress(TimeoutError):
            async with asyncio.timeout(timeout):
                while not self.pending:
                    self._news.clear()
                    await self._news.wait()
        with self.changed:
            return f"[{','.join(update for _, update in itertools.islice(self.pending, limit))}]"


def _decoded(name, value):
    if isinstance(value, web.FileField):
        with value.file:
            return value.file.read()
    return json.loads(value) if name in JSON_FIELDS else value


def _is_our_fault(refusal):
    unforeseeable = ("blocked", "upgraded", "not modified", "to edit not found", "already been closed")
    return not any(words in str(refusal) for words in unforeseeable)
