"""The tables that carry updates in and replies out. Times are Unix seconds."""

from sqlalchemy import BigInteger, Boolean, Column, Double, Integer, MetaData, Table, Text

metadata = MetaData()

# SQLite numbers rows by itself only in a column declared INTEGER, which there has 64 bits anyway.
Serial = BigInteger().with_variant(Integer, "sqlite")

seen_updates = Table(
    "seen_updates",
    metadata,
    Column("update_id", BigInteger, primary_key=True, autoincrement=False),
    Column("received_at", Double, nullable=False, index=True),
)

inbox = Table(
    "inbox",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("payload", Text, nullable=False),
    Column("received_at", Double, nullable=False),
    Column("loaded", Boolean, nullable=False),
    sqlite_autoincrement=True,
)

outbox = Table(
    "outbox",
    metadata,
    Column("id", Serial, primary_key=True),
    Column("payload", Text, nullable=False),
    sqlite_autoincrement=True,
)

sent_messages = Table(
    "sent_messages",
    metadata,
    Column("chat_id", BigInteger, primary_key=True),
    Column("key", Text, primary_key=True),
    Column("topic", BigInteger),
    Column("message_id", BigInteger),
    Column("poll_id", Text, index=True),
    Column("sent_at", Double, nullable=False, index=True),
)

timers = Table(
    "timers",
    metadata,
    Column("chat_id", BigInteger, primary_key=True),
    Column("name", Text, primary_key=True),
    Column("is_group", Boolean, nullable=False),
    Column("topic", BigInteger),
    Column("data", Text, nullable=False),
    Column("due_at", Double, nullable=False, index=True),
)
