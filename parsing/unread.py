"""Words that no rule has read, in places where they would change the maths. The gate stops on each."""

import re
from dataclasses import replace

from parsing import narrowed
from parsing.rules.periods import is_compound
from parsing.sheet import ARTICLES, Sheet
from parsing.tokens import Kind, Token

LIKE_A_PERIOD = re.compile(r"^(?:month|mnth|mahin|quarterl|halfl|semi$|bi$|मही[नं])|(?:मासिक|माही|ईयरली|वार्षिक)$")
SMALLEST_UNSCALED_SUM = 100
VERBS_OF_COMPOUNDING = ("compounded", "calculated", "reckoned", "संयोजित", "देय")
ONE_SUM_EACH = (
    "EACH [PLACE LOAN] MONEY | MONEY (EACH | IN EACH OF) | AND BOTH MONEY"
    " | DURATION AND (OTHER LOAN | PLACE SAME FULL_STOP)"
)


def unread(sheet: Sheet) -> list[Token]:
    """Each stretched over the unlisted words on either side, so that the reply quotes them."""
    return [_with_its_neighbours(sheet, at) for rule in RULES for at in rule(sheet)]


def _with_its_neighbours(sheet: Sheet, at: int) -> Token:
    token, following = sheet[at], sheet[min(at + 1, len(sheet.tokens) - 1)]
    start = sheet[at - 1].end if at and token.words else token.start
    return replace(token, start=start, end=max(token.end, following.start) if following.words else token.end)


def odd_period(sheet: Sheet) -> list[int]:
    """As in "5% per trimester" and "1% monthwise"."""
    after_per = sheet.find("(PERCENT SCHEME? | COMPOUNDED) PER (?! CURRENCY)")
    found = [hit.span.stop - 1 for hit in after_per if not "".join(hit.next.words).startswith(("an", "y"))]
    return found + [at for at, token in enumerate(sheet.tokens) for word in token.words if LIKE_A_PERIOD.search(word)]


def odd_compounding(sheet: Sheet) -> list[int]:
    """As in "compounded hafly", where yearly compounding would be assumed."""
    if sheet.compounding or sheet.has("CONTINUOUS") or not is_compound(sheet):
        return []
    verbs = [verb for verb in sheet.where("COMPOUNDED PAYABLE") if sheet[verb].text in VERBS_OF_COMPOUNDING]
    found = [verb for verb in verbs if set(sheet[verb + (not sheet[verb].hindi)].words) - set(ARTICLES)]
    found += [hit.span.start for hit in sheet.find("PAYABLE IN AND")]  # "calculated in June and December"
    return found + [hit.span.start for hit in sheet.find("(?<= IF) INTEREST IS") if hit.matched[-1].words]


def count_of_compoundings(sheet: Sheet) -> list[int]:
    """As in "compounded twice at 8%", which is no multiple of the sum."""
    return [
        hit.span.stop - 1 for hit in sheet.find("COMPOUNDED TIMES (?= [AT COMMA FULL_STOP])") if not hit.first.hindi
    ]


def odd_scale(sheet: Sheet) -> list[int]:
    """As in "₹4 lakhh"."""
    sums = [lent.at for lent in sheet.given("PRINCIPAL") if sheet.is_a(lent.at, "MONEY NUMBER")]
    small = [at for at in sums if not sheet[at].symbol and sheet[at].value < SMALLEST_UNSCALED_SUM]
    return [at for at in small if set(sheet[at + 1].words) - set(ARTICLES)]


def holders_not_counted(sheet: Sheet) -> list[int]:
    """As in "Asha and Ravi each lend ₹500… how much do they earn together?", worked for one of them."""
    found = [hit.span.start for hit in sheet.find(ONE_SUM_EACH)]
    found += [at for at in sheet.where("MONEY") if sheet[at].sense == "each"]
    if not found or "count_is_no_sum" in sheet.fired or {"general", "growth"}.isdisjoint(sheet.fired):
        return []
    if any(len(sheet.where(kind)) != 1 for kind in ("MONEY", "PERCENT", "DURATION")):
        return []
    asks = sheet.asked("INTEREST AMOUNT VALUE")
    is_total_asked = any(sheet.where("TOTAL BOTH", sheet.sentence(ask.at)) for ask in asks)
    return found if is_total_asked else []


