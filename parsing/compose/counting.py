"""Periods, and the numbers that count them or other things: "per month", "the third year", "two parts"."""

from quicktions import Fraction

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

COUNTING = Rewrites()
ROMAN = ("i", "ii", "iii", "iv")
LABELS = ("option", "plan", "scheme", "bank", "account", "source", "lender", "योजना")
YEARS_LIMIT = 100
LISTED_LIMIT = 50
LARGEST_COUNT = 600


@COUNTING.on(
    "((?<= [END START] OF) | (?<= END) | (?<= VALUE IN)) <each: EACH> <of: OF> [NEXT SUCCESSIVE]? <term: DURATION>"
)
def each_of_so_many_years(hit: Hit) -> list[Token]:
    """As in "at the end of each of 3 years"."""
    every = retagged(hit["each"], Kind.EVERY, value=hit["term"].per_year)
    return [every, retagged(hit["of"], Kind.FOR), hit["term"]]


@COUNTING.on("<each: EACH> <of: OF> <term: DURATION> MINUS? <end: END>")
def each_of_so_many_year_ends(hit: Hit) -> list[Token]:
    """As in "at each of two year-ends"."""
    every = retagged(hit["each"], Kind.EVERY, value=hit["term"].per_year)
    return [hit["end"], hit["of"], every, retagged(hit["of"], Kind.FOR), hit["term"]]


@COUNTING.on("(?<= [COMMA AND]) ARTICLE <nth: ORDINAL> (?= AT PERCENT)")
def a_third_as_a_share(hit: Hit) -> Token | None:
    """As in "a quarter at 6%, a third at 9%"."""
    nth = hit["nth"].value
    return merged(hit, Kind.SHARE, value=1 / nth) if nth > 2 and hit.elsewhere("SHARE") else None


@COUNTING.on("PER <nth: ORDINAL> <unit: UNIT>")
def every_nth_month(hit: Hit) -> Token | None:
    """As in "every sixth month"."""
    return merged(hit, Kind.EVERY, value=hit["unit"].value / hit["nth"].value) if hit["nth"].value > 1 else None


@COUNTING.on("[PER EACH] [NEXT AFTER] <unit: UNIT>")
def each_later_year(hit: Hit) -> Token:
    """As in "each following year"."""
    return merged(hit, Kind.EVERY, value=hit["unit"].value, sense="later")


@COUNTING.on(
    "[PER EACH] <period: [UNIT DURATION OFTEN EVERY]>",
    "((?<= [PERCENT MONEY INTEREST FLAT]) | (?<= EARN NUMBER) | (?<= MONEY [MORE LESS]))"
    " ARTICLE <period: UNIT> (?! [AFTER AGO])",
    "(?<= ITSELF VALUE) ARTICLE <period: UNIT> (?! [AFTER AGO])",
    "((?<= PERCENT) | (?<= HOW_MUCH CURRENCY SAIKDA)) <period: UNIT> KA?",
    "(?<! [ORDINAL AGO NEXT]) <period: UNIT> KA (?= PERCENT)",
    "(?<= PAR) <period: UNIT> MEIN (?= PERCENT)",
    "(?<= AT ARTICLE) <period: UNIT> (?= RATE)",
)
def per_period(hit: Hit) -> Token | None:
    """As in "per month"."""
    period = hit["period"]
    if not period.value:
        return None
    return merged(hit, Kind.EVERY, value=1 / period.value if period.kind is Kind.DURATION else period.value)


@COUNTING.on("(?<= [MONEY NUMBER]) ARTICLE? <period: UNIT> (?! [END MEIN KA AFTER AGO])")
def money_a_month(hit: Hit) -> Token | None:
    """As in "₹500 महीना" and "500 a month"."""
    period = hit["period"]
    return merged(hit, Kind.EVERY, period) if period.hindi or (hit.all("ARTICLE") and period.text == "month") else None


@COUNTING.on(
    "<ago: AGO> (?= [UNIT DURATION PART CAPITAL AND COMMA KO] | KA PERCENT | KA ~* ORDINAL | SE RATIO_WORD)",
    "<ago: AGO> (?= WORD [PAR MEIN SE] | WORD [KA KO] [CAPITAL PART CUE])",
)
def pehle_as_first(hit: Hit) -> Token | None:
    """पहले is "ago" after a duration, and "first" before one."""
    if not hit["ago"].hindi or hit.preceded_by("DURATION"):
        return None
    return merged(hit, Kind.ORDINAL, value=Fraction(1))


@COUNTING.meaning(Kind.ORDINAL, "(?<= WORD) NUMBER", "(?<= WORD) NUMBER_WORD (?! [UNIT WORD SCALE])")
def numbered_label(hit: Hit) -> bool:
    """As in "Option 1"."""
    return hit.previous.text in LABELS and hit.first.value in (1, 2, 3)


@COUNTING.on("[LETTER WORD] (?= ([COMMA AND]{1,2} WORD)* UNIT)")
def roman_ordinal(hit: Hit) -> Token | None:
    """As in "I and II year"."""
    if hit.first.text not in ROMAN or not any(token.text == "ii" for token in hit.tokens):
        return None
    return merged(hit, Kind.ORDINAL, value=Fraction(ROMAN.index(hit.first.text) + 1))


@COUNTING.on("FROM <first: ORDINAL> UNIT? TO <last: ORDINAL> <unit: UNIT>")
def run_of_years(hit: Hit) -> list[Token] | None:
    """As in "7% from the 3rd to the 5th year"."""
    years = hit["last"].value - hit["first"].value + 1
    if hit["unit"].value != 1 or years < 2 or not hit.preceded_by("PERCENT EVERY?"):
        return None
    opening = retagged(hit["first"], Kind.ORDINAL if hit["first"].value == 1 else Kind.NEXT)
    return [retagged(hit.first, Kind.FOR), opening, merged(hit, Kind.DURATION, value=years)]


