"""Long polling that confirms an update only once it is stored."""

import asyncio
import logging
from functools import partial
from time import time

from telegram.error import BadRequest

from bot.telegram.api import TIMEOUT_SECONDS, Api, describe, patiently
from bot.telegram.engine import Engine
from bot.telegram.incoming import ALLOWED_UPDATES, is_id

WAIT_SECONDS = 25
PAUSE_SECONDS = 0.2
OFFSET_SECONDS = 86_400
"""Ids start again at random after a quiet week, and an old offset would then skip updates."""

log = logging.getLogger(__name__)


async def poll(api: Api, engine: Engine) -> None:
    # Telegram serves one poller at a time.
    await engine.is_leading.wait()
    await patiently(partial(api.call, "deleteWebhook", {}))
    offset, stale_at = None, 0.0
    while True:
        await engine.is_leading.wait()
        updates = await _fetch(api, offset if time() < stale_at else None)
        if not updates:
            continue
        ids = [update["update_id"] for update in updates if isinstance(update, dict) and is_id(update.get("update_id"))]
        if await engine.accept(updates) and ids:
            offset, stale_at = max(ids) + 1, time() + OFFSET_SECONDS
        else:
            await asyncio.sleep(PAUSE_SECONDS)


async def _fetch(api: Api, offset: int | None) -> list[object]:
    params = {"offset": offset, "timeout": WAIT_SECONDS, "allowed_updates": ALLOWED_UPDATES}
    try:
        return list(await patiently(partial(api.call, "getUpdates", params, WAIT_SECONDS + TIMEOUT_SECONDS)))
    except BadRequest as error:
        log.error("getUpdates was refused: %s", describe(error))
        await asyncio.sleep(TIMEOUT_SECONDS)
        return []
