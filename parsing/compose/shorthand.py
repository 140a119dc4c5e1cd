"""Letters that name quantities ("P=5000", "find x"), and numbers whose unit was left out."""

from fractions import Fraction

from calc.model import Convention
from calc.structure import unknowns_in
from parsing.compose.numbers import letter_unknown
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

SHORTHAND = Rewrites()
LABELS = {"p": Kind.PRINCIPAL, "r": Kind.RATE, "t": Kind.TIME, "n": Kind.TIME, "a": Kind.AMOUNT, "i": Kind.INTEREST}
MONEY_LETTERS = "xyzpqs"
LARGEST_BARE_RATE = 50
CLAUSE_END = "(?= [JOINT COMMA AND COLON IS AT FOR] | $)"


def _symbols(tokens: list[Token]) -> set[str]:
    return {unknown.name for token in tokens if token.symbol for unknown in unknowns_in(token.symbol)}


@SHORTHAND.on("<letter: [LETTER ARTICLE]> (?= [EQUALS COLON] [FIGURE QUERY BLANK] | EQUALS $)")
def label_with_a_sign(hit: Hit) -> Token | None:
    letter, figure = hit["letter"], hit.tokens[min(hit.span.stop + 1, len(hit.tokens) - 1)]
    if letter.text not in LABELS or (letter.text in _symbols(hit.tokens) and figure.kind is Kind.QUERY):
        return None
    return retagged(letter, Kind.RATE if letter.text == "i" and figure.kind is Kind.PERCENT else LABELS[letter.text])


@SHORTHAND.on("<letter: LETTER> (?= [IS MINUS]? [NUMBER MONEY PERCENT DURATION])")
def label_without_a_sign(hit: Hit) -> Token | None:
    """A lone "P 500" may be a person; with "R" or "T" beside it, it is the principal."""
    labels = {
        token.text
        for token, figure in zip(hit.tokens, hit.tokens[1:], strict=False)
        if token.text in ("p", "r", "t") and figure.kind in kinds("NUMBER MONEY PERCENT DURATION LINK")
    }
    letter = hit["letter"]
    return retagged(letter, LABELS[letter.text]) if letter.text in LABELS and len(labels) > 1 else None


@SHORTHAND.on(
    f"(?<= [CUE IS AND]) (VALUE OF)? <letter: [LETTER ARTICLE]> {CLAUSE_END}",
    f"VALUE OF <letter: LETTER> {CLAUSE_END}",
    "<letter: LETTER> (KA VALUE | (?= [CUE] | EQUALS? QUERY))",
)
def asked_letter(hit: Hit) -> Token | None:
    letter = hit["letter"]
    before = [token.kind for token in hit.tokens[max(hit.span.start - 2, 0) : hit.span.start]]
    after = hit.tokens[hit.span.stop : hit.span.stop + 1]
    is_bare_query = (
        after and after[0].kind in kinds("QUERY EQUALS") and not set(before) & kinds("WORD IN FROM TO OF BY SUM")
    )
    is_cued = set(before) & kinds("CUE SYMBOL") or (after and after[0].kind in kinds("CUE") and after[0].hindi)
    if not (hit.all("VALUE") or is_cued or is_bare_query):
        return None
    if letter.text in _symbols(hit.tokens) or _name_the_money(hit, letter):
        return merged(hit, Kind.SYMBOL, symbol=letter_unknown(letter))
    return merged(hit, LABELS[letter.text]) if letter.text in LABELS else None


def _name_the_money(hit: Hit, letter: Token) -> bool:
    """ "x is invested at 5%… find x": the earlier letters are money."""
    earlier = [
        i for i in range(hit.span.start) if hit.tokens[i].kind is Kind.LETTER and hit.tokens[i].text == letter.text
    ]
    if letter.text not in MONEY_LETTERS:
        return False
    for index in earlier:
        hit.tokens[index] = retagged(hit.tokens[index], Kind.MONEY, symbol=letter_unknown(letter))
    return bool(earlier)


@SHORTHAND.on("(?<= RATE) <between: (OF INTEREST)? [LINK OF]*> <number: [NUMBER SHARE]> (?! [OF KA])")
def rate_without_its_sign(hit: Hit) -> list[Token] | None:
    number = hit["number"]
    if number.value > LARGEST_BARE_RATE or (number.kind is Kind.SHARE and number.value < 1):
        return None
    return [*hit.matched[:-1], retagged(number, Kind.PERCENT)]


