"""Puts back the full stops that a hurried message leaves out."""

from parsing.compose.rewrite import Rewrites
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

SENTENCES = Rewrites()
HINDI_VERBS = "[IS GET LEND BORROW REPAY PAY BECOME EARN]"
NOT_FINITE = ("कर", "ने", "kar", "ke", "ne")
COPULAS = ("है", "हैं", "था", "थी", "थे")
PRONOUNS = ("he", "she", "they")
QUESTION_OPENERS = (
    "FIND",
    "[WHAT HOW_MUCH] (?= [IS PAY GET BECOME])",
    "[AT IN]? [WHAT HOW_MUCH] (?= [RATE UNIT TIME])",
)
VERB_WITH_ITS_OBJECT = f"[MONEY NUMBER] [^JOINT MONEY NUMBER]{{0,9}} {HINDI_VERBS}"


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


@SENTENCES.on(f"(?<= [FIGURE FREQUENCY INTEREST RESPECTIVELY ORDINAL]) ({' | '.join(QUESTION_OPENERS)})")
def question_runs_on(hit: Hit) -> list[Token] | None:
    """As in "he lent ₹500 at 5% find the interest"."""
    if hit.preceded_by("TIMES") and hit.followed_by("IS [AFTER AT]"):
        return None  # "twice what it was after 5 years"
    if hit.preceded_by("THEN [AFTER IN] DURATION"):
        return None
    if not _has_had_its_verb(hit) or not _follows_a_statement(hit) or hit.matched[-1].hindi:
        return None
    stop, first, *rest = _after_a_stop(hit)
    stop.words, first.words = first.words, ()
    return [stop, first, *rest]


@SENTENCES.on("(?<= [FREQUENCY RATE INTEREST ORDINAL]) TOTAL? HEAD (?= [^JOINT IS]* IS COLON? FULL_STOP* $)")
def stem_runs_on(hit: Hit) -> list[Token] | None:
    """As in "he lent ₹500 at 5% a year the interest is:"."""
    is_a_subject = hit.first.follows_the and not hit.first.words and Kind.IF not in _sentence_so_far(hit)
    return _after_a_stop(hit) if is_a_subject and _has_had_its_verb(hit) and _follows_a_statement(hit) else None


def _has_had_its_verb(hit: Hit) -> bool:
    return not _sentence_so_far(hit).isdisjoint({Kind.BECOME, Kind.LEND, Kind.BORROW, Kind.IS})


@SENTENCES.on("(?<= [FIGURE FREQUENCY INTEREST]) [PLACE PAY REPAY GET GAIN ADD WITHDRAW]")
def pronoun_runs_on(hit: Hit) -> list[Token] | None:
    """As in "Ram borrowed ₹500 at 5% he repaid ₹200"."""
    if hit.first.filler not in PRONOUNS or hit.first.words:
        return None
    if hit.preceded_by(
        "INTEREST | (AFTER | AND [IN FOR]) [NEXT OTHER]? [DURATION NTH_YEAR]"
    ) or Kind.IF in _sentence_so_far(hit):
        return None
    return _after_a_stop(hit) if _follows_a_statement(hit) else None


@SENTENCES.on(
    f"(?<= {HINDI_VERBS}) [PERCENT DURATION IF TOTAL ORDINAL NOW CERTAIN RATE CAPITAL MONEY YOUNGER ELDER BOTH]"
    f" | (?<= {HINDI_VERBS}) EVERY (?= HOW_MUCH)"
)
def hindi_runs_on(hit: Hit) -> list[Token] | None:
    """A Hindi sentence ends with its verb. But a participle ("लिए ₹500 पर") has its noun still to come."""
    verb = hit.previous
    is_punctuated = any(token.text == "।" for token in hit.tokens[:-2])
    if not verb.hindi or verb.text.endswith(NOT_FINITE) or is_punctuated:
        return None
    return _after_a_stop(hit) if _verb_ends_its_sentence(hit) and _follows_a_statement(hit) else None


def _verb_ends_its_sentence(hit: Hit) -> bool:
    if hit.first.kind is Kind.IF:
        return True
    if hit.previous.text in COPULAS and not hit.all("MONEY"):
        return True
    may_be_its_noun = (
        hit.all("CAPITAL MONEY") and not hit.followed_by("HOW_MUCH") and not hit.preceded_by("DIFFERENCE GET")
    )
    return hit.preceded_by(VERB_WITH_ITS_OBJECT) and not may_be_its_noun


@SENTENCES.on("(?<= FULL_STOP) [^JOINT CUE]+ IS (?= THEN | COMMA)")
def supposition_with_no_if(hit: Hit) -> list[Token] | None:
    """As in "₹500 और लगाए होते तो…": Hindi leaves out यदि where the verb shows it."""
    if not hit.matched[-1].is_hota:
        return None
    return [Token(Kind.IF, hit.first.start, hit.first.start, "", hindi=True), *hit.matched]


@SENTENCES.dropping("(?<= PERCENT) STOP (?= EVERY | [SIMPLE COMPOUND] INTEREST FULL_STOP)")
def dot_after_per_cent(hit: Hit) -> bool:
    """As in "4 per cent. per annum"."""
    return (
        hit.first.start == hit.previous.end and hit.first.text == "." and hit.next.text in ("per", "simple", "compound")
    )
