"""The real `byaj run`, in a process of its own."""

import http.client
import json
import os
import socket
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

from sqlalchemy import NullPool, create_engine, text

from tests.support.server import PATIENCE_SECONDS, TOKEN

ROOT = Path(__file__).parents[2]
BYAJ_RUN = (sys.executable, "-m", "bot", "run")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def listening():
    return {"listen": f"127.0.0.1:{free_port()}"}


def webhook():
    return listening() | {"webhook_url": "https://bot.example/telegram", "webhook_secret": "hook-secret_1"}


def environment(**settings):
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("BYAJ_")}
    ours = {f"BYAJ_{name.upper()}": str(value) for name, value in settings.items()}
    return inherited | ours | {"PYTHONPATH": str(ROOT), "no_proxy": "127.0.0.1"}


def eventually(find, seconds=PATIENCE_SECONDS):
    deadline = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < deadline, f"not so after {seconds} s"
        time.sleep(0.01)
    return found


class Bot:
    """Settings are named without BYAJ_. Sending is not paced unless `send_rate` is given."""

    def __init__(self, api, folder, command=BYAJ_RUN, **settings):
        self.api = api
        self.folder = folder
        self.command = command
        defaults = {"token": TOKEN, "database_url": f"sqlite:///{folder / 'byaj.db'}", "send_rate": 0}
        self.settings = defaults | settings | {"api_url": api.url}
        self.process = None
        self._log = folder / f"log-{id(self)}.txt"
        self._url = self.settings["database_url"].replace("postgresql:", "postgresql+psycopg:")

    @property
    def log(self):
        return self._log.read_text()

    def start(self, *, wait=True):
        with self._log.open("a") as log:
            earlier = len(self.log)
            env = environment(**self.settings)
            self.process = subprocess.Popen(self.command, cwd=self.folder, env=env, stdout=log, stderr=log)
        if wait:
            eventually(lambda: "Running as" in self.log[earlier:] or self.process.poll() is not None)
            assert self.process.poll() is None, self.log
        return self

    def kill(self):
        self.process.kill()
        self.process.wait()

    def stop(self):
        self.process.terminate()
        return self.process.wait(PATIENCE_SECONDS)

    def restart(self):
        """kill -9, then start again."""
        self.kill()
        return self.start()

    def settle(self):
        """Wait until every update so far has been handled and every reply sent."""
        self.api.wait_for(lambda: not self.api.pending)
        eventually(lambda: not self.sql("SELECT id FROM inbox UNION ALL SELECT id FROM outbox LIMIT 1"))

    def hurry_timers(self, chat):
        """Make a chat's timers due now."""
        self.sql("UPDATE timers SET due_at = 0 WHERE chat_id = :chat", chat=chat.id)

    def sql(self, statement, **values):
        with create_engine(self._url, poolclass=NullPool).begin() as db:
            result = db.execute(text(statement), values)
            return result.all() if result.returns_rows else None

    def request(self, method, path, body=None, headers=None):
        """The status and text of a response from BYAJ_LISTEN."""
        with closing(http.client.HTTPConnection(self.settings["listen"], timeout=PATIENCE_SECONDS)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return response.status, response.read().decode()

    def post(self, update):
        """Deliver an update by webhook, and return the status."""
        headers = {"X-Telegram-Bot-Api-Secret-Token": self.settings["webhook_secret"]}
        return self.request("POST", "/telegram", json.dumps(update), headers)[0]

    def metric(self, name):
        lines = self.request("GET", "/metrics")[1].splitlines()
        return next((float(line.split()[-1]) for line in lines if line.startswith(f"{name} ")), None)
