import asyncio
from contextlib import aclosing

import pytest
from telegram.error import TimedOut

from bot.telegram.api import Api
from tests.support.server import TOKEN


def test_a_stalled_call_times_out(api):
    async def call():
        async with aclosing(Api(TOKEN, api.url + "/")) as client:
            await client.sign_in()
            api.fault = lambda _call: 60
            await client.call("sendMessage", {"chat_id": 1, "text": "hello"}, timeout=0.05)

    with pytest.raises(TimedOut):
        asyncio.run(call())