@COUNTING.on(
    "(ORDINAL [COMMA AND]{0,2})* ORDINAL MINUS? <unit: UNIT>",
    "(?<! [NUMBER PER]) <unit: UNIT> NUMBER (?= [COMMA AND FULL_STOP CLOSE COLON IS] | $)",
    "((?<= END OF) | (?<= NTH_YEAR AND)) <unit: UNIT> NUMBER (?! PERCENT_SIGN)",
    "(?<= [IN OF]) <unit: UNIT> NUMBER_WORD",
    "(^ | (?<= COMMA)) <unit: UNIT> NUMBER_WORD (?= PERCENT)",
)
def nth_year(hit: Hit) -> list[Token] | None:
    """As in "the 2nd and 3rd year"."""
    places = hit.all("ORDINAL NUMBER NUMBER_WORD")
    if any(not 0 < place.value < YEARS_LIMIT or place.value.denominator > 1 for place in places):
        return None
    if hit.first.kind is Kind.UNIT and hit.matched[-1].filler:
        return None  # "at the end of the year the two…"
    kept = [token for token in hit.matched if token.kind not in (Kind.UNIT, Kind.MINUS)]
    return [_nth(token, hit["unit"]) if token in places else token for token in kept]


@COUNTING.on("<nth: ORDINAL> <period: OFTEN> (?= [MEIN KA FOR])")
def nth_half_year(hit: Hit) -> Token | None:
    """छमाही is a half-year as well as "half-yearly", as in "दूसरी छमाही में"."""
    return _nth(hit["nth"], hit["period"]) if hit["period"].text in ("छमाही", "तिमाही") else None


@COUNTING.on("<count: [NUMBER NUMBER_WORD]> <period: OFTEN> (?= KA [SIMPLE COMPOUND]? [INTEREST AMOUNT] | FOR)")
def so_many_half_years(hit: Hit) -> Token | None:
    """As in "तीन छमाही का ब्याज"."""
    count, period = hit["count"].value, hit["period"]
    is_a_term = period.text in ("छमाही", "तिमाही") and count < LISTED_LIMIT
    return merged(hit, Kind.DURATION, value=count / period.value, per_year=period.value) if is_a_term else None


def _nth(place: Token, unit: Token) -> Token:
    end = max(place.end, unit.end)
    return retagged(place, Kind.NTH_YEAR, value=place.value / unit.value, per_year=unit.value, end=end)


@COUNTING.on("(<bare: [NUMBER NUMBER_WORD]> [COMMA AND]{1,2})+ <last: [DURATION PERCENT]>")
def unit_shared_by_a_list(hit: Hit) -> list[Token] | None:
    """As in "3, 4 and 5 years"."""
    last, bare = hit["last"], hit.all("NUMBER NUMBER_WORD")
    is_labelled = hit.preceded_by("[EQUALS RATE TIME LETTER NEXT]")
    if is_labelled or not hit.all("AND") or not all(_can_share_a_unit(number, last) for number in bare):
        return None
    return [_in_the_unit_of(last, token) if token in bare else token for token in hit.matched]


@COUNTING.on("<last: [DURATION PERCENT]> INSTEAD <bare: NUMBER>", "<bare: NUMBER> INSTEAD <last: [DURATION PERCENT]>")
def unit_shared_by_an_alternative(hit: Hit) -> list[Token] | None:
    """As in "5 years instead of 3"."""
    last, bare = hit["last"], hit["bare"]
    if not _can_share_a_unit(bare, last):
        return None
    return [_in_the_unit_of(last, token) if token is bare else token for token in hit.matched]


def _can_share_a_unit(number: Token, last: Token) -> bool:
    is_a_pronoun = number.text == "one" and last.kind is Kind.PERCENT
    return number.value < LISTED_LIMIT and not is_a_pronoun


def _in_the_unit_of(last: Token, number: Token) -> Token:
    return retagged(number, last.kind, value=number.value / last.per_year, per_year=last.per_year)


@COUNTING.meaning(Kind.OLD, "BECOME (?= NUMBER (?! [PERCENT_SIGN CURRENCY]))")
def turns_an_age(hit: Hit) -> bool:
    """As in "when she turns 18"."""
    return hit.first.text in ("turns", "turned") and hit.next.value < LISTED_LIMIT


@COUNTING.on(
    "<age: DURATION> [MINUS KA]? OLD",
    "OLD [OF IS]? <age: [DURATION NUMBER]>",
    "<age: ORDINAL> OLD",
    "<age: NUMBER> KA OLD",
)
def age(hit: Hit) -> Token | None:
    """As in "12 years old"."""
    return merged(hit, Kind.AGE, hit["age"]) if hit["age"].value < YEARS_LIMIT else None


@COUNTING.on(
    "<number: [NUMBER NUMBER_WORD]> (?= [EQUAL OTHER SAME]{0,2} OFTEN? [EQUAL SAME]? [INSTALMENT PART EMI])",
    "(?<= IN) <number: NUMBER> (?= EQUAL)",
    "<number: NUMBER> (?= (EQUAL OFTEN? | OFTEN EQUAL?) PAY)",
    "<number: NUMBER_WORD>",
)
def count(hit: Hit) -> Token | None:
    """As in "3 equal instalments"."""
    number = hit["number"].value
    return merged(hit, Kind.COUNT) if number.denominator == 1 and number <= LARGEST_COUNT else None
