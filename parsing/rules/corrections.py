"""Checks the roles given to sums of money against one another, and mends those that cannot stand."""

from calc.model import Num
from parsing.rules.grammar import CASH
from parsing.rules.noted import compares_sums
from parsing.rules.roles.figure import Figure
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind


def _stated(sheet: Sheet, slots: str) -> list[tuple[Mention, Figure]]:
    mentions = (m for m in sheet.given(slots) if sheet.is_a(m.at, CASH) and isinstance(m.value, Num))
    return [(mention, Figure(sheet, mention.at)) for mention in mentions]


def _wants_the_whole_sum(sheet: Sheet) -> bool:
    return bool(sheet.asked("PRINCIPAL")) and not sheet.has("PART REST DIVIDE COUNT")


def too_small_for_an_amount(sheet: Sheet) -> bool:
    """What someone "gets" or "pays" on a sum is the interest, if it is less than the sum."""
    sums, amounts = _stated(sheet, "PRINCIPAL"), _stated(sheet, "AMOUNT")
    if not sums or len(amounts) != 1 or _wants_the_whole_sum(sheet):
        return False
    (mention, figure), largest = amounts[0], max(sheet[figure.at].value for _, figure in sums)
    if mention.head is not None or not figure.verb_is("GET PAY") or sheet[figure.at].value >= largest:
        return False
    is_asked = sheet.asked("INTEREST AMOUNT") and not sheet.has("SWAP")
    if (sheet.given("INTEREST") and not sheet.asked("RATE TIME")) or is_asked:
        return False
    mention.slot = Kind.INTEREST
    return True


def got_as_the_interest_was(sheet: Sheet) -> bool:
    """In "it gives ₹900 as interest at 6%… it gives ₹1,200 at 8%" the verb keeps its meaning."""
    interests, amounts = _stated(sheet, "INTEREST"), _stated(sheet, "AMOUNT")
    if len(interests) != 1 or len(amounts) != 1 or sheet.has("AMOUNT TOTAL BECOME BORROW"):
        return False
    (_, first), (mention, second) = interests[0], amounts[0]
    if mention.head is not None or first.verb is None or second.verb is None or first.at > second.at:
        return False
    is_the_same_verb = sheet[first.verb].text[:4] == sheet[second.verb].text[:4]
    if not is_the_same_verb or not sheet.where("IF", sheet.sentence(second.at)) or len(sheet.where("PERCENT")) < 2:
        return False
    mention.slot = Kind.INTEREST
    return True


def got_from_several_sums(sheet: Sheet) -> bool:
    """What accounts of unknown size "pay" is their interest; what someone "gets" from them may be either."""
    amounts = _stated(sheet, "AMOUNT")
    is_divided = sheet.given("PART") or compares_sums(sheet)
    if len(amounts) != 1 or not is_divided or sheet.given("PRINCIPAL INTEREST") or sheet.has("BORROW AMOUNT"):
        return False
    mention, figure = amounts[0]
    is_plain = mention.head is None and figure.verb_is("GET PAY") and "back" not in sheet[figure.verb or 0].text
    if is_plain and (figure.verb_is("PAY") or sheet.fork(True, False)):
        mention.slot = Kind.INTEREST
    return mention.slot is Kind.INTEREST


def too_large_for_an_interest(sheet: Sheet) -> bool:
    """What a sum "becomes" or "yields" is seldom the interest if it is more than the sum: both are tried."""
    sums = _stated(sheet, "PRINCIPAL")
    if len(sums) != 1:
        return False
    _, principal = sums[0]
    for mention, figure in _stated(sheet, "INTEREST"):
        name = mention.head
        may_name_the_scheme = name is not None and sheet[name].scheme and not sheet.before(name, "[KA PAR]")
        is_larger = sheet[figure.at].value > sheet[principal.at].value and not principal.after("PAR")
        is_yielded = name is None and figure.before(f"[{CASH}] EARN") and not mention.one_period
        is_open = is_yielded or (figure.verb_is("BECOME") and may_name_the_scheme)
        if is_open and is_larger and sheet.fork(False, True):
            mention.slot = Kind.AMOUNT
            return True
    return False


