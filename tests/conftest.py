import os
from contextlib import contextmanager
from importlib.util import find_spec

import pytest

from tests.support.postgres import Postgres, find_programs
from tests.support.process import BYAJ_RUN, Bot
from tests.support.server import BotApi

ON_POSTGRES = os.environ.get("TEST_DATABASE") == "postgresql"
"""Runs the shared bots on PostgreSQL in place of SQLite, and makes its absence a failure."""


@pytest.fixture(scope="session")
def postgres():
    if not ((programs := find_programs()) and find_spec("psycopg")):
        (pytest.fail if ON_POSTGRES else pytest.skip)("PostgreSQL is not installed")
    with Postgres(programs) as cluster:
        yield cluster


@pytest.fixture
def api():
    """A Bot API server for this test alone."""
    with BotApi() as server:
        yield server
    assert not server.malformed


@pytest.fixture
def make_bot(api, tmp_path):
    """Makes bots on `api` that share a database. Call `start` on each."""
    bots = []

    def make(**settings):
        bots.append(Bot(api, tmp_path, **settings))
        return bots[-1]

    yield make
    for bot in bots:
        if bot.process:
            bot.kill()
            print(bot.log)


@pytest.fixture
def own_bot(make_bot):
    """A running bot for this test alone, to kill and restart."""
    return make_bot().start()


@pytest.fixture(scope="session")
def sharing(request, tmp_path_factory):
    """Runs a bot and its server, for a fixture that outlives one test."""
    cluster = request.getfixturevalue("postgres") if ON_POSTGRES else None

    @contextmanager
    def running(command):
        settings = {"database_url": cluster.new_database()} if cluster else {}
        with BotApi() as server:
            shared = Bot(server, tmp_path_factory.mktemp("bot"), command, **settings)
            try:
                yield shared.start()
            finally:
                shared.kill()

    return running


@pytest.fixture(scope="session")
def _shared_bot(sharing):
    with sharing(BYAJ_RUN) as shared:
        yield shared


@pytest.fixture
def bot(_shared_bot):
    """A running bot that tests share; its server is `bot.api`. A test fails if the bot logs an error."""
    earlier = len(_shared_bot.log)
    yield _shared_bot
    malformed, _shared_bot.api.malformed = _shared_bot.api.malformed, []
    logged = _shared_bot.log[earlier:]
    assert " ERROR " not in logged, logged
    assert not malformed


def pytest_itemcollected(item):
    if {"sharing", "postgres"} & set(item.fixturenames):
        item.add_marker("live")
