"""Numbers: fractions, number words, scales and letters that stand for figures."""

from fractions import Fraction

from calc.model import Expr, Num, Quantity, Unknown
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


def _is_proper(token: Token) -> bool:
    return 0 < token.value < 1


@NUMBERS.on("<share: SHARE>")
def written_fraction(hit: Hit) -> Token | None:
    token = hit["share"]
    if not token.terms:
        return None
    top, bottom = token.terms
    if not bottom:
        raise DoubtError(Reason.ZERO_DENOMINATOR, token)
    whole, last = divmod(top, 10)
    if not (whole and 0 < last < bottom < 10 and (last / bottom).denominator == bottom) or " " in token.text:
        return retagged(token, Kind.SHARE, value=top / bottom)
    # Copying flattens 16⅔ into 162/3, but 21/2 may be either.
    if whole >= 10 or "⁄" in token.text:
        return retagged(token, Kind.SHARE, value=whole + last / bottom)
    return retagged(token, Kind.SHARE, value=top / bottom, rival=whole + last / bottom)


@NUMBERS.on("<number: [NUMBER SHARE]> <letter: LETTER>")
def glued_suffix(hit: Hit) -> list[Token] | None:
    number, letter = hit["number"], hit["letter"]
    if letter.text not in GLUED or (number.end != letter.start and number.value >= 1000):
        return None
    kind, value = GLUED[letter.text]
    if kind is Kind.UNIT and hit.preceded_by("CURRENCY") and not hit.preceded_by("NUMBER CURRENCY"):
        return None
    return [number, retagged(letter, kind, value=Fraction(value))]


@NUMBERS.on("<whole: [NUMBER NUMBER_WORD]> POINT <part: [NUMBER NUMBER_WORD]>")
def spoken_decimal(hit: Hit) -> Token | None:
    part = hit["part"]
    digits = part.text if part.kind is Kind.NUMBER else str(part.value)
    return (
        merged(hit, Kind.NUMBER, value=hit["whole"].value + part.value / 10 ** len(digits))
        if digits.isdigit()
        else None
    )


@NUMBERS.on("(?<= FOR) TO (?= UNIT)")
def to_for_two(hit: Hit) -> Token | None:
    """A slip of voice typing."""
    return merged(hit, Kind.NUMBER_WORD, value=Fraction(2)) if hit.next.text.endswith("s") else None


@NUMBERS.on("<tens: NUMBER_WORD> MINUS? <ones: NUMBER_WORD>")
def tens_and_ones(hit: Hit) -> Token | None:
    tens, ones = hit["tens"], hit["ones"]
    if tens.hindi or tens.value < 20 or ones.value > 9:
        return None
    return merged(hit, Kind.NUMBER_WORD, value=tens.value + ones.value)


@NUMBERS.on("<top: [NUMBER_WORD ARTICLE]> MINUS? <bottom: [ORDINAL DENOMINATOR]> (?! UNIT)")
def spoken_fraction(hit: Hit) -> Token | None:
    top, bottom = hit["top"], hit["bottom"]
    if bottom.value < 3 or (top.kind is Kind.ARTICLE and hit.tokens[hit.span.stop :][:1] and not _before_of(hit)):
        return None
    return merged(hit, Kind.SHARE, value=(top.value or 1) / bottom.value)


def _before_of(hit: Hit) -> bool:
    return hit.tokens[hit.span.stop].kind is Kind.OF


@NUMBERS.on("<top: [NUMBER_WORD ARTICLE]> MINUS? <quarter: UNIT> (?= [OF PERCENT_SIGN UNIT])")
def quarters(hit: Hit) -> Token | None:
    return merged(hit, Kind.SHARE, value=(hit["top"].value or Fraction(1)) / 4) if hit["quarter"].value == 4 else None


@NUMBERS.on("<bottom: DENOMINATOR>")
def bare_denominator(hit: Hit) -> Token:
    return merged(hit, Kind.SHARE, value=1 / hit["bottom"].value)


@NUMBERS.on("<one: [NUMBER_WORD ARTICLE]> MINUS? <half: SHARE>")
def one_half(hit: Hit) -> Token | None:
    return merged(hit, Kind.SHARE, hit["half"]) if hit["one"].value <= 1 and hit["half"].text == "half" else None


@NUMBERS.on("<whole: [NUMBER NUMBER_WORD]> MINUS? AND MINUS? ARTICLE? MINUS? <unit: UNIT>")
def and_a_half_year(hit: Hit) -> list[Token] | None:
    """As in "Two and a half years" holds the unit "half years"."""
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
    whole, part = hit["whole"], hit["part"]
    if not _is_proper(part) or whole.value >= 100 or whole.value.denominator > 1:
        return None
    return merged(hit, Kind.NUMBER, value=whole.value + part.value)


