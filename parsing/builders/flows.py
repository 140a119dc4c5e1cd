"""One account with money added, taken out or repaid along the way."""

from dataclasses import dataclass
from fractions import Fraction

from calc.model import Account, Amount, Ask, Expr, Fact, Flow, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import chosen_asks, lacking, only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.asking import read_cued_asks, read_uncued_asks
from parsing.rules.grammar import CASH, verb_of
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

MOVES = "REPAY PAY ADD WITHDRAW"


@dataclass(frozen=True, slots=True)
class Move:
    figure: int
    is_in: bool


def moves_in(sheet: Sheet) -> list[Move]:
    moves: list[Move] = []
    shares = [hit.at("share") for hit in sheet.find("<share: [PERCENT SHARE]> OF CAPITAL")]
    figures = sorted([*sheet.where(CASH), *shares])
    for figure in figures:
        verb = verb_of(sheet, figure)
        is_more = sheet.after(figure, "[MORE] | AND LEND") or sheet.before(figure, "[MORE OTHER NEXT] (SUM OF?)?")
        if sheet.after(figure, "[AS IN KA]? INTEREST | (KA CAPITAL)? PAR") or sheet.before(figure, "INTEREST [OF LINK]*"):
            continue
        if sheet.after(figure, "OF PRINCIPAL BORROW") and sheet.where("AFTER END", sheet.phrase(figure)):
            moves.append(Move(figure, is_in=False))
        elif verb is not None and (sheet.is_a(verb, MOVES) or (sheet.is_a(verb, "LEND") and is_more)):
            moves.append(Move(figure, sheet.is_a(verb, "ADD LEND")))
        elif moves and (verb is None or sheet.is_a(verb, "PLACE") and not sheet.is_a(figure, CASH)) and figure in sheet.sentence(moves[-1].figure) and sheet.where("AND", range(moves[-1].figure, figure)):
            moves.append(Move(figure, moves[-1].is_in))
    return moves


def is_about_flows(sheet: Sheet) -> bool:
    if not sheet.has(f"{MOVES} MORE OTHER BORROW") or not sheet.has("AFTER END") or sheet.has("DOWN_PAYMENT EMI EQUAL THAN DIFFERENCE EXCESS"):
        return False
    moves = moves_in(sheet)
    times = {sheet[index].value for index in sheet.where("DURATION NTH_YEAR")}
    if not moves or len({sheet[i].value for i in sheet.where("PERCENT") if not sheet.after(i, "OF")}) > 1:
        return False
    if _repeats(sheet, moves[0]) is not None:
        return True
    is_hypothetical = any(sheet.find("REPAY PAR")) or (len(moves) > 1 and all(sheet.where("IF", range(move.figure, sheet.sentence(move.figure).stop)) for move in moves))
    if sheet.has("INSTALMENT") and len(moves) == 1:
        return False
    is_settled = any(token.sense == "settle" for token in sheet.tokens) or sheet.has("OWE REST ADD WITHDRAW MORE OTHER") or sheet.has("BORROW LOAN") and sheet.has("REPAY")
    return (len(times) > 1 or sheet.has("NEXT")) and is_settled and not is_hypothetical


def _repeats(sheet: Sheet, move: Move) -> int | None:
    """ "At the end of every year he pays…"."""
    hit = next(sheet.find("END OF <period: EVERY> | <every: EVERY> END"), None)
    asks_what_is_left = sheet.has("OWE REST") or any(token.sense == "settle" for token in sheet.tokens) and len(sheet.where(CASH)) > 1 and not sheet.has("HOW_LONG")
    if hit and asks_what_is_left and hit.span.start in sheet.sentence(move.figure):
        return hit.at("period" if hit.has("period") else "every")
    return None


