"""A last sentence that names a quantity and breaks off, put as an order: "The sum lent = ?" is "Find the sum lent"."""

from quicktions import Fraction

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit, compiled
from parsing.tokens import Kind, Token

ENDINGS = Rewrites()
NEAR = {"closest", "nearest", "close", "around", "roughly"}
OPENING = (
    "(?<= [FULL_STOP THEN]) [TOTAL FREQUENCY EFFECTIVE AVERAGE LEAST ORIGINAL MORE LESS]{0,2} <name: [HEAD RATIO_WORD]>"
)
BREAKING_OFF = "(IS (TO | HOW_MUCH | WHAT)? | EQUALS | (?= QUERY)) [COLON MINUS BLANK FULL_STOP]* $"


@ENDINGS.on(f"{OPENING} [^JOINT COMMA CUE EQUALS COLON BLANK]*? <ending: {BREAKING_OFF}>")
def name_that_breaks_off(hit: Hit) -> list[Token] | None:
    """As in "The time for which it was lent is closest to"."""
    words = hit.tokens[hit.span.start : hit.at("ending")]
    if not hit.first.follows_the or hit.first.words or any(token.hindi for token in hit.matched) or _is_stated(hit):
        return None
    stop = retagged(hit.matched[-1], Kind.STOP, words=hit["ending"].words)
    return [retagged(hit.first, Kind.FIND, value=Fraction(0), scheme=None, sense=""), *words, stop]


def _is_stated(hit: Hit) -> bool:
    """Then the sentence asks what that figure comes to, or asks nothing."""
    name, code = hit.at("name"), hit.match.string
    has_its_figure = compiled("[CAPITAL VALUE RATE TIME POPULATION] [OF IS]* FIGURE").match(code, name)
    has_a_verb = compiled("[IS BECOME] TO? FIGURE | BECOME").search(code, name, hit.at("ending"))
    ends_in_other_words = any(set(token.words) - NEAR for token in hit.tokens[hit.at("ending") + 1 :])
    return bool(has_its_figure or has_a_verb or ends_in_other_words)
