"""Which word goes with which, in English order and in Hindi order."""

from parsing.sheet import Sheet
from parsing.tokens import Kind

CASH = "MONEY NUMBER"
VERBS = "PLACE BECOME GET PAY REPAY EARN OWE IS BUY ADD WITHDRAW DIVIDE RISE FALL"
FIGURE_OF = {Kind.RATE: "PERCENT", Kind.TIME: "DURATION"}


def is_oblique(sheet: Sheet, name: int) -> bool:
    """As in "On a sum", "उसी दर से": the word is there for another's sake, and nothing is said of it."""
    if sheet.before(name, "[WHAT HOW_MUCH] FREQUENCY? | DURATION OF | NTH_YEAR OF"):
        return False
    if sheet.after(name, "[PAR SE KA MEIN]") or (sheet.after(name, "FOR") and sheet[name + 1].hindi):
        return True
    governed = sheet.before(
        name, "<word: [ON AT OF FOR FROM IN THAN BY]> [SAME CERTAIN TOTAL FREQUENCY EQUAL EACH]{0,2}"
    )
    if governed and not governed["word"].hindi and len(sheet[name].words) < 2:
        return not (
            sheet.is_a(name, "INTEREST") and (governed["word"].kind is Kind.IN or sheet.after(name, "TO [BECOME IS]"))
        )
    return sheet.is_a(name - 1, "SAME CERTAIN") and not sheet[name].words and not sheet.is_a(name, "EXCESS DIFFERENCE")


def has_its_figure(sheet: Sheet, name: int, link: str = "[LINK OF]* FREQUENCY?") -> bool:
    figure = FIGURE_OF.get(sheet[name].kind, CASH)
    if sheet.after(name, f"{link} [{figure}] (?! PAR)"):
        return True
    return sheet[name].kind in FIGURE_OF and bool(sheet.before(name, f"{figure} FREQUENCY? KA? FREQUENCY?"))


def subject_of(sheet: Sheet, index: int) -> int | None:
    """The quantity that a clause speaks of at this token."""
    leading = range(sheet.clause(index).start, index)
    names = [
        name
        for name in sheet.free("HEAD", leading)
        if not is_oblique(sheet, name) and not (sheet.is_a(name, "RATE TIME") and has_its_figure(sheet, name))
    ]
    if differences := sheet.where("DIFFERENCE EXCESS", names):
        return differences[-1]
    interests = sheet.where("INTEREST", names)
    if (
        interests
        and sheet.is_a(names[-1], "CAPITAL TIME")
        and not sheet.where("AND COMMA", range(interests[-1], names[-1]))
    ):
        return interests[-1]
    compounded = [name for name in sheet.free("SCHEME", leading[:1]) if sheet[name].sense == "subject"]
    if compounded and sheet.where("COMMA AND", leading):
        compounded = []
    return next(iter(names[::-1] or compounded), None)


def verb_of(sheet: Sheet, figure: int) -> int | None:
    """The verb whose object a figure is: the first Hindi one after it, or else the last English one before it."""
    clause = sheet.clause(figure)
    following = [verb for verb in sheet.where(VERBS, range(figure + 1, clause.stop)) if sheet[verb].hindi]
    if following:
        return None if sheet.where(CASH, range(figure + 1, following[0])) else following[0]
    leading = [verb for verb in sheet.where(VERBS, range(clause.start, figure)) if not sheet[verb].hindi]
    return None if not leading or sheet.where(CASH, range(leading[-1], figure)) else leading[-1]


def is_in_a_question(sheet: Sheet, index: int) -> bool:
    return any(ask.at in sheet.clause(index) for ask in sheet.asks)
