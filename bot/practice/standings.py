"""Scores in words: a round's result, the leaderboard and a student's progress."""

import unicodedata
from collections.abc import Mapping, Sequence

from quicktions import Fraction

from bot.practice.forms import Kind
from bot.practice.request import weakness, words_for
from bot.store.scores import Standing, Tally
from bot.wording.catalogue import Catalogue, catalogue
from bot.wording.document import Line, Reply
from bot.wording.numbers import digits
from parsing.reading import Language

TOP_PLACES, ROUND_PLACES = 10, 20
MAX_NAME = 32
MEDALS = ("🥇", "🥈", "🥉")
JOINERS = "\u200c\u200d"
BAR_LENGTH = 5


def round_result(table: Sequence[Standing], asked: int, language: Language, in_group: bool) -> Reply:
    words = catalogue("practice", language)
    if not table:
        return Reply.of(words("round.no_votes"))
    if not in_group:
        return Reply.of(words.line("round.own_score", rights=table[0].rights, count=asked))
    rows = [
        words("round.row", place=_place(place, each), name=_name(each, words), rights=each.rights, count=asked)
        + (words("round.time", seconds=round(each.seconds)) if each.rights else "")
        for place, each in enumerate(table[:ROUND_PLACES], 1)
    ]
    if len(table) > ROUND_PLACES:
        rows.append(words("round.more", count=len(table) - ROUND_PLACES))
    return Reply.of(words.line("round.standings"), *rows)


def leaderboard(week: Sequence[Standing], ever: Sequence[Standing], asker_id: int, language: Language) -> Reply:
    words = catalogue("practice", language)
    if not ever:
        return Reply.of(words("top.empty"))
    this_week = _board(week, asker_id, words) or [words("top.quiet_week")]
    return Reply.of(words.line("top.week"), *this_week, "", words.line("top.ever"), *_board(ever, asker_id, words))


def _board(table: Sequence[Standing], asker_id: int, words: Catalogue) -> list[str]:
    """Equal scores share a place. The asker is shown however far down they are."""
    places: dict[tuple[int, int], int] = {}
    rows = []
    for position, each in enumerate(table, 1):
        place = _place(places.setdefault((each.rights, each.tries), position), each)
        if position <= TOP_PLACES or each.user_id == asker_id:
            rows.append(words("round.row", place=place, name=_name(each, words), rights=each.rights, count=each.tries))
    return rows


def _place(place: int, standing: Standing) -> str:
    return MEDALS[place - 1] if place <= len(MEDALS) and standing.rights else f"{place}."


def _name(standing: Standing, words: Catalogue) -> str:
    """On one line, and with no mark that could turn the score beside it back to front."""
    visible = (c for c in standing.name if c in JOINERS or unicodedata.category(c) != "Cf")
    return " ".join("".join(visible).split())[:MAX_NAME] or words("top.nameless")


def progress(record: Mapping[str, Tally], language: Language) -> Reply:
    words = catalogue("practice", language)
    tried = sorted((kind for kind in Kind if kind in record), key=lambda kind: -weakness(record[kind]))
    if not tried:
        return Reply.of(words("progress.empty"))
    total = Tally(*(sum(column) for column in zip(*record.values(), strict=True)))
    lines: list[Line] = [words.line("progress.total", **_fields(total)), ""]
    lines += [words("progress.row", topic=words(f"kind.{kind}"), **_fields(record[kind])) for kind in tried]
    if missed := [kind for kind in tried if record[kind].rights < record[kind].tries]:
        lines += ["", words("progress.next", words=words_for(missed[0]))]
    return Reply.of(*lines)


def _fields(tally: Tally) -> dict[str, object]:
    share = Fraction(tally.rights, tally.tries)
    bar = ("▰" * round(share * BAR_LENGTH)).ljust(BAR_LENGTH, "▱")
    return {**tally._asdict(), "percent": digits(share * 100, 0), "bar": bar}
