"""Changes given as a time or a percent: "3 years longer", "2% higher"."""

from parsing.rules.changes.change import Change, is_against_the_sum, scaled, signed_size
from parsing.rules.grammar import CASH
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

MANY_POINTS = 20
RATES_APART = (
    "RATE [^FULL_STOP FIGURE HEAD]{0,4} (DIFFERENCE [BY OF IS] PERCENT | PERCENT FREQUENCY? KA DIFFERENCE)"
    " | DIFFERENCE [OF IN] RATE [^FULL_STOP FIGURE HEAD]{0,4} IS PERCENT"
)


def rates_so_far_apart(sheet: Sheet) -> bool:
    """As in "the rates of two banks differ by 2%". With one sum, it does not matter which is the higher."""
    hit = next(sheet.find(RATES_APART), None)
    if not hit or sheet.asked("RATE"):
        return False
    if len(sheet.where("PERCENT")) > 1 or len(sheet.where(CASH)) > 1:
        return False
    (gap,) = sheet.where("PERCENT", hit.span)
    sheet.use(*hit.span, *(word for word in sheet.where("MORE LESS") if sheet.after(word, "RATE")))
    sheet.note(Mention(Kind.RATE, gap, Relative(Kind.RATE, plus=sheet.figure(gap), earlier=True)))
    return True


def longer_or_shorter(sheet: Sheet, change: Change) -> bool:
    """As in "for 3 years more"."""
    is_extended = sheet[change.word].text.startswith(("extend", "prolong"))
    if sheet.is_a(change.word, "RISE FALL") and not (is_extended or sheet.where("TIME", sheet.clause(change.figure))):
        return False
    sheet.note(Mention(Kind.TIME, change.figure, Relative(Kind.TIME, plus=signed_size(sheet, change), earlier=True)))
    return True


def result_against_another(sheet: Sheet, change: Change) -> bool:
    """As in "the compound interest is 4% more than the simple interest"."""
    other = sheet.after(change.word, "THAN <name: [INTEREST AMOUNT]>")
    if not other or change.subject is None or sheet[change.subject].kind is not other["name"].kind:
        return False
    if sheet.after(change.figure, "OF CAPITAL"):
        raise sheet.unplaced(change.figure)  # the percent is not of the other result
    slot, than = other["name"].kind, range(other.at("name"), sheet.clause(change.word).stop + 1)
    sheet.use(change.subject, other.at("name"))
    sheet.comparisons.append(Comparison(slot, change.figure, times=scaled(sheet, change, slot).times, than=than))
    return True


def sum_against_another(sheet: Sheet, change: Change) -> bool:
    """As in "B invested 25% more than A"."""
    is_lent = sheet.before(change.figure, "PLACE") and sheet.after(change.word, "SUM? THAN")
    if not is_lent or not change.than or sheet[change.figure].symbol:
        return False
    times = scaled(sheet, change, Kind.PRINCIPAL).times
    sheet.comparisons.append(Comparison(Kind.PRINCIPAL, change.figure, times=times, than=change.than))
    return True


def rate_by_a_share_of_itself(sheet: Sheet, change: Change) -> bool:
    """As in "the rate rises by 25% of itself". Without those words a large rise may be that, or points."""
    if not sheet.is_a(change.subject, "RATE") and not sheet.before(change.figure, "RATE [MEIN IS] ITSELF?"):
        return False
    is_certain = (
        sheet.is_a(change.figure, "SHARE")
        or sheet.after(change.figure, "OF ITSELF")
        or sheet.before(change.figure, "ITSELF KA?")
    )
    if not is_certain and not (sheet[change.figure].value >= MANY_POINTS and sheet.fork(False, True)):
        return False
    sheet.note(Mention(Kind.RATE, change.figure, scaled(sheet, change, Kind.RATE, earlier=True), change.subject))
    return True


