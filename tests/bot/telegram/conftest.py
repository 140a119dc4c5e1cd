from functools import partial

import pytest

from tests.support import puppet


@pytest.fixture
def make_puppet(make_bot):
    return partial(make_bot, command=puppet.COMMAND)


@pytest.fixture(scope="session")
def _shared_puppet(sharing):
    with sharing(puppet.COMMAND) as shared:
        yield shared


@pytest.fixture
def puppet_bot(_shared_puppet):
    earlier = len(_shared_puppet.log)
    yield _shared_puppet
    _shared_puppet.api.fault = None
    print(_shared_puppet.log[earlier:])
