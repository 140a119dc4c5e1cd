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