@SHORTHAND.on(
    "(?<! [NEXT EQUALS]) <number: NUMBER> (?= FREQUENCY | KA? RATE (?! [EQUALS QUERY]))", "(?<= AT) <number: NUMBER>"
)
def rate_by_its_place(hit: Hit) -> Token | None:
    if hit["number"].value > LARGEST_BARE_RATE or any(token.kind is Kind.PERCENT for token in hit.tokens):
        return None
    return merged(hit, Kind.PERCENT)


@SHORTHAND.on("(?<= TIME) LINK* <number: [NUMBER SHARE]> (?! [OF KA])")
def time_without_its_unit(hit: Hit) -> list[Token] | None:
    number = hit["number"]
    if number.value > 100:
        return None
    return [*hit.matched[:-1], retagged(number, Kind.DURATION, convention=Convention.TIME_IN_YEARS)]


@SHORTHAND.on("(?<= [AFTER NEXT IN ORDINAL]) <number: [COUNT NUMBER]> (?= [FULL_STOP COMMA AND] | $)")
def unit_of_an_earlier_time(hit: Hit) -> Token | None:
    """ "After four years… and after six"."""
    earlier = [token for token in hit.tokens[: hit.span.start] if token.kind is Kind.DURATION]
    if not earlier or hit["number"].value > LARGEST_BARE_RATE or hit["number"].text == "one":
        return None
    unit = earlier[-1].per_year
    return merged(hit, Kind.DURATION, value=hit["number"].value / unit, per_year=unit)


@SHORTHAND.on("<place: ORDINAL> (?= [FULL_STOP COMMA AND END MEIN PERCENT] | $)")
def year_of_an_earlier_ordinal(hit: Hit) -> Token | None:
    """ "In the first year… and in the second"."""
    earlier = [token for token in hit.tokens[: hit.span.start] if token.kind is Kind.NTH_YEAR]
    if not earlier or earlier[-1].value != hit["place"].value - 1:
        return None
    return merged(hit, Kind.NTH_YEAR)


@SHORTHAND.on(
    "(?<= [NEXT OTHER]) <unit: UNIT>",
    "(?<= [FOR IN AFTER]) ARTICLE <unit: UNIT>",
    "ARTICLE <unit: UNIT> (?= [AFTER AGO])",
)
def one_of_a_unit(hit: Hit) -> Token | None:
    unit = hit["unit"]
    if unit.text.endswith(("s", "ों")) or (hit.span.start and hit.tokens[hit.span.start - 1].text == "last"):
        return None
    return merged(hit, Kind.DURATION, value=1 / unit.value, per_year=unit.value)


@SHORTHAND.on("<days: DURATION> (IN? ARTICLE UNIT | EVERY)")
def days_in_a_year(hit: Hit) -> list[Token] | None:
    return [] if hit["days"].value == 1 and hit["days"].per_year > 12 else None


@SHORTHAND.on("<unit: UNIT>")
def half_a_year(hit: Hit) -> Token | None:
    is_a_term = hit["unit"].value == 2 and hit.span.start and hit.tokens[hit.span.start - 1].kind is Kind.FOR
    return merged(hit, Kind.DURATION, value=Fraction(1, 2)) if is_a_term else None


@SHORTHAND.on("<wrong: FIGURE> <no: NOT> (?= FIGURE)", "(?<= FIGURE) COMMA? <no: NOT> <wrong: FIGURE>")
def corrected_figure(hit: Hit) -> list[Token] | None:
    """ "45 din nahi 3 mahine", "3 years, not 2 years"."""
    is_after = hit.at("wrong") < hit.at("no")
    right = hit.tokens[hit.span.stop if is_after else hit.span.start - 1]
    return [] if hit["no"].hindi == is_after and right.kind is hit["wrong"].kind else None


@SHORTHAND.on("<number: NUMBER> (?= OTHER? [WORD LOAN SUM FD])")
def count_of_things(hit: Hit) -> Token | None:
    """ "2 banks", "3 loans"."""
    noun = hit.tokens[hit.span.stop]
    is_plural = noun.text.endswith(("s", "ों")) or noun.kind is Kind.OTHER
    return (
        merged(hit, Kind.COUNT)
        if is_plural and hit["number"].value in (2, 3, 4) and not noun.text.startswith("y")
        else None
    )
