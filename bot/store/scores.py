"""How many quiz questions each person has tried and got right, by chat, kind of question and week."""

from typing import NamedTuple

from sqlalchemy import BigInteger, Column, Integer, Table, Text, case, delete, func, select, update

from bot.store.quizzes import quizzes, votes
from bot.store.tables import metadata
from bot.store.work import Work

WEEK = 7 * 24 * 3600
FIRST_MONDAY = 4 * 24 * 3600 - 19_800
"""Midnight in India at the start of Monday, 5 January 1970."""

scores = Table(
    "quiz_scores",
    metadata,
    Column("chat_id", BigInteger, primary_key=True),
    Column("user_id", BigInteger, primary_key=True, index=True),
    Column("kind", Text, primary_key=True),
    Column("week", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("rights", Integer, nullable=False),
    Column("tries", Integer, nullable=False),
)
RIGHTS, TRIES = func.sum(scores.c.rights), func.sum(scores.c.tries)


class Tally(NamedTuple):
    rights: int = 0
    tries: int = 0


class Standing(NamedTuple):
    user_id: int
    name: str
    rights: int
    tries: int
    seconds: float = 0
    """Taken over the right answers of a round."""


def week_of(moment: float) -> int:
    return int((moment - FIRST_MONDAY) // WEEK)


def add_score(work: Work, chat_id: int, user_id: int, name: str, kind: str, is_right: bool) -> None:
    _add(work, Tally(int(is_right), 1), name, chat_id=chat_id, user_id=user_id, kind=kind, week=week_of(work.now))


def _add(work: Work, more: Tally, name: str, **key: object) -> None:
    before = Tally(*work.db.execute(select(scores.c.rights, scores.c.tries).filter_by(**key)).first() or ())
    work.upsert(scores, **key, name=name, rights=before.rights + more.rights, tries=before.tries + more.tries)
    same_person = update(scores).filter_by(chat_id=key["chat_id"], user_id=key["user_id"])
    work.db.execute(same_person.where(scores.c.name != name).values(name=name))


def leaders(work: Work, chat_id: int, week: int | None = None) -> list[Standing]:
    """Most right answers first, then fewest tries."""
    query = select(scores.c.user_id, func.max(scores.c.name), RIGHTS, TRIES).where(scores.c.chat_id == chat_id)
    if week is not None:
        query = query.where(scores.c.week == week)
    query = query.group_by(scores.c.user_id).order_by(RIGHTS.desc(), TRIES, scores.c.user_id)
    return [Standing(*row) for row in work.db.execute(query)]


def round_standings(work: Work, chat_id: int, round_id: str) -> list[Standing]:
    """Most right answers first, then the quickest."""
    name = select(func.max(scores.c.name)).where(scores.c.chat_id == chat_id, scores.c.user_id == votes.c.user_id)
    rights = func.sum(case((votes.c.is_right, 1), else_=0)).label("rights")
    seconds = func.sum(case((votes.c.is_right, votes.c.seconds), else_=0.0)).label("taken")
    query = (
        select(votes.c.user_id, name.scalar_subquery(), rights, func.count(), seconds)
        .join_from(votes, quizzes)
        .where(quizzes.c.round_id == round_id)
        .group_by(votes.c.user_id)
        .order_by(rights.desc(), seconds, votes.c.user_id)
    )
    return [Standing(*row) for row in work.db.execute(query)]


def tallies(work: Work, user_id: int, chat_id: int | None = None) -> dict[str, Tally]:
    """By kind of question, in one chat or in all."""
    query = select(scores.c.kind, RIGHTS, TRIES).where(scores.c.user_id == user_id).group_by(scores.c.kind)
    if chat_id is not None:
        query = query.where(scores.c.chat_id == chat_id)
    return {kind: Tally(rights, tries) for kind, rights, tries in work.db.execute(query)}


def forget_user(work: Work, user_id: int) -> None:
    work.db.execute(delete(scores).where(scores.c.user_id == user_id))


def move_chat(work: Work, old_id: int, new_id: int) -> None:
    for row in work.db.execute(select(scores).where(scores.c.chat_id == old_id)).all():
        more = Tally(row.rights, row.tries)
        _add(work, more, row.name, chat_id=new_id, user_id=row.user_id, kind=row.kind, week=row.week)
    work.db.execute(delete(scores).where(scores.c.chat_id == old_id))
