"""Words with more than one meaning, settled by their neighbours. A rule that returns [] finds the word idle."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

SENSES = Rewrites()


@SENSES.on("<word: WHAT>")
def which_as_a_pronoun(hit: Hit) -> list[Token] | None:
    """ "A bank which pays 5%", "more than what he paid"."""
    word = hit["word"]
    asks_which = hit.followed_by("[RATE SUM PRINCIPAL TIME]") and not hit.next.words
    return [] if (word.text == "which" and not asks_which) or hit.preceded_by("THAN TO?") else None


@SENSES.on("<word: GET> (?= [PLACE GET PAY REPAY EARN BECOME IS RISE FALL DEPRECIATE BUY SWAP TO])")
def have_as_an_auxiliary(hit: Hit) -> list[Token] | None:
    return [] if hit["word"].sense == "have" and not hit.next.words else None


@SENSES.on("(?<= [MORE LESS]) THEN")
def then_for_than(hit: Hit) -> Token | None:
    return None if hit.matched[0].hindi else merged(hit, Kind.THAN)


@SENSES.on("(?<= TO) SUM (?= [MONEY NUMBER])")
def amount_as_a_verb(hit: Hit) -> Token:
    return merged(hit, Kind.BECOME)


@SENSES.on(
    "[RISE FALL] (?= TO PERCENT)",
    "(?<= PERCENT SE) [RISE FALL] (?= PERCENT)",
    "[RISE FALL] (?= [IN OF RATE INTEREST FREQUENCY ITSELF]{0,5} FROM PERCENT)",
)
def rate_moves_to(hit: Hit) -> list[Token]:
    """In "falls from 9% to 8%" the figures say it all."""
    return []


@SENSES.on("[RISE FALL] (?= TO [MONEY NUMBER TIMES SHARE] | TIMES | FROM [MONEY NUMBER] TO)")
def rises_to(hit: Hit) -> Token:
    return merged(hit, Kind.BECOME, sense="rise" if hit.matched[0].kind is Kind.RISE else "fall")


@SENSES.on(
    "<word: REST> (?! IS? [AT PLACE IN CAPITAL PART PERCENT] | TO (?! BECOME) | OF [SUM ITSELF])",
    "(?<= KA) <word: REST> (?= DURATION)",
)
def balance_of_an_account(hit: Hit) -> Token | None:
    word = hit["word"]
    return merged(hit, Kind.AMOUNT) if word.text == "balance" or hit.preceded_by("KA") else None


@SENSES.on("<word: DOWN_PAYMENT>")
def down_without_a_sum(hit: Hit) -> list[Token] | None:
    """ "Write down", "lends it at once", "to save for a down payment"."""
    has_a_sum = hit.preceded_by("[MONEY NUMBER PERCENT] [AS IN FOR KA CASH]{0,2}") or hit.followed_by(
        "[OF LINK]* [MONEY NUMBER] | OF PERCENT"
    )
    is_a_goal = hit.preceded_by("GET [MONEY NUMBER] FOR")
    return [] if is_a_goal or not has_a_sum else None


@SENSES.on("NEW")
def new_as_an_adjective(hit: Hit) -> list[Token] | None:
    return None if hit.followed_by("[RATE TIME PRINCIPAL]") else []


@SENSES.on("(?<= OFTEN) <word: PAY>")
def payment_as_an_instalment(hit: Hit) -> Token | None:
    """ "The monthly payment"."""
    return (
        merged(hit, Kind.INSTALMENT)
        if hit["word"].text in ("payment", "भुगतान") and not hit["word"].words and not hit.preceded_by("PERCENT OFTEN")
        else None
    )


@SENSES.on("ITSELF (?! [KA SE PERCENT TIMES SHARE])")
def own_as_a_possessive(hit: Hit) -> list[Token] | None:
    """अपने is "itself" only before a multiple."""
    return [] if hit.matched[0].hindi else None


@SENSES.on(
    "NOT [MORE OTHER]? [INSTALMENT WITHDRAW LEND ADD LOAN] ([OR NOT AND] [INSTALMENT WITHDRAW LEND LOAN])? (?! SUM? FIGURE)"
)
def nothing_moves(hit: Hit) -> list[Token] | None:
    """ "With no further deposits or withdrawals"."""
    return None if hit.matched[0].hindi else []


@SENSES.on("<word: LEND>")
def interest_reinvested(hit: Hit) -> Token | None:
    is_of_the_interest = hit.preceded_by("INTEREST PAY? IS{1,2}") and not hit.followed_by("~{0,3} PERCENT")
    return merged(hit, Kind.COMPOUNDED) if hit["word"].sense == "again" and is_of_the_interest else None


@SENSES.on("<word: THAN> (?! FIGURE? FREQUENCY? [MORE LESS])")
def from_him(hit: Hit) -> list[Token] | None:
    """उससे is "than that" only before a comparison."""
    return [] if hit["word"].sense == "that" else None


@SENSES.on("<first: DURATION> [IN EQUALS MEIN] <second: DURATION>")
def length_of_a_year_as_assumed(hit: Hit) -> list[Token] | None:
    """ "52 weeks in a year"."""
    first, second = hit["first"], hit["second"]
    return [] if first.value == second.value == 1 and first.per_year != second.per_year else None


@SENSES.on(
    "(?<= [MONEY NUMBER]) <word: REST> (?= [FOR IN AT])",
    "(?<= IS) <word: REST> (?= [FOR IN])",
    "(?<! [IS HOW_MUCH]) <word: REST> (?= OF? [MONEY NUMBER])",
)
def left_on_deposit(hit: Hit) -> Token | None:
    return merged(hit, Kind.LEND) if hit["word"].text == "left" else None


@SENSES.on("(?<= HOW_MUCH) REST (?= IS)")
def how_much_is_left(hit: Hit) -> Token:
    return merged(hit, Kind.OWE)


@SENSES.on("<time: DURATION> <more: AND> (?= LEND)")
def so_many_years_more(hit: Hit) -> list[Token] | None:
    """ "3 वर्ष और रखा जाता"."""
    return [retagged(hit["more"], Kind.NEXT), hit["time"]] if hit["more"].hindi and not hit.next.words else None


@SENSES.on("<time: DURATION> AFTER <that: SAME> (?! [TIME DATE UNIT])")
def years_after_that(hit: Hit) -> list[Token] | None:
    return [retagged(hit["that"], Kind.NEXT), hit["time"], hit.matched[1]] if hit["that"].text == "that" else None


@SENSES.on("AND (?= HOW_MUCH [CURRENCY SUM]? LEND)")
def how_much_besides(hit: Hit) -> list[Token] | None:
    """ "और कितने रुपये लगाए"."""
    return [] if hit.matched[0].hindi and hit.preceded_by("PAR") else None


@SENSES.on("(?<= HOW_MUCH) TO? <verb: [PAY REPAY]> EQUAL? (?= (AT END OF)? EVERY)")
def payment_each_period(hit: Hit) -> Token | None:
    """ "How much must he pay every year to clear the loan?" """
    is_a_loan = any(token.kind in (Kind.BORROW, Kind.OWE) or token.sense in ("debt", "settle") for token in hit.tokens)
    return merged(hit, Kind.INSTALMENT) if is_a_loan and any(token.kind is Kind.REPAY for token in hit.tokens) else None


@SENSES.on("<time: DURATION> SE <word: MORE> (?= TIME | FOR)", "(?<= TIME) <word: MORE> THAN? <time: DURATION>")
def beyond_a_time(hit: Hit) -> list[Token]:
    """ "5 वर्ष से अधिक अवधि", "for the period exceeding 5 years"."""
    return [retagged(hit["word"], Kind.REST, sense="beyond"), hit["time"]]


@SENSES.on("AGO (?= [RATE TIME] | INTEREST RATE | KA [SHARE TIMES])")
def the_earlier_rate(hit: Hit) -> Token | None:
    return None if hit.preceded_by("DURATION") else merged(hit, Kind.ORIGINAL)


@SENSES.on("PAISE")
def paisa_as_money(hit: Hit) -> Token:
    return merged(hit, Kind.SUM)


@SENSES.on("NOT COMPOUNDED (?! FREQUENCY)")
def no_compounding(hit: Hit) -> Token | None:
    return merged(hit, Kind.SIMPLE) if hit.matched[0].text in ("no", "without") else None


@SENSES.on("OPEN? PRINCIPAL [WHILE COMMA AND]? (NOT INTEREST | INTEREST NOT)")
def principal_but_not_interest(hit: Hit) -> list[Token]:
    """A repayment goes to the principal in any case."""
    return []


@SENSES.on("[MORE LESS] SUM (?= [COMMA STOP])")
def short_of_money(hit: Hit) -> list[Token] | None:
    """ "As she had less money, …"."""
    return [] if hit.preceded_by("^ | [FULL_STOP AS] GET?") else None


@SENSES.on("(?<= COMPOUND) IS", "(?<= FREQUENCY) <word: COMPOUND> (?= IS)", "(?<= FREQUENCY MEIN) <word: COMPOUND>")
def compound_as_a_hindi_verb(hit: Hit) -> Token | None:
    """ "छमाही चक्रवृद्धि होता है"."""
    return retagged(hit["word"], Kind.COMPOUNDED) if hit.has("word") else None
