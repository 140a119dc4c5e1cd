"""Other English words for a stock phrase, such as "amounts to" or "at simple interest", put as that phrase."""

from copy import copy

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

PARAPHRASES = Rewrites()
SCHEME = "[SIMPLE COMPOUND]? INTEREST"
TERMS = "[LEND AT ON FOR IN OF RATE PERCENT FREQUENCY SIMPLE COMPOUND INTEREST COMPOUNDED DURATION]*"
A_SUM_AS_THE_SUBJECT = (
    f"(^ | [FULL_STOP IF PER HOW_LONG UNIT]) (CERTAIN? [SUM PRINCIPAL] (OF [SUM MONEY])? | MONEY) {TERMS}"
)
AN_AMOUNT_RESTATED = (Kind.STOP, Kind.AMOUNT, Kind.AFTER, Kind.IS)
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


@PARAPHRASES.meaning(Kind.BECOME, "IS (?= [MONEY NUMBER])")
def sum_will_be(hit: Hit) -> bool:
    """As in "a sum lent at 5% will be ₹900 in 2 years" and "what sum will be ₹900?"."""
    is_dated = hit.followed_by("MONEY (AND MONEY)? [IN AFTER] DURATION") and hit.preceded_by(A_SUM_AS_THE_SUBJECT)
    return hit.first.filler in ("will", "would") and (is_dated or hit.preceded_by("WHAT CAPITAL"))


@PARAPHRASES.on(
    "(?<= [FIND IS]) <name: INTEREST> PERCENT_SIGN (?= EVERY? FULL_STOP)",
    "(?<= [FIND IS] OFTEN) <name: PERCENT_SIGN> (?= FULL_STOP)",
)
def percentage_for_the_rate(hit: Hit) -> Token | None:
    """As in "find the interest percentage"."""
    return None if hit.first.hindi or not hit.is_unbroken else merged(hit, Kind.RATE, hit["name"], text="rate")


@PARAPHRASES.dropping("(?<= FIND) SAME (?= [CAPITAL RATE TIME] FULL_STOP)")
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


@PARAPHRASES.meaning(Kind.BORROW, "[GET IS] (?= LOAN OF MONEY)")
def gets_a_loan(hit: Hit) -> bool:
    return hit.next.text == "loan" and (hit.first.text.startswith(("get", "got", "obt")) or hit.next.filler == "given")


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


@PARAPHRASES.on("VALUE (OF LOAN)? AFTER DURATION IS TIMES ITSELF VALUE (?= AFTER DURATION)")
def value_against_its_value(hit: Hit) -> list[Token] | None:
    """As in "its value after 6 years is 1.21 times its value after 4 years"."""
    if not hit.elsewhere("COMPOUND COMPOUNDED SIMPLE INTEREST"):
        return None
    kept = [token for token in hit.matched if token.kind is not Kind.ITSELF]
    return [retagged(token, Kind.AMOUNT) if token.kind is Kind.VALUE else token for token in kept]


@PARAPHRASES.meaning(Kind.SWAP, "PLACE EACH [SUM PART] AT OTHER RATE")
def each_at_the_other_rate(hit: Hit) -> bool:
    return True


@PARAPHRASES.on(f"(?<= [EARN GET PAY]) <word: MORE> <name: {SCHEME}> OF <size: MONEY>")
def an_additional_interest_of(hit: Hit) -> list[Token]:
    """As in "to earn an additional interest of ₹72"."""
    return [hit["size"], retagged(hit["word"], Kind.MORE, words=()), *hit.tokens[hit.at("name") : hit.at("size") - 1]]


@PARAPHRASES.on("BECOME TO SUM IN DURATION COMMA? IS (OF NUMBER MORE THAN | TIMES) [TO OF]? WHAT? BECOME IN DURATION")
def grows_to_a_multiple_of_its_growth(hit: Hit) -> list[Token] | None:
    """As in "grows to an amount in 5 years which is 1.21 times what it would have grown to in 3"."""
    (size,), (first, second), verb = hit.all("NUMBER TIMES"), hit.all("DURATION"), hit.first
    if size.kind is Kind.NUMBER and "factor" not in hit.all("OF")[0].words:
        return None
    stop, amount, after, equals = (retagged(verb, kind, words=(), sense="") for kind in AN_AMOUNT_RESTATED)
    return [stop, amount, after, first, equals, retagged(size, Kind.TIMES), copy(amount), copy(after), second]


@PARAPHRASES.on("<verb: [BECOME RISE]> BY OF <size: [NUMBER COUNT]> (?= [IN AFTER FOR] DURATION)")
def grows_by_a_factor(hit: Hit) -> list[Token] | None:
    """As in "grows by a factor of 1.5 in 4 years"."""
    is_a_factor = "factor" in hit.all("OF")[0].words
    return [retagged(hit["verb"], Kind.BECOME), retagged(hit["size"], Kind.TIMES)] if is_a_factor else None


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
