"""Figures written with a letter, such as 2x or (x + 2)."""

from calc.model import Expr, Num, Quantity, Unknown
from parsing.compose.rewrite import Rewrites, merged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

SYMBOLS = Rewrites()
COEFFICIENT_LIMIT = 20
SHARE_OF_A_LETTER = "<letter: LETTER> <bar: PER> <number: NUMBER>"


@SYMBOLS.on("OPEN (NUMBER? LETTER [PLUS MINUS] NUMBER | NUMBER [PLUS MINUS] NUMBER? LETTER) CLOSE")
def bracketed_symbol(hit: Hit) -> Token:
    """As in "(x + 2)%"."""
    inner = hit.matched[1:-1]
    sign = next(index for index, token in enumerate(inner) if token.kind in (Kind.PLUS, Kind.MINUS))
    left, right = _term(inner[:sign]), _term(inner[sign + 1 :])
    return merged(hit, Kind.SYMBOL, symbol=left + right if inner[sign].kind is Kind.PLUS else left - right)


@SYMBOLS.on(
    "NUMBER LETTER (?= [PERCENT_SIGN UNIT CURRENCY])",
    "((?<= CURRENCY) | (?<= VALUE OF)) NUMBER LETTER | NUMBER LETTER (?= KA VALUE)",
)
def multiple_of_a_letter(hit: Hit) -> Token | None:
    """As in "₹2x"."""
    number, letter = hit.matched
    is_a_known_letter = any(token.symbol == letter_unknown(letter) * 2 for token in hit.tokens)
    if number.end != letter.start or (number.value >= COEFFICIENT_LIMIT and not is_a_known_letter):
        return None
    return merged(hit, Kind.SYMBOL, symbol=_term(hit.matched))


@SYMBOLS.on(
    f"{SHARE_OF_A_LETTER} (?= UNIT | PERCENT_SIGN)",
    f"OPEN {SHARE_OF_A_LETTER} CLOSE",
    f"((?<= VALUE OF) | (?<= FIND)) {SHARE_OF_A_LETTER}",
)
def share_of_a_letter(hit: Hit) -> Token | None:
    """As in "R/2 years"."""
    divisor = hit["number"].value
    is_a_share = hit["bar"].text == "/" and 1 < divisor < COEFFICIENT_LIMIT
    return merged(hit, Kind.SYMBOL, symbol=letter_unknown(hit["letter"]) / divisor) if is_a_share else None


@SYMBOLS.on("<number: NUMBER> <letter: LETTER>")
def times_as_x(hit: Hit) -> Token | None:
    """As in "becomes 3x"."""
    return merged(hit, Kind.TIMES) if hit["letter"].text == "x" and hit["number"].end == hit["letter"].start else None


def letter_unknown(letter: Token) -> Unknown:
    """What the letter measures is settled later, by where it stands."""
    return Unknown(letter.text, Quantity.OTHER)


def _term(tokens: list[Token]) -> Expr:
    if tokens[-1].kind is not Kind.LETTER:
        return Num(tokens[0].value)
    return letter_unknown(tokens[-1]) * tokens[0].value if len(tokens) > 1 else letter_unknown(tokens[0])
