"""Words of more than one meaning that may tell when money is paid, or for how long it is lent."""

from quicktions import Fraction

from calc.model import MONTHLY
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, encoded, hits
from parsing.tokens import Kind, Token

SCHEDULES = Rewrites()
FIRST_OF_JANUARY = (Fraction(1), Fraction(1))
FIRST_OF_JULY = (Fraction(1), Fraction(7))
POINT_IN_TIME = (
    "[MONEY NUMBER] ([IN AFTER AT END OF]+ DURATION | DURATION AFTER) | (AFTER | END OF) DURATION | IF DURATION END"
)


@SCHEDULES.meaning(Kind.INSTALMENT, "PAY")
def payment_as_an_instalment(hit: Hit) -> bool:
    """As in "the monthly payment" and "three equal payments"."""
    if hit.first.sense != "payment":
        return False
    is_periodic = hit.preceded_by("(?<! PERCENT) OFTEN") and not hit.first.words
    is_counted = hit.preceded_by("[COUNT EQUAL] [UNIT MINUS END]{0,3} | [IN BY OF INCLUDING]")
    is_one_of_them = hit.preceded_by("[EACH PER]") and hit.elsewhere("INSTALMENT")
    is_one_of_them = is_one_of_them or (hit.preceded_by("WHAT") and hit.elsewhere("ANNUITY"))
    is_sized = (hit.preceded_by("MONEY EVERY") or hit.followed_by("OF MONEY EVERY")) and hit.elsewhere("LOAN")
    is_sized = is_sized and not hit.preceded_by("INTEREST")
    return any((is_periodic, is_sized, is_counted and hit.first.text == "payments", is_one_of_them))


@SCHEDULES.meaning(
    Kind.INSTALMENT,
    "(?<= EQUAL) SUM (?= [IS PAY]{0,2} (AT END OF)? EVERY)",
    "((?<= REPAY IN COUNT EQUAL) | (?<= REPAY IN COUNT EQUAL OFTEN)) PART",
)
def equal_sums_paid_back(hit: Hit) -> bool:
    """As in "repaid in 3 equal parts"."""
    return hit.elsewhere("REPAY DUE")


@SCHEDULES.meaning(
    Kind.DOWN_PAYMENT, "(?<= PAY [MONEY NUMBER]) (NOW (?= AND ~* PAY) | IN? CASH (?= AND ~{0,3} REST ~{0,3} AFTER))"
)
def pays_now(hit: Hit) -> bool:
    """As in "pays ₹500 now and pays the rest later"."""
    return True


@SCHEDULES.meaning(
    Kind.DOWN_PAYMENT, "(?<= MONEY) [AS IN]? CASH PAY? (?= [AND BY INCLUDING PLUS] ~{0,3} [INSTALMENT AFTER])"
)
def cash_before_the_instalments(hit: Hit) -> bool:
    """As in "or for ₹7,000 cash and 8 monthly instalments"."""
    return hit.preceded_by("OR ~{0,4} MONEY")


@SCHEDULES.meaning(Kind.EQUAL, "EFFECTIVE (?= [SUM INSTALMENT] (?! RATE))")
def equivalent_as_equal(hit: Hit) -> bool:
    """As in "instalments of equivalent amount"."""
    return hit.first.text == "equivalent"


@SCHEDULES.meaning(Kind.LESS, "(?<= DURATION) AGO (?! THAN)")
def so_much_sooner(hit: Hit) -> bool:
    """As in "had he closed it a year earlier"."""
    if hit.first.text == "earlier":
        return hit.preceded_by("[REPAY WITHDRAW] DURATION | BECOME [MONEY NUMBER] DURATION") and not hit.elsewhere(
            "EQUAL SAME"
        )
    return hit.first.text == "sooner" or (
        hit.first.hindi and hit.preceded_by("IF DURATION") and hit.followed_by("REPAY")
    )


