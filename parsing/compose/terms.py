"""Names of quantities made of several words. Unlisted words are already out of the way."""

from quicktions import Fraction

from calc.model import Scheme
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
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
    """As in "compound yearly"."""
    return merged(hit, Kind.COMPOUNDED)


@TERMS.on("<kind: [SIMPLE COMPOUND]> <between: FREQUENCY? (RATE OF)?> <interest: [INTEREST SCHEME]>")
def interest_of_a_scheme(hit: Hit) -> list[Token]:
    """As in "simple interest"."""
    word, noun = hit["kind"], hit["interest"]
    text = f"{word.text} {noun.text}"
    interest = retagged(noun, noun.kind, scheme=SCHEMES[word.kind], text=text, filler=word.filler)
    return [*hit.matched[1:-1], interest] if hit.has("between") else [merged(hit, noun.kind, interest)]


@TERMS.on(
    "<kind: [SIMPLE COMPOUND]> (?= [AND THAN OR MINUS] INTEREST)",
    "(?<= INTEREST [AND THAN OR MINUS]) <kind: [SIMPLE COMPOUND]>",
)
def interest_named_once_for_both(hit: Hit) -> Token:
    """As in "simple and compound interest"."""
    return merged(hit, Kind.INTEREST, scheme=SCHEMES[hit["kind"].kind])


@TERMS.on("<kind: [SIMPLE COMPOUND]>")
def scheme_alone(hit: Hit) -> Token:
    """As in "at 5% simple"."""
    return merged(hit, Kind.SCHEME, scheme=SCHEMES[hit["kind"].kind])


@TERMS.on(
    "<whole: [SUM TOTAL]> OF PRINCIPAL AND ITSELF? <interest: INTEREST>",
    "<whole: [SUM TOTAL]> OF <interest: INTEREST> AND PRINCIPAL",
)
def principal_and_interest_together(hit: Hit) -> list[Token]:
    """As in "the sum of principal and interest"."""
    return [merged(hit, Kind.AMOUNT, scheme=hit["interest"].scheme)]


@TERMS.on(
    "SUM (?= [OF ON] CERTAIN? [SUM PRINCIPAL] | ON MONEY)",
    "(?<= ITSELF) SUM",
    "SUM (?= (AT INTEREST | OF LOAN)? (AFTER | AT END OF) [DURATION NTH_YEAR])",
    "(?<= [MONEY NUMBER] IS) SUM (?! PLACE)",
    "SUM (?= FOR NTH_YEAR | OF SUCCESSIVE? DURATION)",
)
def amount_of_a_sum(hit: Hit) -> Token | None:
    """As in "the amount on a sum", but an "amount of money" is only a sum."""
    if hit.first.text not in ("amount", "amounts") or hit.preceded_by("[CERTAIN SAME WHAT] | ON CERTAIN? PRINCIPAL"):
        return None
    if hit.preceded_by("INTEREST") and not hit.first.follows_the:
        return None
    is_a_measure = hit.followed_by("OF [SUM PRINCIPAL]") and "a" not in hit.tokens[hit.span.stop + 1].words
    return None if is_a_measure else merged(hit, Kind.AMOUNT)


@TERMS.on("(?<= [EARN PAY]) SUM (?= OF [MONEY NUMBER] (?! [AS IN OF]? [SIMPLE COMPOUND]? INTEREST))")
def fetches_an_amount(hit: Hit) -> Token | None:
    """As in "fetches an amount of ₹600"."""
    is_named = hit.first.text == ("amount" if hit.preceded_by("EARN") else "amounts")
    return merged(hit, Kind.AMOUNT) if is_named else None


@TERMS.on("<word: SUM> (?= OF [PRINCIPAL INTEREST] AND [SUM AMOUNT])")
def sum_of_two_quantities(hit: Hit) -> Token | None:
    """As in "the sum of the principal and the amount"."""
    is_with_the_amount = hit.tokens[hit.span.stop + 3].text == "amount"
    return merged(hit, Kind.TOTAL) if hit.first.text == "sum" and is_with_the_amount else None


