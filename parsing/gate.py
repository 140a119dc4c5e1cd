"""No answer unless every figure, and every word that changes the maths, was used by a rule."""

from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Sheet

MUST_BE_USED = """FIGURE SYMBOL SCALE OFFSET SAIKDA FREQUENCY MORE LESS RISE FALL DIFFERENCE EXCESS RATIO_WORD INSTALMENT
EMI DOWN_PAYMENT FEE SWAP WITHDRAW REST AVERAGE EFFECTIVE DEPRECIATE DISCOUNT UNSUPPORTED TIMES_WORD"""


def check(sheet: Sheet) -> None:
    if left := [index for index in sheet.free(MUST_BE_USED) if not _is_idle(sheet, index)]:
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in left))
    if unapplied := [at for at, per_year in sheet.periods.items() if per_year != 1 and not _period_counts(sheet, at)]:
        raise sheet.unplaced(*(sheet.nearest(at, sheet.where("FREQUENCY")) or at for at in unapplied))
    if len({token.currency for token in sheet.tokens} - {""}) > 1:
        raise DoubtError(Reason.MIXED_CURRENCIES, *(token for token in sheet.tokens if token.currency))


def _period_counts(sheet: Sheet, at: int) -> bool:
    """ "A month" was attached to this token; some rule must have made use of that."""
    is_figure = (
        sheet.is_a(at, "PERCENT INSTALMENT EMI")
        or sheet.has("RD ANNUITY INSTALMENT EMI")
        or "deposits" in sheet.fired
        or "flows" in sheet.fired
    )
    return (
        is_figure
        or any(m.per_year == sheet.periods[at] for m in (*sheet.asks, *sheet.given("INTEREST")))
        or any(c.per_year for c in sheet.comparisons)
    )


def _is_idle(sheet: Sheet, index: int) -> bool:
    """A word that only repeats what a rule has read elsewhere."""
    kind = sheet[index].kind
    if sheet.is_a(index, "DIFFERENCE EXCESS"):
        return any(sheet[other].kind is kind for other in sheet.used)
    if sheet.is_a(index, "MORE") and sheet.after(index, "IS PLACE"):
        return len(sheet.given("PRINCIPAL")) > 1
    if sheet.is_a(index, "WITHDRAW"):
        return not sheet.where(
            "FIGURE PART CERTAIN INTEREST", [i for i in sheet.phrase(index) if not sheet.is_a(i, "DURATION DATE")]
        )
    return False
