"""Whether "the sum", "the amount" or "how much" asks for the principal or for the amount."""

from calc.model import Unknown
from parsing.rules.grammar import CASH
from parsing.rules.noted import compares_sums, varies
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

IN_PARTS = "PART REST DIVIDE RATIO AGE YOUNGER ELDER"
EARNS_AS_MUCH = (
    "[AT PERCENT FREQUENCY SCHEME RATE TIME OF FOR IN DURATION]* [EARN PAY] [^JOINT COMMA]* [EQUAL SAME]"
    " | [KA PAR] ~* EQUAL INTEREST"
)
ON_AN_UNSTATED_SUM = "ON [CERTAIN OTHER]? SUM (?! OF? [MONEY NUMBER]) | CERTAIN SUM PAR"


def slot_meant(sheet: Sheet, ask: Mention) -> Kind:
    for rule, slot in RULES:
        if rule(sheet, ask):
            sheet.fired.append(rule.__name__)
            return slot
    return Kind.PRINCIPAL


def verb_after(sheet: Sheet, ask: Mention) -> int | None:
    """The verb said of what is asked, passing over one that has a sum of its own."""
    verbs = sheet.where("PLACE BECOME GET PAY REPAY OWE", range(ask.at + 1, _own_words(sheet, ask).stop))
    return next((v for v in verbs if not (sheet.is_a(v, "PLACE") and sheet.where(CASH, range(ask.at, v + 2)))), None)


def _own_words(sheet: Sheet, ask: Mention) -> range:
    """Up to the next question, as in "what was the sum, and what will it become?"."""
    clause = sheet.clause(ask.at)
    later = [cue for cue in sheet.where("CUE", range(ask.at + 1, clause.stop)) if sheet.before(cue, "AND")]
    return range(ask.at, min(later, default=clause.stop))


def _has_a_principal(sheet: Sheet) -> bool:
    return any(not isinstance(mention.value, Relative) for mention in sheet.given("PRINCIPAL"))


def _results(sheet: Sheet) -> list[int]:
    return [result.at for result in sheet.given("INTEREST AMOUNT EXCESS")] + [other.at for other in sheet.comparisons]


def a_part_is_wanted(sheet: Sheet, ask: Mention) -> bool:
    """With the interest of a divided sum given, "how much in each?" wants the parts, unless they are said to grow."""
    rates = len({rate.value for rate in sheet.given("RATE")})
    if not _is_divided(sheet, rates) or not _parts_are_fixed(sheet, rates) or varies(sheet, "PRINCIPAL"):
        return False
    words = sheet.phrase(ask.at) if sheet[ask.at].hindi else range(ask.at, sheet.phrase(ask.at).stop)
    is_shared_out = (
        sheet.has("DIVIDE") and sheet.says("equal") and not sheet.where("DURATION AFTER END", sheet.sentence(ask.at))
    )
    if sheet.after(ask.at, "EACH? GET AT? NOW") or (
        is_shared_out
        and (sheet.after(ask.at, "[YOUNGER ELDER ORDINAL]? GET FULL_STOP") or sheet.before(ask.at, "KO GET"))
    ):
        return True
    growing = sheet.where("BECOME AFTER END" if sheet.has("AGE") else "BECOME AFTER END GET REPAY", words)
    if sheet.given("AMOUNT") and sheet.after(ask.at, "PAY BY"):
        return False
    return all(sheet[word].sense == "have" for word in growing) and not sheet.after(ask.at, "AT SAME TIME")


def _is_divided(sheet: Sheet, rates: int) -> bool:
    if sheet.has(IN_PARTS) or sheet.has("SWAP") or compares_sums(sheet):
        return True
    return rates > 1 and (sheet.has("COUNT BOTH EACH") or len(sheet.where("CERTAIN")) == rates)


