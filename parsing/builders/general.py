"""Sums lent at interest, one or several: most of the chapter."""

from dataclasses import replace

from calc.model import Expr, Num
from parsing.accounts import Ledger
from parsing.builders.parts import is_in_parts, ledger_of_parts
from parsing.builders.statement import Statement
from parsing.builders.wanted import asks_of
from parsing.drafts import INPUTS, RESULTS, Columns, Draft, count_accounts, distance_to, sort_into_drafts
from parsing.facts import facts_of
from parsing.rules.asking import read_cued_asks
from parsing.rules.chains import read_chain
from parsing.rules.changes import read_changes
from parsing.rules.factors import read_factors
from parsing.rules.money import read_money
from parsing.rules.schemes import read_schemes
from parsing.rules.shares import rate_borrowed_at
from parsing.rules.stages import read_stages
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.rules.ties import read_ties
from parsing.rules.vague import settle_vague_asks
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

STEPS = (
    read_cued_asks,
    read_changes,
    read_factors,
    read_ties,
    read_chain,
    read_money,
    read_stages,
    read_rates,
    read_times,
    read_schemes,
    read_uncued_asks,
    settle_vague_asks,
)


def general(sheet: Sheet) -> Statement:
    for step in STEPS:
        step(sheet)
    cost = rate_borrowed_at(sheet)
    ledger = ledger_of_parts(sheet) if cost or is_in_parts(sheet) else ledger_of_scenarios(sheet)
    ledger.open_accounts()
    if cost and ledger.whole:
        ledger.borrowed = replace(ledger.accounts[0], principal=ledger.whole, rate=cost)
    facts = facts_of(ledger)
    return Statement(ledger.shown(), facts, asks_of(ledger, facts))


def ledger_of_scenarios(sheet: Sheet) -> Ledger:
    """Accounts that stand side by side, or one after another, rather than as parts of one sum."""
    sheet.first_of([only_the_rest_is_lent, only_a_share_is_lent])
    for share in sheet.given("PART"):
        share.slot = Kind.PRINCIPAL
    columns = {slot: sheet.given(slot.name) for slot in (*INPUTS, Kind.ADD, *RESULTS)}
    stated_results = max(len(columns[slot]) for slot in RESULTS)
    _drop_the_term_beside_one_year(sheet, columns)
    _put_the_chain_in_order(columns)
    for ask in sheet.asked("INTEREST AMOUNT EXCESS"):
        is_of_the_past = sheet.where("AGO ORIGINAL", sheet.phrase(ask.at)) and not sheet.where(
            "FIGURE", sheet.phrase(ask.at)
        )
        column = columns[ask.slot]
        column.insert(0 if is_of_the_past else sum(mention.at < ask.at for mention in column), ask)
    count = count_accounts(sheet, columns)
    if stated_results > 1 and _asks_of_a_new_scenario(sheet):
        count = max(count, stated_results + 1)
    results = sorted((mention for slot in RESULTS for mention in columns[slot]), key=lambda mention: mention.at)
    is_given_and_asked = any(sheet.given(ask.slot.name) for ask in sheet.asked("RATE TIME"))
    if count == 1 and is_given_and_asked and len(sheet.given("INTEREST AMOUNT")) == 2:
        count = 2
    if len(results) == count and (count > 2 or (count == 2 and is_given_and_asked)):
        columns |= {slot: [] for slot in RESULTS} | {Kind.AMOUNT: results}
    drafts = sort_into_drafts(sheet, columns, count)
    for ask in (ask for ask in sheet.asked("PRINCIPAL RATE TIME") if not isinstance(ask.value, Expr)):
        _open_its_own_figure(sheet, drafts, ask)
    return Ledger(sheet, drafts)


def only_the_rest_is_lent(sheet: Sheet) -> bool:
    """As in "has ₹9,000, spends ₹2,000 and lends the rest"."""
    rests = [hit.at("rest") for hit in sheet.find("PLACE <rest: REST>")]
    rests += [hit.span.start for hit in sheet.find("REST CAPITAL? (IS PLACE | KO)")]
    figures = sheet.given("PRINCIPAL AMOUNT PART")
    if (
        len(rests) != 1
        or len(figures) != 2
        or len(sheet.given("RATE")) != 1
        or figures[1].at > rests[0]
        or sheet.given("RATE")[0].at < rests[0]
    ):
        return False
    whole, spent = (figure.value for figure in figures)
    if not isinstance(whole, Expr) or not isinstance(spent, Expr | Relative):
        return False
    sheet.mentions.remove(figures[1])
    sheet.use(*rests, *sheet.where("WITHDRAW", range(rests[0])))
    figures[0].slot, figures[0].value = (
        Kind.PRINCIPAL,
        whole - (spent.applied(whole) if isinstance(spent, Relative) else spent),
    )
    return True


def only_a_share_is_lent(sheet: Sheet) -> bool:
    """As in "three-fourths of his ₹32,000 is lent at 15%"."""
    shares, sums = sheet.given("PART"), sheet.given("PRINCIPAL")
    has_one_set_of_terms = all(len({m.value for m in sheet.given(slot)}) <= 1 for slot in ("RATE", "TIME"))
    opens_a_chain = (
        len(sums) == 2 and isinstance(sums[1].value, Relative) and all(share.at < sums[1].at for share in shares)
    )
    is_the_only_loan = len(sums) == 1 and has_one_set_of_terms and not sheet.has("REPAY WITHDRAW IF")
    if (
        len(shares) != 1
        or not (opens_a_chain or is_the_only_loan)
        or sheet.before(shares[0].at, "AFTER DURATION ~{0,2}")
    ):
        return False
    if not isinstance(sums[0].value, Expr) or (sheet.given("INTEREST AMOUNT") and not sheet.asked("RATE TIME SYMBOL")):
        return False
    sheet.use(*(rest for rest in sheet.where("REST") if not sheet.where("FIGURE", sheet.phrase(rest))))
    sums[0].value = sheet.withdraw(shares[0]).applied(sums[0].value)
    return True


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


def _put_the_chain_in_order(columns: Columns) -> None:
    """The first sum may be named last, and the two terms may be named again as one."""
    links = [m for m in columns[Kind.PRINCIPAL] if isinstance(m.value, Relative) and m.value.base is not Kind.PRINCIPAL]
    if len(links) != 1:
        return
    columns[Kind.PRINCIPAL].sort(key=lambda mention: mention in links)
    times = {time: time.value.value for time in columns[Kind.TIME] if isinstance(time.value, Num)}
    first, later = next(iter(times.values()), 0), [years for time, years in times.items() if time.at >= links[0].at]
    columns[Kind.TIME] = [time for time in columns[Kind.TIME] if time not in times or times[time] - first not in later]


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
    differ_in_results_alone = (
        len(drafts) == 2
        and not stated
        and not any(
            mention.at in drafts[1].dealt
            for slot, mention in drafts[1].mentions.items()
            if slot in INPUTS and (isinstance(mention.value, Relative) or not drafts[0].fits(mention))
        )
    )
    is_moved = ask.slot is not Kind.PRINCIPAL and differ_in_results_alone and len(sheet.given("INTEREST AMOUNT")) == 2
    if len(lacking) > 1 and (is_moved or (ask.slot is Kind.PRINCIPAL and sheet.before(ask.at, "OTHER"))):
        lacking[-1].mentions[ask.slot] = ask
    elif lacking and any(value is not None and not isinstance(value, Relative) for value in stated):
        min(lacking, key=lambda draft: distance_to(sheet, draft, ask.at)).mentions[ask.slot] = ask
