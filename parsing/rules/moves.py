"""Money added, taken out or repaid along the way, and when."""

from dataclasses import dataclass
from itertools import pairwise

from quicktions import Fraction

from calc.model import Num
from parsing.rules.grammar import CASH, verb_of
from parsing.sheet import Sheet
from parsing.tokens import Kind

MOVES = "REPAY PAY ADD WITHDRAW"
MOST_REPEATS = 40


@dataclass(frozen=True, slots=True)
class Move:
    figure: int
    is_in: bool


Schedule = tuple[list[tuple[Move, Fraction]], Fraction]
"""Each move with its time, and when the account closes."""


def moves_in(sheet: Sheet) -> list[Move]:
    shares = [hit.span.start for hit in sheet.find("[PERCENT SHARE] OF ([CAPITAL INTEREST] | AMOUNT [DUE OWE])")]
    open_sums = [hit.span.stop - 1 for hit in sheet.find("[PAY REPAY] CERTAIN SUM (?= AT END | AFTER)")]
    moves: list[Move] = []
    for figure in sorted([*sheet.where(CASH), *shares, *open_sums]):
        is_in = _direction(sheet, figure)
        if is_in is None and moves and _continues_the_list(sheet, moves[-1].figure, figure):
            is_in = moves[-1].is_in
        if is_in is None:
            is_in = _direction_of_the_next(sheet, figure)
        if is_in is not None:
            moves.append(Move(figure, is_in))
    return moves


def _direction(sheet: Sheet, figure: int) -> bool | None:
    """True for money put in, False for money taken out or repaid, and None for a figure that is no move."""
    if sheet.after(figure, "[MORE LESS]? [AS IN KA]? INTEREST | (KA CAPITAL)? PAR") or sheet.before(
        figure, "INTEREST [OF LINK KA TOTAL]* | ON LOAN OF"
    ):
        return None
    if sheet.after(figure, "OF PRINCIPAL BORROW") and sheet.where("AFTER END", sheet.phrase(figure)):
        return False
    if (sheet.after(figure, "IF") and sheet[figure + 1].text == "if") or (
        sheet.before(figure, "WITHDRAW THEN") and sheet[figure - 1].hindi
    ):
        return None
    if sheet.after(figure, "(OF PRINCIPAL)? IS [REPAY WITHDRAW]") or (
        sheet.after(figure, "IS (TO IS)? PAY AT END") and sheet.has("LOAN BUY")
    ):
        return False
    if sheet.has("BORROW") and sheet.before(figure, "PRINCIPAL MEIN"):
        return False
    verb = _own_or_shared_verb(sheet, figure)
    if verb is None and sheet.before(figure, "AND NEXT") and sheet.has("LEND"):
        return True  # "and a further ₹600"
    if sheet.is_a(verb, MOVES) or (sheet.is_a(verb, "PLACE") and _is_a_further_sum(sheet, figure)):
        return sheet.is_a(verb, "ADD PLACE")
    return None


def _direction_of_the_next(sheet: Sheet, figure: int) -> bool | None:
    """In Hindi, two sums share the verb that follows the second."""
    shared = sheet.after(figure, f"[AND COMMA] DURATION [END AFTER] MEIN? [{CASH}] KA? <verb: [{MOVES}]>")
    if not shared or not shared["verb"].hindi:
        return None
    return shared["verb"].kind is Kind.ADD


def _own_or_shared_verb(sheet: Sheet, figure: int) -> int | None:
    verb = verb_of(sheet, figure)
    if verb is not None or not sheet.before(figure, "AND"):
        return verb
    leading = sheet.where(CASH, range(sheet.clause(figure).start, figure))
    shared = verb_of(sheet, leading[0]) if leading else None
    return shared if sheet.is_a(shared, "PLACE") else None


