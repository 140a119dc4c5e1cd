"""The words "balance", "left" and "बाकी": the amount in an account, what is owed, or the rest of a sum."""

from parsing.compose.rewrite import Rewrites
from parsing.patterns import Hit
from parsing.tokens import Kind

BALANCES = Rewrites()
LENT_ON = (
    "IS? AT (?! END | UNIT END)",
    "IS? [PLACE CAPITAL PART PERCENT]",
    "IN (?! DURATION)",
    "TO (?! BECOME)",
    "OF [SUM ITSELF]",
)


@BALANCES.meaning(Kind.OWE, "(?<= HOW_MUCH IS) REST DUE", "(?<= HOW_MUCH) PAY REST")
def still_due(hit: Hit) -> bool:
    """As in "how much is still due?" and "कितना देना बाकी"."""
    return True


@BALANCES.meaning(Kind.AMOUNT, f"REST (?! {' | '.join(LENT_ON)})")
def balance_of_an_account(hit: Hit) -> bool:
    """As in "the balance after 3 years"."""
    if hit.preceded_by("KA") and hit.followed_by("DURATION"):
        return True
    is_divided = hit.elsewhere("PART DIVIDE DOWN_PAYMENT") and not hit.followed_by("[AFTER AT]")
    return hit.first.text == "balance" and not is_divided and not hit.preceded_by("PLACE")


@BALANCES.meaning(
    Kind.LEND, "(?<! HOW_MUCH IS) REST (?= [FOR IN AT DURATION NEXT] | OF? [MONEY NUMBER] | SUM [FOR IN])"
)
def left_on_deposit(hit: Hit) -> bool:
    """As in "is left for 3 years"."""
    is_what_is_left = hit.preceded_by("AND IS? | SUM") and hit.elsewhere("SHARE PART")
    return hit.first.text == "left" and not is_what_is_left and not hit.preceded_by("WHAT IS")


@BALANCES.meaning(Kind.AMOUNT, "(?<! [PLACE AND PAY]) REST (?= IN)")
def balance_in_an_account(hit: Hit) -> bool:
    """As in "the balance in the account"."""
    if hit.first.text != "balance":
        return False
    is_lent_on = hit.followed_by("~* PERCENT") and not hit.preceded_by("^ | FULL_STOP | CUE IS?")
    return not hit.elsewhere("PART DIVIDE DOWN_PAYMENT INSTALMENT SHARE") and not is_lent_on


@BALANCES.meaning(Kind.AMOUNT, "(?<= THEN LEND TOTAL) REST")
def whole_balance_moved(hit: Hit) -> bool:
    """As in "then moved the whole balance to another account"."""
    return hit.first.text == "balance"


@BALANCES.meaning(Kind.OWE, "(?<= HOW_MUCH) REST (?= IS)")
def how_much_is_left(hit: Hit) -> bool:
    """As in "कितना बाकी है"."""
    return True