def _parts_are_fixed(sheet: Sheet, rates: int) -> bool:
    is_in_parts = sheet.has("PART REST") or sheet.contains("COUNT CAPITAL TOTAL")
    grows_in_parts = is_in_parts and sheet.given("AMOUNT") and sheet.given("PRINCIPAL")
    return any((sheet.given("INTEREST"), sheet.comparisons, sheet.says("equal"), rates > 2, grows_in_parts))


def was_left_open(sheet: Sheet, ask: Mention) -> bool:
    """As in "lends ₹3,000 to B and a certain sum to C. Find that sum" and "the interest on ₹x is ₹90. Find the sum"."""
    sums, words = sheet.given("PRINCIPAL"), sheet.phrase(ask.at)
    open_sums = [lent for lent in sums if isinstance(lent.value, Unknown)]
    if not open_sums or sheet.where("BECOME AFTER END GET REPAY", words):
        return False
    is_plain = sheet.is_a(ask.at, "SUM") and sheet[ask.at].sense != "amount" and not sheet.where("TOTAL", words)
    return any(not sheet[lent.at].symbol for lent in open_sums) or (is_plain and not varies(sheet, "PRINCIPAL"))


def sum_asked_beside_an_interest(sheet: Sheet, ask: Mention) -> bool:
    """As in "find the sum, and the compound interest on it"."""
    is_first_of_two = sheet[ask.at].sense != "amount" and sheet.after(ask.at, "AND INTEREST")
    return bool(is_first_of_two) and not _has_a_principal(sheet)


def is_lent(sheet: Sheet, ask: Mention) -> bool:
    """As in "what sum was lent?"."""
    if ask.slot is Kind.AMOUNT and sheet[ask.at].hindi and sheet.before(ask.at, "TOTAL") and sheet.has("BORROW"):
        return False  # दिए is both "lent" and "paid"
    return sheet.is_a(verb_after(sheet, ask), "PLACE") or bool(sheet.after(ask.at, f"GET ON LOAN (?! OF [{CASH}])"))


def was_paid_for_it(sheet: Sheet, ask: Mention) -> bool:
    """As in "how much did she pay for the bond?"."""
    return sheet.has("BUY") and not _has_a_principal(sheet) and bool(sheet.after(ask.at, "PAY FOR FULL_STOP"))


def was_there_at_first(sheet: Sheet, ask: Mention) -> bool:
    """As in "what was it at the start?", and "his total money is" of a sum lent in shares."""
    if _has_a_principal(sheet):
        return False
    words, verb = sheet.phrase(ask.at), verb_after(sheet, ask)
    is_held = verb is None or sheet[verb].sense == "have"
    if verb and not is_held and sheet.is_a(verb, "GET REPAY") and sheet[verb - 1].text in ("actually", "really"):
        return False
    is_shared_out = (sheet.given("PART") or sheet.has(IN_PARTS)) and is_held and not sheet.where("AFTER END", words)
    return bool(
        is_shared_out
        or sheet.where("AGO", words)
        or (sheet.where("START ORIGINAL", words) and not sheet.where("DURATION", words))
    )


def leads_to_a_stated_result(sheet: Sheet, ask: Mention) -> bool:
    """As in "what sum will amount to ₹900?"."""
    if sheet.before(ask.at, "[WHAT HOW_MUCH] OTHER?") and sheet.after(ask.at, EARNS_AS_MUCH) and sheet.says("equal"):
        return True
    if sheet.before(ask.at, "INTEREST AS WHAT"):
        return True
    follows = any(ask.at < result < sheet.clause(ask.at).stop for result in _results(sheet))
    return follows and (bool(sheet.before(ask.at, "[WHAT HOW_MUCH]")) or not _has_a_principal(sheet))


def amount_is_given(sheet: Sheet, ask: Mention) -> bool:
    """With one set of terms and its amount stated, nothing but the principal is left."""
    if len(sheet.given("AMOUNT")) != 1 or sheet.given("PRINCIPAL") or varies(sheet, "RATE TIME SCHEME"):
        return False
    return sheet.is_a(ask.at, "SUM") or ask.slot is Kind.SUM


