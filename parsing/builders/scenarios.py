"""Accounts that stand side by side, or one after another, rather than as parts of one sum."""

from calc.model import Expr, Num
from parsing.accounts import Ledger
from parsing.drafts import INPUTS, RESULTS, Columns, Draft, count_accounts, distance_to, sort_into_drafts
from parsing.rules.noted import varies
from parsing.rules.portions import only_a_share_is_lent, only_the_rest_is_lent, share_of_an_unknown_sum
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind


def ledger_of_scenarios(sheet: Sheet) -> Ledger:
    sheet.first_of([only_the_rest_is_lent, only_a_share_is_lent, share_of_an_unknown_sum])
    for share in sheet.given("PART"):
        if any(income.one_period and income.at in sheet.sentence(share.at) for income in sheet.given("INTEREST")):
            raise sheet.unplaced(share.at)  # it may be a share of that income
        share.slot = Kind.PRINCIPAL
    columns = _columns(sheet)
    count = _count_scenarios(sheet, columns)
    results = sorted((mention for slot in RESULTS for mention in columns[slot]), key=lambda mention: mention.at)
    if len(results) == 2 and columns[results[1].slot][0] is results[1] and results[0].slot is results[1].slot:
        results.reverse()  # as its column was put
    if len(results) == count and (count > 2 or (count == 2 and _has_a_term_given_and_asked(sheet))):
        # One result to each account, whatever their kinds: in one column they are dealt out in order.
        columns |= {Kind.INTEREST: [], Kind.EXCESS: [], Kind.AMOUNT: results}
    drafts = sort_into_drafts(sheet, columns, count)
    for ask in sheet.asked("PRINCIPAL RATE TIME"):
        if not isinstance(ask.value, Expr):
            _open_its_own_figure(sheet, drafts, ask)
    return Ledger(sheet, drafts)


def _columns(sheet: Sheet) -> Columns:
    columns = {slot: sheet.given(slot.name) for slot in (*INPUTS, Kind.ADD, *RESULTS)}
    _drop_the_term_beside_one_year(sheet, columns)
    _drop_a_term_never_reached(sheet, columns)
    _put_the_chain_in_order(columns)
    _put_what_was_first(sheet, columns)
    _put_a_change_after_its_base(sheet, columns)
    for ask in sheet.asked("INTEREST AMOUNT EXCESS"):
        phrase, column = sheet.phrase(ask.at), columns[ask.slot]
        is_of_the_past = sheet.where("AGO ORIGINAL", phrase) and not sheet.where("FIGURE", phrase)
        earlier = sum(result.at < ask.at or bool(sheet.before(result.at, "WHILE AGO HEAD")) for result in column)
        column.insert(0 if is_of_the_past else earlier, ask)
    return columns


def _count_scenarios(sheet: Sheet, columns: Columns) -> int:
    count = count_accounts(sheet, columns)
    stated_results = max(len(sheet.given(slot.name)) for slot in RESULTS)
    if stated_results > 1 and _asks_of_a_new_scenario(sheet):
        return max(count, stated_results + 1)
    if _sets_a_new_goal(sheet):
        return max(count, len(sheet.given("INTEREST AMOUNT")))
    if count == 1 and _has_a_term_given_and_asked(sheet) and len(sheet.given("INTEREST AMOUNT")) == 2:
        return 2
    return count


def _sets_a_new_goal(sheet: Sheet) -> bool:
    """As in "the SI is ₹800 and the CI ₹832. In how many years will the sum double?"."""
    results, asks = sheet.given("INTEREST AMOUNT"), sheet.asked("TIME")
    told_with_the_ask = [result.at in sheet.sentence(asks[0].at) for result in results] if asks else []
    return told_with_the_ask == [False, False, True] and results[0].slot is results[1].slot


def _has_a_term_given_and_asked(sheet: Sheet) -> bool:
    return any(sheet.given(ask.slot.name) for ask in sheet.asked("RATE TIME"))


def _drop_the_term_beside_one_year(sheet: Sheet, columns: Columns) -> None:
    """In "lent for 4 years… the interest of the third year", the term does not matter."""
    years = [time for time in columns[Kind.TIME] if time.nth]
    terms = [time for time in columns[Kind.TIME] if not time.nth]
    results = len(sheet.given("INTEREST AMOUNT EXCESS")) + len(sheet.asked("INTEREST AMOUNT EXCESS"))
    if not years or len({term.value for term in terms}) != 1 or results > len(years) or sheet.asked("AMOUNT"):
        return
    is_the_term_asked = any(
        terms[0].at in sheet.phrase(ask.at) and years[0].at not in sheet.phrase(ask.at) for ask in sheet.asks
    )
    if not is_the_term_asked and all(sheet[year.at].value <= sheet[terms[0].at].value for year in years):
        columns[Kind.TIME] = years


