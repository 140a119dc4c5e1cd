import asyncio

import pytest

from bot.telegram import pacing
from bot.telegram.pacing import Pacer


class InstantLoop(asyncio.SelectorEventLoop):
    """Its clock jumps ahead wherever it would wait."""

    def __init__(self):
        super().__init__()
        self.now = 0.0
        select = self._selector.select

        def jump(timeout):
            self.now += (timeout or 0) + 1e-6
            return select(0)

        self._selector.select = jump

    def time(self):
        return self.now


@pytest.fixture
def send_times(monkeypatch):
    loop = InstantLoop()
    monkeypatch.setattr(pacing, "monotonic", loop.time)

    async def send(pacer, chat_id, count):
        times = []
        for _ in range(count):
            await pacer.wait_for_chat(chat_id)
            await pacer.take_turn(chat_id)
            times.append(loop.time())
        return times

    async def send_all(rate, counts):
        pacer = Pacer(rate)
        return await asyncio.gather(*(send(pacer, chat_id, count) for chat_id, count in counts.items()))

    yield lambda rate, counts: loop.run_until_complete(send_all(rate, counts))
    loop.close()


def most_within(seconds, times):
    return max(sum(start <= time < start + seconds for time in times) for start in times)


def test_a_chat_gets_a_message_a_second_in_bursts_of_three(send_times):
    [times] = send_times(30, {1: 90})
    assert (most_within(3, times), most_within(60, times)) == (3, 60)


def test_a_group_gets_twenty_a_minute(send_times):
    [times] = send_times(30, {-1: 70})
    assert most_within(60, times) == 20


@pytest.mark.parametrize(("rate", "seconds", "most"), [(30, 1, 30), (5, 1, 5), (0.5, 10, 5)])
def test_the_overall_rate_holds(send_times, rate, seconds, most):
    chats = send_times(rate, dict.fromkeys(range(1, 60), 3))
    assert most_within(seconds, [time for times in chats for time in times]) == most


def test_a_busy_chat_does_not_get_ahead_of_a_quiet_one(send_times):
    busy, [quiet] = send_times(1, {1: 20, 2: 1})
    assert quiet < busy[2]


def test_a_rate_of_zero_lifts_every_limit(send_times):
    [times] = send_times(0, {-1: 100})
    assert times[-1] < 0.01