@SCHEDULES.on("<time: DURATION> <after: AFTER>")
def so_many_years_later(hit: Hit) -> list[Token] | None:
    """After one figure at one time, "3 years later" counts on from that time."""
    if hit["after"].text != "later" or hit.preceded_by("[NEXT OTHER]"):
        return None
    earlier = hit.tokens[: hit.span.start]
    if not any(hits(POINT_IN_TIME, earlier, encoded(earlier))):
        return None
    return [retagged(hit["after"], Kind.NEXT), hit["time"], hit["after"]]


@SCHEDULES.on("<that: ITSELF> <time: DURATION> AND? <after: [AFTER END]>")
def years_after_that_in_hindi(hit: Hit) -> list[Token]:
    """As in "उसके 2 वर्ष बाद"."""
    counts_on = hit["that"].text in ("उसके", "इसके", "uske", "iske") and any(
        t.kind is Kind.DURATION for t in hit.tokens[: hit.span.start]
    )
    return [*([retagged(hit["that"], Kind.NEXT)] if counts_on else []), hit["time"], hit["after"]]


@SCHEDULES.meaning(Kind.ORDINAL, "(?<= FOR) [START ORIGINAL] (?= DURATION)")
def starting_as_first(hit: Hit) -> bool:
    """As in "for the starting 18 months"."""
    return hit.first.text in ("starting", "initial")


@SCHEDULES.meaning(
    Kind.INSTALMENT,
    "(?<= [HOW_MUCH WHAT]) [TO IS]{0,2} [PAY REPAY] EQUAL? (?= (AT END OF)? FREQUENCY)",
    "(?<= WHAT EQUAL) PAY (?= COMMA? (AT END OF?)? EVERY)",
)
def payment_each_period(hit: Hit) -> bool:
    """As in "how much must he pay every year to clear the loan?"."""
    repays_a_debt = hit.elsewhere("BORROW DUE") and hit.elsewhere("REPAY")
    return repays_a_debt or any(token.sense == "settle" for token in hit.tokens)


@SCHEDULES.meaning(Kind.LOAN, "RD")
def cumulative_deposit_of_one_sum(hit: Hit) -> bool:
    """Only with monthly payments is a "cumulative deposit" a recurring one."""
    return hit.first.text == "cumulative deposit" and not any(token.value == MONTHLY for token in hit.tokens)


@SCHEDULES.meaning(
    Kind.ORIGINAL, "OLD (?= RATE) | (?<! DURATION) AGO (?= [RATE TIME] | INTEREST RATE | KA [SHARE TIMES])"
)
def the_earlier_rate(hit: Hit) -> bool:
    """As in "the earlier rate"."""
    return True


@SCHEDULES.on(
    "<sum: [MONEY NUMBER]> <each: EACH> ON <first: DATE> AND <second: DATE> (OF UNIT)?",
    "<sum: [MONEY NUMBER]> <each: ON> <first: DATE> AND [MONEY NUMBER] ON <second: DATE> (OF UNIT)?",
    "<first: DATE> AND <second: DATE> EACH? <each: KO> EACH? <sum: [MONEY NUMBER]> (?= LEND)",
)
def deposits_half_a_year_apart(hit: Hit) -> list[Token] | None:
    """As in "₹1,000 each on 1 January and 1 July": a deposit at the start of each half of one year."""
    are_equal = len({deposit.expr for deposit in hit.all("MONEY NUMBER")}) == 1
    if not are_equal or (hit["first"].terms, hit["second"].terms) != (FIRST_OF_JANUARY, FIRST_OF_JULY):
        return None
    each, first = hit["each"], hit["first"]
    schedule = [retagged(each, Kind.START), retagged(each, Kind.OF), retagged(first, Kind.EVERY, value=Fraction(2))]
    return [hit["sum"], retagged(each, Kind.AT), *schedule]


@SCHEDULES.meaning(Kind.INSTALMENT, "(?<= IS OFTEN) REPAY")
def repayment_as_an_instalment(hit: Hit) -> bool:
    """As in "what is the monthly repayment?"."""
    return hit.first.text == "repayment"


@SCHEDULES.on("<nth: ORDINAL> <half: SHARE> OF <year: UNIT>")
def half_of_the_year(hit: Hit) -> Token | None:
    """As in "the second half of the year"."""
    if hit["half"].text != "half" or hit["year"].value != 1 or hit["nth"].value > 2:
        return None
    return merged(hit, Kind.NTH_YEAR, value=hit["nth"].value / 2, per_year=Fraction(2))


