"""Names of quantities made of several words. Unlisted words are already out of the way."""

from calc.model import Scheme
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

TERMS = Rewrites()
SCHEMES = {Kind.SIMPLE: Scheme.SIMPLE, Kind.COMPOUND: Scheme.COMPOUND}
AMOUNT_WORDS = ("amount", "amt")


def _scheme_in(hit: Hit) -> Scheme | None:
    return next(filter(None, (token.scheme or SCHEMES.get(token.kind) for token in hit.matched)), None)


def _unbroken(hit: Hit) -> bool:
    return not any(token.words for token in hit.matched[1:])


def _named(hit: Hit, kind: Kind) -> Token | None:
    return merged(hit, kind, scheme=_scheme_in(hit)) if _unbroken(hit) else None


@TERMS.on("COMPOUND (?= FREQUENCY (?! INTEREST))", "(?<= IS) COMPOUND (?! [INTEREST AND])")
def compound_as_a_verb(hit: Hit) -> Token:
    return merged(hit, Kind.COMPOUNDED)


@TERMS.on("<kind: [SIMPLE COMPOUND]> <between: FREQUENCY? (RATE OF)?> <interest: INTEREST>")
def interest_of_a_scheme(hit: Hit) -> list[Token]:
    interest = retagged(hit["interest"], Kind.INTEREST, scheme=SCHEMES[hit["kind"].kind])
    if not hit.has("between"):
        return [merged(hit, Kind.INTEREST, interest)]
    return [*hit.matched[1:-1], interest]


@TERMS.on("<kind: [SIMPLE COMPOUND]> (?= [AND THAN OR MINUS] INTEREST)", "(?<= INTEREST [AND THAN OR MINUS]) <kind: [SIMPLE COMPOUND]>")
def interest_named_once_for_both(hit: Hit) -> Token:
    return merged(hit, Kind.INTEREST, scheme=SCHEMES[hit["kind"].kind])


@TERMS.on("<kind: [SIMPLE COMPOUND]>")
def scheme_alone(hit: Hit) -> Token:
    return merged(hit, Kind.SCHEME, scheme=SCHEMES[hit["kind"].kind])


@TERMS.on("<first: [INTEREST AMOUNT PRINCIPAL RATE TIME]> <gloss: [INTEREST AMOUNT SUM PRINCIPAL RATE TIME]>")
def word_and_its_gloss(hit: Hit) -> Token | None:
    """ "मिश्रधन (Amount)", "simple interest (SI)", "principal amount"."""
    first, gloss = hit["first"], hit["gloss"]
    if gloss.kind is Kind.SUM and first.kind is Kind.INTEREST:
        is_gloss = gloss.text in (*AMOUNT_WORDS, "राशि", "money")
        is_gloss = is_gloss and first.hindi == gloss.hindi and not first.text.endswith("i") and first.end + 1 == gloss.start
    elif gloss.kind is Kind.SUM:
        is_gloss = first.kind in (Kind.AMOUNT, Kind.PRINCIPAL)
    else:
        is_gloss = first.kind is gloss.kind and len({first.scheme, gloss.scheme} - {None}) < 2
    return _named(hit, first.kind) if is_gloss else None


@TERMS.on("RATE OF FREQUENCY? [INTEREST SCHEME]", "INTEREST KA? FREQUENCY? RATE", "RATE PERCENT_SIGN", "PERCENT_SIGN (KA? FREQUENCY)? RATE")
def rate_of_interest(hit: Hit) -> list[Token] | None:
    rate = _named(hit, Kind.RATE)
    return rate and [*hit.all("FREQUENCY"), rate]


@TERMS.on("[HOW_MUCH WHAT] [UNIT TIME]", "[HOW_MUCH WHAT] [TOTAL LEAST MORE] [UNIT TIME]")
def how_long(hit: Hit) -> list[Token] | None:
    unit = hit.matched[-1]
    if not _unbroken(hit) or (hit.matched[0].text == "what" and unit.kind is Kind.UNIT):
        return None
    cue = merged(hit, Kind.HOW_LONG, per_year=unit.value or unit.per_year)
    return [*(retagged(token, Kind.NEXT) if token.kind is Kind.MORE else token for token in hit.all("LEAST MORE")), cue]


