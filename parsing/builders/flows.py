"""One account with money added, taken out or repaid along the way."""

from dataclasses import replace

from quicktions import Fraction

from calc.model import YEARLY, Account, Amount, Ask, Expr, Fact, Flow, Interest, Num, Quantity, Role, Scheme, Unknown
from parsing.builders.single import chosen_asks, lacking, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.moves import MOVES, Move, Schedule, moves_in, repeating_period, schedule_of
from parsing.rules.payments import down_payment
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

ASKS_TO_COMPARE = "HOW_MUCH MORE ~{0,2} GET | (?<! SE) EQUAL"
LISTED_INSTALMENTS = f"INSTALMENT (OF | MEIN REPAY RESPECTIVELY) ([{CASH}] COMMA)* [{CASH}] COMMA? AND [{CASH}]"
INTEREST_IS_PAID_FIRST = f"IS ORDINAL [IN TO]? INTEREST | PAY INTEREST DUE? AND [{CASH}]"
A_RATE_A_YEAR = "SUCCESSIVE | PERCENT [FOR IN] NTH_YEAR AND PERCENT [FOR IN] NTH_YEAR"
OPEN_PAYMENT = Unknown("x", Quantity.INSTALMENT)
OR_ANOTHER_SUM = f"(AFTER | AT END OF) DURATION OR [{CASH}]"


def is_about_flows(sheet: Sheet) -> bool:
    if not sheet.has("AFTER END INSTALMENT"):
        return False
    if sheet.has("EMI THAN DIFFERENCE EXCESS") or sheet.contains(ASKS_TO_COMPARE):
        return False
    if sheet.contains(f"COUNT ~{{0,2}} INSTALMENT OF [{CASH}] EACH"):
        return False
    moves = _moves(sheet)
    if sheet.has("DOWN_PAYMENT") and len({sheet[move.figure].value for move in moves}) < 2:
        return False
    rates = {sheet[index].value for index in sheet.where("PERCENT") if not sheet.after(index, "OF")}
    if not moves or (len(rates) > 1 and not _has_a_rate_a_year(sheet, moves)):
        return False
    if repeating_period(sheet, moves) is not None:
        return True
    if sheet.has("INSTALMENT"):
        return _differ_in_size(sheet, moves)
    if len(moves) == 1 and sheet.has("BORROW") and sheet.contains("[HOW_MUCH WHAT] IS? REST? OWE"):
        return True
    if sheet.has("DOWN_PAYMENT"):
        return _has_several_times(sheet)
    return _has_several_times(sheet) and _is_one_running_account(sheet, moves) and not _are_alternatives(sheet, moves)


def _has_a_rate_a_year(sheet: Sheet, moves: list[Move]) -> bool:
    return len(moves) == 1 and len(sheet.where("PERCENT")) == 2 and sheet.contains(A_RATE_A_YEAR)


def _two_years_apart(sheet: Sheet, principal: Expr, move: Move, dated: Schedule) -> Statement:
    """As in "8% and 10% in two successive years; he repays ₹7,440 after the first"."""
    if dated != ([(move, YEARLY)], Fraction(2)) or not sheet.is_a(move.figure, CASH) or isinstance(principal, Unknown):
        raise sheet.unplaced(move.figure)
    if only_plan(sheet, Scheme.COMPOUND) != (Scheme.COMPOUND, YEARLY):
        raise sheet.unplaced(move.figure)
    first_rate, second_rate = map(sheet.figure, sheet.where("PERCENT"))
    first, size = Account(principal, first_rate, Num(YEARLY), Scheme.COMPOUND), sheet.figure(move.figure)
    second = replace(first, principal=Amount(first) + size if move.is_in else Amount(first) - size, rate=second_rate)
    balance = Ask(Quantity.AMOUNT, Amount(second), Role.BALANCE)
    return Statement([first, second], [], chosen_asks(sheet, dict.fromkeys((Kind.SUM, Kind.AMOUNT), balance)))


def _differ_in_size(sheet: Sheet, moves: list[Move]) -> bool:
    first = moves[0].figure
    starts_with_the_loan = sheet.where("LOAN", range(first - 2, first))
    return len({sheet[move.figure].value for move in moves}) > 1 and not starts_with_the_loan