@SCHEDULES.meaning(Kind.SUM, "PAISE")
def paisa_as_money(hit: Hit) -> bool:
    """As in "paisa double"."""
    return True


@SCHEDULES.meaning(Kind.END, "(?<= NTH_YEAR) (REPAY | TOTAL IS)")
def year_closes(hit: Hit) -> bool:
    """As in "when the third year closes" and "तीसरा साल पूरा होते ही"."""
    return hit.first.text.startswith(("close", "finish", "पूर")) and not (hit.first.filler or hit.first.words)


@SCHEDULES.on(
    "<time: DURATION> <more: AND> (?= LOAN? LEND | [THEN AFTER])", "<time: DURATION> <more: NEXT> (?! DURATION)"
)
def so_many_years_more(hit: Hit) -> list[Token] | None:
    """As in "3 वर्ष और रखा जाता" and "two years further on"."""
    is_further = hit["more"].text == "further" or (hit["more"].kind is Kind.AND and hit["more"].hindi)
    return [retagged(hit["more"], Kind.NEXT), hit["time"]] if is_further and not hit["more"].words else None


@SCHEDULES.meaning(Kind.NEXT, "((?<= [AFTER FULL_STOP]) | (?<= BECOME MEIN)) AND (?= HOW_MUCH UNIT)")
def how_many_years_more(hit: Hit) -> bool:
    """As in "इसके बाद और कितने वर्ष"."""
    return hit.first.hindi


@SCHEDULES.on(
    "(?<= INTEREST [IS EARN GET]) [IN FOR] NEXT UNIT",
    "(?<= INTEREST IS [EARN PAYABLE PAY]) [IN FOR] NEXT (OF SAME)? UNIT",
    "(?<= INTEREST) [IN FOR OF] NEXT UNIT",
    "NEXT [UNIT DURATION] (?= [MEIN KA] HOW_MUCH? INTEREST)",
)
def last_year_of_the_term(hit: Hit) -> list[Token] | None:
    """As in "the interest for the last year"."""
    (last,), year = hit.all("NEXT"), hit.matched[-1]
    terms = [token for token in hit.tokens if token.kind is Kind.DURATION and token is not year]
    is_the_last = last.text in ("अंतिम", "अन्तिम", "आखिरी") or (
        last.text == "last" and (last.follows_the or hit.followed_by("KA"))
    )
    if not is_the_last or year.value != 1 or len(terms) != 1:
        return None
    return [*hit.all("IN FOR OF")[:1], retagged(year, Kind.NTH_YEAR, value=terms[0].value)]


@SCHEDULES.on("<time: DURATION> <after: AFTER> <that: SAME> (?! [TIME DATE UNIT])")
def years_after_that(hit: Hit) -> list[Token] | None:
    """As in "2 years after that"."""
    return (
        [retagged(hit["that"], Kind.NEXT), hit["time"], hit["after"]] if hit["that"].text in ("that", "this") else None
    )


@SCHEDULES.on(
    "<time: DURATION> <word: SE MORE | REST> (?= KA TIME)",
    "<time: DURATION> SE <word: MORE> (?= TIME | FOR)",
    "(?<= TIME) <word: MORE> THAN? <time: DURATION>",
)
def beyond_a_time(hit: Hit) -> list[Token]:
    """As in "5 वर्ष से अधिक अवधि" and "for the period exceeding 5 years"."""
    return [retagged(hit["word"], Kind.REST, sense="beyond"), hit["time"]]


@SCHEDULES.meaning(Kind.DURATION, "AGE")
def age_of_a_loan_or_a_machine(hit: Hit) -> bool:
    """As in "a 3-year-old loan"."""
    is_the_only_time = not hit.elsewhere("AGE OLD DURATION DATE HOW_LONG")
    runs_from_birth = any(word in ("born", "birth", "newborn") for token in hit.tokens for word in token.words)
    return (
        hit.followed_by("[LOAN FD]")
        or (is_the_only_time and runs_from_birth)
        or (is_the_only_time and hit.preceded_by("LOAN ~* IS | VALUE [AT IF] | VALUE AT? MONEY IF"))
    )


