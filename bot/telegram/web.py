"""The HTTP side: the webhook, /healthz and /metrics."""

import hmac
import json
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import partial

from aiohttp import web
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest

from bot.settings import CannotRun
from bot.telegram.engine import Engine

MAX_BODY_BYTES = 256 * 1024
SECRET_HEADER = "X-Telegram-Bot-Api-Secret-Token"


@asynccontextmanager
async def serving(address: tuple[str, int], engine: Engine, secret: str | None) -> AsyncIterator[None]:
    """With a secret, updates are taken at any path, so a proxy is free to rewrite it."""
    app = web.Application(client_max_size=MAX_BODY_BYTES)
    app.router.add_get("/healthz", partial(_health, engine))
    app.router.add_get("/metrics", _metrics)
    if secret:
        app.router.add_post("/{path:.*}", partial(_webhook, engine, secret.encode()))
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=1, auto_decompress=False)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, *address).start()
        except OSError as error:
            raise CannotRun(f"cannot listen on BYAJ_LISTEN: {error.strerror}") from None
        yield
    finally:
        await runner.cleanup()


async def _health(engine: Engine, _request: web.Request) -> web.Response:
    return web.Response(text="ok\n") if engine.is_running else web.Response(status=503, text="not ready\n")


async def _metrics(_request: web.Request) -> web.Response:
    return web.Response(body=generate_latest(), headers={"Content-Type": CONTENT_TYPE_LATEST})


async def _webhook(engine: Engine, secret: bytes, request: web.Request) -> web.Response:
    if not hmac.compare_digest(request.headers.get(SECRET_HEADER, "").encode(errors="replace"), secret):
        return web.Response(status=403)
    try:
        update = json.loads(await request.read())
    except (ValueError, RecursionError):
        return web.Response(status=400)
    return web.Response(status=200 if await engine.accept([update]) else 503)
