"""The words "which", "what" and "that", where they only join a clause to a noun."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

PRONOUNS = Rewrites()


@PRONOUNS.dropping("ON WHAT (?= [INTEREST SIMPLE COMPOUND])")
def on_which(hit: Hit) -> bool:
    """As in "a sum on which interest is due"."""
    return hit.matched[1].text == "which"


@PRONOUNS.on("(?<= [SUM PRINCIPAL]) ON WHAT [SUM AMOUNT] OF <sum: MONEY> IS [GET PAY]")
def sum_on_which_an_amount_is_got(hit: Hit) -> list[Token] | None:
    """As in "the sum on which an amount of ₹900 is received"."""
    is_an_amount = hit.matched[2].text == "amount" and not hit.followed_by("AS? [SIMPLE COMPOUND]? INTEREST")
    return [retagged(hit.first, Kind.BECOME), hit["sum"]] if is_an_amount else None


@PRONOUNS.meaning(
    Kind.IF, "((?<= [RATE PERCENT_SIGN]) | (?<= [RATE PERCENT_SIGN] EVERY)) AT WHAT (?= SIMPLE? INTEREST ON)"
)
def rate_at_which(hit: Hit) -> bool:
    """As in "the rate at which the interest on a sum is…"."""
    return hit.matched[1].text == "which"


@PRONOUNS.on("(?<= [AND LEND ON]) WHAT IS? REST (?= [COMMA AT IN])")
def what_is_left(hit: Hit) -> Token:
    """As in "and what is left at 9%"."""
    return merged(hit, Kind.REST, text="rest")


@PRONOUNS.dropping("WHAT")
def which_as_a_pronoun(hit: Hit) -> bool:
    """As in "a bank which pays 5%" and "more than what he paid"."""
    if hit.first.text == "which" and not _asks_which(hit):
        return True
    is_an_object = hit.preceded_by("[MONEY SHARE TIMES] [TO OF]") and hit.followed_by("[GET PLACE IS]")
    is_a_link = is_an_object or hit.preceded_by("THAN TO? | MORE | FIGURE ~{0,3} IS")
    return is_a_link and not hit.first.hindi and not hit.followed_by("[HEAD PART PERCENT_SIGN QUERY]")


def _asks_which(hit: Hit) -> bool:
    if hit.preceded_by("^ | FULL_STOP") and hit.followed_by("OFTEN RATE"):
        return True
    is_a_verb = hit.next.text == "amounts" and hit.followed_by("SUM MONEY")
    is_before_a_name = hit.followed_by("[RATE SUM PRINCIPAL TIME]") and not hit.next.words and not is_a_verb
    is_before_a_name = is_before_a_name and not hit.next.follows_the
    return is_before_a_name and not hit.preceded_by("[HEAD] COMMA? [AT IN ON FOR]")


@PRONOUNS.dropping("(?<= [SUM AMOUNT INTEREST]) SAME (?= [GET PAY REPAY EARN])")
def that_as_a_relative(hit: Hit) -> bool:
    """As in "the amount that she gets"."""
    is_after_a_name = len(hit.next.words) == 1 and hit.followed_by("GET IS")
    return hit.first.text == "that" and (hit.next.filler in ("he", "she", "they", "will", "would") or is_after_a_name)
