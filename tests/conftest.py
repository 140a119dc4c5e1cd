import pytest

from tests.support.process import Bot
from tests.support.server import BotApi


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
def _shared_bot(tmp_path_factory):
    with BotApi() as server:
        shared = Bot(server, tmp_path_factory.mktemp("bot")).start()
        yield shared
        shared.kill()


@pytest.fixture
def bot(_shared_bot):
    """A running bot that tests share; its server is `bot.api`. A test fails if the bot logs an error."""
    earlier = len(_shared_bot.log)
    yield _shared_bot
    malformed, _shared_bot.api.malformed = _shared_bot.api.malformed, []
    logged = _shared_bot.log[earlier:]
    assert " ERROR " not in logged, logged
    assert not malformed
