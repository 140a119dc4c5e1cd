"""Figures given by way of others: "doubles", "a fifth of the sum", "2% higher", "₹90 more than the SI"."""

from fractions import Fraction

from calc.model import Expr, Num
from parsing.rules.grammar import CASH, subject_of
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

BASE = "CAPITAL AMOUNT INTEREST EXCESS RATE TIME ITSELF REST MONEY"
UP, DOWN = "MORE RISE", "LESS FALL"
CHANGE = f"{UP} {DOWN}"
INPUTS = (Kind.PRINCIPAL, Kind.RATE, Kind.TIME)


def slot_of(sheet: Sheet, name: int | None) -> Kind | None:
    if name is None:
        return None
    return Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL ITSELF MONEY") else sheet[name].kind


def read_relations(sheet: Sheet) -> None:
    for index in sheet.free("PERCENT DURATION MONEY NUMBER"):
        if index not in sheet.used and (change := _change_at(sheet, index)) is not None:
            _read_change(sheet, index, change)
    for index in sheet.free("TIMES SHARE PERCENT"):
        _read_factor(sheet, index)
    rate_equals_time(sheet)
    principal_to_amount(sheet)
    amount_passed_on(sheet)


def _change_at(sheet: Sheet, figure: int) -> int | None:
    """The "more" or "decreases" whose size the figure is."""
    if hit := sheet.after(figure, f"FREQUENCY? (KA | INTEREST | PERCENT_SIGN)? <change: [{CHANGE}]>"):
        word = hit["change"]
        is_verb_of_the_sum = word.kind in (Kind.RISE, Kind.FALL) and sheet.after(hit.at("change"), "[TO]")
        is_other_figure = not word.hindi and word.kind is not Kind.MORE and word.kind is not Kind.LESS and sheet.is_a(figure, f"{CASH} DURATION")
        is_exceeding = word.text.startswith("exceed")
        if not (is_verb_of_the_sum or is_other_figure or is_exceeding or hit.at("change") in sheet.used) and (word.hindi or not word.words):
            if not (sheet.is_a(figure, "DURATION") and word.kind in (Kind.RISE, Kind.FALL) and sheet.is_a(figure - 1, "MEIN")):
                return hit.at("change")
    if sheet.before(figure, "BY [RATE OF]?") or sheet.before(figure, f"[{CHANGE}] OF") or sheet.before(figure, "MORE"):
        changes = sheet.free(CHANGE, range(sheet.sentence(figure).start, figure))
        if changes and not sheet.after(changes[-1], "THAN [TIMES]"):
            return changes[-1]
    return None


def _than(sheet: Sheet, figure: int, change: int) -> range | None:
    """The words that name what is compared with."""
    clause = sheet.clause(figure)
    marks = [mark for mark in sheet.where("THAN SE", clause) if sheet[mark].hindi and mark < figure]
    if marks:
        sheet.use(marks[-1])
        return range(max(marks[-1] - 1, 0), marks[-1] + 1)
    if marks := sheet.where("THAN", range(change, clause.stop)):
        sheet.use(marks[0])
        return range(marks[0] + 1, min(figure if figure > marks[0] else clause.stop, sheet.bounded(marks[0], "JOINT").stop) + 1)
    return range(change + 1, figure) if sheet[change].text.startswith("exceed") and figure > change + 2 else None


def _signed(size: Expr, is_up: bool) -> Expr:
    if is_up:
        return size
    return Num(-size.value, size.per_year) if isinstance(size, Num) else size * -1


def _read_change(sheet: Sheet, figure: int, change: int) -> None:
    than = _than(sheet, figure, change)
    names = sheet.where(BASE, than) if than else []
    base = names[0] if names and than and not sheet.where("ON AT FOR", range(than.start, names[0])) else None
    subject = subject_of(sheet, min(figure, change))
    is_up = sheet.is_a(change, UP)
    sheet.use(change)
    if sheet.is_a(figure, "DURATION"):
        sheet.note("longer_or_shorter", Mention(Kind.TIME, figure, Relative(Kind.TIME, plus=_signed(sheet.figure(figure), is_up), earlier=True)))
    elif sheet.is_a(figure, "PERCENT"):
        _read_percent_change(sheet, figure, change, subject, base)
    else:
        _read_money_change(sheet, figure, change, subject, base, than)


