"""A deposit every period: recurring deposits, SIPs and annuities."""

from fractions import Fraction

from calc.model import MONTHLY, Accumulated, Ask, Convention, Expr, Fact, Num, PresentWorth, Quantity, Role, Scheme, Series
from parsing.builders.single import chosen_asks, lacking, only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.asking import read_cued_asks, read_uncued_asks
from parsing.rules.grammar import CASH
from parsing.rules.money import read_money
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

WHEN = "[AT IN END START OF MEIN AS ANNUITY]"


def regular_payment(sheet: Sheet) -> tuple[int, int] | None:
    """Where a sum that is paid in again and again stands, and where its period does."""
    patterns = (
        f"<sum: [{CASH}]> [IS PAY LEND KA]{{0,3}} {WHEN}{{0,5}} <period: FREQUENCY> (?! [INTEREST SCHEME RATE PERCENT COMPOUNDED PAYABLE EARN])",
        f"(?<! [PERCENT COMPOUNDED PAYABLE RATE]) <period: FREQUENCY> {WHEN}{{0,2}} [LEND LOAN INSTALMENT PAY ANNUITY RD]{{0,2}} [OF LINK]? <sum: [{CASH}]>",
        f"<period: EVERY> [START END] [^FULL_STOP {CASH}]* <sum: [{CASH}]> LEND",
        f"[START END] OF <period: EVERY> [^FULL_STOP {CASH}]* LEND <sum: [{CASH}]>",
        f"LEND <sum: [{CASH}]> [^FULL_STOP {CASH} COMPOUNDED PAYABLE]* [START END] OF <period: EVERY>",
    )
    for hit in (hit for pattern in patterns for hit in sheet.find(pattern)):
        at = hit.at("sum")
        is_interest = sheet.before(at, "[INTEREST EARN GET] [TOTAL PAY]? [OF LINK]*") or sheet.after(at, "FREQUENCY? [AS IN KA]? [INTEREST GET]")
        is_paid_in = sheet.has("RD ANNUITY") or (sheet.where("LEND LOAN PAY", sheet.clause(at)) and hit["period"].kind is Kind.EVERY or hit["period"].value == MONTHLY and sheet.where("LEND LOAN", sheet.phrase(at)))
        if is_paid_in and not is_interest and hit.at("period") not in sheet.compounding:
            return at, hit.at("period")
    return None


def is_about_deposits(sheet: Sheet) -> bool:
    return sheet.has("RD ANNUITY") or (not sheet.has("INSTALMENT EMI BORROW REPAY") and regular_payment(sheet) is not None)


