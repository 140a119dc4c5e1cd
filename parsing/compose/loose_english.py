"""English as it is written by those who think in Hindi, put into the shape that the rules know."""

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit, hits
from parsing.tokens import Kind, Token

LOOSE_ENGLISH = Rewrites()
AN_INTEREST_AS_THE_SUBJECT = (
    "(^ | FULL_STOP) [SIMPLE COMPOUND INTEREST AND]+ ON [^FULL_STOP EARN GET PAY PLACE BECOME]* $"
)


@LOOSE_ENGLISH.meaning(
    Kind.AT,
    "(?<! [INTEREST GAIN]) ON (?= PERCENT (?! OF | PART | LOAN | FULL_STOP))",
    "(^ | (?<= [DURATION MONEY COMMA])) [BY FROM] (?= PERCENT FREQUENCY? [RATE SIMPLE COMPOUND])",
)
def on_a_rate(hit: Hit) -> bool:
    """As in "lent on 6%" and "by 6% simple interest"."""
    return not hit.tokens[hit.span.stop + 1].words and not hit.next.follows_the


@LOOSE_ENGLISH.meaning(
    Kind.ON,
    "(?<= INTEREST) OF (?= MONEY [AT FOR IN DURATION PERCENT FREQUENCY]* IS MONEY)",
    "(?<= DIFFERENCE [IN OF] [SIMPLE COMPOUND] INTEREST) OF (?= MONEY)",
)
def interest_of_for_on(hit: Hit) -> bool:
    """As in "the interest of ₹900 is ₹90"."""
    return not hit.preceded_by("^ [SIMPLE COMPOUND]? INTEREST") or not hit.tokens[0].words


@LOOSE_ENGLISH.on("INTEREST (?= MONEY [AT FOR IN] [DURATION PERCENT] [AT FOR IN DURATION PERCENT FREQUENCY]* IS MONEY)")
def interest_with_no_on(hit: Hit) -> list[Token]:
    """As in "the interest ₹900 for 2 years is ₹90"."""
    return [hit.first, retagged(hit.first, Kind.ON, words=(), scheme=None)]


@LOOSE_ENGLISH.meaning(Kind.AT, "BY (?= (RATE OF)? PERCENT)")
def by_a_rate(hit: Hit) -> bool:
    """As in "lent by 6% a year", where nothing rises or differs."""
    return not hit.elsewhere("RISE FALL MORE LESS DIFFERENCE DEPRECIATE GAIN THAN") and not hit.preceded_by(
        "BECOME ~{0,3}"
    )


@LOOSE_ENGLISH.meaning(
    Kind.THAN,
    "((?<= IS [MORE LESS]) | (?<= IS [MORE LESS] BY MONEY)) FROM (?= [SIMPLE COMPOUND]? [INTEREST PRINCIPAL])",
)
def more_from_for_than(hit: Hit) -> bool:
    """As in "is more from the simple interest"."""
    return True


@LOOSE_ENGLISH.on("IS (?= AT | ON [SIMPLE COMPOUND INTEREST] | [TO FOR] (?! [GET PAY REPAY BECOME EARN]))")
def is_given_at_interest(hit: Hit) -> list[Token] | None:
    """As in "₹500 is given at 6%": elsewhere "given" says nothing."""
    return [hit.first, retagged(hit.first, Kind.LEND, words=())] if hit.next.filler == "given" else None


@LOOSE_ENGLISH.dropping("IS (?= [BECOME PAY GET EARN] (?! PERCENT))")
def is_before_a_participle(hit: Hit) -> bool:
    """As in "₹500 is becoming ₹600"."""
    return hit.next.text.endswith("ing") and not hit.next.words


@LOOSE_ENGLISH.meaning(
    Kind.IS, "(?<= [DURATION NTH_YEAR PERCENT FREQUENCY RATE]) IN (?= MONEY)", "(?<= INTEREST) IN (?= COMPOUNDED)"
)
def in_for_is(hit: Hit) -> bool:
    """As in "the interest on a sum for 2 years in ₹832"."""
    if hit.followed_by("COMPOUNDED"):
        return hit.next.text == "compounded" and not hit.next.words
    is_of_the_interest = any(hits(AN_INTEREST_AS_THE_SUBJECT, hit.tokens, hit.match.string[: hit.span.start]))
    return is_of_the_interest and not hit.first.words and not hit.next.words


@LOOSE_ENGLISH.meaning(Kind.AS, "((?<= HOW_MUCH GET) | (?<= GET HOW_MUCH)) ON (?= INTEREST (?! [AT OF ON]))")
def got_on_interest(hit: Hit) -> bool:
    """As in "how much did he get on interest?"."""
    return not hit.next.scheme


@LOOSE_ENGLISH.dropping(
    "((?<= [COMPOUNDED GET PAY EARN]) | (?<= AT PERCENT) | (?<= COMPOUND INTEREST)) IN (?= EVERY)",
    "(?<= PERCENT SIMPLE INTEREST) FOR (?= EVERY)",
    "(?<= PERCENT) ON (?= OFTEN [FOR COMMA FULL_STOP])",
)
def in_every_period(hit: Hit) -> bool:
    """As in "compounded in every three months"."""
    return True


@LOOSE_ENGLISH.on("(?<= PERCENT) RATE")
def a_high_rate_for_higher(hit: Hit) -> list[Token] | None:
    """As in "at 3% high rate"."""
    kind = {"high": Kind.MORE, "low": Kind.LESS}.get(" ".join(hit.first.words))
    return [retagged(hit.first, kind, words=()), retagged(hit.first, Kind.RATE, words=())] if kind else None


@LOOSE_ENGLISH.dropping("(?<= SHARE) PART (?= OF PRINCIPAL)")
def a_fraction_part_of(hit: Hit) -> bool:
    """As in "the interest is 9/25 part of the principal"."""
    return hit.preceded_by("IS SHARE")


@LOOSE_ENGLISH.meaning(Kind.PAY, "LEND (?= FULL_STOP | PERCENT (?! OF) | MONEY (TO REPAY | TOTAL COMMA))")
def gave_for_paid(hit: Hit) -> bool:
    """As in "one bank gave 5%" and, of a borrower, "how much she gave?"."""
    is_given_back = hit.preceded_by("HOW_MUCH ~{0,2}") and hit.tokens[0].kind is Kind.BORROW
    return hit.first.text == "gave" and (is_given_back or not hit.followed_by("FULL_STOP"))


@LOOSE_ENGLISH.meaning(Kind.AND, "((?<= HEAD) | (?<= HEAD [MONEY NUMBER])) OR (?= HEAD)")
def or_for_aur(hit: Hit) -> bool:
    """As in "rate or time batao": Hinglish has "ya" for "or"."""
    is_hinglish = sum(token.hindi for token in hit.tokens) > 1 or hit.followed_by("HEAD [EQUAL SAME]")
    return not hit.first.hindi and is_hinglish


@LOOSE_ENGLISH.dropping(
    "((?<= AT PERCENT) | (?<= AT PERCENT FREQUENCY)) OF (?= [SIMPLE COMPOUND] INTEREST (?! [ON OF EARN] FIGURE))"
)
def rate_with_a_stray_of(hit: Hit) -> bool:
    """As in "at 6% of simple interest"."""
    return not hit.next.follows_the
