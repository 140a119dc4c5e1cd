"""One account as a multiple of another: "twice as much at 6% as at 4%"."""

from dataclasses import replace

from parsing.rules.changes.sums import compared_quantity
from parsing.rules.factors.factor import Factor, goes_on_comparing, is_placed, slot_of
from parsing.sheet import Comparison, Sheet
from parsing.tokens import Kind

WORDS_BEFORE_A_BASE = 3


def equal_shares_of_two_sums(sheet: Sheet, factor: Factor) -> bool:
    """As in "a quarter of the first sum equals a fifth of the second"."""
    clause = sheet.clause(factor.at)
    others = sheet.free("SHARE TIMES", range(factor.at + 1, clause.stop))
    signs = [sign for sign in sheet.where("IS EQUAL", range(factor.at, clause.stop)) if sheet[sign].sense == "equal"]
    if len(others) != 1 or not signs or slot_of(sheet, factor.base) not in (Kind.PRINCIPAL, None):
        return False
    sheet.use(others[0], *signs)
    times, than = sheet[others[0]].value / factor.size, range(others[0], clause.stop + 1)
    sheet.comparisons.append(Comparison(Kind.PRINCIPAL, factor.at, times=times, than=than))
    return True


def as_much_as_another(sheet: Sheet, factor: Factor) -> bool:
    """As in "invests twice as much at 6% as at 4%"."""
    marks = sheet.where("AS THAN", range(factor.at + 2, sheet.clause(factor.at).stop))
    if (
        sheet.before(factor.at, "AND")
        and sheet.after(factor.at, "AS (IN [SUM FD]?)? AT PERCENT | SAME SUM [FROM IN AT]")
        and not marks
    ):
        sheet.comparisons.append(Comparison(Kind.PRINCIPAL, factor.at, times=factor.size, than=range(0)))
        return True
    if not sheet.is_a(factor.at + 1, "AS") or not marks:
        return False
    than = range(marks[0] + 1, sheet.phrase(marks[0] + 1).stop + 1)
    slot = Kind.PRINCIPAL if _is_lent(sheet, factor, marks[0]) else compared_quantity(sheet, factor.at, factor.subject)
    sheet.use(*sheet.where("INTEREST", range(factor.at, marks[0])))
    compare(sheet, Comparison(slot, factor.at, times=factor.size, than=than))
    return True


def _is_lent(sheet: Sheet, factor: Factor, mark: int) -> bool:
    is_held = sheet.before(factor.at, "GET") and sheet[factor.at - 1].sense == "have"
    is_there = sheet.before(factor.at, "FULL_STOP IS") and sheet.after(factor.at, "AS [IN AT]")
    if is_held or is_there or sheet.where("PLACE", range(factor.at, mark)):
        return True
    return goes_on_comparing(sheet, factor.at) and sheet.comparisons[-1].slot is Kind.PRINCIPAL


def times_the_other(sheet: Sheet, factor: Factor) -> bool:
    """As in "the part at 8% is two-thirds of the other"."""
    other = sheet.after(factor.at, "OF? OTHER (?= [FULL_STOP COMMA AND])")
    if not other or not sheet.before(factor.at, "[CAPITAL PART] PLACE? AT PERCENT FREQUENCY? IS"):
        return False
    sheet.comparisons.append(Comparison(Kind.PRINCIPAL, factor.at, times=factor.size, than=other.span))
    return True


def times_another(sheet: Sheet, factor: Factor) -> bool:
    """As in "the SI on one sum is half the CI on another"; "the sum in C is 150% of the sum in A"."""
    slot, base = slot_of(sheet, factor.base), factor.base
    if base is None or not slot or is_placed(sheet, factor):
        return False
    is_between_sums = slot is Kind.PRINCIPAL and _is_a_particular_sum(sheet, factor, base)
    if slot not in (Kind.INTEREST, Kind.EXCESS, Kind.AMOUNT) and not is_between_sums:
        return False
    is_the_same_sum = sheet.before(base, "SAME") and slot is Kind.PRINCIPAL
    than = range(0) if is_the_same_sum else _words_of_the_base(sheet, factor, base)
    sheet.use(base, factor.subject if slot_of(sheet, factor.subject) is slot else None)
    compare(sheet, Comparison(slot, factor.at, times=factor.size, than=than))
    return True


def _is_a_particular_sum(sheet: Sheet, factor: Factor, base: int) -> bool:
    is_pointed_to = sheet.after(base, "PLACE? IN (?! DURATION) | PLACE AT | AT PERCENT") or sheet.before(
        base, "MEIN PLACE | ORDINAL"
    )
    has_a_letter = [len(word) for word in sheet[base + 1].words] == [1] and not sheet[base].hindi  # "deposit B"
    if not (is_pointed_to or has_a_letter) or sheet.is_a(base, "ITSELF") or len(sheet.where("PERCENT")) < 2:
        return False
    clause = sheet.clause(factor.at)
    follows_another = any(other.slot is Kind.PRINCIPAL and other.at in clause for other in sheet.comparisons)
    return follows_another or slot_of(sheet, factor.subject) in (Kind.PRINCIPAL, None)


def _words_of_the_base(sheet: Sheet, factor: Factor, base: int) -> range | None:
    if described := sheet.before(base, "PERCENT FREQUENCY? KA [PART CAPITAL] KA"):
        return range(described.span.start, base + 1)
    if base < factor.at:
        return range(max(base - WORDS_BEFORE_A_BASE, sheet.phrase(base).start), base + 1)
    return None if sheet[base].hindi else range(base - sheet.is_a(base - 1, "ORDINAL"), sheet.phrase(base).stop + 1)


def compare(sheet: Sheet, comparison: Comparison) -> None:
    """In "₹200 more than twice…" the multiple joins the comparison just before it."""
    if sheet.before(comparison.at, "[MORE LESS] THAN") and sheet.comparisons:
        comparison = replace(comparison, plus=sheet.comparisons.pop().plus)
    sheet.comparisons.append(comparison)
