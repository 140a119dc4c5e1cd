"""The ways to say that interest joins the principal, or does not."""

from quicktions import Fraction

from calc.model import Scheme
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.doubt import DoubtError
from parsing.patterns import Hit
from parsing.reading import Reason
from parsing.tokens import Kind, Token

COMPOUNDING = Rewrites()


@COMPOUNDING.meaning(Kind.COMPOUNDED, "LEND")
def interest_reinvested(hit: Hit) -> bool:
    """As in "the interest is reinvested"."""
    is_of_the_interest = hit.preceded_by("([INTEREST EARN] PAY? | TOTAL REPAY) IS{0,2}") and not hit.followed_by(
        "~{0,3} PERCENT"
    )
    return hit.first.sense == "again" and is_of_the_interest


@COMPOUNDING.meaning(Kind.COMPOUNDED, "(?<= FREQUENCY) COMPOUND (?= IS)", "(?<= FREQUENCY MEIN) COMPOUND")
def compound_as_a_hindi_verb(hit: Hit) -> bool:
    """As in "छमाही चक्रवृद्धि होता है"."""
    return True


@COMPOUNDING.meaning(
    Kind.COMPOUNDED,
    "(?<= INTEREST) IS? [ADD PAYABLE] (?= [TO IN] [PRINCIPAL AMOUNT CAPITAL])",
    "ADD INTEREST [TO IN] [PRINCIPAL AMOUNT]",
    "(?<= INTEREST OF PERCENT) IS? ADD ON? (?= [TO IN] PRINCIPAL)",
    "(?<= FREQUENCY COMMA) ADD (?= TO PRINCIPAL (AT END OF)? FREQUENCY)",
)
def interest_added_to_the_sum(hit: Hit) -> bool:
    """As in "the interest is added to the principal", unless that is done once, as a loan is renewed."""
    return not (hit.elsewhere("SIMPLE") and any(token.sense == "again" for token in hit.tokens))


@COMPOUNDING.meaning(Kind.COMPOUNDED, "ADD (?= PERCENT INTEREST? TO AMOUNT ~{0,4} EVERY | INTEREST? TO [AMOUNT LOAN])")
def adds_to_the_balance(hit: Hit) -> bool:
    """As in "adds 4% to the balance each year". With a shorter period, the percent might be that period's."""
    if hit.followed_by("PERCENT"):
        return all(token.value == 1 for token in hit.tokens if token.kind in (Kind.EVERY, Kind.OFTEN))
    return hit.followed_by("INTEREST") or hit.preceded_by("INTEREST FREQUENCY AND")


@COMPOUNDING.meaning(
    Kind.COMPOUNDED,
    "(?<= INTEREST IS) [ADD LEND] [TO IN]",
    "(?<= AND INTEREST) LEND IN",
    "LEND INTEREST IN (IF EARN INTEREST)?",
)
def interest_stays_in_the_account(hit: Hit) -> bool:
    """As in "the interest is added to the account"."""
    return "account" in (*hit.next.words, *(word for token in hit.matched[1:] for word in token.words))


@COMPOUNDING.meaning(Kind.SIMPLE, "NOT COMPOUNDED (?! FREQUENCY)")
def no_compounding(hit: Hit) -> bool:
    """As in "without compounding"."""
    is_said_flatly = (
        hit.preceded_by("INTEREST IS") and hit.followed_by("FULL_STOP") and not hit.elsewhere("COMPOUND COMPOUNDED")
    )
    return (
        hit.first.text in ("no", "never", "without", "bina", "बिना")
        or hit.preceded_by("INTEREST COMMA?")
        or is_said_flatly
    )


@COMPOUNDING.dropping("(?<= EVERY) AFTER (?= MEIN? [COMPOUNDED PAYABLE])")
def after_every_period(hit: Hit) -> bool:
    """As in "हर छह महीने बाद संयोजित"."""
    return True


@COMPOUNDING.meaning(Kind.PAYABLE, "(?<= INTEREST FREQUENCY) [LEND ADD PAY] (?= [IS THEN FULL_STOP PAR])")
def interest_is_charged(hit: Hit) -> bool:
    """As in "ब्याज छमाही लगाया जाता है"."""
    return hit.first.text.startswith(("लग", "जोड"))


@COMPOUNDING.on("(?<= PERCENT) <name: EFFECTIVE>", "<name: EFFECTIVE> [OF IS] PERCENT")
def yield_given(hit: Hit) -> list[Token] | None:
    """As in "a 4.4% APY", which is a rate compounded once a year."""
    name = hit["name"]
    if name.text not in ("apy", "annual percentage yield") or not hit.elsewhere("MONEY") or hit.elsewhere("COMPOUNDED"):
        return None
    return [*hit.all("PERCENT"), retagged(name, Kind.COMPOUNDED), retagged(name, Kind.OFTEN, value=Fraction(1))]