def rate_by_points(sheet: Sheet, change: Change) -> bool:
    """As in "had the rate been 2% higher"."""
    if sheet.is_a(change.figure, "SHARE") or _is_of_the_sum(sheet, change) or not _is_of_the_rate(sheet, change):
        return False
    size = signed_size(sheet, change)
    goes_on = sheet.is_a(change.word, "RISE FALL") or (
        sheet.after(change.word, "[FOR IN] EVERY") and sheet.says("later")
    )
    if goes_on and _is_repeated(sheet, change):
        sheet.note(Mention(Kind.RISE, change.figure, size))
    else:
        sheet.note(Mention(Kind.RATE, change.figure, Relative(Kind.RATE, plus=size, earlier=True)))
    return True


def _is_of_the_sum(sheet: Sheet, change: Change) -> bool:
    if is_against_the_sum(sheet, change):
        return True
    return bool(
        sheet.after(change.word, "THAN TIMES")
        or sheet.before(change.figure, "IF CAPITAL IS | [IF COMMA AND] PRINCIPAL IS?")
    )


def _is_of_the_rate(sheet: Sheet, change: Change) -> bool:
    is_named_after = sheet.after(change.word, "SCHEME | [IN OF ITSELF]? RATE") or sheet.after(
        change.figure, "IN RATE | SCHEME EVERY"
    )
    is_named_after = is_named_after or sheet.before(change.word, "PERCENT ~{0,3} NTH_YEAR AND? INCLUDING")
    is_implied = sheet.is_a(change.word, "MORE LESS") and not sheet.is_a(change.subject, "TIME AMOUNT")
    rates = sheet.where("RATE", range(sheet.clause(change.figure).start, change.word))
    follows_a_rate = any(not sheet.after(name, "[PAR SE] CERTAIN") for name in rates)
    is_lone = change.subject is None and follows_a_rate and not sheet.before(change.word, "CAPITAL TO")
    is_in_points = sheet[change.figure].sense == "points"
    return any((sheet.is_a(change.subject, "RATE"), is_named_after, is_implied, is_lone, is_in_points))


def _is_repeated(sheet: Sheet, change: Change) -> bool:
    periods = [
        index
        for index in sheet.where("FREQUENCY", sheet.phrase(change.figure))
        if sheet[index].sense in ("each", "later")
        or (sheet.is_a(index, "OFTEN") and index > change.word)
        or (sheet.is_a(index, "EVERY") and index == change.figure - 1 and sheet[index].hindi)
    ]
    return any(sheet[index].value <= 1 for index in periods) and not sheet.before(change.word, "IF RATE IS")


def input_by_a_percent(sheet: Sheet, change: Change) -> bool:
    """As in "if the principal is raised by 20%"."""
    is_supposed = sheet.before(change.figure, "IF CAPITAL (IS ([RISE FALL] BY)? | MEIN)? | PRINCIPAL MEIN")
    if not is_supposed and not sheet.is_a(change.subject, "TIME PRINCIPAL"):
        return False
    if sheet.where("DURATION", sheet.phrase(change.figure)) or is_against_the_sum(sheet, change):
        return False
    slot = Kind.TIME if sheet.is_a(change.subject, "TIME") else Kind.PRINCIPAL
    sheet.note(Mention(slot, change.figure, scaled(sheet, change, slot, earlier=True), change.subject))
    return True


def result_by_a_percent(sheet: Sheet, change: Change) -> bool:
    """As in "a sum grows by 60% in 6 years", "the interest is 25% less than the principal"."""
    is_interest = sheet.is_a(change.subject, "INTEREST") and not sheet.after(change.word, "CAPITAL BY")
    if change.figure in sheet.periods or (is_interest and not is_against_the_sum(sheet, change)):
        return False
    sheet.use(*(index for index in sheet.where("MONEY", change.than or ()) if sheet[index].symbol))
    slot = Kind.INTEREST if is_interest else Kind.AMOUNT
    sheet.note(Mention(slot, change.figure, scaled(sheet, change, Kind.PRINCIPAL), change.subject))
    return True
