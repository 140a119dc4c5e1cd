"""One account with money added, taken out or repaid along the way."""

from dataclasses import replace

from quicktions import Fraction

from calc.model import YEARLY, Account, Amount, Ask, Expr, Fact, Flow, Interest, Num, Quantity, Role, Scheme, Unknown
from parsing.builders.flow_signs import has_a_rate_a_year, later_moves
from parsing.builders.single import chosen_asks, lacking, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.moves import MOVES, Move, Schedule, schedule_of
from parsing.rules.payments import down_payment
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

MOST_SHARES_OF_THE_ACCOUNT = 8
"""Each is worked from all the moves before it, so the work more than doubles with each."""
INTEREST_IS_PAID_FIRST = "IS ORDINAL [IN TO]? INTEREST | PAY MONEY ~* DURATION AS INTEREST"
PAID_WITH_THE_INTEREST = (
    f"[PAY REPAY] [UNIT TOTAL]? INTEREST [DUE EARN]? [AND PLUS INCLUDING] [{CASH}]"
    f" | [PAY REPAY] [{CASH}] (OF PRINCIPAL)? AND [UNIT TOTAL]? INTEREST"
    f" | INTEREST AND (PRINCIPAL [KA MEIN] SE?)? [{CASH}] [PAY REPAY]"
)
ALL_THAT_IS_REPAID = "HOW_MUCH [PAY REPAY] TOTAL [IF FULL_STOP]"
OPEN_PAYMENT = Unknown("x", Quantity.INSTALMENT)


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


def flows(sheet: Sheet) -> Statement:
    if order := next(sheet.find(INTEREST_IS_PAID_FIRST), None):
        raise sheet.unplaced(*order.span)  # a payment goes to the principal here, and not first to the interest
    moves = later_moves(sheet)
    down = down_payment(sheet) if sheet.has("DOWN_PAYMENT") else None
    read_cued_asks(sheet)
    sheet.asks = [ask for ask in sheet.asks if ask.slot is not Kind.INSTALMENT]
    sheet.use(*(move.figure for move in moves), *sheet.where(f"{MOVES} MORE REST INSTALMENT PART DOWN_PAYMENT"))
    stated_balance = _closing_balance(sheet)
    principal = _opening_sum(sheet)
    read_rates(sheet)
    read_times(sheet)
    read_uncued_asks(sheet)
    dated, term = schedule_of(sheet, moves)
    if has_a_rate_a_year(sheet, moves):
        return _two_years_apart(sheet, principal, moves[0], (dated, term))
    account = Account(principal, only_rate(sheet), Num(term), *only_plan(sheet, Scheme.SIMPLE))
    if both := next(sheet.find(PAID_WITH_THE_INTEREST), None):
        return _with_the_interest_cleared(sheet, account, (dated, term), both.span)
    if down is not None and not (isinstance(principal, Unknown) and sheet.is_a(down, CASH)):
        raise sheet.unplaced(down)
    # With a figure to find, a move at the very end is the payment that clears the account.
    open_move = next((move for move in moves if sheet.is_a(move.figure, "SUM")), None)
    has_an_open_figure = open_move or isinstance(principal, Unknown) or isinstance(account.rate, Unknown)
    has_an_open_figure = has_an_open_figure or bool(sheet.asked("SYMBOL"))
    closing = dated.pop()[0] if has_an_open_figure and dated and dated[-1][1] == term else None
    shares = [move.figure for move, _ in dated if _is_a_share_of_the_account(sheet, move)]
    if len(shares) > MOST_SHARES_OF_THE_ACCOUNT:
        raise sheet.unplaced(shares[0])
    for move, when in dated:
        account = replace(account, flows=(*account.flows, Flow(_money(sheet, move, account, when), Num(when))))
    facts = [Fact(Amount(account), sheet.figure(closing.figure))] if closing else []
    facts += [Fact(Amount(account), stated_balance)] if stated_balance else []
    if open_move:
        if (
            not closing
            or closing is open_move
            or lacking(Ask(Quantity.PRINCIPAL, principal), Ask(Quantity.RATE, account.rate))
        ):
            raise sheet.unplaced(open_move.figure)
        return Statement([account], facts, [Ask(Quantity.INSTALMENT, OPEN_PAYMENT)])
    return Statement([account], facts, _asks(sheet, account) if down is None else _cash_price(sheet, account, down))