def _is_a_further_sum(sheet: Sheet, figure: int) -> bool:
    if sheet.after(figure, "MORE | AND LEND") or sheet.before(figure, "[MORE OTHER NEXT] (SUM OF?)?"):
        return True
    return bool(sheet.where(CASH, range(figure)) and sheet.after(figure, "[AT IN] END OF? DURATION"))


def _continues_the_list(sheet: Sheet, last: int, figure: int) -> bool:
    has_no_verb = verb_of(sheet, figure) is None or not sheet.is_a(figure, CASH)
    return has_no_verb and figure in sheet.sentence(last) and bool(sheet.where("AND COMMA", range(last, figure)))


def repeating_period(sheet: Sheet, moves: list[Move]) -> int | None:
    """As in "at the end of every year he pays ₹1,500", where what is left is asked."""
    periods = [at for hit in sheet.find("END OF EVERY | EVERY END") for at in sheet.where("EVERY", hit.span)]
    is_settled = sheet.says("settle") and len(sheet.where(CASH)) > 1
    wants_what_is_left = _asks_what_is_owed(sheet) or (is_settled and not sheet.has("HOW_LONG"))
    if len(moves) == 1 and periods and wants_what_is_left and periods[0] in sheet.sentence(moves[0].figure):
        return periods[0]
    return None


def _asks_what_is_owed(sheet: Sheet) -> bool:
    return (
        sheet.has("OWE REST")
        or sheet.contains("WHAT AFTER ORDINAL WITHDRAW")
        or any(token.text == "balance" for token in sheet.tokens)
    )


def schedule_of(sheet: Sheet, moves: list[Move]) -> Schedule:
    times = {
        time.at: time.value.value for time in sheet.given("TIME") if isinstance(time.value, Num) and time.value.value
    }
    if (period := repeating_period(sheet, moves)) is not None:
        return _repeated(sheet, moves[0], period, set(times.values()))
    if sheet.has("INSTALMENT") and set(times.values()) <= {len(moves)}:
        return [(move, Fraction(year)) for year, move in enumerate(moves, 1)], Fraction(len(moves))
    return _dated(sheet, moves, times)


def _dated(sheet: Sheet, moves: list[Move], times: dict[int, Fraction]) -> Schedule:
    """Each move takes a time from its own sentence; any time left over must be the term."""
    marked = [
        at
        for at in times
        if sheet.before(at, "[AFTER END] OF? [NEXT OTHER]? | [AND COMMA]") or sheet.after(at, "[AFTER END]")
    ]
    listed = [at for at in marked if at in sheet.sentence(moves[0].figure)]
    dated = []
    for move in moves:
        nearby = [at for at in marked if at in sheet.sentence(move.figure)]
        at = nearby[0] if len(listed) == len(moves) and nearby else sheet.nearest(move.figure, nearby)
        if at is None:
            raise sheet.unplaced(move.figure)
        marked.remove(at)
        dated.append((move, times.pop(at)))
    term = max([*times.values(), *(when for _, when in dated)])
    if set(times.values()) - {term, *(when for _, when in dated)} or any(
        second[1] <= first[1] for first, second in pairwise(dated)
    ):
        raise sheet.unplaced(*(time.at for time in sheet.given("TIME")))
    return dated, term


def _repeated(sheet: Sheet, move: Move, period: int, times: set[Fraction]) -> Schedule:
    step = 1 / sheet[period].value
    counted = {hit["n"].value * step for hit in sheet.find("<n: [COUNT ORDINAL]> [INSTALMENT PAY REPAY WITHDRAW]")}
    terms = counted | times
    if len(terms) != 1 or not 0 < max(terms) / step <= MOST_REPEATS or sheet.has("START"):
        raise sheet.unplaced(period)
    sheet.use(period)
    count = int(max(terms) / step)
    if not _asks_what_is_owed(sheet):
        count -= 1  # a payment that clears the debt takes the place of the last one
    return [(move, step * number) for number in range(1, count + 1)], max(terms)