def _read_percent_change(sheet: Sheet, figure: int, change: int, subject: int | None, base: int | None) -> None:
    sign = 1 if sheet.is_a(change, UP) else -1
    inside = sheet.after(change, "(OF PERCENT)? IS? [ON IN] CERTAIN? <name: CAPITAL>")
    of_the_sum = slot_of(sheet, base) is Kind.PRINCIPAL or inside is not None
    is_rate = sheet.after(change, "[RATE SCHEME]") or (sheet.is_a(change, "MORE LESS") and not of_the_sum) or sheet.is_a(subject or -1, "RATE") or subject == 0 and sheet.is_a(0, "RATE")
    if is_rate or (subject is None and not of_the_sum and sheet.where("RATE", sheet.clause(figure))):
        sheet.note("rate_changed", Mention(Kind.RATE, figure, Relative(Kind.RATE, plus=_signed(sheet.figure(figure), sign > 0), earlier=True), subject if slot_of(sheet, subject) is Kind.RATE else None))
        return
    share = sheet[figure].value / 100
    slot = slot_of(sheet, subject)
    sheet.use(base if base is not None and sheet.is_a(base, "MONEY") and sheet[base].symbol else None)
    if slot is Kind.INTEREST and of_the_sum:
        sheet.note("interest_beside_the_sum", Mention(slot, figure, Relative(Kind.PRINCIPAL, 1 + sign * share), subject))
    elif slot is Kind.TIME or (subject is not None and sheet.is_a(subject, "PRINCIPAL") and not of_the_sum and sheet[subject].text not in ("sum", "amount", "money") and not sheet.where("DURATION", sheet.phrase(figure))):
        assert slot
        sheet.note("input_scaled", Mention(slot, figure, Relative(slot, 1 + sign * share, earlier=True), subject))
    elif slot in (None, Kind.PRINCIPAL, Kind.AMOUNT) and figure not in sheet.periods:
        sheet.note("sum_grows_by_a_percent", Mention(Kind.AMOUNT, figure, Relative(Kind.PRINCIPAL, 1 + sign * share), subject))
    elif slot is not None and slot in (Kind.PRINCIPAL, Kind.AMOUNT):
        return
    else:
        sheet.used.discard(change)


def _read_money_change(sheet: Sheet, figure: int, change: int, subject: int | None, base: int | None, than: range | None) -> None:
    size = _signed(sheet.figure(figure), sheet.is_a(change, UP))
    clause = sheet.clause(figure)
    interests = sheet.where("INTEREST", clause)
    slot = slot_of(sheet, subject)
    if slot_of(sheet, base) is Kind.PRINCIPAL and interests and slot in (Kind.INTEREST, None) and not sheet.is_a(base or -1, "MONEY"):
        sheet.note("interest_beside_the_sum", Mention(Kind.INTEREST, figure, Relative(Kind.PRINCIPAL, plus=size), interests[0]))
        return
    verbs = sheet.where("PLACE OWE GET PAY EARN BECOME", range(clause.start, clause.stop))
    verb = sheet.nearest(figure, verbs)
    is_sum = (slot is Kind.PRINCIPAL or sheet.is_a(subject or -1, "PART")) and (verb is None or sheet.is_a(verb, "PLACE"))
    is_lent = verb is not None and sheet.is_a(verb, "PLACE OWE") and slot in (None, Kind.PRINCIPAL) and not sheet.is_a(figure + 1, "INTEREST") and not sheet.is_a(change + 1, "INTEREST")
    if is_sum or is_lent:
        compared = Kind.PRINCIPAL
    elif slot is Kind.AMOUNT or (not interests and sheet.where("AMOUNT SUM", clause)):
        compared = Kind.AMOUNT
    else:
        compared = Kind.INTEREST
    sheet.use(*sheet.where("INTEREST AMOUNT", clause) if not sheet.where(CASH, [i for i in clause if i != figure]) else [subject])
    sheet.comparisons.append(Comparison(compared, figure, plus=size, than=than))
    sheet.fired.append("more_or_less_than")


