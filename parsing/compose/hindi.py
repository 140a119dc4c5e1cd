"""Turns of Hindi grammar, put into the shape that the rules know from English."""

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

HINDI = Rewrites()
THAT_MUCH = ("उतन", "वही", "utn", "wahi")
AS_MUCH = ("जित", "jit")


def _says_equal(word: Token) -> Token:
    return retagged(word, Kind.EQUAL, sense="equal")


@HINDI.on("SAME [SIMPLE COMPOUND]? [INTEREST AMOUNT UNIT] [^JOINT EQUAL]{0,7} EQUAL")
def that_much_as_much(hit: Hit) -> list[Token] | None:
    """As in "उतना ही ब्याज मिलेगा जितना…"."""
    first, *between, last = hit.matched
    if not first.text.startswith(THAT_MUCH) or not last.text.startswith(AS_MUCH):
        return None
    return [first if hit.all("UNIT") else _says_equal(first), *between, retagged(last, Kind.AS, sense="")]


@HINDI.on("<name: [INTEREST AMOUNT]> <that: SAME> <verb: [IS GET]> IS? COMMA? EQUAL? (?= [MONEY NUMBER])")
def the_very_same_as(hit: Hit) -> list[Token] | None:
    """As in "ब्याज वही होगा जो ₹750 का…"."""
    that = hit["that"]
    if not that.text.startswith(THAT_MUCH):
        return None
    return [_says_equal(that), hit["name"], hit["verb"], retagged(that, Kind.AS)]


@HINDI.meaning(Kind.IS, "(?<= [COMPOUNDED PAYABLE]) BECOME (?= PAR)")
def on_being_compounded(hit: Hit) -> bool:
    """As in "संयोजित होने पर"."""
    return True


@HINDI.dropping("(?<= GET) BECOME KA (?= HEAD)", "MEIN SE (?= [HOW_MUCH WHAT] IS)")
def idle_helpers(hit: Hit) -> bool:
    """As in "प्राप्त होने वाला मिश्रधन निम्न में से कितना होगा"."""
    return hit.first.text == "होने" or any(word.startswith("निम्न") for word in hit.first.words)


@HINDI.on("SUM KA COUNT? <sum: SUM>")
def a_sum_of_money(hit: Hit) -> Token:
    """As in "धन की एक राशि"."""
    return hit["sum"]


@HINDI.meaning(Kind.FIND, "(?<= HEAD) WITHDRAW (?= FULL_STOP* $)")
def work_it_out(hit: Hit) -> bool:
    """As in "मूल्य निकाले"."""
    return hit.first.hindi and not hit.elsewhere("CUE")


@HINDI.dropping("(?<= PERCENT SE PERCENT) FOR? KA [RISE FALL] KA?")
def a_fall_from_one_rate_to_another(hit: Hit) -> bool:
    """As in "9% से 8% तक की गिरावट"."""
    return True


@HINDI.on("<scheme: [SIMPLE COMPOUND]> (?= HOW_MUCH [BECOME IS])")
def scheme_for_its_interest(hit: Hit) -> list[Token] | None:
    """As in "तो चक्रवृद्धि कितना बनेगा"."""
    word = hit["scheme"]
    return [word, retagged(word, Kind.INTEREST, words=())] if word.hindi and hit.elsewhere("INTEREST") else None


@HINDI.dropping("(?<= FIGURE) AND (?= [MORE LESS] [IS GET])")
def still_more(hit: Hit) -> bool:
    """As in "3% और ज्यादा होती"."""
    return hit.first.hindi


@HINDI.on("(?<= KA) <times: [TIMES SHARE]> <sum: CAPITAL> (?= KO)")
def a_multiple_of_the_sum(hit: Hit) -> list[Token]:
    """As in "इस राशि की दोगुनी राशि को"."""
    return [*hit.matched, retagged(hit["sum"], Kind.PAR)]


@HINDI.on("<cue: HOW_MUCH> <verb: [RISE FALL]>")
def how_much_of_a_rise(hit: Hit) -> list[Token] | None:
    """As in "ब्याज में कितनी वृद्धि होगी"."""
    word = Kind.MORE if hit["verb"].kind is Kind.RISE else Kind.LESS
    return [hit["cue"], retagged(hit["verb"], word)] if hit.preceded_by("[INTEREST EARN] MEIN") else None


@HINDI.on("(?<= INTEREST) <share: SHARE> (?= IS)")
def share_of_it(hit: Hit) -> list[Token] | None:
    """As in "ब्याज उसका एक चौथाई है": the pronoun is gone from the tokens."""
    share = hit["share"]
    return [retagged(share, Kind.ITSELF), retagged(share, Kind.KA), share] if hit.next.hindi else None


@HINDI.on("(?<= [MONEY NUMBER]) ([DURATION FOR PERCENT FREQUENCY RATE KA SE PAR]* LOAN) PAY (?= PAR)")
def on_lending(hit: Hit) -> list[Token]:
    """As in "₹500 उधार देने पर"."""
    return [*hit.matched[:-2], retagged(hit.matched[-1], Kind.LEND)]


@HINDI.meaning(Kind.ADD, "(?<= [MONEY NUMBER]) AND TOTAL")
def adding_so_much_more(hit: Hit) -> bool:
    """As in "₹2,000 और जोड़कर"."""
    return hit.matched[-1].sense == "with"
