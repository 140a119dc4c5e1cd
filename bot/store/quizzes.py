"""Quiz questions, the votes on them, and the round that a chat has in progress. All are dropped after a week."""

from dataclasses import asdict, dataclass

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Integer,
    Table,
    Text,
    delete,
    insert,
    or_,
    select,
    update,
)

from bot.store.conversations import KEPT_SECONDS
from bot.store.tables import metadata
from bot.store.work import Work

quizzes = Table(
    "quizzes",
    metadata,
    Column("key", Text, primary_key=True),
    Column("chat_id", BigInteger, nullable=False, index=True),
    Column("round_id", Text, index=True),
    Column("kind", Text, nullable=False),
    Column("request", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("correct", Integer, nullable=False),
    Column("remarks", JSON, nullable=False),
    Column("steps", Text, nullable=False),
    Column("seconds", Integer),
    Column("opened_at", Double, nullable=False),
    Column("closes_at", Double),
)

votes = Table(
    "quiz_votes",
    metadata,
    Column("quiz_key", Text, ForeignKey("quizzes.key", ondelete="CASCADE"), primary_key=True),
    Column("user_id", BigInteger, primary_key=True, index=True),
    Column("is_right", Boolean, nullable=False),
    Column("seconds", Double, nullable=False),
)

rounds = Table(
    "quiz_rounds",
    metadata,
    Column("chat_id", BigInteger, primary_key=True, autoincrement=False),
    Column("topic", BigInteger),
    Column("id", Text, nullable=False),
    Column("starter_id", BigInteger),
    Column("request", Text, nullable=False),
    Column("language", Text, nullable=False),
    Column("asked", Integer, nullable=False),
    Column("begun_at", Double, nullable=False),
)


@dataclass(frozen=True, slots=True)
class Quiz:
    """Kept as it was worded, since a later release may generate other questions."""

    key: str
    chat_id: int
    round_id: str | None
    kind: str
    request: str
    """The words that /quiz was given."""
    language: str
    correct: int
    remarks: list[str]
    """For each option, what to tell a student who chose it."""
    steps: str
    seconds: int | None
    opened_at: float
    closes_at: float | None = None

    def is_closed(self, now: float) -> bool:
        return self.closes_at is not None and self.closes_at <= now


@dataclass(frozen=True, slots=True)
class Round:
    chat_id: int
    topic: int | None
    id: str
    starter_id: int | None
    request: str
    language: str
    asked: int
    begun_at: float

    @property
    def current_key(self) -> str:
        return f"{self.id}-{self.asked}"


def save_quiz(work: Work, quiz: Quiz) -> None:
    work.upsert(quizzes, **asdict(quiz))


def quiz_at(work: Work, chat_id: int, key: str) -> Quiz | None:
    row = work.db.execute(select(quizzes).where(quizzes.c.chat_id == chat_id, quizzes.c.key == key)).first()
    return Quiz(**row._asdict()) if row else None


def latest_open_quiz(work: Work, chat_id: int) -> Quiz | None:
    is_open = or_(quizzes.c.closes_at.is_(None), quizzes.c.closes_at > work.now)
    query = select(quizzes).where(quizzes.c.chat_id == chat_id, is_open).order_by(quizzes.c.opened_at.desc())
    row = work.db.execute(query.limit(1)).first()
    return Quiz(**row._asdict()) if row else None


def kinds_asked(work: Work, round_id: str) -> list[str]:
    return list(work.db.scalars(select(quizzes.c.kind).where(quizzes.c.round_id == round_id)))


def add_vote(work: Work, quiz: Quiz, user_id: int, is_right: bool) -> bool:
    """False if this person has voted on it before."""
    if work.db.execute(select(votes).where(votes.c.quiz_key == quiz.key, votes.c.user_id == user_id)).first():
        return False
    seconds = min(work.now, quiz.closes_at or work.now) - quiz.opened_at
    work.db.execute(insert(votes).values(quiz_key=quiz.key, user_id=user_id, is_right=is_right, seconds=seconds))
    return True


def save_round(work: Work, current: Round) -> None:
    work.upsert(rounds, **asdict(current))


def round_in(work: Work, chat_id: int) -> Round | None:
    row = work.db.execute(select(rounds).where(rounds.c.chat_id == chat_id)).first()
    return Round(**row._asdict()) if row else None


def drop_round(work: Work, chat_id: int) -> None:
    work.db.execute(delete(rounds).where(rounds.c.chat_id == chat_id))


def drop_expired(work: Work) -> None:
    oldest = work.now - KEPT_SECONDS
    work.db.execute(delete(quizzes).where(quizzes.c.opened_at <= oldest))
    work.db.execute(delete(rounds).where(rounds.c.begun_at <= oldest))


def forget_user(work: Work, user_id: int) -> None:
    """A private chat has its user's id."""
    work.db.execute(delete(votes).where(votes.c.user_id == user_id))
    work.db.execute(delete(quizzes).where(quizzes.c.chat_id == user_id))
    drop_round(work, user_id)
    work.db.execute(update(rounds).where(rounds.c.starter_id == user_id).values(starter_id=None))


def move_chat(work: Work, old_id: int, new_id: int) -> None:
    """A round begun in the new chat in the meantime stands."""
    work.db.execute(update(quizzes).where(quizzes.c.chat_id == old_id).values(chat_id=new_id))
    if round_in(work, new_id) is None:
        work.db.execute(update(rounds).where(rounds.c.chat_id == old_id).values(chat_id=new_id))
    drop_round(work, old_id)
