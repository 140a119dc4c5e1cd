"""Names of quantities made of several words. Unlisted words are already out of the way."""

from fractions import Fraction

from calc.model import Scheme
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

TERMS = Rewrites()
SCHEMES = {Kind.SIMPLE: Scheme.SIMPLE, Kind.COMPOUND: Scheme.COMPOUND}


def _scheme_in(hit: Hit) -> Scheme | None:
    return next(filter(None, (token.scheme or SCHEMES.get(token.kind) for token in hit.matched)), None)


def _named(hit: Hit, kind: Kind) -> Token | None:
    sense = next((token.sense for token in hit.matched if token.sense not in ("", "amount")), "")
    text = " ".join(token.text for token in hit.matched)
    return merged(hit, kind, scheme=_scheme_in(hit), sense=sense, text=text) if hit.is_unbroken else None


@TERMS.on("COMPOUND (?= FREQUENCY (?! INTEREST))", "(?<= IS) COMPOUND (?! [INTEREST AND])")
def compound_as_a_verb(hit: Hit) -> Token:
    return merged(hit, Kind.COMPOUNDED)


@TERMS.on("<kind: [SIMPLE COMPOUND]> <between: FREQUENCY? (RATE OF)?> <interest: [INTEREST SCHEME]>")
def interest_of_a_scheme(hit: Hit) -> list[Token]:
    word, noun = hit["kind"], hit["interest"]
    text = f"{word.text} {noun.text}"
    interest = retagged(noun, noun.kind, scheme=SCHEMES[word.kind], text=text, filler=word.filler)
    return [*hit.matched[1:-1], interest] if hit.has("between") else [merged(hit, noun.kind, interest)]


@TERMS.on(
    "<kind: [SIMPLE COMPOUND]> (?= [AND THAN OR MINUS] INTEREST)",
    "(?<= INTEREST [AND THAN OR MINUS]) <kind: [SIMPLE COMPOUND]>",
)
def interest_named_once_for_both(hit: Hit) -> Token:
    return merged(hit, Kind.INTEREST, scheme=SCHEMES[hit["kind"].kind])


@TERMS.on("<kind: [SIMPLE COMPOUND]>")
def scheme_alone(hit: Hit) -> Token:
    return merged(hit, Kind.SCHEME, scheme=SCHEMES[hit["kind"].kind])


@TERMS.on("<whole: [SUM TOTAL]> OF PRINCIPAL AND <interest: INTEREST>")
def principal_and_interest_together(hit: Hit) -> list[Token]:
    return [merged(hit, Kind.AMOUNT, scheme=hit["interest"].scheme)]


@TERMS.on(
    "SUM (?= [OF ON] CERTAIN? [SUM PRINCIPAL])",
    "(?<= ITSELF) SUM",
    "SUM (?= (AT INTEREST | OF LOAN)? (AFTER | AT END OF) [DURATION NTH_YEAR])",
    "(?<= [MONEY NUMBER] IS) SUM (?! PLACE)",
)
def amount_of_a_sum(hit: Hit) -> Token | None:
    """But an "amount of money" is only a sum."""
    is_a_measure = hit.followed_by("OF [SUM PRINCIPAL]") and "a" not in hit.tokens[hit.span.stop + 1].words
    is_the_total = (
        hit.first.text in ("amount", "amounts")
        and not is_a_measure
        and not hit.preceded_by("[CERTAIN SAME WHAT INTEREST]")
    )
    return merged(hit, Kind.AMOUNT) if is_the_total else None


@TERMS.on("(?<= EARN) SUM (?= OF [MONEY NUMBER] (?! [AS IN OF]? [SIMPLE COMPOUND]? INTEREST))")
def fetches_an_amount(hit: Hit) -> Token | None:
    return merged(hit, Kind.AMOUNT) if hit.first.text == "amount" else None


@TERMS.on("EFFECTIVE (?! [OF FREQUENCY INTEREST]* RATE)")
def rate_inside_a_phrase(hit: Hit) -> list[Token] | None:
    return [hit.first, retagged(hit.first, Kind.RATE)] if hit.first.text.endswith("rate") else None


