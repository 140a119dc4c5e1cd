"""Numbers whose unit was left out, and units whose number was."""

from quicktions import Fraction

from calc.model import MONTHLY, Convention
from parsing.compose.dates import is_calendar_year
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import PLURAL_ENDINGS, Kind, Token

SHORTHAND = Rewrites()
LARGEST_BARE_RATE = 50
LARGEST_DECIMAL_RATE = Fraction(1, 4)
LARGEST_BARE_TIME = 100
LARGEST_COUNT = 100
# A misspelt unit must not pass for the name of a thing.
UNIT_INITIALS = ("y", "d", "w", "p", "q", "mo", "mn", "mt", "rn", "व", "ब", "स", "म", "द", "प")
RATE_IN = "AT? PERCENT [IN FOR]"


def _last_before(hit: Hit, *wanted: Kind) -> Token | None:
    return next((token for token in reversed(hit.tokens[: hit.span.start]) if token.kind in wanted), None)


@SHORTHAND.on("(?<= RATE) (OF INTEREST)? [LINK OF]* <number: [NUMBER SHARE]> (?! [OF KA])")
def rate_without_its_sign(hit: Hit) -> list[Token] | None:
    """As in "the rate is 8"."""
    number = hit["number"]
    if number.value > LARGEST_BARE_RATE or (number.kind is Kind.SHARE and number.value < 1):
        return None
    is_a_decimal = number.value < LARGEST_DECIMAL_RATE  # as books write r = 0.05
    return [*hit.matched[:-1], retagged(number, Kind.PERCENT, value=number.value * (100 if is_a_decimal else 1))]


@SHORTHAND.meaning(
    Kind.PERCENT, "(?<! [NEXT EQUALS]) NUMBER (?= FREQUENCY | KA? RATE (?! [EQUALS QUERY]))", "(?<= AT) NUMBER"
)
def rate_by_its_place(hit: Hit) -> bool:
    """As in "at 8 per annum"."""
    is_plainly_a_rate = hit.preceded_by("AT") and hit.followed_by("EVERY") and hit.next.value == 1
    return hit.first.value <= LARGEST_BARE_RATE and (is_plainly_a_rate or not hit.elsewhere("PERCENT"))


@SHORTHAND.meaning(
    Kind.PERCENT, "(?<= NTH_YEAR) NUMBER (?= ([COMMA AND]* NTH_YEAR NUMBER)* [COMMA AND]* NTH_YEAR PERCENT)"
)
def sign_left_to_the_last_rate(hit: Hit) -> bool:
    """As in "pehle saal 8 dusre saal 10 percent"."""
    return hit.first.value <= LARGEST_BARE_RATE


@SHORTHAND.meaning(Kind.PERCENT, "NUMBER (?= KA)")
def rate_named_again_without_its_sign(hit: Hit) -> bool:
    """As in "9 wale me kitna tha"."""
    rates = {token.value for token in hit.tokens if token.kind is Kind.PERCENT}
    return hit.first.value in rates and hit.next.is_wala


@SHORTHAND.on("(?<= TIME) LINK* <number: [NUMBER SHARE]> (?! [OF KA])")
def time_without_its_unit(hit: Hit) -> list[Token] | None:
    """As in "time = 3"."""
    time = retagged(hit["number"], Kind.DURATION, convention=Convention.TIME_IN_YEARS)
    return [*hit.matched[:-1], time] if time.value <= LARGEST_BARE_TIME and time.text[0].isdigit() else None


@SHORTHAND.on(
    "(?<= [AFTER NEXT IN ORDINAL]) [COUNT NUMBER] (?= [FULL_STOP COMMA AND FIND WHAT] | AT ARTICLE? CERTAIN | $)",
    "((?<= [FOR IN]) | (?<= DURATION AND)) COUNT (?= [FULL_STOP COMMA AT IS])",
    "(?<= [COMMA AND]) [COUNT NUMBER] (?= MEIN [MONEY NUMBER])",
)
def unit_of_an_earlier_time(hit: Hit) -> Token | None:
    """As in "after four years… and after six"."""
    earlier = _last_before(hit, Kind.DURATION) or _last_before(hit, Kind.NTH_YEAR)
    if not earlier or hit.first.value > LARGEST_BARE_RATE or hit.first.text == "one":
        return None
    if hit.first.follows_the:
        return None  # "equal sums in the two"
    return merged(hit, Kind.DURATION, value=hit.first.value / earlier.per_year, per_year=earlier.per_year)


@SHORTHAND.meaning(
    Kind.NTH_YEAR,
    "ORDINAL (?= [FULL_STOP COMMA AND END MEIN PERCENT] | $)",
    "(?<= PERCENT IN) ORDINAL (?= [BECOME IS])",
)
def year_of_an_earlier_ordinal(hit: Hit) -> bool:
    """As in "in the first year… and in the second"."""
    earlier = _last_before(hit, Kind.NTH_YEAR, Kind.DURATION)
    if hit.preceded_by("NTH_YEAR THAN [IN FOR] ITSELF?"):
        return earlier is not None and earlier.per_year == 1
    if not earlier or earlier.per_year != 1 or earlier.value >= hit.first.value:
        return False
    if hit.followed_by("END") or hit.preceded_by("END OF?"):
        return True
    is_in_a_list_of_rates = hit.preceded_by("PERCENT FREQUENCY? [IN FOR]") and hit.elsewhere("ORDINAL")
    return earlier.value == hit.first.value - 1 and (earlier.kind is Kind.NTH_YEAR or is_in_a_list_of_rates)


