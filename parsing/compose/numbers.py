"""Numbers: fractions, number words and scales."""

from collections.abc import Sequence

from quicktions import Fraction

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.doubt import DoubtError
from parsing.patterns import Hit
from parsing.reading import Reason
from parsing.tokens import Kind, Token

NUMBERS = Rewrites()
MEASURE = "[SCALE PERCENT_SIGN UNIT CURRENCY SAIKDA TIMES_WORD PAISE]"
GLUED = {
    "k": (Kind.SCALE, 1000),
    "l": (Kind.SCALE, 100000),
    "y": (Kind.UNIT, 1),
    "m": (Kind.UNIT, 12),
    "w": (Kind.UNIT, 52),
    "d": (Kind.UNIT, 365),
}
WHOLE_PART_LIMIT = 100
WIDEST_RANGE = 4  # its top as a multiple of its bottom
SCALED = "[NUMBER NUMBER_WORD SHARE ARTICLE] SCALE+"
LAST_WORD = (
    "AND? NUMBER_WORD (?! [UNIT PERCENT_SIGN SAIKDA CURRENCY] SAIKDA?)",
    "NUMBER_WORD (?= CURRENCY (?! SAIKDA))",
)


def _is_proper(token: Token) -> bool:
    return 0 < token.value < 1


@NUMBERS.on("<share: SHARE>")
def written_fraction(hit: Hit) -> Token | None:
    """As in "3/4"."""
    token = hit["share"]
    if not token.terms:
        return None
    top, bottom = token.terms
    if not bottom:
        raise DoubtError(Reason.ZERO_DENOMINATOR, token)
    whole, last = divmod(top, 10)
    ends_in_a_simple_fraction = 0 < last < bottom < 10 and (last / bottom).denominator == bottom
    if not whole or not ends_in_a_simple_fraction or " " in token.text:
        return retagged(token, Kind.SHARE, value=top / bottom)
    # Copying flattens 16⅔ into 162/3, but 21/2 may be either.
    if whole >= 10 or "⁄" in token.text:
        return retagged(token, Kind.SHARE, value=whole + last / bottom)
    return retagged(token, Kind.SHARE, value=top / bottom, rival=whole + last / bottom)


@NUMBERS.dropping("(?<= SHARE) RD")
def ending_of_a_fraction(hit: Hit) -> bool:
    """As in "1 / 3 rd"."""
    return hit.first.text == "rd"


@NUMBERS.on("OPEN <top: NUMBER> CLOSE PER OPEN <bottom: NUMBER> CLOSE")
def fraction_in_brackets(hit: Hit) -> Token | None:
    """As in "(1)/(3)"."""
    return merged(hit, Kind.SHARE, value=hit["top"].value / hit["bottom"].value) if hit["bottom"].value else None


@NUMBERS.on("<number: [NUMBER SHARE]> <letter: LETTER>")
def glued_suffix(hit: Hit) -> list[Token] | None:
    """As in "50k"."""
    number, letter = hit["number"], hit["letter"]
    if letter.text not in GLUED or (number.end != letter.start and number.value >= 1000):
        return None
    if hit.preceded_by("OPEN") and hit.followed_by("[PLUS MINUS] NUMBER CLOSE"):
        return None  # "(2y - 100)" is algebra
    kind, value = GLUED[letter.text]
    if hit.followed_by("PERCENT_SIGN") or (letter.text == "m" and hit.preceded_by("POPULATION ~{0,5} IS")):
        return None
    if kind is Kind.UNIT and hit.preceded_by("CURRENCY") and not hit.preceded_by("NUMBER CURRENCY"):
        return None
    return [number, retagged(letter, kind, value=Fraction(value))]


@NUMBERS.on("<whole: [NUMBER NUMBER_WORD]> POINT <part: [NUMBER NUMBER_WORD]>")
def spoken_decimal(hit: Hit) -> Token | None:
    """As in "4 point 5"."""
    part = hit["part"]
    digits = part.text if part.kind is Kind.NUMBER else str(part.value)
    if not digits.isdigit():
        return None
    return merged(hit, Kind.NUMBER, value=hit["whole"].value + part.value / 10 ** len(digits))


@NUMBERS.on("(?<= FOR) TO (?= UNIT)")
def to_for_two(hit: Hit) -> Token | None:
    """A slip of voice typing."""
    return merged(hit, Kind.NUMBER_WORD, value=Fraction(2)) if hit.next.text.endswith("s") else None


@NUMBERS.on("<tens: NUMBER_WORD> MINUS? <ones: NUMBER_WORD>")
def tens_and_ones(hit: Hit) -> Token | None:
    """As in "twenty-five"."""
    tens, ones = hit["tens"], hit["ones"]
    if tens.hindi or tens.value < 20 or ones.value > 9:
        return None
    return merged(hit, Kind.NUMBER_WORD, value=tens.value + ones.value)


