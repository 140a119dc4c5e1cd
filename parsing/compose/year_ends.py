"""The start or end of a numbered year, as the time gone by until then."""

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

YEAR_ENDS = Rewrites()


@YEAR_ENDS.on(
    "END OF? NTH_YEAR ([AND COMMA] NTH_YEAR)*",
    "(?<= AFTER) NTH_YEAR",
    "(NTH_YEAR [AND COMMA])* NTH_YEAR (?= [END AFTER])",
)
def end_of_a_year(hit: Hit) -> list[Token]:
    """As in "at the end of the third year"."""
    return [
        retagged(token, Kind.DURATION, sense="nth") if token.kind is Kind.NTH_YEAR else token for token in hit.matched
    ]


@YEAR_ENDS.on("START OF? <year: NTH_YEAR>", "<year: NTH_YEAR> START")
def start_of_a_year(hit: Hit) -> list[Token]:
    """As in "at the start of the third year"."""
    year = hit["year"]
    return [retagged(year, Kind.END), retagged(year, Kind.DURATION, value=year.value - 1 / year.per_year)]


@YEAR_ENDS.on(
    "(?<! INTEREST ON) (?<! LEND) <name: PRINCIPAL> FOR <year: NTH_YEAR>", "<year: NTH_YEAR> [FOR KA] <name: PRINCIPAL>"
)
def principal_of_a_later_year(hit: Hit) -> list[Token] | None:
    """The principal for the third year is the amount at the end of the second."""
    name, year = hit["name"], hit["year"]
    if year.value <= 1 / year.per_year or not hit.elsewhere("MONEY NUMBER"):
        return None
    before = retagged(year, Kind.DURATION, value=year.value - 1 / year.per_year)
    amount, after = retagged(name, Kind.AMOUNT), retagged(hit.matched[1], Kind.AFTER)
    return [before, after, amount] if name.hindi else [amount, after, before]
