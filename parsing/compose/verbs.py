"""Verbs with more than one meaning, settled by their neighbours."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

VERBS = Rewrites()
WHEN = "((AT END OF | AFTER) DURATION)?"
BEFORE_A_VERB = ("he", "she", "they", "you", "we", "should", "must", "will")


@VERBS.meaning(Kind.COMPOUNDED, "(?<= INTEREST) TOTAL? EARN (?= INTEREST (?! OF [MONEY NUMBER]))")
def interest_earns_interest(hit: Hit) -> bool:
    """As in "the interest also earns interest". In "a sum at 9% interest earns interest" the subject is the sum."""
    return not hit.first.hindi and not hit.preceded_by("(SIMPLE | [AT PERCENT] FREQUENCY? COMPOUND?) INTEREST")


@VERBS.meaning(Kind.FIND, "(^ | (?<= [FULL_STOP THEN])) [PAY GET] (?= [HEAD SIMPLE COMPOUND TOTAL])")
def give_as_an_order(hit: Hit) -> bool:
    """As in "Give the amount"."""
    return hit.first.text in ("give", "get") and not hit.first.filler and not hit.first.words


@VERBS.meaning(Kind.FIND, "GET (?= (COUNT COMMA)? TOTAL? [HEAD SIMPLE COMPOUND] (?! [HEAD OF]* [MONEY NUMBER]))")
def i_need_as_an_order(hit: Hit) -> bool:
    """As in "I need the amount"."""
    return hit.first.text in ("need", "want") and hit.first.words[-1:] == ("i",) and not hit.elsewhere("CUE")


@VERBS.meaning(Kind.LEND, "(?<= [HOW_MUCH WHAT]) PAY (?= FOR? NOW TO EARN)")
def pay_now_to_earn(hit: Hit) -> bool:
    """As in "what should you pay now to earn 5%?"."""
    return True


@VERBS.meaning(Kind.BECOME, "(?<= TO) GAIN (?= MONEY BY LEND)")
def saves_up_a_sum(hit: Hit) -> bool:
    """As in "to save $900 by depositing…"."""
    return hit.first.text == "save"


@VERBS.meaning(Kind.EARN, "LEND (?= MONEY)")
def interest_gave(hit: Hit) -> bool:
    """As in "compound interest at 6% gave ₹1,648"."""
    has_terms = hit.preceded_by("(^ | FULL_STOP) [SIMPLE COMPOUND] INTEREST AT PERCENT EVERY?")
    follows_the_term = hit.preceded_by("FOR CERTAIN? [TIME DURATION] AND?") and hit.followed_by("MONEY FULL_STOP")
    return hit.first.text == "gave" and (has_terms or follows_the_term)


@VERBS.on("<verb: ADD> <size: MONEY> TO <name: INTEREST> (?= FULL_STOP)")
def adds_to_the_interest(hit: Hit) -> list[Token]:
    """As in "a longer term adds ₹900 to the interest"."""
    return [retagged(hit["verb"], Kind.EARN), hit["size"], retagged(hit["verb"], Kind.MORE), hit["name"]]


@VERBS.meaning(Kind.WITHDRAW, "GET (?= MONEY (?! LOAN))")
def takes_out_money(hit: Hit) -> bool:
    """As in "takes out ₹500 after a year"."""
    return hit.first.text == "takes out" and hit.elsewhere("MONEY") and hit.elsewhere("LEND")


@VERBS.meaning(Kind.LEND, "PAY (?= [MONEY SHARE] OF AT PERCENT)")
def gives_at_a_rate(hit: Hit) -> bool:
    """As in "gives ₹8,000 of it at 10%"."""
    return hit.first.sense == "give"


@VERBS.on("<name: INTEREST> IS? <verb: GET> (?= [COLON FOR])")
def interest_is_wanted(hit: Hit) -> list[Token] | None:
    """As in "CI needed for 2 years"."""
    is_asked = hit["verb"].text in ("wanted", "needed") and not hit.elsewhere("CUE")
    return (
        [retagged(hit["verb"], Kind.FIND), hit["name"]]
        if is_asked and not hit.preceded_by("[SIMPLE COMPOUND]")
        else None
    )


@VERBS.on("^ <sum: MONEY> (?= FULL_STOP LEND MONEY)")
def had_a_sum(hit: Hit) -> list[Token] | None:
    """As in "A man had ₹10,000. He lent ₹3,000…"."""
    return [retagged(hit.first, Kind.GET, sense="have"), hit.first] if hit.first.filler == "had" else None


@VERBS.meaning(Kind.LEND, "DEDUCT (?= MONEY)")
def endows_a_fund(hit: Hit) -> bool:
    """As in "donates ₹60,000 to a school", before any interest is earned."""
    return hit.first.text.startswith("donate") and not hit.elsewhere("PLACE")


@VERBS.meaning(Kind.LEND, "LOAN")
def deposit_as_a_verb(hit: Hit) -> bool:
    """As in "how much should he deposit?"."""
    follows_a_name = hit.preceded_by("HOW_MUCH SUM?") and bool(hit.first.words) and hit.followed_by("[AT IN TO]")
    return hit.first.text == "deposit" and (hit.first.filler in BEFORE_A_VERB or follows_a_name)


@VERBS.meaning(Kind.LEND, "GAIN (?= [MONEY NUMBER]? (AT [END START] OF)? EVERY)")
def saves_every_year(hit: Hit) -> bool:
    """As in "they save ₹500 every year"."""
    return hit.first.text in ("save", "saved") and not hit.elsewhere("INSTEAD BORROW THAN")


@VERBS.meaning(Kind.IS, "BECOME TO IS")
def comes_out_to_be(hit: Hit) -> bool:
    """As in "comes out to be"."""
    return hit.first.text.endswith(" out")


@VERBS.meaning(Kind.BORROW, "RISE (?= MONEY)")
def raises_a_loan(hit: Hit) -> bool:
    """As in "raises ₹50,000"."""
    return hit.first.text.startswith("raise")


@VERBS.on(
    "<verb: RISE> <sum: CERTAIN? CAPITAL | [MONEY NUMBER]> TO (?= [MONEY NUMBER])",
    "(?<= [INTEREST COMPOUNDED]) <verb: [BORROW EARN]> <sum: CAPITAL | [MONEY NUMBER]> TO (?= [MONEY NUMBER])",
    "(?<= INTEREST AT PERCENT) <verb: BORROW> <sum: CAPITAL OF MONEY> TO (?= MONEY)",
    "((?<= [RATE INTEREST]) | (?<= [RATE INTEREST] [SAME EVERY]))"
    " <verb: [BORROW EARN]> <sum: MONEY> [TO IN] (?= MONEY IN DURATION)",
    "<verb: [BECOME OLD]> <sum: [MONEY NUMBER]> IN (?= [MONEY NUMBER])",
)
def makes_a_sum_grow(hit: Hit) -> list[Token] | None:
    """As in "interest raises a sum to ₹900" and "the scheme turns ₹500 into ₹600"."""
    if hit.first.hindi or (hit.all("IN") and not hit.first.text.startswith(("turn", "make"))):
        return None
    return [*hit.matched[1:-1], retagged(hit.matched[-1], Kind.BECOME)]


@VERBS.on("(?<! [TIMES SHARE]) AS (?= ~{0,8} AS ~* [MONEY NUMBER CAPITAL PERCENT])")
def earns_as_much_as(hit: Hit) -> list[Token] | None:
    """As in "earns as much as ₹500 does"."""
    if not hit.preceded_by("EARN ~{0,3} | CAPITAL PAY") or "much" not in hit.next.words:
        return None
    equal = retagged(hit.first, Kind.EQUAL, sense="equal")
    return [equal] if hit.followed_by("[SIMPLE COMPOUND]? INTEREST") else [equal, retagged(hit.first, Kind.INTEREST)]


@VERBS.meaning(Kind.BECOME, "(?<= [TO MONEY NUMBER SUM PERCENT FREQUENCY INTEREST]) SUM (?= [MONEY NUMBER])")
def amount_as_a_verb(hit: Hit) -> bool:
    """As in "₹500 amounts ₹600"."""
    has_a_subject = hit.preceded_by("TO") or (
        hit.preceded_by("(^ | IF) MONEY") and hit.followed_by("MONEY IN DURATION")
    )
    return hit.first.text == "amounts" or (hit.first.sense == "amount" and has_a_subject)


@VERBS.on(f"[RISE FALL] (?= TO ([MONEY NUMBER TIMES SHARE] | IN DURATION) | TIMES | FROM [MONEY NUMBER] {WHEN} TO)")
def rises_to(hit: Hit) -> Token:
    """As in "rises to ₹600"."""
    return merged(hit, Kind.BECOME, sense="rise" if hit.first.kind is Kind.RISE else "fall")


@VERBS.meaning(
    Kind.RISE,
    "BECOME (?= BY [PERCENT MONEY NUMBER SHARE])",
    "(?<= BY WHAT PERCENT_SIGN) BECOME",
    "(?<= BY WHAT PERCENT_SIGN SUM) BECOME",
)
def grows_by(hit: Hit) -> bool:
    """As in "grows by 5%"."""
    return hit.first.sense == "grow"


@VERBS.meaning(Kind.LOAN, "LEND")
def deposits_as_a_noun(hit: Hit) -> bool:
    """As in "the total of the deposits"."""
    return hit.first.text == "deposits" and (hit.first.follows_the or hit.preceded_by("COUNT EQUAL? | BOTH"))


@VERBS.meaning(Kind.BECOME, "(?<= [SUM MONEY]) [SUM RISE] (?= [IN AFTER AT] | BY END)")
def to_what_will_it_amount(hit: Hit) -> bool:
    """As in "to what will the sum amount in 2 years?"."""
    return hit.first.text in ("amount", "rise", "increase") and hit.preceded_by("TO [WHAT HOW_MUCH] ~{1,4}")


@VERBS.meaning(Kind.FALL, "(?<= IS) REDUCING (?= [BY AT]? PERCENT)")
def is_reducing(hit: Hit) -> bool:
    """As in "the population is reducing by 5%"."""
    return hit.first.text in ("reducing", "diminishing")


@VERBS.meaning(Kind.RISE, "GAIN (?= PERCENT IN VALUE | SHARE OF ITSELF VALUE)")
def gains_in_value(hit: Hit) -> bool:
    """As in "gains 8% in value"."""
    return hit.first.text.startswith("gain")


@VERBS.meaning(Kind.PAY, "ADD (?= PERCENT FREQUENCY? SIMPLE INTEREST (?! TO))")
def adds_simple_interest(hit: Hit) -> bool:
    """As in "a plan that adds 9% simple interest"."""
    return True


@VERBS.meaning(Kind.BORROW, "WITHDRAW (?= COUNT? LOAN | MONEY PAR)", "GET (?= [SUM LOAN] AT PERCENT ~* LEND)")
def takes_out_a_loan(hit: Hit) -> bool:
    """As in "took out two loans" and "gets funds at 6% and lends them at 9%"."""
    is_of_a_loan = hit.first.text.endswith(" out") and any(token.text.startswith("loan") for token in hit.tokens)
    return is_of_a_loan or hit.first.hindi or (hit.first.kind is Kind.GET and hit.first.sense != "have")


@VERBS.meaning(Kind.BECOME, "(?<= [MONEY CAPITAL]) MORE (?= MONEY)")
def first_exceeds_a_sum(hit: Hit) -> bool:
    """As in "the least number of years in which ₹500 will exceed ₹900"."""
    return hit.first.sense == "exceed" and hit.elsewhere("LEAST")


@VERBS.on("LEND FREQUENCY? INTEREST <same: SAME>")
def keeps_it_unchanged(hit: Hit) -> list[Token] | None:
    """As in "to keep his yearly interest unchanged"."""
    is_kept = hit.first.text.startswith("keep") and hit["same"].text in ("unchanged", "same")
    return [*hit.matched[1:-1], retagged(hit["same"], Kind.IS, sense="equal")] if is_kept else None


@VERBS.on("(^ | (?<= FULL_STOP)) DIVIDE (?= (SUM OF)? [MONEY NUMBER])")
def split_as_an_order(hit: Hit) -> Token | None:
    """As in "Split ₹900 into two parts so that…"."""
    verb = hit.first
    is_bare = verb.text in ("split", "distribute") and not verb.words and not verb.filler
    return retagged(verb, Kind.DIVIDE, sense="order") if is_bare else None


@VERBS.on(
    "<verb: [RISE BECOME]> TO? <size: PERCENT> (?= IN DURATION)", "(?<= [MEIN SE]) <size: PERCENT> <verb: BECOME>"
)
def becomes_so_many_percent(hit: Hit) -> list[Token] | None:
    """As in "a sum increases to 150% in 10 years"."""
    size = hit["size"]
    if size.value <= 100 or (hit["verb"].kind is Kind.RISE and not hit.all("TO")) or hit["verb"].sense == "grow":
        return None
    tokens = [retagged(hit["verb"], Kind.BECOME), retagged(size, Kind.TIMES, value=size.value / 100)]
    return sorted(tokens, key=lambda token: token.start)


@VERBS.meaning(Kind.INTEREST, "(?<= CUE IS) PAY? PAY (?= FULL_STOP)")
def charge_as_a_noun(hit: Hit) -> bool:
    """As in "what is the late payment charge?"."""
    return hit.matched[-1].text in ("charge", "charges")


@VERBS.meaning(Kind.GET, "(?<= TO) FIND")
def to_obtain_a_sum(hit: Hit) -> bool:
    """As in "the rate needed to obtain the amount"."""
    return hit.first.text == "obtain the"


@VERBS.meaning(Kind.GAIN, "LEND (?= MONEY ([OF IN AS]? [SIMPLE COMPOUND]? INTEREST BY | FULL_STOP))")
def saves_interest(hit: Hit) -> bool:
    """As in "saves ₹90 of interest by repaying early"."""
    return hit.first.text == "saves" and (hit.elsewhere("INSTEAD") or not hit.followed_by("MONEY FULL_STOP"))


@VERBS.on("(?<= PLACE) [SAME EQUAL CERTAIN COUNT]{0,2} <noun: BECOME> (?! [FIGURE CUE BLANK COLON CURRENCY])")
def lends_an_amount_to(hit: Hit) -> list[Token] | None:
    """In "lent equal sums to two dealers" the lexicon finds the verb "sums to"."""
    noun = hit["noun"]
    is_a_noun = len(hit.matched) > 1 or noun.follows_the or noun.words == ("an",)
    if not is_a_noun or noun.text not in ("amount to", "amounts to", "sums to"):
        return None
    return [*hit.matched[:-1], retagged(noun, Kind.SUM, text=noun.text.split()[0]), retagged(noun, Kind.TO, words=())]


@VERBS.on("BORROW (?= RATE | PERCENT FREQUENCY? [SIMPLE COMPOUND]? INTEREST)")
def takes_a_rate(hit: Hit) -> Token | list[Token] | None:
    """As in "take the rate as 10%" and "the dealer takes 10% interest": nothing is borrowed."""
    if hit.first.text not in ("take", "takes", "taking") or hit.next.words:
        return None
    return [] if hit.followed_by("RATE") else merged(hit, Kind.PAY)


@VERBS.meaning(Kind.BECOME, "TOTAL (?= MONEY)")
def total_as_a_verb(hit: Hit) -> bool:
    """As in "the interest would total ₹900"."""
    return hit.first.text == "total" and hit.first.filler in ("will", "would")
