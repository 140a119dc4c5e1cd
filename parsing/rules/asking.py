"""What a question word asks for. A slot of SUM ("how much?") is settled later, by what turns out to be known."""

from parsing.rules.grammar import CASH, has_its_figure, is_oblique
from parsing.rules.names import NAMES, ask, ask_name, is_stated
from parsing.rules.stems import read_english_stem
from parsing.sheet import Sheet
from parsing.tokens import Kind

BY_VERB = {
    **dict.fromkeys((Kind.LEND, Kind.BORROW), Kind.PRINCIPAL),
    **dict.fromkeys((Kind.BECOME, Kind.GET, Kind.PAY, Kind.REPAY, Kind.OWE, Kind.TOTAL), Kind.AMOUNT),
    Kind.EARN: Kind.INTEREST,
    Kind.ADD: Kind.INTEREST,
    Kind.DIVIDE: Kind.PART,
}


def read_cued_asks(sheet: Sheet) -> None:
    for cue in sheet.where("CUE"):
        sheet.first_of(RULES, cue)
    if not sheet.asked("RATIO_WORD"):
        sheet.first_of([name_equals_what])
    if not sheet.asks:
        sheet.first_of([name_with_a_question_mark])
    if not sheet.asks:
        read_english_stem(sheet)


def name_equals_what(sheet: Sheet) -> bool:
    hits = list(sheet.find(f"[{NAMES}] EQUALS ([QUERY BLANK] | STOP $)"))
    return bool(hits) and all(ask_name(sheet, hit.span.start) for hit in hits)


def name_with_a_question_mark(sheet: Sheet) -> bool:
    hit = next(sheet.find(f"(^ | [FIGURE FREQUENCY COMMA FULL_STOP]) <name: [{NAMES}]> QUERY"), None)
    return hit is not None and ask_name(sheet, hit.at("name"))


def how_long(sheet: Sheet, cue: int) -> bool:
    return sheet.is_a(cue, "HOW_LONG") and ask(sheet, Kind.TIME, cue)


def how_many_times(sheet: Sheet, cue: int) -> bool:
    if not sheet.after(cue, "TIMES_WORD"):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.TIMES, cue)


def how_much_more_to_lend(sheet: Sheet, cue: int) -> bool:
    if sheet.has("THAN") or not sheet.after(cue, "MORE (?= PRINCIPAL | SUM? [TO IS GET]* PLACE)"):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.PRINCIPAL, cue + 2)


def by_how_much_the_rate_moves(sheet: Sheet, cue: int) -> bool:
    hit = sheet.after(cue, "RATE? FREQUENCY? <rate: RATE> IS <verb: [RISE FALL]>")
    if not hit or not sheet.before(cue, "BY") or any(sheet.find(f"BY [{CASH}] | [{CASH}] [MORE LESS]")):
        return False
    sheet.use(hit.at("verb"))
    return ask(sheet, Kind.RATE, hit.at("rate"))


def by_what_percent(sheet: Sheet, cue: int) -> bool:
    """As in "by what percent will the sum have grown?"."""
    words = sheet.free("MORE LESS RISE FALL", sheet.clause(cue))
    is_of_the_rate = sheet.after(cue, "RATE ~{0,2} RATE") or not sheet.has("PERCENT") or sheet.has("POPULATION VALUE")
    if not sheet.before(cue, "BY") or sheet[cue + 1].sense != "sign" or len(words) != 1 or is_of_the_rate:
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.MORE, words[0])


def how_much_more(sheet: Sheet, cue: int) -> bool:
    """As in "how much more interest?", "by how much will it exceed…?" and "kitna interest extra?"."""
    beside = sheet.after(cue, "[IS CURRENCY INTEREST SUM]? <more: [MORE LESS]> (?! [RATE PERCENT PART])")
    words = [
        word for word in sheet.free("MORE LESS DIFFERENCE RISE FALL", sheet.sentence(cue)) if _has_no_size(sheet, word)
    ]
    words += [hit.span.stop - 1 for hit in sheet.find("IF RATE IS [RISE FALL] (?= FULL_STOP)") if words]
    is_by_how_much = (
        sheet.before(cue, "BY") and (sheet.is_a(cue, "HOW_MUCH") or not sheet.is_a(cue + 1, "EQUAL OFTEN INSTALMENT"))
    ) or sheet.after(cue, "SE")
    if beside and beside.all("IS") and beside.followed_by("CAPITAL"):
        return False
    if not beside and not (is_by_how_much and (words or not sheet[cue].hindi)):
        return False
    sheet.use(*words)
    at = cue + 1 if sheet.is_a(cue + 1, "RATE") else beside.at("more") if beside else next(iter(words), cue)
    return ask(sheet, Kind.DIFFERENCE, at)


