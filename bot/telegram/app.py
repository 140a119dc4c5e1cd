"""`byaj run`: starting the parts, and stopping them in good order."""

import asyncio
import gc
import logging
import signal
from contextlib import AsyncExitStack, aclosing, suppress
from functools import partial

from sqlalchemy import Connection
from sqlalchemy.exc import ArgumentError, SQLAlchemyError
from telegram.error import BadRequest

from bot.events import Menu
from bot.settings import CannotRun, Settings
from bot.store.database import NewerDatabase, connect, describe_fault
from bot.telegram.api import Api, describe, patiently
from bot.telegram.engine import Engine
from bot.telegram.handling import Router
from bot.telegram.incoming import ALLOWED_UPDATES
from bot.telegram.logs import start_logging
from bot.telegram.pacing import Pacer
from bot.telegram.polling import poll

GRACE_SECONDS = 8
"""Docker kills a process ten seconds after asking it to stop. What is left over stays stored for the next start."""

log = logging.getLogger(__name__)


def run(settings: Settings, router: Router) -> None:
    start_logging(settings.secrets)
    with _open_database(settings.database_url) as db:
        # What is loaded by now lives for ever, and the collector need not keep walking it.
        gc.freeze()
        try:
            asyncio.run(_run_until_signal(settings, router, db))
        except Exception as error:
            cause = _first_cause(error)
            if isinstance(cause, CannotRun):
                raise cause from None
            log.critical("Stopped by a fault", exc_info=cause)
            raise CannotRun("stopped by the fault above") from None


def _first_cause(error: BaseException) -> BaseException:
    return _first_cause(error.exceptions[0]) if isinstance(error, BaseExceptionGroup) else error


def _open_database(url: str) -> Connection:
    try:
        return connect(url)
    except ImportError:
        raise CannotRun("PostgreSQL needs the extra: pip install '.[postgres]' in the project's folder") from None
    except (ArgumentError, ValueError):
        raise CannotRun("BYAJ_DATABASE_URL is not a valid address") from None
    except (SQLAlchemyError, OSError, NewerDatabase) as fault:
        raise CannotRun(f"cannot use BYAJ_DATABASE_URL: {describe_fault(fault)}") from None


async def _run_until_signal(settings: Settings, router: Router, db: Connection) -> None:
    assert settings.token
    stop = _stop_signal()
    async with AsyncExitStack() as stack:
        api = await stack.enter_async_context(aclosing(Api(settings.token.get_secret_value(), settings.api_url)))
        engine = Engine(settings.database_url, api, Pacer(settings.send_rate), router)
        secret = (
            settings.webhook_secret.get_secret_value() if settings.webhook_url and settings.webhook_secret else None
        )
        if settings.address:
            from bot.telegram.web import serving

            await stack.enter_async_context(serving(settings.address, engine, secret))

        async def answer() -> None:
            await api.sign_in()
            log.info("Running as @%s, %s", api.bot.username, "by webhook" if secret else "polling")
            intake.append(
                tasks.create_task(_set_webhook(api, settings.webhook_url, secret) if secret else poll(api, engine))
            )
            intake.extend(tasks.create_task(_set_menu(api, menu)) for menu in router.menus())
            await engine.run(db)

        intake: list[asyncio.Task[None]] = []
        async with asyncio.TaskGroup() as tasks:
            answering = tasks.create_task(answer())
            await stop.wait()
            for task in intake:
                task.cancel()
            with suppress(TimeoutError):
                await asyncio.wait_for(engine.drain(), GRACE_SECONDS)
            answering.cancel()
    log.info("Stopped")


def _stop_signal() -> asyncio.Event:
    stop, loop = asyncio.Event(), asyncio.get_running_loop()
    for number in (signal.SIGTERM, signal.SIGINT):
        # Windows has no such handlers. Ctrl+C there is a crash like any other, and loses nothing.
        with suppress(NotImplementedError):
            loop.add_signal_handler(number, stop.set)
    return stop


async def _set_webhook(api: Api, url: str | None, secret: str) -> None:
    params = {"url": url, "secret_token": secret, "allowed_updates": ALLOWED_UPDATES}
    try:
        await patiently(partial(api.call, "setWebhook", params))
    except BadRequest as error:
        raise CannotRun(f"Telegram refused BYAJ_WEBHOOK_URL: {describe(error)}") from None


async def _set_menu(api: Api, menu: Menu) -> None:
    params = {
        "commands": [{"command": name, "description": description} for name, description in menu.commands],
        "scope": {"type": "all_group_chats" if menu.in_groups else "all_private_chats"},
        "language_code": menu.locale,
    }
    try:
        await patiently(partial(api.call, "setMyCommands", params))
    except BadRequest as error:
        log.warning("The command menu was refused: %s", describe(error))
