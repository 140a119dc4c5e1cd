"""A deposit every period: recurring deposits, SIPs and annuities."""

from quicktions import Fraction

from calc.model import (
    MONTHLY,
    YEARLY,
    Account,
    Accumulated,
    Amount,
    Ask,
    Convention,
    Expr,
    Fact,
    Num,
    PresentWorth,
    Quantity,
    Role,
    Scheme,
    Series,
)
from parsing.builders.single import chosen_asks, lacking, only, paid_in_all, series_of
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.money import read_money
from parsing.rules.payments import regular_deposit
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

ASKS_FOR_THE_DEPOSIT = "[HOW_MUCH WHAT] [^JOINT MONEY NUMBER PERCENT]{0,4} [LEND LOAN] [AT END START OF IN]{0,3} EVERY"
OPEN_DEPOSIT = "[EQUAL CERTAIN] CAPITAL IS LEND AT [START END] OF EVERY"
OPENING_SUM = (
    f"(^ | LEND IN? | INCLUDING) <sum: [{CASH}]> [NOW ORIGINAL]? AND THEN?"
    f" [ADD LEND]? [{CASH}] MORE? (AT [END START] OF)? EVERY"
)
BEFORE_A_RESULT = "[BECOME GET AMOUNT INTEREST] [TO AT OF LINK]*"


def is_about_deposits(sheet: Sheet) -> bool:
    if sheet.has("RD ANNUITY"):
        return True
    is_repeated = regular_deposit(sheet) is not None or sheet.contains(f"{ASKS_FOR_THE_DEPOSIT} | {OPEN_DEPOSIT}")
    return (
        is_repeated
        and not sheet.has("INSTALMENT EMI BORROW REPAY DOWN_PAYMENT")
        and not sheet.contains("CASH VALUE | PAY .* CUE IS LOAN FULL_STOP")
    )


