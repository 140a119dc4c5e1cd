"""Which account some words point to: "the second part", "at 8%", "scheme B", "the younger son"."""

from collections.abc import Sequence
from functools import partial
from itertools import accumulate

from quicktions import Fraction

from calc.model import Num
from parsing.drafts import Draft, are_listed, distance_to
from parsing.sheet import Relative, Sheet
from parsing.tokens import Kind

ARTICLES = frozenset({"a", "an", "i"})
TAKES_AN_ARTICLE = "FIGURE CAPITAL TOTAL CERTAIN RATE SCHEME INTEREST FREQUENCY PART FD"
SURE_LABELS = ("scheme", "account", "lender", "bank")
LABELS = (*SURE_LABELS, "fund", "plan", "partner", "योजना")
SAME_PHRASE = 15
NAME_REACH = 2  # words from the joint of a list


def referents(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """The places of the drafts pointed to, in the order of the words."""
    words = [index for index in words if index < len(sheet.tokens)]
    for rule in (by_figure, by_order, by_size, by_name):
        if places := list(dict.fromkeys(rule(sheet, drafts, words))):
            return places
    return []


def by_figure(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """As in "the part lent at 8%"."""
    for slot in (Kind.RATE, Kind.TIME, Kind.SCHEME, Kind.PRINCIPAL):
        values = {place: draft.mentions[slot].value for place, draft in enumerate(drafts) if slot in draft.mentions}
        said = [mention.value for mention in sheet.given(slot.name) if mention.at in words]
        holders = [[place for place, value in values.items() if value == figure] for figure in said]
        places = [same[0] for same in holders if len(same) == 1]
        if places and len(values) > 1:
            return places
    return []


def by_order(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """As in "the second part", "the rest"."""
    ordinals = [int(sheet[index].value) for index in sheet.where("ORDINAL", words)]
    if places := [ordinal - 1 for ordinal in ordinals if 1 <= ordinal <= len(drafts)]:
        return places
    return [len(drafts) - 1] if sheet.where("REST OTHER", words) else []


def by_size(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """As in "the younger son", "the higher rate", "the smallest part"."""
    places = []
    for word in sheet.where("YOUNGER ELDER MORE LESS", words):
        measure = _measure_of(sheet, word)
        if measure is None:
            continue
        slots, wants_most = measure
        sizes = list(accumulate(drafts, partial(_product_of, slots), initial=Fraction(1)))[1:]
        if len(set(sizes)) == len(drafts):
            sheet.use(word)
            places.append(sizes.index(max(sizes) if wants_most else min(sizes)))
    return places


def _measure_of(sheet: Sheet, word: int) -> tuple[list[Kind], bool] | None:
    """The terms that a word of size ranks accounts by, and whether it means the one with the most."""
    is_of_a_part = sheet.after(word, "(AND [MORE LESS YOUNGER ELDER])? [PART CAPITAL]")
    if sheet.is_a(word, "YOUNGER ELDER") and (not is_of_a_part or is_of_a_part.matched[-1].words):
        return [Kind.TIME], sheet.is_a(word, "YOUNGER")  # the younger child's money is in for longer
    if sheet[word].text in ("cheaper", "dearer", "costlier"):
        return [Kind.RATE], sheet.is_a(word, "MORE")
    if sheet.after(word, "KA? RATE | AND [MORE LESS] RATE") and not sheet.before(word, "FIGURE FREQUENCY?"):
        return [Kind.RATE], sheet.is_a(word, "MORE")
    if is_of_a_part and sheet.says("equal") and not sheet.given("INTEREST AMOUNT"):
        # Of parts that earn alike, the smallest earns fastest.
        return [Kind.RATE, Kind.TIME], sheet.is_a(word, "LESS YOUNGER")
    return None


def _product_of(slots: list[Kind], previous: Fraction, draft: Draft) -> Fraction:
    size = Fraction(1)
    for mention in draft.mentions.values():
        if mention.slot not in slots:
            continue
        match mention.value:
            case Num(value=value) if mention.at in draft.dealt:
                size *= value
            case Relative(plus=Num(value=value)):
                size += value + previous - 1  # an account whose own figure is open counts as 1
            case Relative(times=times):
                size *= times * previous
    return size


def by_name(sheet: Sheet, drafts: list[Draft], words: Sequence[int]) -> list[int]:
    """Letters are surer than other words, and a word that opens the story is the lender's own name."""
    found = [(name, _place_of_name(sheet, drafts, name, words)) for index in words for name in _names_at(sheet, index)]
    placed = [(name, place) for name, place in found if place is not None]
    letters = [(name, place) for name, place in placed if len(name) == 1 and name not in sheet[0].words[:1]]
    others = [(name, place) for name, place in placed if name not in sheet[0].words]
    return [place for _, place in letters or others or ([] if sheet.given("PART") else placed)]


def _names_at(sheet: Sheet, index: int) -> list[str]:
    words = sheet[index].words
    return [
        word.lower()
        for position, word in enumerate(words)
        if word not in ARTICLES or _is_a_letter(sheet, index, position)
    ]


def _is_a_letter(sheet: Sheet, index: int, position: int) -> bool:
    """The "a" of "scheme a" is a name, and that of "a sum" is not."""
    words = sheet[index].words
    previous = words[position - 1] if position else ""
    if position < len(words) - 1:
        return previous in SURE_LABELS
    return previous in LABELS or not sheet.is_a(index, TAKES_AN_ARTICLE)


def _place_of_name(sheet: Sheet, drafts: list[Draft], name: str, skipped: Sequence[int]) -> int | None:
    if len(drafts) == 2 and sheet.comparisons and not any(draft.dealt for draft in drafts):
        return _side_of_the_comparison(sheet, name)
    others = (index for index, token in enumerate(sheet.tokens) if token.words and index not in skipped)
    uses = [index for index in others if _is_named_at(sheet, index, name)]
    positions = {index: _position_in_a_list(sheet, index, name, len(drafts)) for index in uses}
    listed = set(positions.values()) - {None}
    if (
        len(listed) == 1
        and len(drafts) > 1
        and (sheet.has("RESPECTIVELY RATIO") or are_listed(sheet, drafts[0], drafts[1]))
    ):
        return listed.pop()
    beside = {_place_beside(sheet, drafts, index) for index in uses if positions[index] is None} - {None}
    if found := beside or listed:
        return found.pop() if len(found) == 1 else None
    return _place_introduced(sheet, drafts, uses)


def _side_of_the_comparison(sheet: Sheet, name: str) -> int | None:
    """Where only "Asha borrows ₹400 more than Ravi" tells two accounts apart, Ravi's is the first."""
    first = sheet.comparisons[0]
    if any(name in _names_at(sheet, index) for index in first.than or () if index < len(sheet.tokens)):
        return 0
    return 1 if any(name in _names_at(sheet, at) for at in range(sheet.clause(first.at).start, first.at)) else None


def _is_named_at(sheet: Sheet, index: int, name: str) -> bool:
    """The A of "half of A" is only a measure for another account."""
    return not sheet.before(index, "[SHARE PERCENT] OF ITSELF? | ^ DIVIDE | [MORE LESS] THAN") and name in _names_at(
        sheet, index
    )


def _place_beside(sheet: Sheet, drafts: list[Draft], index: int) -> int | None:
    word = index - 1 if sheet.is_a(index, "AND COMMA FULL_STOP") else index  # the name stood before the break
    if dated := sheet.before(index, "DURATION [END AFTER] MEIN"):
        word = dated.span.start
    if sheet.is_a(index, "PART CAPITAL") and (term := sheet.after(index, "(AT END OF | [AFTER FOR IN]) DURATION")):
        word = term.span.stop - 1
    for at in (word, index):
        distances = [distance_to(sheet, draft, at) for draft in drafts]
        if min(distances) < SAME_PHRASE:
            nearest = [place for place, distance in enumerate(distances) if distance == min(distances)]
            leads_its_figure = sheet.is_a(index, "HEAD") or sheet.after(index - 1, "PAY PERCENT")
            return nearest[-1] if leads_its_figure else nearest[0]
    return None


def _place_introduced(sheet: Sheet, drafts: list[Draft], uses: list[int]) -> int | None:
    """The subject of "B invested…" owns the first terms that follow."""
    verbs = sheet.where("PLACE PAY", uses)
    if not verbs:
        return None
    following = range(verbs[0] + 1, sheet.sentence(verbs[0]).stop)
    terms = [(at, place) for place, draft in enumerate(drafts) for at in draft.dealt if at in following]
    return min(terms)[1] if terms else None


def _position_in_a_list(sheet: Sheet, index: int, name: str, size: int) -> int | None:
    """As in "Schemes A, B and C": the names are the words before each comma, before "and", and just after it."""
    for hit in sheet.find("COMMA* AND ITSELF? ."):
        items = [[word.lower() for word in token.words] for token in hit.matched if token.words][-size:]
        holders = [position for position, item in enumerate(items) if name in item]
        if index in hit.span and len(items) == size and len(holders) == 1:
            position = holders[0]
            by_the_joint = items[position][-NAME_REACH:] if position < size - 1 else items[position][:NAME_REACH]
            return position if name in by_the_joint and _opens_a_list(sheet, hit.span.start, name) else None
    return None


def _opens_a_list(sheet: Sheet, joint: int, name: str) -> bool:
    """In "8% in scheme A and…", the name closes a phrase about a figure."""
    if not sheet.before(joint, "FIGURE [FREQUENCY SCHEME]* | FIGURE [AT IN]"):
        return True
    return len(name) == 1 and not sheet.before(joint, "PERCENT [FREQUENCY SCHEME]* [AT IN]?")


def order_of_a_ratio(sheet: Sheet, drafts: list[Draft], ratio: int) -> list[int]:
    """The place that each term belongs to: "the ratio of the second part to the first" turns them round."""
    named = [
        word for word in sheet.where("RATIO_WORD", sheet.clause(ratio)) if sheet.after(word, "OF ~* TO ~* IS RATIO")
    ]
    places = referents(sheet, drafts, range(named[0], ratio)) if named else []
    return places if len(places) == len(drafts) else list(range(len(drafts)))
