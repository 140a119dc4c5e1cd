"""What is asked. A slot of SUM ("how much?") is settled later, by what turns out to be known."""

from calc.model import YEARLY
from parsing.rules.grammar import CASH, FIGURE_OF, VERBS, has_its_figure, is_oblique
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

ASKABLE = "HEAD SYMBOL RATIO_WORD EMI PART"
BY_VERB = {Kind.LEND: Kind.PRINCIPAL, Kind.BORROW: Kind.PRINCIPAL, Kind.EARN: Kind.INTEREST, Kind.DIVIDE: Kind.PART}
BY_VERB |= dict.fromkeys((Kind.BECOME, Kind.GET, Kind.PAY, Kind.REPAY, Kind.OWE, Kind.TOTAL), Kind.AMOUNT)
BY_NAME = {Kind.LOAN: Kind.PRINCIPAL, Kind.EMI: Kind.INSTALMENT}


def read_cued_asks(sheet: Sheet) -> None:
    for cue in sheet.where("CUE"):
        for rule in (how_long, how_many_times, how_much_more, what_percent_of, name_by_the_cue, by_the_verb):
            if rule(sheet, cue):
                sheet.fired.append(rule.__name__)
                break
    for hit in sheet.find("<name: [HEAD SYMBOL EMI]> (EQUALS [QUERY BLANK] | (?<= [FIGURE COMMA STOP QUERY] .) QUERY | (?<= ^ .) QUERY)"):
        if not is_oblique(sheet, hit.at("name")) and (hit.all("EQUALS") or not sheet.asks):
            ask_name(sheet, hit.at("name"))


def read_uncued_asks(sheet: Sheet) -> None:
    """Many stems just stop: "…the rate of interest is:". The last quantity that has no figure is the one asked."""
    if sheet.asks:
        return
    known = {mention.slot for mention in sheet.given("PRINCIPAL RATE TIME")}
    for name in reversed(sheet.free(ASKABLE)):
        slot = BY_NAME.get(sheet[name].kind, sheet[name].kind)
        is_known = slot in known or (slot is Kind.SUM and Kind.PRINCIPAL in known and sheet[name].text not in ("amount", "amt"))
        if is_known and not (sheet.has("PART REST DIVIDE") and sheet.after(name, "~* [IS BLANK] [COLON MINUS BLANK RESPECTIVELY COMMA FULL_STOP]* $")):
            continue
        if is_oblique(sheet, name) or has_its_figure(sheet, name) or sheet.where(CASH, range(sheet.sentence(name).stop, len(sheet.tokens))):
            continue
        leading = sheet.free("DIFFERENCE RATIO_WORD", range(sheet.sentence(name).start, name))
        ask_name(sheet, leading[0] if leading else name)
        sheet.fired.append("stem_without_a_question_word")
        return
    for hit in sheet.find("<verb: [BECOME GET REPAY]> [IS COLON MINUS BLANK FULL_STOP]+ $"):
        if not sheet.given("AMOUNT INTEREST"):
            _ask(sheet, Kind.AMOUNT, hit.at("verb"))


def how_long(sheet: Sheet, cue: int) -> bool:
    return sheet.is_a(cue, "HOW_LONG") and _ask(sheet, Kind.TIME, cue)


def how_many_times(sheet: Sheet, cue: int) -> bool:
    if not sheet.after(cue, "TIMES_WORD"):
        return False
    sheet.use(cue + 1)
    return _ask(sheet, Kind.TIMES, cue)


def how_much_more(sheet: Sheet, cue: int) -> bool:
    near = sheet.after(cue, "(IS? | CURRENCY? | INTEREST) <more: [MORE LESS]> (?! [RATE PERCENT])")
    far = sheet.before(cue, "BY") and sheet.free("MORE LESS DIFFERENCE RISE FALL", sheet.sentence(cue))
    if not (near or far):
        return False
    more = near.at("more") if near else far[0]  # type: ignore[index]
    sheet.use(*sheet.where("MORE LESS THAN", sheet.sentence(cue)))
    return _ask(sheet, Kind.DIFFERENCE, more)


def what_percent_of(sheet: Sheet, cue: int) -> bool:
    if sheet.after(cue, "PERCENT_SIGN OF") or (sheet.before(cue, "[CAPITAL INTEREST] KA") and sheet.after(cue, "RATE")):
        sheet.use(cue + 1)
        return _ask(sheet, Kind.PERCENT, cue)
    return False


def name_by_the_cue(sheet: Sheet, cue: int) -> bool:
    beside = sheet.after(cue, f"[CURRENCY TOTAL FREQUENCY]{{0,2}} <name: [{ASKABLE}]>")
    if sheet[cue].hindi and not sheet.is_a(cue, "FIND") and beside and not has_its_figure(sheet, beside.at("name"), "LINK*"):
        return ask_name(sheet, beside.at("name"))
    order = (_name_before, _name_after) if sheet[cue].hindi else (_name_after, _name_before)
    name = order[0](sheet, cue)
    if name is None and not _verbs_after(sheet, cue):
        name = order[1](sheet, cue)
    return name is not None and ask_name(sheet, name)


def _name_after(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop):
        if sheet.is_a(index, "PLACE BECOME") and not sheet.is_a(cue, "FIND"):
            return None
        if sheet.is_a(index, ASKABLE) and not _is_settled(sheet, index):
            is_next = sheet.before(index, "CUE [IS TOTAL FREQUENCY EFFECTIVE OF EACH]*") is not None
            if is_next or not (is_oblique(sheet, index) or has_its_figure(sheet, index)) or sheet.before(index, "PERCENT OF"):
                return index
    return None


