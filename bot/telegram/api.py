"""Calls to the Bot API, through python-telegram-bot."""

import asyncio
import logging
import random
import re
import ssl
import warnings
from collections.abc import Awaitable, Callable, Iterator
from datetime import timedelta
from typing import Any, TypeVar
from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

import aiohttp
import certifi
from telegram import Bot
from telegram.error import BadRequest, EndPointNotFound, InvalidToken, NetworkError, RetryAfter, TelegramError, TimedOut
from telegram.request import BaseRequest, RequestData
from yarl import URL

from bot.settings import CannotRun
from bot.store.queues import Json

TIMEOUT_SECONDS = 10.0
FIRST_PAUSE_SECONDS = 0.25
LONGEST_PAUSE_SECONDS = 30.0
REJECTED = "Telegram rejected BYAJ_TOKEN; copy it again from @BotFather"

T = TypeVar("T")
log = logging.getLogger(__name__)


class Api:
    def __init__(self, token: str, url: str) -> None:
        # The typed methods parse a whole batch of updates at once, and one that they cannot parse stops polling.
        warnings.filterwarnings("ignore", message="Please use 'Bot")
        warnings.filterwarnings("ignore", message=".*retry_after")
        root = url.rstrip("/")
        self._request = _AiohttpRequest(root)
        self.bot = Bot(token, f"{root}/bot", f"{root}/file/bot", self._request, self._request)

    async def sign_in(self) -> None:
        try:
            await patiently(self.bot.initialize)
        except (InvalidToken, BadRequest):
            raise CannotRun(REJECTED) from None

    async def aclose(self) -> None:
        await self._request.shutdown()

    async def call(self, method: str, params: Json, timeout: float = TIMEOUT_SECONDS) -> Any:
        try:
            return await self.bot.do_api_request(method, params, read_timeout=timeout)
        except EndPointNotFound as error:
            # The library reports a revoked token in the same way.
            if "unauthorized" in str(error.__cause__).lower():
                raise CannotRun(REJECTED) from None
            raise BadRequest("Method not found") from None


async def patiently(attempt: Callable[[], Awaitable[T]]) -> T:
    """Wait out Telegram being down. A refusal is raised."""
    backoff = pauses()
    while True:
        try:
            return await attempt()
        except (InvalidToken, BadRequest):
            raise
        except TelegramError as error:
            pause = pause_after(error, backoff)
            log.warning("Telegram is not answering (%s); trying again in %.1f s", describe(error), pause)
        await asyncio.sleep(pause)


def pauses() -> Iterator[float]:
    pause = FIRST_PAUSE_SECONDS
    while True:
        yield pause * random.uniform(0.8, 1.2)
        pause = min(2 * pause, LONGEST_PAUSE_SECONDS)


def pause_after(error: TelegramError, backoff: Iterator[float]) -> float:
    if not isinstance(error, RetryAfter):
        return next(backoff)
    asked = error.retry_after
    return asked.total_seconds() if isinstance(asked, timedelta) else asked


def describe(error: TelegramError) -> str:
    """Telegram's reason, up to where it may start quoting a message."""
    return re.split(r"\"|b'", error.message)[0].strip()


class _AiohttpRequest(BaseRequest):
    """An echo bot on the library's own HTTP client takes nearly as long for a reply as solving a question does."""

    def __init__(self, root: str) -> None:
        address = urlsplit(root)
        self._proxy = None if proxy_bypass(address.hostname or "") else getproxies().get(address.scheme)
        connector = aiohttp.TCPConnector(limit=0, ssl=_trusted_roots())
        self._session = aiohttp.ClientSession(connector=connector, cookie_jar=aiohttp.DummyCookieJar())

    @property
    def read_timeout(self) -> float:
        return TIMEOUT_SECONDS

    async def initialize(self) -> None:
        pass

    async def shutdown(self) -> None:
        await self._session.close()

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: object = None,
        write_timeout: object = None,
        connect_timeout: object = None,
        pool_timeout: object = None,
    ) -> tuple[int, bytes]:
        timeout = aiohttp.ClientTimeout(read_timeout if isinstance(read_timeout, float) else TIMEOUT_SECONDS)
        body = _body(request_data or RequestData())
        try:
            async with self._session.request(method, url, data=body, timeout=timeout, proxy=self._proxy) as response:
                return response.status, await response.read()
        except TimeoutError:
            raise TimedOut from None
        except aiohttp.ClientError as error:
            # Its message can hold the address, and so the token.
            raise NetworkError(type(error).__name__) from None


def _trusted_roots() -> ssl.SSLContext | bool:
    """The system's, where Python can find them; on macOS it often cannot."""
    system = ssl.get_default_verify_paths()
    return bool(system.cafile or system.capath) or ssl.create_default_context(cafile=certifi.where())


def _body(data: RequestData) -> aiohttp.FormData | aiohttp.BytesPayload:
    if not data.contains_files:
        form = URL.build(query=data.json_parameters).raw_query_string.encode()
        return aiohttp.BytesPayload(form, content_type="application/x-www-form-urlencoded")
    upload = aiohttp.FormData(data.json_parameters)
    for name, (filename, content, content_type) in data.multipart_data.items():
        upload.add_field(name, content, filename=filename, content_type=content_type)
    return upload
