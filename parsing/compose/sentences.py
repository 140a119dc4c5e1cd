"""Puts back the full stops that a hurried message leaves out."""

from parsing.compose.rewrite import Rewrites
from parsing.patterns import Hit, ending_at
from parsing.tokens import Kind, Token

SENTENCES = Rewrites()
HINDI_VERBS = "[IS GET LEND BORROW REPAY PAY BECOME EARN]"
NOT_FINITE = ("कर", "ने", "kar", "ke", "ne")
COPULAS = ("है", "हैं", "था", "थी", "थे")
PRONOUNS = ("he", "she", "they")


def _after_a_stop(hit: Hit) -> list[Token]:
    first = hit.first
    return [Token(Kind.STOP, first.start, first.start, ""), *hit.matched]


def _sentence_so_far(hit: Hit) -> set[Kind]:
    found: set[Kind] = set()
    for token in hit.tokens[: hit.span.start]:
        found = set() if token.kind in (Kind.STOP, Kind.QUERY) else found | {token.kind}
    return found


def _follows_a_statement(hit: Hit) -> bool:
    told = _sentence_so_far(hit)
    has_figures = len(told & {Kind.MONEY, Kind.NUMBER, Kind.PERCENT, Kind.DURATION, Kind.TIMES}) > 1
    return has_figures and told.isdisjoint({Kind.FIND, Kind.WHAT, Kind.HOW_MUCH, Kind.HOW_LONG})


@SENTENCES.on(
    "(?<= [FIGURE FREQUENCY INTEREST RESPECTIVELY]) (FIND | [WHAT HOW_MUCH] (?= IS) | [AT IN]? [WHAT HOW_MUCH] (?= [RATE UNIT TIME]))"
)
def question_runs_on(hit: Hit) -> list[Token] | None:
    has_a_verb = not _sentence_so_far(hit).isdisjoint({Kind.BECOME, Kind.LEND, Kind.BORROW, Kind.IS})
    return _after_a_stop(hit) if has_a_verb and _follows_a_statement(hit) and not hit.matched[-1].hindi else None


@SENTENCES.on("(?<= [FIGURE FREQUENCY INTEREST]) [PLACE PAY REPAY GET GAIN ADD WITHDRAW]")
def pronoun_runs_on(hit: Hit) -> list[Token] | None:
    is_a_new_sentence = hit.first.filler in PRONOUNS and not hit.first.words and not hit.preceded_by("INTEREST")
    return (
        _after_a_stop(hit)
        if is_a_new_sentence
        and _follows_a_statement(hit)
        and Kind.IF not in _sentence_so_far(hit)
        and not hit.preceded_by("AFTER NEXT? DURATION")
        else None
    )


@SENTENCES.on(
    f"(?<= {HINDI_VERBS}) [PERCENT DURATION IF TOTAL ORDINAL NOW CERTAIN RATE CAPITAL MONEY YOUNGER ELDER BOTH]"
)
def hindi_runs_on(hit: Hit) -> list[Token] | None:
    """A Hindi sentence ends with its verb. But a participle ("लिए ₹500 पर") has its noun still to come."""
    verb = hit.tokens[hit.span.start - 1]
    is_unpunctuated = not any(token.text == "।" for token in hit.tokens[:-2])
    if not verb.hindi or verb.text.endswith(NOT_FINITE) or not is_unpunctuated:
        return None
    has_its_object = ending_at(
        f"[MONEY NUMBER] [^JOINT MONEY NUMBER]{{0,9}} {HINDI_VERBS}", hit.match.string, hit.span.start
    )
    may_be_its_noun = hit.all("CAPITAL MONEY") and not hit.followed_by("HOW_MUCH")
    is_over = (
        hit.first.kind is Kind.IF
        or (verb.text in COPULAS and not hit.all("MONEY"))
        or (has_its_object and not may_be_its_noun)
    )
    return _after_a_stop(hit) if is_over and _follows_a_statement(hit) else None
