"""Keeping within Telegram's limits on sending."""

import asyncio
from collections import OrderedDict
from time import monotonic

# Requests that leave evenly can arrive bunched.
MARGIN = 1.05


class Limit:
    """At most `count` events in any `seconds`, for each key. A key that has gone quiet takes no memory."""

    def __init__(self, count: int, seconds: float) -> None:
        self._count = count
        self._seconds = seconds
        self._times: OrderedDict[int, list[float]] = OrderedDict()

    def wait(self, key: int, now: float) -> float:
        """How long until another event is allowed."""
        times = self._times.get(key, ())
        return max(0.0, times[0] + self._seconds - now) if times and len(times) == self._count else 0.0

    def note(self, key: int, now: float) -> None:
        times = self._times.setdefault(key, [])
        times.append(now)
        while len(times) > self._count or times[0] < now - self._seconds:
            del times[0]
        self._times.move_to_end(key)
        while next(iter(self._times.values()))[-1] < now - self._seconds:
            self._times.popitem(last=False)


class Pacer:
    """A rate of 0 lifts every limit."""

    def __init__(self, rate: float) -> None:
        self._lifted = not rate
        burst = max(1, int(rate))
        self._overall = Limit(burst, MARGIN * burst / (rate or 1))
        self._chat = Limit(3, 3 * MARGIN)
        self._group = Limit(20, 60 * MARGIN)
        self._line = asyncio.Lock()

    async def wait_for_chat(self, chat_id: int) -> None:
        while pause := max(limit.wait(chat_id, monotonic()) for limit in (self._chat, self._group)):
            await asyncio.sleep(pause)

    async def take_turn(self, chat_id: int) -> None:
        """Chats take turns in order of asking, and each asks for one at a time, so a busy one gets no more."""
        if self._lifted:
            return
        async with self._line:
            while pause := self._overall.wait(0, monotonic()):
                await asyncio.sleep(pause)
            now = monotonic()
            self._overall.note(0, now)
            self._chat.note(chat_id, now)
            if chat_id < 0:
                self._group.note(chat_id, now)
