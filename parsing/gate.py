"""No answer unless every figure, and every word that changes the maths, was used by a rule."""

from quicktions import Fraction

from calc.model import YEARLY, Num, Scheme
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet
from parsing.tokens import Kind
from parsing.unread import unread

MUST_BE_USED = """FIGURE SYMBOL SCALE OFFSET SAIKDA FREQUENCY MORE LESS RISE FALL DIFFERENCE EXCESS RATIO_WORD
INSTALMENT EMI DOWN_PAYMENT FEE TAX DEDUCT SWAP WITHDRAW REST
AVERAGE EFFECTIVE DEPRECIATE DISCOUNT UNSUPPORTED TIMES_WORD"""
LOOSE_WORDS = "MORE LESS RISE FALL REST FREQUENCY"
WORDS_OF_SUBSTANCE = "FIGURE HEAD SCHEME COMPOUNDED CUE PLACE PAY REPAY ADD"


def check(sheet: Sheet, has_payments: bool) -> None:
    left = [index for index in sheet.free(MUST_BE_USED) if not _is_idle(sheet, index)]
    left += [loss for loss in sheet.free("GAIN") if sheet[loss].sense == "lose" and sheet.after(loss, "PERCENT")]
    left += [index for hit in sheet.find("NOT INTEREST") if hit.first.text == "no" for index in hit.span]
    left += [word for word in sheet.where("TOTAL") if sheet[word].sense == "sum" and len(sheet.asks) > 1]
    left += [index for hit in sheet.find("FOR PER CURRENCY | EARN ON PER MONEY") for index in hit.span]
    left += [
        hit.span.stop - 2 for hit in sheet.find("CUE ~{0,3} OWE AFTER ORDINAL INSTALMENT") if sheet.asked("INSTALMENT")
    ]
    left += [hit.span.stop - 1 for hit in sheet.find("AS UNIT AS NEW RATE")]
    left += _stages_misread(sheet)
    if not has_payments:
        left += _periods_never_applied(sheet) + _moves_never_applied(sheet) + _asked_for_another_period(sheet)
    if left:
        raise sheet.unplaced(*left)
    if words := unread(sheet):
        raise DoubtError(Reason.UNPLACED, *words)
    if len({token.currency for token in sheet.tokens} - {""}) > 1:
        raise DoubtError(Reason.MIXED_CURRENCIES, *(token for token in sheet.tokens if token.currency))


def _stages_misread(sheet: Sheet) -> list[int]:
    """A spell free of interest opens the term, and simple interest is never on the amount."""
    openings = [rate.earlier[0].rate for rate in sheet.given("RATE") if rate.earlier]
    misread = [at for at in sheet.where("PERCENT") if sheet[at].sense == "none" and sheet[at].expr not in openings]
    separate_rates = 0 if openings or sheet.is_in_stages else len(sheet.given("RATE"))
    if separate_rates > 3:
        misread += [hit.span.start for hit in sheet.find("PERCENT FREQUENCY? FOR ORDINAL DURATION")]
    if separate_rates > 2:
        misread += [hit.span.start for hit in sheet.find("PERCENT FOR ORDINAL DURATION AND PERCENT FOR NEXT DURATION")]
    if openings and any(plan.value is Scheme.SIMPLE for plan in sheet.given("SCHEME")):
        misread += [hit.span.stop - 1 for hit in sheet.find("PERCENT FREQUENCY? ON AMOUNT")]
    return misread


def _asked_for_another_period(sheet: Sheet) -> list[int]:
    """As in "how much is credited each year?" and "the rate for the whole period", where no rule has read that."""
    asks = [ask.at for ask in sheet.asked("RATE") if sheet.after(ask.at, "FOR TOTAL TIME") and not sheet.has("PERCENT")]
    asks += [ask.at for ask in sheet.asked("PRINCIPAL") if _is_a_later_worth(sheet, ask.at)]
    if all(sheet[term].value == 1 for term in sheet.where("DURATION")):
        return asks
    amounts = [ask.at for ask in sheet.asked("AMOUNT") if sheet.is_a(ask.at, "CUE")]
    return asks + [
        at
        for at in amounts
        if sheet.after(at, "IS? [PAYABLE PAY GET] TO? EVERY") or sheet.before(at, "FULL_STOP EVERY")
    ]


def _is_a_later_worth(sheet: Sheet, name: int) -> bool:
    return sheet.is_a(name, "VALUE") and bool(sheet.after(name, "AFTER DURATION FULL_STOP"))


