"""What a question word asks for, where only the names and verbs of its clause can tell."""

from parsing.rules.grammar import CASH, has_its_figure, is_oblique
from parsing.rules.names import NAMES, ask, ask_name, is_stated
from parsing.sheet import Sheet
from parsing.tokens import Kind

BY_VERB = {
    **dict.fromkeys((Kind.LEND, Kind.BORROW), Kind.PRINCIPAL),
    **dict.fromkeys((Kind.BECOME, Kind.GET, Kind.PAY, Kind.REPAY, Kind.OWE, Kind.TOTAL, Kind.WITHDRAW), Kind.AMOUNT),
    Kind.EARN: Kind.INTEREST,
    Kind.ADD: Kind.INTEREST,
    Kind.DIVIDE: Kind.PART,
}


JUST_AFTER_THE_CUE = (
    "CUE (IS ([PERCENT SHARE] OF)? SAME | OF SAME"
    " | [IS TOTAL CURRENCY FREQUENCY EFFECTIVE AVERAGE OF EACH COUNT PERCENT SHARE TIMES]*)"
)


def name_in_the_clause(sheet: Sheet, cue: int) -> bool:
    """The name follows an English cue and comes before a Hindi one, though chat has it either way."""
    usual, unusual = (_name_before, _name_after) if sheet[cue].hindi else (_name_after, _name_before)
    name = usual(sheet, cue)
    if name is None and _may_be_inverted(sheet, cue):
        name = unusual(sheet, cue)
    return name is not None and ask_name(sheet, name)


def _may_be_inverted(sheet: Sheet, cue: int) -> bool:
    if sheet[cue].hindi:
        return not _verbs_asked_of(sheet, cue)
    interest_becomes = sheet.before(cue, "BECOME") and sheet.is_a(sheet.clause(cue).start, "INTEREST")
    if interest_becomes or sheet.before(cue, "TOTAL INTEREST | INTEREST [GET PAY] IS | GET GAIN"):
        return True
    if sheet.after(cue, "IS FULL_STOP") and sheet[cue + 2].words:
        return False  # "what was his bonus?"
    return not _verbs_asked_of(sheet, cue) and not sheet.after(cue, "IS? [IN AT]")


def _name_after(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop):
        is_the_verb = sheet.is_a(index, "PLACE BECOME REPAY") and not _has_an_object(sheet, index)
        if is_the_verb and not sheet.is_a(cue, "FIND") and not sheet.after(index, "VALUE? [IN AS] INTEREST"):
            return None
        is_what_grows = sheet.is_a(index, "CAPITAL") and sheet.after(index, "BECOME TO? [AT IN AFTER]")
        if is_what_grows and sheet.is_a(cue, "WHAT") and (sheet[index].follows_the or sheet.before(index, "SAME")):
            return None
        if sheet.is_a(index, NAMES) and _is_asked(sheet, index):
            return index
    return None


def _is_asked(sheet: Sheet, name: int) -> bool:
    if is_stated(sheet, name) or (sheet.is_a(name, "SUM AMOUNT VALUE") and sheet.after(name, "[IN AS] INTEREST")):
        return False
    if sheet.before(name, JUST_AFTER_THE_CUE):
        return True
    return not is_oblique(sheet, name) and not has_its_figure(sheet, name)


def _name_before(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue - 1, sheet.bounded(cue, "JOINT CUE").start - 1, -1):
        is_a_verb = sheet.is_a(index, "IS PLACE REPAY") and sheet[index].hindi
        if is_a_verb and not sheet.after(index, "[CAPITAL KA CUE]"):
            return None
        is_pointed_to = (
            sheet.before(index, "(^ | FULL_STOP) SAME") and index == cue - 1 and sheet.is_a(index, "CAPITAL")
        )
        if is_pointed_to:
            return index
        if not sheet.is_a(index, NAMES) or is_oblique(sheet, index) or has_its_figure(sheet, index, "LINK*"):
            continue
        if sheet.after(index, f"[^JOINT COMMA CUE]* IS [{CASH}] COMMA") or _is_counted(sheet, index):
            continue
        is_that_sum = sheet.before(index, f"[{CASH}] KA?") and sheet[index].sense != "amount"
        if sheet.before(index, f"[{CASH}]") and sheet.after(index, "GET FOR"):
            continue
        if not (sheet.is_a(index, "CAPITAL") and (is_that_sum or sheet.after(index, "KO"))):
            return index
    return None


def _is_counted(sheet: Sheet, name: int) -> bool:
    return sheet.is_a(name, "POPULATION") and bool(sheet.before(name, "NUMBER"))


def _has_an_object(sheet: Sheet, verb: int) -> bool:
    return not sheet[verb].hindi and sheet.is_a(verb, "PLACE") and bool(sheet.after(verb, f"[{CASH}]"))


def _verbs_asked_of(sheet: Sheet, cue: int) -> list[int]:
    if sheet.is_a(cue, "FIND"):
        return []
    following = range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop)
    verbs = [verb for verb in following if sheet[verb].kind in BY_VERB and not _has_an_object(sheet, verb)]
    verbs = [verb for verb in verbs if not sheet.before(verb + 1, "COMMA PLACE")] or verbs  # "the rest, lent at 8%,"
    verbs = [verb for verb in verbs if verb in sheet.bounded(verbs[0], "COMMA")]
    return (
        verbs
        or sheet.where("GET PAY REPAY TOTAL BECOME EARN", range(max(cue - 2, sheet.sentence(cue).start), cue))
        or _verb_just_before(sheet, cue)
    )


def _verb_just_before(sheet: Sheet, cue: int) -> list[int]:
    """As in "he should invest how much today?"."""
    return [cue - 1] if sheet.before(cue, "FULL_STOP PLACE") and not sheet[cue].hindi else []


def by_the_verb(sheet: Sheet, cue: int) -> bool:
    """To ask how much he borrowed is to ask the principal, and how much he will get, the amount."""
    if not (verbs := _verbs_asked_of(sheet, cue)):
        return False
    grows = [v for v in sheet.where("BECOME", verbs) if not sheet[v].hindi and not sheet.after(v, f"TO? [{CASH}]")]
    telling = [verb for verb in verbs if not sheet.is_a(verb, "TOTAL") and not sheet.after(verb, "ADD")]
    verb = (grows or telling or verbs)[0]
    if sheet[verb].hindi and sheet.is_a(verb, "LEND") and sheet.before(cue, "TOTAL") and sheet.has("BORROW REPAY"):
        return ask(sheet, Kind.AMOUNT, cue)  # दिया is both "lent" and "paid"
    if sheet.is_a(verb, "EARN") and sheet.before(verb, "HOW_MUCH IS") and sheet.after(verb, "PERCENT"):
        return ask(sheet, Kind.PRINCIPAL, cue)
    if sheet[verb].sense == "charge" and not sheet.where("TOTAL", sheet.clause(cue)):
        return ask(sheet, Kind.INTEREST, cue)
    if verb in sheet.periods and sheet.is_a(verb, "EARN"):
        sheet.periods[cue] = sheet.periods[verb]
    return ask(sheet, BY_VERB[sheet[verb].kind], cue)
