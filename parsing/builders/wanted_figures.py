"""Asks for a figure of the accounts themselves: a result, a principal, a rate or a time."""

from itertools import pairwise

from calc.model import YEARLY, Ask, Gap, Num, Quantity, Role, Scheme, WholeYears
from calc.structure import unknowns_in
from parsing.accounts import QUANTITIES, RESULT_QUANTITIES, Ledger
from parsing.builders.wanted_parts import whole_or_parts
from parsing.comparisons import supposed_result
from parsing.drafts import are_listed
from parsing.facts import result_of
from parsing.holders import places_meant
from parsing.holders.pointing import one_of_two_named
from parsing.referents import referents
from parsing.sheet import Mention
from parsing.tokens import Kind


def _words_of(ledger: Ledger, wanted: Mention) -> range:
    """The part of the question's clause that belongs to this ask."""
    sheet = ledger.sheet
    if sheet[wanted.at].sense == "order":
        return range(wanted.at, wanted.at + 1)
    clause = sheet.clause(wanted.at)
    openers = [cue for cue in sheet.where("CUE", range(clause.start, wanted.at + 1)) if not sheet[cue].hindi]
    if not openers and not sheet[wanted.at].hindi:
        openers = sheet.where("COMMA", range(clause.start, wanted.at))
    earlier = [other.at + 1 for other in sheet.asks if clause.start <= other.at < wanted.at]
    later = [other.at for other in sheet.asks if wanted.at < other.at < clause.stop]
    return range(max([clause.start, *openers, *earlier]), min(later, default=clause.stop + 1))