def _periods_never_applied(sheet: Sheet) -> list[int]:
    """A period such as "a month" was attached to a sum or a name, and then no rule made use of it."""
    applied = _periods_applied(sheet)
    holders = [
        at for at, per_year in sheet.periods.items() if per_year not in applied and not sheet.is_a(at, "PERCENT")
    ]
    holders += [at for at in sheet.periods if sheet.is_a(at, "PAY") and sheet.after(at, "FREQUENCY FOR DURATION")]
    return [sheet.nearest(at, sheet.where("FREQUENCY")) or at for at in holders]


def _moves_never_applied(sheet: Sheet) -> list[int]:
    """A sum said to be added, paid every period, or taken out as an afterthought, was given some other role."""
    added = [hit.span.stop - 1 for hit in sheet.find("[MONEY NUMBER] MORE IS ADD | HOW_MUCH MORE SUM IS ADD")]
    added += [lent.at for lent in sheet.given("PRINCIPAL")[1:] if sheet.before(lent.at, "TIME REPAY")]
    last_ask = max((ask.at for ask in sheet.asks), default=len(sheet.tokens) - 1)
    afterthought = range(sheet.bounded(last_ask, "FULL_STOP COLON").stop, len(sheet.tokens))
    was_put_in = sheet.has("PLACE LOAN") or not sheet.contains("[MONEY NUMBER] WITHDRAW")
    lump_sums = [lump.at for lump in sheet.given("PRINCIPAL AMOUNT")]
    added += [at for at in lump_sums if sheet.after(at, "AT END OF? EVERY") or sheet.before(at, "EVERY END MEIN")]
    added += [ask.at for ask in sheet.asked("PRINCIPAL") if sheet.before(ask.at, "EVERY [END START] MEIN EQUAL?")]
    return added + sheet.where("WITHDRAW", afterthought if was_put_in else None)


def _periods_applied(sheet: Sheet) -> set[Fraction | None]:
    times = [time.value for time in sheet.given("TIME") if time.at in sheet.periods]
    return {
        YEARLY,
        *(mention.per_year for mention in sheet.asks + sheet.given("INTEREST") if mention.slot is not Kind.PRINCIPAL),
        *(comparison.per_year for comparison in sheet.comparisons),
        *(time.per_year for time in times if isinstance(time, Num)),
    }


def _is_idle(sheet: Sheet, index: int) -> bool:
    """A word that only repeats what a rule has read elsewhere, or that is part of the small talk."""
    if sheet.is_a(index, "DIFFERENCE EXCESS"):
        return any(sheet[other].kind is sheet[index].kind for other in sheet.used)
    if sheet.is_a(index, "EFFECTIVE"):
        asks_a_simple_rate = any(sheet[ask.at].scheme is Scheme.SIMPLE for ask in sheet.asked("RATE"))
        is_against_a_supposed_rate = sheet[index].text.startswith("actual") and bool(sheet.comparisons)
        return is_against_a_supposed_rate or (asks_a_simple_rate and not sheet.has("PERCENT COMPOUNDED"))
    if sheet.is_a(index, "RISE") and sheet.after(index, "BY [RATE SCHEME]"):
        return True
    if sheet.is_a(index, "WITHDRAW"):
        return _only_closes_the_account(sheet, index)
    if sheet.is_a(index, "MORE") and (sheet.after(index, "IS PLACE | AT") or sheet.before(index, "RATE PLACE MONEY")):
        return len(sheet.given("PRINCIPAL")) > 1
    return sheet.is_a(index, LOOSE_WORDS) and _is_small_talk(sheet, index)


def _only_closes_the_account(sheet: Sheet, verb: int) -> bool:
    """As in "withdraws the money after 3 years"."""
    words = [index for index in sheet.phrase(verb) if not sheet.is_a(index, "DURATION DATE")]
    names_a_part = sheet.where("FIGURE PART CERTAIN INTEREST EVERY", words)
    if sheet.where(CASH) == [verb + 1] and sheet[verb + 1].filler in ("his", "her"):
        return True
    return not names_a_part or bool(sheet.after(verb, "DURATION LESS | ON DATE | LOAN OF MONEY AND"))


def _is_small_talk(sheet: Sheet, index: int) -> bool:
    if sheet.where(WORDS_OF_SUBSTANCE, sheet.sentence(index)):
        return False
    unlisted_neighbours = sheet[index].words + sheet[index + 1].words
    return len(unlisted_neighbours) > 1
