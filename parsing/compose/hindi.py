"""Turns of Hindi grammar, put into the shape that the rules know from English."""

from quicktions import Fraction

from calc.model import YEARLY
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

HINDI = Rewrites()
THAT_MUCH = ("उतन", "वही", "utn", "wahi")
SO_MANY = {"दोनों": Fraction(2), "तीनों": Fraction(3)}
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


@HINDI.dropping("(?<= GET) BECOME KA (?= HEAD)", "MEIN SE (?= [HOW_MUCH WHAT] IS)")
def idle_helpers(hit: Hit) -> bool:
    """As in "प्राप्त होने वाला मिश्रधन निम्न में से कितना होगा"."""
    return hit.first.text == "होने" or any(word.startswith("निम्न") for word in hit.first.words)


@HINDI.on("SUM KA COUNT? <sum: SUM>")
def a_sum_of_money(hit: Hit) -> Token:
    """As in "धन की एक राशि"."""
    return hit["sum"]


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


@HINDI.on("((?<= LEND SUM) | (?<= PERCENT AND)) <of: KA> (?= PERCENT (AND KA PERCENT)? IS)")
def percent_of_a_named_scheme(hit: Hit) -> list[Token] | None:
    """As in "योजना C में लगाई राशि योजना A की 150% है": the sum in A is meant."""
    of = hit["of"]
    if not of.words:
        return None
    return [retagged(of, Kind.MEIN), *(retagged(of, kind, words=()) for kind in (Kind.LEND, Kind.SUM, Kind.KA))]


@HINDI.dropping("COUNT (?= SUM PAR | CERTAIN)")
def ek_as_an_article(hit: Hit) -> bool:
    """As in "एक राशि पर"."""
    return hit.first.hindi and hit.first.value == 1


@HINDI.on("BOTH <unit: UNIT>")
def all_the_years(hit: Hit) -> Token | None:
    """As in "तीनों वर्षों का"."""
    count = SO_MANY.get(hit.first.text)
    return retagged(hit["unit"], Kind.DURATION, value=count) if count and hit["unit"].value == 1 else None


@HINDI.on("<that: SAME> SUM? [GET IS BECOME]{1,2} COMMA? <much: EQUAL>")
def gets_as_much_as(hit: Hit) -> list[Token] | None:
    """As in "A को उतना ही मिलता है जितना B को"."""
    that, much = hit["that"], hit["much"]
    if not that.text.startswith(THAT_MUCH) or not much.text.startswith(AS_MUCH) or hit.preceded_by("INTEREST ~{0,6}"):
        return None
    return [
        _says_equal(that),
        retagged(that, Kind.AMOUNT),
        *hit.all("GET IS BECOME"),
        retagged(much, Kind.AS, sense=""),
    ]


@HINDI.on("UNIT")
def last_year(hit: Hit) -> list[Token] | None:
    """As in "पिछले साल कितने लोग थे"."""
    year = hit.first
    if (
        year.words[-1:] != ("पिछले",)
        or year.value != 1
        or hit.elsewhere("DURATION INTEREST")
        or not hit.followed_by("~* CUE")
    ):
        return None
    return [retagged(year, Kind.DURATION), retagged(year, Kind.AGO, words=())]


@HINDI.on("(?<! [ORDINAL NEXT]) <unit: UNIT> KA (?= INSTALMENT)")
def instalment_of_a_month(hit: Hit) -> Token:
    """As in "महीने की किस्त"."""
    return retagged(hit["unit"], Kind.OFTEN)


@HINDI.meaning(Kind.RESPECTIVELY, "OTHER (?= FIND)")
def tell_them_apart(hit: Hit) -> bool:
    """As in "अलग-अलग बताइए"."""
    return hit.first.hindi


@HINDI.meaning(Kind.EACH, "PER (?= [KA MEIN SE])")
def har_as_each(hit: Hit) -> bool:
    """As in "हर खाते की रकम"."""
    return hit.first.sense == "each" and bool(hit.next.words)


@HINDI.on("(?<= SE MONEY) [ELDER YOUNGER]")
def bigger_by_a_sum(hit: Hit) -> Token:
    """As in "पहली से ₹2,000 बड़ी"."""
    return retagged(hit.first, Kind.MORE if hit.first.kind is Kind.ELDER else Kind.LESS)


@HINDI.on("WHAT RATE PAR <cue: HOW_MUCH>")
def how_much_at_which_rate(hit: Hit) -> list[Token] | None:
    """As in "किस दर पर कितना दिया"."""
    is_each = hit.count_in_text(Kind.PERCENT) > 1
    return [retagged(hit.first, Kind.EACH, sense="each"), hit["cue"]] if is_each else None


@HINDI.on("(?<= PAR) <more: AND> <cue: HOW_MUCH> [CURRENCY SUM]? (?= LEND)")
def how_much_besides(hit: Hit) -> list[Token]:
    """As in "10% पर और कितने रुपये लगाए"."""
    return [hit["cue"], retagged(hit["more"], Kind.MORE)]


@HINDI.on("(?<= KA) <times: [TIMES SHARE]> <sum: CAPITAL> (?= KO | PERCENT)")
def a_multiple_of_the_sum(hit: Hit) -> list[Token]:
    """As in "इस राशि की दोगुनी राशि को"."""
    return [*hit.matched, retagged(hit["sum"], Kind.PAR)]