@TERMS.on("<scheme: SCHEME> <rate: RATE>")
def rate_of_a_scheme(hit: Hit) -> Token | None:
    return _named(hit, Kind.RATE) if hit.first.text in ("simple", "compound") else None


@TERMS.on("(?<= FULL_STOP) ORDINAL? HEAD COLON ORDINAL? HEAD (?= [EQUALS IS])")
def ratio_written_with_a_colon(hit: Hit) -> list[Token]:
    first, *_ = hit.matched
    names = [retagged(token, Kind.TO) if token.kind is Kind.COLON else token for token in hit.matched]
    return [*(retagged(first, kind, value=Fraction(0)) for kind in (Kind.FIND, Kind.RATIO_WORD, Kind.OF)), *names]


@TERMS.on("INTEREST INTEREST | AMOUNT [AMOUNT SUM] | PRINCIPAL [PRINCIPAL SUM] | RATE RATE | TIME TIME | SUM OF? SUM")
def word_and_its_gloss(hit: Hit) -> Token | None:
    """As in "मिश्रधन (Amount)", "simple interest (SI)", "principal amount"."""
    if len({token.scheme for token in hit.matched} - {None}) > 1 or hit.matched[1].follows_the:
        return None
    return _named(hit, hit.matched[0].kind)


@TERMS.on("(?<= INTEREST) GET? [ON AT] AMOUNT (?= LINK? [MONEY NUMBER])")
def interest_at_maturity(hit: Hit) -> list[Token] | None:
    return [] if hit.matched[-1].text == "maturity" else None


@TERMS.on("SUM OF INTEREST", "INTEREST KA SUM", "<bare: INTEREST> [SUM EARN]")
def amount_of_interest(hit: Hit) -> list[Token] | None:
    interest = _named(hit, Kind.INTEREST)
    is_the_total = hit.has("bare") and hit["bare"].scheme and not hit.followed_by("[ON FOR EARN]")
    if hit.has("bare") and (is_the_total or hit.matched[1].sense not in ("amount", "income", "राशि")):
        return None
    if interest and hit.matched[0].text == "sum":
        return [retagged(hit.matched[0], Kind.BOTH), interest]
    return interest and [interest]


@TERMS.on(
    "RATE OF FREQUENCY? [INTEREST SCHEME]",
    "INTEREST KA? FREQUENCY? RATE",
    "RATE PERCENT_SIGN",
    "(?<= [FIND IS]) PERCENT_SIGN OF FREQUENCY? INTEREST",
    "PERCENT_SIGN (KA? FREQUENCY)? RATE",
    "RATE INTEREST (?! [LINK ON])",
)
def rate_of_interest(hit: Hit) -> list[Token] | None:
    rate = _named(hit, Kind.RATE)
    if hit.matched[-1].kind is Kind.INTEREST and not hit.all("OF"):
        rate = rate if hit.matched[0].sense == "percent" or hit.preceded_by("WHAT") else None
    return rate and [*hit.all("FREQUENCY"), rate]


@TERMS.on("<interest: INTEREST> KA <cue: [WHAT HOW_MUCH CERTAIN SAME EQUAL]> FREQUENCY? <rate: RATE>")
def which_rate_of_interest(hit: Hit) -> list[Token]:
    """As in "साधारण ब्याज की किस दर से"."""
    return [
        *hit.matched[2:-1],
        retagged(hit["rate"], Kind.RATE, scheme=hit["interest"].scheme, text=hit["interest"].text),
    ]


@TERMS.on("INTEREST (?= KA PERCENT FREQUENCY? KA? RATE)")
def scheme_of_a_rate(hit: Hit) -> Token:
    """As in "साधारण ब्याज की 5% वार्षिक दर"."""
    return merged(hit, Kind.SCHEME)


@TERMS.on("[HOW_MUCH WHAT] [TOTAL LEAST MORE]? [UNIT TIME]")
def how_long(hit: Hit) -> list[Token] | None:
    unit = hit.matched[-1]
    if not hit.is_unbroken or (hit.matched[0].text == "what" and unit.kind is Kind.UNIT):
        return None
    marks = [retagged(word, Kind.NEXT) if word.kind is Kind.MORE else word for word in hit.all("LEAST MORE")]
    return [*marks, merged(hit, Kind.HOW_LONG, per_year=unit.value or unit.per_year)]