def result(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """The interest, the amount or CI − SI."""
    sheet = ledger.sheet
    if wanted.slot is Kind.AMOUNT and "period_of_the_interest" in sheet.fired:
        raise sheet.unplaced(wanted.at)  # a yearly income gives no term to have an amount at
    quantity = RESULT_QUANTITIES[wanted.slot]
    if supposed := supposed_result(ledger, wanted.at, wanted.slot):
        return [Ask(quantity, supposed, Role.TOTAL)]
    places = places_meant(ledger, wanted)
    if len(places) == 1 and _is_a_total_put_to_one_year(ledger, wanted, places[0]):
        raise sheet.unplaced(wanted.at)
    if len(places) == 1 < len(ledger.places) and _is_at_odds_with_its_account(ledger, wanted, places[0]):
        raise sheet.unplaced(wanted.at)
    if len(places) > 1:
        added_up = None if sheet.before(wanted.at, "AVERAGE OF") else Role.TOTAL
        return [Ask(quantity, result_of(ledger, wanted, places), added_up, wanted.per_year)]
    if _is_asked_of_each(ledger, wanted, places[0]):
        places = [place for place in ledger.places if place in places or place not in ledger.touched]
    if wanted.target:
        return [Ask(Quantity.DIFFERENCE, Gap(result_of(ledger, wanted, places), wanted.target))]
    role = Role.TOTAL if wanted.added else Role.AFTER_TAX if sheet.kept != 1 else None
    return [Ask(quantity, result_of(ledger, wanted, [place]), role, wanted.per_year) for place in places]


def _is_at_odds_with_its_account(ledger: Ledger, wanted: Mention, place: int) -> bool:
    """The ask names a scheme, a sum or a term, and was dealt to an account that has another."""
    sheet, account = ledger.sheet, ledger.accounts[place]
    scheme = sheet[wanted.at].scheme
    if wanted.slot is Kind.INTEREST and scheme and (scheme is Scheme.SIMPLE) != (account.scheme is Scheme.SIMPLE):
        return True
    if sheet.after(wanted.at, "AT END OF ORDINAL DURATION") and ledger.is_chained and place:
        return True
    lent = sheet.after(wanted.at, "[GET EARN PAY]? ON MONEY")
    return bool(lent and isinstance(account.principal, Num) and account.principal.value != lent.matched[-1].value)


def _is_a_total_put_to_one_year(ledger: Ledger, wanted: Mention, place: int) -> bool:
    sheet, time = ledger.sheet, ledger.drafts[place].mentions.get(Kind.TIME)
    is_of_one_year = time is not None and time.nth and time.at not in sheet.bounded(wanted.at, "JOINT COMMA")
    is_a_total = sheet.before(wanted.at, "TOTAL") and not sheet.after(wanted.at, "NOT")
    return is_of_one_year and wanted.slot is Kind.INTEREST and bool(is_a_total)


def _is_asked_of_each(ledger: Ledger, wanted: Mention, place: int) -> bool:
    """As in "The interest for 2 years and for 3 years"."""
    sheet = ledger.sheet
    if len(sheet.asked(wanted.slot.name)) != 1 or ledger.principals is not None:
        return False
    if one_of_two_named(ledger, wanted):
        return False
    neighbours = ledger.drafts[max(place - 1, 0) : place + 2]
    is_listed = any(are_listed(sheet, first, second) for first, second in pairwise(neighbours))
    labels = sum(sheet[joint].text == "&" for joint in sheet.where("AND"))
    has_labelled_parts = labels == len(ledger.places) - 1 and ledger.holds_several_sums and len(sheet.asks) == 1
    return is_listed or has_labelled_parts or bool(sheet.where("EACH", _words_of(ledger, wanted)[:-1]))


def principal(ledger: Ledger, wanted: Mention) -> list[Ask]:
    if ledger.principals is not None and ledger.whole is not None:
        return whole_or_parts(ledger, wanted, _words_of(ledger, wanted), ledger.whole, ledger.principals)
    if wanted.target:
        return [Ask(Quantity.PRINCIPAL, ledger.quantity(0, Kind.PRINCIPAL) - wanted.target, Role.PART)]
    if _wants_the_sums_added(ledger, wanted):
        return [Ask(Quantity.PRINCIPAL, ledger.total(Kind.PRINCIPAL), Role.TOTAL)]
    return figure(ledger, Mention(Kind.PRINCIPAL, wanted.at) if wanted.slot is Kind.PART else wanted)


def _wants_the_sums_added(ledger: Ledger, wanted: Mention) -> bool:
    """As in "the total of the two sums"."""
    sheet = ledger.sheet
    is_a_total = sheet.before(wanted.at, "TOTAL (OF [COUNT BOTH] | HOW_MUCH)?") or sheet.after(
        wanted.at, "[IS SAME BOTH]* PLACE IN? TOTAL"
    )
    if len(ledger.places) == 1 or ledger.is_chained or not is_a_total:
        return False
    if sheet.given("PRINCIPAL") and len(sheet.given("INTEREST")) > 1 and not sheet.has("COUNT BOTH"):
        return False
    is_lent_to_each = sheet.has("EQUAL EACH") or sheet.contains("PLACE SAME CAPITAL [TO IN] COUNT")
    return ledger.holds_several_sums or (is_lent_to_each and len(sheet.given("AMOUNT")) <= 1)


def figure(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """The principal, the rate or the time."""
    open_places = [place for place in ledger.places if unknowns_in(ledger.quantity(place, wanted.slot))]
    has_several_rates = ledger.holds_several_sums or (
        ledger.accounts[0].earlier and ledger.sheet.has("EFFECTIVE AVERAGE")
    )
    is_compound = ledger.accounts[0].scheme is Scheme.COMPOUND and len(ledger.places) == 1
    if not open_places and wanted.slot is Kind.RATE and has_several_rates and not is_compound:
        return blended_rate(ledger, wanted)
    if not open_places and wanted.slot is Kind.RATE and ledger.sheet.before(wanted.at, "EFFECTIVE FREQUENCY?"):
        return _effective_rate(ledger, wanted)
    places = _places_asked(ledger, wanted, open_places) or [min(open_places, default=0)]
    return [_in_its_unit(ledger, wanted, place) for place in places]


def _places_asked(ledger: Ledger, wanted: Mention, open_places: list[int]) -> list[int]:
    sheet, slot = ledger.sheet, wanted.slot
    owners = [place for place in ledger.places if ledger.drafts[place].mentions.get(slot) is wanted]
    if len({ledger.quantity(place, slot) for place in open_places}) <= 1:
        return owners
    words = _words_of(ledger, wanted)
    if sheet.where("EACH RESPECTIVELY BOTH", words) or sheet.before(wanted.at, "COUNT"):
        return open_places
    if owners:
        return owners
    if pointed := referents(sheet, ledger.drafts, words):
        return pointed
    return [open_places[-1]] if sheet.where("NEW", words) else []


def _in_its_unit(ledger: Ledger, wanted: Mention, place: int) -> Ask:
    sheet, slot = ledger.sheet, wanted.slot
    expr = ledger.quantity(place, slot)
    if slot is Kind.RATE and wanted.per_year != 1:
        expr = expr / wanted.per_year
    if slot is Kind.TIME and sheet.where("LEAST", sheet.clause(wanted.at)):
        expr = WholeYears(expr)
    if slot is Kind.TIME and place and sheet.before(wanted.at, "NEXT"):
        expr = expr - ledger.quantity(place - 1, slot)
    is_topped_up = ledger.drafts[0].has_a_result or sheet.has("ADD")
    if slot is Kind.PRINCIPAL and place and sheet.before(wanted.at, "HOW_MUCH MORE") and is_topped_up:
        expr = expr - ledger.quantity(place - 1, slot)
    if slot is Kind.RATE and place and sheet.after(wanted.at, "IS? [RISE FALL]"):
        expr = Gap(expr, ledger.quantity(place - 1, slot))
    return Ask(QUANTITIES[slot], expr, per_year=wanted.per_year)


def _effective_rate(ledger: Ledger, wanted: Mention) -> list[Ask]:
    account = ledger.accounts[0]
    is_for_the_whole_term = account.earlier and ledger.sheet.after(wanted.at, "(EFFECTIVE ~*)? FOR TOTAL? DURATION")
    is_for_one_year = account.time == Num(YEARLY) and account.per_year != 1
    if len(ledger.places) > 1 or not (is_for_the_whole_term or is_for_one_year):
        raise ledger.sheet.unplaced(wanted.at)
    ledger.sheet.use(*ledger.sheet.where("EFFECTIVE"))
    percent = ledger.quantity(0, Kind.INTEREST) * 100 / account.principal
    if is_for_one_year:
        return [Ask(Quantity.RATE, percent, Role.EFFECTIVE_RATE)]
    return [Ask(Quantity.OTHER, percent, Role.PERCENT)]


def blended_rate(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """The one rate that gives the same interest on the whole sum."""
    times = {account.time for account in ledger.accounts}
    is_of_one_sum = any(
        not ledger.sheet.before(at, "TOTAL")
        for at in ledger.sheet.where("MONEY", ledger.sheet.bounded(wanted.at, "JOINT COMMA"))
    )
    if (
        is_of_one_sum
        or ledger.sheet.after(wanted.at, "CAPITAL MEIN")
        or len(times) > 1
        or ledger.is_chained
        or any(account.scheme is not Scheme.SIMPLE for account in ledger.accounts)
    ):
        raise ledger.sheet.unplaced(wanted.at)
    ledger.sheet.use(*ledger.sheet.where("AVERAGE EFFECTIVE"))
    whole = ledger.whole or ledger.total(Kind.PRINCIPAL)
    return [Ask(Quantity.RATE, ledger.total(Kind.INTEREST) * 100 / (whole * times.pop()), Role.EFFECTIVE_RATE)]
