"""What is asked. A slot of SUM ("how much?") is settled later, by what turns out to be known."""

from calc.model import YEARLY
from parsing.rules.grammar import CASH, FIGURE_OF, has_its_figure, is_oblique
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

NAMES = "HEAD SYMBOL RATIO_WORD EMI PART"
BY_NAME = {Kind.LOAN: Kind.PRINCIPAL, Kind.EMI: Kind.INSTALMENT}
BY_VERB = {
    **dict.fromkeys((Kind.LEND, Kind.BORROW), Kind.PRINCIPAL),
    **dict.fromkeys((Kind.BECOME, Kind.GET, Kind.PAY, Kind.REPAY, Kind.OWE, Kind.TOTAL), Kind.AMOUNT),
    Kind.EARN: Kind.INTEREST,
    Kind.DIVIDE: Kind.PART,
}
STEM_END = "[COLON MINUS BLANK RESPECTIVELY COMMA OF FULL_STOP]* $"


def read_cued_asks(sheet: Sheet) -> None:
    for cue in sheet.where("CUE"):
        sheet.first_of((how_long, how_many_times, how_much_more, what_percent_of, name_by_the_cue, by_the_verb), cue)
    for hit in sheet.find(f"<name: [{NAMES}]> EQUALS ([QUERY BLANK] | STOP $)"):
        ask_name(sheet, hit.at("name"))
    for hit in sheet.find(f"(^ | [FIGURE FREQUENCY COMMA FULL_STOP]) <name: [{NAMES}]> QUERY"):
        if not sheet.asks:
            ask_name(sheet, hit.at("name"))
    if not sheet.asks:
        sheet.first_of((letter_left_over, subject_of_the_stem))


def read_uncued_asks(sheet: Sheet) -> None:
    """Many stems have no question word. These rules run last, when each name that has a figure is taken."""
    if not sheet.asks:
        sheet.first_of(
            (
                order_to_divide,
                blanks_in_a_table,
                time_left_hanging,
                name_left_hanging,
                verb_left_hanging,
                cue_about_the_end,
            )
        )


def how_long(sheet: Sheet, cue: int) -> bool:
    return sheet.is_a(cue, "HOW_LONG") and ask(sheet, Kind.TIME, cue)


def how_many_times(sheet: Sheet, cue: int) -> bool:
    if not sheet.after(cue, "TIMES_WORD"):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.TIMES, cue)


def how_much_more(sheet: Sheet, cue: int) -> bool:
    """ "How much more interest?", "by how much will it exceed…?", "kitna interest extra?" """
    beside = sheet.after(cue, "[IS CURRENCY INTEREST]? <more: [MORE LESS]> (?! [RATE PERCENT PART])")
    if not sheet.has("THAN") and (another := sheet.after(cue, "MORE (?= PRINCIPAL | SUM? PLACE)")):
        sheet.use(cue + 1)
        return ask(sheet, Kind.PRINCIPAL, another.span.stop)
    unsized = [
        word
        for word in sheet.free("MORE LESS DIFFERENCE RISE FALL", sheet.sentence(cue))
        if sheet[word].sense == "exceed"
        or not (sheet.before(word, "FIGURE FREQUENCY?") or sheet.after(word, "BY? FIGURE"))
    ]
    if not beside and not (sheet.before(cue, "BY") and unsized):
        return False
    if sheet.is_a(cue + 1, "RATE"):
        sheet.use(*unsized)
        return ask(sheet, Kind.DIFFERENCE, cue + 1)
    sheet.use(*unsized, *sheet.where("THAN", sheet.sentence(cue)))
    return ask(sheet, Kind.DIFFERENCE, beside.at("more") if beside else unsized[0])


def what_percent_of(sheet: Sheet, cue: int) -> bool:
    is_english = sheet.after(cue, "PERCENT_SIGN OF")
    if not is_english and not (
        sheet.before(cue, "[CAPITAL INTEREST] KA")
        and sheet[cue + 1].sense == "sign"
        and not sheet.after(cue, "RATE [PAR SE]")
    ):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.PERCENT, cue)


