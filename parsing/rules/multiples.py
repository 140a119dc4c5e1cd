"""Sums lent that the text gives by way of one other: "₹200 to each of 3 cousins", "twice as much as Asha"."""

from calc.model import Expr
from parsing.rules.noted import varies
from parsing.sheet import Relative, Sheet
from parsing.tokens import Kind

MANY = "<count: [COUNT NUMBER]>"
A_SUM_TO_EACH = (
    f"MONEY (EACH [TO FOR IN] | [TO FOR IN] EACH OF) {MANY}",
    f"EACH OF {MANY} MONEY",
    f"{MANY} ~{{0,3}} MONEY EACH",
    f"{MANY} MEIN SE EACH",
    f"{MANY} EACH PLACE MONEY",
    f"{MANY} [LOAN FD] OF MONEY",
)
MOST_HOLDERS = 100


def holders_of_equal_sums(sheet: Sheet) -> int | None:
    """Where the number stands of those who each lend or borrow the one sum given, on the one set of terms."""
    if not sheet.has("EACH LOAN FD") or any(len(sheet.where(kind)) != 1 for kind in ("MONEY", "PERCENT", "DURATION")):
        return None
    counts = (hit.at("count") for pattern in A_SUM_TO_EACH for hit in sheet.find(pattern))
    return next((at for at in counts if 1 < sheet[at].value <= MOST_HOLDERS), None)


def count_is_no_sum(sheet: Sheet) -> bool:
    sheet.use(count := holders_of_equal_sums(sheet))
    return count is not None


def a_sum_to_each(sheet: Sheet) -> bool:
    """As in "lends ₹200 to each of 3 cousins… how much interest in all?"."""
    count, sums, asks = holders_of_equal_sums(sheet), sheet.given("PRINCIPAL"), sheet.asked("INTEREST AMOUNT")
    if count is None or not asks or not sums or not isinstance(sums[0].value, Expr):
        return False
    question = sheet.clause(asks[0].at)
    if sheet.where("EACH", question[asks[0].at - question.start :]) and count not in question:
        return False
    if not sheet.where("TOTAL BOTH", question):
        raise sheet.unplaced(count)
    sums[0].value *= sheet[count].value
    return True


def anothers_sum(sheet: Sheet) -> bool:
    """As in "Asha lends ₹900 and Ravi ₹200 more than Asha, at 8%. Find Ravi's interest"."""
    sums, asks = sheet.given("PRINCIPAL"), sheet.asked("INTEREST AMOUNT")
    if len(sums) != 1 or len(sheet.comparisons) != 1 or len(asks) != 1 or sheet.given("INTEREST AMOUNT"):
        return False
    (first,), (other,) = sums, sheet.comparisons
    if other.slot is not Kind.PRINCIPAL or varies(sheet, "RATE TIME SCHEME") or not isinstance(first.value, Expr):
        return False
    holder, base = _names(sheet, range(first.at + 1)), _names(sheet, other.than or range(0))
    asked_of = _names(sheet, range(sheet.sentence(asks[0].at).start, len(sheet.tokens)))
    rival = _names(sheet, range(first.at + 1, other.at + 1)) - holder
    if holder.isdisjoint(base) or rival.isdisjoint(asked_of) or sheet.where("TOTAL BOTH", sheet.clause(asks[0].at)):
        return False
    sheet.comparisons.clear()
    first.value = Relative(Kind.PRINCIPAL, other.times, other.plus).applied(first.value)
    return True


def _names(sheet: Sheet, words: range) -> set[str]:
    return {word.lower() for token in sheet.tokens[words.start : words.stop] for word in token.words}
