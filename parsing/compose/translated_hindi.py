"""Hindi that follows English word for word, as it does on many exam sites."""

from parsing.compose.rewrite import Rewrites
from parsing.patterns import Hit
from parsing.tokens import Kind

TRANSLATED_HINDI = Rewrites()


@TRANSLATED_HINDI.dropping("(?<= [MONEY PERCENT]) SE (?= [RISE FALL] IS)")
def rises_by_so_much(hit: Hit) -> bool:
    """As in "35% से बढ़ जाती है"."""
    return not hit.preceded_by("EVERY PERCENT")


@TRANSLATED_HINDI.meaning(Kind.BECOME, "(?<= MONEY) FOR RISE (?= IS)")
def rises_up_to(hit: Hit) -> bool:
    """As in "₹6,480 तक बढ़ती है"."""
    return hit.first.hindi


@TRANSLATED_HINDI.dropping("(?<= RATE) ITSELF? PRINCIPAL VALUE KA (?= [TIMES SHARE])")
def of_its_original_value(hit: Hit) -> bool:
    """As in "दर अपने मूल मान की दोगुनी"."""
    return True


@TRANSLATED_HINDI.meaning(Kind.ORIGINAL, "PRINCIPAL (?= (INTEREST KA?)? RATE (?! [EQUALS COLON PERCENT NUMBER]))")
def original_rate(hit: Hit) -> bool:
    """As in "मूल दर"."""
    return hit.first.text == "मूल"


@TRANSLATED_HINDI.meaning(Kind.IF, "(?<= FULL_STOP) WHAT (?= [^FULL_STOP CUE]* IS COMMA)")
def had_he_as_a_question(hit: Hit) -> bool:
    """As in "क्या उसने इसे 8% पर लगाया होता, …", for "had he lent it at 8%"."""
    return hit.first.text == "क्या" and any(token.text == "होता" for token in hit.tokens[hit.span.stop :])