def is_merely_held(sheet: Sheet, ask: Mention) -> bool:
    """As in "how much does she have in savings?", with no time to have it at."""
    verb = verb_after(sheet, ask)
    if verb is None or not (sheet[verb].sense == "have" or sheet.after(verb - 1, "OWE ON LOAN")):
        return False
    return not sheet.where("AFTER END DURATION NOW", sheet.clause(ask.at)) and not _has_a_principal(sheet)


def amount_on_changed_terms(sheet: Sheet, ask: Mention) -> bool:
    """As in "if the rate were 2% higher, what would the amount be?"."""
    sentence = sheet.sentence(ask.at)
    if sheet[ask.at].sense != "amount" or any(at in sentence for at in _results(sheet)):
        return False
    changes = [term for term in sheet.given("RATE TIME") if term.is_a_change]
    changes += [term for term in sheet.given("TIME") if sheet.before(term.at, "NEXT") and sheet.given("AMOUNT")]
    is_supposed = sheet.where("IF", sentence) and sheet.given("AMOUNT")
    plans = sheet.given("SCHEME") if is_supposed else []
    changes += [plan for plan in plans if (plan.value, plan.per_year) != (plans[0].value, plans[0].per_year)]
    return any(term.at in sentence for term in changes)


def already_called_the_amount(sheet: Sheet, ask: Mention) -> bool:
    """As in "how much will he get?"."""
    return ask.slot is Kind.AMOUNT


def principal_is_known(sheet: Sheet, ask: Mention) -> bool:
    """As in "₹5,000 is lent at 8% for 2 years. Find the amount"."""
    is_compared = sheet.comparisons and verb_after(sheet, ask) is None
    is_one_part = sheet.after(ask.at, "IS IN") and varies(sheet, "RATE") and not sheet.has("DURATION")
    return _has_a_principal(sheet) and not is_compared and not is_one_part and not _has_another_sum(sheet, ask)


def _has_another_sum(sheet: Sheet, ask: Mention) -> bool:
    """As in "the SI on a sum equals the CI on ₹4,000"."""
    if sheet.given("INTEREST AMOUNT"):
        return False
    if sheet.says("equal") and sheet.after(ask.at, "PAR"):
        return True
    return len(sheet.where("INTEREST")) > 1 and sheet.contains(ON_AN_UNSTATED_SUM)


def comes_at_the_end(sheet: Sheet, ask: Mention) -> bool:
    """As in "what is the sum after 3 years?"."""
    if sheet.after(ask.at, "BECOME [IN AFTER AT]") and sheet[ask.at + 1].filler == "it":
        return True
    if sheet.comparisons or (sheet.given("PRINCIPAL") and sheet.given("INTEREST")):
        return False
    if verb_after(sheet, ask) is not None:
        return True
    words = sheet.phrase(ask.at) if sheet.before(ask.at, "COMMA DURATION MEIN") else sheet.clause(ask.at)
    return _is_dated(sheet, ask.at) and not any(result in words for result in _results(sheet))


def _is_dated(sheet: Sheet, at: int) -> bool:
    if sheet.where("AFTER END", sheet.phrase(at)):
        return True
    if sheet.is_a(at, "VALUE"):
        return bool(sheet.where("DURATION", sheet.sentence(at)))
    return sheet.is_a(at, "CUE") and bool(sheet.where("DURATION", sheet.clause(at)))


def same_sum_on_new_terms(sheet: Sheet, ask: Mention) -> bool:
    """The first case fixes the sum, and the question's sentence sets new terms for it."""
    sentence = sheet.sentence(ask.at)
    terms = [mention for mention in sheet.given("RATE TIME") if mention.at in sentence]
    are_new = bool(terms) and all(varies(sheet, term.slot.name) for term in terms)
    are_new |= not terms and any(period in sentence for period in sheet.compounding) and len(sheet.compounding) > 1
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
    (sum_asked_beside_an_interest, Kind.PRINCIPAL),
    (is_lent, Kind.PRINCIPAL),
    (was_paid_for_it, Kind.PRINCIPAL),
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
