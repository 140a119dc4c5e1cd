"""Settles what "the sum", "the amount" and "how much" ask for, once the figures are read."""

from calc.model import Quantity, Unknown
from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

IN_PARTS = "PART REST DIVIDE RATIO AGE YOUNGER ELDER"


def settle_vague_asks(sheet: Sheet) -> None:
    sheet.first_of([two_rates_apart])
    for ask in sheet.asks:
        is_loosely_the_amount = ask.slot is Kind.AMOUNT and (
            sheet[ask.at].sense == "amount" or sheet.is_a(ask.at, "CUE")
        )
        if (
            ask.slot in (Kind.GAIN, Kind.DIFFERENCE)
            and not _has_two_cases(sheet)
            and not sheet.is_a(ask.at, "DIFFERENCE")
        ):
            ask.slot = Kind.INTEREST  # "how much extra does he pay?"
        elif (
            ask.slot is Kind.INTEREST
            and sheet.is_a(ask.at, "CUE")
            and any(sheet.find("BORROW .* LEND"))
            and len(sheet.given("PRINCIPAL")) == 1
            and _has_two_cases(sheet)
        ):
            ask.slot = Kind.GAIN  # "how much does he make?"
        elif ask.slot in (Kind.SUM, Kind.VALUE) or is_loosely_the_amount:
            rule, slot = next(((rule, slot) for rule, slot in RULES if rule(sheet, ask)), (None, Kind.PRINCIPAL))
            sheet.fired += [rule.__name__] if rule else []
            ask.slot = slot
            if slot is Kind.AMOUNT and sheet.before(ask.at, "ORIGINAL"):
                raise sheet.unplaced(ask.at)


def _has_two_cases(sheet: Sheet) -> bool:
    columns = [{(m.value, m.per_year) for m in sheet.given(slot)} for slot in ("PRINCIPAL", "RATE", "TIME", "SCHEME")]
    has_a_change = any(
        sheet.before(m.at, "BY") or sheet.after(m.at, "FREQUENCY? [MORE LESS]") for m in sheet.given("RATE TIME")
    )
    return any(len(column) > 1 for column in columns) or has_a_change or sheet.has("THAN INSTEAD")


def _verb_after(sheet: Sheet, ask: Mention) -> int | None:
    """The verb said of what is asked, passing over one that has a sum of its own."""
    verbs = sheet.where("PLACE BECOME GET PAY REPAY OWE", range(ask.at + 1, sheet.clause(ask.at).stop))
    return next((v for v in verbs if not (sheet.is_a(v, "PLACE") and sheet.where(CASH, range(ask.at, v + 2)))), None)


def _has_a_principal(sheet: Sheet) -> bool:
    return any(not isinstance(mention.value, Relative) for mention in sheet.given("PRINCIPAL"))


def _results(sheet: Sheet) -> list[int]:
    return [result.at for result in sheet.given("INTEREST AMOUNT EXCESS")] + [other.at for other in sheet.comparisons]


def a_part_is_wanted(sheet: Sheet, ask: Mention) -> bool:
    """With the interest of a divided sum given, "how much in each?" wants the parts, unless they are said to grow."""
    rates = {rate.value for rate in sheet.given("RATE")}
    is_divided = (
        sheet.has(IN_PARTS)
        or (len(rates) > 1 and sheet.has("COUNT BOTH EACH"))
        or len(sheet.where("CERTAIN")) == len(rates) > 1
    )
    is_fixed = sheet.given("INTEREST") or sheet.comparisons or sheet.says("equal") or len(rates) > 2
    is_fixed = is_fixed or (sheet.given("AMOUNT") and sheet.given("PRINCIPAL") and sheet.has("PART REST"))
    words = sheet.phrase(ask.at) if sheet[ask.at].hindi else range(ask.at, sheet.phrase(ask.at).stop)
    grows = sheet.where("BECOME AFTER END" if sheet.has("AGE") else "BECOME AFTER END GET REPAY", words)
    is_divided = is_divided or any(other.slot is Kind.PRINCIPAL for other in sheet.comparisons) or sheet.has("SWAP")
    grows = [word for word in grows if sheet[word].sense != "have"]
    return is_divided and bool(is_fixed) and not grows and len({m.value for m in sheet.given("PRINCIPAL")}) <= 1