@TERMS.on("<cue: [HOW_MUCH WHAT]> PERCENT_SIGN <rest: FREQUENCY? KA? [INTEREST RATE]?> (?! [OF MORE LESS])")
def what_percent(hit: Hit) -> list[Token]:
    rate = retagged(hit.matched[1], Kind.RATE, scheme=_scheme_in(hit), hindi=hit["cue"].hindi)
    return [hit["cue"], rate, *hit.all("FREQUENCY")]


@TERMS.on("LEAST TIME OF LEAST? UNIT", "(?<= LEAST) OF? LEAST UNIT", "(?<= FIND) UNIT")
def number_of_years(hit: Hit) -> Token:
    return merged(hit, Kind.TIME)


@TERMS.on("SUM OF INTEREST", "INTEREST KA SUM")
def amount_of_interest(hit: Hit) -> list[Token] | None:
    interest = _named(hit, Kind.INTEREST)
    if interest and hit.matched[0].text == "sum":
        return [retagged(hit.matched[0], Kind.BOTH), interest]
    return interest and [interest]


@TERMS.on("SUM OF SUM", "SUM SUM")
def sum_of_money(hit: Hit) -> Token | None:
    return merged(hit, Kind.SUM) if _unbroken(hit) else None


@TERMS.on("ORIGINAL TOTAL? CAPITAL", "LOAN KA? SUM", "SUM OF LOAN", "PRINCIPAL OF? SUM (?! [BECOME])", "LOAN PRINCIPAL")
def principal_by_description(hit: Hit) -> list[Token] | None:
    principal = _named(hit, Kind.PRINCIPAL)
    return principal and [*hit.all("TOTAL"), principal]


@TERMS.on("<sum: SUM> (?= IS? PLACE)", "(?<= PLACE) <sum: SUM>")
def sum_lent(hit: Hit) -> Token | None:
    index = hit.at("sum")
    verb = hit.tokens[index - 1] if index and hit.tokens[index - 1].kind in (Kind.LEND, Kind.BORROW) else hit.tokens[index + 1]
    is_passed_on = hit.tokens[index + 1].kind is Kind.GET
    return None if is_passed_on or verb.text.startswith("takes") else merged(hit, Kind.PRINCIPAL)


@TERMS.on("<sum: SUM> (?= IS? TO? IS? [GET PAY REPAY PAYABLE DUE OWE])", "(?<= [TOTAL SCHEME PAYABLE GET]) <sum: SUM> (?! PLACE)")
def sum_got_back(hit: Hit) -> Token | None:
    word = hit["sum"]
    before = hit.tokens[hit.span.start - 1]
    is_qualified = hit.span.start > 0 and before.kind in (Kind.TOTAL, Kind.PAYABLE, Kind.GET) and not word.words
    return merged(hit, Kind.AMOUNT) if word.text in AMOUNT_WORDS or (word.hindi and is_qualified) else None


@TERMS.on("INCLUDING INTEREST", "INTEREST INCLUDING", "PRINCIPAL [PLUS AND] INTEREST (?= BOTH? TOTAL)", "PLUS INTEREST")
def with_interest(hit: Hit) -> Token | None:
    joint = hit.all("INCLUDING")
    is_prefix = hit.matched[0].kind is Kind.INCLUDING
    if joint and (joint[0].hindi == is_prefix or (joint[0].text == "with" and _scheme_in(hit))):
        return None
    after = hit.tokens[hit.span.stop : hit.span.stop + 2]
    if is_prefix and any(token.kind in (Kind.COMPOUNDED, Kind.PERCENT) for token in after):
        return None
    return _named(hit, Kind.AMOUNT)


@TERMS.on(
    "INTEREST (?= (AT? RATE)? [LINK OF]* FREQUENCY? PERCENT (?! [OF MORE LESS] THAN? [CAPITAL SAME ITSELF CERTAIN]))",
)
def interest_as_the_rate(hit: Hit) -> Token | None:
    """ "The interest is 8%"."""
    before = hit.tokens[hit.span.start - 1]
    is_asked = hit.span.start > 0 and before.kind in (Kind.FIND, Kind.HOW_MUCH, Kind.WHAT)
    follows_money = hit.span.start > 0 and before.kind in (Kind.MONEY, Kind.NUMBER, Kind.AS, Kind.KA)
    following = hit.tokens[hit.span.stop]
    return None if is_asked or follows_money or following.kind in (Kind.AT, Kind.RATE) else merged(hit, Kind.RATE)


