"""Words with more than one meaning, settled by their neighbours."""

from fractions import Fraction

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, encoded, hits
from parsing.tokens import Kind, Token

SENSES = Rewrites()
BEFORE_A_VERB = ("he", "she", "they", "you", "we", "should", "must", "will")


@SENSES.meaning(Kind.THAN, "(?<= [MORE LESS]) THEN")
def then_for_than(hit: Hit) -> bool:
    return not hit.first.hindi


@SENSES.meaning(Kind.COMMA, "SAME (?= [HEAD ORDINAL TOTAL SIMPLE COMPOUND FREQUENCY])")
def that_as_a_conjunction(hit: Hit) -> bool:
    return hit.first.text == "that" and hit.next.follows_the and not hit.next.words


@SENSES.meaning(Kind.COMPOUNDED, "(?<= INTEREST) TOTAL? EARN (?= INTEREST)")
def interest_earns_interest(hit: Hit) -> bool:
    return not hit.first.hindi


@SENSES.meaning(Kind.MORE, "(?<= [MONEY NUMBER]) AND (?= INTEREST? GET)")
def aur_as_more(hit: Hit) -> bool:
    """As in "₹300 और मिलते"."""
    return hit.first.hindi and not hit.next.words and hit.elsewhere("IF INSTEAD THEN")


@SENSES.meaning(Kind.AMOUNT, "(?<= INTEREST AND) TOTAL (?= FULL_STOP)")
def total_alone(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.FIND, "(^ | (?<= [FULL_STOP THEN])) PAY (?= [HEAD SIMPLE COMPOUND TOTAL])")
def give_as_an_order(hit: Hit) -> bool:
    return hit.first.text == "give"


@SENSES.on("<before: AGO> SE (?= FIGURE FREQUENCY? [MORE LESS])")
def than_before(hit: Hit) -> Token:
    """As in "पहले से 2% अधिक"."""
    return merged(hit, Kind.THAN, sense="that")


@SENSES.meaning(Kind.INTEREST, "EARN")
def income_as_interest(hit: Hit) -> bool:
    return hit.first.sense == "income" and not hit.first.hindi


@SENSES.meaning(Kind.LEND, "LOAN")
def deposit_as_a_verb(hit: Hit) -> bool:
    return hit.first.text == "deposit" and hit.first.filler in BEFORE_A_VERB


@SENSES.meaning(Kind.LEND, "GAIN (?= [MONEY NUMBER]? (AT [END START] OF)? EVERY)")
def saves_every_year(hit: Hit) -> bool:
    return hit.first.text in ("save", "saved") and not hit.elsewhere("INSTEAD BORROW THAN")


@SENSES.meaning(Kind.IS, "BECOME TO IS")
def comes_out_to_be(hit: Hit) -> bool:
    return hit.first.text.endswith(" out")


@SENSES.meaning(Kind.THAN, "(?<= LESS) OF")
def short_of(hit: Hit) -> bool:
    return hit.tokens[hit.span.start - 1].text == "short"


@SENSES.meaning(Kind.IF, "SAME")
def divided_so_that(hit: Hit) -> bool:
    return hit.first.text == "that" and hit.preceded_by("DIVIDE IN COUNT PART")


@SENSES.on("FIND TOTAL? [HEAD SIMPLE COMPOUND]+ EARN? (AND TOTAL? [HEAD SIMPLE COMPOUND]+ EARN?)* COLON")
def colon_after_the_question(hit: Hit) -> list[Token]:
    return [*hit.matched[:-1], retagged(hit.matched[-1], Kind.STOP)]


@SENSES.meaning(Kind.BORROW, "RISE (?= MONEY)")
def raises_a_loan(hit: Hit) -> bool:
    return hit.first.text.startswith("raise")


@SENSES.on(
    "<verb: RISE> <sum: CERTAIN? CAPITAL | [MONEY NUMBER]> TO (?= [MONEY NUMBER])",
    "<verb: [BECOME OLD]> <sum: [MONEY NUMBER]> IN (?= [MONEY NUMBER])",
)
def makes_a_sum_grow(hit: Hit) -> list[Token] | None:
    """As in "interest raises a sum to ₹900" and "the scheme turns ₹500 into ₹600"."""
    if hit.first.hindi or (hit.all("IN") and not hit.first.text.startswith("turn")):
        return None
    return [*hit.matched[1:-1], retagged(hit.matched[-1], Kind.BECOME)]


@SENSES.meaning(Kind.INTEREST, "(?<= [SAME EQUAL PERCENT OFTEN]) REPAY")
def return_on_an_investment(hit: Hit) -> bool:
    return hit.first.text in ("return", "returns") and not hit.first.words and not hit.followed_by("[MONEY NUMBER SUM]")