def name_by_the_cue(sheet: Sheet, cue: int) -> bool:
    """The name follows an English cue. It follows कितना only if it is next to it, and otherwise comes before."""
    if sheet.after(cue, "CURRENCY [PAR KO] | CURRENCY KA (?! [IS BECOME INTEREST GAIN DIFFERENCE])"):
        return ask(sheet, Kind.PRINCIPAL, cue)
    if sheet[cue].hindi and not sheet.is_a(cue, "FIND"):
        beside = sheet.after(cue, f"[CURRENCY TOTAL FREQUENCY]{{0,2}} KA? <name: [{NAMES}]>")
        if beside and not has_its_figure(sheet, beside.at("name"), "LINK*"):
            return ask_name(sheet, beside.at("name"))
        if beside := sheet.before(cue, "(?<! INTEREST AND) <name: INTEREST> MEIN"):
            return ask_name(sheet, beside.at("name"))
    usual, unusual = (_name_before, _name_after) if sheet[cue].hindi else (_name_after, _name_before)
    name = usual(sheet, cue)
    goes_on = not sheet[cue].hindi and sheet.after(cue, "IS? [IN AT]")
    if name is None and not _verbs_asked_of(sheet, cue) and not goes_on:
        name = unusual(sheet, cue)
    return name is not None and ask_name(sheet, name)


def _name_after(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop):
        if sheet.is_a(index, "PLACE BECOME REPAY") and not sheet.is_a(cue, "FIND") and not _has_an_object(sheet, index):
            return None
        if not sheet.is_a(index, NAMES) or _is_stated(sheet, index):
            continue
        if sheet.before(index, "CUE [IS TOTAL FREQUENCY EFFECTIVE OF EACH PERCENT SHARE TIMES]*"):
            return index
        if not is_oblique(sheet, index) and not has_its_figure(sheet, index):
            return index
    return None


def _name_before(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue - 1, sheet.bounded(cue, "JOINT CUE").start - 1, -1):
        ends_a_statement = sheet[index].hindi and not sheet.after(index, "[CAPITAL KA CUE]")
        if sheet.is_a(index, "IS PLACE REPAY") and ends_a_statement:
            return None
        if not sheet.is_a(index, NAMES) or is_oblique(sheet, index) or has_its_figure(sheet, index, "LINK*"):
            continue
        is_that_sum = sheet.before(index, f"[{CASH}] KA?") and sheet[index].sense != "amount"
        if not (sheet.is_a(index, "CAPITAL") and (is_that_sum or sheet.after(index, "KO"))):
            return index
    return None


def _is_stated(sheet: Sheet, name: int) -> bool:
    """In "find the amount of ₹500" the amount is still asked; in "find: P = 500" the principal is not."""
    if sheet[name].kind in FIGURE_OF or sheet.is_a(name, "PRINCIPAL LOAN"):
        return has_its_figure(sheet, name, "LINK*" if sheet.before(name, "CUE IS?") else "[LINK OF]*")
    return has_its_figure(sheet, name, "[EQUALS IS]+")


def _has_an_object(sheet: Sheet, verb: int) -> bool:
    return not sheet[verb].hindi and sheet.is_a(verb, "PLACE") and bool(sheet.after(verb, f"[{CASH}]"))


def _verbs_asked_of(sheet: Sheet, cue: int) -> list[int]:
    if sheet.is_a(cue, "FIND"):
        return []
    following = range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop)
    verbs = [verb for verb in following if sheet[verb].kind in BY_VERB and not _has_an_object(sheet, verb)]
    return verbs or sheet.where("GET PAY REPAY TOTAL BECOME", range(max(cue - 2, 0), cue))


def by_the_verb(sheet: Sheet, cue: int) -> bool:
    """ "How much did he borrow?" wants the principal, and "how much will he get?" the amount."""
    if sheet.after(cue, "CURRENCY? [PAR KA] (?! [IS BECOME])"):
        return ask(sheet, Kind.PRINCIPAL, cue)
    if verbs := _verbs_asked_of(sheet, cue):
        grows = [v for v in sheet.where("BECOME", verbs) if not sheet[v].hindi and not sheet.after(v, f"TO? [{CASH}]")]
        return ask(sheet, BY_VERB[sheet[(grows or verbs)[0]].kind], cue)
    is_alone = not sheet.asks and sheet.where("WHAT HOW_MUCH") == [cue]
    return (
        is_alone
        and sheet.is_a(cue, "HOW_MUCH")
        and sheet.is_a(cue + 1, "IS CURRENCY KA AT IN")
        and ask(sheet, Kind.SUM, cue)
    )


def letter_left_over(sheet: Sheet) -> bool:
    """ "…the value of (x + 500) is"."""
    return any(ask_name(sheet, index) for index in sheet.free("SYMBOL")[-1:])


