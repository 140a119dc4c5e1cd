"""Letters that name quantities ("P=5000") or stand for figures ("find x")."""

from itertools import pairwise

from calc.structure import unknowns_in
from parsing.compose.counting import LABELS as COUNTED_LABELS
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.compose.symbols import letter_unknown
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

LETTERS = Rewrites()
LABELS = {"p": Kind.PRINCIPAL, "r": Kind.RATE, "t": Kind.TIME, "n": Kind.TIME, "a": Kind.AMOUNT, "i": Kind.INTEREST}
MONEY_LETTERS = "xyzpqs"
CLAUSE_END = "(?= [JOINT COMMA AND COLON IS AT FOR RESPECTIVELY] | GET IS | EQUALS [QUERY BLANK] | $)"


def _stands_for_a_figure(hit: Hit) -> bool:
    return hit["letter"].text in _letters_in_figures(hit)


def _letters_in_figures(hit: Hit) -> list[str]:
    return [unknown.name for token in hit.tokens if token.symbol for unknown in unknowns_in(token.symbol)]


@LETTERS.on("(?<= [IF AND COMMA]) <letter: LETTER> EQUALS <figure: [NUMBER MONEY]>")
def letter_given_a_value(hit: Hit) -> list[Token] | None:
    """As in "at R% for T years… if R = 20 and T = 2"."""
    unknown, value = letter_unknown(hit["letter"]), hit["figure"].value
    holders = [token for token in hit.tokens if token.symbol and unknown in unknowns_in(token.symbol)]
    if not holders or any(token.symbol != unknown for token in holders):
        return None
    for token in holders:
        token.symbol, token.value = None, value
    return []


@LETTERS.on("<letter: [LETTER ARTICLE]> (?= [EQUALS COLON] [FIGURE QUERY BLANK] | EQUALS $)")
def label_with_a_sign(hit: Hit) -> Token | None:
    """As in "P = 5000"."""
    letter = hit["letter"]
    if letter.text.lower() not in LABELS or (_stands_for_a_figure(hit) and not hit.followed_by(". FIGURE")):
        return None
    if hit.previous.text in COUNTED_LABELS or hit.preceded_by("[PLACE GET PAY] [BY TO FROM]"):
        return None
    if letter.text == "i" and hit.followed_by(". PERCENT"):
        return retagged(letter, Kind.RATE)
    return retagged(letter, LABELS[letter.text.lower()])


@LETTERS.on("<letter: LETTER> (?= [IS MINUS]? [NUMBER MONEY PERCENT DURATION])")
def label_without_a_sign(hit: Hit) -> Token | None:
    """A lone "P 500" may be a person; with "R" or "T" beside it, it is the principal."""
    figures = kinds("NUMBER MONEY PERCENT DURATION LINK")
    labels = {token.text for token, after in pairwise(hit.tokens) if after.kind in figures} & {"p", "r", "t"}
    return retagged(hit.first, LABELS[hit.first.text]) if hit.first.text in LABELS and len(labels) > 1 else None


@LETTERS.on("(?<= [FULL_STOP COMMA]) LETTER AND LETTER (?= FULL_STOP? $)")
def letters_left_at_the_end(hit: Hit) -> list[Token] | None:
    """As in "…, P and R?"."""
    first, joint, second = hit.matched
    if first.text not in LABELS or second.text not in LABELS or _letters_in_figures(hit):
        return None
    return [
        retagged(first, Kind.FIND),
        retagged(first, LABELS[first.text]),
        joint,
        retagged(second, LABELS[second.text]),
    ]


@LETTERS.on("<letter: [LETTER ARTICLE]> COLON <second: LETTER> (?= [IS EQUALS FULL_STOP])")
def ratio_of_two_letters(hit: Hit) -> list[Token] | None:
    """As in "then x : y is"."""
    named_sums = [after.text for token, after in pairwise(hit.tokens) if token.kind in kinds("CAPITAL")]
    letters = _letters_in_figures(hit) or [name for name in named_sums if len(name) == 1]
    if list(dict.fromkeys(letters)) != [hit["letter"].text, hit["second"].text]:
        return None
    return [retagged(hit.first, kind) for kind in (Kind.FIND, Kind.RATIO_WORD, Kind.OF, Kind.PRINCIPAL)]


@LETTERS.on("[VALUE WORD] OF <first: LETTER> AND <second: LETTER>")
def values_of_two_letters(hit: Hit) -> list[Token] | None:
    """As in "the values of x and y are"."""
    letters = hit.all("LETTER")
    if hit.first.text not in ("value", "values") or not {letter.text for letter in letters} <= {
        *_letters_in_figures(hit)
    }:
        return None
    first, second = (retagged(letter, Kind.SYMBOL, symbol=letter_unknown(letter)) for letter in letters)
    cue = [] if hit.preceded_by("CUE IS?") else [retagged(hit.first, Kind.FIND)]
    return [*cue, first, *hit.all("AND"), second]


@LETTERS.on(
    f"(?<= [CUE IS AND]) (VALUE OF)? <letter: [LETTER ARTICLE]> {CLAUSE_END}",
    f"VALUE OF? <letter: LETTER> {CLAUSE_END}",
    "(?<= AND) <letter: ARTICLE> KA VALUE",
    "<letter: LETTER> (KA VALUE | (?= CUE | EQUALS? QUERY | EQUAL? [IS EQUALS]+ [COLON STOP]* $))",
)
def asked_letter(hit: Hit) -> Token | None:
    """As in "find x", but not the person or scheme of "how much from A?"."""
    letter = hit["letter"]
    is_beside_a_hindi_word = hit.next.hindi and hit.next.start <= letter.end + 1  # "P ने कितने" is a person
    is_cued = hit.preceded_by("[CUE SYMBOL] [IS AND]?") or (hit.followed_by("CUE") and is_beside_a_hindi_word)
    is_cued |= hit.preceded_by("CUE INTEREST AND") and letter.text == "A"
    is_cued |= hit.preceded_by("CUE [PRINCIPAL RATE TIME] AND") and letter.text in LABELS
    stands_alone = hit.followed_by("EQUAL? [QUERY EQUALS IS]") and not hit.preceded_by(
        "[WORD IN FROM TO OF BY SUM AND THAN PLUS]"
    )
    if not (hit.all("VALUE") or is_cued or stands_alone):
        return None
    if _stands_for_a_figure(hit) or _retag_earlier_as_money(hit):
        return merged(hit, Kind.SYMBOL, symbol=letter_unknown(letter))
    name = letter.text.lower()
    return merged(hit, LABELS[name]) if name in LABELS else None


def _retag_earlier_as_money(hit: Hit) -> bool:
    """In "x is invested at 5%… find x" the earlier letters are money."""
    letter, tokens = hit["letter"], hit.tokens
    earlier = [index for index in range(hit.span.start) if tokens[index].text == letter.text]
    if letter.text not in MONEY_LETTERS:
        earlier = [index for index in earlier if index and tokens[index - 1].kind is Kind.CURRENCY]
    for index in earlier:
        tokens[index] = retagged(tokens[index], Kind.MONEY, symbol=letter_unknown(letter))
    return bool(earlier)