@TERMS.meaning(Kind.AMOUNT, "SUM OF AMOUNT")
def amount_of_maturity(hit: Hit) -> bool:
    """As in "the amount of maturity"."""
    return hit.matched[-1].text == "maturity"


@TERMS.on("DIFFERENCE OF [SUM AMOUNT] [AND FOR] PRINCIPAL", "AMOUNT AND PRINCIPAL [KA MEIN] DIFFERENCE")
def amount_less_principal(hit: Hit) -> Token | None:
    """As in "the difference between the amount and the principal"."""
    return merged(hit, Kind.INTEREST, sense="") if all(word.text == "amount" for word in hit.all("SUM")) else None


@TERMS.on("EFFECTIVE (?! [OF FREQUENCY INTEREST]* RATE)")
def rate_inside_a_phrase(hit: Hit) -> list[Token] | None:
    is_a_rate = hit.first.text.endswith(("rate", "apy", "yield"))
    return [hit.first, retagged(hit.first, Kind.RATE)] if is_a_rate else None


@TERMS.on("[INTEREST SCHEME] RATE")
def net_rate(hit: Hit) -> list[Token] | None:
    """As in "the net CI rate"."""
    return [retagged(hit.first, Kind.EFFECTIVE), *hit.matched] if hit.first.words[-1:] == ("net",) else None


@TERMS.on("<scheme: SCHEME> <rate: RATE>")
def rate_of_a_scheme(hit: Hit) -> Token | None:
    """As in "the compound rate"."""
    return _named(hit, Kind.RATE) if hit.first.text in ("simple", "compound") else None


@TERMS.on("(?<= FULL_STOP) ORDINAL? HEAD COLON ORDINAL? HEAD (?= [EQUALS IS])")
def ratio_written_with_a_colon(hit: Hit) -> list[Token]:
    """As in "Principal : interest ="."""
    names = [retagged(token, Kind.TO) if token.kind is Kind.COLON else token for token in hit.matched]
    return [*(retagged(hit.first, kind, value=Fraction(0)) for kind in (Kind.FIND, Kind.RATIO_WORD, Kind.OF)), *names]


@TERMS.on(
    "INTEREST FROM? INTEREST | AMOUNT [AMOUNT SUM] | PRINCIPAL [PRINCIPAL SUM] | RATE RATE | TIME TIME | SUM OF? SUM"
)
@TERMS.on("DISCOUNT DISCOUNT")
def word_and_its_gloss(hit: Hit) -> Token | None:
    """As in "मिश्रधन (Amount)", "simple interest (SI)", "principal amount"."""
    if len({token.scheme for token in hit.matched} - {None}) > 1 or hit.matched[-1].follows_the:
        return None
    return _named(hit, hit.first.kind)


@TERMS.on("(?<= INTEREST) GET? [ON AT] AMOUNT (?= [LINK OF]? [MONEY NUMBER])")
def interest_at_maturity(hit: Hit) -> list[Token] | None:
    """As in "the interest at maturity is ₹500"."""
    return [] if hit.matched[-1].text == "maturity" else None


@TERMS.on(
    "SUM OF INTEREST", "INTEREST KA TOTAL? SUM", "<bare: INTEREST> [SUM EARN]", "(?<= [COMMA MEIN]) INTEREST GET SUM"
)
def amount_of_interest(hit: Hit) -> list[Token] | None:
    """As in "the amount of interest"."""
    interest = _named(hit, Kind.INTEREST)
    if not interest or (hit.has("bare") and not _noun_means_the_interest(hit)):
        return None
    return [retagged(hit.first, Kind.BOTH), interest] if hit.first.text == "sum" else [*hit.all("TOTAL"), interest]