def subject_of_the_stem(sheet: Sheet) -> bool:
    """An English stem that breaks off at its verb ("…the sum lent is:") asks for the subject of that verb."""
    end = next(sheet.find(f"<verb: [IS BECOME]> [TO IS]? {STEM_END}"), None)
    if not end or end["verb"].hindi or any(token.words for token in end.matched[1:]):
        return False
    verb = end.at("verb")
    words = _main_clause(sheet, verb)
    names = [name for name in sheet.where(NAMES, words) if not _is_stated(sheet, name) or sheet[name].sense == "worth"]
    names = [name for name in names if not is_oblique(sheet, name) or sheet.before(name, "(^ | FULL_STOP) SAME")]
    if sheet.is_a(verb, "BECOME") and not sheet.where("INTEREST RATE TIME DIFFERENCE EXCESS", names[:1]):
        return ask(sheet, Kind.AMOUNT, verb)
    return bool(names) and ask_name(sheet, names[0])


def _main_clause(sheet: Sheet, verb: int) -> range:
    """What follows the last figure that a leading clause states, or its "then"."""
    sentence = range(sheet.sentence(verb).start, verb)
    if thens := sheet.where("THEN", sentence):
        return range(thens[-1], verb)
    opens_aside = sheet.is_a(sentence.start, "IF") or sheet.where("IS BECOME GET PAY EARN PLACE", sentence)
    commas = [
        comma
        for comma in sheet.where("COMMA", sentence)
        if sheet.after(comma, f"[TOTAL FREQUENCY ITSELF EFFECTIVE NOW EACH SAME ORDINAL]* [{NAMES}]")
    ]
    commas = [
        comma
        for comma in commas
        if sheet.where("IS BECOME GET PAY EARN PLACE", range(sentence.start, comma)) or sheet.is_a(sentence.start, "IF")
    ]
    commas = [comma for comma in commas if not sheet.after(comma, "RATE IS | RATE [FIGURE]")]
    if opens_aside and commas:
        return range(commas[-1], verb)
    is_run_on = any(sheet.is_a(index, "IS BECOME") and sheet.after(index, "TO? FIGURE") for index in sentence)
    return range(0) if (is_run_on and not sheet.before(verb, "COMMA")) or sheet.is_a(sentence.start, "IF") else sentence


def order_to_divide(sheet: Sheet) -> bool:
    """ "Divide ₹2,600 between A and B so that…"."""
    orders = [verb for verb in sheet.where("DIVIDE") if sheet[verb].sense == "order"]
    is_last = bool(orders) and sheet.sentence(orders[0]).stop >= len(sheet.tokens) - 2
    return is_last and ask(sheet, Kind.PART, orders[0])


def blanks_in_a_table(sheet: Sheet) -> bool:
    """The columns with no figure, where a row ends in blanks."""
    blanks = sheet.where("BLANK")
    names = sheet.free("INTEREST AMOUNT")
    return len(blanks) > 1 and len(blanks) == len(names) and all(ask_name(sheet, name) for name in names)


def time_left_hanging(sheet: Sheet) -> bool:
    """ "…it will treble in:" """
    hit = next(sheet.find(f"[IN AFTER] [BLANK MINUS COLON]* UNIT? {STEM_END}"), None)
    return (
        hit is not None
        and not hit.matched[-1].words
        and not hit.next.words
        and not hit.matched[0].hindi
        and not hit.preceded_by("DURATION")
        and ask(sheet, Kind.TIME, hit.span.start)
    )


def cue_about_the_end(sheet: Sheet) -> bool:
    """ "Work out how much is in the account at the end"."""
    cues = [cue for cue in sheet.where("CUE") if sheet.where("END AFTER BECOME REPAY TOTAL", sheet.clause(cue))]
    return bool(cues) and not sheet.given("AMOUNT INTEREST") and ask(sheet, Kind.AMOUNT, cues[-1])


