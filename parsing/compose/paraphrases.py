"""Other English words for a stock phrase, such as "amounts to" or "at simple interest", put as that phrase."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.doubt import DoubtError
from parsing.patterns import Hit, hits
from parsing.reading import Reason
from parsing.tokens import Kind, Token

PARAPHRASES = Rewrites()
SCHEME = "[SIMPLE COMPOUND]? INTEREST"
TERMS = "[LEND AT ON FOR IN OF RATE PERCENT FREQUENCY SIMPLE COMPOUND INTEREST COMPOUNDED DURATION]*"
A_SUM_AS_THE_SUBJECT = (
    f"(^ | [FULL_STOP IF PER HOW_LONG UNIT]) (CERTAIN? [SUM PRINCIPAL] (OF [SUM MONEY])? | MONEY) {TERMS}"
)
PRIZES = (("prizes",), ("scholarships",), ("awards",))
NOT_THE_INTEREST = f"(?! [AS IN OF]? {SCHEME})"


@PARAPHRASES.meaning(
    Kind.BECOME,
    f"PAY SUM OF (?= MONEY {NOT_THE_INTEREST})",
    f"[EARN PAY] TOTAL SUM? OF (?= MONEY {NOT_THE_INTEREST})",
)
def sum_gives_an_amount(hit: Hit) -> bool:
    """As in "a sum gives an amount of ₹900". A "total" that is earned may be of the interest."""
    is_named = hit.matched[-2].text == "amount" or hit.first.text.startswith(("fetch", "give"))
    return is_named and hit.preceded_by(f"{A_SUM_AS_THE_SUBJECT} | MONEY | CAPITAL SAME")


@PARAPHRASES.meaning(Kind.BECOME, "IN (?= MONEY)", "BECOME IS (?= MONEY)")
def results_in(hit: Hit) -> bool:
    """As in "₹500 results in ₹600" and "comes to be ₹600"."""
    verb = hit.first
    is_a_verb = verb.text.endswith(" to") or verb.words[-1:] in (("result",), ("results",), ("resulted",))
    return is_a_verb and not hit.followed_by(f"MONEY ([AS IN OF]? {SCHEME} | [MORE LESS])")


@PARAPHRASES.meaning(Kind.BECOME, "IS (?= MONEY (AND MONEY)? [IN AFTER] DURATION)")
def sum_will_be(hit: Hit) -> bool:
    """As in "a sum lent at 5% will be ₹900 in 2 years"."""
    return hit.first.filler in ("will", "would") and hit.preceded_by(A_SUM_AS_THE_SUBJECT)


@PARAPHRASES.on(
    "(?<= [FIND IS]) <name: INTEREST> PERCENT_SIGN (?= EVERY? FULL_STOP)",
    "(?<= [FIND IS] OFTEN) <name: PERCENT_SIGN> (?= FULL_STOP)",
)
def percentage_for_the_rate(hit: Hit) -> Token | None:
    """As in "find the interest percentage"."""
    return None if hit.first.hindi or not hit.is_unbroken else merged(hit, Kind.RATE, hit["name"], text="rate")


@PARAPHRASES.dropping("(?<= FIND) SAME (?= [SUM PRINCIPAL RATE TIME] FULL_STOP)")
def find_that_sum(hit: Hit) -> bool:
    return hit.first.text in ("that", "this")


@PARAPHRASES.meaning(
    Kind.ON, "(?<= INTEREST) EARN BY (?= (SUM OF)? MONEY [AT FOR IN] [PERCENT DURATION RATE TIME] (?! [MORE LESS]))"
)
def interest_earned_by_a_sum(hit: Hit) -> bool:
    """As in "the interest fetched by ₹8,000 in 2 years"."""
    return hit.first.text.endswith("ed")


@PARAPHRASES.on(
    f"(?<= [TIMES ITSELF MONEY LEND CAPITAL]) (AS PER | IN | (?= [SIMPLE COMPOUND INTEREST])) <name: {SCHEME}>"
)
def by_way_of_a_scheme(hit: Hit) -> list[Token] | None:
    """As in "doubles through compound interest" and "lent ₹900 in simple interest"."""
    name = hit.tokens[hit.at("name") : hit.span.stop]
    if hit.first is name[0] and name[0].words not in (("through",), ("via",), ("using",)):
        return None
    if hit.first.kind is Kind.IN and not hit.preceded_by("PLACE MONEY? | [BECOME CAPITAL] TIMES (OF? ITSELF)?"):
        return None
    is_what_was_got = hit.preceded_by("[GET EARN PAY GAIN] ~{0,2} MONEY")
    if is_what_was_got or not (len(name) > 1 or name[0].scheme):
        return None
    return [retagged(hit.first, Kind.AT, words=(), scheme=None), retagged(name[0], name[0].kind, words=()), *name[1:]]


@PARAPHRASES.dropping(
    "(?<= INTEREST ON) TOTAL (?= SUM OF MONEY)", "(?<= INTEREST [PAY EARN] ON) TOTAL (?= SUM OF MONEY)"
)
def interest_on_a_total_sum(hit: Hit) -> bool:
    return hit.count_in_text(Kind.PERCENT) < 2


@PARAPHRASES.on(f"(^ | (?<= [FULL_STOP IF CERTAIN])) SUM (?= PAY (MONEY [AS IN OF]? {SCHEME} | {SCHEME} OF))")
def an_amount_gives_interest(hit: Hit) -> Token | None:
    """As in "an amount gives ₹90 as interest", where it is only a sum."""
    return merged(hit, Kind.SUM, text="sum", sense="") if hit.first.sense == "amount" else None


@PARAPHRASES.dropping("(?<= [FIND IS]) SUM OF (?= ORIGINAL CAPITAL)")
def amount_of_the_original_sum(hit: Hit) -> bool:
    return hit.first.text == "amount" and hit.followed_by("ORIGINAL CAPITAL FULL_STOP")


@PARAPHRASES.on("<verb: BECOME> <sum: CERTAIN? CAPITAL?> BECOME (?= IN DURATION)")
def amount_to_which_it_grows(hit: Hit) -> list[Token] | None:
    """As in "the amount to which a sum grows in 5 years"."""
    if hit["verb"].text != "amount to":
        return None
    return [
        retagged(hit["verb"], Kind.AMOUNT),
        *([retagged(hit["verb"], Kind.ON), *hit.matched[1:-1]] if hit.has("sum") else []),
    ]


@PARAPHRASES.on("<paid: MONEY> AT END OF ORDINAL? [NTH_YEAR DURATION] AND SAME SUM? (?= AT END)")
def the_same_sum_again(hit: Hit) -> list[Token]:
    """As in "₹900 at the end of the first year and the same at the end of the second"."""
    same = hit.all("SAME")[0]
    return [*hit.matched[: hit.matched.index(same)], retagged(hit["paid"], Kind.MONEY, start=same.start, end=same.end)]


@PARAPHRASES.meaning(Kind.BORROW, "[GET IS] (?= LOAN OF MONEY)")
def gets_a_loan(hit: Hit) -> bool:
    return hit.next.text == "loan" and (hit.first.text.startswith(("get", "got", "obt")) or hit.next.filler == "given")


@PARAPHRASES.on("[AS TO]? PAY? <count: COUNT> OF MONEY (COMMA MONEY)* COMMA? AND MONEY")
def prizes_out_of_the_interest(hit: Hit) -> Token | None:
    """As in "the yearly interest pays for two prizes of ₹500 and ₹300"."""
    prizes, word = hit.all("MONEY"), hit.tokens[hit.at("count") + 1].words[-1:]
    if hit["count"].value != len(prizes) or word not in PRIZES or any(prize.symbol for prize in prizes):
        return None
    if not hit.preceded_by("INTEREST IS"):
        return None
    return merged(hit, Kind.MONEY, prizes[0], value=sum(prize.value for prize in prizes))


@PARAPHRASES.on("(?<= REPAY BY) PAY <same: [SAME EQUAL]> <name: SUM> (?= AT END OF EVERY)")
def same_sum_every_year(hit: Hit) -> list[Token]:
    """As in "cleared by paying the same amount at the end of each year"."""
    return [retagged(hit["same"], Kind.EQUAL), retagged(hit["name"], Kind.INSTALMENT)]


@PARAPHRASES.on("CASH (?= GET)")
def full_amount_got(hit: Hit) -> list[Token] | None:
    """As in "the full amount he gets goes into another plan"."""
    if hit.first.text != "full amount":
        return None
    return [retagged(hit.first, Kind.TOTAL), retagged(hit.first, Kind.AMOUNT, sense="amount")]


@PARAPHRASES.on("(?<= HOW_MUCH) CURRENCY? OF? PRINCIPAL AND INTEREST <verb: GET>? IN? TOTAL")
def principal_and_interest_in_total(hit: Hit) -> list[Token]:
    """As in "how much principal and interest does she get in total?"."""
    return [retagged(hit.all("PRINCIPAL")[0], Kind.AMOUNT), *hit.all("GET")]


@PARAPHRASES.on(f"(?<= WHAT) {SCHEME} PERCENT_SIGN (?= EVERY)")
def what_interest_per_cent(hit: Hit) -> list[Token]:
    """As in "what interest per cent per month?"."""
    return [retagged(hit.matched[-1], Kind.RATE), retagged(hit.matched[-1], Kind.OF), *hit.matched[:-1]]


@PARAPHRASES.on(
    "(?<= PAY) <cash: MONEY> IN? CASH AND (VALUE | OF) <goods: MONEY>",
    "<cash: MONEY> CASH AND <goods: MONEY> KA COUNT? (?= PAY)",
)
def paid_in_cash_and_in_kind(hit: Hit) -> Token | None:
    """As in "paid ₹600 in cash and a watch worth ₹300"."""
    cash, goods = hit["cash"], hit["goods"]
    return None if cash.symbol or goods.symbol else merged(hit, Kind.MONEY, cash, value=cash.value + goods.value)


@PARAPHRASES.meaning(Kind.AT, "(?<= COMMA) BECOME BY (?= PERCENT FREQUENCY)")
def growing_at_its_rate(hit: Hit) -> bool:
    """As in "earned ₹900 in interest, growing by 10% a year"."""
    return hit.elsewhere("INTEREST") and hit.count_in_text(Kind.PERCENT) == 1


@PARAPHRASES.meaning(Kind.HOW_MUCH, "CURRENCY BLANK (?= [MORE LESS])")
def blank_for_how_much(hit: Hit) -> bool:
    """As in "he will earn ₹____ more"."""
    return True


@PARAPHRASES.on("AS <sum: MONEY>")
def as_against(hit: Hit) -> list[Token] | None:
    """As in "₹900 in the second year as against ₹800 in the first"."""
    other = hit["sum"]
    return (
        [retagged(hit.first, Kind.AND), retagged(other, Kind.MONEY, words=())] if other.words == ("against",) else None
    )


@PARAPHRASES.on("(?<= FOR) <count: COUNT> <word: NEXT> <unit: UNIT>")
def so_many_further_years(hit: Hit) -> list[Token]:
    """As in "for two further years"."""
    per_year = hit["unit"].value
    return [hit["word"], merged(hit, Kind.DURATION, value=hit["count"].value / per_year, per_year=per_year)]


@PARAPHRASES.on("VALUE (OF LOAN)? AFTER DURATION IS TIMES ITSELF VALUE (?= AFTER DURATION)")
def value_against_its_value(hit: Hit) -> list[Token] | None:
    """As in "its value after 6 years is 1.21 times its value after 4 years"."""
    if not hit.elsewhere("COMPOUND COMPOUNDED SIMPLE INTEREST"):
        return None
    kept = [token for token in hit.matched if token.kind is not Kind.ITSELF]
    return [retagged(token, Kind.AMOUNT) if token.kind is Kind.VALUE else token for token in kept]


@PARAPHRASES.meaning(Kind.LEND, "GET (?= MONEY [IN TO AT])")
def has_given(hit: Hit) -> bool:
    """As in "has given ₹900 to a friend"."""
    return hit.first.sense == "have" and hit.next.filler == "given"


@PARAPHRASES.dropping("(?<= AT) RATE (?= PERCENT)")
def at_rate_with_no_of(hit: Hit) -> bool:
    """As in "at rate 5%"."""
    return not hit.first.follows_the and not hit.first.words and not hit.first.hindi


@PARAPHRASES.meaning(Kind.AT, "INCLUDING (?= RATE (OF INTEREST)? OF? PERCENT)")
def lent_with_a_rate(hit: Hit) -> bool:
    return hit.first.text == "with" and hit.preceded_by("PLACE MONEY? | WHAT SUM")


@PARAPHRASES.dropping("(?<= INTEREST) IS? TO IS (?= COMPOUNDED)")
def to_be_compounded(hit: Hit) -> bool:
    return True


@PARAPHRASES.on("((?<= PERCENT) | (?<= SAME RATE)) EVERY? [INTEREST IS]? <verb: PAYABLE> (?= OFTEN)")
def reckoned_beside_a_simple_account(hit: Hit) -> list[Token] | None:
    """As in "borrows at 8% simple interest and lends at 8% reckoned half-yearly": the second is not called simple."""
    rates = [rate.first for rate in hits("PERCENT | SAME RATE", hit.tokens, hit.match.string)]
    simple = list(hits("(PERCENT EVERY? | SAME RATE) [AT WHILE]? SIMPLE", hit.tokens, hit.match.string))
    if len(rates) != 2 or len(simple) != 1 or hit.elsewhere("COMPOUND COMPOUNDED") or hit["verb"].hindi:
        return None
    if hit.preceded_by("SIMPLE INTEREST? AT? PERCENT") or hit.followed_by("OFTEN COMMA? [AT IN ON]? SIMPLE"):
        return None
    if len({rate.value for rate in rates if rate.kind is Kind.PERCENT}) > 1:
        raise DoubtError(Reason.NO_SCHEME)
    return [*hit.matched[:-1], retagged(hit["verb"], Kind.COMPOUNDED)]