def was_left_open(sheet: Sheet, ask: Mention) -> bool:
    is_open = any(
        isinstance(mention.value, Unknown) and not sheet[mention.at].symbol for mention in sheet.given("PRINCIPAL")
    )
    return is_open and not sheet.where("BECOME AFTER END GET REPAY", sheet.phrase(ask.at))


def is_lent(sheet: Sheet, ask: Mention) -> bool:
    return sheet.is_a(_verb_after(sheet, ask), "PLACE") or bool(sheet.after(ask.at, "GET ON LOAN"))


def was_there_at_first(sheet: Sheet, ask: Mention) -> bool:
    """As in "what was it at the start?", and "his total money is" of a sum lent in shares."""
    if _has_a_principal(sheet):
        return False
    words, verb = sheet.phrase(ask.at), _verb_after(sheet, ask)
    is_held = verb is None or sheet[verb].sense == "have"
    is_shared_out = (sheet.given("PART") or sheet.has(IN_PARTS)) and is_held and not sheet.where("AFTER END", words)
    return bool(
        is_shared_out
        or sheet.where("AGO", words)
        or (sheet.where("START ORIGINAL", words) and not sheet.where("DURATION", words))
    )


def leads_to_a_stated_result(sheet: Sheet, ask: Mention) -> bool:
    """As in "what sum will amount to ₹900?"."""
    if (
        sheet.before(ask.at, "WHAT OTHER?")
        and sheet.after(ask.at, "[AT PERCENT FREQUENCY SCHEME RATE OF]* [EARN PAY] [^JOINT COMMA]* [EQUAL SAME]")
        and sheet.says("equal")
    ):
        return True
    follows = any(ask.at < result < sheet.clause(ask.at).stop for result in _results(sheet))
    return follows and (bool(sheet.before(ask.at, "[WHAT HOW_MUCH]")) or not _has_a_principal(sheet))


def amount_is_given(sheet: Sheet, ask: Mention) -> bool:
    """With one set of terms and its amount stated, nothing but the principal is left."""
    has_one_case = all(len({m.value for m in sheet.given(slot)}) <= 1 for slot in ("RATE", "TIME", "SCHEME"))
    return (
        has_one_case
        and len(sheet.given("AMOUNT")) == 1
        and not sheet.given("PRINCIPAL")
        and (sheet.is_a(ask.at, "SUM") or ask.slot is Kind.SUM)
    )


def is_merely_held(sheet: Sheet, ask: Mention) -> bool:
    """As in "how much does she have in savings?", with no time to have it at."""
    verb = _verb_after(sheet, ask)
    is_held = (
        verb is not None
        and sheet[verb].sense == "have"
        and not sheet.where("AFTER END DURATION NOW", sheet.clause(ask.at))
    )
    return is_held and not _has_a_principal(sheet)


def amount_on_changed_terms(sheet: Sheet, ask: Mention) -> bool:
    changes = [term for term in sheet.given("RATE TIME") if isinstance(term.value, Relative) and term.value.earlier]
    is_beside = any(term.at in sheet.sentence(ask.at) for term in changes) and not any(
        at in sheet.sentence(ask.at) for at in _results(sheet)
    )
    return is_beside and sheet[ask.at].sense == "amount"


def already_called_the_amount(sheet: Sheet, ask: Mention) -> bool:
    return ask.slot is Kind.AMOUNT


