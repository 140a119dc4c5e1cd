"""Of the processes that share a database, one leads: it alone routes events and sends replies.

Telegram's limits are for the bot as a whole, so a second sender would add nothing but the need to agree with the first.
"""

import sqlite3

from sqlalchemy import Connection

LEADER_LOCK = 0x6279616A02
SILENCE_SECONDS = 15


class Leadership:
    """A lock that goes when its process or its connection does."""

    def __init__(self, db: Connection) -> None:
        self._db = db
        self._lock_file: sqlite3.Connection | None = None

    def claim(self) -> bool:
        return self._claim_sqlite() if self._db.dialect.name == "sqlite" else self._claim_postgresql()

    def close(self) -> None:
        if self._lock_file:
            self._lock_file.close()

    def _claim_postgresql(self) -> bool:
        # The server hangs up on a leader that has frozen. As the lock is on the connection that the leader writes
        # through, one that wakes later can commit nothing.
        for timeout in ("idle_session_timeout", "idle_in_transaction_session_timeout"):
            self._db.exec_driver_sql(f"SET {timeout} = '{SILENCE_SECONDS}s'")
        return bool(self._db.exec_driver_sql(f"SELECT pg_try_advisory_lock({LEADER_LOCK})").scalar())

    def _claim_sqlite(self) -> bool:
        path = self._db.engine.url.database
        if path == ":memory:":
            return True
        # An empty second database serves as a file lock on every system.
        self._lock_file = self._lock_file or sqlite3.connect(f"{path}-lock", timeout=0, isolation_level=None)
        try:
            self._lock_file.execute("BEGIN IMMEDIATE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise
            return False
        return True
