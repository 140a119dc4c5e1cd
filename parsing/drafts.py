"""Sorts the mentions of a sheet into drafts, one for each account.

A quantity given as many values as there are accounts is dealt out in order. Any other mention joins the draft
whose figures stand nearest to it in the text.
"""

from dataclasses import dataclass, field

from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

Columns = dict[Kind, list[Mention]]

INPUTS = (Kind.PRINCIPAL, Kind.RATE, Kind.TIME, Kind.SCHEME)
RESULTS = (Kind.INTEREST, Kind.AMOUNT, Kind.EXCESS)
MAX_ACCOUNTS = 5
MAX_MENTIONS = 12
FAR = 10**4
ANOTHER_SENTENCE = 100
LIST_JOINT = "[FREQUENCY SCHEME]* [AND COMMA THAN INSTEAD QUERY]{1,2} [FOR AT IN AFTER]?"


@dataclass(eq=False, slots=True)
class Draft:
    mentions: dict[Kind, Mention] = field(default_factory=dict)
    dealt: list[int] = field(default_factory=list)
    """Where the mentions that tell this account from the others stand."""
    anchors: list[int] = field(default_factory=list)
    """Those, and the mentions that joined it alone."""

    def fits(self, mention: Mention) -> bool:
        return _key(self.mentions.get(mention.slot, mention)) == _key(mention)

    @property
    def has_a_result(self) -> bool:
        return any(slot in self.mentions for slot in RESULTS)


def _key(mention: Mention) -> object:
    """Equal for mentions that say the same thing."""
    if mention.value is None:
        return mention
    return mention.value, mention.nth, mention.earlier, mention.per_year if mention.slot is Kind.SCHEME else None


def _first_of_each(column: list[Mention]) -> list[Mention]:
    firsts: dict[object, Mention] = {}
    for mention in column:
        firsts.setdefault(_key(mention), mention)
    return list(firsts.values())


def _unstated(column: list[Mention]) -> int:
    """1 where the first value given is a change ("2% higher") to one that is not, else 0."""
    return 1 if column and column[0].is_a_change else 0


def count_accounts(sheet: Sheet, columns: Columns) -> int:
    counts = [len(_first_of_each(column)) + _unstated(column) for column in columns.values()]
    results = [column for slot, column in columns.items() if slot in RESULTS]
    counts += [len(column) + 1 for column in results if _are_all_told_before_a_change(sheet, column)]
    return max(*counts, 2 if sheet.comparisons or sheet.asked("DIFFERENCE GAIN") else 1)


def _are_all_told_before_a_change(sheet: Sheet, results: list[Mention]) -> bool:
    """As in "…₹900 in 2 years and ₹990 in 3. If half of the sum is lent for 3 years…", which opens a third account."""
    if len(results) < 2 or any(result.value is None for result in results):
        return False
    end = sheet.sentence(results[-1].at).stop
    return any(term.is_a_change and term.at > end for term in sheet.given("PRINCIPAL RATE"))


def sort_into_drafts(sheet: Sheet, columns: Columns, count: int) -> list[Draft]:
    _refuse_a_crowd(sheet, columns, count)
    drafts = [Draft() for _ in range(count)]
    waiting: list[Mention] = []
    for column in columns.values():
        waiting += _deal(_given_before_supposed(sheet, column), drafts[_unstated(column) :])
    for draft in drafts:
        draft.anchors = draft.dealt.copy() or [0]
    for mention in waiting.copy():
        if holder := _draft_repeated(drafts, mention):
            holder.anchors.append(mention.at)
            waiting.remove(mention)
    while waiting:
        _place_the_nearest(sheet, drafts, waiting)
    return drafts


def _given_before_supposed(sheet: Sheet, column: list[Mention]) -> list[Mention]:
    """In "at 3% more, what would ₹750 come to, which grew to ₹930?" the result asked for is the second account's."""
    if len(column) != 2 or column[0].slot not in RESULTS or column[0].value is not None or column[1].value is None:
        return column
    follows_a_change = any(term.is_a_change and term.at < column[0].at for term in sheet.given("RATE TIME"))
    return column[::-1] if follows_a_change and sheet.before(column[1].at, "COMMA ORIGINAL? BECOME TO?") else column


def _refuse_a_crowd(sheet: Sheet, columns: Columns, count: int) -> None:
    if count > MAX_ACCOUNTS:
        raise sheet.unplaced(*(mention.at for column in columns.values() for mention in column[MAX_ACCOUNTS:]))
    longest = max(columns.values(), key=len)
    if len(longest) > MAX_MENTIONS:
        raise sheet.unplaced(*(mention.at for mention in longest))