@SCHEDULES.on("(?<= [MONEY NUMBER]) <time: DURATION> <after: FROM> NOW")
def years_from_now(hit: Hit) -> list[Token]:
    """As in "will be worth ₹900 two years from now"."""
    return [retagged(hit["after"], Kind.AFTER), hit["time"]]


@SCHEDULES.on("(?<= IN) <year: UNIT> AFTER SAME")
def the_year_after_that(hit: Hit) -> list[Token]:
    """As in "and fell 4% in the year after that"."""
    year = hit["year"]
    return [retagged(year, Kind.NEXT), retagged(year, Kind.DURATION, value=1 / year.value, per_year=year.value)]


@SCHEDULES.meaning(Kind.INTEREST, "(?<= FREQUENCY) [AMOUNT PAY INSTALMENT]")
def payout_of_a_deposit(hit: Hit) -> bool:
    """As in "the interest is paid every quarter. What is each quarterly payment?"."""
    is_paid_out = any(hits("INTEREST ~{0,5} PAY FREQUENCY", hit.tokens, hit.match.string))
    is_asked = hit.first.text in ("payout", "payment") and hit.preceded_by("CUE IS? FREQUENCY")
    return is_asked and is_paid_out and not hit.elsewhere("DURATION COUNT BORROW REPAY")


@SCHEDULES.on("<time: DURATION> <after: AFTER> (?= [FULL_STOP COMMA])")
def years_after_a_change(hit: Hit) -> list[Token] | None:
    """As in "closed 16 months after the revision"."""
    counts_on = hit.next.words[-1:] in (("revision",), ("change",))
    return [retagged(hit["after"], Kind.NEXT), hit["time"], hit["after"]] if counts_on else None


@SCHEDULES.dropping("COUNT (?= NEXT DURATION)")
def one_further_year(hit: Hit) -> bool:
    """As in "in one further year"."""
    return hit.first.value == 1 and not hit.first.hindi and not hit.next.words


@SCHEDULES.on("<last: NEXT> <year: UNIT> (?= FULL_STOP)")
def value_last_year(hit: Hit) -> list[Token] | None:
    """As in "what was the population last year?"."""
    if hit["last"].text != "last" or hit["last"].follows_the or hit["year"].value != 1 or hit.elsewhere("INTEREST"):
        return None
    is_asked = hit.preceded_by("CUE ~{0,10}") and hit.elsewhere("POPULATION VALUE")
    return [retagged(hit["year"], Kind.DURATION), retagged(hit["last"], Kind.AGO)] if is_asked else None


@SCHEDULES.on("(?<= FOR) DURATION")
def the_middle_years(hit: Hit) -> list[Token] | None:
    """As in "8% for the middle 5 years"."""
    years = hit.first
    return [retagged(years, Kind.NEXT), retagged(years, years.kind, words=())] if years.words == ("middle",) else None


@SCHEDULES.on("(?<= MONEY EVERY) <word: FOR> <loan: LOAN>")
def paid_on_a_mortgage(hit: Hit) -> list[Token] | None:
    """As in "can afford $900 a month for a mortgage"."""
    return [retagged(hit["word"], Kind.INSTALMENT), *hit.matched] if hit["loan"].text in ("mortgage", "loan") else None


@SCHEDULES.on("<many: HOW_MUCH> <further: NEXT> <unit: UNIT>")
def how_many_further_years(hit: Hit) -> list[Token]:
    """As in "in how many further years"."""
    return [hit["further"], hit["many"], hit["unit"]]


@SCHEDULES.on("(?<= AND) INSTALMENT")
def a_single_instalment(hit: Hit) -> list[Token] | None:
    """As in "₹500 down and a single instalment"."""
    one = retagged(hit.first, Kind.COUNT, value=Fraction(1))
    return [one, retagged(hit.first, Kind.INSTALMENT, words=())] if hit.first.words[-1:] == ("single",) else None