def name_left_hanging(sheet: Sheet) -> bool:
    """ "…the rate of interest is:", or just "si 5000 8% 3y amount"."""
    known = {mention.slot for mention in sheet.given("PRINCIPAL RATE TIME")}
    known -= {Kind.TIME} if len(sheet.given("AMOUNT INTEREST")) > len(sheet.given("TIME")) else set()
    known |= {Kind.SUM} if Kind.PRINCIPAL in known else set()
    last_figure = max(sheet.where(CASH), default=0)
    for name in reversed(sheet.free(NAMES)):
        is_known = BY_NAME.get(sheet[name].kind, sheet[name].kind) in known and sheet[name].sense != "amount"
        if is_known and not sheet.after(name, f"~* [IS BLANK] {STEM_END}"):
            continue
        is_open = sheet[name].sense == "worth" or not (is_oblique(sheet, name) or has_its_figure(sheet, name))
        if is_open and last_figure < sheet.sentence(name).stop:
            leading = sheet.free("DIFFERENCE RATIO_WORD", range(sheet.sentence(name).start, name))
            return ask_name(sheet, leading[0] if leading else name)
    return False


def verb_left_hanging(sheet: Sheet) -> bool:
    """ "…in 2 years it will become"."""
    hit = next(sheet.find(f"<verb: [BECOME GET REPAY PAY]> IS? {STEM_END}"), None)
    return hit is not None and not sheet.given("AMOUNT INTEREST") and ask(sheet, Kind.AMOUNT, hit.at("verb"))


def ask_name(sheet: Sheet, name: int) -> bool:
    """Asks for a named quantity, and for those joined to it by "and"."""
    names = [_meant_by(sheet, name)]
    if not sheet.is_a(name, "DIFFERENCE RATIO_WORD"):
        names = [*_joined_before(sheet, names[0]), *names, *_joined_after(sheet, names[0])]
    return all(ask(sheet, BY_NAME.get(sheet[index].kind, sheet[index].kind), index) for index in names)


def _joined_before(sheet: Sheet, name: int) -> list[int]:
    if sheet.before(name, "CUE [^FULL_STOP AND]*"):
        return []
    hit = sheet.before(name, f"([{NAMES}] COMMA)* [{NAMES}] COMMA? AND [TOTAL FREQUENCY]?")
    return [index for index in sheet.where(NAMES, hit.span) if _is_open(sheet, index)] if hit else []


def _joined_after(sheet: Sheet, name: int) -> list[int]:
    hit = sheet.after(name, f"COMMA <name: [{NAMES}]> (?= [AND COMMA])") or sheet.after(
        name, f"[^JOINT CUE AND SAME]*? AND [TOTAL FREQUENCY AT ITSELF]{{0,2}} <name: [{NAMES}]>"
    )
    if not hit or not _is_open(sheet, hit.at("name")):
        return []
    return [_meant_by(sheet, hit.at("name")), *_joined_after(sheet, hit.at("name"))]


def _is_open(sheet: Sheet, name: int) -> bool:
    follows_its_figure = sheet.before(name, f"[{CASH}] AS? | PERCENT FREQUENCY?") and not sheet[name].words
    is_described = sheet.after(name, "IS? [SAME EQUAL] | [PAR SE] | IS [COMPOUNDED PAYABLE]")
    return not (has_its_figure(sheet, name, "LINK*") or follows_its_figure or is_described or name in sheet.used)


def _meant_by(sheet: Sheet, name: int) -> int:
    """In "the value of each instalment" and "how much money as interest", the second noun is the one meant."""
    if not sheet.is_a(name, "VALUE SUM AMOUNT PART"):
        return name
    inner = (
        sheet.after(name, "OF FREQUENCY? <name: [SYMBOL RATE TIME]>")
        or sheet.after(name, "[GET GAIN IS]{0,3} BY OF <name: INTEREST>")
        or sheet.before(name, "<name: SYMBOL> KA")
        or sheet.after(name, "OF [EACH SAME EQUAL FREQUENCY]{0,2} <name: [INSTALMENT EMI INTEREST]>")
        or sheet.before(name, "<name: [INSTALMENT EMI INTEREST]> KA")
        or sheet.after(name, "[GET PAY EARN IS]{0,3} [AS IN] <name: INTEREST>")
    )
    return inner.at("name") if inner else name


def ask(sheet: Sheet, slot: Kind, at: int) -> bool:
    if any(earlier.at == at for earlier in sheet.asks):
        return True
    per_year = sheet.periods.get(at, YEARLY)
    if slot is Kind.TIME:
        unit = sheet.after(at, "IN <unit: UNIT>")
        per_year = unit["unit"].value if unit else sheet[at].per_year
    sheet.asks.append(Mention(slot, at, per_year=per_year, one_period=at in sheet.periods))
    sheet.use(at)
    return True
