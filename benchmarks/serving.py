"""The running bot, measured from outside through the loopback Bot API."""

import statistics
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import psutil

from benchmarks.questions import questions
from tests.support.people import Chat
from tests.support.process import BYAJ_RUN, Bot
from tests.support.server import BotApi

ECHO = (sys.executable, "-m", "benchmarks.echo")
ROUNDS = 3
BURST = 2_000
TURN = 1_000
TURNS = 10


@contextmanager
def running(command=BYAJ_RUN, **settings):
    with BotApi() as api, tempfile.TemporaryDirectory() as folder:
        bot = Bot(api, Path(folder), command, **settings).start(wait=False)
        try:
            yield bot
        finally:
            bot.kill()


def burst(bot, count):
    """Seconds to answer that many questions, each from a new chat, all waiting at once."""
    api, texts = bot.api, questions(count)
    with api.changed:
        expected = len(api.calls) + count
        for text in texts:
            Chat(api).say(text)
        started = time.monotonic()
    while len(api.calls) < expected:
        assert time.monotonic() < started + 600 and not api.malformed and bot.process.poll() is None, bot.log
        time.sleep(0.05)
    return api.calls[-1].at - started


def timed_burst(bot):
    """Seconds for a burst, and the seconds of CPU that the bot spent on it."""
    process = psutil.Process(bot.process.pid)
    before = sum(process.cpu_times()[:2])
    return burst(bot, TURN), sum(process.cpu_times()[:2]) - before


def report_throughput():
    """The bots take many short turns, so that a slow spell of the machine falls on them all alike."""
    with (
        running(ECHO, echo_concurrency=1) as serial,
        running(ECHO, echo_concurrency=8) as concurrent,
        running(BYAJ_RUN) as byaj,
    ):
        bots = {
            "echo bot, one update at a time": serial,
            "echo bot, 8 at a time": concurrent,
            "byaj, with SQLite": byaj,
        }
        for bot in bots.values():
            Chat(bot.api).ask(questions(1)[0])
            burst(bot, 100)
        rounds = [[timed_burst(bot) for bot in bots.values()] for _ in range(TURNS)]
    rates, replies = [], TURN * TURNS
    for name, turns in zip(bots, zip(*rounds, strict=True), strict=True):
        seconds, cpu = map(sum, zip(*turns, strict=True))
        rates.append(replies / seconds)
        print(f"{name}: {rates[-1]:.0f} replies a second, {1000 * cpu / replies:.2f} ms of CPU each")
    print(f"byaj against the faster echo bot: {rates[-1] / max(rates[:-1]):.2f} (target: at least 0.6)")


def first_reply_seconds(bot, started):
    return Chat(bot.api).ask(questions(1)[0]).at - started


def report_start_up():
    fresh, again = [], []
    for _ in range(ROUNDS):
        started = time.monotonic()
        with running() as bot:
            fresh.append(first_reply_seconds(bot, started))
            bot.stop()
            started = time.monotonic()
            again.append(first_reply_seconds(bot.start(wait=False), started))
    for name, times in (("a new database", fresh), ("an existing one", again)):
        print(f"start to first reply, with {name}: {statistics.median(times):.2f} s (target: under 1.5)")


def report_idle_reply():
    waits = []
    with running() as bot:
        first_reply_seconds(bot, 0)
        for text in questions(200):
            time.sleep(0.02)
            asked = time.monotonic()
            waits.append(1000 * (Chat(bot.api).ask(text).at - asked))
    median, slow = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
    print(f"reply when idle: median {median:.1f} ms (target: under 20), 95th percentile {slow:.1f} ms")


def report_memory():
    with running() as bot:
        first_reply_seconds(bot, 0)
        for chats in range(BURST, 20_001, BURST):
            burst(bot, BURST)
            if chats in (2_000, 10_000, 20_000):
                megabytes = psutil.Process(bot.process.pid).memory_info().rss / 1e6
                print(f"resident after {chats:,} chats: {megabytes:.0f} MB (target: under 150, and flat)")
