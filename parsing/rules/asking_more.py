"""Questions that ask "how much more?", and what they compare."""

from parsing.rules.grammar import CASH
from parsing.rules.names import ask
from parsing.sheet import Sheet
from parsing.tokens import Kind


def how_much_more_to_lend(sheet: Sheet, cue: int) -> bool:
    """As in "how much more must he invest?"."""
    hit = sheet.after(cue, "MORE (?= PRINCIPAL | SUM? [TO IS]* <verb: GET>? [TO IS]* (PLACE | ADD [IN TO] LOAN))")
    if sheet.has("THAN") or not hit or (hit.has("verb") and hit["verb"].sense != "have"):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.PRINCIPAL, cue + 2)


def by_how_much_the_rate_moves(sheet: Sheet, cue: int) -> bool:
    """As in "by how much should the rate be raised?"."""
    hit = sheet.after(cue, "RATE? FREQUENCY? <rate: RATE> IS <verb: [RISE FALL]>")
    is_asked = hit and sheet.before(cue, "BY")
    if not hit and sheet.before(cue, "RATE MEIN"):
        is_asked = hit = sheet.after(cue, "<rate: RATE> <verb: [RISE FALL]>")
    if not hit or not is_asked or sheet.contains(f"BY [{CASH}] | [{CASH}] [MORE LESS]"):
        return False
    sheet.use(hit.at("verb"))
    return ask(sheet, Kind.RATE, hit.at("rate"))


def by_what_percent(sheet: Sheet, cue: int) -> bool:
    """As in "by what percent will the sum have grown?"."""
    words = sheet.free("MORE LESS RISE FALL", sheet.bounded(cue, "JOINT COMMA"))
    words = words or sheet.free("MORE LESS", range(cue, sheet.clause(cue).stop))
    is_of_the_rate = sheet.after(cue, "RATE ~{0,2} RATE") or not sheet.has("PERCENT") or sheet.has("POPULATION VALUE")
    is_of_the_rate = is_of_the_rate and not sheet.after(cue, "RATE TOTAL? INTEREST [RISE FALL]")
    if not sheet.before(cue, "BY") or sheet[cue + 1].sense != "sign" or len(words) != 1 or is_of_the_rate:
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.MORE, words[0])


def the_increase(sheet: Sheet, cue: int) -> bool:
    """As in "find the increase" and "find the percentage increase", of one sum at interest."""
    hit = sheet.after(cue, "IS? TOTAL? (SUM [IS OF] | PERCENT_SIGN)? <word: RISE> (IN [CAPITAL AMOUNT])? FULL_STOP")
    is_one_case = len(sheet.where("PERCENT")) < 2 and len(sheet.where("DURATION")) == 1 and not sheet.has("IF")
    if not hit or not is_one_case or not sheet.has("SCHEME COMPOUNDED") or sheet.has("POPULATION VALUE"):
        return False
    return ask(sheet, Kind.MORE if hit.all("PERCENT_SIGN") else Kind.INTEREST, hit.at("word"))


def gain_percent(sheet: Sheet, cue: int) -> bool:
    """As in "what is the percentage gain?" and "find his profit percent"."""
    hit = sheet.after(
        cue, "IS? TOTAL? (PERCENT_SIGN GAIN | GAIN PERCENT_SIGN | GAIN [^JOINT FIGURE]{0,2} AS PERCENT_SIGN)"
    )
    if not hit or sheet.has("BUY") or sheet.where("FREQUENCY", sheet.bounded(cue, "JOINT COMMA")):
        return False
    sheet.use(*hit.span)
    return ask(sheet, Kind.GAIN, sheet.where("PERCENT_SIGN", hit.span)[0])


def what_percent_more(sheet: Sheet, cue: int) -> bool:
    """As in "the second interest is what percent more than the first?"."""
    hit = sheet.after(cue, "PERCENT_SIGN <word: [MORE LESS]> (THAN | (?= IS FULL_STOP))")
    if not hit or not sheet.where("INTEREST", range(sheet.clause(cue).start, cue)):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.MORE, hit.at("word"))


def how_much_more(sheet: Sheet, cue: int) -> bool:
    """As in "how much more interest?", "by how much will it exceed…?" and "kitna interest extra?"."""
    beside = sheet.after(
        cue, "([IS CURRENCY INTEREST SUM] | CURRENCY KA)? <more: [MORE LESS]> (?! [RATE PERCENT PART])"
    )
    if (
        beside
        and (beside.all("IS") or sheet.is_a(cue, "FIND"))
        and beside.followed_by("CAPITAL")
        and not beside["more"].text.startswith(("extra", "addit"))
    ):
        return False
    if not beside and not _is_by_how_much(sheet, cue):
        return False
    words = _changes_with_no_size(sheet, cue)
    if not beside and not words and sheet[cue].hindi:
        return False
    sheet.use(*words)
    if sheet.is_a(cue + 1, "RATE"):
        return ask(sheet, Kind.DIFFERENCE, cue + 1)
    return ask(sheet, Kind.DIFFERENCE, beside.at("more") if beside else next(iter(words), cue))


def _is_by_how_much(sheet: Sheet, cue: int) -> bool:
    is_by_what_payment = not sheet.is_a(cue, "HOW_MUCH") and sheet.is_a(cue + 1, "EQUAL OFTEN INSTALMENT")
    return bool((sheet.before(cue, "BY") and not is_by_what_payment) or sheet.after(cue, "SE"))


def _changes_with_no_size(sheet: Sheet, cue: int) -> list[int]:
    changes = sheet.free("MORE LESS DIFFERENCE RISE FALL", sheet.sentence(cue))
    words = [word for word in changes if _has_no_size(sheet, word)]
    if not words:
        return []
    return words + [hit.span.stop - 1 for hit in sheet.find("IF RATE IS [RISE FALL] (?= FULL_STOP)")]


def _has_no_size(sheet: Sheet, word: int) -> bool:
    if sheet[word].sense == "exceed":
        return True
    if sheet.after(word, "BY? FIGURE"):
        return False
    if sheet.before(word, "AT PERCENT FREQUENCY?") and sheet.after(word, "THAN [PRINCIPAL INTEREST]"):
        return True
    return sheet.is_a(word, "RISE FALL") or not sheet.before(word, "(?<! ON) FIGURE FREQUENCY?")


def how_much_beyond_the_sum(sheet: Sheet, cue: int) -> bool:
    """As in "how much does he pay over and above the principal?"."""
    hit = sheet.after(
        cue, "[PAY GET REPAY]? <more: MORE> THAN? [PRINCIPAL LOAN] TO? [PAY GET REPAY]? [AT END NOW]* FULL_STOP"
    )
    if not hit or not hit.all("PAY GET REPAY"):
        is_got = sheet.after(cue, "[PAY GET REPAY]")
        hit = sheet.before(
            cue, "(?= MORE PRINCIPAL COMMA | PRINCIPAL [KA SE]? MORE) (PRINCIPAL .?)? <more: MORE> (. COMMA)?"
        )
        if not hit or not is_got:
            return False
    sheet.use(*hit.span)
    return ask(sheet, Kind.INTEREST, hit.at("more"))