def _with_the_interest_cleared(sheet: Sheet, loan: Account, schedule: Schedule, words: range) -> Statement:
    """As in "after a year he pays the interest and ₹9,000": what is left of the principal starts afresh."""
    ((move, when), *others), term = schedule
    if others or when >= term or not isinstance(loan.principal, Num) or not isinstance(loan.rate, Num):
        raise sheet.unplaced(*words)
    rest = replace(loan, principal=loan.principal - sheet.figure(move.figure), time=Num(term - when))
    balance = Ask(Quantity.AMOUNT, Amount(rest), Role.BALANCE)
    if any(sheet.where("TOTAL", sheet.clause(ask.at)) for ask in sheet.asks):
        raise sheet.unplaced(*words)
    return Statement([rest], [], chosen_asks(sheet, dict.fromkeys((Kind.SUM, Kind.AMOUNT), balance)))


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
    if sheet.contains(ALL_THAT_IS_REPAID) and not lacking(borrowed, rate) and sheet.where("BORROW") == [0]:
        balance = Ask(Quantity.AMOUNT, account.principal + Interest(account), Role.TOTAL)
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
    if Num(last.value) != account.time or any(isinstance(f.at, Num) and f.at.value > before for f in account.flows):
        raise sheet.unplaced(*year.span)
    return Interest(account) - Interest(replace(account, time=Num(before)))


def _closing_balance(sheet: Sheet) -> Expr | None:
    """As in "the balance at the end of the second year is ₹900. What was the deposit?"."""
    sums, last = sheet.free(CASH), max((sheet[time].value for time in sheet.where("DURATION")), default=0)
    if not sums:
        return None
    hit = sheet.before(sums[-1], "AMOUNT (AT END OF | AFTER) <time: DURATION> IS")
    hit = hit or (sheet.before(sums[-1], "BECOME") and sheet.after(sums[-1], "(AT END OF | AFTER) <time: DURATION>"))
    if not hit or hit["time"].value != last or len(sheet.where("PERCENT")) > 2:
        return None
    return sheet.figure(sums[-1])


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
    if isinstance(size, Unknown) and sheet.is_a(move.figure, CASH):
        return size if move.is_in else size * -1
    if not isinstance(size, Num):
        raise sheet.unplaced(move.figure)
    signed = size.value if move.is_in else -size.value
    if sheet.is_a(move.figure, CASH):
        return Num(signed)
    base, so_far = account.principal, replace(account, time=Num(when))
    if sheet.after(move.figure, "OF INTEREST"):
        base = _interest_drawn_on(sheet, move, so_far, when)
    elif _is_a_share_of_the_account(sheet, move):
        base = Amount(so_far)
    return base * (signed / 100 if sheet.is_a(move.figure, "PERCENT") else signed)


def _is_a_share_of_the_account(sheet: Sheet, move: Move) -> bool:
    """Of its interest or its balance at the time, and not of the opening sum."""
    if sheet.after(move.figure, "OF INTEREST"):
        return True
    is_drawn = sheet.before(move.figure, "WITHDRAW") and sheet.after(move.figure, "OF SUM (?! IS? PLACE)")
    is_named = is_drawn or sheet.after(move.figure, "OF (SUM [FOR OF AT] | AMOUNT)")
    return bool(is_named) and sheet[move.figure + 2].sense == "amount"


def _interest_drawn_on(sheet: Sheet, move: Move, so_far: Account, when: Fraction) -> Expr:
    """A share that is taken out year after year is of that year's interest alone."""
    if not so_far.flows and (when == 1 or not sheet.after(move.figure, "OF INTEREST [OF FOR] SAME UNIT")):
        return Interest(so_far)
    is_a_year_on = when > 1 and (not so_far.flows or so_far.flows[-1].at == Num(when - 1))
    if not is_a_year_on or so_far.scheme is not Scheme.COMPOUND:
        raise sheet.unplaced(move.figure)
    opening = Amount(replace(so_far, time=Num(when - 1)))
    return Interest(replace(so_far, principal=opening, time=Num(YEARLY), flows=()))