@SHORTHAND.meaning(
    Kind.NTH_YEAR,
    f"(?<= [IN FOR]) ORDINAL (?= [COMMA AND]+ ({RATE_IN} ORDINAL [COMMA AND]+)* {RATE_IN} NTH_YEAR)",
)
def year_of_a_later_ordinal(hit: Hit) -> bool:
    """As in "4% in the first and 6% in the second year"."""
    return True


@SHORTHAND.on("NUMBER")
def calendar_year_of_a_rate(hit: Hit) -> Token | list[Token] | None:
    """In "5% in 2020 and 8% in 2021" those are the first and second years, and 2019 is the start."""
    if not is_calendar_year(hit.first):
        return None
    pairs = hit.in_text("PERCENT EVERY? IN <year: [NUMBER NTH_YEAR]>")
    years = [int(pair["year"].text) for pair in pairs if is_calendar_year(pair["year"])]
    if len(years) < 2:
        return None
    place = hit.first.value - years[0] + 1
    if hit.preceded_by("PERCENT EVERY? IN") and place > 0:
        return merged(hit, Kind.NTH_YEAR, value=place)
    if place == len(years) and not hit.preceded_by("START OF"):
        return merged(hit, Kind.DURATION, value=place)
    is_the_start = place == 0 or (place == 1 and hit.preceded_by("START OF"))
    return [] if is_the_start else None


@SHORTHAND.on("NEXT (?= [FULL_STOP COMMA] | COUNT [FULL_STOP COMMA])")
def the_next_year(hit: Hit) -> list[Token] | None:
    """As in "10% in the first year and 12% in the next"."""
    if not _last_before(hit, Kind.NTH_YEAR) or hit.next.value > 1:
        return None
    return [hit.first, retagged(hit.first, Kind.DURATION, value=Fraction(1))]


@SHORTHAND.on(
    "(?<= [NEXT OTHER]) <unit: UNIT>",
    "(?<= [FOR IN AFTER BY]) ARTICLE <unit: UNIT>",
    "ARTICLE <unit: UNIT> (?= [AFTER AGO MORE LESS])",
)
def one_of_a_unit(hit: Hit) -> Token | None:
    """As in "for a year"."""
    unit = hit["unit"]
    if unit.text.endswith(PLURAL_ENDINGS) or hit.previous.text == "last":
        return None
    return merged(hit, Kind.DURATION, value=1 / unit.value, per_year=unit.value)


@SHORTHAND.dropping("DURATION (IN? ARTICLE UNIT | EVERY)")
def days_in_a_year(hit: Hit) -> bool:
    """As in "365 days in a year"."""
    return hit.first.value == 1 and hit.first.per_year > MONTHLY


@SHORTHAND.on("(?<= FOR) UNIT")
def half_a_year(hit: Hit) -> Token | None:
    """As in "for half year"."""
    return merged(hit, Kind.DURATION, value=Fraction(1, 2)) if hit.first.value == 2 else None


@SHORTHAND.dropping("<wrong: FIGURE> <no: NOT> (?= FIGURE)", "(?<= FIGURE) COMMA? <no: NOT> <wrong: FIGURE>")
def corrected_figure(hit: Hit) -> bool:
    """As in "45 din nahi 3 mahine" and "3 years, not 2 years"."""
    is_hindi_order = hit.at("wrong") < hit.at("no")
    right = hit.next if is_hindi_order else hit.previous
    return hit["no"].hindi == is_hindi_order and right.kind is hit["wrong"].kind


@SHORTHAND.meaning(Kind.COUNT, "NUMBER (?= [OTHER LOAN SUM FD])")
def count_of_accounts(hit: Hit) -> bool:
    """As in "2 loans"."""
    return hit.first.value in (2, 3, 4) and (hit.next.text.endswith(PLURAL_ENDINGS) or hit.next.kind is Kind.OTHER)


@SHORTHAND.on("(?<! DURATION) (?<! DURATION AND) NUMBER (MINUS WORD | OLD? WORD{1,2})")
def count_of_things(hit: Hit) -> list[Token] | None:
    """As in "48 flats" and "a 12-seat van"."""
    number, nouns = hit.first, hit.all("WORD")
    is_a_thing = bool(hit.all("MINUS")) or any(noun.text.endswith(PLURAL_ENDINGS) for noun in nouns)
    if number.value > LARGEST_COUNT or number.value.denominator > 1 or nouns[0].text.startswith(UNIT_INITIALS):
        return None
    return [retagged(number, Kind.COUNT), *nouns] if is_a_thing and hit.elsewhere("MONEY") else None
