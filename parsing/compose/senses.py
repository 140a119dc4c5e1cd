"""Words with more than one meaning, settled by their neighbours."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

SENSES = Rewrites()


@SENSES.meaning(Kind.THAN, "(?<= [MORE LESS]) THEN")
def then_for_than(hit: Hit) -> bool:
    return not hit.first.hindi


@SENSES.meaning(Kind.BECOME, "(?<= [TO MONEY NUMBER SUM]) SUM (?= [MONEY NUMBER])")
def amount_as_a_verb(hit: Hit) -> bool:
    return hit.first.text == "amounts" or (hit.first.sense == "amount" and hit.preceded_by("TO"))


@SENSES.on("[RISE FALL] (?= TO [MONEY NUMBER TIMES SHARE] | TIMES | FROM [MONEY NUMBER] TO)")
def rises_to(hit: Hit) -> Token:
    return merged(hit, Kind.BECOME, sense="rise" if hit.first.kind is Kind.RISE else "fall")


@SENSES.meaning(Kind.RISE, "BECOME (?= BY [PERCENT MONEY NUMBER SHARE])")
def grows_by(hit: Hit) -> bool:
    return hit.first.sense == "grow"


@SENSES.meaning(Kind.AMOUNT, "REST (?! IS? [AT PLACE CAPITAL PART PERCENT] | IN (?! DURATION) | TO (?! BECOME) | OF [SUM ITSELF])")
def balance_of_an_account(hit: Hit) -> bool:
    is_divided = hit.elsewhere("PART DIVIDE DOWN_PAYMENT") and not hit.followed_by("[AFTER AT]")
    return (hit.first.text == "balance" and not is_divided) or (hit.preceded_by("KA") and hit.followed_by("DURATION"))


@SENSES.meaning(Kind.LEND, "(?<! HOW_MUCH IS) REST (?= [FOR IN AT DURATION] | OF? [MONEY NUMBER])")
def left_on_deposit(hit: Hit) -> bool:
    is_what_is_left = hit.preceded_by("AND IS? | SUM") and hit.elsewhere("SHARE PART")
    return hit.first.text == "left" and not is_what_is_left and not hit.preceded_by("WHAT IS")


@SENSES.meaning(Kind.OWE, "(?<= HOW_MUCH) REST (?= IS)")
def how_much_is_left(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.INSTALMENT, "(?<= OFTEN) PAY")
def payment_as_an_instalment(hit: Hit) -> bool:
    """As in "the monthly payment"."""
    return hit.first.sense == "payment" and not hit.first.words and not hit.preceded_by("PERCENT OFTEN")


@SENSES.meaning(Kind.INSTALMENT, "(?<= [HOW_MUCH WHAT]) [TO IS]{0,2} [PAY REPAY] EQUAL? (?= (AT END OF)? FREQUENCY)")
def payment_each_period(hit: Hit) -> bool:
    """As in "how much must he pay every year to clear the loan?"."""
    return any(token.sense == "settle" for token in hit.tokens) or (hit.elsewhere("BORROW DUE") and hit.elsewhere("REPAY"))


@SENSES.meaning(Kind.COMPOUNDED, "LEND")
def interest_reinvested(hit: Hit) -> bool:
    is_of_the_interest = hit.preceded_by("[INTEREST EARN] PAY? IS{0,2}") and not hit.followed_by("~{0,3} PERCENT")
    return hit.first.sense == "again" and is_of_the_interest


@SENSES.meaning(Kind.COMPOUNDED, "(?<= FREQUENCY) COMPOUND (?= IS)", "(?<= FREQUENCY MEIN) COMPOUND")
def compound_as_a_hindi_verb(hit: Hit) -> bool:
    """As in "छमाही चक्रवृद्धि होता है"."""
    return True


@SENSES.meaning(Kind.COMPOUNDED, "(?<= INTEREST) IS? [ADD PAYABLE] (?= [TO IN] [PRINCIPAL AMOUNT CAPITAL])", "ADD INTEREST TO [PRINCIPAL AMOUNT]")
def interest_added_to_the_sum(hit: Hit) -> bool:
    return True


@SENSES.meaning(Kind.SIMPLE, "NOT COMPOUNDED (?! FREQUENCY)")
def no_compounding(hit: Hit) -> bool:
    return hit.first.text in ("no", "without")


@SENSES.meaning(Kind.ORIGINAL, "(?<! DURATION) AGO (?= [RATE TIME] | INTEREST RATE | KA [SHARE TIMES])")
def the_earlier_rate(hit: Hit) -> bool:
    return True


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


@SENSES.on("<age: AGE> (?= [LOAN FD])")
def age_of_a_loan(hit: Hit) -> Token:
    return merged(hit, Kind.DURATION)
