"""Where "interest" names no sum of money, but the rate or the scheme."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

INTEREST = Rewrites()
MANY_POINTS = 10
STATED_IN_HINDI = "MONEY IS | (COMMA ~* INTEREST)? KA [TIMES SHARE] IS"
ASKED_OR_GIVEN = "HOW_MUCH | WHAT | LINK [MONEY NUMBER] | EQUALS [QUERY BLANK]"


@INTEREST.on(
    "INTEREST (?= [LINK OF]* FREQUENCY? PERCENT (?! [OF MORE LESS] THAN? [CAPITAL SAME ITSELF CERTAIN TOTAL]))"
)
def interest_as_the_rate(hit: Hit) -> Token | None:
    """As in "the interest is 8%"."""
    has_a_figure_later = hit.followed_by("PERCENT KA? RATE SE [MONEY NUMBER] | PERCENT FREQUENCY? PAR ~* BECOME COMMA")
    return (
        None
        if has_a_figure_later or hit.preceded_by("CUE | WHAT IS | [MONEY NUMBER AS KA AND]")
        else merged(hit, Kind.RATE)
    )


@INTEREST.on("(?<= IF) INTEREST (?= IS [RISE FALL] BY PERCENT)")
def interest_raised_by_points(hit: Hit) -> Token | None:
    """As in "if the interest is increased by 2%"."""
    return None if hit.first.scheme or hit.tokens[hit.span.stop + 3].value >= MANY_POINTS else merged(hit, Kind.RATE)


@INTEREST.meaning(Kind.SCHEME, "((?<= AT PERCENT) | (?<= AT PERCENT FREQUENCY)) INTEREST (?= IS [MONEY NUMBER])")
def scheme_inside_a_subject(hit: Hit) -> bool:
    """As in "the amount of a sum at 10% compound interest is ₹1,210"."""
    start = max((at + 1 for at in range(hit.span.start) if hit.tokens[at].kind in kinds("JOINT COMMA")), default=0)
    subject = hit.tokens[start : hit.span.start]
    names_the_amount = any(token.kind is Kind.AMOUNT for token in subject) or subject[0].text == "amount"
    is_of_a_sum = subject[0].text == "sum" and [token.kind for token in subject[1:3]] == [Kind.AT, Kind.PERCENT]
    return (names_the_amount or is_of_a_sum) and not hit.first.follows_the and subject[0].words[-1:] != ("an",)


@INTEREST.on(
    "(?<= [AT ON BY INCLUDING]) INTEREST",
    "(?<= [AT ON] [OFTEN CERTAIN SAME]) INTEREST",
    f"(?<= PERCENT) INTEREST (?! {ASKED_OR_GIVEN})",
    f"(?<= PERCENT FREQUENCY) INTEREST (?! {ASKED_OR_GIVEN})",
    f"(?<= PERCENT RATE) INTEREST (?! {ASKED_OR_GIVEN} | [ON FOR])",
    f"(?<= PERCENT RATE FREQUENCY) INTEREST (?! {ASKED_OR_GIVEN} | [ON FOR])",
    "(?<= PERCENT OF) INTEREST (?! [EARN GET ON])",
    "(?<= PERCENT FREQUENCY OF) INTEREST (?! [EARN GET ON])",
    "(?<= [RATE TIME MONEY LEND] IN) INTEREST (?= [AT FOR])",
    "(?<= [EARN PAY]) INTEREST (?= [BECOME TIMES])",
    "((?<= PLACE MONEY) | (?<= PLACE MONEY OF) | (?<= CAPITAL LEND)) INTEREST (?= [AT FOR COMPOUNDED])",
    "(?<= ON CERTAIN CAPITAL IN) INTEREST (?= IS)",
    "((?<= BECOME MONEY IN DURATION) | (?<= CAPITAL IS LEND)) INTEREST (?= [COMPOUNDED AND AT FOR])",
    "(?<= PAY OFTEN) INTEREST (?= EARN)",
    "(?<= CAPITAL COMMA EARN) INTEREST (?= COMMA)",
    "(?<= VALUE OF CAPITAL EARN) INTEREST (?= IS)",
)
def scheme_after_its_terms(hit: Hit) -> Token | None:
    """As in "at simple interest", "5% compound interest"."""
    interest = hit.first
    if interest.words or interest.sense == "income" or (interest.hindi and hit.preceded_by("RATE FREQUENCY?")):
        return None
    is_lent_out = hit.preceded_by("PAY [MONEY NUMBER] ON") and hit.followed_by("AT")
    is_what_was_got = hit.preceded_by("[GAIN VALUE OWE] [MONEY NUMBER] IN") or (
        not interest.scheme and hit.preceded_by("[GET PAY EARN] [MONEY NUMBER] [ON IN]") and not is_lent_out
    )
    is_all_the_question = hit.followed_by("[QUERY FIND]") and not hit.preceded_by("[AT ON] ~{0,4}")
    has_its_figure = hit.preceded_by("INCLUDING") and hit.followed_by("OF [MONEY NUMBER]")
    has_its_figure = has_its_figure or (interest.hindi and hit.followed_by(STATED_IN_HINDI))
    if has_its_figure or is_what_was_got or is_all_the_question or _opens_a_phrase(hit):
        return None
    return merged(hit, Kind.SCHEME)


def _opens_a_phrase(hit: Hit) -> bool:
    if hit.followed_by("[GET EARN PAY] IS [QUERY COLON]") and not hit.first.scheme:
        return True
    if hit.followed_by("[GET EARN] LINK? [MONEY NUMBER]") and hit.preceded_by("RATE LINK? PERCENT FREQUENCY?"):
        return not hit.next.filler and not hit.first.scheme
    if not hit.first.follows_the or hit.preceded_by("[AT ON BY INCLUDING IN OF] [OFTEN CERTAIN SAME]?"):
        return False
    return hit.followed_by("[ON EARN FOR GET IS]")


@INTEREST.on(
    "INTEREST (?= PAR | INSTEAD [INTEREST SCHEME] PAR | [LEND PAY] KA (?! [HEAD FIGURE]))",
    "<before_se: INTEREST> (?= SE (?! TOTAL? [MONEY NUMBER HOW_MUCH PERCENT]? [MORE LESS]))",
    "<offered: INTEREST> (?= AT (RATE OF?)? PERCENT)",
    "INTEREST (?= IS [PAY PAYABLE]? AT (RATE OF?)? PERCENT)",
    "<subject: INTEREST> (?= IS{0,2} FREQUENCY? COMPOUNDED | IS{1,2} [PAYABLE SCHEME FREQUENCY]"
    " | FREQUENCY PAYABLE | PAYABLE FREQUENCY)",
    "(?<= [IF WHILE COMMA AND]) <subject: INTEREST> (?= OFTEN IS [FULL_STOP THEN COMMA])",
)
def scheme_before_its_terms(hit: Hit) -> Token | None:
    """As in "साधारण ब्याज पर", "pays simple interest at 5%", "the interest is compounded yearly"."""
    interest = hit.first
    if hit.preceded_by("CUE IS? TOTAL? | [MONEY NUMBER] AS"):
        return None
    if hit.has("before_se") and not interest.scheme and not hit.preceded_by("PERCENT FREQUENCY?"):
        return None
    if hit.has("offered") and not (hit.preceded_by("[PAY EARN GET]") or (interest.words and hit.preceded_by("IN"))):
        return None
    if hit.has("subject") and (
        hit.preceded_by("(^ | FULL_STOP) [MONEY NUMBER]") or (interest.scheme and not hit.followed_by("IS"))
    ):
        return None
    return merged(hit, Kind.SCHEME, sense="subject" if hit.has("subject") else "")


@INTEREST.meaning(
    Kind.SCHEME,
    "((?<= WHAT RATE) | (?<= WHAT RATE FREQUENCY)) INTEREST (?= CERTAIN? [SUM PRINCIPAL MONEY] [IS BECOME TIMES])",
    "(?<= COMMA [PAY EARN]) INTEREST (?= COMMA)",
    "(?<= CAPITAL PAY) INTEREST (?= IS VALUE)",
    "INTEREST (?= AT (RATE OF)? PERCENT FREQUENCY? IS PAY ON LOAN COMMA? AND)",
)
def scheme_in_passing(hit: Hit) -> bool:
    """As in "at what rate per annum simple interest will a sum double?" and "a plan, which pays simple interest,"."""
    return hit.first.scheme is not None and not hit.first.follows_the


@INTEREST.on("INTEREST (?= AT (RATE OF)? PERCENT)", "(?<= OF) INTEREST (?! [OF ON EARN GET] | FOR DURATION)")
def scheme_after_a_word_for_it(hit: Hit) -> Token | None:
    """As in "reckoning compound interest at 4%" and "in a scheme of simple interest"."""
    words = hit.first.words or (hit.previous.words if hit.preceded_by("OF") else ())
    is_named = bool(words) and words[-1] in ("reckoning", "scheme", "schemes") and not hit.first.follows_the
    return retagged(hit.first, Kind.SCHEME, words=()) if is_named and hit.first.scheme else None


@INTEREST.on(
    "<name: INTEREST> <at: MEIN>"
    " (?= [DURATION MEIN FOR PERCENT FREQUENCY RATE KA SE PAR]* (PLACE | [MONEY NUMBER] BECOME))"
)
def lent_in_interest(hit: Hit) -> list[Token] | None:
    """As in "₹500 साधारण ब्याज में लगाए", which is said for पर."""
    is_lent = hit.preceded_by("^ | FULL_STOP | [MONEY NUMBER CAPITAL] KO?") and not hit.followed_by("[MONEY NUMBER]")
    return [retagged(hit["name"], Kind.SCHEME), retagged(hit["at"], Kind.PAR)] if is_lent and hit.first.scheme else None


@INTEREST.meaning(Kind.SCHEME, "INTEREST (?= KA)")
def bearing_interest_in_hindi(hit: Hit) -> bool:
    """As in "चक्रवृद्धि ब्याज वाले खाते में"."""
    is_of_a_scheme = hit.first.scheme is not None and not hit.preceded_by("[MONEY NUMBER] KA?")
    return is_of_a_scheme and hit.next.is_wala and hit.elsewhere("MONEY NUMBER")


@INTEREST.on("<first: INTEREST> <joint: AND> <second: INTEREST> <sum: TOTAL> (?= CUE)")
def sum_of_two_interests_in_hindi(hit: Hit) -> list[Token] | None:
    """As in "चक्रवृद्धि ब्याज और साधारण ब्याज का योग"."""
    both = retagged(hit["sum"], Kind.BOTH)
    return [both, hit["first"], hit["joint"], hit["second"]] if hit["sum"].sense == "sum" else None
