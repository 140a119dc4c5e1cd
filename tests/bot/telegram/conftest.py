from functools import partial

import pytest

from tests.support import puppet
from tests.support.process import Bot
from tests.support.server import BotApi


@pytest.fixture
def make_puppet(make_bot):
    return partial(make_bot, command=puppet.COMMAND)


@pytest.fixture(scope="module")
def _shared_puppet(tmp_path_factory):
    with BotApi() as server:
        shared = Bot(server, tmp_path_factory.mktemp("puppet"), puppet.COMMAND).start()
        yield shared
        shared.kill()


@pytest.fixture
def puppet_bot(_shared_puppet):
    yield _shared_puppet
    _shared_puppet.api.fault = None
    print(_shared_puppet.log)