def _name_before(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue - 1, sheet.bounded(cue, "JOINT CUE").start - 1, -1):
        if sheet.is_a(index, "IS PLACE REPAY") and sheet[index].hindi and not sheet.after(index, "[CAPITAL KA CUE]"):
            return None
        if sheet.is_a(index, ASKABLE) and not (is_oblique(sheet, index) or has_its_figure(sheet, index, "LINK*")):
            if sheet.is_a(index, "CAPITAL") and sheet.where(CASH, range(index - 2, index) if index > 1 else ()):
                continue
            return index
    return None


def _is_settled(sheet: Sheet, name: int) -> bool:
    if sheet[name].kind in FIGURE_OF or sheet.is_a(name, "PRINCIPAL LOAN"):
        return has_its_figure(sheet, name) and not sheet.before(name, "CUE IS?") or has_its_figure(sheet, name, "LINK*")
    return has_its_figure(sheet, name, "[EQUALS IS]+")


def _verbs_after(sheet: Sheet, cue: int) -> list[int]:
    if sheet.is_a(cue, "FIND"):
        return []
    reach = range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop)
    verbs = [verb for verb in sheet.where(f"{VERBS} TOTAL", reach) if sheet[verb].kind in BY_VERB]
    return verbs or [verb for verb in sheet.where("GET PAY REPAY TOTAL", range(max(cue - 2, 0), cue))]


def by_the_verb(sheet: Sheet, cue: int) -> bool:
    verbs = _verbs_after(sheet, cue)
    if verbs:
        is_purpose = sheet.before(verbs[0], "TO") is not None
        verb = next((v for v in verbs if sheet.is_a(v, "BECOME") and not sheet.after(v, f"TO? [{CASH}]") and not sheet[v].hindi), verbs[0])
        return _ask(sheet, BY_VERB[sheet[verbs[0] if is_purpose else verb].kind], cue)
    if sheet.after(cue, "CURRENCY? [PAR KA] (?! [IS BECOME])"):
        return _ask(sheet, Kind.PRINCIPAL, cue)
    return sheet.is_a(cue, "HOW_MUCH") and not sheet.asks and len(sheet.where("CUE")) == 1 and sheet.is_a(cue + 1, "IS SUM CURRENCY") and _ask(sheet, Kind.SUM, cue)


def ask_name(sheet: Sheet, name: int) -> bool:
    """Asks for a named quantity, and for those joined to it by "and"."""
    name = _meant_by(sheet, name)
    names = [name]
    if not sheet.is_a(name, "DIFFERENCE RATIO_WORD"):
        while joined := sheet.before(names[0], f"<name: [{ASKABLE}]> [AND COMMA]{{1,2}} [TOTAL FREQUENCY]?"):
            if not sheet[name].hindi and not sheet.where("CUE", range(name, sheet.sentence(name).stop)) and sheet.has("CUE"):
                break
            if not _is_open(sheet, joined.at("name")) or sheet.is_a(joined.at("name") + 1, "COMMA") and len(names) == 1:
                break
            names.insert(0, joined.at("name"))
        while joined := sheet.after(names[-1], f"[^JOINT CUE AND]*? [AND] [TOTAL FREQUENCY AT ITSELF]{{0,2}} <name: [{ASKABLE}]>") or sheet.after(names[-1], f"COMMA <name: [{ASKABLE}]> (?= AND | COMMA)"):
            if not _is_open(sheet, joined.at("name")) or joined.all("SAME"):
                break
            names.append(joined.at("name"))
    for index in names:
        _ask(sheet, BY_NAME.get(sheet[index].kind, sheet[index].kind), index)
    return True


def _is_open(sheet: Sheet, name: int) -> bool:
    follows_figure = sheet.before(name, "FIGURE FREQUENCY? AS?") and not sheet.before(name, "DURATION")
    is_described = sheet.after(name, "IS? [SAME EQUAL]") or sheet.after(name, "[PAR SE]")
    return not (has_its_figure(sheet, name, "LINK*") or follows_figure or is_described or name in sheet.used)


def _meant_by(sheet: Sheet, name: int) -> int:
    """In "the value of each instalment" and "how much money as interest", the second noun is the one meant."""
    if sheet.is_a(name, "VALUE SUM AMOUNT PART"):
        inner = sheet.after(name, "OF [EACH SAME EQUAL FREQUENCY]{0,2} <name: [INSTALMENT EMI INTEREST]>") or sheet.before(name, "<name: [INSTALMENT EMI INTEREST]> KA")
        inner = inner or sheet.after(name, "[GET PAY EARN IS]{0,3} [AS IN] <name: INTEREST>")
        if inner:
            return inner.at("name")
    return name


def _ask(sheet: Sheet, slot: Kind, at: int) -> bool:
    if all(ask.at != at for ask in sheet.asks):
        unit = sheet.after(at, "IN <unit: UNIT>") if slot is Kind.TIME else None
        per_year = unit["unit"].value if unit else sheet.periods.get(at, sheet[at].per_year if slot is Kind.TIME else YEARLY)
        one_period = at in sheet.periods and slot in (Kind.INTEREST, Kind.GAIN)
        sheet.asks.append(Mention(slot, at, per_year=per_year, one_period=one_period))
        sheet.use(at)
    return True