def _has_several_times(sheet: Sheet) -> bool:
    return len({sheet[index].value for index in sheet.where("DURATION NTH_YEAR")}) > 1 or sheet.has("NEXT")


def _moves(sheet: Sheet) -> list[Move]:
    moves = _unequal_instalments(sheet) or moves_in(sheet)
    is_paid_down = "[AS IN FOR]? CASH? DOWN_PAYMENT"
    return [
        m for m in moves if not sheet.after(m.figure, is_paid_down) and not sheet.before(m.figure, "DOWN_PAYMENT OF")
    ]


def _unequal_instalments(sheet: Sheet) -> list[Move]:
    """As in "instalments of ₹2,000 and ₹3,000"."""
    hit = next(sheet.find(LISTED_INSTALMENTS), None)
    return [Move(figure, is_in=False) for figure in sheet.where(CASH, hit.span)] if hit else []


def _is_one_running_account(sheet: Sheet, moves: list[Move]) -> bool:
    is_off_the_principal = any(
        sheet.after(m.figure, "OF? PRINCIPAL") or sheet.before(m.figure, "PRINCIPAL MEIN") for m in moves
    )
    is_repaid = is_off_the_principal or (sheet.has("BORROW LOAN") and sheet.has("REPAY"))
    has_a_balance = sheet.has("OWE REST ADD WITHDRAW MORE OTHER") or sheet.says("settle")
    return is_repaid or has_a_balance or any(move.is_in for move in moves)


def _are_alternatives(sheet: Sheet, moves: list[Move]) -> bool:
    """As in "₹4,000 if she repays in 3 years and ₹5,000 if in 5"."""
    conditions = [sheet.sentence(hit.span.start) for hit in sheet.find("REPAY PAR")]
    if any(sheet.after(m.figure, OR_ANOTHER_SUM) or any(m.figure in words for words in conditions) for m in moves):
        return True
    if len(moves) == 1:
        return False
    if sheet.where("OR", range(moves[0].figure, moves[-1].figure)):
        return True
    each_has_a_condition = all(sheet.where("IF OR", sheet.sentence(move.figure)) for move in moves)
    return each_has_a_condition and len(sheet.where("IF OR")) > 1 and not sheet.has("END")


def flows(sheet: Sheet) -> Statement:
    if order := next(sheet.find(INTEREST_IS_PAID_FIRST), None):
        raise sheet.unplaced(*order.span)  # a payment goes to the principal here, and not first to the interest
    moves = _moves(sheet)
    down = down_payment(sheet) if sheet.has("DOWN_PAYMENT") else None
    read_cued_asks(sheet)
    sheet.asks = [ask for ask in sheet.asks if ask.slot is not Kind.INSTALMENT]
    sheet.use(*(move.figure for move in moves), *sheet.where(f"{MOVES} MORE REST INSTALMENT PART DOWN_PAYMENT"))
    principal = _opening_sum(sheet)
    read_rates(sheet)
    read_times(sheet)
    read_uncued_asks(sheet)
    dated, term = schedule_of(sheet, moves)
    if _has_a_rate_a_year(sheet, moves):
        return _two_years_apart(sheet, principal, moves[0], (dated, term))
    account = Account(principal, only_rate(sheet), Num(term), *only_plan(sheet, Scheme.SIMPLE))
    if down is not None and not (isinstance(principal, Unknown) and sheet.is_a(down, CASH)):
        raise sheet.unplaced(down)
    # With a figure to find, a move at the very end is the payment that clears the account.
    open_move = next((move for move in moves if sheet.is_a(move.figure, "SUM")), None)
    has_an_open_figure = open_move or isinstance(principal, Unknown) or isinstance(account.rate, Unknown)
    closing = dated.pop()[0] if has_an_open_figure and dated and dated[-1][1] == term else None
    for move, when in dated:
        account = replace(account, flows=(*account.flows, Flow(_money(sheet, move, account, when), Num(when))))
    facts = [Fact(Amount(account), sheet.figure(closing.figure))] if closing else []
    if open_move:
        if (
            not closing
            or closing is open_move
            or lacking(Ask(Quantity.PRINCIPAL, principal), Ask(Quantity.RATE, account.rate))
        ):
            raise sheet.unplaced(open_move.figure)
        return Statement([account], facts, [Ask(Quantity.INSTALMENT, OPEN_PAYMENT)])
    return Statement([account], facts, _asks(sheet, account) if down is None else _cash_price(sheet, account, down))