def deposits(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    payment, per_year = _payment(sheet)
    read_rates(sheet)
    read_times(sheet)
    sheet.use(*sheet.where("INSTALMENT"))
    read_money(sheet)
    read_uncued_asks(sheet)
    if year := next(sheet.find("INTEREST [EARN GET]? [IN FOR OF] NTH_YEAR | NTH_YEAR KA INTEREST"), None):
        raise sheet.unplaced(*sheet.where("NTH_YEAR", year.span))
    series = _series(sheet, payment, per_year)
    opening = next(sheet.find(OPENING_SUM), None)
    return _with_an_opening_sum(sheet, series, opening.at("sum")) if opening else _statement(sheet, series)


def _with_an_opening_sum(sheet: Sheet, series: Series, at: int) -> Statement:
    """As in "₹1 lakh now and ₹5,000 every month"."""
    others = [mention.at for mention in sheet.given("PRINCIPAL AMOUNT INTEREST") if mention.at != at]
    if others or series.scheme is not Scheme.COMPOUND or not isinstance(series.time, Num):
        raise sheet.unplaced(at, *others)
    sheet.use(*sheet.where("ADD"))
    if series.in_advance and not sheet.has("START"):
        sheet.conventions.add(Convention.PAID_AT_START)
    lump = Account(sheet.figure(at), series.rate, series.time, series.scheme, series.compounding or series.per_year)
    amount = Ask(Quantity.AMOUNT, Amount(lump) + Accumulated(series), Role.TOTAL)
    offered = dict.fromkeys((Kind.AMOUNT, Kind.SUM, Kind.VALUE), amount)
    offered[Kind.INTEREST] = Ask(Quantity.INTEREST, amount.expr - lump.principal - paid_in_all(series))
    return Statement([lump, series], [], chosen_asks(sheet, offered, amount))


def _statement(sheet: Sheet, series: Series) -> Statement:
    amount = Ask(Quantity.AMOUNT, Accumulated(series))
    interest = Ask(Quantity.INTEREST, Accumulated(series) - paid_in_all(series))
    size = Ask(Quantity.INSTALMENT, series.payment)
    rate, time = Ask(Quantity.RATE, series.rate), Ask(Quantity.TIME, series.time)
    stated = ((amount, only(sheet, "AMOUNT PRINCIPAL")), (interest, only(sheet, "INTEREST")))
    facts = [Fact(ask.expr, figure) for ask, figure in stated if figure]
    open_term = lacking(size, rate, time)
    if facts and not open_term:
        raise sheet.unplaced(*(mention.at for mention in sheet.given("AMOUNT PRINCIPAL INTEREST")))
    vague = lacking(size) or amount
    offered = {
        Kind.INTEREST: interest,
        Kind.INSTALMENT: size,
        Kind.RATE: rate,
        Kind.TIME: time,
        Kind.AMOUNT: vague if facts and not sheet.asked("INSTALMENT") else amount,
        Kind.SUM: vague,
        Kind.VALUE: vague,
        Kind.GAIN: interest,
        Kind.PRINCIPAL: lacking(size) or _all_deposited(sheet, series) or amount,
    }
    if sheet.contains("NOW VALUE") or sheet.says("worth"):
        offered[Kind.VALUE] = offered[Kind.PRINCIPAL] = Ask(Quantity.PRINCIPAL, PresentWorth(series))
    default = [open_term] if facts else [amount, interest]
    return Statement([series], facts, chosen_asks(sheet, offered, *default))


def _all_deposited(sheet: Sheet, series: Series) -> Ask | None:
    """As in "How much did he pay in?"; but "what will his savings be?" wants the amount."""
    is_asked = any(sheet.where("LEND", sheet.phrase(ask.at)) for ask in sheet.asked("PRINCIPAL"))
    return Ask(Quantity.PRINCIPAL, paid_in_all(series), Role.TOTAL) if is_asked else None


def _payment(sheet: Sheet) -> tuple[Expr, Fraction]:
    """The size of each deposit, and how many fall in a year."""
    if found := regular_deposit(sheet):
        figure, period = found
        said_again = [at for at in sheet.free("FREQUENCY") if sheet[at].value == sheet[period].value]
        sheet.use(period, *(said_again if sheet.has("RD") else ()))
        return sheet.figure(figure), sheet[period].value
    per_year = _deposits_a_year(sheet)
    sums = sheet.free(CASH)
    wants_a_term = sheet.asked("INSTALMENT PRINCIPAL RATE TIME") or sheet.contains(
        f"{ASKS_FOR_THE_DEPOSIT} | CUE IS? (SUM OF)? FREQUENCY LOAN"
    )
    if len(sums) == 1 and not wants_a_term and not _is_a_result(sheet, sums[0]):
        return sheet.figure(sums[0]), per_year
    return sheet.unknown(Quantity.INSTALMENT), per_year


def _deposits_a_year(sheet: Sheet) -> Fraction:
    periods = sheet.free("FREQUENCY") or [at for at in sheet.where("FREQUENCY") if _is_beside_the_deposit(sheet, at)]
    if periods:
        sheet.use(*(at for at in periods if sheet[at].value == sheet[periods[0]].value))
        return sheet[periods[0]].value
    return MONTHLY if sheet.has("RD") or sheet.says("monthly") else YEARLY


def _is_beside_the_deposit(sheet: Sheet, period: int) -> bool:
    return bool(sheet.after(period, "[INSTALMENT LOAN]") or sheet.before(period, "[LOAN LEND] IN?"))


def _is_a_result(sheet: Sheet, figure: int) -> bool:
    return bool(sheet.before(figure, BEFORE_A_RESULT) or sheet.after(figure, "[GET BECOME INTEREST]"))


def _series(sheet: Sheet, payment: Expr, per_year: Fraction) -> Series:
    is_rd = not sheet.has("ANNUITY") and (sheet.has("RD") or per_year == MONTHLY)
    counts = [
        hit["n"].value
        for hit in sheet.find(
            "<n: [ORDINAL COUNT]> (FREQUENCY? [LOAN LEND INSTALMENT PAY] | (?<= AFTER ORDINAL) QUERY)"
        )
    ]
    time = only(sheet, "TIME") or next((Num(count / per_year) for count in counts), None)
    just_paid = next(sheet.find("AFTER <n: ORDINAL> LOAN"), None)
    if just_paid and isinstance(time, Num) and just_paid["n"].value != time.value * per_year:
        raise sheet.unplaced(just_paid.at("n"))  # the last deposit has had no time to earn
    default = Scheme.SIMPLE if is_rd else Scheme.COMPOUND
    series = series_of(sheet, payment, time, per_year, default, _is_paid_in_advance(sheet, is_rd))
    if is_rd and series.scheme is Scheme.SIMPLE and series.in_advance:
        sheet.conventions = sheet.conventions - {Convention.SIMPLE_ASSUMED} | {Convention.SCHOOL_RD}
    return series


def _is_paid_in_advance(sheet: Sheet, is_rd: bool) -> bool:
    if sheet.contains("START (?! AT AGE | [FROM NOW]) | ANNUITY DUE | EVERY ORIGINAL"):
        return True
    if sheet.contains("END OF? EVERY | EVERY KA? END | PAY AT UNIT END | LEND AT END OF UNIT"):
        return False
    in_advance = is_rd or not sheet.says("arrears")
    if not is_rd:
        sheet.conventions.add(Convention.PAID_AT_START if in_advance else Convention.PAID_AT_END)
    return in_advance