@SENSES.on("(?<! [TIMES SHARE]) AS (?= ~{0,5} AS ~* [MONEY NUMBER CAPITAL])")
def earns_as_much_as(hit: Hit) -> list[Token] | None:
    if not hit.preceded_by("EARN ~{0,3}") or "much" not in hit.next.words:
        return None
    equal = retagged(hit.first, Kind.EQUAL, sense="equal")
    return [equal] if hit.next.kind is Kind.INTEREST else [equal, retagged(hit.first, Kind.INTEREST)]


@SENSES.meaning(Kind.BECOME, "(?<= [TO MONEY NUMBER SUM]) SUM (?= [MONEY NUMBER])")
def amount_as_a_verb(hit: Hit) -> bool:
    return hit.first.text == "amounts" or (hit.first.sense == "amount" and hit.preceded_by("TO"))


@SENSES.on("[RISE FALL] (?= TO [MONEY NUMBER TIMES SHARE] | TIMES | FROM [MONEY NUMBER] TO)")
def rises_to(hit: Hit) -> Token:
    return merged(hit, Kind.BECOME, sense="rise" if hit.first.kind is Kind.RISE else "fall")


@SENSES.meaning(Kind.RISE, "BECOME (?= BY [PERCENT MONEY NUMBER SHARE])")
def grows_by(hit: Hit) -> bool:
    return hit.first.sense == "grow"


@SENSES.meaning(
    Kind.AMOUNT,
    "REST (?! IS? (AT (?! END | UNIT END) | [PLACE CAPITAL PART PERCENT]) | IN (?! DURATION) | TO (?! BECOME) | OF [SUM ITSELF])",
)
def balance_of_an_account(hit: Hit) -> bool:
    is_divided = hit.elsewhere("PART DIVIDE DOWN_PAYMENT") and not hit.followed_by("[AFTER AT]")
    return (hit.first.text == "balance" and not is_divided) or (hit.preceded_by("KA") and hit.followed_by("DURATION"))


@SENSES.meaning(Kind.LEND, "(?<! HOW_MUCH IS) REST (?= [FOR IN AT DURATION] | OF? [MONEY NUMBER] | SUM FOR)")
def left_on_deposit(hit: Hit) -> bool:
    is_what_is_left = hit.preceded_by("AND IS? | SUM") and hit.elsewhere("SHARE PART")
    return hit.first.text == "left" and not is_what_is_left and not hit.preceded_by("WHAT IS")


@SENSES.meaning(Kind.AMOUNT, "(?<! [PLACE AND PAY]) REST (?= IN)")
def balance_in_an_account(hit: Hit) -> bool:
    return (
        hit.first.text == "balance"
        and not hit.elsewhere("PART DIVIDE DOWN_PAYMENT INSTALMENT SHARE")
        and not hit.followed_by("~* PERCENT")
    )


@SENSES.meaning(Kind.OWE, "(?<= HOW_MUCH) REST (?= IS)")
def how_much_is_left(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.INSTALMENT, "PAY")
def payment_as_an_instalment(hit: Hit) -> bool:
    """As in "the monthly payment" and "three equal payments"."""
    is_periodic = hit.preceded_by("(?<! PERCENT) OFTEN") and not hit.first.words
    is_counted = (
        hit.preceded_by("[COUNT EQUAL] [UNIT MINUS END]{0,3} | [IN BY OF INCLUDING]") and hit.first.text == "payments"
    )
    is_one_of_them = hit.preceded_by("[EACH PER]") and hit.elsewhere("INSTALMENT")
    return hit.first.sense == "payment" and (is_periodic or is_counted or is_one_of_them)


@SENSES.meaning(
    Kind.INSTALMENT, "(?<= EQUAL) SUM (?= [IS PAY]{0,2} (AT END OF)? EVERY)", "(?<= REPAY IN COUNT EQUAL) PART"
)
def equal_sums_paid_back(hit: Hit) -> bool:
    return hit.elsewhere("REPAY DUE")


@SENSES.meaning(Kind.DOWN_PAYMENT, "(?<= PAY [MONEY NUMBER]) NOW (?= AND ~* PAY)")
def pays_now(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.LESS, "(?<= DURATION) AGO (?! THAN)")
def so_much_sooner(hit: Hit) -> bool:
    """As in "had he closed it a year earlier"."""
    return hit.first.text == "sooner" or (
        hit.first.text == "earlier" and hit.preceded_by("[REPAY WITHDRAW] DURATION") and not hit.elsewhere("EQUAL SAME")
    )


@SENSES.on("<time: DURATION> <after: AFTER>")
def so_many_years_later(hit: Hit) -> list[Token] | None:
    """After one figure at one time, "3 years later" counts on from that time."""
    earlier = hit.tokens[: hit.span.start]
    is_dated = any(
        hits("[MONEY NUMBER] [IN AFTER AT END OF]+ DURATION | (AFTER | END OF) DURATION", earlier, encoded(earlier))
    )
    is_marked = hit.preceded_by("[NEXT OTHER]")
    return (
        [retagged(hit["after"], Kind.NEXT), hit["time"], hit["after"]]
        if hit["after"].text == "later" and is_dated and not is_marked
        else None
    )