@COMPOUNDING.meaning(Kind.COMPOUNDED, "(?<= INTEREST) KA (?= FREQUENCY)")
def interest_is_reckoned(hit: Hit) -> bool:
    """As in "ब्याज की गणना हर चार महीने पर"."""
    return "गणना" in hit.next.words


@COMPOUNDING.meaning(Kind.COMPOUNDED, "(?<= [IF AND]) EARN INTEREST")
def it_too_earns_interest(hit: Hit) -> bool:
    """As in "he leaves the interest in, so that it too earns interest"."""
    return hit.first.words[-1:] == ("too",) and hit.preceded_by("INTEREST ~{0,8}")


@COMPOUNDING.on(
    "(?<= [COMPOUNDED PAYABLE]) ON? <period: UNIT> (?! [END OF])",
    "(?<= DURATION) <period: UNIT> (?= FULL_STOP)",
    "(?<= COMPOUNDED) AFTER <period: DURATION> (?= [FULL_STOP COMMA])",
)
def period_for_a_frequency(hit: Hit) -> Token | None:
    """As in "compounded half year" and "compounded after 6 months"."""
    period = hit["period"]
    if period.kind is Kind.UNIT:
        is_of_the_term = hit.preceded_by("DURATION") and (period.value not in (2, 4) or period.words)
        return None if period.hindi or is_of_the_term else merged(hit, Kind.OFTEN, period)
    is_short = 0 < period.value < 1 and not period.hindi and hit.elsewhere("DURATION")
    return merged(hit, Kind.OFTEN, value=1 / period.value) if is_short else None


@COMPOUNDING.on("(?<= [COMMA INCLUDING AND IF]) TIME IS <period: DURATION>", "<count: COUNT> TIME <year: UNIT>")
def conversion_period(hit: Hit) -> list[Token] | None:
    """As in "the conversion period is six months" and "two conversion periods a year"."""
    (name,) = hit.all("TIME")
    size = hit["count"].value * hit["year"].value if hit.has("count") else hit["period"].value
    if name.words != ("conversion",) or not size:
        return None
    per_year = size if hit.has("count") else 1 / size
    return [retagged(name, Kind.COMPOUNDED, words=()), retagged(hit.matched[-1], Kind.OFTEN, value=per_year, words=())]


@COMPOUNDING.meaning(Kind.COMPOUNDED, "PRINCIPAL MEIN [PAYABLE ADD]")
def joins_the_principal_in_hindi(hit: Hit) -> bool:
    """As in "ब्याज हर तिमाही मूल में जुड़ता है"."""
    return hit.preceded_by("INTEREST [^FULL_STOP MONEY NUMBER]{0,4}") and hit.is_unbroken


@COMPOUNDING.meaning(Kind.SIMPLE, "NOT INTEREST")
def no_interest_on_interest(hit: Hit) -> bool:
    return hit.first.text in ("no", "without") and hit.matched[-1].text == "interest on interest"


@COMPOUNDING.on("(?<= PERCENT) OFTEN")
def converted_so_often(hit: Hit) -> list[Token] | None:
    """As in "6% converted semi-annually"."""
    is_converted = hit.first.words == ("converted",)
    return (
        [retagged(hit.first, Kind.COMPOUNDED, words=()), retagged(hit.first, Kind.OFTEN, words=())]
        if is_converted
        else None
    )


@COMPOUNDING.meaning(Kind.PAYABLE, "(?<= INTEREST IS) PAY (?= FREQUENCY AT PERCENT EVERY)")
def charged_so_often(hit: Hit) -> bool:
    """As in "compound interest is charged every 4 months at 15% a year"."""
    return hit.preceded_by("COMPOUND INTEREST IS") or hit.tokens[hit.span.start - 2].scheme is Scheme.COMPOUND


@COMPOUNDING.dropping("(?<= INTEREST) IS? TO IS (?= COMPOUNDED)")
def to_be_compounded(hit: Hit) -> bool:
    return True


@COMPOUNDING.on("((?<= PERCENT) | (?<= SAME RATE)) EVERY? [INTEREST IS]? <verb: PAYABLE> (?= OFTEN)")
def reckoned_beside_a_simple_account(hit: Hit) -> list[Token] | None:
    """As in "borrows at 8% simple interest and lends at 8% reckoned half-yearly": the second is not called simple."""
    rates = [rate.first for rate in hit.in_text("PERCENT | SAME RATE")]
    simple = list(hit.in_text("(PERCENT EVERY? | SAME RATE) [AT WHILE]? SIMPLE"))
    if len(rates) != 2 or len(simple) != 1 or hit.elsewhere("COMPOUND COMPOUNDED") or hit["verb"].hindi:
        return None
    if hit.preceded_by("SIMPLE INTEREST? AT? PERCENT") or hit.followed_by("OFTEN COMMA? [AT IN ON]? SIMPLE"):
        return None
    if len({rate.value for rate in rates if rate.kind is Kind.PERCENT}) > 1:
        raise DoubtError(Reason.NO_SCHEME)
    return [*hit.matched[:-1], retagged(hit["verb"], Kind.COMPOUNDED)]
