"""Which word goes with which, in English order and in Hindi order."""

from parsing.sheet import Sheet
from parsing.tokens import Kind

CASH = "MONEY NUMBER"
VERBS = "PLACE BECOME GET PAY REPAY EARN OWE IS BUY ADD WITHDRAW DIVIDE RISE FALL"
FIGURE_OF = {Kind.RATE: "PERCENT", Kind.TIME: "DURATION"}


def is_oblique(sheet: Sheet, head: int) -> bool:
    """ "On a sum", "उसी दर से": the word is there for another's sake, and nothing is said of it."""
    if sheet.before(head, "[WHAT HOW_MUCH] FREQUENCY?"):
        return False
    if sheet.after(head, "[PAR SE KA MEIN KO]") or (sheet.after(head, "FOR") and sheet[head + 1].hindi):
        return True
    governed = sheet.before(head, "<word: [ON AT OF FOR FROM IN THAN BY]> [SAME CERTAIN TOTAL FREQUENCY EQUAL]{0,2}")
    if governed and not governed["word"].hindi and len(sheet[head].words) < 2:
        return not (governed["word"].kind is Kind.IN and sheet.is_a(head, "INTEREST"))
    return sheet.is_a(head - 1, "SAME CERTAIN") and not sheet[head].words and not sheet.is_a(head, "EXCESS DIFFERENCE")


def has_its_figure(sheet: Sheet, head: int, link: str = "[LINK OF]* FREQUENCY?") -> bool:
    figure = FIGURE_OF.get(sheet[head].kind, CASH)
    if sheet.after(head, f"{link} [{figure}] (?! [PAR])"):
        return True
    return sheet[head].kind in FIGURE_OF and sheet.before(head, f"{figure} FREQUENCY? KA? FREQUENCY?") is not None


def subject_of(sheet: Sheet, index: int) -> int | None:
    """The quantity that a clause speaks of at this token."""
    clause = sheet.clause(index)
    heads = [
        head
        for head in sheet.free("HEAD", range(clause.start, index))
        if not is_oblique(sheet, head) and not (sheet.is_a(head, "RATE TIME") and has_its_figure(sheet, head))
    ]
    differences = sheet.where("DIFFERENCE EXCESS", heads)
    interests = sheet.where("INTEREST", heads)
    if interests and sheet.is_a(heads[-1], "CAPITAL") and not sheet.where("AND COMMA", range(interests[-1], heads[-1])):
        heads = interests
    return (differences or heads or [None])[-1]


def verb_of(sheet: Sheet, figure: int) -> int | None:
    """The verb whose object a figure is: the last English one before it, or the first Hindi one after it."""
    reach = sheet.bounded(figure, "JOINT")
    following = [verb for verb in sheet.where(VERBS, range(figure + 1, reach.stop)) if sheet[verb].hindi]
    if following:
        return None if sheet.where(CASH, range(figure + 1, following[0])) else following[0]
    leading = [verb for verb in sheet.where(VERBS, range(reach.start, figure)) if not sheet[verb].hindi]
    if not leading or sheet.where(CASH, range(leading[-1], figure)):
        return None
    return leading[-1]