@TERMS.on(
    "<cue: [HOW_MUCH WHAT]> PERCENT_SIGN (?! [OF MORE LESS]) FREQUENCY? KA? [INTEREST RATE]?",
    "(?<= AT) <cue: [HOW_MUCH WHAT]> PERCENT_SIGN OF [INTEREST SCHEME]",
)
def what_percent(hit: Hit) -> list[Token]:
    rate = retagged(hit.matched[1], Kind.RATE, scheme=_scheme_in(hit), hindi=hit["cue"].hindi, sense="sign")
    return [hit["cue"], rate, *hit.all("FREQUENCY")]


@TERMS.on("(?<= LEAST) OF? LEAST UNIT", "(?<= FIND) UNIT")
def number_of_years(hit: Hit) -> Token:
    return merged(hit, Kind.TIME)


@TERMS.on("NOW VALUE")
def present_value(hit: Hit) -> Token | None:
    """Of a sum due later. Of a machine or a town it is just the value now."""
    present = {token.kind for token in hit.tokens}
    if present & kinds("DEPRECIATE POPULATION RISE FALL ANNUITY") or not present & kinds(
        "INTEREST SCHEME RATE COMPOUNDED DUE"
    ):
        return None
    return merged(hit, Kind.PRINCIPAL, sense="worth")


@TERMS.on("ORIGINAL TOTAL? CAPITAL", "LOAN KA? SUM", "SUM OF [LOAN PRINCIPAL]", "LOAN PRINCIPAL")
def principal_by_description(hit: Hit) -> list[Token] | None:
    principal = _named(hit, Kind.PRINCIPAL)
    if hit.followed_by("IS? EQUAL") or hit.followed_by("[MONEY NUMBER] [AFTER IN] DURATION"):
        principal = _named(hit, Kind.AMOUNT)
    return principal and [*hit.all("TOTAL"), principal]


@TERMS.on("SUM (?= IS{0,2} PLACE)", "(?<= PLACE) SUM (?! GET)")
def sum_lent(hit: Hit) -> Token:
    return merged(hit, Kind.PRINCIPAL)


@TERMS.on("<sum: SUM> (?= IS? TO? IS? [GET PAY REPAY PAYABLE DUE OWE])", "(?<= [TOTAL SCHEME PAYABLE GET]) <sum: SUM>")
def sum_got_back(hit: Hit) -> Token | None:
    word = hit["sum"]
    if hit.followed_by("GET") and hit.next.sense == "have" and not hit.followed_by("GET ~{0,3} [AFTER END]"):
        return None
    is_qualified = word.hindi and not word.words and hit.preceded_by("[TOTAL PAYABLE GET]")
    return merged(hit, Kind.AMOUNT, sense="amount") if word.sense == "amount" or is_qualified else None


@TERMS.on("(?<= [CAPITAL CERTAIN]) <with: INCLUDING> [ITSELF SAME]? <term: DURATION>? <interest: INTEREST>")
def sum_along_with_its_interest(hit: Hit) -> list[Token] | None:
    if hit["with"].hindi or hit["with"].text == "with":
        return None
    if not hit["interest"].scheme and not hit.has("term"):
        return [retagged(hit["with"], Kind.AMOUNT)]
    return [retagged(hit["with"], Kind.AMOUNT), *hit.all("DURATION"), retagged(hit["interest"], Kind.SCHEME)]


@TERMS.on("INCLUDING INTEREST (?! [COMPOUNDED PERCENT AT IS RATE])", "INTEREST [INCLUDING TOTAL]", "PLUS INTEREST")
def with_interest(hit: Hit) -> Token | None:
    first, second = hit.matched
    if first.kind is Kind.INCLUDING and (
        first.hindi or first.text.startswith("include") or (first.text == "with" and second.scheme)
    ):
        return None
    if first.kind is Kind.INTEREST and not (
        second.hindi and second.sense == "with" and not hit.preceded_by("[DURATION BOTH] KA")
    ):
        return None
    return _named(hit, Kind.AMOUNT)