def flows(sheet: Sheet) -> Statement:
    moves = moves_in(sheet)
    read_cued_asks(sheet)
    sheet.use(*(move.figure for move in moves), *sheet.where(f"{MOVES} MORE REST INSTALMENT PART"))
    sheet.asks = [ask for ask in sheet.asks if ask.slot is not Kind.INSTALMENT]
    opening = sheet.free(CASH)[:1]
    principal = sheet.figure(opening[0]) if opening else sheet.unknown(Quantity.PRINCIPAL)
    sheet.use(*(index for index in sheet.free(CASH) if sheet[index].expr == principal))
    read_rates(sheet)
    read_times(sheet)
    read_uncued_asks(sheet)
    dated, term = _dated(sheet, moves)
    all_flows = [Flow(_money(sheet, move, principal), Num(at)) for move, at in dated]
    rate = only_rate(sheet)
    closes = not isinstance(principal, Num) or not isinstance(rate, Num)
    last = all_flows.pop() if closes and dated[-1][1] == term and not dated[-1][0].is_in else None
    account = Account(principal, rate, Num(term), *only_plan(sheet, Scheme.SIMPLE), flows=tuple(all_flows))
    facts = [Fact(Amount(account), sheet.figure(dated[-1][0].figure))] if last else []
    balance = Ask(Quantity.AMOUNT, Amount(account), Role.BALANCE)
    borrowed, asked_rate = Ask(Quantity.PRINCIPAL, principal), Ask(Quantity.RATE, rate)
    vague = (lacking(borrowed) or [balance])[0]
    offered = {Kind.RATE: asked_rate, Kind.INTEREST: Ask(Quantity.INTEREST, Interest(account))}
    offered |= dict.fromkeys((Kind.PRINCIPAL, Kind.SUM, Kind.AMOUNT, Kind.VALUE), vague)
    return Statement([account], facts, chosen_asks(sheet, offered, lacking(borrowed, asked_rate) or [balance]))


def _money(sheet: Sheet, move: Move, principal: Expr) -> Expr:
    size = sheet.figure(move.figure)
    if not isinstance(size, Num):
        raise DoubtError(Reason.UNPLACED, sheet[move.figure])
    signed = size.value if move.is_in else -size.value
    if sheet.is_a(move.figure, CASH):
        return Num(signed)
    share = signed / 100 if sheet.is_a(move.figure, "PERCENT") else signed
    return Num(principal.value * share) if isinstance(principal, Num) else principal * share


def _dated(sheet: Sheet, moves: list[Move]) -> tuple[list[tuple[Move, Fraction]], Fraction]:
    """When each move is made, and when the account closes."""
    times = {time.at: time.value.value for time in sheet.given("TIME") if isinstance(time.value, Num)}
    if (period := _repeats(sheet, moves[0])) is not None and len(moves) == 1:
        sheet.use(period)
        step = 1 / sheet[period].value
        counts = [hit["count"].value for hit in sheet.find("<count: [COUNT ORDINAL]> [INSTALMENT PAY REPAY]")]
        term = counts[0] * step if counts else max(times.values(), default=Fraction(0))
        if not 0 < term / step <= 40 or sheet.has("START") or len({*times.values(), term}) > 1:
            raise DoubtError(Reason.UNPLACED, sheet[period])
        count = int(term / step) - (not sheet.has("OWE REST"))  # the payment that clears the debt replaces the last one
        return [(moves[0], step * number) for number in range(1, count + 1)], term
    marked = [at for at in times if sheet.before(at, "[AFTER END] OF? NEXT? OTHER?") or sheet.after(at, "[AFTER END]") or sheet.before(at, "[AND COMMA]")]
    dated = []
    for move in moves:
        at = sheet.nearest(move.figure, [at for at in marked if at in sheet.sentence(move.figure)])
        if at is None:
            raise DoubtError(Reason.UNPLACED, sheet[move.figure])
        marked.remove(at)
        dated.append((move, times.pop(at)))
    term = max(*times.values(), *(at for _, at in dated), 0)
    if len(set(times.values()) - {term}) or any(b[1] <= a[1] for a, b in zip(dated, dated[1:], strict=False)):
        raise DoubtError(Reason.UNPLACED, *(sheet[time.at] for time in sheet.given("TIME")))
    return dated, Fraction(term)
