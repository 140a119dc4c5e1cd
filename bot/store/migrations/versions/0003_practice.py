"""Quiz questions, votes, rounds and scores."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "quizzes",
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("chat_id", sa.BigInteger, nullable=False, index=True),
        sa.Column("round_id", sa.Text, index=True),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("request", sa.Text, nullable=False),
        sa.Column("language", sa.Text, nullable=False),
        sa.Column("correct", sa.Integer, nullable=False),
        sa.Column("remarks", sa.JSON, nullable=False),
        sa.Column("steps", sa.Text, nullable=False),
        sa.Column("seconds", sa.Integer),
        sa.Column("opened_at", sa.Double, nullable=False),
        sa.Column("closes_at", sa.Double),
    )
    op.create_table(
        "quiz_votes",
        sa.Column("quiz_key", sa.Text, sa.ForeignKey("quizzes.key", ondelete="CASCADE"), primary_key=True),
        sa.Column("user_id", sa.BigInteger, primary_key=True, index=True),
        sa.Column("is_right", sa.Boolean, nullable=False),
        sa.Column("seconds", sa.Double, nullable=False),
    )
    op.create_table(
        "quiz_rounds",
        sa.Column("chat_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("topic", sa.BigInteger),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("starter_id", sa.BigInteger),
        sa.Column("request", sa.Text, nullable=False),
        sa.Column("language", sa.Text, nullable=False),
        sa.Column("asked", sa.Integer, nullable=False),
        sa.Column("begun_at", sa.Double, nullable=False),
    )
    op.create_table(
        "quiz_scores",
        sa.Column("chat_id", sa.BigInteger, primary_key=True),
        sa.Column("user_id", sa.BigInteger, primary_key=True, index=True),
        sa.Column("kind", sa.Text, primary_key=True),
        sa.Column("week", sa.Integer, primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("rights", sa.Integer, nullable=False),
        sa.Column("tries", sa.Integer, nullable=False),
    )