@NUMBERS.on("<tens: NUMBER_WORD> MINUS? <ones: [ORDINAL DENOMINATOR]>")
def ordinal_above_twenty(hit: Hit) -> Token | None:
    """As in "twenty-first" and "twenty-fifths"."""
    tens, ones = hit["tens"], hit["ones"]
    if tens.hindi or tens.value < 20 or tens.value % 10 or ones.value > 9:
        return None
    return merged(hit, ones.kind, value=tens.value + ones.value)


@NUMBERS.on("<top: [NUMBER_WORD ARTICLE]> MINUS? <bottom: [ORDINAL DENOMINATOR]> (?! UNIT)")
def spoken_fraction(hit: Hit) -> Token | None:
    """As in "two-thirds"."""
    top, bottom = hit["top"], hit["bottom"]
    is_an_ordinal = top.kind is Kind.ARTICLE and not hit.followed_by("OF | $")
    if bottom.value < 3 or is_an_ordinal:
        return None
    return merged(hit, Kind.SHARE, value=(top.value or 1) / bottom.value)


@NUMBERS.on("<top: [NUMBER_WORD ARTICLE]> MINUS? <quarter: UNIT> (?= [OF PERCENT_SIGN UNIT])")
def quarters(hit: Hit) -> Token | None:
    """As in "three quarters of"."""
    return merged(hit, Kind.SHARE, value=(hit["top"].value or Fraction(1)) / 4) if hit["quarter"].value == 4 else None


@NUMBERS.on("<bottom: DENOMINATOR>")
def bare_denominator(hit: Hit) -> Token:
    """As in "चौथाई"."""
    return merged(hit, Kind.SHARE, value=1 / hit["bottom"].value)


@NUMBERS.on("<one: [NUMBER_WORD ARTICLE]> MINUS? <half: SHARE>")
def one_half(hit: Hit) -> Token | None:
    """As in "one half"."""
    return merged(hit, Kind.SHARE, hit["half"]) if hit["one"].value <= 1 and hit["half"].text == "half" else None


@NUMBERS.on("<whole: [NUMBER NUMBER_WORD]> MINUS? AND MINUS? ARTICLE? MINUS? <unit: UNIT>")
def and_a_half_year(hit: Hit) -> list[Token] | None:
    """In "two and a half years" the lexicon finds the unit "half years"."""
    if hit["unit"].value != 2:
        return None
    whole = hit["whole"]
    return [
        retagged(whole, Kind.NUMBER, value=whole.value + Fraction(1, 2)),
        retagged(hit["unit"], Kind.UNIT, value=Fraction(1)),
    ]


@NUMBERS.on(
    "<whole: NUMBER> OPEN <part: SHARE> CLOSE",
    "<whole: [NUMBER NUMBER_WORD]> MINUS? [PLUS AND]? MINUS? <part: SHARE> (?! [OF KA PART])",
)
def mixed_number(hit: Hit) -> Token | None:
    """As in "2 1/2"."""
    whole, part = hit["whole"], hit["part"]
    is_money = (
        hit.preceded_by("CURRENCY") and len(hit.matched) == 2 and bool(part.terms) and not hit.followed_by(MEASURE)
    )
    if not _is_proper(part) or (whole.value >= WHOLE_PART_LIMIT and not is_money) or whole.value.denominator > 1:
        return None
    return merged(hit, Kind.NUMBER, value=whole.value + part.value)


@NUMBERS.on("<whole: NUMBER> <top: NUMBER> <bottom: NUMBER> (?= [UNIT PERCENT_SIGN TIMES_WORD])")
def mixed_number_without_its_bar(hit: Hit) -> Token | None:
    """As in "12 1 2 %"."""
    whole, top, bottom = (hit[name].value for name in ("whole", "top", "bottom"))
    is_mixed = whole < WHOLE_PART_LIMIT and 0 < top < bottom <= 9 and (top / bottom).denominator == bottom
    return merged(hit, Kind.NUMBER, value=whole + top / bottom) if is_mixed else None


@NUMBERS.on("(?<! NUMBER) <top: NUMBER> <bottom: [NUMBER ORDINAL]> (?= OF | AT NUMBER PERCENT_SIGN)")
def fraction_without_its_bar(hit: Hit) -> Token | None:
    """As in "9 16 of the sum"."""
    top, bottom = hit["top"].value, hit["bottom"].value
    is_in_lowest_terms = bottom > 1 and (top / bottom).denominator == bottom and (top / bottom).numerator == top
    is_a_share = is_in_lowest_terms and max(top, bottom) < WHOLE_PART_LIMIT and not hit.preceded_by("CURRENCY STOP?")
    return merged(hit, Kind.SHARE, value=top / bottom) if is_a_share else None


@NUMBERS.on("OPEN <inner: [SHARE NUMBER]> CLOSE")
def bracketed_number(hit: Hit) -> Token:
    """As in "(25/2)%"."""
    return merged(hit, hit["inner"].kind, hit["inner"])