def deposits(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    payment, per_year = _payment(sheet)
    read_rates(sheet)
    read_times(sheet)
    sheet.use(*sheet.where("RD ANNUITY INSTALMENT"))
    read_money(sheet)
    read_uncued_asks(sheet)
    series = _series(sheet, payment, per_year)
    paid = payment * (Num(series.time.value * per_year) if isinstance(series.time, Num) else series.time * per_year)
    amount, interest = Ask(Quantity.AMOUNT, Accumulated(series)), Ask(Quantity.INTEREST, Accumulated(series) - paid)
    facts = [Fact(ask.expr, given) for ask, slot in ((amount, "AMOUNT PRINCIPAL"), (interest, "INTEREST")) if (given := only(sheet, slot))]
    size, rate, time = Ask(Quantity.INSTALMENT, payment), Ask(Quantity.RATE, series.rate), Ask(Quantity.TIME, series.time)
    offered = {Kind.AMOUNT: amount, Kind.INTEREST: interest, Kind.INSTALMENT: size, Kind.RATE: rate, Kind.TIME: time}
    offered |= dict.fromkeys((Kind.SUM, Kind.VALUE), (lacking(size) or [amount])[0])
    is_paid_in = any(sheet.where("LEND", sheet.phrase(ask.at)) for ask in sheet.asked("PRINCIPAL"))
    offered[Kind.PRINCIPAL] = (lacking(size) or [Ask(Quantity.PRINCIPAL, paid, Role.TOTAL) if is_paid_in else amount])[0]
    if any(sheet.find("NOW VALUE")) or any(sheet[i].text == "present worth" for i in sheet.where("PRINCIPAL")):
        offered |= dict.fromkeys((Kind.VALUE, Kind.PRINCIPAL), Ask(Quantity.PRINCIPAL, PresentWorth(series)))
    return Statement([series], facts, chosen_asks(sheet, offered, lacking(size, rate, time) if facts else [amount, interest]))


def _payment(sheet: Sheet) -> tuple[Expr, Fraction]:
    if found := regular_payment(sheet):
        sheet.use(found[1])
        return sheet.figure(found[0]), sheet[found[1]].value
    if counted := next(sheet.find("<sum: [MONEY NUMBER]> <period: FREQUENCY>"), None):
        sheet.use(counted.at("period"))
        return sheet.figure(counted.at("sum")), counted["period"].value
    periods = sheet.free("FREQUENCY") or [i for i in sheet.where("FREQUENCY") if sheet.is_a(i + 1, "INSTALMENT LOAN")]
    sheet.use(*periods[:1])
    is_monthly = sheet.has("RD") or any(sheet[i].text == "sip" for i in sheet.where("ANNUITY"))
    per_year = sheet[periods[0]].value if periods else MONTHLY if is_monthly else Fraction(1)
    sums = sheet.free(CASH)
    wants_result = not sheet.asked("INSTALMENT PRINCIPAL") and not (sheet.asked("SUM") and sheet.where("LEND LOAN", sheet.clause(sheet.asks[0].at)))
    if len(sums) == 1 and wants_result and not sheet.asked("RATE TIME"):
        return sheet.figure(sums[0]), per_year
    return sheet.unknown(Quantity.INSTALMENT), per_year


def _series(sheet: Sheet, payment: Expr, per_year: Fraction) -> Series:
    is_rd = not sheet.has("ANNUITY") and (sheet.has("RD") or per_year == MONTHLY)
    scheme, compounding = only_plan(sheet, Scheme.SIMPLE if is_rd else Scheme.COMPOUND)
    if not sheet.compounding:
        compounding = per_year
        sheet.conventions.discard(Convention.YEARLY_ASSUMED)
    if is_rd and scheme is Scheme.SIMPLE:
        sheet.conventions = sheet.conventions - {Convention.SIMPLE_ASSUMED} | {Convention.SCHOOL_RD}
    counts = [Num(hit["count"].value / per_year) for hit in sheet.find("<count: [ORDINAL COUNT]> FREQUENCY? [LOAN LEND INSTALMENT PAY]")]
    time = only(sheet, "TIME") or next(iter(counts), None) or sheet.unknown(Quantity.TIME)
    if scheme is Scheme.CONTINUOUS or (isinstance(time, Num) and (time.value * per_year).denominator > 1):
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in sheet.where("CONTINUOUS DURATION")))
    other_frequency = compounding if compounding != per_year and scheme is Scheme.COMPOUND else None
    return Series(payment, only_rate(sheet), time, scheme, per_year, _is_paid_in_advance(sheet, is_rd), other_frequency)


def _is_paid_in_advance(sheet: Sheet, is_rd: bool) -> bool:
    if sheet.has("START") or any(sheet.find("ANNUITY DUE | EVERY ORIGINAL")):
        sheet.use(*sheet.where("START"))
        return True
    if any(sheet.find("END OF? EVERY | EVERY END")):
        return False
    names = {sheet[index].text for index in sheet.where("ANNUITY")}
    in_advance = is_rd or ("annuity" not in names and "sinking fund" not in names)
    if not is_rd:
        sheet.conventions.add(Convention.PAID_AT_START if in_advance else Convention.PAID_AT_END)
    return in_advance