@NUMBERS.on("<whole: NUMBER> <top: NUMBER> <bottom: NUMBER> (?= [UNIT PERCENT_SIGN])")
def mixed_number_without_its_bar(hit: Hit) -> Token | None:
    whole, top, bottom = (hit[name].value for name in ("whole", "top", "bottom"))
    return merged(hit, Kind.NUMBER, value=whole + top / bottom) if whole < 100 and 0 < top < bottom <= 4 else None


@NUMBERS.on("OPEN <inner: [SHARE NUMBER]> CLOSE")
def bracketed_number(hit: Hit) -> Token:
    return merged(hit, hit["inner"].kind, hit["inner"])


@NUMBERS.on("<offset: OFFSET> <number: [NUMBER NUMBER_WORD]>?")
def quarter_or_half_more(hit: Hit) -> Token:
    return merged(hit, Kind.NUMBER, value=(hit["number"].value if hit.has("number") else 1) + hit["offset"].value)


@NUMBERS.on("<first: NUMBER> MINUS? <second: NUMBER>")
def repeated_number(hit: Hit) -> Token | None:
    """Hindi says "3-3 वर्ष" for three years each, and pages of formulas copy each figure twice."""
    return merged(hit, Kind.NUMBER) if hit["first"].value == hit["second"].value else None


@NUMBERS.on(
    f"<low: NUMBER> <joint: [MINUS TO OR SE]> <high: NUMBER> {MEASURE}", "<low: NUMBER> <joint: MINUS> <high: NUMBER>"
)
def range_of_values(hit: Hit) -> None:
    low, high = hit["low"].value, hit["high"].value
    if low < high <= 4 * low and (high < 100 or hit["joint"].kind in (Kind.MINUS, Kind.OR)):
        raise DoubtError(Reason.RANGE, merged(hit, Kind.NUMBER))


@NUMBERS.on(
    "([NUMBER NUMBER_WORD SHARE ARTICLE] SCALE+ AND?)* [NUMBER NUMBER_WORD SHARE ARTICLE] SCALE+ (AND? NUMBER_WORD (?! [UNIT PERCENT_SIGN SAIKDA CURRENCY] SAIKDA?) | NUMBER_WORD (?= CURRENCY (?! SAIKDA)))?"
)
def scaled_number(hit: Hit) -> list[Token] | None:
    """As in "1 lakh 60 thousand" is one number only while the scales fall."""
    groups: list[tuple[Token, Fraction]] = []
    for token in hit.matched:
        if token.kind is Kind.SCALE:
            number, scale = groups.pop()
            groups.append(
                (
                    retagged(number, Kind.NUMBER, value=(number.value or 1) * token.value, end=token.end),
                    scale * token.value,
                )
            )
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
    before = hit.tokens[hit.span.start - 1] if hit.span.start else None
    minus = hit["minus"]
    is_dash = before is not None and (
        before.kind in (Kind.COLON, Kind.LETTER, Kind.CLOSE)
        or (before.end == minus.start and before.kind is not Kind.EQUALS)
    )
    if minus.end == hit.matched[1].start and not is_dash:
        raise DoubtError(Reason.NEGATIVE, merged(hit, Kind.NUMBER))


@NUMBERS.on("OPEN (NUMBER? LETTER [PLUS MINUS] NUMBER | NUMBER [PLUS MINUS] NUMBER? LETTER) CLOSE")
def bracketed_symbol(hit: Hit) -> Token:
    inner = hit.matched[1:-1]
    sign = next(index for index, token in enumerate(inner) if token.kind in (Kind.PLUS, Kind.MINUS))
    left, right = _term(inner[:sign]), _term(inner[sign + 1 :])
    return merged(hit, Kind.SYMBOL, symbol=left + right if inner[sign].kind is Kind.PLUS else left - right)


@NUMBERS.on("NUMBER LETTER (?= [PERCENT_SIGN UNIT CURRENCY])", "(?<= CURRENCY) NUMBER LETTER")
def multiple_of_a_letter(hit: Hit) -> Token | None:
    number, letter = hit.matched
    return (
        merged(hit, Kind.SYMBOL, symbol=_term(hit.matched))
        if number.end == letter.start and number.value < 20
        else None
    )


@NUMBERS.on("<number: NUMBER> <letter: LETTER>")
def times_as_x(hit: Hit) -> Token | None:
    return merged(hit, Kind.TIMES) if hit["letter"].text == "x" and hit["number"].end == hit["letter"].start else None


def letter_unknown(letter: Token) -> Unknown:
    """What the letter measures is settled later, by where it stands."""
    return Unknown(letter.text, Quantity.OTHER)


def _term(tokens: list[Token]) -> Expr:
    if tokens[-1].kind is not Kind.LETTER:
        return Num(tokens[0].value)
    return letter_unknown(tokens[-1]) * tokens[0].value if len(tokens) > 1 else letter_unknown(tokens[0])
