"""Whether a message is about interest at all. "SI" is also a police post, and "principal" a head teacher."""

from parsing.patterns import kinds
from parsing.tokens import Kind, Token

TERMS_OF_ART = kinds("EXCESS COMPOUNDED FD RD ANNUITY EMI DEPRECIATE DISCOUNT RULE_OF_72")
SHORT_NAMES = frozenset({"si", "ci", "s.i", "c.i"})
MOST_STRAY_WORDS = 2


def is_about_interest(tokens: list[Token]) -> bool:
    present = {token.kind for token in tokens}

    def has(names: str) -> bool:
        return not present.isdisjoint(kinds(names))

    asks = has("CUE QUERY BLANK")
    stray = sum(len(token.words) for token in tokens)
    names_interest = any(token.kind in (Kind.INTEREST, Kind.SCHEME) or token.scheme or "interest" in token.text or "ब्याज" in token.text for token in tokens)
    spells_it_out = any(token.scheme and len(token.text) > 9 and token.kind is not Kind.SCHEME or token.scheme and " " in token.text and len(token.text) > 9 for token in tokens)
    if has("FOREIGN") and not (spells_it_out and has("PERCENT MONEY") or has("PERCENT") and has("PLACE") and names_interest or has("DISCOUNT DEPRECIATE")):
        return False
    if not has("FIGURE"):
        return asks and names_interest and stray <= 2 * MOST_STRAY_WORDS or not present.isdisjoint(TERMS_OF_ART) and asks
    if names_interest or not present.isdisjoint(TERMS_OF_ART):
        return asks or spells_it_out and has("PERCENT MONEY TIMES") or has("PLACE BECOME COMPOUNDED DEPRECIATE") and has("PERCENT MONEY") or stray <= MOST_STRAY_WORDS
    if has("GAIN") and not has("PERCENT FREQUENCY"):
        return False
    has_rate, has_time = has("PERCENT RATE"), has("DURATION NTH_YEAR DATE HOW_LONG TIME AGE") or has("UNIT") and has("END")
    if has("INSTALMENT DOWN_PAYMENT") and has_rate and asks:
        return True
    if has("POPULATION VALUE BUY") and has("RISE FALL BECOME LESS") and has_rate and (has_time or has("FREQUENCY")):
        return True
    is_a_loan = has("PLACE LOAN PRINCIPAL AMOUNT") or (has("BECOME SUM") and (has("FREQUENCY RATE TIMES") or stray == 0))
    if is_a_loan and (has_rate and (has_time or has("FREQUENCY")) or has_time and has("TIMES") or has("PLACE") and has_time and len([t for t in tokens if t.kind is Kind.MONEY]) > 2 or has_rate and has("EARN")):
        return asks or has("PLACE BECOME") or stray <= MOST_STRAY_WORDS
    return stray == 0 and has("PERCENT") and has_time and has("MONEY NUMBER TIMES")
