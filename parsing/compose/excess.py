"""The ways to say "compound interest less simple interest"."""

from calc.model import Scheme
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

EXCESS = Rewrites()


@EXCESS.on(
    "DIFFERENCE [OF IN]? <first: INTEREST> [COMMA IF AT ON INTEREST IS COMPOUNDED FREQUENCY EARN GET]{0,7}"
    " [AND THAN FOR MINUS]? <second: INTEREST>",
    "<first: INTEREST> [COMPOUNDED FREQUENCY]{0,2} [AND COMMA]? <second: INTEREST>"
    " (MEIN? KA? | GET) HOW_MUCH? DIFFERENCE",
    "<first: INTEREST> MINUS <second: INTEREST>",
    "(?<= DURATION) <first: INTEREST> MINUS DURATION <second: INTEREST>",
)
def compound_less_simple(hit: Hit) -> list[Token] | None:
    """As in "the difference between CI and SI"."""
    if not _are_twins(hit):
        return None
    return [*hit.all("HOW_MUCH"), merged(hit, Kind.EXCESS, scheme=None), *hit.all("COMPOUNDED FREQUENCY")]


@EXCESS.on(
    "<first: INTEREST> <terms: [^FULL_STOP INTEREST CUE IF]{0,12}>"
    " IS? <word: MORE> THAN? ITSELF? <second: INTEREST> BY (?= [MONEY NUMBER])"
)
def compound_exceeds_simple(hit: Hit) -> list[Token] | None:
    """As in "the CI exceeds the SI by ₹20"."""
    if not _are_twins(hit) or hit["first"].scheme is not Scheme.COMPOUND:
        return None
    terms = [token for token in hit.matched[1 : hit.at("word") - hit.span.start] if token.kind is not Kind.IS]
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), *terms, retagged(hit["word"], Kind.IS, sense="")]


@EXCESS.on(
    "<first: INTEREST> [^FULL_STOP INTEREST CUE IF MONEY]{0,9} IS <size: MONEY> <word: MORE> THAN? <second: INTEREST>"
    " (FOR SAME? <term: [DURATION TIME]>)? (?= FULL_STOP .* INTEREST)"
)
def compound_above_simple_before_another_case(hit: Hit) -> list[Token] | None:
    """As in "the CI for 3 years is ₹1,024 above the SI. Find the SI for 5 years"."""
    has_one_term = len({term.value for term in hit.all("DURATION")}) == 1
    if not _are_twins(hit) or hit["first"].scheme is not Scheme.COMPOUND or not has_one_term:
        return None
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), *hit.tokens[hit.span.start + 1 : hit.at("word")]]


@EXCESS.on("<first: INTEREST> AND <second: INTEREST> [MEIN KA] <size: [MONEY NUMBER]> MEIN? KA? DIFFERENCE")
def compound_less_simple_sized_first(hit: Hit) -> list[Token] | None:
    """As in "CI और SI में ₹20 का अंतर"."""
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), hit["size"]] if _are_twins(hit) else None


@EXCESS.on("<first: INTEREST> AND <second: INTEREST> MEIN (?= DURATION MEIN DIFFERENCE)")
def compound_less_simple_named_later(hit: Hit) -> Token | None:
    """As in "CI और SI में 2 वर्ष में अंतर"."""
    return merged(hit, Kind.EXCESS, scheme=None) if _are_twins(hit) else None


@EXCESS.on("<first: INTEREST> [COMPOUNDED FREQUENCY]{0,2} <second: INTEREST> SE <size: [MONEY NUMBER]> MORE")
def compound_more_than_simple(hit: Hit) -> list[Token] | None:
    """As in "CI SI से ₹20 अधिक"."""
    if not _are_twins(hit):
        return None
    return [*hit.all("COMPOUNDED FREQUENCY"), retagged(hit["first"], Kind.EXCESS, scheme=None), hit["size"]]


