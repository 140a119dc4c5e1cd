"""Words of more than one meaning that may name a payment: an instalment, a down payment or a regular deposit."""

from quicktions import Fraction

from calc.model import MONTHLY
from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

PAYMENTS = Rewrites()
FIRST_OF_JANUARY = (Fraction(1), Fraction(1))
FIRST_OF_JULY = (Fraction(1), Fraction(7))


@PAYMENTS.meaning(Kind.INSTALMENT, "PAY")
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


@PAYMENTS.meaning(
    Kind.INSTALMENT,
    "(?<= EQUAL) SUM (?= [IS PAY]{0,2} (AT END OF)? EVERY)",
    "((?<= REPAY IN COUNT EQUAL) | (?<= REPAY IN COUNT EQUAL OFTEN)) PART",
)
def equal_sums_paid_back(hit: Hit) -> bool:
    """As in "repaid in 3 equal parts"."""
    return hit.elsewhere("REPAY DUE")


@PAYMENTS.meaning(
    Kind.DOWN_PAYMENT, "(?<= PAY [MONEY NUMBER]) (NOW (?= AND ~* PAY) | IN? CASH (?= AND ~{0,3} REST ~{0,3} AFTER))"
)
def pays_now(hit: Hit) -> bool:
    """As in "pays ₹500 now and pays the rest later"."""
    return True


@PAYMENTS.meaning(
    Kind.DOWN_PAYMENT, "(?<= MONEY) [AS IN]? CASH PAY? (?= [AND BY INCLUDING PLUS] ~{0,3} [INSTALMENT AFTER])"
)
def cash_before_the_instalments(hit: Hit) -> bool:
    """As in "or for ₹7,000 cash and 8 monthly instalments"."""
    return hit.preceded_by("OR ~{0,4} MONEY")


@PAYMENTS.meaning(Kind.EQUAL, "EFFECTIVE (?= [SUM INSTALMENT] (?! RATE))")
def equivalent_as_equal(hit: Hit) -> bool:
    """As in "instalments of equivalent amount"."""
    return hit.first.text == "equivalent"


@PAYMENTS.meaning(
    Kind.INSTALMENT,
    "(?<= [HOW_MUCH WHAT]) [TO IS]{0,2} [PAY REPAY] EQUAL? (?= (AT END OF)? FREQUENCY)",
    "(?<= WHAT EQUAL) PAY (?= COMMA? (AT END OF?)? EVERY)",
)
def payment_each_period(hit: Hit) -> bool:
    """As in "how much must he pay every year to clear the loan?"."""
    repays_a_debt = hit.elsewhere("BORROW DUE") and hit.elsewhere("REPAY")
    return repays_a_debt or any(token.sense == "settle" for token in hit.tokens)


@PAYMENTS.meaning(Kind.LOAN, "RD")
def cumulative_deposit_of_one_sum(hit: Hit) -> bool:
    """Only with monthly payments is a "cumulative deposit" a recurring one."""
    return hit.first.text == "cumulative deposit" and not any(token.value == MONTHLY for token in hit.tokens)


@PAYMENTS.on(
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


@PAYMENTS.on("ON <day: [ORDINAL DATE]> OF <period: EVERY>", "<period: EVERY> ON <day: DATE>")
def on_the_first_of_each_year(hit: Hit) -> list[Token] | None:
    """As in "on the first of each year" and "every year on 1 April": its year starts with the deposit."""
    day = hit["day"]
    if day.kind is Kind.ORDINAL and day.value != 1:
        return None
    return [*(retagged(day, kind, words=()) for kind in (Kind.AT, Kind.START, Kind.OF)), hit["period"]]


@PAYMENTS.on("(?<= [PAY REPAY] [MONEY NUMBER] AT END OF) (NTH_YEAR [COMMA AND]+)+ <last: NTH_YEAR> EACH?")
def one_sum_at_several_year_ends(hit: Hit) -> list[Token] | None:
    """As in "pays ₹900 at the end of the first, second and third years"."""
    years, last = hit.all("NTH_YEAR"), hit["last"]
    if [year.value for year in years] != list(range(1, len(years) + 1)) or hit.followed_by(
        "RESPECTIVELY | [MONEY NUMBER]"
    ):
        return None
    every = retagged(hit.first, Kind.EVERY, value=Fraction(1), sense="each")
    return [every, retagged(last, Kind.FOR), retagged(last, Kind.DURATION)]


@PAYMENTS.meaning(Kind.INSTALMENT, "(?<= IS OFTEN) REPAY")
def repayment_as_an_instalment(hit: Hit) -> bool:
    """As in "what is the monthly repayment?"."""
    return hit.first.text == "repayment"


@PAYMENTS.meaning(Kind.INTEREST, "(?<= FREQUENCY) [AMOUNT PAY INSTALMENT]")
def payout_of_a_deposit(hit: Hit) -> bool:
    """As in "the interest is paid every quarter. What is each quarterly payment?"."""
    is_paid_out = any(hit.in_text("INTEREST ~{0,5} PAY FREQUENCY"))
    is_asked = hit.first.text in ("payout", "payment") and hit.preceded_by("CUE IS? FREQUENCY")
    return is_asked and is_paid_out and not hit.elsewhere("DURATION COUNT BORROW REPAY")


@PAYMENTS.on("(?<= MONEY EVERY) <word: FOR> <loan: LOAN>")
def paid_on_a_mortgage(hit: Hit) -> list[Token] | None:
    """As in "can afford $900 a month for a mortgage"."""
    return [retagged(hit["word"], Kind.INSTALMENT), *hit.matched] if hit["loan"].text in ("mortgage", "loan") else None


@PAYMENTS.on("(?<= AND) INSTALMENT")
def a_single_instalment(hit: Hit) -> list[Token] | None:
    """As in "₹500 down and a single instalment"."""
    one = retagged(hit.first, Kind.COUNT, value=Fraction(1))
    return [one, retagged(hit.first, Kind.INSTALMENT, words=())] if hit.first.words[-1:] == ("single",) else None


@PAYMENTS.on("<paid: MONEY> AT END OF ORDINAL? [NTH_YEAR DURATION] AND SAME SUM? (?= AT END)")
def the_same_sum_again(hit: Hit) -> list[Token]:
    """As in "₹900 at the end of the first year and the same at the end of the second"."""
    same = hit.all("SAME")[0]
    return [*hit.matched[: hit.matched.index(same)], retagged(hit["paid"], Kind.MONEY, start=same.start, end=same.end)]


@PAYMENTS.on("(?<= REPAY BY) PAY <same: [SAME EQUAL]> <name: SUM> (?= AT END OF EVERY)")
def same_sum_every_year(hit: Hit) -> list[Token]:
    """As in "cleared by paying the same amount at the end of each year"."""
    return [retagged(hit["same"], Kind.EQUAL), retagged(hit["name"], Kind.INSTALMENT)]
