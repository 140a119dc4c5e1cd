"""Nouns and small words with more than one meaning, settled by their neighbours."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

SENSES = Rewrites()
A_SHARE_PUT_BY = "[LEND WITHDRAW] [PERCENT SHARE] OF (OFTEN? <whole: [FOREIGN EARN SUM]> | [AND IN AT])"


@SENSES.meaning(Kind.THAN, "(?<= [MORE LESS]) THEN (?! [FIND HOW_MUCH HOW_LONG] | WHAT IS HEAD | IN [HOW_MUCH WHAT])")
def then_for_than(hit: Hit) -> bool:
    """As in "₹40 more then"."""
    return not hit.first.hindi


@SENSES.meaning(Kind.COMMA, "SAME (?= [HEAD ORDINAL TOTAL SIMPLE COMPOUND FREQUENCY])")
def that_as_a_conjunction(hit: Hit) -> bool:
    """As in "given that the rate is 5%"."""
    return hit.first.text == "that" and hit.next.follows_the and not hit.next.words


@SENSES.meaning(Kind.MORE, "(?<= [MONEY NUMBER]) AND (?= INTEREST? GET)", "(?<= INTEREST) AND (?= GET FULL_STOP)")
def aur_as_more(hit: Hit) -> bool:
    """As in "₹300 और मिलते"."""
    return hit.first.hindi and not hit.next.words and hit.elsewhere("IF INSTEAD THEN")


@SENSES.meaning(Kind.AMOUNT, "(?<= INTEREST AND) TOTAL (?= FULL_STOP)")
def total_alone(hit: Hit) -> bool:
    """As in "find the interest and the total"."""
    return True


@SENSES.meaning(Kind.ORIGINAL, "START (?= [SUM PRINCIPAL VALUE])")
def starting_as_original(hit: Hit) -> bool:
    """As in "the starting sum"."""
    return hit.first.text == "starting"


@SENSES.on("<noun: PART> IS [TIMES SHARE] OF? ORDINAL (?= [FULL_STOP COMMA AND])")
def noun_left_unsaid(hit: Hit) -> list[Token]:
    """As in "the second part is twice the first"."""
    return [*hit.matched, retagged(hit.matched[-1], hit["noun"].kind, words=())]


@SENSES.on("((?<= FIND) | (?<= WHAT IS)) ORDINAL (?= FULL_STOP)")
def noun_asked_but_unsaid(hit: Hit) -> list[Token] | None:
    """As in "the second sum is ₹400. Find the first"."""
    named = next(hit.in_text("ORDINAL <noun: [CAPITAL PART]>"), None)
    if not named or hit.next.words:
        return None
    return [hit.first, retagged(hit.first, named["noun"].kind, text=named["noun"].text, words=())]


@SENSES.meaning(Kind.TIME, "TIMES_WORD (?= IS? IN RATIO_WORD)", "(?<= RATIO_WORD OF) TIMES_WORD")
def times_as_terms(hit: Hit) -> bool:
    """As in "the times are in the ratio 2 : 3"."""
    return True


@SENSES.meaning(Kind.AMOUNT, "PRINCIPAL (?= OF MONEY)")
def face_value_paid_later(hit: Hit) -> bool:
    """As in "a bond with a face value of $900… what should you pay now?"."""
    return hit.first.text == "face value" and hit.followed_by(".* [HOW_MUCH WHAT] ~* NOW")


@SENSES.meaning(Kind.PRINCIPAL, "(?<= [TIMES SHARE]) WHAT (?= PLACE)")
def times_what_was_lent(hit: Hit) -> bool:
    """As in "twice what he invests at 4%"."""
    return True


@SENSES.on("<cue: HOW_MUCH> <word: MORE>")
def how_much_longer(hit: Hit) -> list[Token] | None:
    """As in "how much longer will it take?"."""
    is_longer = hit["word"].text == "longer"
    return [retagged(hit["word"], Kind.NEXT), merged(hit, Kind.HOW_LONG)] if is_longer else None


@SENSES.meaning(Kind.AMOUNT, "(?<= LEND) PRINCIPAL AND ITSELF? INTEREST TOTAL?")
def lends_principal_and_interest(hit: Hit) -> bool:
    """As in "he put the principal and the interest together in another scheme"."""
    return not hit.first.hindi


@SENSES.on("(?<= [GET EARN]) <word: OTHER> <size: MONEY> (?= [AS IN OF]? [SIMPLE COMPOUND]? INTEREST)")
def another_so_much(hit: Hit) -> list[Token]:
    """As in "to earn another ₹200 of interest"."""
    return [hit["size"], retagged(hit["word"], Kind.MORE)]


@SENSES.on("<before: AGO> SE (?= FIGURE FREQUENCY? [MORE LESS])")
def than_before(hit: Hit) -> Token:
    """As in "पहले से 2% अधिक"."""
    return merged(hit, Kind.THAN, sense="that")


@SENSES.meaning(Kind.VALUE, "[EARN FOREIGN]")
def income_that_grows(hit: Hit) -> bool:
    """As in "a firm's income rises 20% a year"."""
    is_steady = any(hit.in_text("[RISE FALL] BY? PERCENT FREQUENCY | EVERY PERCENT KA RISE"))
    return (
        hit.first.text in ("income", "salary", "rent", "वेतन") and is_steady and not hit.elsewhere("INTEREST PLACE RATE")
    )


@SENSES.dropping("OFTEN (?= VALUE)")
def monthly_pay_that_grows(hit: Hit) -> bool:
    """As in "his monthly salary rises 10% a year"."""
    return hit.next.text in ("income", "salary", "rent")


@SENSES.meaning(Kind.NOW, "SAME UNIT (?= IS? [MONEY NUMBER])")
def this_year(hit: Hit) -> bool:
    """As in "the number this year is 2,916"."""
    return hit.first.text in ("this", "इस") and hit.elsewhere("AGO")


@SENSES.on("OFTEN? <name: [FOREIGN EARN]>")
def pay_as_the_whole_sum(hit: Hit) -> Token | None:
    """As in "lends 40% of his monthly salary" and "his income is ₹90,000. He saves 20% of it"."""
    name, shares = hit["name"], hit.in_text(A_SHARE_PUT_BY)
    if name.text not in ("salary", "income") or not (share := next(shares, None)):
        return None
    is_lent_from = share.has("whole") and share["whole"].text == name.text
    is_told_first = not hit.span.start and not share.has("whole") and hit.followed_by("IS MONEY FULL_STOP")
    return retagged(name, Kind.SUM, sense="") if is_lent_from or is_told_first else None


@SENSES.meaning(Kind.INTEREST, "EARN")
def income_as_interest(hit: Hit) -> bool:
    """As in "his yearly income"."""
    return hit.first.sense == "income" and (not hit.first.hindi or hit.followed_by("CUE"))


@SENSES.on("HOW_MUCH MINUS? HOW_MUCH")
def how_much_each(hit: Hit) -> list[Token] | None:
    """As in "कितने-कितने"."""
    return [retagged(hit.first, Kind.EACH, sense="each"), hit.matched[-1]] if hit.first.hindi else None


@SENSES.on("(?<= THAN) IS? PLACE (?= FULL_STOP | AS INTEREST)")
def what_was_lent(hit: Hit) -> Token | None:
    """As in "₹600 less than what he had borrowed"."""
    return merged(hit, Kind.PRINCIPAL, filler="") if hit.elsewhere("INTEREST") else None


@SENSES.meaning(Kind.LEAST, "LESS [TOTAL LOAN]? (?= TIME)")
def smallest_number_of_years(hit: Hit) -> bool:
    """As in "the smallest whole number of years"."""
    return hit.first.text == "smallest"


@SENSES.on("FOREIGN")
def discount_on_a_sum_due(hit: Hit) -> Token | None:
    """Beside a sum due later, a plain "discount" is the true discount."""
    is_due_later = hit.elsewhere("DUE") and (hit.elsewhere("PERCENT") or hit.elsewhere("DISCOUNT"))
    return (
        merged(hit, Kind.DISCOUNT, sense="true")
        if hit.first.text == "discount"
        and is_due_later
        and not hit.preceded_by("PERCENT")
        and not hit.followed_by("OF PERCENT")
        else None
    )


@SENSES.on("((?<= [PERCENT TIMES SHARE] OF) | (?<= TIMES)) SAME (?= PLACE? [IN FROM ON] (?! DURATION))")
def that_in_another(hit: Hit) -> Token | None:
    """As in "the sum in C is 150% of that in A"."""
    names = [token for token in hit.tokens[: hit.span.start] if token.kind in kinds("CAPITAL INTEREST AMOUNT")]
    return merged(hit, names[-1].kind) if names and hit.first.text == "that" else None


@SENSES.meaning(Kind.EFFECTIVE, "IS (?= [WHAT HOW_MUCH] [RATE PERCENT_SIGN] ~* COMPOUNDED OFTEN FULL_STOP)")
def equal_to_what_rate(hit: Hit) -> bool:
    """As in "is equal to what rate compounded yearly?"."""
    is_yearly = [token.value for token in hit.tokens if token.kind is Kind.OFTEN][-1] == 1
    return hit.first.sense == "equal" and is_yearly and not hit.elsewhere("MONEY NUMBER DURATION")


@SENSES.on("(?<= COMPOUNDED OFTEN) IS <word: IS> (?= PERCENT EVERY? COMPOUNDED OFTEN FULL_STOP)")
def what_rate_is_the_same(hit: Hit) -> list[Token] | None:
    """As in "what rate compounded yearly is the same as 10% compounded half-yearly?"."""
    is_asked = hit["word"].sense == "equal" and not hit.elsewhere("MONEY NUMBER DURATION")
    as_good_as = [retagged(hit["word"], kind) for kind in (Kind.EFFECTIVE, Kind.TO)]
    return as_good_as if is_asked and hit.previous.value == 1 else None


@SENSES.on("(?<= RATIO_WORD OF) BECOME (?= [CAPITAL INTEREST SIMPLE COMPOUND])")
def amount_to_in_a_ratio(hit: Hit) -> list[Token]:
    """As in "the ratio of the amount to the principal"."""
    return [retagged(hit.first, Kind.AMOUNT), retagged(hit.first, Kind.TO)]


@SENSES.meaning(Kind.THAN, "(?<= LESS) OF")
def short_of(hit: Hit) -> bool:
    """As in "₹20 short of"."""
    return hit.previous.text == "short"


@SENSES.meaning(Kind.IF, "SAME")
def divided_so_that(hit: Hit) -> bool:
    """As in "so divided into two parts that"."""
    return hit.first.text == "that" and hit.preceded_by("DIVIDE IN COUNT PART")


@SENSES.on("FIND TOTAL? [HEAD SIMPLE COMPOUND]+ EARN? (AND TOTAL? [HEAD SIMPLE COMPOUND]+ EARN?)* COLON")
def colon_after_the_question(hit: Hit) -> list[Token]:
    """As in "Find the interest: ₹500 at 5%"."""
    return [*hit.matched[:-1], retagged(hit.matched[-1], Kind.STOP)]


@SENSES.meaning(Kind.INTEREST, "(?<= [SAME EQUAL PERCENT OFTEN]) REPAY")
def return_on_an_investment(hit: Hit) -> bool:
    """As in "an 8% return"."""
    return hit.first.text in ("return", "returns") and not hit.first.words and not hit.followed_by("[MONEY NUMBER SUM]")


@SENSES.meaning(
    Kind.INSTEAD, "COMMA? AND NOT (?= [AT ON FOR IN] [PERCENT DURATION SIMPLE COMPOUND] | [SIMPLE COMPOUND] INTEREST)"
)
def and_not(hit: Hit) -> bool:
    """As in "had it been lent at compound interest and not at simple"."""
    return not hit.first.hindi


@SENSES.meaning(Kind.AMOUNT, "(?<= INTEREST IS MONEY AND) SUM (?= MONEY)")
def amount_beside_an_interest(hit: Hit) -> bool:
    """As in "the interest is ₹900 and the amount ₹9,900"."""
    return hit.first.text == "amount"


@SENSES.meaning(Kind.AMOUNT, "(?<= TOTAL) PAY (?= [IS FULL_STOP])")
def total_payment(hit: Hit) -> bool:
    """As in "the total payment is"."""
    return hit.first.text == "payment" and not hit.first.words


@SENSES.meaning(Kind.AMOUNT, "(?<= TIMES) WHAT IS (?= [AFTER AT])", "(?<= IF) WHAT (?= GET ~{0,4} DURATION)")
def what_it_came_to(hit: Hit) -> bool:
    """As in "twice what it was after 5 years" and "so that what Asha gets after 3 years…"."""
    return hit.first.text == "what"


@SENSES.on("(?<= [MORE LESS]) OF COUNT? <name: [CAPITAL PART]>")
def largest_of_them(hit: Hit) -> Token | None:
    """As in "the largest of the three parts"."""
    return retagged(hit["name"], Kind.PART, text="part") if hit.previous.text.endswith(("est", "er")) else None


@SENSES.meaning(
    Kind.GAIN,
    "((?<= MONEY KA) | (?<= HOW_MUCH)) LOAN (?= IS)",
    "LOAN (?= [HOW_MUCH FIND])",
    "(?<= MONEY) REST (?= FULL_STOP)",
)
def saving_as_a_gain(hit: Hit) -> bool:
    """As in "ब्याज में कितनी बचत होगी", and "₹240 बचे" of one who borrows and lends on."""
    is_lent_on = hit.elsewhere("BORROW") and hit.count_in_text(Kind.PERCENT) == 2
    has_two_cases = is_lent_on or hit.elsewhere("INSTEAD") or hit.preceded_by("INTEREST MEIN (MONEY KA | HOW_MUCH)")
    return hit.first.text.startswith(("बच", "bach")) and has_two_cases


@SENSES.meaning(Kind.SUM, "PAISE")
def paisa_as_money(hit: Hit) -> bool:
    """As in "paisa double"."""
    return True
