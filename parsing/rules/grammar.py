"""Which word goes with which, in English order and in Hindi order."""

from parsing.sheet import Sheet
from parsing.tokens import Kind

CASH = "MONEY NUMBER"
VERBS = "PLACE BECOME GET PAY REPAY EARN OWE IS BUY ADD WITHDRAW DIVIDE RISE FALL"
FIGURE_OF = {Kind.RATE: "PERCENT", Kind.TIME: "DURATION"}
PREPOSITION = (
    "<word: [ON AT OF FOR FROM IN THAN BY]>"
    " ([SAME CERTAIN TOTAL FREQUENCY EQUAL EACH COUNT BOTH]{0,2}"
    " | (?<= [AT FOR]) ([TIMES SHARE] [RATE TIME] AND)? [TIMES SHARE])"
)


def is_oblique(sheet: Sheet, name: int) -> bool:
    """As in "on a sum", "उसी दर से": the word is there for another's sake, and nothing is said of it."""
    if sheet.before(name, "[WHAT HOW_MUCH] FREQUENCY? | DURATION OF | NTH_YEAR OF"):
        return False
    if sheet.after(name, "[PAR SE KA MEIN]") or (sheet.after(name, "[FOR END]") and sheet[name + 1].hindi):
        return True
    if sheet.is_a(name, "CAPITAL FD") and sheet.before(name, "[AMOUNT INTEREST] [OF ON] DURATION"):
        return True  # "the maturity value of a 3-year deposit"
    governed = sheet.before(name, PREPOSITION)
    if governed and not governed["word"].hindi and len(sheet[name].words) < 2:
        if not sheet.is_a(name, "INTEREST"):
            return True
        return governed["word"].kind is not Kind.IN and not sheet.after(name, "TO [BECOME IS EQUAL TOTAL]")
    return sheet.is_a(name - 1, "SAME CERTAIN") and not sheet[name].words and not sheet.is_a(name, "EXCESS DIFFERENCE")


def has_its_figure(sheet: Sheet, name: int, link: str = "NOW? [LINK OF]* FREQUENCY?") -> bool:
    figure = FIGURE_OF.get(sheet[name].kind, CASH)
    if sheet.after(name, f"{link} [{figure}] (?! PAR)"):
        return True
    return sheet[name].kind in FIGURE_OF and bool(sheet.before(name, f"{figure} FREQUENCY? KA? FREQUENCY?"))


def subject_of(sheet: Sheet, index: int) -> int | None:
    """The quantity that a clause speaks of at this token."""
    leading = range(sheet.clause(index).start, index)
    names = [name for name in sheet.free("HEAD", leading) if _may_be_a_subject(sheet, name)]
    if not names:
        return _scheme_as_subject(sheet, leading)
    if differences := sheet.where("DIFFERENCE EXCESS", names):
        return differences[-1]
    last, interests = names[-1], sheet.where("INTEREST", names)
    if interests and sheet.is_a(last, "CAPITAL TIME") and not sheet.where("AND COMMA", range(interests[-1], last)):
        return interests[-1]
    return last


def _may_be_a_subject(sheet: Sheet, name: int) -> bool:
    return not is_oblique(sheet, name) and not (sheet.is_a(name, "RATE TIME") and has_its_figure(sheet, name))


def _scheme_as_subject(sheet: Sheet, leading: range) -> int | None:
    opens_the_clause = sheet.free("SCHEME", leading[:1]) and sheet[leading.start].sense == "subject"
    return leading.start if opens_the_clause and not sheet.where("COMMA AND", leading) else None


def verb_of(sheet: Sheet, figure: int) -> int | None:
    """The verb whose object a figure is: the first Hindi one after it, or else the last English one before it."""
    clause = sheet.clause(figure)
    following = [verb for verb in sheet.where(VERBS, range(figure + 1, clause.stop)) if sheet[verb].hindi]
    if following:
        is_the_questions = sheet.before(following[0], "COMMA ORIGINAL HOW_MUCH")
        return None if is_the_questions or sheet.where(CASH, range(figure + 1, following[0])) else following[0]
    if sheet.before(figure, "AND") and sheet.after(figure, "IN (?! DURATION)"):
        # "…₹500 in a scheme that pays 5% and ₹800 in another": both are lent, whatever verbs stand between.
        lent = next(
            (hit for hit in sheet.find(f"PLACE [{CASH}] IN") if hit.span.start in range(clause.start, figure)), None
        )
        if lent:
            return lent.span.start
    leading = [verb for verb in sheet.where(VERBS, range(clause.start, figure)) if not sheet[verb].hindi]
    return None if not leading or sheet.where(CASH, range(leading[-1], figure)) else leading[-1]


def is_called_amount(sheet: Sheet, name: int) -> bool:
    """The English word "amount", which may mean the principal or the total."""
    return sheet.is_a(name, "SUM") and sheet[name].sense == "amount"


def larger_and_smaller(sheet: Sheet) -> list[int]:
    """The two words of size in "the larger is lent at 6% and the smaller at 8%", if no rate comes before them."""
    words = [hit.span.start for hit in sheet.find("[MORE LESS] [CAPITAL PART]? COUNT? IS? PLACE? [AT FOR] FIGURE")]
    are_opposites = len(words) == 2 and sheet[words[0]].kind is not sheet[words[1]].kind
    return words if are_opposites and not sheet.where("PERCENT", range(words[0])) else []
