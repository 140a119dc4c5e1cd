"""The facts about the accounts of a ledger."""

from dataclasses import replace
from functools import reduce
from operator import add

from quicktions import Fraction

from calc.model import Expr, Fact, Interest, Num, Scheme
from parsing.accounts import Ledger
from parsing.comparisons import compared, supposed_result
from parsing.equalities import equal_results
from parsing.holders import places_meant
from parsing.patterns import Hit
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind


def facts_of(ledger: Ledger) -> list[Fact]:
    sheet = ledger.sheet
    facts = [fact for result in sheet.given("INTEREST AMOUNT EXCESS") for fact in stated_result(ledger, result)]
    facts += [compared(ledger, comparison) for comparison in sheet.comparisons]
    facts += equal_results(ledger)
    if ledger.blended_rate and ledger.whole:
        on_the_whole = replace(ledger.accounts[0], principal=ledger.whole, rate=ledger.blended_rate)
        facts.append(Fact(ledger.total(Kind.INTEREST), Interest(on_the_whole)))
    return list(dict.fromkeys(facts + ledger.facts))


def result_of(ledger: Ledger, mention: Mention, places: list[int]) -> Expr:
    total = reduce(add, (_one_result(ledger, mention, place) for place in places))
    average = ledger.sheet.before(mention.at if mention.head is None else mention.head, "AVERAGE OF")
    if not average or len(places) == 1:
        return total
    ledger.sheet.use(average.span.start)
    return total / Fraction(len(places))


def _one_result(ledger: Ledger, mention: Mention, place: int) -> Expr:
    account, whole_term = ledger.accounts[place], ledger.quantity(place, mention.slot)
    if mention.added:
        return whole_term + ledger.quantity(place, mention.added)
    if mention.value is None and mention.slot is Kind.INTEREST and (word := _average_of(ledger.sheet, mention)):
        ledger.sheet.use(word.span.start)
        return whole_term / (account.time if mention.per_year == 1 else account.time * mention.per_year)
    if not mention.one_period or mention.slot is not Kind.INTEREST:
        return whole_term
    period = Num(1 / mention.per_year, mention.per_year)
    if (account.scheme is not Scheme.SIMPLE or account.earlier) and account.time != period:
        raise ledger.sheet.unplaced(mention.at)
    interest: Expr = Interest(replace(account, time=period))
    return interest if ledger.sheet.kept == 1 or account.scheme is not Scheme.SIMPLE else interest * ledger.sheet.kept


def _average_of(sheet: Sheet, ask: Mention) -> Hit | None:
    """As in "the average interest a year"."""
    return sheet.before(ask.at, "AVERAGE OFTEN?") if ask.one_period else None


def stated_result(ledger: Ledger, result: Mention) -> list[Fact]:
    if supposed := supposed_result(ledger, result.at, result.slot):
        if not isinstance(result.value, Expr):
            raise ledger.sheet.unplaced(result.at)
        return [Fact(supposed, result.value)]
    if _is_said_of_each(ledger.sheet, result):
        return [_fact_about(ledger, result, [place]) for place in ledger.places]
    return [_fact_about(ledger, result, places_meant(ledger, result))]


def _is_said_of_each(sheet: Sheet, result: Mention) -> bool:
    if result.each:
        return True
    words = sheet.phrase(result.at)
    is_the_only_one = len(sheet.given(result.slot.name)) == 1
    return is_the_only_one and bool(sheet.where("EACH", words)) and not sheet.where("PLACE", words)


def _fact_about(ledger: Ledger, result: Mention, places: list[int]) -> Fact:
    value = result.value
    if isinstance(value, Relative) and value.earlier and places[0]:
        value = value.applied(ledger.quantity(places[0] - 1, value.base))
    elif isinstance(value, Relative):
        value = value.applied(reduce(add, (ledger.quantity(place, value.base) for place in places)))
    assert isinstance(value, Expr)
    return Fact(result_of(ledger, result, places), value)