def _has_no_size(sheet: Sheet, word: int) -> bool:
    has_a_size = sheet.before(word, "(?<! ON) FIGURE FREQUENCY?") or sheet.after(word, "BY? FIGURE")
    return (
        sheet[word].sense == "exceed"
        or (sheet.is_a(word, "RISE FALL") and not sheet.after(word, "BY? FIGURE"))
        or not has_a_size
    )


def how_much_is_saved(sheet: Sheet, cue: int) -> bool:
    hit = sheet.after(cue, "[INTEREST SUM] IS? <verb: GAIN>")
    return hit is not None and not sheet[cue].hindi and ask(sheet, Kind.GAIN, hit.at("verb"))


def what_part_of_the_sum(sheet: Sheet, cue: int) -> bool:
    is_asked = sheet.after(cue, "PART OF CAPITAL") or (sheet.before(cue, "CAPITAL KA") and sheet.after(cue, "PART"))
    return (
        bool(is_asked and sheet.where("INTEREST", sheet.phrase(cue)))
        and not sheet.has("REST")
        and len(sheet.where("PERCENT")) == 1
        and ask(sheet, Kind.TIMES, cue)
    )


def what_a_sum_will_be(sheet: Sheet, cue: int) -> bool:
    return (
        sheet.is_a(cue, "WHAT HOW_MUCH")
        and bool(sheet.after(cue, f"[{CASH}] IS (?! [PLACE])"))
        and ask(sheet, Kind.AMOUNT, cue)
    )


def what_percent_of(sheet: Sheet, cue: int) -> bool:
    is_hindi = sheet.before(cue, "[CAPITAL INTEREST] KA") and sheet[cue + 1].sense == "sign"
    if not sheet.after(cue, "PERCENT_SIGN OF") and not (is_hindi and not sheet.after(cue, "RATE [PAR SE]")):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.PERCENT, cue)


def on_how_much(sheet: Sheet, cue: int) -> bool:
    """As in "कितने रुपये पर" and "on what amount"."""
    hindi = sheet.after(cue, "CURRENCY? [PAR KO] | CURRENCY KA (?! [IS BECOME INTEREST GAIN DIFFERENCE])")
    english = sheet.before(cue, "ON") and sheet.after(cue, "[SUM AMOUNT]")
    return bool((hindi and sheet[cue].hindi) or english) and ask(sheet, Kind.PRINCIPAL, cue + bool(english))


def name_beside_a_hindi_cue(sheet: Sheet, cue: int) -> bool:
    """As in "कितना ब्याज" and "ब्याज में कितना"."""
    if not sheet[cue].hindi or sheet.is_a(cue, "FIND"):
        return False
    hit = sheet.after(cue, f"[CURRENCY TOTAL FREQUENCY SCHEME]{{0,2}} KA? <name: [{NAMES}]>")
    if not hit or (has_its_figure(sheet, hit.at("name"), "LINK*") and not sheet.is_a(hit.at("name"), "INTEREST")):
        hit = sheet.before(cue, "(?<! INTEREST AND) <name: INTEREST> [MEIN KA]")
    return hit is not None and ask_name(sheet, hit.at("name"))


def name_in_the_clause(sheet: Sheet, cue: int) -> bool:
    """The name follows an English cue and comes before a Hindi one, though chat has it either way."""
    usual, unusual = (_name_before, _name_after) if sheet[cue].hindi else (_name_after, _name_before)
    name = usual(sheet, cue)
    goes_on = not sheet[cue].hindi and sheet.after(cue, "IS? [IN AT]")
    comes_last = not sheet[cue].hindi and (
        sheet.before(cue, "TOTAL INTEREST")
        or (sheet.before(cue, "BECOME") and sheet.is_a(sheet.clause(cue).start, "INTEREST"))
    )
    if name is None and (comes_last or not (_verbs_asked_of(sheet, cue) or goes_on)):
        name = unusual(sheet, cue)
    return name is not None and ask_name(sheet, name)