def odd_length_of_a_year(sheet: Sheet) -> list[int]:
    """Days are counted at 365 to the year."""
    leaps = [hit.span.stop - 1 for hit in sheet.find("DURATION [IN OF] UNIT") if "leap" in hit.matched[-1].words]
    return leaps + [time.at for time in sheet.given("TIME") if sheet.before(time.at, "BORROW UNIT AS")]


def several_birthdays(sheet: Sheet) -> list[int]:
    """As in "on her 10th, 11th and 12th birthdays", of which only the last was read."""
    return [hit.span.start for hit in sheet.find("ORDINAL [COMMA AND]+ AGE")]


def price_for_a_loan(sheet: Sheet) -> list[int]:
    """As in "buys a bike for ₹90,000 and borrows ₹40,000": the price earns no interest."""
    sums = [lent.at for lent in sheet.given("PRINCIPAL")]
    return [at for at in sums if sheet.before(at, "BUY FOR") and sheet.after(at, "~* BORROW MONEY")]


def interest_paid_already(sheet: Sheet) -> list[int]:
    """After "he pays the interest", the amount is no longer what he owes or has paid."""
    asks = [ask.at for ask in sheet.asked("AMOUNT") if sheet.is_a(ask.at, "CUE")]
    if not asks or "general" not in sheet.fired or sheet.where("TOTAL", sheet.sentence(asks[0])):
        return []
    paid = sheet.find("PAY INTEREST (?= (EVERY | FOR DURATION)? FULL_STOP)")
    return [hit.span.stop - 1 for hit in paid if hit.span.stop <= asks[0] and not hit.matched[-1].scheme]


def free_of_interest(sheet: Sheet) -> list[int]:
    """As in "the first year being free of interest"."""
    return [hit.span.start for hit in sheet.find("OF INTEREST") if hit.first.words[-1:] == ("free",)]


def times_counted_back(sheet: Sheet) -> list[int]:
    """A loan's sizes "2 years ago" and "today" are not its sizes after 2 years and later."""
    agos = [hit.span.stop - 1 for hit in sheet.find("MONEY DURATION AGO ~* BECOME MONEY NOW")]
    if "general" not in sheet.fired:
        return []
    asked = [ask.at + 2 for ask in sheet.asked("AMOUNT") if sheet.after(ask.at, "DURATION AGO FULL_STOP")]
    return asked + (agos if len(sheet.given("AMOUNT")) > 1 else [])


def years_gone_by(sheet: Sheet) -> list[int]:
    """As in "इस समय 900 है। पिछले 2 वर्षों में…", which count back."""
    terms = sheet.where("DURATION") if "growth" in sheet.fired else []
    return [at for at in terms if sheet[at].words[-1:] in (("पिछले",), ("pichhle",)) and sheet.where("NOW", range(at))]


def unlike_results_compared(sheet: Sheet) -> list[int]:
    """As in "मिश्रधन और साधारण ब्याज का अंतर", read as a difference of two interests."""
    are_interests = any(comparison.slot is Kind.INTEREST for comparison in sheet.comparisons)
    return [hit.span.start for hit in sheet.find("AMOUNT AND INTEREST KA DIFFERENCE") if are_interests]


def one_year_asked(sheet: Sheet) -> list[int]:
    """As in "किस वर्ष का ब्याज ₹900 होगा", which is no term."""
    return [hit.span.start for hit in sheet.find("HOW_LONG KA INTEREST") if hit.first.text in ("किस", "kis")]


RULES = (
    odd_period,
    odd_compounding,
    count_of_compoundings,
    odd_scale,
    odd_length_of_a_year,
    holders_not_counted,
    several_birthdays,
    price_for_a_loan,
    interest_paid_already,
    free_of_interest,
    times_counted_back,
    years_gone_by,
    unlike_results_compared,
    one_year_asked,
    *narrowed.RULES,
)