def _drop_a_term_never_reached(sheet: Sheet, columns: Columns) -> None:
    """In "lent for 3 years… the amount at the end of the first year", each result has a time of its own."""
    results = sorted(
        mention.at for mention in sheet.given("INTEREST AMOUNT EXCESS") + sheet.asked("INTEREST AMOUNT EXCESS")
    )
    if not columns[Kind.TIME]:
        return
    term, *times = columns[Kind.TIME]
    is_the_term = sheet.before(term.at, "FOR") or (sheet.after(term.at, "FOR") and sheet[term.at + 1].hindi)
    if not times or len(times) != len(results) or not is_the_term or sheet.comparisons:
        return
    is_each_dated = all(time.at in sheet.clause(at) for time, at in zip(times, results, strict=True))
    are_within_it = all(sheet[time.at].value <= sheet[term.at].value and isinstance(time.value, Num) for time in times)
    is_of_one_loan = not varies(sheet, "PRINCIPAL RATE SCHEME") and not sheet.has("REPAY IF WITHDRAW")
    if is_each_dated and are_within_it and is_of_one_loan and results[0] not in sheet.sentence(term.at):
        columns[Kind.TIME] = times


def _put_the_chain_in_order(columns: Columns) -> None:
    """The first sum may be named last, and the two terms may be named again as one."""
    links = [m for m in columns[Kind.PRINCIPAL] if isinstance(m.value, Relative) and m.value.base is not Kind.PRINCIPAL]
    if len(links) != 1:
        return
    columns[Kind.PRINCIPAL].sort(key=lambda mention: mention in links)
    times = {time: time.value.value for time in columns[Kind.TIME] if isinstance(time.value, Num)}
    first, later = next(iter(times.values()), 0), [years for time, years in times.items() if time.at >= links[0].at]
    columns[Kind.TIME] = [time for time in columns[Kind.TIME] if time not in times or times[time] - first not in later]


def _put_what_was_first(sheet: Sheet, columns: Columns) -> None:
    """In "had he lent more, it would be ₹900 instead of ₹800", the second figure is the first account's."""
    if any(isinstance(mention.value, Relative) for mention in sheet.given("PRINCIPAL RATE TIME")):
        for slot in RESULTS:
            columns[slot].sort(key=lambda result: not _is_replaced(sheet, result))


def _is_replaced(sheet: Sheet, result: Mention) -> bool:
    """English names what is replaced after "instead of", and Hindi before it."""
    return any(
        sheet[word].hindi == (word > result.at) for word in sheet.where("INSTEAD", (result.at - 1, result.at + 1))
    )


def _put_a_change_after_its_base(sheet: Sheet, columns: Columns) -> None:
    """As in "had the rate been 2% more, a sum lent at 7% would…"."""
    for column in (columns[Kind.RATE], columns[Kind.TIME]):
        if len(column) != 2 or not isinstance(column[0].value, Relative) or not isinstance(column[1].value, Num):
            continue
        if not any(
            sheet.after(ask.at, "ON SAME CAPITAL") for ask in sheet.asks if column[1].at in sheet.sentence(ask.at)
        ):
            column.sort(key=lambda mention: mention.is_a_change)


def _asks_of_a_new_scenario(sheet: Sheet) -> bool:
    """The question's own sentence gives terms, and no result."""
    for ask in sheet.asked("INTEREST AMOUNT EXCESS"):
        stated = sheet.given("PRINCIPAL RATE TIME INTEREST AMOUNT EXCESS")
        question = range(sheet.bounded(ask.at, "FULL_STOP THEN").start, sheet.sentence(ask.at).stop)
        slots = {mention.slot for mention in stated if mention.at in question}
        if slots and slots.isdisjoint(RESULTS):
            return True
    return False


def _open_its_own_figure(sheet: Sheet, drafts: list[Draft], ask: Mention) -> None:
    """As in "Doubles in 8 years; in how many will it treble?": the asked figure is not inherited."""
    stated = [draft.mentions[ask.slot].value for draft in drafts if ask.slot in draft.mentions]
    lacking = [draft for draft in drafts if ask.slot not in draft.mentions]
    if len(lacking) > 1 and _is_new_in_the_last(sheet, drafts, ask):
        lacking[-1].mentions[ask.slot] = ask
    elif lacking and any(value is not None and not isinstance(value, Relative) for value in stated):
        nearest = min(lacking, key=lambda draft: distance_to(sheet, draft, ask.at))
        nearest.mentions[ask.slot] = ask


def _is_new_in_the_last(sheet: Sheet, drafts: list[Draft], ask: Mention) -> bool:
    """It is "another sum", or the only term left that could make two results differ."""
    if ask.slot is Kind.PRINCIPAL:
        return bool(sheet.before(ask.at, "OTHER"))
    results = sheet.given("INTEREST AMOUNT")
    is_compared = any(other.at in sheet.clause(ask.at) for other in sheet.comparisons)
    if len(drafts) == 2 and len(results) == 1 and is_compared and not drafts[1].dealt:
        return True
    if len(drafts) != 2 or len(results) != 2 or (ask.slot is Kind.RATE and sheet.asked("TIME")):
        return False
    if results[0].value == results[1].value and results[0].slot is results[1].slot and not sheet.given("PRINCIPAL"):
        return True
    first, second = drafts
    inputs = [mention for slot, mention in second.mentions.items() if slot in INPUTS and mention.at in second.dealt]
    return all(first.fits(mention) and not isinstance(mention.value, Relative) for mention in inputs)
