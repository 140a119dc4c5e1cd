"""A question that comes before its facts, put after them: the rules take the first case told as the given one."""

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

WORD_ORDER = Rewrites()
CHANGES = kinds("MORE LESS RISE FALL TIMES")
STOPS = kinds("FULL_STOP")
TERMS = "[AT FOR IN PERCENT FREQUENCY DURATION SAME RATE OF]"


@WORD_ORDER.on(
    "^ <question: [^FULL_STOP MONEY]+> COMMA <link: [WHILE IF]> <facts: [^FULL_STOP CUE]+> FULL_STOP+ $",
)
def facts_after_a_supposition(hit: Hit) -> list[Token] | None:
    """As in "if the rate fell by 3%, what would the amount be, given that ₹900 becomes ₹990 in 2 years?"."""
    link = hit.at("link")
    question, facts = hit.tokens[: link - 1], [token for token in hit.tokens[link + 1 :] if token.kind not in STOPS]
    told, asked = {token.kind for token in facts}, {token.kind for token in question}
    if hit["link"].text not in ("जबकि", "jabki", "given that") or Kind.IF not in asked or asked.isdisjoint(CHANGES):
        return None
    if Kind.MONEY not in told or not told.isdisjoint(CHANGES):
        return None
    return [*facts, retagged(hit["link"], Kind.STOP), *question, hit.matched[-1]]


@WORD_ORDER.on(
    f"^ <question: CUE IS? [SIMPLE COMPOUND]? INTEREST {TERMS}{{3,8}} ON> <sum: CERTAIN? SUM> COMMA?"
    " <facts: [^FULL_STOP CUE]* BECOME [^FULL_STOP CUE]+> FULL_STOP+ $"
)
def sum_described_after_the_question(hit: Hit) -> list[Token]:
    """As in "find the interest at 9% for 4 years on a sum which amounts to ₹900 in 2 years at 5%"."""
    start, noun = hit.at("sum"), hit.all("SUM")[0]
    facts = [token for token in hit.tokens[start:] if token.kind not in STOPS]
    same_sum = [retagged(noun, Kind.SAME, words=(), text="same", sense="equal"), retagged(noun, Kind.SUM, words=())]
    return [*facts, retagged(noun, Kind.STOP, words=()), *hit.tokens[:start], *same_sum, hit.matched[-1]]


@WORD_ORDER.on("(?<= FULL_STOP) RATE IS? [RISE FALL]? [BY TO] PERCENT EVERY? AFTER DURATION (?= FULL_STOP)")
def change_told_before_its_time(hit: Hit) -> list[Token]:
    """As in "the rate is raised by 2% after 3 years"."""
    return [*hit.matched[-2:], *hit.matched[:-2]]