def _noun_means_the_interest(hit: Hit) -> bool:
    is_the_total = hit["bare"].scheme and not hit.followed_by("[ON FOR EARN]")
    return hit.matched[1].sense in ("amount", "income", "राशि") and not is_the_total and not hit.matched[1].follows_the


@TERMS.on(
    "RATE OF FREQUENCY? [INTEREST SCHEME]",
    "INTEREST KA? FREQUENCY? RATE",
    "RATE PERCENT_SIGN",
    "(?<= [FIND IS AVERAGE]) PERCENT_SIGN OF FREQUENCY? INTEREST",
    "PERCENT_SIGN (KA? FREQUENCY)? RATE",
    "RATE INTEREST (?! [LINK ON])",
)
def rate_of_interest(hit: Hit) -> list[Token] | None:
    """As in "the rate of interest"."""
    lacks_its_of = hit.matched[-1].kind is Kind.INTEREST and not hit.all("OF")
    if lacks_its_of and (hit.matched[-1].follows_the or (hit.first.sense != "percent" and not hit.preceded_by("WHAT"))):
        return None
    rate = _named(hit, Kind.RATE)
    return [*hit.all("FREQUENCY"), rate] if rate else None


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
    """As in "how many years"."""
    unit = hit.matched[-1]
    if unit.words in (("full",), ("completed",), ("पूर्ण",)):
        return [retagged(unit, Kind.LEAST), merged(hit, Kind.HOW_LONG, per_year=unit.value or unit.per_year)]
    if not hit.is_unbroken or (hit.first.text == "what" and unit.kind is Kind.UNIT):
        return None
    marks = [retagged(word, Kind.NEXT) if word.kind is Kind.MORE else word for word in hit.all("LEAST MORE")]
    return [*marks, merged(hit, Kind.HOW_LONG, per_year=unit.value or unit.per_year)]


@TERMS.on(
    "<cue: [HOW_MUCH WHAT]> OFTEN? PERCENT_SIGN (?! [OF MORE LESS]) FREQUENCY? KA? [INTEREST RATE]?",
    "(?<= AT) <cue: [HOW_MUCH WHAT]> PERCENT_SIGN OF [INTEREST SCHEME]",
)
def what_percent(hit: Hit) -> list[Token]:
    """As in "at what percent per annum"."""
    rate = retagged(hit.all("PERCENT_SIGN")[0], Kind.RATE, scheme=_scheme_in(hit), hindi=hit["cue"].hindi, sense="sign")
    return [hit["cue"], rate, *hit.all("FREQUENCY")]


@TERMS.on("(?<= LEAST) OF? LEAST UNIT", "(?<= FIND) UNIT", "(?<= [FIND IS]) POPULATION UNIT (?= FULL_STOP)")
def number_of_years(hit: Hit) -> Token:
    """As in "the least number of years"."""
    return merged(hit, Kind.TIME)


@TERMS.on("UNIT KA <least: LEAST> POPULATION")
def least_number_of_years_in_hindi(hit: Hit) -> list[Token]:
    """As in "वर्षों की न्यूनतम संख्या"."""
    return [hit["least"], merged(hit, Kind.TIME)]


@TERMS.on("NOW VALUE")
def present_value(hit: Hit) -> Token | None:
    """Of a sum due later. Of a machine or a town it is just the value now."""
    if hit.elsewhere("DEPRECIATE POPULATION RISE FALL ANNUITY AGO"):
        return None
    is_due_later = hit.elsewhere("INTEREST SCHEME RATE COMPOUNDED DUE")
    return merged(hit, Kind.PRINCIPAL, sense="worth") if is_due_later else None


