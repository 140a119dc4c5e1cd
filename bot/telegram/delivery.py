"""Making one call succeed, or finding that it never will."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import dataclass
from time import monotonic, time

from telegram import InputFile
from telegram.error import BadRequest, ChatMigrated, Forbidden, TelegramError

from bot.store.queues import Json
from bot.telegram import metrics
from bot.telegram.api import Api, describe, pause_after, pauses
from bot.telegram.outgoing import Call
from bot.telegram.pacing import Pacer

IN_FLIGHT = 64
"""Calls made but not yet recorded as made, which is all that a crash can repeat. A chat has at most one."""
MESSAGE_PATIENCE_SECONDS = 86_400
ANSWER_PATIENCE_SECONDS = 30
"""Telegram soon stops waiting for the answer to a press or a query."""

_ALREADY_DONE = ("message is not modified", "poll has already been closed")
_CHAT_GONE = ("chat not found", "chat was deactivated", "chat was deleted")
_NOT_EDITABLE = ("message to edit not found", "message can't be edited")

log = logging.getLogger(__name__)
# One thread: fonts are not safe to share, and more would only take time from the replies.
_easel = ThreadPoolExecutor(1)


@dataclass(slots=True)
class Receipt:
    call: Call
    delivered: bool = False
    message_id: int | None = None
    poll_id: str | None = None
    chat_gone: bool = False
    moved_from: int | None = None


class Courier:
    def __init__(
        self, api: Api, pacer: Pacer, draw: Callable[[str], bytes], record: Callable[[Receipt], Awaitable[None]]
    ) -> None:
        self._api = api
        self._pacer = pacer
        self._draw = draw
        self._record = record
        self._in_flight = asyncio.Semaphore(IN_FLIGHT)

    async def deliver(self, call: Call) -> Receipt:
        """Returns once the outcome is committed."""
        receipt = Receipt(call)
        picture = await self._picture(call.drawing) if call.drawing else None
        if (call.drawing and not picture) or (call.method == "stopPoll" and call.message_id is None):
            await self._finish(receipt)
            return receipt
        give_up_at = monotonic() + (MESSAGE_PATIENCE_SECONDS if call.chat_id else ANSWER_PATIENCE_SECONDS)
        backoff = pauses()
        while True:
            if call.chat_id:
                await self._pacer.wait_for_chat(call.chat_id)
            async with self._in_flight if call.chat_id else nullcontext():
                error = await self._attempt(receipt, picture)
                if error is None or monotonic() > give_up_at:
                    await self._finish(receipt)
                    return receipt
            metrics.SENDS.labels("retried").inc()
            await asyncio.sleep(pause_after(error, backoff))

    async def _picture(self, drawing: str) -> InputFile | None:
        try:
            return InputFile(await asyncio.wrap_future(_easel.submit(self._draw, drawing)), "chart.png")
        except Exception:
            log.exception("Could not draw a picture")
            return None

    async def _attempt(self, receipt: Receipt, picture: InputFile | None) -> TelegramError | None:
        """Returns the error if it calls for another attempt."""
        call = receipt.call
        if call.chat_id:
            await self._pacer.take_turn(call.chat_id)
        method, params = _request(call)
        try:
            result = await self._api.call(method, params | {"photo": picture})
        except ChatMigrated as error:
            return error if _follow(receipt, error.new_chat_id) else None
        except (BadRequest, Forbidden) as error:
            return error if _take_refusal(receipt, method, error) else None
        except TelegramError as error:
            log.warning("%s will be tried again: %s", method, describe(error))
            return error
        receipt.delivered = True
        if isinstance(result, dict):
            receipt.message_id = result.get("message_id")
            receipt.poll_id = result.get("poll", {}).get("id")
        return None

    async def _finish(self, receipt: Receipt) -> None:
        metrics.SENDS.labels("sent" if receipt.delivered else "dropped").inc()
        if receipt.delivered and receipt.call.asked_at:
            metrics.LATENCY.observe(time() - receipt.call.asked_at)
        await self._record(receipt)


def _request(call: Call) -> tuple[str, Json]:
    if call.message_id is None or call.method == "sendPoll":
        return call.method, call.params
    params = {
        name: value for name, value in call.params.items() if name not in ("reply_parameters", "message_thread_id")
    }
    return "editMessageText" if call.method == "sendMessage" else call.method, params | {"message_id": call.message_id}


def _follow(receipt: Receipt, new_chat_id: int) -> bool:
    """Readdress a call to the supergroup, where the old group's message ids mean nothing. False if it needs one."""
    call = receipt.call
    receipt.moved_from = call.chat_id
    call.params["chat_id"] = new_chat_id
    call.params.pop("reply_parameters", None)
    call.message_id = None
    if call.method != "sendPoll":
        call.key = None
    return call.method.startswith("send")


def _take_refusal(receipt: Receipt, method: str, error: TelegramError) -> bool:
    """True if the call has been changed so that it is worth making again."""
    call, reason = receipt.call, error.message.lower()
    if any(words in reason for words in _ALREADY_DONE):
        receipt.delivered = True
        return False
    if method != call.method and any(words in reason for words in _NOT_EDITABLE):
        call.message_id = None
        return True
    receipt.chat_gone = isinstance(error, Forbidden) or any(words in reason for words in _CHAT_GONE)
    log.log(logging.INFO if receipt.chat_gone else logging.WARNING, "%s was refused: %s", method, describe(error))
    return False