@TERMS.on(
    "DIFFERENCE [OF IN]? <first: INTEREST> [COMMA IF AT ON INTEREST IS COMPOUNDED FREQUENCY EARN GET]{0,7}"
    " [AND THAN FOR MINUS]? <second: INTEREST>",
    "<first: INTEREST> [COMPOUNDED FREQUENCY]{0,2} [AND COMMA]? <second: INTEREST> (MEIN? KA? | GET) HOW_MUCH? DIFFERENCE",
    "<first: INTEREST> MINUS <second: INTEREST>",
    "(?<= DURATION) <first: INTEREST> MINUS DURATION <second: INTEREST>",
)
def compound_less_simple(hit: Hit) -> list[Token] | None:
    if not _are_twins(hit):
        return None
    return [*hit.all("HOW_MUCH"), merged(hit, Kind.EXCESS, scheme=None), *hit.all("COMPOUNDED FREQUENCY")]


@TERMS.on(
    "<first: INTEREST> <terms: [^FULL_STOP INTEREST CUE IF]{0,12}> IS? <word: MORE> ITSELF? <second: INTEREST> BY (?= [MONEY NUMBER])"
)
def compound_exceeds_simple(hit: Hit) -> list[Token] | None:
    if not _are_twins(hit) or hit["first"].scheme is not Scheme.COMPOUND:
        return None
    terms = [token for token in hit.matched[1 : hit.at("word") - hit.span.start] if token.kind is not Kind.IS]
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), *terms, retagged(hit["word"], Kind.IS, sense="")]


@TERMS.on("<first: INTEREST> AND <second: INTEREST> [MEIN KA] <size: [MONEY NUMBER]> MEIN? KA? DIFFERENCE")
def compound_less_simple_sized_first(hit: Hit) -> list[Token] | None:
    return [retagged(hit["first"], Kind.EXCESS, scheme=None), hit["size"]] if _are_twins(hit) else None


@TERMS.on("<first: INTEREST> AND <second: INTEREST> MEIN (?= DURATION MEIN DIFFERENCE)")
def compound_less_simple_named_later(hit: Hit) -> Token | None:
    return merged(hit, Kind.EXCESS, scheme=None) if _are_twins(hit) else None


@TERMS.on("<first: INTEREST> [COMPOUNDED FREQUENCY]{0,2} <second: INTEREST> SE <size: [MONEY NUMBER]> MORE")
def compound_more_than_simple(hit: Hit) -> list[Token] | None:
    if not _are_twins(hit):
        return None
    return [*hit.all("COMPOUNDED FREQUENCY"), retagged(hit["first"], Kind.EXCESS, scheme=None), hit["size"]]


def _are_twins(hit: Hit) -> bool:
    """As in "SI at 5% and CI at 6% respectively" are two accounts with terms of their own."""
    rates = {token.expr for token in hit.tokens if token.kind is Kind.PERCENT}
    terms_differ = len(rates) > 1 and any(token.kind is Kind.RESPECTIVELY for token in hit.tokens)
    return {hit["first"].scheme, hit["second"].scheme} == {Scheme.SIMPLE, Scheme.COMPOUND} and not terms_differ


@TERMS.on("DIFFERENCE")
def that_difference_again(hit: Hit) -> Token | None:
    seen = any(token.kind is Kind.EXCESS for token in hit.tokens[: hit.span.start])
    return merged(hit, Kind.EXCESS) if seen else None


@TERMS.on("INTEREST (?= [LINK OF]* FREQUENCY? PERCENT (?! [OF MORE LESS] THAN? [CAPITAL SAME ITSELF CERTAIN TOTAL]))")
def interest_as_the_rate(hit: Hit) -> Token | None:
    """As in "The interest is 8%"."""
    return None if hit.preceded_by("CUE | WHAT IS | [MONEY NUMBER AS KA AND]") else merged(hit, Kind.RATE)