@EXCESS.on(
    "((?<= DURATION [KA MEIN FOR]) | (?<= MEIN [GET EARN]))"
    " <first: INTEREST> <second: INTEREST> SE <cue: HOW_MUCH> MORE"
)
def compound_above_simple_by_how_much(hit: Hit) -> list[Token] | None:
    """As in "2 वर्ष का CI उसके SI से कितना अधिक"."""
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), hit["cue"]] if _are_twins(hit) else None


def _are_twins(hit: Hit) -> bool:
    """One simple and one compound on the same terms, unlike "SI at 5% and CI at 6% respectively"."""
    rates = {token.expr for token in hit.tokens if token.kind is Kind.PERCENT}
    terms_differ = len(rates) > 1 and any(token.kind is Kind.RESPECTIVELY for token in hit.tokens)
    return {hit["first"].scheme, hit["second"].scheme} == {Scheme.SIMPLE, Scheme.COMPOUND} and not terms_differ


@EXCESS.on(
    "(?<! [OF IN]) <first: INTEREST> <joint: AND> <second: INTEREST> [^JOINT INTEREST MONEY NUMBER CUE]{0,9}"
    " (IS [MONEY NUMBER] AND [MONEY NUMBER] RESPECTIVELY | RESPECTIVELY [MONEY NUMBER] AND [MONEY NUMBER])"
)
def each_interest_with_its_figure(hit: Hit) -> list[Token] | None:
    """As in "the SI and the CI for 2 years are ₹800 and ₹832 respectively"."""
    if not _are_twins(hit) or len(hit.all("DURATION")) > 1 or len(hit.all("PERCENT")) > 1:
        return None
    one, other = hit.all("MONEY NUMBER")
    terms = [token for token in hit.matched[3 : hit.matched.index(one)] if token.kind is not Kind.RESPECTIVELY]
    return [hit["first"], *terms, one, hit["joint"], hit["second"], *hit.all("IS")[-1:], other]


@EXCESS.on("DIFFERENCE")
def that_difference_again(hit: Hit) -> Token | None:
    """As in "if this difference is ₹20"."""
    seen = any(token.kind is Kind.EXCESS for token in hit.tokens[: hit.span.start])
    return merged(hit, Kind.EXCESS) if seen else None


@EXCESS.dropping("(?<= EXCESS) BY (?= HOW_MUCH)")
def differ_by_how_much(hit: Hit) -> bool:
    """As in "CI and SI will differ by how much?"."""
    return True


@EXCESS.on("((?<= FIND) | (?<= [WHAT INTEREST] IS)) INTEREST")
def interest_on_interest(hit: Hit) -> Token | None:
    """As in "find the interest on interest"."""
    return merged(hit, Kind.EXCESS, scheme=None) if hit.first.text == "interest on interest" else None


@EXCESS.on(
    "BY <cue: HOW_MUCH> ITSELF? <first: INTEREST> FOR <term: DURATION> IS? MORE THAN? ITSELF? <second: INTEREST>"
    " FOR <again: DURATION> (?= FULL_STOP)"
)
def by_how_much_compound_exceeds_simple(hit: Hit) -> list[Token] | None:
    """As in "by how much does its CI for 2 years exceed the SI for 2 years?"."""
    if not _are_twins(hit) or hit["term"].value != hit["again"].value:
        return None
    excess = retagged(hit["first"], Kind.EXCESS, scheme=None)
    return [retagged(hit["cue"], Kind.FIND), excess, hit.all("FOR")[0], hit["term"]]


@EXCESS.on("<first: INTEREST> MEIN SE <second: INTEREST> FALL PAR <size: MONEY> <left: [GAIN REST]>")
def simple_taken_from_compound(hit: Hit) -> list[Token] | None:
    """As in "CI में से SI घटाने पर ₹20 बचते हैं"."""
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), hit["size"]] if _are_twins(hit) else None