def principal_is_known(sheet: Sheet, ask: Mention) -> bool:
    """But in "the SI on a sum equals the CI on ₹4,000" there is another."""
    has_another_sum = any(sheet.find("ON CERTAIN? SUM (?! OF? [MONEY NUMBER]) | CERTAIN SUM PAR"))
    has_another_sum = has_another_sum and len(sheet.where("INTEREST")) > 1 and not sheet.given("INTEREST AMOUNT")
    is_compared = sheet.comparisons and _verb_after(sheet, ask) is None
    has_another_sum = has_another_sum or (
        sheet.says("equal") and not sheet.given("INTEREST AMOUNT") and bool(sheet.after(ask.at, "PAR"))
    )
    return _has_a_principal(sheet) and not has_another_sum and not is_compared


def comes_at_the_end(sheet: Sheet, ask: Mention) -> bool:
    words = sheet.clause(ask.at)
    is_dated = sheet.where("AFTER END", sheet.phrase(ask.at)) or (
        sheet.is_a(ask.at, "VALUE") and sheet.where("DURATION", sheet.sentence(ask.at))
    )
    is_dated = is_dated or (sheet.is_a(ask.at, "CUE") and sheet.where("DURATION", words))
    is_got = _verb_after(sheet, ask) is not None or (
        is_dated and not any(result in words for result in _results(sheet))
    )
    return bool(is_got) and not sheet.comparisons and not (sheet.given("PRINCIPAL") and sheet.given("INTEREST"))


def same_sum_on_new_terms(sheet: Sheet, ask: Mention) -> bool:
    """The first case fixes the sum, and the question's sentence sets new terms for it."""
    sentence = sheet.sentence(ask.at)
    terms = [mention for mention in sheet.given("RATE TIME") if mention.at in sentence]
    are_new = bool(terms) and all(len({m.value for m in sheet.given(term.slot.name)}) > 1 for term in terms)
    return are_new and bool(sheet.where("SAME", sentence)) and not any(at in sentence for at in _results(sheet))


def called_the_amount(sheet: Sheet, ask: Mention) -> bool:
    """But "the SI on an amount is ₹60; find the amount" uses the word for the principal."""
    others = [sheet[name] for name in sheet.where("SUM PRINCIPAL") if name != ask.at]
    if sheet[ask.at].sense != "amount" or sheet.given("AMOUNT") or any("amount" in name.text for name in others):
        return False
    is_a_difference = sheet.comparisons or sheet.given("EXCESS")
    return not is_a_difference or bool(others and sheet.after(ask.at, "[AT AFTER END]"))


RULES = (
    (a_part_is_wanted, Kind.PRINCIPAL),
    (was_left_open, Kind.PRINCIPAL),
    (is_lent, Kind.PRINCIPAL),
    (was_there_at_first, Kind.PRINCIPAL),
    (leads_to_a_stated_result, Kind.PRINCIPAL),
    (is_merely_held, Kind.PRINCIPAL),
    (amount_on_changed_terms, Kind.AMOUNT),
    (amount_is_given, Kind.PRINCIPAL),
    (already_called_the_amount, Kind.AMOUNT),
    (principal_is_known, Kind.AMOUNT),
    (comes_at_the_end, Kind.AMOUNT),
    (same_sum_on_new_terms, Kind.AMOUNT),
    (called_the_amount, Kind.AMOUNT),
)


def two_rates_apart(sheet: Sheet) -> bool:
    """To ask "the difference between their rates" is to give each account a rate of its own."""
    for ask in [] if sheet.given("RATE") else sheet.asked("DIFFERENCE"):
        is_named = sheet.after(ask.at, "[OF IN] ITSELF? COUNT? RATE") or sheet.before(
            ask.at, "RATE [MEIN KA] HOW_MUCH?"
        )
        if is_named or sheet.is_a(ask.at, "RATE"):
            sheet.mentions += [Mention(Kind.RATE, at, sheet.unknown(Quantity.RATE)) for at in (ask.at - 1, ask.at)]
            return True
    return False
