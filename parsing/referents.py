"""Which account some words point to: "the second part", "at 8%", "scheme B", "the younger son"."""

from collections.abc import Sequence

from calc.model import Num
from parsing.drafts import Draft, distance_to
from parsing.sheet import Sheet
from parsing.tokens import Kind

PLAIN_WORDS = frozenset({"a", "an", "i"})


def referents(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """The places of the drafts pointed to, in the order of the words."""
    words = [index for index in words if index < len(sheet.tokens)]
    for rule in (by_figure, by_order, by_size, by_name):
        if places := list(dict.fromkeys(rule(sheet, drafts, words))):
            return places
    return []


def by_figure(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    for slot in (Kind.RATE, Kind.TIME, Kind.SCHEME):
        places = []
        for mention in sheet.mentions:
            if mention.slot is slot and mention.at in words:
                same = [p for p, d in enumerate(drafts) if slot in d.mentions and d.mentions[slot].value == mention.value]
                places += same if len(same) == 1 and sum(slot in d.mentions for d in drafts) > 1 else []
        if places:
            return places
    return []


def by_order(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    places = [int(sheet[index].value) - 1 for index in sheet.where("ORDINAL", words)]
    return [place for place in places if 0 <= place < len(drafts)] or [len(drafts) - 1 for _ in sheet.where("REST OTHER", words)]


def by_size(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """The younger child's money is in for longer."""
    places = []
    for index in sheet.where("YOUNGER ELDER MORE LESS", words):
        is_age = sheet.is_a(index, "YOUNGER ELDER")
        if not is_age and not sheet.after(index, "RATE | AND [MORE LESS] RATE"):
            continue
        figures = [draft.mentions.get(Kind.TIME if is_age else Kind.RATE) for draft in drafts]
        sizes = [figure.value.value for figure in figures if figure and isinstance(figure.value, Num)]
        if len(sizes) == len(drafts):
            sheet.use(index)
            places.append(sizes.index(max(sizes) if sheet.is_a(index, "YOUNGER MORE") else min(sizes)))
    return places


def by_name(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    places = []
    for index in words:
        spoken = sheet[index].words
        for position, word in enumerate(spoken):
            is_article = word in PLAIN_WORDS and (position < len(spoken) - 1 or sheet.is_a(index, "FIGURE CAPITAL TOTAL CERTAIN RATE SCHEME"))
            place = None if is_article else _place_of_name(sheet, drafts, word, words)
            places += [] if place is None else [place]
    return places


def _place_of_name(sheet: Sheet, drafts: list[Draft], name: str, skipped: Sequence[int]) -> int | None:
    places = [index for index, token in enumerate(sheet.tokens) if name in token.words and index not in skipped]
    if name in PLAIN_WORDS:
        places = [i for i in places if sheet[i].words[-1] == name and not sheet.is_a(i, "FIGURE CAPITAL TOTAL CERTAIN RATE SCHEME")]
    if not places:
        return None
    votes, listed = set(), []
    for index in places:
        if (position := _position_in_a_list(sheet, index, name, len(drafts))) is not None:
            listed.append(position)
            continue
        distances = [distance_to(sheet, draft, index) for draft in drafts]
        if min(distances) < 15:
            votes.add(distances.index(min(distances)))
    if len(votes) == 1:
        return votes.pop()
    return listed[0] if listed and not votes and len(set(listed)) == 1 else None


def _position_in_a_list(sheet: Sheet, index: int, name: str, size: int) -> int | None:
    """ "Schemes A, B and C": the names are the words before each comma, before "and", and just after it."""
    for hit in sheet.find("COMMA* AND ."):
        items = [token.words for token in hit.matched if token.words]
        if index in hit.span and len(items) >= size:
            items = items[-size:]
            holders = [position for position, item in enumerate(items) if name in item]
            is_beside = holders and name in (items[holders[0]][-2:] if holders[0] < size - 1 else items[-1][:2])
            return holders[0] if len(holders) == 1 and is_beside else None
    return None
