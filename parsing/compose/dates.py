"""Calendar dates. One without a year has `terms` (day, month) and no `day`."""

from datetime import date

from calc.model import Convention
from parsing.compose.rewrite import Rewrites, merged
from parsing.doubt import DoubtError
from parsing.patterns import Hit
from parsing.reading import Reason
from parsing.tokens import Kind, Token

DATES = Rewrites()
LAST_TWO_DIGIT_YEAR = 60
YEARS = range(1900, 2101)
LAST_MONTH = 12
LAST_DAY = 31
YEAR = "<year: NUMBER> (?! [UNIT PERCENT_SIGN] | CURRENCY (?! NUMBER))"


def checked_date(token: Token, year: int, month: int, day: int) -> date:
    if year < 100:
        year += 2000 if year <= LAST_TWO_DIGIT_YEAR else 1900
    try:
        return date(year, month, day)
    except ValueError:
        raise DoubtError(Reason.BAD_DATE, token) from None


def is_calendar_year(token: Token) -> bool:
    return len(token.text) == 4 and token.text.isdigit() and int(token.text) in YEARS


@DATES.on("<date: DATE>")
def date_in_digits(hit: Hit) -> Token:
    """As in "15/03/2021"."""
    day, month, year = map(int, hit["date"].terms)
    if day in YEARS:
        return merged(hit, Kind.DATE, day=checked_date(hit["date"], day, month, year))
    could_swap = day <= LAST_MONTH and day != month
    convention = Convention.DAY_BEFORE_MONTH if could_swap else None
    return merged(hit, Kind.DATE, day=checked_date(hit["date"], year, month, day), convention=convention)


@DATES.on(
    f"<day: [NUMBER ORDINAL]> [OF MINUS]? <month: MONTH_NAME> ((STOP COMMA | [COMMA MINUS STOP])? {YEAR})?",
    f"<month: MONTH_NAME> STOP? <day: [NUMBER ORDINAL]> (COMMA? {YEAR})?",
)
def date_in_words(hit: Hit) -> list[Token] | None:
    """As in "15th March 2021"."""
    day, month = hit["day"].value, hit["month"].value
    if day > LAST_DAY or day.denominator > 1:
        return None
    token = merged(hit, Kind.DATE, terms=(day, month))
    if not hit.has("year"):
        return [token]
    year = hit["year"]
    if is_calendar_year(year) or (len(year.text) == 2 and year.text.isdigit()):
        token.day = checked_date(token, int(year.value), int(month), int(day))
        return [token]
    token.end = max(hit["day"].end, hit["month"].end)
    return [token, year]


@DATES.on("<month: MONTH_NAME> COMMA? <year: NUMBER> (?! CURRENCY)")
def month_of_a_year(hit: Hit) -> Token | None:
    """As in "from March 2020 to June 2021"."""
    is_one_of_two = sum(token.kind in (Kind.MONTH_NAME, Kind.DATE) for token in hit.tokens) == 2
    if not (is_one_of_two and is_calendar_year(hit["year"])):
        return None
    return merged(hit, Kind.DATE, day=date(int(hit["year"].value), int(hit["month"].value), 1), sense="month")
