"""What is asked where there is no question word, and the text just breaks off."""

from parsing.rules.grammar import CASH, has_its_figure, is_oblique
from parsing.rules.names import NAMES, ask, ask_name, is_stated, slot_named
from parsing.rules.noted import varies
from parsing.sheet import Sheet
from parsing.tokens import Kind

END = "[COLON MINUS BLANK RESPECTIVELY COMMA OF CURRENCY FULL_STOP]* $"
STATING = "IS BECOME GET PAY EARN PLACE"
BY_UNIT = {Kind.UNIT: Kind.TIME, Kind.TIMES_WORD: Kind.TIMES, Kind.PERCENT_SIGN: Kind.RATE}
BY_ENDING = {"TOTAL": Kind.AMOUNT, "OF PRINCIPAL | EACH IS PLACE?": Kind.PRINCIPAL}


def read_english_stem(sheet: Sheet) -> None:
    """These need only the shape of the last sentence, so they run before any figure is placed."""
    sheet.first_of((letter_left_over, comparison_left_hanging, subject_of_the_stem))


def read_uncued_asks(sheet: Sheet) -> None:
    """These run last, when each name that has a figure is taken."""
    if not sheet.asks:
        sheet.first_of(LAST_RULES)


def letter_left_over(sheet: Sheet) -> bool:
    """As in "…then x is:"."""
    letters = sheet.free("SYMBOL")
    return bool(letters) and ask_name(sheet, letters[-1])


def comparison_left_hanging(sheet: Sheet) -> bool:
    """As in "…exceeds the first year's interest by:" and "…are in the ratio:"."""
    if ratio := next(sheet.find(f"IN RATIO_WORD {END}"), None):
        return ask(sheet, Kind.RATIO_WORD, ratio.span.start + 1)
    by = next(sheet.find(f"BY {END}"), None)
    words = sheet.where("MORE LESS DIFFERENCE RISE FALL", sheet.sentence(by.span.start)) if by else []
    return bool(words) and ask(sheet, Kind.DIFFERENCE, words[-1])


def subject_of_the_stem(sheet: Sheet) -> bool:
    """A stem that breaks off at its verb ("…the sum lent is:") asks for the subject of that verb."""
    if heir := next(sheet.find(f"FULL_STOP [YOUNGER ELDER] <verb: GET> {END}"), None):
        return ask(sheet, Kind.PART, heir.at("verb"))
    end = next(sheet.find(f"[IS BECOME] [TO IS AT]? {END}"), None)
    if not end or end.first.hindi or not end.is_unbroken:
        return False
    verb = end.span.start
    subject = next((name for name in sheet.where(NAMES, _main_clause(sheet, verb)) if _may_be_asked(sheet, name)), None)
    has_its_own_subject = sheet.is_a(subject, "INTEREST RATE TIME DIFFERENCE EXCESS LOAN")
    if sheet.is_a(verb, "BECOME") and (not has_its_own_subject or sheet.before(verb, f"COMMA [{CASH}] LEND ~*")):
        return ask(sheet, Kind.AMOUNT, verb)
    if subject is not None:
        return ask_name(sheet, subject)
    sentence = sheet.sentence(verb)
    return bool(sheet.where("AFTER END", sentence)) and not sheet.where(NAMES, sentence) and ask(sheet, Kind.SUM, verb)


def _may_be_asked(sheet: Sheet, name: int) -> bool:
    if is_stated(sheet, name):
        return False
    return not is_oblique(sheet, name) or bool(sheet.before(name, "(^ | FULL_STOP) (SAME | [SHARE PERCENT] OF)"))


def _main_clause(sheet: Sheet, verb: int) -> range:
    """The last sentence, less any clause that only leads up to it. Empty where that cannot be told."""
    start = sheet.sentence(verb).start
    if thens := sheet.where("THEN", range(start, verb)):
        return range(thens[-1], verb)
    if commas := [comma for comma in sheet.where("COMMA", range(start, verb)) if _ends_a_lead(sheet, start, comma)]:
        return range(commas[-1], verb)
    aside = next((word for word in sheet.where("IF", range(start, verb)) if sheet.before(word, "COMMA")), verb)
    is_run_on = any(sheet.after(other, "TO? FIGURE") for other in sheet.where("IS BECOME", range(start, aside)))
    is_unclear = sheet.is_a(start, "IF") or (is_run_on and not sheet.before(verb, "COMMA"))
    return range(0) if is_unclear else range(start, verb)


