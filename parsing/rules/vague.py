"""Settles what "the sum", "the amount" and "how much" ask for, once the figures are read."""

from calc.model import Quantity
from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind


def settle_vague_asks(sheet: Sheet) -> None:
    for ask in sheet.asks:
        if ask.slot is Kind.GAIN and not _has_two_cases(sheet):
            ask.slot = Kind.INTEREST
        elif ask.slot in (Kind.SUM, Kind.VALUE) or (
            ask.slot is Kind.AMOUNT and (sheet[ask.at].sense == "amount" or sheet.is_a(ask.at, "CUE"))
        ):
            ask.slot = next(filter(None, (rule(sheet, ask) for rule in RULES)), Kind.PRINCIPAL)
    sheet.first_of([two_rates_apart])


def _has_two_cases(sheet: Sheet) -> bool:
    return len({(m.slot, m.value, m.per_year) for m in sheet.given("RATE SCHEME")}) > len(
        {m.slot for m in sheet.given("RATE SCHEME")}
    )


def _verb_after(sheet: Sheet, ask: Mention) -> int | None:
    following = range(ask.at + 1, sheet.clause(ask.at).stop)
    verbs = sheet.where("PLACE BECOME GET PAY REPAY OWE", following)
    return next(
        (verb for verb in verbs if not (sheet.is_a(verb, "PLACE") and sheet.where(CASH, range(ask.at, verb + 2)))), None
    )


def is_lent(sheet: Sheet, ask: Mention) -> Kind | None:
    verb = _verb_after(sheet, ask)
    if sheet.after(ask.at, "GET ON LOAN"):
        return Kind.PRINCIPAL
    has_it = verb is not None and sheet[verb].sense == "have" and not sheet.given("PRINCIPAL")
    had_it = (
        (sheet.given("PART") or sheet.has("REST PART DIVIDE RATIO"))
        and not sheet.where("AFTER END", sheet.phrase(ask.at))
        and not sheet.given("PRINCIPAL")
        and verb is None
    )
    return Kind.PRINCIPAL if sheet.is_a(verb, "PLACE") or had_it or (has_it and sheet.has("PART DIVIDE REST")) else None


def a_part_is_wanted(sheet: Sheet, ask: Mention) -> Kind | None:
    """With the interest of a divided sum given, "how much in each?" wants the parts, unless they are said to grow."""
    is_divided = sheet.has("PART REST DIVIDE AGE") or (
        len({rate.value for rate in sheet.given("RATE")}) > 1 and sheet.has("COUNT BOTH EACH")
    )
    is_fixed_by_a_result = (
        sheet.given("INTEREST")
        or sheet.comparisons
        or any(token.sense == "equal" for token in sheet.tokens)
        or len(sheet.given("RATE")) > 2
    )
    words = sheet.phrase(ask.at) if sheet[ask.at].hindi else range(ask.at, sheet.phrase(ask.at).stop)
    verbs = "BECOME AFTER END" if sheet.has("AGE") else "BECOME AFTER END GET REPAY"
    grows = sheet.where(verbs, words) or (
        ask.slot is Kind.AMOUNT and sheet[ask.at].kind is Kind.AMOUNT and sheet[ask.at].sense != "amount"
    )
    return (
        Kind.PRINCIPAL
        if is_divided and is_fixed_by_a_result and not grows and len(sheet.given("PRINCIPAL")) <= 1
        else None
    )


def leads_to_a_stated_result(sheet: Sheet, ask: Mention) -> Kind | None:
    """ "What sum will amount to ₹900?" """
    results = [*sheet.given("INTEREST AMOUNT EXCESS"), *sheet.comparisons]
    follows = any(ask.at < result.at < sheet.clause(ask.at).stop for result in results)
    return (
        Kind.PRINCIPAL
        if follows and (sheet.before(ask.at, "[WHAT HOW_MUCH]") or not sheet.given("PRINCIPAL"))
        else None
    )


def already_named_the_amount(sheet: Sheet, ask: Mention) -> Kind | None:
    return Kind.AMOUNT if ask.slot is Kind.AMOUNT else None


def principal_is_known(sheet: Sheet, ask: Mention) -> Kind | None:
    wants_a_part = _has_another_sum(sheet) or (sheet.comparisons and _verb_after(sheet, ask) is None)
    return Kind.AMOUNT if sheet.given("PRINCIPAL") and not wants_a_part else None


def _has_another_sum(sheet: Sheet) -> bool:
    """ "The SI on a certain sum equals the CI on ₹4,000"."""
    return (
        any(sheet.find("ON CERTAIN? SUM (?! OF? [MONEY NUMBER]) | CERTAIN SUM PAR"))
        and sheet.has("IS")
        and len(sheet.where("INTEREST")) > 1
        and not sheet.given("INTEREST AMOUNT")
    )


def comes_at_the_end(sheet: Sheet, ask: Mention) -> Kind | None:
    is_got = _verb_after(sheet, ask) is not None or sheet.where("AFTER END", sheet.phrase(ask.at))
    return (
        Kind.AMOUNT
        if is_got and not sheet.comparisons and not (sheet.given("PRINCIPAL") and sheet.given("INTEREST"))
        else None
    )


def nothing_is_left_to_find(sheet: Sheet, ask: Mention) -> Kind | None:
    """The first case fixes the sum, and the question's sentence sets new terms for it."""
    sentence = sheet.sentence(ask.at)
    new_terms = [m for m in sheet.given("RATE TIME") if m.at in sentence]
    has_result = any(m.at in sentence for m in (*sheet.given("INTEREST AMOUNT EXCESS"), *sheet.comparisons))
    is_restated = all(len({m.value for m in sheet.given(term.slot.name)}) > 1 for term in new_terms)
    return Kind.AMOUNT if new_terms and is_restated and not has_result and sheet.where("SAME", sentence) else None


def called_the_amount(sheet: Sheet, ask: Mention) -> Kind | None:
    """But "the SI on an amount is ₹60; find the amount" uses the word for the principal."""
    named_the_principal = any(
        sheet[i].sense == "amount" or "amount" in sheet[i].text for i in sheet.where("SUM PRINCIPAL", range(ask.at))
    )
    has_another_name = any(i != ask.at for i in sheet.where("SUM PRINCIPAL"))
    is_left_open = sheet.given("AMOUNT") or (
        (sheet.comparisons or sheet.given("EXCESS"))
        and not (has_another_name and sheet.after(ask.at, "[AT AFTER END]"))
    )
    return Kind.AMOUNT if sheet[ask.at].sense == "amount" and not named_the_principal and not is_left_open else None


RULES = (
    a_part_is_wanted,
    is_lent,
    leads_to_a_stated_result,
    already_named_the_amount,
    principal_is_known,
    comes_at_the_end,
    nothing_is_left_to_find,
    called_the_amount,
)


def two_rates_apart(sheet: Sheet) -> bool:
    """ "The difference between their rates": two accounts, each with a rate of its own."""
    for ask in sheet.asked("DIFFERENCE"):
        if not sheet.given("RATE") and (
            sheet.is_a(ask.at, "RATE")
            or sheet.after(ask.at, "[OF IN] ITSELF? COUNT? RATE")
            or sheet.before(ask.at, "RATE [MEIN KA] HOW_MUCH?")
        ):
            sheet.mentions += [Mention(Kind.RATE, at, sheet.unknown(Quantity.RATE)) for at in (ask.at - 1, ask.at)]
            return True
    return False