@TERMS.on(
    "(?<= [AT ON BY INCLUDING]) INTEREST",
    "(?<= [AT ON] [OFTEN CERTAIN SAME]) INTEREST",
    "(?<= PERCENT) INTEREST (?! HOW_MUCH | WHAT | LINK [MONEY NUMBER])",
    "(?<= PERCENT FREQUENCY) INTEREST (?! HOW_MUCH | WHAT | LINK [MONEY NUMBER])",
    "(?<= PERCENT RATE) INTEREST (?! HOW_MUCH | WHAT | LINK [MONEY NUMBER] | [ON FOR])",
    "(?<= PERCENT RATE FREQUENCY) INTEREST (?! HOW_MUCH | WHAT | LINK [MONEY NUMBER] | [ON FOR])",
    "(?<= PERCENT OF) INTEREST (?! [EARN GET ON])",
    "(?<= PERCENT FREQUENCY OF) INTEREST (?! [EARN GET ON])",
    "(?<= [RATE TIME MONEY LEND] IN) INTEREST (?= [AT FOR])",
    "(?<= [EARN PAY]) INTEREST (?= [BECOME TIMES])",
)
def scheme_after_its_terms(hit: Hit) -> Token | None:
    """As in "At simple interest", "5% compound interest"."""
    interest = hit.matched[0]
    is_what_was_got = not interest.scheme and hit.preceded_by("[GET PAY EARN] [MONEY NUMBER] ON")
    is_all_the_question = hit.followed_by("[QUERY FIND]") and not hit.preceded_by("[AT ON] ~{0,4}")
    if interest.hindi and hit.preceded_by("RATE FREQUENCY?"):
        return None
    opens_a_phrase = (
        interest.follows_the
        and not hit.preceded_by("[AT ON BY INCLUDING IN OF] [OFTEN CERTAIN SAME]?")
        and hit.followed_by("[ON EARN FOR GET IS]")
    )
    return (
        None if interest.words or opens_a_phrase or is_what_was_got or is_all_the_question else merged(hit, Kind.SCHEME)
    )


@TERMS.on(
    "INTEREST (?= PAR)",
    "<before_se: INTEREST> (?= SE (?! TOTAL? [MONEY NUMBER HOW_MUCH PERCENT]? [MORE LESS]))",
    "<offered: INTEREST> (?= AT (RATE OF?)? PERCENT)",
    "INTEREST (?= IS [PAY PAYABLE]? AT (RATE OF?)? PERCENT)",
    "<subject: INTEREST> (?= IS{0,2} FREQUENCY? COMPOUNDED | IS{1,2} [PAYABLE SCHEME FREQUENCY]"
    " | FREQUENCY PAYABLE | PAYABLE FREQUENCY)",
)
def scheme_before_its_terms(hit: Hit) -> Token | None:
    """As in "साधारण ब्याज पर", "pays simple interest at 5%", "the interest is compounded yearly"."""
    interest = hit.matched[0]
    if hit.preceded_by("CUE IS? TOTAL?"):
        return None
    if hit.has("before_se") and not interest.scheme and not hit.preceded_by("PERCENT FREQUENCY?"):
        return None
    if hit.has("offered") and not (hit.preceded_by("[PAY EARN GET]") or (interest.words and hit.preceded_by("IN"))):
        return None
    if hit.has("subject") and interest.scheme and not hit.followed_by("IS"):
        return None
    return merged(hit, Kind.SCHEME, sense="subject" if hit.has("subject") else "")


@TERMS.on(
    "END OF? NTH_YEAR ([AND COMMA] NTH_YEAR)*",
    "(?<= AFTER) NTH_YEAR",
    "(NTH_YEAR [AND COMMA])* NTH_YEAR (?= [END AFTER])",
)
def end_of_a_year(hit: Hit) -> list[Token]:
    return [
        retagged(token, Kind.DURATION, sense="nth") if token.kind is Kind.NTH_YEAR else token for token in hit.matched
    ]


@TERMS.on("START OF? <year: NTH_YEAR>", "<year: NTH_YEAR> START")
def start_of_a_year(hit: Hit) -> list[Token]:
    year = hit["year"]
    return [retagged(year, Kind.END), retagged(year, Kind.DURATION, value=year.value - 1 / year.per_year)]
