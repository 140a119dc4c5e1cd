"""Words of more than one meaning that may tell a time: "3 years later", "a year sooner", "the last year"."""

from quicktions import Fraction

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, encoded, hits
from parsing.tokens import Kind, Token

SCHEDULES = Rewrites()
POINT_IN_TIME = (
    "[MONEY NUMBER] ([IN AFTER AT END OF]+ DURATION | DURATION AFTER) | (AFTER | END OF) DURATION | IF DURATION END"
)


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


@SCHEDULES.meaning(Kind.MORE, "(?<= DURATION) AFTER (?= THAN (?! [ORDINAL OTHER]))")
def so_much_later_than(hit: Hit) -> bool:
    """As in "had he settled it 18 months later than he did"."""
    return hit.first.text == "later" and hit.preceded_by("IF ~*")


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
    Kind.ORIGINAL, "OLD (?= RATE) | (?<! DURATION) AGO (?= [RATE TIME] | INTEREST RATE | KA [SHARE TIMES])"
)
def the_earlier_rate(hit: Hit) -> bool:
    """As in "the earlier rate"."""
    return True


@SCHEDULES.on("<nth: ORDINAL> <half: SHARE> OF <year: UNIT>")
def half_of_the_year(hit: Hit) -> Token | None:
    """As in "the second half of the year"."""
    if hit["half"].text != "half" or hit["year"].value != 1 or hit["nth"].value > 2:
        return None
    return merged(hit, Kind.NTH_YEAR, value=hit["nth"].value / 2, per_year=Fraction(2))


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


@SCHEDULES.on("<many: HOW_MUCH> <further: NEXT> <unit: UNIT>")
def how_many_further_years(hit: Hit) -> list[Token]:
    """As in "in how many further years"."""
    return [hit["further"], hit["many"], hit["unit"]]


@SCHEDULES.on("(?<= FOR) <count: COUNT> <word: NEXT> <unit: UNIT>")
def so_many_further_years(hit: Hit) -> list[Token]:
    """As in "for two further years"."""
    per_year = hit["unit"].value
    return [hit["word"], merged(hit, Kind.DURATION, value=hit["count"].value / per_year, per_year=per_year)]