@HINDI.on("(?<= INTEREST) <share: SHARE> (?= IS)")
def share_of_it(hit: Hit) -> list[Token] | None:
    """As in "ब्याज उसका एक चौथाई है": the pronoun is gone from the tokens."""
    share = hit["share"]
    return [retagged(share, Kind.ITSELF), retagged(share, Kind.KA), share] if hit.next.hindi else None


@HINDI.dropping("(?<= [INTEREST AMOUNT CAPITAL RATE TIME DIFFERENCE]) KA VALUE")
def value_of_a_quantity(hit: Hit) -> bool:
    """As in "मिश्रधन का मान"."""
    return hit.matched[-1].text == "मान"


@HINDI.on("(?<= HOW_MUCH) CURRENCY SAIKDA (?= FREQUENCY)")
def how_many_rupees_a_hundred(hit: Hit) -> Token:
    """As in "कितने रुपये सैकड़ा सालाना"."""
    return merged(hit, Kind.PERCENT_SIGN)


@HINDI.dropping("UNSUPPORTED (?= MEIN? GET)")
def windfall_to_lend(hit: Hit) -> bool:
    """As in "₹85,000 का बोनस मिला", before any of it is lent."""
    is_lent_yet = any(token.kind in (Kind.PERCENT, Kind.LEND) for token in hit.tokens[: hit.span.start])
    return hit.first.text in ("बोनस", "दान") and not is_lent_yet


@HINDI.meaning(Kind.AMOUNT, "(?<= KA) REST SUM", "(?<= MEIN) REST (?= SUM? CUE)")
def balance_of_the_account(hit: Hit) -> bool:
    """As in "खाते की शेष राशि"."""
    return "खाते" in hit.previous.words


@HINDI.dropping("(?<= KA [PERCENT SHARE]) PART")
def the_only_part_lent(hit: Hit) -> bool:
    """As in "बचत का 40% भाग", where nothing is said of the rest."""
    figures = sum(token.kind in (Kind.PERCENT, Kind.SHARE) for token in hit.tokens)
    return figures == 2 and not hit.elsewhere("REST PART OTHER") and hit.followed_by("~* PERCENT")


@HINDI.meaning(Kind.DIFFERENCE, "(?<= INTEREST HOW_MUCH) OTHER (?= IS)")
def how_different(hit: Hit) -> bool:
    """As in "ब्याज कितने अलग होंगे"."""
    return hit.first.hindi


@HINDI.dropping("PER SAIKDA (?= FREQUENCY (INTEREST KA)? RATE)", "(?<= RATE) PER? SAIKDA (?= FREQUENCY)")
def rate_per_hundred(hit: Hit) -> bool:
    """As in "प्रति सैकड़ा वार्षिक दर क्या है"."""
    return True


@HINDI.on("SAME (?= [SIMPLE COMPOUND]? INTEREST ~{0,3} GET)")
def just_that_much_interest(hit: Hit) -> Token | None:
    """As in "उतना ही ब्याज 3 साल में पाना हो"."""
    return _says_equal(hit.first) if hit.first.text.startswith("उतन") and not hit.elsewhere("EQUAL AS") else None


@HINDI.meaning(Kind.SUM, "(?<= AND CERTAIN) CURRENCY")
def some_rupees(hit: Hit) -> bool:
    """As in "और कुछ रुपये 10% पर"."""
    return hit.first.hindi


@HINDI.on("<that: SAME> (?= [MONEY NUMBER] [KA PAR])")
def that_much_on_another_sum(hit: Hit) -> list[Token] | None:
    """As in "जो ब्याज बनता है उतना ही ₹900 पर कितने समय में बनेगा"."""
    that = hit["that"]
    if not that.text.startswith(("उतन", "utn")) or not hit.preceded_by("INTEREST [BECOME GET IS]+ COMMA?"):
        return None
    return [_says_equal(that), retagged(that, Kind.INTEREST), retagged(that, Kind.COMMA)]


@HINDI.meaning(Kind.ORIGINAL, "NEW (?= HOW_MUCH [KA MEIN])")
def when_it_was_new(hit: Hit) -> bool:
    """As in "नया कितने का था"."""
    return hit.first.hindi


@HINDI.meaning(Kind.SHARE, "(?<= KA) NUMBER (?= PART)")
def decimal_part_of(hit: Hit) -> bool:
    """As in "मूलधन का 0.36 भाग"."""
    return 0 < hit.first.value < 1


@HINDI.on("(?<= LEND) TOTAL <name: SUM> (?= MONEY IS)")
def total_that_was_lent(hit: Hit) -> list[Token] | None:
    """As in "दी गई कुल रकम ₹7,000 है"."""
    return [hit.first, retagged(hit["name"], Kind.PRINCIPAL)] if hit.first.hindi else None


@HINDI.on("<count: COUNT> OLD (?= [FD LOAN])")
def so_many_year_deposit(hit: Hit) -> Token | None:
    """As in "दो वर्षीय सावधि जमा"."""
    return merged(hit, Kind.DURATION, per_year=YEARLY) if hit.matched[1].text == "वर्षीय" else None


@HINDI.meaning(Kind.RULE_OF_72, "NUMBER KA")
def rule_of_72_in_hindi(hit: Hit) -> bool:
    """As in "72 के नियम से"."""
    return hit.first.text == "72" and hit.next.words[:1] in (("नियम",), ("niyam",))
