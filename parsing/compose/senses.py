"""Words with more than one meaning, settled by their neighbours."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, hits, kinds
from parsing.tokens import Kind, Token

SENSES = Rewrites()
BEFORE_A_VERB = ("he", "she", "they", "you", "we", "should", "must", "will")
LENT_ON = (
    "IS? AT (?! END | UNIT END)",
    "IS? [PLACE CAPITAL PART PERCENT]",
    "IN (?! DURATION)",
    "TO (?! BECOME)",
    "OF [SUM ITSELF]",
)


@SENSES.meaning(Kind.THAN, "(?<= [MORE LESS]) THEN (?! [FIND HOW_MUCH HOW_LONG] | WHAT IS HEAD | IN [HOW_MUCH WHAT])")
def then_for_than(hit: Hit) -> bool:
    """As in "₹40 more then"."""
    return not hit.first.hindi


@SENSES.meaning(Kind.COMMA, "SAME (?= [HEAD ORDINAL TOTAL SIMPLE COMPOUND FREQUENCY])")
def that_as_a_conjunction(hit: Hit) -> bool:
    """As in "given that the rate is 5%"."""
    return hit.first.text == "that" and hit.next.follows_the and not hit.next.words


@SENSES.meaning(Kind.COMPOUNDED, "(?<= INTEREST) TOTAL? EARN (?= INTEREST)")
def interest_earns_interest(hit: Hit) -> bool:
    """As in "the interest also earns interest"."""
    return not hit.first.hindi


@SENSES.meaning(Kind.MORE, "(?<= [MONEY NUMBER]) AND (?= INTEREST? GET)", "(?<= INTEREST) AND (?= GET FULL_STOP)")
def aur_as_more(hit: Hit) -> bool:
    """As in "₹300 और मिलते"."""
    return hit.first.hindi and not hit.next.words and hit.elsewhere("IF INSTEAD THEN")


@SENSES.meaning(Kind.AMOUNT, "(?<= INTEREST AND) TOTAL (?= FULL_STOP)")
def total_alone(hit: Hit) -> bool:
    """As in "find the interest and the total"."""
    return True


@SENSES.meaning(Kind.FIND, "(^ | (?<= [FULL_STOP THEN])) [PAY GET] (?= [HEAD SIMPLE COMPOUND TOTAL])")
def give_as_an_order(hit: Hit) -> bool:
    """As in "Give the amount"."""
    return hit.first.text in ("give", "get") and not hit.first.filler and not hit.first.words


@SENSES.meaning(Kind.FIND, "GET (?= (COUNT COMMA)? TOTAL? [HEAD SIMPLE COMPOUND] (?! [HEAD OF]* [MONEY NUMBER]))")
def i_need_as_an_order(hit: Hit) -> bool:
    """As in "I need the amount"."""
    return hit.first.text in ("need", "want") and hit.first.words[-1:] == ("i",) and not hit.elsewhere("CUE")


@SENSES.meaning(Kind.ORIGINAL, "START (?= [SUM PRINCIPAL VALUE])")
def starting_as_original(hit: Hit) -> bool:
    """As in "the starting sum"."""
    return hit.first.text == "starting"


@SENSES.on("<noun: PART> IS [TIMES SHARE] OF? ORDINAL (?= [FULL_STOP COMMA AND])")
def noun_left_unsaid(hit: Hit) -> list[Token]:
    """As in "the second part is twice the first"."""
    return [*hit.matched, retagged(hit.matched[-1], hit["noun"].kind, words=())]


@SENSES.meaning(Kind.TIME, "TIMES_WORD (?= IS? IN RATIO_WORD)")
def times_as_terms(hit: Hit) -> bool:
    """As in "the times are in the ratio 2 : 3"."""
    return True


@SENSES.meaning(Kind.AMOUNT, "PRINCIPAL (?= OF MONEY)")
def face_value_paid_later(hit: Hit) -> bool:
    """As in "a bond with a face value of $900… what should you pay now?"."""
    return hit.first.text == "face value" and hit.followed_by(".* [HOW_MUCH WHAT] ~* NOW")


@SENSES.meaning(Kind.LEND, "(?<= [HOW_MUCH WHAT]) PAY (?= FOR? NOW TO EARN)")
def pay_now_to_earn(hit: Hit) -> bool:
    """As in "what should you pay now to earn 5%?"."""
    return True


@SENSES.meaning(Kind.BECOME, "(?<= TO) GAIN (?= MONEY BY LEND)")
def saves_up_a_sum(hit: Hit) -> bool:
    """As in "to save $900 by depositing…"."""
    return hit.first.text == "save"


@SENSES.meaning(Kind.PRINCIPAL, "(?<= [TIMES SHARE]) WHAT (?= PLACE)")
def times_what_was_lent(hit: Hit) -> bool:
    """As in "twice what he invests at 4%"."""
    return True


@SENSES.meaning(Kind.EARN, "LEND (?= MONEY)")
def interest_gave(hit: Hit) -> bool:
    """As in "compound interest at 6% gave ₹1,648"."""
    return hit.first.text == "gave" and hit.preceded_by("(^ | FULL_STOP) [SIMPLE COMPOUND] INTEREST AT PERCENT EVERY?")


@SENSES.on("<verb: ADD> <size: MONEY> TO <name: INTEREST> (?= FULL_STOP)")
def adds_to_the_interest(hit: Hit) -> list[Token]:
    """As in "a longer term adds ₹900 to the interest"."""
    return [retagged(hit["verb"], Kind.EARN), hit["size"], retagged(hit["verb"], Kind.MORE), hit["name"]]


@SENSES.on("<before: AGO> SE (?= FIGURE FREQUENCY? [MORE LESS])")
def than_before(hit: Hit) -> Token:
    """As in "पहले से 2% अधिक"."""
    return merged(hit, Kind.THAN, sense="that")


@SENSES.meaning(Kind.VALUE, "[EARN FOREIGN]")
def income_that_grows(hit: Hit) -> bool:
    """As in "a firm's income rises 20% a year"."""
    is_steady = any(hits("[RISE FALL] BY? PERCENT FREQUENCY", hit.tokens, hit.match.string))
    return hit.first.text in ("income", "salary", "rent") and is_steady and not hit.elsewhere("INTEREST PLACE RATE")


@SENSES.dropping("OFTEN (?= VALUE)")
def monthly_pay_that_grows(hit: Hit) -> bool:
    """As in "his monthly salary rises 10% a year"."""
    return hit.next.text in ("income", "salary", "rent")


@SENSES.meaning(Kind.NOW, "SAME UNIT (?= IS? [MONEY NUMBER])")
def this_year(hit: Hit) -> bool:
    """As in "the number this year is 2,916"."""
    return hit.first.text in ("this", "इस") and hit.elsewhere("AGO")


@SENSES.meaning(Kind.INTEREST, "EARN")
def income_as_interest(hit: Hit) -> bool:
    """As in "his yearly income"."""
    return hit.first.sense == "income" and not hit.first.hindi


@SENSES.meaning(Kind.WITHDRAW, "GET (?= MONEY (?! LOAN))")
def takes_out_money(hit: Hit) -> bool:
    """As in "takes out ₹500 after a year"."""
    return hit.first.text == "takes out" and hit.elsewhere("MONEY") and hit.elsewhere("LEND")


@SENSES.meaning(Kind.LEND, "PAY (?= [MONEY SHARE] OF AT PERCENT)")
def gives_at_a_rate(hit: Hit) -> bool:
    """As in "gives ₹8,000 of it at 10%"."""
    return hit.first.sense == "give"


@SENSES.on("HOW_MUCH MINUS? HOW_MUCH")
def how_much_each(hit: Hit) -> list[Token] | None:
    """As in "कितने-कितने"."""
    return [retagged(hit.first, Kind.EACH, sense="each"), hit.matched[-1]] if hit.first.hindi else None


@SENSES.meaning(Kind.PRINCIPAL, "(?<= THAN) IS? PLACE (?= FULL_STOP)")
def what_was_lent(hit: Hit) -> bool:
    """As in "₹600 less than what he had borrowed"."""
    return hit.elsewhere("INTEREST")


@SENSES.meaning(Kind.LEAST, "LESS TOTAL? (?= TIME)")
def smallest_number_of_years(hit: Hit) -> bool:
    """As in "the smallest whole number of years"."""
    return hit.first.text == "smallest"


@SENSES.on("<name: INTEREST> IS? <verb: GET> (?= [COLON FOR])")
def interest_is_wanted(hit: Hit) -> list[Token] | None:
    """As in "CI needed for 2 years"."""
    is_asked = hit["verb"].text in ("wanted", "needed") and not hit.elsewhere("CUE")
    return (
        [retagged(hit["verb"], Kind.FIND), hit["name"]]
        if is_asked and not hit.preceded_by("[SIMPLE COMPOUND]")
        else None
    )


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


@SENSES.on("((?<= [PERCENT TIMES SHARE] OF) | (?<= TIMES)) SAME (?= PLACE? IN (?! DURATION))")
def that_in_another(hit: Hit) -> Token | None:
    """As in "the sum in C is 150% of that in A"."""
    names = [token for token in hit.tokens[: hit.span.start] if token.kind in kinds("CAPITAL INTEREST AMOUNT")]
    return merged(hit, names[-1].kind) if names and hit.first.text == "that" else None


@SENSES.meaning(Kind.EFFECTIVE, "IS (?= [WHAT HOW_MUCH] [RATE PERCENT_SIGN] ~* COMPOUNDED OFTEN FULL_STOP)")
def equal_to_what_rate(hit: Hit) -> bool:
    """As in "is equal to what rate compounded yearly?"."""
    is_yearly = [token.value for token in hit.tokens if token.kind is Kind.OFTEN][-1] == 1
    return hit.first.sense == "equal" and is_yearly and not hit.elsewhere("MONEY NUMBER DURATION")


@SENSES.on("^ <sum: MONEY> (?= FULL_STOP LEND MONEY)")
def had_a_sum(hit: Hit) -> list[Token] | None:
    """As in "A man had ₹10,000. He lent ₹3,000…"."""
    return [retagged(hit.first, Kind.GET, sense="have"), hit.first] if hit.first.filler == "had" else None


@SENSES.meaning(Kind.LEND, "DEDUCT (?= MONEY)")
def endows_a_fund(hit: Hit) -> bool:
    """As in "donates ₹60,000 to a school", before any interest is earned."""
    return hit.first.text.startswith("donate") and not hit.elsewhere("PLACE")


@SENSES.on("OFTEN? <name: FOREIGN>")
def salary_as_the_whole_sum(hit: Hit) -> Token | None:
    """As in "lends 40% of his monthly salary… find his monthly salary"."""
    is_lent_from = any(hits("[LEND WITHDRAW] [PERCENT SHARE] OF OFTEN? [FOREIGN SUM]", hit.tokens, hit.match.string))
    return retagged(hit["name"], Kind.SUM) if hit["name"].text == "salary" and is_lent_from else None


@SENSES.meaning(Kind.LEND, "LOAN")
def deposit_as_a_verb(hit: Hit) -> bool:
    """As in "how much should he deposit?"."""
    return hit.first.text == "deposit" and hit.first.filler in BEFORE_A_VERB


@SENSES.meaning(Kind.LEND, "GAIN (?= [MONEY NUMBER]? (AT [END START] OF)? EVERY)")
def saves_every_year(hit: Hit) -> bool:
    """As in "they save ₹500 every year"."""
    return hit.first.text in ("save", "saved") and not hit.elsewhere("INSTEAD BORROW THAN")


@SENSES.meaning(Kind.IS, "BECOME TO IS")
def comes_out_to_be(hit: Hit) -> bool:
    """As in "comes out to be"."""
    return hit.first.text.endswith(" out")


@SENSES.on("(?<= RATIO_WORD OF) BECOME (?= CAPITAL)")
def amount_to_in_a_ratio(hit: Hit) -> list[Token]:
    """As in "the ratio of the amount to the principal"."""
    return [retagged(hit.first, Kind.AMOUNT), retagged(hit.first, Kind.TO)]


@SENSES.meaning(Kind.OWE, "(?<= HOW_MUCH IS) REST DUE", "(?<= HOW_MUCH) PAY REST")
def still_due(hit: Hit) -> bool:
    """As in "how much is still due?" and "कितना देना बाकी"."""
    return True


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


@SENSES.meaning(Kind.BORROW, "RISE (?= MONEY)")
def raises_a_loan(hit: Hit) -> bool:
    """As in "raises ₹50,000"."""
    return hit.first.text.startswith("raise")


@SENSES.on(
    "<verb: RISE> <sum: CERTAIN? CAPITAL | [MONEY NUMBER]> TO (?= [MONEY NUMBER])",
    "(?<= [INTEREST COMPOUNDED]) <verb: [BORROW EARN]> <sum: CAPITAL | [MONEY NUMBER]> TO (?= [MONEY NUMBER])",
    "<verb: [BECOME OLD]> <sum: [MONEY NUMBER]> IN (?= [MONEY NUMBER])",
)
def makes_a_sum_grow(hit: Hit) -> list[Token] | None:
    """As in "interest raises a sum to ₹900" and "the scheme turns ₹500 into ₹600"."""
    if hit.first.hindi or (hit.all("IN") and not hit.first.text.startswith("turn")):
        return None
    return [*hit.matched[1:-1], retagged(hit.matched[-1], Kind.BECOME)]


@SENSES.meaning(Kind.INTEREST, "(?<= [SAME EQUAL PERCENT OFTEN]) REPAY")
def return_on_an_investment(hit: Hit) -> bool:
    """As in "an 8% return"."""
    return hit.first.text in ("return", "returns") and not hit.first.words and not hit.followed_by("[MONEY NUMBER SUM]")


@SENSES.on("(?<! [TIMES SHARE]) AS (?= ~{0,5} AS ~* [MONEY NUMBER CAPITAL])")
def earns_as_much_as(hit: Hit) -> list[Token] | None:
    """As in "earns as much as ₹500 does"."""
    if not hit.preceded_by("EARN ~{0,3}") or "much" not in hit.next.words:
        return None
    equal = retagged(hit.first, Kind.EQUAL, sense="equal")
    return [equal] if hit.next.kind is Kind.INTEREST else [equal, retagged(hit.first, Kind.INTEREST)]


@SENSES.meaning(Kind.BECOME, "(?<= [TO MONEY NUMBER SUM]) SUM (?= [MONEY NUMBER])")
def amount_as_a_verb(hit: Hit) -> bool:
    """As in "₹500 amounts ₹600"."""
    return hit.first.text == "amounts" or (hit.first.sense == "amount" and hit.preceded_by("TO"))


@SENSES.on("[RISE FALL] (?= TO ([MONEY NUMBER TIMES SHARE] | IN DURATION) | TIMES | FROM [MONEY NUMBER] TO)")
def rises_to(hit: Hit) -> Token:
    """As in "rises to ₹600"."""
    return merged(hit, Kind.BECOME, sense="rise" if hit.first.kind is Kind.RISE else "fall")


@SENSES.meaning(Kind.RISE, "BECOME (?= BY [PERCENT MONEY NUMBER SHARE])", "(?<= BY WHAT PERCENT_SIGN) BECOME")
def grows_by(hit: Hit) -> bool:
    """As in "grows by 5%"."""
    return hit.first.sense == "grow"


@SENSES.meaning(Kind.AMOUNT, f"REST (?! {' | '.join(LENT_ON)})")
def balance_of_an_account(hit: Hit) -> bool:
    """As in "the balance after 3 years"."""
    if hit.preceded_by("KA") and hit.followed_by("DURATION"):
        return True
    is_divided = hit.elsewhere("PART DIVIDE DOWN_PAYMENT") and not hit.followed_by("[AFTER AT]")
    return hit.first.text == "balance" and not is_divided


@SENSES.meaning(Kind.LEND, "(?<! HOW_MUCH IS) REST (?= [FOR IN AT DURATION NEXT] | OF? [MONEY NUMBER] | SUM FOR)")
def left_on_deposit(hit: Hit) -> bool:
    """As in "is left for 3 years"."""
    is_what_is_left = hit.preceded_by("AND IS? | SUM") and hit.elsewhere("SHARE PART")
    return hit.first.text == "left" and not is_what_is_left and not hit.preceded_by("WHAT IS")


@SENSES.meaning(Kind.AMOUNT, "(?<! [PLACE AND PAY]) REST (?= IN)")
def balance_in_an_account(hit: Hit) -> bool:
    """As in "the balance in the account"."""
    if hit.first.text != "balance":
        return False
    return not hit.elsewhere("PART DIVIDE DOWN_PAYMENT INSTALMENT SHARE") and not hit.followed_by("~* PERCENT")


@SENSES.meaning(Kind.OWE, "(?<= HOW_MUCH) REST (?= IS)")
def how_much_is_left(hit: Hit) -> bool:
    """As in "कितना बाकी है"."""
    return True
