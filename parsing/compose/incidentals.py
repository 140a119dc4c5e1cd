"""Figures that belong to the story and not to the maths. Each rule says whether its match can go."""

from calc.model import MONTHLY
from parsing.compose.dates import is_calendar_year
from parsing.compose.rewrite import Rewrites
from parsing.patterns import Hit
from parsing.tokens import Kind

INCIDENTALS = Rewrites()
LONGEST_LIKELY_TERM = 12
PENSIONABLE_AGE = 60


@INCIDENTALS.dropping("(?<= MONEY) PER NUMBER")
def per_so_many_grams(hit: Hit) -> bool:
    """As in "gold costs ₹48,000 per 10 g"."""
    return hit.next.words[:1] in (("g",), ("gm",), ("gram",), ("grams",))


@INCIDENTALS.dropping("DURATION")
def length_of_something_else(hit: Hit) -> bool:
    """As in "a 12-day tour", where the term is given as well."""
    is_an_adjective = hit.first.sense == "joined" and bool(hit.next.words) and hit.first.per_year > MONTHLY
    return is_an_adjective and any(token.kind is Kind.DURATION and token.per_year <= MONTHLY for token in hit.tokens)


@INCIDENTALS.dropping("ON? DATE")
def lone_date(hit: Hit) -> bool:
    """One date measures nothing, where the term is given as well."""
    return not hit.elsewhere("DATE NOW END START") and hit.elsewhere("DURATION")


@INCIDENTALS.dropping("BORROW? DURATION [IN EQUALS MEIN] DURATION")
def length_of_a_year_as_assumed(hit: Hit) -> bool:
    """As in "52 weeks in a year"."""
    first, second = hit.all("DURATION")
    return first.value == second.value == 1 and first.per_year != second.per_year


@INCIDENTALS.dropping("BORROW DURATION [TO IN] UNIT")
def taking_so_many_to_the_year(hit: Hit) -> bool:
    """As in "taking 52 weeks to the year"."""
    return hit.matched[1].value == 1


@INCIDENTALS.dropping("AGE")
def someones_age(hit: Hit) -> bool:
    """One age measures nothing, where the term is given as well."""
    if hit.first.value <= LONGEST_LIKELY_TERM or hit.preceded_by("CUE ~{0,4} IF IS") or hit.elsewhere("AGE OLD"):
        return False
    could_be_ages = any(hit.in_text("[IS AND] DURATION | DURATION KA BECOME"))
    return hit.elsewhere("DURATION") and not could_be_ages


@INCIDENTALS.dropping("(?<= OFTEN) TIME EQUALS NUMBER")
def frequency_said_again(hit: Hit) -> bool:
    """As in "compounded daily (n = 365)"."""
    return hit.first.text == "n" and hit.matched[-1].value == hit.previous.value


@INCIDENTALS.dropping("BY? SIMPLE INTEREST")
def worked_by_the_simple_method(hit: Hit) -> bool:
    """As in "find the compound interest using the simple interest formula"."""
    return (
        hit.next.words[:1] in (("formula",), ("method",))
        and hit.elsewhere("COMPOUND")
        and not hit.elsewhere("DIFFERENCE THAN MORE LESS")
    )


@INCIDENTALS.dropping(
    "^ OF (CAPITAL OF)? MONEY COMMA (?= LEND MONEY [^MONEY]* $)", "^ MONEY MEIN SE (?= MONEY KO? PERCENT [^MONEY]* $)"
)
def the_sum_it_came_out_of(hit: Hit) -> bool:
    """As in "out of ₹9,000, he lends only ₹4,000"."""
    rates = [token for token in hit.tokens if token.kind is Kind.PERCENT]
    is_interest_asked = hit.followed_by(".* (FIND [SIMPLE COMPOUND]? [INTEREST DIFFERENCE] | INTEREST CUE)")
    is_told_plainly = hit.followed_by("LEND") or not any(token.words for token in hit.tokens[hit.span.stop :][:3])
    if not is_interest_asked or not is_told_plainly:
        return False
    return len(rates) == 1 and not hit.elsewhere("REST OTHER TOTAL PART REPAY PAY WITHDRAW")


@INCIDENTALS.dropping("(?<= IS) REST (?= [MONEY NUMBER] [MORE LESS])", "REST (?= EARN | OFTEN? INTEREST)")
def even_so(hit: Hit) -> bool:
    """As in "is still ₹90 short of the sum" and "and still earn ₹900"."""
    return hit.first.text == "still"


@INCIDENTALS.dropping("NOT STOP? [NUMBER COUNT]")
def serial_number(hit: Hit) -> bool:
    """As in "account no. 4471"."""
    return hit.first.text == "no" and hit.first.words[-1:] in (("account",), ("c",), ("shop",), ("house",), ("cheque",))


@INCIDENTALS.dropping("AGE (?= [GET LEND BORROW])")
def age_of_the_holder(hit: Hit) -> bool:
    """As in "a pensioner aged 70 gets…"."""
    return hit.span.start == 0 and not hit.elsewhere("AGE OLD") and hit.first.value >= PENSIONABLE_AGE


@INCIDENTALS.dropping("(?<= PLACE) AT START OF NUMBER (?= FULL_STOP)")
def year_of_the_loan(hit: Hit) -> bool:
    """As in "borrowed at the start of 2019", where the term is given as well."""
    return is_calendar_year(hit.matched[-1]) and hit.elsewhere("DURATION") and not hit.elsewhere("NUMBER DATE")
