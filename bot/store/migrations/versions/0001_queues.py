"""The inbox, the outbox, the keys of sent messages, and timers."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    serial = sa.BigInteger().with_variant(sa.Integer, "sqlite")
    op.create_table(
        "seen_updates",
        sa.Column("update_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("received_at", sa.Double, nullable=False, index=True),
    )
    op.create_table(
        "inbox",
        sa.Column("id", serial, primary_key=True),
        sa.Column("payload", sa.Text, nullable=False),
        sa.Column("received_at", sa.Double, nullable=False),
        sa.Column("loaded", sa.Boolean, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "outbox",
        sa.Column("id", serial, primary_key=True),
        sa.Column("payload", sa.Text, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "sent_messages",
        sa.Column("chat_id", sa.BigInteger, primary_key=True),
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("topic", sa.BigInteger),
        sa.Column("message_id", sa.BigInteger),
        sa.Column("poll_id", sa.Text, index=True),
        sa.Column("sent_at", sa.Double, nullable=False, index=True),
    )
    op.create_table(
        "timers",
        sa.Column("chat_id", sa.BigInteger, primary_key=True),
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("is_group", sa.Boolean, nullable=False),
        sa.Column("topic", sa.BigInteger),
        sa.Column("data", sa.Text, nullable=False),
        sa.Column("due_at", sa.Double, nullable=False, index=True),
    )
