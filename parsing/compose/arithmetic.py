"""Figures that the text gives as a small sum of their own: "₹140 short of ₹10,000", "7% plus 0.5%"."""

from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

ARITHMETIC = Rewrites()
PRIZES = (("prizes",), ("scholarships",), ("awards",))


def _are_plain(hit: Hit) -> bool:
    return not any(token.symbol or token.rival for token in hit.matched)


@ARITHMETIC.on(
    "(?<= IS) <gap: MONEY> <word: [MORE LESS]> THAN <base: MONEY> (?= [FULL_STOP COMMA IF])",
    "<gap: PERCENT> <word: [MORE LESS]> THAN? RATE [OF IS]? <base: PERCENT>",
    "<base: PERCENT> EVERY? <word: PLUS> <gap: PERCENT> MORE?",
)
def figure_beside_another(hit: Hit) -> Token | None:
    """As in "₹140 short of ₹10,000" and "7% plus 0.5% extra"."""
    value = hit["base"].value + hit["gap"].value * (-1 if hit["word"].kind is Kind.LESS else 1)
    return merged(hit, hit["base"].kind, hit["base"], value=value) if _are_plain(hit) and value > 0 else None


@ARITHMETIC.on(
    "(?<= [IS AS]) <factor: [PERCENT TIMES SHARE]> OF <base: MONEY> (?= [FULL_STOP COMMA AND])",
    "(?<= RATE IS) <factor: [TIMES SHARE]> OF <base: PERCENT>",
)
def multiple_of_a_figure(hit: Hit) -> Token | None:
    """As in "the interest is 42% of ₹18,000"."""
    factor, base = hit["factor"], hit["base"]
    is_said_again = sum(token.kind is base.kind and token.value == base.value for token in hit.tokens) > 1
    if is_said_again or not _are_plain(hit):
        return None
    return merged(hit, base.kind, base, value=base.value * factor.value / (100 if factor.kind is Kind.PERCENT else 1))


@ARITHMETIC.on("<first: MONEY> AND <second: MONEY> (?= AND (TOTAL IS LEND | LEND TOTAL))")
def sums_pooled(hit: Hit) -> Token | None:
    """As in "they put in ₹14,000 and ₹11,000 and the total is deposited"."""
    return merged(hit, Kind.MONEY, value=hit["first"].value + hit["second"].value) if _are_plain(hit) else None


@ARITHMETIC.on(
    "(?<! [IN BY]) <count: [COUNT NUMBER]> EQUAL? [OF AT VALUE] <price: MONEY> EACH",
    "GET <count: [COUNT NUMBER]> AND EACH LEND <price: MONEY> (?= FULL_STOP [SUM TOTAL])",
)
def so_many_at_a_price(hit: Hit) -> list[Token] | None:
    """As in "12 stipends of ₹4,500 each" and "has 50 members and each puts in ₹2,000"."""
    count, price, things = hit["count"], hit["price"], hit.tokens[hit.at("count") + 1].words
    is_a_count_of_things = bool(things) and things[-1].endswith("s") and count.value.denominator == 1
    if not is_a_count_of_things or not _are_plain(hit) or hit.elsewhere("EACH") or hit.count_in_text(Kind.PERCENT) > 1:
        return None
    return [*hit.all("LEND"), merged(hit, Kind.MONEY, price, value=price.value * count.value)]


@ARITHMETIC.on("(?<= [PAY REPAY]) <paid: MONEY> [^MONEY PERCENT CUE]{0,8} <name: FEE> OF <fee: MONEY>")
def fee_inside_a_payment(hit: Hit) -> list[Token] | None:
    """As in "repaid ₹15,300, which included a late fee of ₹500"."""
    words = [word for token in hit.matched[1:] for word in (token.text, *token.words)]
    net = hit["paid"].value - hit["fee"].value
    if not any(word.startswith("includ") for word in words) or not _are_plain(hit) or net <= 0:
        return None
    between = hit.tokens[hit.span.start + 1 : hit.at("name")]
    return [retagged(hit["paid"], Kind.MONEY, value=net), *(t for t in between if t.kind is not Kind.INCLUDING)]


@ARITHMETIC.on("(?<= AND) (TOTAL IS LEND | LEND TOTAL) (?= ~* PERCENT)")
def pool_is_lent(hit: Hit) -> list[Token] | None:
    """With no rate before it, "the whole" is no result of an earlier account."""
    has_earned = any(token.kind is Kind.PERCENT for token in hit.tokens[: hit.span.start])
    return None if has_earned or not hit.preceded_by("MONEY AND") else hit.all("LEND")


@ARITHMETIC.on("NOT INTEREST (IS PAY)? (?= [FOR IN] (ORDINAL DURATION | NTH_YEAR))")
def no_interest_for_a_while(hit: Hit) -> list[Token] | None:
    """As in "no interest for the first year"."""
    is_none = hit.first.text in ("no", "without")
    return [retagged(merged(hit, Kind.NOT), Kind.PERCENT, sense="none")] if is_none else None


@ARITHMETIC.on("[AS TO]? [PAY DIVIDE]? <count: COUNT> OFTEN? OF MONEY (COMMA MONEY)* COMMA? AND MONEY")
def prizes_out_of_the_interest(hit: Hit) -> Token | None:
    """As in "the yearly interest pays for two prizes of ₹500 and ₹300"."""
    prizes, word = hit.all("MONEY"), hit.all("OF")[0].words[-1:]
    if hit["count"].value != len(prizes) or word not in PRIZES or any(prize.symbol for prize in prizes):
        return None
    if not hit.preceded_by("INTEREST IS"):
        return None
    return merged(hit, Kind.MONEY, prizes[0], value=sum(prize.value for prize in prizes))


@ARITHMETIC.on(
    "(?<= PAY) <cash: MONEY> IN? CASH AND (VALUE | OF) <goods: MONEY>",
    "<cash: MONEY> CASH AND <goods: MONEY> KA COUNT? (?= PAY)",
)
def paid_in_cash_and_in_kind(hit: Hit) -> Token | None:
    """As in "paid ₹600 in cash and a watch worth ₹300"."""
    cash, goods = hit["cash"], hit["goods"]
    return None if cash.symbol or goods.symbol else merged(hit, Kind.MONEY, cash, value=cash.value + goods.value)
