"""What is asked, as expressions over a ledger's accounts."""

from collections.abc import Callable

from calc.model import Ask, Expr, Fact, Gap, Num, Op, Quantity, Role
from calc.structure import parts_of, unknowns_in
from parsing.accounts import QUANTITIES, RESULT_QUANTITIES, Ledger
from parsing.builders.unasked import nothing_asked
from parsing.builders.wanted_figures import figure, principal, result
from parsing.builders.wanted_relations import difference, gain, multiple, percent_more, percent_of, ratio
from parsing.doubt import DoubtError
from parsing.drafts import Draft
from parsing.holders.pointing import one_of_two_named
from parsing.reading import Reason
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind


def asks_of(ledger: Ledger, facts: list[Fact]) -> list[Ask]:
    sheet = ledger.sheet
    found = [ask for wanted in sheet.asks for ask in _asks_for(ledger, wanted)] or nothing_asked(ledger, facts)
    stated = {fact.left for fact in facts if isinstance(fact.right, Num)}
    asks = [ask for ask in dict.fromkeys(found) if not _is_only_the_given_figures(ask.expr) and ask.expr not in stated]
    if not asks or any(_is_said_to_be_nil(ask.expr, facts) for ask in asks):
        raise sheet.unplaced(*(wanted.at for wanted in sheet.asks))
    if sheet.kept != 1 and len(ledger.places) > 1:
        raise sheet.unplaced(*sheet.where("TAX DEDUCT"))
    for fee in sheet.given("FEE"):
        asks = [_with_the_fee(ledger, facts, asks, fee)]
    if _leaves_an_account_out(ledger, facts):
        raise DoubtError(Reason.TWO_VALUES, *(sheet[draft.dealt[0]] for draft in ledger.drafts if draft.dealt))
    return asks


def _with_the_fee(ledger: Ledger, facts: list[Fact], asks: list[Ask], fee: Mention) -> Ask:
    """A fee is understood only as an addition to what a borrower repays."""
    asks_only_the_amount = not facts and len(asks) == 1 and asks[0].quantity is Quantity.AMOUNT
    if not asks_only_the_amount or not isinstance(fee.value, Num) or not ledger.sheet.has("BORROW LOAN"):
        raise ledger.sheet.unplaced(fee.at)
    return Ask(Quantity.AMOUNT, asks[0].expr + fee.value, Role.TOTAL)


def _leaves_an_account_out(ledger: Ledger, facts: list[Fact]) -> bool:
    """An account that nothing speaks of is likely a second value for a figure of another."""
    if not ledger.touched:
        return False
    untouched = [ledger.drafts[place] for place in ledger.places if place not in ledger.touched]
    if not facts:
        is_one_named = any(
            one_of_two_named(ledger, wanted)
            or ledger.sheet.after(wanted.at, "[GET EARN]? [ON FROM] ORDINAL [CAPITAL PART]? FULL_STOP")
            for wanted in ledger.sheet.asks
        )
        return bool(untouched) and ledger.principals is None and not is_one_named
    has_a_fixed_rest = isinstance(ledger.whole, Num) or (ledger.shares and ledger.sheet.comparisons)
    if ledger.principals and has_a_fixed_rest and ledger.sheet.asked("PART PRINCIPAL"):
        return len(untouched) > 1
    return not all(_is_passed_over(ledger.sheet, draft) for draft in untouched)


def _is_passed_over(sheet: Sheet, draft: Draft) -> bool:
    """As in "instead of at 8%"."""
    return any(sheet.before(at, "INSTEAD [OF AT FOR]*") for at in draft.dealt) or (
        not draft.dealt and not {"sum_changed_in_a_new_case", "rate_by_points"}.isdisjoint(sheet.fired)
    )


def _is_said_to_be_nil(expr: Expr, facts: list[Fact]) -> bool:
    """The gap between two things that the text calls equal is not what it asks for."""
    return isinstance(expr, Gap) and any({fact.left, fact.right} == set(parts_of(expr)) for fact in facts)


def _is_only_the_given_figures(expr: Expr) -> bool:
    """An answer that needs no interest worked out is a sign of a misreading."""
    if isinstance(expr, Op | Gap):
        return all(map(_is_only_the_given_figures, parts_of(expr)))
    return isinstance(expr, Num)


def _asks_for(ledger: Ledger, wanted: Mention) -> list[Ask]:
    if isinstance(wanted.value, Expr):
        return [Ask(QUANTITIES[wanted.slot], wanted.value, per_year=wanted.per_year)]
    if wanted.slot not in BY_SLOT:
        raise ledger.sheet.unplaced(wanted.at)
    asks = BY_SLOT[wanted.slot](ledger, wanted)
    share = wanted.value
    return [Ask(Quantity.OTHER, share.applied(ask.expr)) for ask in asks] if isinstance(share, Relative) else asks


def money_added(ledger: Ledger, wanted: Mention) -> list[Ask]:
    return [Ask(Quantity.PRINCIPAL, added) for added in unknowns_in(ledger.accounts[-1].principal) if added.name == "x"]


def symbol(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """As in "Find x"."""
    letter = ledger.sheet[wanted.at].expr
    for slot, quantity in QUANTITIES.items():
        if any(ledger.quantity(place, slot) == letter for place in ledger.places):
            return [Ask(quantity, letter)]
    return [Ask(Quantity.OTHER, letter)]


BY_SLOT: dict[Kind, Callable[[Ledger, Mention], list[Ask]]] = {
    **dict.fromkeys(RESULT_QUANTITIES, result),
    **dict.fromkeys((Kind.PRINCIPAL, Kind.PART), principal),
    **dict.fromkeys((Kind.RATE, Kind.TIME), figure),
    Kind.DIFFERENCE: difference,
    Kind.GAIN: gain,
    Kind.RATIO_WORD: ratio,
    Kind.TIMES: multiple,
    Kind.PERCENT: percent_of,
    Kind.SYMBOL: symbol,
    Kind.ADD: money_added,
    Kind.MORE: percent_more,
}