@TERMS.on(
    "ORIGINAL TOTAL? CAPITAL", "LOAN KA? SUM", "SUM OF [LOAN PRINCIPAL]", "LOAN PRINCIPAL", "PRINCIPAL LOAN (?= FIND)"
)
def principal_by_description(hit: Hit) -> list[Token] | None:
    """As in "the original sum"."""
    has_grown = hit.followed_by("IS? EQUAL | DIFFERENCE BY | [MONEY NUMBER] [AFTER IN] DURATION")
    has_grown = has_grown and not (hit.followed_by("DIFFERENCE") and not hit.preceded_by("AFTER DURATION COMMA?"))
    has_grown = has_grown or (hit.first.text == "जमा" and hit.preceded_by("FIND [DURATION NTH_YEAR] END MEIN"))
    name = _named(hit, Kind.AMOUNT if has_grown else Kind.PRINCIPAL)
    if name and hit.first.text == "sum" and hit.all("OF") and hit.matched[-1].text.endswith(("ments", "loans", "pals")):
        return [retagged(hit.first, Kind.TOTAL), name]  # "the sum of their investments"
    return [*hit.all("TOTAL"), name] if name else None


@TERMS.on("SUM (?= IS{0,2} PLACE)", "(?<= PLACE) SUM (?! GET)")
def sum_lent(hit: Hit) -> Token:
    """As in "the sum lent"."""
    return merged(hit, Kind.PRINCIPAL)


@TERMS.on(
    "<sum: SUM> (?= IS? TO? IS? ORIGINAL? [GET PAY REPAY PAYABLE DUE OWE])",
    "((?<= [TOTAL SCHEME PAYABLE GET]) | (?<= AFTER GET KA)) <sum: SUM>",
)
def sum_got_back(hit: Hit) -> Token | None:
    """As in "the amount to be paid"."""
    word = hit["sum"]
    if hit.followed_by("GET") and hit.next.sense == "have" and not hit.followed_by("GET ~{0,3} [AFTER END]"):
        return None
    is_qualified = word.hindi and not word.words and hit.preceded_by("[TOTAL PAYABLE GET] | GET KA")
    return merged(hit, Kind.AMOUNT, sense="amount") if word.sense == "amount" or is_qualified else None


@TERMS.on("(?<= [CAPITAL CERTAIN]) <with: INCLUDING> [ITSELF SAME]? <term: DURATION>? <interest: INTEREST>")
def sum_along_with_its_interest(hit: Hit) -> list[Token] | None:
    """As in "the sum together with its interest"."""
    if hit["with"].hindi or (hit["with"].text == "with" and not hit.all("ITSELF")):
        return None
    if not hit["interest"].scheme and not hit.has("term"):
        return [retagged(hit["with"], Kind.AMOUNT)]
    return [retagged(hit["with"], Kind.AMOUNT), *hit.all("DURATION"), retagged(hit["interest"], Kind.SCHEME)]


@TERMS.on(
    "INCLUDING INTEREST (?! [COMPOUNDED PERCENT AT IS RATE])",
    "INTEREST [INCLUDING TOTAL]",
    "(?<! NTH_YEAR) PLUS INTEREST",
)
def with_interest(hit: Hit) -> Token | None:
    """As in "ब्याज सहित"."""
    return _named(hit, Kind.AMOUNT) if _adds_the_interest(hit) else None


def _adds_the_interest(hit: Hit) -> bool:
    first, second = hit.matched
    if first.kind is Kind.INCLUDING:
        names_the_scheme = first.text == "with" and second.scheme
        has_its_own_figure = first.text.endswith("with") and hit.followed_by("OF [MONEY NUMBER]")
        return not any((first.hindi, first.text.startswith("include"), names_the_scheme, has_its_own_figure))
    if first.kind is Kind.INTEREST:
        is_of_a_term = hit.preceded_by("[DURATION NTH_YEAR BOTH] KA ([SAME EQUAL PERCENT FREQUENCY KA]* RATE SE)?")
        return second.hindi and second.sense == "with" and (not is_of_a_term or hit.followed_by("TOTAL"))
    return True