def _read_factor(sheet: Sheet, figure: int) -> None:
    token = sheet[figure]
    link = "OF" if token.kind is Kind.PERCENT else "(OF | AS | MORE? THAN)?"
    english = sheet.after(figure, f"{link} [SAME CERTAIN TOTAL ORIGINAL]{{0,2}} <base: [{BASE} VALUE]>") if not token.hindi else None
    hindi = sheet.before(figure, f"<base: [{BASE}]> [KA SE]") if not (token.kind is Kind.PERCENT and (figure in sheet.periods or sheet.after(figure, "[PAR SE RATE KA]") and not sheet.after(figure, "KA? IS"))) else None
    if hindi and token.kind is Kind.PERCENT and sheet.is_a(hindi.at("base"), "MONEY RATE INTEREST TIME"):
        hindi = None
    found = hindi or english or (sheet.after(figure, "<base: [RATE TIME CAPITAL INTEREST EXCESS]>") if token.kind is not Kind.PERCENT else None)
    if token.kind is Kind.PERCENT and not found or token.symbol:
        return
    base = found.at("base") if found else None
    factor = token.value / 100 if token.kind is Kind.PERCENT else token.value
    subject = subject_of(sheet, min(figure, base if base is not None else figure))
    if base is not None and any(ask.at == base for ask in sheet.asks):
        ask = next(ask for ask in sheet.asks if ask.at == base)
        ask.value = Relative(ask.slot, factor)
        sheet.use(figure)
    elif base is not None and sheet.is_a(base, "REST"):
        sheet.note("share_of_the_rest", Mention(Kind.PART, figure, Relative(Kind.REST, factor), base))
    else:
        _note_factor(sheet, figure, factor, subject, base)


def _note_factor(sheet: Sheet, figure: int, factor: Fraction, subject: int | None, base: int | None) -> None:
    slot, base_slot = slot_of(sheet, subject), slot_of(sheet, base)
    if base is not None and sheet.is_a(base, "VALUE"):
        base_slot = Kind.PRINCIPAL
    clause = sheet.clause(figure)
    if slot is None and base_slot is Kind.PRINCIPAL and (later := sheet.after(figure, "IS? (AS | KA)? <name: INTEREST>") or sheet.after(base or figure, "AS <name: INTEREST>")):
        subject, slot = later.at("name"), Kind.INTEREST
    verb = sheet.nearest(figure, sheet.where("PLACE DIVIDE AT PAR BECOME GET REPAY", sheet.phrase(figure)))
    is_placed = verb is not None and sheet.is_a(verb, "PLACE DIVIDE AT PAR") and sheet.distance(verb, figure) <= 5
    if base_slot in (Kind.INTEREST, Kind.EXCESS, Kind.AMOUNT):
        assert base_slot and base is not None
        if base_slot is Kind.AMOUNT and is_placed:
            sheet.note("amount_passed_on", Mention(Kind.PRINCIPAL, figure, Relative(Kind.AMOUNT, factor, earlier=True), base))
            return
        than = range(base, clause.stop + 1) if base > figure and not sheet[base].hindi else range(max(base - 3, 0), base + 1) if base < figure else None
        sheet.use(figure, base, subject, *sheet.where("THAN AS", clause))
        sheet.comparisons.append(Comparison(base_slot, figure, times=factor, than=than))
        sheet.fired.append("times_another")
    elif slot in (Kind.RATE, Kind.TIME) and base_slot in (Kind.RATE, Kind.TIME) and slot is not base_slot:
        assert slot and base_slot
        sheet.note("rate_tied_to_time", Mention(slot, figure, Relative(base_slot, factor), subject))
    elif (changed := base_slot if base_slot in (Kind.RATE, Kind.TIME) else slot if base is None and slot in (Kind.RATE, Kind.TIME) else None):
        sheet.note("input_scaled", Mention(changed, figure, Relative(changed, factor, earlier=True), base if base is not None else subject))
    elif slot in (Kind.INTEREST, Kind.EXCESS) and (base_slot or not is_placed):
        assert slot
        if base_slot is None:
            return
        sheet.note("interest_as_a_share", Mention(slot, figure, Relative(Kind.PRINCIPAL, factor), subject))
    elif factor < 1 or (is_placed and not sheet.where("BECOME", sheet.clause(figure)) and base is not None and not sheet.is_a(base, "ITSELF") and sheet.is_a(figure, "TIMES PERCENT") and (sheet.is_a(figure - 1, "PLACE") or sheet.after(base, "IS? PLACE"))):
        sheet.note("share_of_the_sum", Mention(Kind.PART, figure, Relative(Kind.PRINCIPAL, factor, earlier=True)))
    else:
        sheet.use(*sheet.where("MORE THAN", range(max(figure - 2, 0), figure)))
        sheet.note("sum_multiplied", Mention(Kind.AMOUNT, figure, Relative(Kind.PRINCIPAL, factor), subject if slot is Kind.AMOUNT else None))