@SENSES.meaning(Kind.INSTALMENT, "(?<= [HOW_MUCH WHAT]) [TO IS]{0,2} [PAY REPAY] EQUAL? (?= (AT END OF)? FREQUENCY)")
def payment_each_period(hit: Hit) -> bool:
    """As in "how much must he pay every year to clear the loan?"."""
    return any(token.sense == "settle" for token in hit.tokens) or (
        hit.elsewhere("BORROW DUE") and hit.elsewhere("REPAY")
    )


@SENSES.meaning(Kind.COMPOUNDED, "LEND")
def interest_reinvested(hit: Hit) -> bool:
    is_of_the_interest = hit.preceded_by("[INTEREST EARN] PAY? IS{0,2}") and not hit.followed_by("~{0,3} PERCENT")
    return hit.first.sense == "again" and is_of_the_interest


@SENSES.meaning(Kind.COMPOUNDED, "(?<= FREQUENCY) COMPOUND (?= IS)", "(?<= FREQUENCY MEIN) COMPOUND")
def compound_as_a_hindi_verb(hit: Hit) -> bool:
    """As in "छमाही चक्रवृद्धि होता है"."""
    return True


@SENSES.meaning(
    Kind.COMPOUNDED,
    "(?<= INTEREST) IS? [ADD PAYABLE] (?= [TO IN] [PRINCIPAL AMOUNT CAPITAL])",
    "ADD INTEREST TO [PRINCIPAL AMOUNT]",
)
def interest_added_to_the_sum(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.SIMPLE, "NOT COMPOUNDED (?! FREQUENCY)")
def no_compounding(hit: Hit) -> bool:
    return hit.first.text in ("no", "without")


@SENSES.meaning(Kind.ORIGINAL, "(?<! DURATION) AGO (?= [RATE TIME] | INTEREST RATE | KA [SHARE TIMES])")
def the_earlier_rate(hit: Hit) -> bool:
    return True


@SENSES.on("<sum: [MONEY NUMBER]> <each: EACH> ON <first: DATE> AND <second: DATE> (OF UNIT)?")
def deposits_half_a_year_apart(hit: Hit) -> list[Token] | None:
    """As in "₹1,000 each on 1 January and 1 July": a deposit at the start of each half of one year."""
    if (hit["first"].terms, hit["second"].terms) != ((1, 1), (1, 7)):
        return None
    each, first = hit["each"], hit["first"]
    schedule = [retagged(each, Kind.START), retagged(each, Kind.OF), retagged(first, Kind.EVERY, value=Fraction(2))]
    return [hit["sum"], retagged(each, Kind.AT), *schedule]


@SENSES.meaning(Kind.SUM, "PAISE")
def paisa_as_money(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.END, "(?<= NTH_YEAR) (REPAY | TOTAL IS)")
def year_closes(hit: Hit) -> bool:
    """As in "when the third year closes" and "तीसरा साल पूरा होते ही"."""
    return hit.first.text.startswith(("close", "finish", "पूर"))


@SENSES.on("<time: DURATION> <more: AND> (?= [LEND THEN])", "<time: DURATION> <more: NEXT> (?! DURATION)")
def so_many_years_more(hit: Hit) -> list[Token] | None:
    """As in "3 वर्ष और रखा जाता" and "two years further on"."""
    is_further = hit["more"].text == "further" or (hit["more"].kind is Kind.AND and hit["more"].hindi)
    return [retagged(hit["more"], Kind.NEXT), hit["time"]] if is_further and not hit["more"].words else None


@SENSES.on("<time: DURATION> <after: AFTER> <that: SAME> (?! [TIME DATE UNIT])")
def years_after_that(hit: Hit) -> list[Token] | None:
    return [retagged(hit["that"], Kind.NEXT), hit["time"], hit["after"]] if hit["that"].text == "that" else None


@SENSES.on("<time: DURATION> SE <word: MORE> (?= TIME | FOR)", "(?<= TIME) <word: MORE> THAN? <time: DURATION>")
def beyond_a_time(hit: Hit) -> list[Token]:
    """As in "5 वर्ष से अधिक अवधि" and "for the period exceeding 5 years"."""
    return [retagged(hit["word"], Kind.REST, sense="beyond"), hit["time"]]


@SENSES.meaning(Kind.DURATION, "AGE")
def age_of_a_loan_or_a_machine(hit: Hit) -> bool:
    is_the_only_time = not hit.elsewhere("AGE OLD DURATION DATE HOW_LONG")
    return hit.followed_by("[LOAN FD]") or (is_the_only_time and hit.preceded_by("LOAN ~* IS | VALUE AT"))
