"""Sums lent at interest, one or several: most of the chapter."""

from parsing.accounts import Ledger
from parsing.builders.parts import is_in_parts, ledger_of_parts
from parsing.builders.statement import Statement
from parsing.builders.wanted import asks_of
from parsing.drafts import INPUTS, RESULTS, Draft, count_accounts, distance_to, sort_into_drafts
from parsing.facts import facts_of
from parsing.rules.asking import read_cued_asks, read_uncued_asks
from parsing.rules.money import read_money
from parsing.rules.relations import read_relations
from parsing.rules.schemes import read_schemes
from parsing.rules.stages import read_stages
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

RULES = (read_cued_asks, read_relations, read_money, read_stages, read_rates, read_times, read_schemes, read_uncued_asks)


def general(sheet: Sheet) -> Statement:
    for rule in RULES:
        rule(sheet)
    settle_vague_asks(sheet)
    ledger = ledger_of_parts(sheet) if is_in_parts(sheet) else ledger_of_scenarios(sheet)
    ledger.open_accounts()
    facts = facts_of(ledger)
    asks = asks_of(ledger, facts)
    return Statement(ledger.shown(), facts + ledger.facts, asks)


def settle_vague_asks(sheet: Sheet) -> None:
    """ "The sum" and "how much" mean the principal unless that is known."""
    has_principal = bool(sheet.given("PRINCIPAL"))
    for ask in sheet.asks:
        if ask.slot is Kind.GAIN and len({sheet[i].value for i in sheet.where("PERCENT")}) < 2 and not sheet.has("BORROW INSTEAD"):
            ask.slot = Kind.INTEREST
        elif ask.slot in (Kind.SUM, Kind.VALUE):
            ask.slot = Kind.AMOUNT if _means_the_amount(sheet, ask, has_principal) else Kind.PRINCIPAL
        elif ask.slot is Kind.AMOUNT and not has_principal and sheet.is_a(ask.at, "CUE") and sheet.where("PLACE", sheet.clause(ask.at)) and sheet.is_a(ask.at + 1, "TOTAL"):
            ask.slot = Kind.PRINCIPAL
    if sheet.asked("AMOUNT") and len(sheet.asked("AMOUNT")) > 1 and len(sheet.where("DURATION PERCENT")) <= 2:
        sheet.asks = [ask for ask in sheet.asks if ask.slot is not Kind.AMOUNT or ask is sheet.asked("AMOUNT")[0] or sheet.has("SCHEME")]


def _means_the_amount(sheet: Sheet, ask: Mention, has_principal: bool) -> bool:
    following = sheet.where("PLACE BECOME GET PAY REPAY OWE", range(ask.at + 1, sheet.clause(ask.at).stop))
    verb = following[0] if following else None
    if verb is not None and sheet.is_a(verb, "PLACE") and not sheet.where("MONEY NUMBER", range(ask.at, verb)):
        return False
    states_a_result = any(m.at in sheet.clause(ask.at) and m.at > ask.at for m in sheet.given("INTEREST AMOUNT EXCESS"))
    if states_a_result and sheet.is_a(ask.at - 1, "WHAT HOW_MUCH") or (sheet.comparisons and verb is None):
        return False
    if has_principal:
        return not (sheet.has("PART REST DIVIDE") and sheet.given("INTEREST"))
    if verb is not None and not sheet.is_a(verb, "PLACE") and not states_a_result:
        return True
    if sheet.where("AFTER END", sheet.phrase(ask.at)) and not states_a_result:
        return True
    is_amount = sheet[ask.at].text in ("amount", "amt")
    named_the_principal = any(sheet[i].text == "amount" for i in sheet.where("SUM PRINCIPAL", range(ask.at)))
    return is_amount and not named_the_principal and not sheet.given("AMOUNT") and not states_a_result


def ledger_of_scenarios(sheet: Sheet) -> Ledger:
    for share in sheet.given("PART"):
        share.slot = Kind.PRINCIPAL
    columns = {slot: sheet.given(slot.name) for slot in (*INPUTS, *RESULTS)}
    given_results = max(len(columns[slot]) for slot in RESULTS)
    _drop_the_term_beside_one_year(sheet, columns)
    for ask in sheet.asked("INTEREST AMOUNT EXCESS"):
        columns[ask.slot] = sorted([*columns[ask.slot], ask], key=lambda mention: mention.at)
    count = max(count_accounts(sheet, columns), 2 if sheet.asked("DIFFERENCE GAIN") else 1)
    if given_results > 1 and _asks_of_a_new_scenario(sheet):
        count = max(count, given_results + 1)
    drafts = sort_into_drafts(sheet, columns, count)
    for ask in sheet.asked("PRINCIPAL RATE TIME"):
        open_its_own_figure(sheet, drafts, ask)
    return Ledger(sheet, drafts)


def _drop_the_term_beside_one_year(sheet: Sheet, columns: dict[Kind, list[Mention]]) -> None:
    """In "lent for 4 years… the interest of the third year", the term does not matter."""
    years = [time for time in columns[Kind.TIME] if time.nth]
    results = len(sheet.given("INTEREST AMOUNT EXCESS")) + len(sheet.asked("INTEREST AMOUNT EXCESS"))
    if years and len(columns[Kind.TIME]) == len(years) + 1 and results <= len(years):
        (term,) = (time for time in columns[Kind.TIME] if not time.nth)
        if all(sheet[year.at].value <= sheet[term.at].value for year in years) and not sheet.asked("AMOUNT"):
            columns[Kind.TIME] = years


def _asks_of_a_new_scenario(sheet: Sheet) -> bool:
    for ask in sheet.asked("INTEREST AMOUNT EXCESS"):
        slots = {mention.slot for mention in sheet.given("PRINCIPAL RATE TIME INTEREST AMOUNT EXCESS") if mention.at in sheet.sentence(ask.at)}
        if slots and slots.isdisjoint(RESULTS):
            return True
    return False


def open_its_own_figure(sheet: Sheet, drafts: list[Draft], ask: Mention) -> None:
    """ "Doubles in 8 years; in how many will it treble?": the asked figure is not inherited."""
    stated = [draft.mentions[ask.slot].value for draft in drafts if ask.slot in draft.mentions]
    lacking = [draft for draft in drafts if ask.slot not in draft.mentions]
    if lacking and any(value is not None and not isinstance(value, Relative) for value in stated):
        min(lacking, key=lambda draft: distance_to(sheet, draft, ask.at)).mentions[ask.slot] = ask