def rate_equals_time(sheet: Sheet) -> None:
    patterns = (
        "<first: [RATE TIME]> FREQUENCY? [IN UNIT]* AND? FREQUENCY? <second: [RATE TIME]> [FREQUENCY IN UNIT OF LOAN BOTH]* IS? [EQUAL SAME]",
        "<first: [RATE TIME]> [FREQUENCY IN UNIT]* IS{1,2} FREQUENCY? <second: [RATE TIME]>",
        "<first: [RATE TIME]> [COMMA FREQUENCY]* <second: [RATE TIME]> IS (?! FIGURE)",
        "<first: [RATE TIME]> EQUALS <second: [RATE TIME]>",
        "AS <first: UNIT> AS <second: RATE>",
    )
    for hit in (hit for pattern in patterns for hit in sheet.find(pattern)):
        is_equal = hit.all("EQUAL EQUALS AS") or any(token.sense == "equal" for token in hit.matched)
        if hit["first"].kind is not hit["second"].kind and is_equal and not (sheet.has("DURATION") and sheet.has("PERCENT")):
            sheet.use(*hit.span)
            sheet.note("rate_equals_time", Mention(Kind.TIME, hit.at("second"), Relative(Kind.RATE)))
            return


def principal_to_amount(sheet: Sheet) -> None:
    """ "The principal and the amount are in the ratio 5 : 8"."""
    for ratio in sheet.free("RATIO"):
        names = sheet.where("CAPITAL AMOUNT INTEREST", range(sheet.sentence(ratio).start, ratio))
        pairs = [(a, b) for a in names for b in names if a < b and sheet.after(a, "[PLACE]? [AND TO COLON] [ITSELF]?") and b - a <= 3]
        if not pairs or len(sheet[ratio].terms) != 2:
            continue
        first, second = (Kind.AMOUNT if sheet[i].text == "amount" and sheet.is_a(i, "SUM") else slot_of(sheet, i) for i in pairs[-1])
        top, bottom = sheet[ratio].terms
        if first is not second and Kind.PRINCIPAL in (first, second):
            slot, factor = (second, bottom / top) if first is Kind.PRINCIPAL else (first, top / bottom)
            assert slot
            sheet.use(*pairs[-1], *sheet.where("RATIO_WORD", sheet.sentence(ratio)))
            sheet.note("principal_to_amount", Mention(slot, ratio, Relative(Kind.PRINCIPAL, factor)))


def amount_passed_on(sheet: Sheet) -> None:
    """ "He invested the amount he received in another scheme"."""
    for hit in sheet.find("PLACE [TOTAL SAME]* <amount: AMOUNT> GET | <whole: AMOUNT> GET? [FROM AFTER DURATION COMMA]{0,3} IS THEN? PLACE | GET TOTAL? <got: AMOUNT> KO"):
        at = next(hit.at(name) for name in ("amount", "whole", "got") if hit.has(name))
        if at not in sheet.used and sheet.where("PERCENT", range(at)):
            sheet.note("amount_passed_on", Mention(Kind.PRINCIPAL, at, Relative(Kind.AMOUNT, earlier=True)))
