"""The interest or the amount, told by way of the principal: "besides the principal", "interest plus principal"."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

WITH_OR_WITHOUT = Rewrites()
LEAVING_OUT = {"besides", "addition", "apart", "excluding", "over", "minus", "less"}
THE_SUM = "(CAPITAL (PLACE (?= FULL_STOP))? (?! OF? [MONEY NUMBER]))"


@WITH_OR_WITHOUT.on(
    "(?<! [SIMPLE COMPOUND]) INTEREST [PLUS INCLUDING] PRINCIPAL (?! [OF LINK]? [MONEY NUMBER] (AT | [COMMA AND]))",
    "(?<! OF) TOTAL INTEREST AND PRINCIPAL (?= [GET PAY REPAY])",
    "(?<! [OF SIMPLE COMPOUND]) INTEREST AND PRINCIPAL TOTAL",
)
def interest_with_the_principal(hit: Hit) -> Token | None:
    """As in "the interest plus the principal"."""
    return None if hit.first.hindi or hit.first.scheme else merged(hit, Kind.AMOUNT, sense="")


@WITH_OR_WITHOUT.on("(?<= [MONEY EARN]) (IN? TOTAL)? COMMA? INCLUDING PRINCIPAL (?= [FULL_STOP COMMA IN AFTER AT])")
def including_the_principal(hit: Hit) -> list[Token]:
    """As in "yields ₹4,600 including the principal"."""
    return [retagged(hit.first, Kind.AS), retagged(hit.matched[-1], Kind.AMOUNT)]


@WITH_OR_WITHOUT.on(
    f"((?<= [GET PAY REPAY] MONEY) | (?<= [GET PAY REPAY])) (IN TO | MORE FROM | UNSUPPORTED | FOR)? {THE_SUM}",
    "(?<= [GET PAY REPAY] MONEY) IN TO (?= FULL_STOP)",
)
def besides_the_principal(hit: Hit) -> list[Token] | None:
    """As in "paid ₹600 besides the principal"."""
    if LEAVING_OUT.isdisjoint(word for token in hit.matched for word in (token.text, *token.words)):
        return None
    return [retagged(hit.first, Kind.AS, words=()), retagged(hit.matched[-1], Kind.INTEREST, words=(), sense="")]


@WITH_OR_WITHOUT.meaning(Kind.INTEREST, "[SUM AMOUNT] [LESS MINUS UNSUPPORTED] PRINCIPAL (?= [FULL_STOP IS])")
def amount_without_the_principal(hit: Hit) -> bool:
    """As in "the amount less the principal"."""
    return hit.matched[1].text in LEAVING_OUT


@WITH_OR_WITHOUT.meaning(Kind.INTEREST, "REPAY (?= (OF MONEY)? ON CERTAIN? CAPITAL)")
def return_on_a_sum(hit: Hit) -> bool:
    """As in "the return on his investment"."""
    return hit.first.text == "return" and (hit.first.follows_the or hit.first.words[-1:] == ("a",))


@WITH_OR_WITHOUT.on("PRINCIPAL (KA? MORE | INCLUDING) <sum: [MONEY NUMBER]> (?= [GET PAY REPAY])")
def besides_the_principal_in_hindi(hit: Hit) -> list[Token] | None:
    """As in "मूलधन के अलावा ₹600 मिले". सहित, unlike साथ, counts the principal in."""
    word = hit.matched[-2]
    if not word.hindi or word.text.startswith(("सहित", "समेत", "sahit", "samet")):
        return None
    return [hit["sum"], retagged(word, Kind.INTEREST, sense="")]


@WITH_OR_WITHOUT.on(
    "(INTEREST AND PRINCIPAL | PRINCIPAL AND INTEREST) TOTAL",
    "PRINCIPAL INCLUDING (HOW_MUCH INTEREST | INTEREST? (?= CUE))",
)
def with_the_principal_in_hindi(hit: Hit) -> list[Token] | None:
    """As in "ब्याज और मूलधन मिलाकर" and "मूलधन सहित कितना"."""
    if not hit.matched[-1].hindi or hit.preceded_by("[SIMPLE COMPOUND]"):
        return None
    return [*hit.all("HOW_MUCH"), retagged(hit.first, Kind.AMOUNT, sense="")]
