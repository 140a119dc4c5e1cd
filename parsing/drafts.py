"""Sorts the mentions of a sheet into drafts, one for each account.

A quantity given as many values as there are accounts is dealt out in order. Any other mention joins the draft
whose figures stand nearest to it in the text.
"""

from dataclasses import dataclass, field

from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

INPUTS = (Kind.PRINCIPAL, Kind.RATE, Kind.TIME, Kind.SCHEME)
RESULTS = (Kind.INTEREST, Kind.AMOUNT, Kind.EXCESS)
MAX_ACCOUNTS = 5


@dataclass(eq=False, slots=True)
class Draft:
    mentions: dict[Kind, Mention] = field(default_factory=dict)
    anchors: list[int] = field(default_factory=list)

    def take(self, mention: Mention) -> None:
        self.mentions.setdefault(mention.slot, mention)
        self.anchors.append(mention.at)

    def fits(self, mention: Mention) -> bool:
        return mention.slot not in self.mentions or _key(self.mentions[mention.slot]) == _key(mention)


def _key(mention: Mention) -> object:
    return (mention.value, mention.nth, mention.per_year if mention.slot is Kind.SCHEME else None) if mention.value is not None else id(mention)


def _first_of_each(column: list[Mention]) -> list[Mention]:
    firsts: dict[object, Mention] = {}
    for mention in column:
        firsts.setdefault(_key(mention), mention)
    return list(firsts.values())


def _needs_an_earlier(column: list[Mention]) -> bool:
    first = column[0].value if column else None
    return isinstance(first, Relative) and first.earlier


def count_accounts(sheet: Sheet, columns: dict[Kind, list[Mention]]) -> int:
    counts = [len(_first_of_each(column)) + _needs_an_earlier(column) for column in columns.values()]
    return max(*counts, 2 if sheet.comparisons else 1)


def sort_into_drafts(sheet: Sheet, columns: dict[Kind, list[Mention]], count: int) -> list[Draft]:
    if count > MAX_ACCOUNTS:
        raise DoubtError(Reason.UNPLACED, *(sheet[m.at] for column in columns.values() for m in column[MAX_ACCOUNTS:]))
    drafts = [Draft() for _ in range(count)]
    waiting: list[Mention] = []
    for column in columns.values():
        dealt = column if len(column) + _needs_an_earlier(column) == count else _first_of_each(column)
        if len(dealt) + _needs_an_earlier(column) != count and count > 1:
            dealt = []
        for draft, mention in zip(drafts[_needs_an_earlier(column) :], dealt, strict=False):
            draft.take(mention)
        waiting += [mention for mention in column if mention not in dealt]
    if not drafts[0].anchors:
        drafts[0].anchors.append(0)
    while waiting:
        _place_the_nearest(sheet, drafts, waiting)
    return drafts


def _place_the_nearest(sheet: Sheet, drafts: list[Draft], waiting: list[Mention]) -> None:
    options = [
        (distance_to(sheet, draft, mention.at), place, order)
        for order, mention in enumerate(waiting)
        for place, draft in enumerate(drafts)
        if draft.fits(mention)
    ]
    if not options:
        raise DoubtError(Reason.TWO_VALUES, *(sheet[mention.at] for mention in waiting))
    _, place, order = min(options)
    mention = waiting.pop(order)
    first = _first_of_its_list(sheet, drafts, place)
    drafts[first if mention.slot in INPUTS and drafts[first].fits(mention) else place].mentions.setdefault(mention.slot, mention)
    if first == place == _last_of_its_list(sheet, drafts, place):
        drafts[place].anchors.append(mention.at)


def distance_to(sheet: Sheet, draft: Draft, index: int) -> int:
    return min((sheet.distance(index, anchor) for anchor in draft.anchors), default=10**4)


def are_listed(sheet: Sheet, first: Draft, second: Draft) -> bool:
    """ "For 3 years and 4 years": what stands around such a list belongs to all of it."""
    return any(
        (hit := sheet.after(a, "[FREQUENCY SCHEME]* [AND COMMA THAN INSTEAD]{1,2} [FOR AT IN]?")) and hit.span.stop == b and sheet[a].kind is sheet[b].kind
        for a in first.anchors
        for b in second.anchors
    )


def _first_of_its_list(sheet: Sheet, drafts: list[Draft], place: int) -> int:
    while place and are_listed(sheet, drafts[place - 1], drafts[place]):
        place -= 1
    return place


def _last_of_its_list(sheet: Sheet, drafts: list[Draft], place: int) -> int:
    while place + 1 < len(drafts) and are_listed(sheet, drafts[place], drafts[place + 1]):
        place += 1
    return place