@TERMS.on(
    "(?<= [AT ON BY INCLUDING]) <interest: INTEREST>",
    "(?<= [AT ON] [OFTEN CERTAIN SAME]) <interest: INTEREST>",
    "<interest: INTEREST> (?= PAR | SE (?! TOTAL? [MONEY NUMBER HOW_MUCH PERCENT]? [MORE LESS]))",
    "<interest: INTEREST> (?= (IS{0,2} FREQUENCY? [COMPOUNDED] | IS{1,2} PAYABLE | FREQUENCY PAYABLE | PAYABLE FREQUENCY | IS (SCHEME | FREQUENCY)) )",
    "(?<= PERCENT) <interest: INTEREST> (?! [CUE QUERY] | LINK [MONEY NUMBER])",
    "(?<= PERCENT FREQUENCY) <interest: INTEREST> (?! [CUE QUERY] | LINK [MONEY NUMBER])",
    "(?<= PERCENT OF) <interest: INTEREST> (?! [EARN GET ON])",
    "(?<= PERCENT FREQUENCY OF) <interest: INTEREST> (?! [EARN GET ON])",
)
def interest_as_the_scheme(hit: Hit) -> Token | None:
    start = hit.span.start
    before = [token.kind for token in hit.tokens[max(start - 2, 0) : start]]
    is_asked = before[-1:] in ([Kind.FIND], [Kind.HOW_MUCH]) or before == [Kind.WHAT, Kind.IS]
    if is_asked or (hit["interest"].words and before[-1:] in ([Kind.PERCENT], [Kind.EVERY], [Kind.OFTEN], [Kind.ON], [Kind.AT], [Kind.BY])):
        return None
    return merged(hit, Kind.SCHEME)


@TERMS.on(
    "DIFFERENCE [OF IN]? <first: INTEREST> <aside: [COMMA IF AT SCHEME IS COMPOUNDED FREQUENCY EARN GET]{0,7}> [AND THAN END MINUS] <second: INTEREST>",
    "<first: INTEREST> <aside: [COMPOUNDED FREQUENCY]{0,2}> [AND COMMA]? <second: INTEREST> (MEIN? KA? | GET) <cue: HOW_MUCH>? DIFFERENCE",
    "<first: INTEREST> <aside: MINUS> <second: INTEREST>",
    "DIFFERENCE [OF IN]? <first: INTEREST> <second: INTEREST>",
)
def compound_less_simple(hit: Hit) -> list[Token] | None:
    if {hit["first"].scheme, hit["second"].scheme} != {Scheme.SIMPLE, Scheme.COMPOUND} or _terms_differ(hit):
        return None
    excess = merged(hit, Kind.EXCESS, scheme=None)
    return [*hit.all("HOW_MUCH"), excess, *hit.all("COMPOUNDED FREQUENCY")]


def _terms_differ(hit: Hit) -> bool:
    """ "SI at 5% and CI at 6%" are two accounts, not twins."""
    rates = {token.expr for token in hit.tokens if token.kind is Kind.PERCENT}
    return len(rates) > 1 and any(token.kind is Kind.RESPECTIVELY for token in hit.tokens)


@TERMS.on("<difference: DIFFERENCE>")
def that_difference_again(hit: Hit) -> Token | None:
    seen = any(token.kind is Kind.EXCESS for token in hit.tokens[: hit.span.start])
    return merged(hit, Kind.EXCESS) if seen else None


@TERMS.on("END OF? <year: NTH_YEAR> (<more: [AND COMMA] NTH_YEAR>)*", "(?<= AFTER) <year: NTH_YEAR>", "(NTH_YEAR [AND COMMA])* <year: NTH_YEAR> (?= [END AFTER])")
def end_of_a_year(hit: Hit) -> list[Token]:
    return [retagged(token, Kind.DURATION) if token.kind is Kind.NTH_YEAR else token for token in hit.matched]