def _ends_a_lead(sheet: Sheet, start: int, comma: int) -> bool:
    has_a_subject = sheet.after(comma, f"[TOTAL FREQUENCY ITSELF EFFECTIVE NOW EACH SAME ORDINAL]* [{NAMES}]")
    is_an_aside = sheet.after(comma, "[RATE TIME] IS? FIGURE | [RATE TIME] IS [SAME EQUAL]")
    return bool(has_a_subject and not is_an_aside and sheet.where(f"IF RISE FALL {STATING}", range(start, comma)))


def order_to_divide(sheet: Sheet) -> bool:
    """As in "divide ₹2,600 between A and B so that…"."""
    orders = [verb for verb in sheet.where("DIVIDE") if sheet[verb].sense == "order"]
    orders += [hit.span.stop - 1 for hit in sheet.find(f"^ [{CASH}] [KA KO] COUNT PART") if sheet.says("equal")]
    if not orders:
        return False
    later = range(sheet.sentence(orders[0]).stop, len(sheet.tokens))
    return not sheet.where(f"{CASH} CUE CAPITAL PART AMOUNT INTEREST", later) and ask(sheet, Kind.PART, orders[0])


def blanks_in_a_table(sheet: Sheet) -> bool:
    """The columns with no figure, where a row ends in blanks."""
    names = sheet.free("INTEREST AMOUNT SUM")
    return 1 < len(sheet.where("BLANK")) == len(names) and all(ask_name(sheet, name) for name in names)


def blank_before_a_unit(sheet: Sheet) -> bool:
    """As in "___ years" and "___ times"."""
    hit = next(sheet.find("BLANK <unit: [UNIT TIMES_WORD PERCENT_SIGN]>"), None)
    return hit is not None and ask(sheet, BY_UNIT[hit["unit"].kind], hit.at("unit"))


def last_words_name_it(sheet: Sheet) -> bool:
    """As in "…gives a total of?", "…is the amount of the principal:" and "each was lent:"."""
    for ending, slot in BY_ENDING.items():
        hit = next(sheet.find(f"({ending}) OF? [COLON QUERY BLANK] {END}"), None)
        if hit and not sheet.given(slot.name):
            return ask(sheet, slot, hit.span.start)
    return False


def time_left_hanging(sheet: Sheet) -> bool:
    """As in "…it will treble in:" and "…it will take:"."""
    hit = next(sheet.find(f"(?<! DURATION) [IN AFTER BORROW] {END}"), None)
    if not hit or hit.first.hindi or not hit.is_unbroken:
        return False
    is_lent = hit.first.kind is Kind.BORROW and hit.first.text != "take"
    return not is_lent and ask(sheet, Kind.TIME, hit.span.start)


def loan_left_hanging(sheet: Sheet) -> bool:
    """As in "The man borrowed:"."""
    hit = next(sheet.find(f"FULL_STOP <verb: PLACE> {END}"), None)
    is_asked = hit and not hit["verb"].hindi and not any(sheet.is_a(lent.at, CASH) for lent in sheet.given("PRINCIPAL"))
    return hit is not None and bool(is_asked) and ask(sheet, Kind.PRINCIPAL, hit.at("verb"))


def rate_left_hanging(sheet: Sheet) -> bool:
    """As in "he charged interest at the rate of"."""
    hit = next(sheet.find(f"AT FREQUENCY? <name: RATE> OF {END}"), None)
    return hit is not None and ask(sheet, Kind.RATE, hit.at("name"))


def name_left_hanging(sheet: Sheet) -> bool:
    """As in "…ब्याज की दर है" and "si 5000 8% 3y amount"."""
    last_figure = max(sheet.where(CASH), default=0)
    if least := next(sheet.find("^ LEAST TIME"), None):
        return ask_name(sheet, least.span.stop - 1)
    hanging = next(
        sheet.find(f"(FULL_STOP | COMMA) [^FULL_STOP {NAMES}]* ([GET EARN BECOME] COLON? | IS BLANK) {END}"), None
    )
    asking = [hanging.span.start + 1] if hanging else sheet.where("WHAT HOW_MUCH")
    for name in reversed(sheet.free(NAMES, sheet.sentence(asking[-1]) if asking else None)):
        if _is_known(sheet, name) and not sheet.after(name, f"~* [IS BLANK] {END}"):
            continue
        if _is_open(sheet, name) and last_figure < sheet.sentence(name).stop:
            leading = sheet.free("DIFFERENCE RATIO_WORD", range(sheet.sentence(name).start, name))
            return ask_name(sheet, leading[0] if leading else name)
    return False