def _name_after(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop):
        is_the_verb = sheet.is_a(index, "PLACE BECOME REPAY") and not _has_an_object(sheet, index)
        if is_the_verb and not sheet.is_a(cue, "FIND") and not sheet.after(index, "VALUE? [IN AS] INTEREST"):
            return None
        if (
            not sheet.is_a(index, NAMES)
            or is_stated(sheet, index)
            or (sheet.is_a(index, "SUM AMOUNT VALUE") and sheet.after(index, "[IN AS] INTEREST"))
        ):
            continue
        is_next = sheet.before(
            index, "CUE (IS SAME | [IS TOTAL CURRENCY FREQUENCY EFFECTIVE OF EACH PERCENT SHARE TIMES]*)"
        )
        if is_next or not (is_oblique(sheet, index) or has_its_figure(sheet, index)):
            return index
    return None


def _name_before(sheet: Sheet, cue: int) -> int | None:
    for index in range(cue - 1, sheet.bounded(cue, "JOINT CUE").start - 1, -1):
        is_a_verb = sheet.is_a(index, "IS PLACE REPAY") and sheet[index].hindi
        if is_a_verb and not sheet.after(index, "[CAPITAL KA CUE]"):
            return None
        if not sheet.is_a(index, NAMES) or is_oblique(sheet, index) or has_its_figure(sheet, index, "LINK*"):
            continue
        is_that_sum = sheet.before(index, f"[{CASH}] KA?") and sheet[index].sense != "amount"
        if not (sheet.is_a(index, "CAPITAL") and (is_that_sum or sheet.after(index, "KO"))):
            return index
    return None


def _has_an_object(sheet: Sheet, verb: int) -> bool:
    return not sheet[verb].hindi and sheet.is_a(verb, "PLACE") and bool(sheet.after(verb, f"[{CASH}]"))


def _verbs_asked_of(sheet: Sheet, cue: int) -> list[int]:
    if sheet.is_a(cue, "FIND"):
        return []
    following = range(cue + 1, sheet.bounded(cue, "JOINT CUE").stop)
    verbs = [verb for verb in following if sheet[verb].kind in BY_VERB and not _has_an_object(sheet, verb)]
    verbs = [verb for verb in verbs if verb in sheet.bounded(verbs[0], "COMMA")]
    return verbs or sheet.where("GET PAY REPAY TOTAL BECOME EARN", range(cue - 2, cue))


def by_the_verb(sheet: Sheet, cue: int) -> bool:
    """To ask how much he borrowed is to ask the principal, and how much he will get, the amount."""
    if not (verbs := _verbs_asked_of(sheet, cue)):
        return False
    grows = [v for v in sheet.where("BECOME", verbs) if not sheet[v].hindi and not sheet.after(v, f"TO? [{CASH}]")]
    telling = [verb for verb in verbs if not sheet.is_a(verb, "TOTAL") and not sheet.after(verb, "ADD")]
    verb = (grows or telling or verbs)[0]
    if sheet[verb].hindi and sheet.is_a(verb, "LEND") and sheet.before(cue, "TOTAL") and sheet.has("BORROW REPAY"):
        return ask(sheet, Kind.AMOUNT, cue)  # दिया is both "lent" and "paid"
    sheet.periods |= {cue: sheet.periods[verb]} if verb in sheet.periods and sheet.is_a(verb, "EARN") else {}
    return ask(sheet, BY_VERB[sheet[verb].kind], cue)


def just_how_much(sheet: Sheet, cue: int) -> bool:
    is_alone = not sheet.asks and sheet.where("WHAT HOW_MUCH") == [cue]
    goes_on = (
        "[IS CURRENCY KA AT IN EACH FROM]" if sheet.is_a(cue, "HOW_MUCH") else "IS IN | IS? (AFTER DURATION | AT END)"
    )
    return is_alone and bool(sheet.after(cue, goes_on)) and ask(sheet, Kind.SUM, cue)


RULES = (
    how_long,
    how_many_times,
    how_much_more_to_lend,
    by_how_much_the_rate_moves,
    by_what_percent,
    how_much_more,
    how_much_is_saved,
    what_part_of_the_sum,
    what_a_sum_will_be,
    what_percent_of,
    on_how_much,
    name_beside_a_hindi_cue,
    name_in_the_clause,
    by_the_verb,
    just_how_much,
)
