"""No answer unless every figure, and every word that changes the maths, was used by a rule."""

from calc.model import Num
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Sheet

MUST_BE_USED = """FIGURE SYMBOL SCALE OFFSET SAIKDA FREQUENCY MORE LESS RISE FALL DIFFERENCE EXCESS RATIO_WORD INSTALMENT
EMI DOWN_PAYMENT FEE SWAP WITHDRAW REST AVERAGE EFFECTIVE DEPRECIATE DISCOUNT UNSUPPORTED TIMES_WORD"""
LOOSE_WORDS = "MORE LESS RISE FALL REST FREQUENCY"


def check(sheet: Sheet, has_payments: bool) -> None:
    left = [index for index in sheet.free(MUST_BE_USED) if not _is_idle(sheet, index)]
    left += [loss for loss in sheet.free("GAIN") if sheet[loss].sense == "lose" and sheet.after(loss, "PERCENT")]
    left += [] if has_payments else _periods_never_applied(sheet)
    if left:
        raise sheet.unplaced(*left)
    if len({token.currency for token in sheet.tokens} - {""}) > 1:
        raise DoubtError(Reason.MIXED_CURRENCIES, *(token for token in sheet.tokens if token.currency))


def _periods_never_applied(sheet: Sheet) -> list[int]:
    """A period such as "a month" was attached to a sum or a name, and then no rule made use of it."""
    applied = {m.per_year for m in (*sheet.asks, *sheet.given("INTEREST"))} | {c.per_year for c in sheet.comparisons}
    applied |= {
        time.value.per_year for time in sheet.given("TIME") if time.at in sheet.periods and isinstance(time.value, Num)
    }
    holders = [
        at for at, per_year in sheet.periods.items() if per_year not in {1, *applied} and not sheet.is_a(at, "PERCENT")
    ]
    holders += [at for at in sheet.periods if sheet.is_a(at, "PAY") and sheet.after(at, "FREQUENCY FOR DURATION")]
    return [sheet.nearest(at, sheet.where("FREQUENCY")) or at for at in holders]


def _is_idle(sheet: Sheet, index: int) -> bool:
    """A word that only repeats what a rule has read elsewhere, or that is part of the small talk."""
    if sheet.is_a(index, "DIFFERENCE EXCESS"):
        return any(sheet[other].kind is sheet[index].kind for other in sheet.used)
    if sheet.is_a(index, "WITHDRAW"):
        words = [other for other in sheet.phrase(index) if not sheet.is_a(other, "DURATION DATE")]
        return not sheet.where("FIGURE PART CERTAIN INTEREST EVERY", words) or bool(
            sheet.after(index, "DURATION LESS | ON DATE")
        )
    if sheet.is_a(index, "MORE") and sheet.after(index, "IS PLACE | AT"):
        return len(sheet.given("PRINCIPAL")) > 1
    is_small_talk = not sheet.where("FIGURE HEAD SCHEME COMPOUNDED CUE PLACE PAY REPAY ADD", sheet.sentence(index))
    return sheet.is_a(index, LOOSE_WORDS) and is_small_talk and len(sheet[index + 1].words + sheet[index].words) > 1