def _is_open(sheet: Sheet, name: int) -> bool:
    if sheet[name].sense == "worth" or (sheet.is_a(name, "AMOUNT") and not sheet.given("AMOUNT INTEREST")):
        return True
    return not is_oblique(sheet, name) and not has_its_figure(sheet, name)


def _is_known(sheet: Sheet, name: int) -> bool:
    slot = slot_named(sheet, name)
    if slot is Kind.SUM:
        return bool(sheet.given("PRINCIPAL")) and sheet[name].sense != "amount"
    if slot is Kind.TIME and len(sheet.given("AMOUNT INTEREST")) > len(sheet.given("TIME")):
        return False
    return slot in (Kind.PRINCIPAL, Kind.RATE, Kind.TIME) and bool(sheet.given(slot.name))


def verb_left_hanging(sheet: Sheet) -> bool:
    """As in "…in 2 years it will become". With a result given for other terms, the same result is asked again."""
    hit = next(sheet.find(f"[BECOME GET REPAY PAY OWE EARN IS] IS? {END}"), None)
    if not hit:
        return False
    verb, results = hit.span.start, sheet.given("AMOUNT INTEREST")
    if not results:
        slot = Kind.INTEREST if sheet.is_a(verb, "EARN") else Kind.AMOUNT
        return not sheet.is_a(verb, "IS") and ask(sheet, slot, verb)
    if sheet.where(CASH, range(sheet.clause(verb).start, verb)) or (sheet.is_a(verb, "IS") and not hit.is_unbroken):
        return False
    is_a_sum = len(results) == 1 and sheet.is_a(results[0].at, CASH)
    return is_a_sum and varies(sheet, "RATE TIME SCHEME") and ask(sheet, results[0].slot, verb)


def total_to_pay(sheet: Sheet) -> bool:
    """As in "total I have to pay?"."""
    hit = next(sheet.find(f"FULL_STOP TOTAL TO? [PAY REPAY] (INCLUDING PRINCIPAL)? {END}"), None)
    return hit is not None and ask(sheet, Kind.AMOUNT, hit.span.start + 1)


def part_with_a_question_mark(sheet: Sheet) -> bool:
    """As in "money in the 8% account?"."""
    hit = next(sheet.find("FULL_STOP <name: [CAPITAL PART]> [IN AT] PERCENT QUERY"), None)
    return hit is not None and ask_name(sheet, hit.at("name"))


def whole_of_the_shares(sheet: Sheet) -> bool:
    """As in "she lends 40% of her bonus at… Her bonus was:"."""
    shares, last = sheet.given("PART"), next(sheet.find(f"(FULL_STOP WHAT? | COMMA WHAT) IS {END}"), None)
    if not shares or not last or sheet.given("PRINCIPAL"):
        return False
    whole = {word for token in sheet.tokens[shares[0].at + 1 : shares[0].at + 3] for word in token.words}
    is_named_again = not whole.isdisjoint(word for token in last.matched[1:] for word in token.words)
    return is_named_again and ask(sheet, Kind.PRINCIPAL, last.span.start + 1)


def same_result_on_new_terms(sheet: Sheet) -> bool:
    """As in "the interest is ₹900 for two years. What will it be for three?"."""
    slots = {result.slot for result in sheet.given("INTEREST AMOUNT EXCESS")}
    hit = next(sheet.find("<cue: [WHAT HOW_MUCH]> IS [FOR ON AT] [DURATION MONEY PERCENT]"), None)
    return hit is not None and len(slots) == 1 and hit.is_unbroken and ask(sheet, slots.pop(), hit.at("cue"))


def cue_with_no_name(sheet: Sheet) -> bool:
    """A story that asks something, and never names the interest, wants the amount."""
    if sheet.given("AMOUNT INTEREST EXCESS") or sheet.comparisons or sheet.free("INTEREST"):
        return False
    cues = sheet.where("WHAT HOW_MUCH") or [c for c in sheet.where("FIND") if sheet.where("END AFTER", sheet.clause(c))]
    is_a_story = sheet.has("PLACE AFTER END") and len(sheet.given("SCHEME")) < 3 and not varies(sheet, "SCHEME")
    return bool(cues) and is_a_story and ask(sheet, Kind.AMOUNT, cues[-1])


LAST_RULES = (
    order_to_divide,
    blanks_in_a_table,
    blank_before_a_unit,
    last_words_name_it,
    time_left_hanging,
    loan_left_hanging,
    rate_left_hanging,
    total_to_pay,
    part_with_a_question_mark,
    whole_of_the_shares,
    same_result_on_new_terms,
    name_left_hanging,
    verb_left_hanging,
    cue_with_no_name,
)
