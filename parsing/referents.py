"""Which account some words point to: "the second part", "at 8%", "scheme B", "the younger son"."""

from collections.abc import Sequence
from fractions import Fraction

from calc.model import Num
from parsing.drafts import Draft, are_listed, distance_to
from parsing.sheet import Relative, Sheet
from parsing.tokens import Kind

ARTICLES = frozenset({"a", "an", "i"})
TAKES_AN_ARTICLE = "FIGURE CAPITAL TOTAL CERTAIN RATE SCHEME INTEREST FREQUENCY PART FD"
SAME_PHRASE = 15


def referents(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """The places of the drafts pointed to, in the order of the words."""
    words = [index for index in words if index < len(sheet.tokens)]
    for rule in (by_figure, by_order, by_size, by_name):
        if places := list(dict.fromkeys(rule(sheet, drafts, words))):
            return places
    return []


def by_figure(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    for slot in (Kind.RATE, Kind.TIME, Kind.SCHEME, Kind.PRINCIPAL):
        values = {place: draft.mentions[slot].value for place, draft in enumerate(drafts) if slot in draft.mentions}
        holders = [
            [p for p, value in values.items() if value == m.value] for m in sheet.given(slot.name) if m.at in words
        ]
        if len(values) > 1 and (places := [same[0] for same in holders if len(same) == 1]):
            return places
    return []


def by_order(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    places = [int(sheet[index].value) - 1 for index in sheet.where("ORDINAL", words)]
    last = [len(drafts) - 1 for _ in sheet.where("REST OTHER", words)]
    return [place for place in places if 0 <= place < len(drafts)] or last


def by_size(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """The younger child's money is in for longer; of parts that earn alike, the smallest earns fastest."""
    places = []
    for word in sheet.where("YOUNGER ELDER MORE LESS", words):
        if sheet.is_a(word, "YOUNGER ELDER") and (not sheet.after(word, "[PART CAPITAL]") or sheet[word + 1].words):
            slots, wants_most = [Kind.TIME], sheet.is_a(word, "YOUNGER")
        elif sheet.after(word, "RATE | AND [MORE LESS] RATE") and not sheet.before(word, "FIGURE FREQUENCY?"):
            slots, wants_most = [Kind.RATE], sheet.is_a(word, "MORE")
        elif (
            sheet.after(word, "[PART CAPITAL]")
            and any(token.sense == "equal" for token in sheet.tokens)
            and not sheet.given("INTEREST AMOUNT")
        ):
            slots, wants_most = [Kind.RATE, Kind.TIME], sheet.is_a(word, "LESS YOUNGER")
        else:
            continue
        sizes = [_product_of(draft, slots) for draft in drafts]
        if len(set(sizes)) == len(drafts):
            sheet.use(word)
            places.append(sizes.index(max(sizes) if wants_most else min(sizes)))
    return places


def _product_of(draft: Draft, slots: list[Kind]) -> Fraction:
    size = Fraction(1)
    for mention in draft.mentions.values():
        if mention.slot in slots and isinstance(mention.value, Num) and mention.at in draft.dealt:
            size *= mention.value.value
        elif mention.slot in slots and isinstance(mention.value, Relative) and isinstance(mention.value.plus, Num):
            size += mention.value.plus.value  # as against an account whose own figure is open, and counts as 1
        elif mention.slot in slots and isinstance(mention.value, Relative):
            size *= mention.value.times
    return size


def by_name(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """Letters are surer than other words, and a word that opens the story is the lender's own name."""
    found = [(name, _place_of_name(sheet, drafts, name, words)) for index in words for name in _names_at(sheet, index)]
    placed = [(name, place) for name, place in found if place is not None]
    letters = [(name, place) for name, place in placed if len(name) == 1 and name not in sheet[0].words[:1]]
    others = [(name, place) for name, place in placed if name not in sheet[0].words]
    return [place for _, place in letters or others or placed]


def _names_at(sheet: Sheet, index: int) -> list[str]:
    words = sheet[index].words
    is_a_label = len(words) > 1 and words[-2] in (
        "scheme",
        "account",
        "bank",
        "fund",
        "plan",
        "lender",
        "partner",
        "योजना",
    )
    ends_in_a_name = is_a_label or not sheet.is_a(index, TAKES_AN_ARTICLE)
    return [
        word.lower()
        for position, word in enumerate(words)
        if word not in ARTICLES
        or (position == len(words) - 1 and ends_in_a_name)
        or (position and words[position - 1] in ("scheme", "account", "lender", "bank"))
    ]


def _place_of_name(sheet: Sheet, drafts: list[Draft], name: str, skipped: Sequence[int]) -> int | None:
    uses = [
        i
        for i, token in enumerate(sheet.tokens)
        if token.words
        and i not in skipped
        and not sheet.before(i, "[SHARE PERCENT] OF ITSELF?")
        and name in _names_at(sheet, i)
    ]
    positions = {index: _position_in_a_list(sheet, index, name, len(drafts)) for index in uses}
    listed = set(positions.values()) - {None}
    if len(listed) == 1 and (sheet.has("RESPECTIVELY RATIO") or are_listed(sheet, drafts[0], drafts[1])):
        return listed.pop()
    beside = set()
    for index in (index for index, position in positions.items() if position is None):
        word = index - 1 if sheet.is_a(index, "AND COMMA FULL_STOP") else index  # the name stood before the break
        distances = [distance_to(sheet, draft, word) for draft in drafts]
        distances = (
            distances if min(distances) < SAME_PHRASE else [distance_to(sheet, draft, index) for draft in drafts]
        )
        if min(distances) < SAME_PHRASE:
            beside.add(distances.index(min(distances)))
    found = beside or listed or _introduced(sheet, drafts, uses)
    return found.pop() if len(found) == 1 else None


def _introduced(sheet: Sheet, drafts: list[Draft], uses: list[int]) -> set[int]:
    """The subject of "B invested…" owns the first terms that follow."""
    verbs = sheet.where("PLACE PAY", uses)
    terms = sorted((at, place) for place, draft in enumerate(drafts) for at in draft.dealt)
    return {
        place
        for verb in verbs[:1]
        for at, place in [term for term in terms if term[0] > verb][:1]
        if at in sheet.sentence(verb)
    }


def _position_in_a_list(sheet: Sheet, index: int, name: str, size: int) -> int | None:
    """As in "Schemes A, B and C": the names are the words before each comma, before "and", and just after it."""
    for hit in sheet.find("COMMA* AND ITSELF? ."):
        items = [[word.lower() for word in token.words] for token in hit.matched if token.words][-size:]
        holders = [position for position, item in enumerate(items) if name in item]
        if index in hit.span and len(items) == size and len(holders) == 1:
            is_beside = name in (items[holders[0]][-2:] if holders[0] < size - 1 else items[-1][:2])
            return (
                holders[0]
                if (is_beside and not sheet.before(hit.span.start, "FIGURE [FREQUENCY SCHEME]* | FIGURE [AT IN]"))
                or (
                    is_beside
                    and len(name) == 1
                    and not sheet.before(hit.span.start, "PERCENT [FREQUENCY SCHEME]* [AT IN]?")
                )
                else None
            )
    return None