def _cash_price(sheet: Sheet, account: Account, down: int) -> list[Ask]:
    price = Ask(Quantity.PRINCIPAL, account.principal + sheet[down].expr, Role.CASH_PRICE)
    return chosen_asks(sheet, dict.fromkeys((Kind.PRINCIPAL, Kind.SUM, Kind.VALUE), price))


def _asks(sheet: Sheet, account: Account) -> list[Ask]:
    borrowed, rate = Ask(Quantity.PRINCIPAL, account.principal), Ask(Quantity.RATE, account.rate)
    if not lacking(borrowed) and any(sheet.where("BORROW", sheet.phrase(ask.at)) for ask in sheet.asked("PRINCIPAL")):
        raise sheet.unplaced(*(ask.at for ask in sheet.asks))
    if lacking(borrowed) and any(
        sheet.where("AFTER", sheet.clause(ask.at)) and sheet[ask.at].text == "balance" for ask in sheet.asks
    ):
        raise sheet.unplaced(*(ask.at for ask in sheet.asks))
    if lacking(borrowed) and sheet.contains("LOAN DUE [IN AFTER] DURATION"):
        raise sheet.unplaced(*sheet.where("DUE"))
    balance = Ask(Quantity.AMOUNT, Amount(account), Role.BALANCE)
    offered = {Kind.RATE: rate, Kind.INTEREST: Ask(Quantity.INTEREST, _interest_asked(sheet, account))}
    offered |= dict.fromkeys((Kind.PRINCIPAL, Kind.SUM, Kind.AMOUNT, Kind.VALUE), lacking(borrowed) or balance)
    return chosen_asks(sheet, offered, lacking(borrowed, rate) or balance)


def _interest_asked(sheet: Sheet, account: Account) -> Expr:
    """All of it, or the last year's alone."""
    year = next(sheet.find("INTEREST [PAY EARN]? [FOR IN OF] NTH_YEAR | NTH_YEAR KA? INTEREST"), None)
    if not year or not any(ask.at in year.span for ask in sheet.asks):
        return Interest(account)
    (last,) = year.all("NTH_YEAR")
    before = last.value - 1 / last.per_year
    if Num(last.value) != account.time or any(flow.at == account.time for flow in account.flows):
        raise sheet.unplaced(*year.span)
    return Interest(account) - Interest(replace(account, time=Num(before)))


def _opening_sum(sheet: Sheet) -> Expr:
    sums = sheet.free(CASH)
    if not sums:
        return sheet.unknown(Quantity.PRINCIPAL)
    if sheet.after(sums[0], "[AS IN KA]? INTEREST") or sheet.before(sums[0], "[INTEREST BECOME AMOUNT] [OF TO LINK]*"):
        raise sheet.unplaced(sums[0])
    sheet.use(*(index for index in sums if sheet[index].expr == sheet[sums[0]].expr))
    return sheet.figure(sums[0])


def _money(sheet: Sheet, move: Move, account: Account, when: Fraction) -> Expr:
    """A sum, or a share of the principal or of the interest so far."""
    if sheet.is_a(move.figure, "SUM"):
        return OPEN_PAYMENT * -1
    size = sheet.figure(move.figure)
    if not isinstance(size, Num):
        raise sheet.unplaced(move.figure)
    signed = size.value if move.is_in else -size.value
    if sheet.is_a(move.figure, CASH):
        return Num(signed)
    base = Interest(replace(account, time=Num(when))) if sheet.after(move.figure, "OF INTEREST") else account.principal
    return base * (signed / 100 if sheet.is_a(move.figure, "PERCENT") else signed)