@NUMBERS.on("<offset: OFFSET> <number: [NUMBER NUMBER_WORD]>?")
def quarter_or_half_more(hit: Hit) -> Token:
    """As in "साढ़े तीन"."""
    return merged(hit, Kind.NUMBER, value=(hit["number"].value if hit.has("number") else 1) + hit["offset"].value)


@NUMBERS.on(
    "(?<= FROM) <old: NUMBER> TO NUMBER <sign: PERCENT_SIGN>", "(?<= RATE) <old: NUMBER> SE NUMBER <sign: PERCENT_SIGN>"
)
def rate_moves_between_two_figures(hit: Hit) -> list[Token] | None:
    """As in "the rate rises from 7 to 8%", which is no range."""
    return (
        [hit["old"], retagged(hit["sign"], Kind.PERCENT_SIGN), *hit.matched[1:]] if hit.elsewhere("RISE FALL") else None
    )


@NUMBERS.on("<first: NUMBER> MINUS? <second: NUMBER>")
def repeated_number(hit: Hit) -> Token | None:
    """Hindi says "3-3 वर्ष" for three years each, and pages of formulas copy each figure twice."""
    return merged(hit, Kind.NUMBER) if hit["first"].value == hit["second"].value else None


@NUMBERS.on(
    f"<low: NUMBER> <joint: [MINUS TO OR SE]> <high: NUMBER> {MEASURE}", "<low: NUMBER> <joint: MINUS> <high: NUMBER>"
)
def range_of_values(hit: Hit) -> None:
    """As in "5-6 years"."""
    low, high = hit["low"].value, hit["high"].value
    if low < high <= WIDEST_RANGE * low and (high < 100 or hit["joint"].kind in (Kind.MINUS, Kind.OR)):
        raise DoubtError(Reason.RANGE, merged(hit, Kind.NUMBER))


@NUMBERS.on("(?<! [NUMBER NUMBER_WORD SHARE SCALE OFFSET ARTICLE]) SCALE (?= CURRENCY KA)")
def hundred_with_no_one(hit: Hit) -> Token | None:
    """As in "सौ रुपये का एक साल का ब्याज"."""
    return merged(hit, Kind.NUMBER) if hit.first.hindi else None


@NUMBERS.on(f"({SCALED} AND?)* {SCALED} ({' | '.join(LAST_WORD)})?")
def scaled_number(hit: Hit) -> list[Token] | None:
    """As in "1 lakh 60 thousand", which is one number only while the scales fall."""
    *scaled_words, last = hit.matched
    if last.kind is Kind.NUMBER_WORD and scaled_words[-1].kind is Kind.SCALE and _counts_something(hit, last):
        return [*_scaled(scaled_words), last]
    return _scaled(hit.matched)


def _counts_something(hit: Hit, word: Token) -> bool:
    """In "70k दो जगह" the word is no part of the figure."""
    is_in_digits = any(token.kind is Kind.NUMBER for token in hit.matched)
    return is_in_digits and word.value < 10 and not hit.followed_by("CURRENCY")


def _scaled(words: Sequence[Token]) -> list[Token]:
    groups: list[tuple[Token, Fraction]] = []
    for token in words:
        if token.kind is Kind.SCALE:
            number, scale = groups.pop()
            scaled = retagged(number, Kind.NUMBER, value=(number.value or 1) * token.value, end=token.end)
            groups.append((scaled, scale * token.value))
        elif token.kind is not Kind.AND:
            groups.append((token, Fraction(1)))
    return _joined_while_falling(groups)


def _joined_while_falling(groups: list[tuple[Token, Fraction]]) -> list[Token]:
    (first, last_scale), *rest = groups
    numbers = [first]
    for number, scale in rest:
        before = numbers[-1]
        if number.value < last_scale:
            numbers[-1] = retagged(before, Kind.NUMBER, value=before.value + number.value, end=number.end)
        elif last_scale == 100 and scale > 100:
            numbers[-1] = retagged(before, Kind.NUMBER, value=before.value * scale + number.value, end=number.end)
        else:
            numbers += [retagged(number, Kind.AND), number]
        last_scale = scale
    return numbers


@NUMBERS.on("(?<! [NUMBER NUMBER_WORD]) <minus: MINUS> CURRENCY? <number: NUMBER>")
def negative_number(hit: Hit) -> None:
    """As in "at -5%"."""
    if hit["minus"].end == hit.matched[1].start and not _is_a_dash(hit):
        raise DoubtError(Reason.NEGATIVE, merged(hit, Kind.NUMBER))


def _is_a_dash(hit: Hit) -> bool:
    touches_the_word_before = hit.preceded_by("[^EQUALS]") and hit.previous.end == hit["minus"].start
    return touches_the_word_before or hit.preceded_by("[COLON LETTER CLOSE]")