def _deal(column: list[Mention], takers: list[Draft]) -> list[Mention]:
    """Gives each taker one mention, if they come out even, and returns those left over."""
    hand = column if len(column) == len(takers) else _first_of_each(column)
    if len(hand) != len(takers):
        return column
    for draft, mention in zip(takers, hand, strict=True):
        draft.mentions[mention.slot] = mention
        draft.dealt.append(mention.at)
    return [mention for mention in column if mention not in hand]


def _draft_repeated(drafts: list[Draft], mention: Mention) -> Draft | None:
    """A value said again ("under compound interest", "at 8%") points back to its account."""
    if not all(mention.slot in draft.mentions for draft in drafts):
        return None
    holders = [draft for draft in drafts if draft.fits(mention)]
    return holders[0] if len(holders) == 1 else None


def _place_the_nearest(sheet: Sheet, drafts: list[Draft], waiting: list[Mention]) -> None:
    options = [
        (0 if _is_said_of(sheet, mention, place) else distance_to(sheet, draft, mention.at), place, order)
        for order, mention in enumerate(waiting)
        for place, draft in enumerate(drafts)
        if draft.fits(mention)
    ]
    if not options:
        raise DoubtError(Reason.TWO_VALUES, *(sheet[mention.at] for mention in waiting))
    distance, place, order = min(options)
    mention = waiting.pop(order)
    if len(drafts) > 2 and distance > ANOTHER_SENTENCE and _has_a_rival(mention, waiting):
        raise sheet.unplaced(mention.at)
    _join(sheet, drafts, place, mention)


def _is_said_of(sheet: Sheet, mention: Mention, place: int) -> bool:
    """As the time is in "he cleared the first after 2 years"."""
    is_of_the_first_case = _is_asked_of_the_facts if mention.value is None else _is_at_the_old_rate
    if mention.slot in RESULTS and not place and is_of_the_first_case(sheet, mention.at):
        return True
    named = sheet.before(mention.at, "ORDINAL [CAPITAL PART]? (IS PLACE?)? [AFTER FOR AT] (OFTEN? [RATE TIME] OF)?")
    return named is not None and named.first.value == place + 1


def _is_asked_of_the_facts(sheet: Sheet, ask: int) -> bool:
    """As in "what did he actually get?", or asked before any second case is told."""
    question = sheet.bounded(ask, "JOINT COMMA")
    if sheet.where("FIGURE SCHEME", question):
        return False
    if any(sheet[word].text in ("actually", "really") for word in sheet.where("ORIGINAL", question)):
        return sheet.contains("FULL_STOP IF") and not sheet.has("INSTEAD")
    end = sheet.sentence(ask).stop
    has_one_case_so_far = all(len(sheet.where(kind, range(end))) == 1 for kind in ("MONEY", "PERCENT", "DURATION"))
    return has_one_case_so_far and any(other.at > end for other in sheet.asks)


def _is_at_the_old_rate(sheet: Sheet, result: int) -> bool:
    words = sheet.clause(result)
    if sheet.contains("FROM PERCENT EVERY? TO PERCENT") and sheet.after(
        result, "[^JOINT CUE]* NOW GET HOW_MUCH [MORE LESS]"
    ):
        return True
    return any(hit.span.start in words for hit in sheet.find("AT ORIGINAL RATE | ORIGINAL RATE PAR"))


def _has_a_rival(mention: Mention, waiting: list[Mention]) -> bool:
    return any(other.slot is mention.slot and _key(other) != _key(mention) for other in waiting)


def _join(sheet: Sheet, drafts: list[Draft], place: int, mention: Mention) -> None:
    """What stands beside a list belongs to all of it: the first takes it, and the others inherit it."""
    listed = _list_around(sheet, drafts, place)
    first = drafts[listed.start]
    taker = first if mention.slot in INPUTS and first.fits(mention) else drafts[place]
    taker.mentions.setdefault(mention.slot, mention)
    if len(listed) == 1:
        taker.anchors.append(mention.at)


def distance_to(sheet: Sheet, draft: Draft, index: int) -> int:
    return min((sheet.distance(index, anchor) for anchor in draft.anchors), default=FAR)


def are_listed(sheet: Sheet, first: Draft, second: Draft) -> bool:
    """As in "for 3 years and 4 years"."""
    return any(_next_in_list(sheet, item) in second.dealt for item in first.dealt)


def _next_in_list(sheet: Sheet, item: int) -> int | None:
    joint = sheet.after(item, LIST_JOINT)
    if not joint or not joint.is_unbroken or joint.next.words:
        return None
    return joint.span.stop if joint.next.kind is sheet[item].kind else None


def _list_around(sheet: Sheet, drafts: list[Draft], place: int) -> range:
    start = end = place
    while start and are_listed(sheet, drafts[start - 1], drafts[start]):
        start -= 1
    while end + 1 < len(drafts) and are_listed(sheet, drafts[end], drafts[end + 1]):
        end += 1
    return range(start, end + 1)