def named_result_is_the_sum(sheet: Sheet) -> bool:
    """Both "SI 5000 8% 3y" and "the interest of ₹5000 at 8%" ask for the interest on that sum."""
    stated = _stated(sheet, "PRINCIPAL INTEREST AMOUNT EXCESS")
    if len(stated) != 1 or sheet.asks or sheet.comparisons or sheet.free("CAPITAL"):
        return False
    only = stated[0][0]
    if only.head is None or only.slot is Kind.PRINCIPAL:
        return False
    between = range(min(only.head, only.at), max(only.head + 2, only.at))
    is_set_apart = sheet.where("COMMA", between) and sheet.before(only.at, "COMMA | OWE IS")
    if not is_set_apart and sheet.where("IS EQUALS AS GET EARN PAY BECOME", between):
        return False
    if sheet[only.at].words and sheet.has("CUE"):
        return False  # an unlisted verb gave the figure, and the question was not understood
    sheet.asks.append(Mention(only.slot, only.head))
    only.slot, only.head = Kind.PRINCIPAL, None
    return True


def sum_handed_over(sheet: Sheet) -> bool:
    """What someone "has", "gives" or "gets from a bank" is the principal, if nothing else is."""
    amounts = _stated(sheet, "AMOUNT")
    if not amounts or sheet.given("PRINCIPAL") or _wants_the_whole_sum(sheet):
        return False
    mention, figure = amounts[0]
    if mention.head is not None or figure.verb_is("BECOME REPAY") or figure.before("TOTAL OF?") or figure.is_a_goal:
        return False
    if _is_handed_at_the_start(sheet, figure):
        mention.slot = Kind.PRINCIPAL
    elif _is_the_only_sum(sheet):
        mention.slot = Kind.PRINCIPAL if figure.sense == "give" else sheet.fork(Kind.AMOUNT, Kind.PRINCIPAL)
    return mention.slot is Kind.PRINCIPAL


def _is_handed_at_the_start(sheet: Sheet, figure: Figure) -> bool:
    if sheet.where("AFTER END TOTAL", sheet.clause(figure.at)):
        return False
    if figure.sense in ("have", "give") or figure.after("[FROM TO]"):
        return True
    so_far = range(sheet.phrase(figure.at).stop)
    return figure.verb_is("GET") and not sheet.where("PLACE LOAN PERCENT INTEREST SCHEME SUM", so_far)


def _is_the_only_sum(sheet: Sheet) -> bool:
    if sheet.asks and not sheet.asked("INTEREST"):
        return False
    return len(sheet.where(CASH)) == 1 and not sheet.free("CAPITAL CERTAIN")


def balance_to_begin_with(sheet: Sheet) -> bool:
    """As in "a card balance of ₹25,000 bears 3% a month. Find the balance after 2 months"."""
    stated = _stated(sheet, "PRINCIPAL AMOUNT INTEREST")
    if len(stated) != 1 or not sheet.asked("AMOUNT INTEREST"):
        return False
    mention, figure = stated[0]
    if mention.head is None or sheet[mention.head].text != "balance":
        return False
    if sheet.where("DURATION NTH_YEAR END NOW", range(sheet.sentence(figure.at).stop)):
        return False
    mention.slot = Kind.PRINCIPAL
    return True


def two_sums_on_one_set_of_terms(sheet: Sheet) -> bool:
    """Where both were taken for principals, or both for amounts, the first and smaller grew into the other."""
    stated = [mention for mention, _ in _stated(sheet, "PRINCIPAL AMOUNT INTEREST")]
    if len(stated) < 2:
        return False
    first, second, *others = stated
    if first.slot is not second.slot or first.slot is Kind.INTEREST:
        return False
    if first.slot is Kind.PRINCIPAL and others:
        return False
    words = sheet.clause(second.at) if others else range(len(sheet.tokens))
    if first.at not in words or not _has_one_term(sheet, words) or _are_side_by_side(sheet, first.at, second.at):
        return False
    first.slot, second.slot = Kind.PRINCIPAL, Kind.AMOUNT
    return True


def _has_one_term(sheet: Sheet, words: range) -> bool:
    has_alternatives = sheet.where("INSTEAD", words) and sheet.has("PERCENT")
    if has_alternatives or sheet.where("NEXT", words):
        return False
    return len({sheet[at].expr for at in sheet.where("DURATION NTH_YEAR PERCENT", words)}) <= 1


def _are_side_by_side(sheet: Sheet, first: int, second: int) -> bool:
    if sheet.comparisons or sheet.has("RESPECTIVELY BOTH SUCCESSIVE") or sheet.given("RATE TIME"):
        return True
    are_both_reached = any(sheet.before(first, verb) and sheet.before(second, verb) for verb in ("BECOME", "LEND"))
    return bool(are_both_reached) or sheet[first].value >= sheet[second].value


CORRECTIONS = (
    too_small_for_an_amount,
    got_as_the_interest_was,
    got_from_several_sums,
    too_large_for_an_interest,
    named_result_is_the_sum,
    sum_handed_over,
    balance_to_begin_with,
    two_sums_on_one_set_of_terms,
)
