"""Equal instalments, EMIs and down payments."""

from fractions import Fraction

from calc.model import (
    MONTHLY, YEARLY, Account, Accumulated, Amount, Ask, Convention, Expr, Fact, Interest, Num, PresentWorth, Quantity,
    Role, Scheme, Series,
)  # fmt: skip
from parsing.builders.single import chosen_asks, lacking, only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.asking import read_cued_asks, read_uncued_asks
from parsing.rules.grammar import CASH
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

NAME = "[INSTALMENT EMI]"
ADJECTIVES = "[EQUAL SAME OTHER FREQUENCY]{0,3}"


def is_about_instalments(sheet: Sheet) -> bool:
    return sheet.has("INSTALMENT EMI DOWN_PAYMENT")


def instalments(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    sheet.use(*(hit.at("year") for hit in sheet.find("UNIT <year: NUMBER>") if hit["year"].value < 10))
    count = instalment_count(sheet)
    down = down_payment(sheet)
    payment = instalment_size(sheet)
    read_rates(sheet)
    read_times(sheet)
    sums = [sheet.figure(index) for index in sorted(sheet.free(CASH), key=lambda index: -sheet[index].value)[:2]]
    read_uncued_asks(sheet)
    sheet.use(*sheet.where("INSTALMENT EMI DOWN_PAYMENT CASH REDUCING REST"))
    if not down and len(set(sums)) == 2 and any(sheet.find(f"[{CASH}] CASH? PAY? AND? REST")):
        down = sums.pop()
    if down and count is None and payment is None and not sheet.asked("INSTALMENT"):
        return one_later_payment(sheet, down, sums)
    if len(set(sums)) > 1:
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in sheet.where(CASH)))
    return equal_payments(sheet, sums[0] if sums else None, down, payment, count)


def instalment_count(sheet: Sheet) -> Fraction | None:
    counts = {hit.at("count"): hit["count"].value for hit in sheet.find(f"<count: COUNT> {ADJECTIVES} [INSTALMENT EMI PAY]")}
    counts = {at: count for at, count in counts.items() if count != 1} or counts
    if len(set(counts.values())) > 1 or not all(counts.values()):
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in counts))
    sheet.use(*counts)
    return next(iter(counts.values()), None)


def down_payment(sheet: Sheet) -> Expr | None:
    for pattern in (f"<sum: [{CASH}]> [AS IN FOR KA CASH]{{0,2}} DOWN_PAYMENT (?! OF [{CASH}])", f"DOWN_PAYMENT [OF LINK]* <sum: [{CASH}]>"):
        for hit in sheet.find(pattern):
            return sheet.figure(hit.at("sum"))
    return None


def instalment_size(sheet: Sheet) -> Expr | None:
    patterns = (
        f"{NAME} (COMMA EACH)? [EACH OF LINK PAY]{{0,3}} <sum: [{CASH}]> (?! [PAR KA])",
        f"<sum: [{CASH}]> [KA AS EACH FREQUENCY]{{0,2}} COUNT? {ADJECTIVES} <name: {NAME}>",
        f"<sum: [{CASH}]> (EACH (?! INSTALMENT) | EVERY)",
        f"[PAY REPAY] <sum: [{CASH}]> (AT END OF)? EVERY",
    )
    sums = sheet.free(CASH)
    for hit in (hit for pattern in patterns for hit in sheet.find(pattern)):
        is_the_loan = sheet.before(hit.at("sum"), "LOAN OF") or sheet.asked("INSTALMENT") or (len(sums) == 1 and sheet.asked("INTEREST") and hit.has("name") and not hit.all("COUNT"))
        if hit.at("sum") in sums and not is_the_loan:
            return sheet.figure(hit.at("sum"))
    return None


def one_later_payment(sheet: Sheet, down: Expr, sums: list[Expr]) -> Statement:
    """A down payment now, and the rest with its interest later."""
    if not sums:
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in sheet.where("DOWN_PAYMENT")))
    time = only(sheet, "TIME") or sheet.unknown(Quantity.TIME)
    account = Account(sums[0] - down, only_rate(sheet), time, *only_plan(sheet, Scheme.SIMPLE))
    rate = Ask(Quantity.RATE, account.rate)
    is_total = any(sheet.where("TOTAL", sheet.phrase(ask.at)) for ask in sheet.asks)
    paid = Ask(Quantity.AMOUNT, down + Amount(account), Role.TOTAL) if is_total else Ask(Quantity.AMOUNT, Amount(account))
    offered = {Kind.RATE: rate, Kind.AMOUNT: paid, Kind.SUM: paid, Kind.INTEREST: Ask(Quantity.INTEREST, Interest(account))}
    facts = [Fact(Amount(account), later) for later in sums[1:]]
    return Statement([account], facts, chosen_asks(sheet, offered, [rate if facts else paid]))


def equal_payments(sheet: Sheet, price: Expr | None, down: Expr | None, payment: Expr | None, count: Fraction | None) -> Statement:
    series = _series(sheet, payment or sheet.unknown(Quantity.INSTALMENT), count)
    price = price or sheet.unknown(Quantity.PRINCIPAL)
    loan = price - down if down else price
    paid = series.payment * (Num(series.time.value * series.per_year) if isinstance(series.time, Num) else series.time * series.per_year)
    size = Ask(Quantity.INSTALMENT, series.payment)
    borrowed = Ask(Quantity.PRINCIPAL, price, Role.CASH_PRICE if down else None)
    rate, time = Ask(Quantity.RATE, series.rate), Ask(Quantity.TIME, series.time)
    interest = Ask(Quantity.INTEREST, paid - loan)
    total = Ask(Quantity.AMOUNT, paid + down if down else paid, Role.TOTAL)
    if sheet.has("FLAT"):
        sheet.use(*sheet.where("FLAT"))
        sheet.conventions.add(Convention.FLAT_RATE)
        fact = Fact(paid, Amount(Account(loan, series.rate, series.time)))
    elif _is_due_later(sheet, series, down):
        sheet.conventions.add(Convention.DEBT_DUE_LATER)
        fact = Fact(Accumulated(series), loan)
        borrowed, interest = Ask(Quantity.AMOUNT, price), Ask(Quantity.INTEREST, loan - paid)
    else:
        fact = Fact(PresentWorth(series), loan)
    vague = (lacking(size, borrowed) or [total])[0]
    sheet.asks = [ask for ask in sheet.asks if ask.slot is not Kind.PRINCIPAL or not isinstance(price, Num)]
    if any(sheet.where("TOTAL", sheet.phrase(ask.at)) and sheet.where("PAY REPAY", sheet.phrase(ask.at)) for ask in sheet.asked("AMOUNT SUM")):
        vague = total
    offered = {Kind.INSTALMENT: size, Kind.PRINCIPAL: borrowed, Kind.RATE: rate, Kind.TIME: time, Kind.INTEREST: interest}
    offered |= dict.fromkeys((Kind.SUM, Kind.AMOUNT, Kind.VALUE), vague)
    if payment is not None:
        del offered[Kind.INSTALMENT]
    return Statement([series], [fact], chosen_asks(sheet, offered, lacking(size, borrowed, rate, time) or [interest]))


def _series(sheet: Sheet, payment: Expr, count: Fraction | None) -> Series:
    term = _term(sheet, count)
    per_year = _payments_a_year(sheet, count, term)
    has_scheme = any(token.scheme for token in sheet.tokens)
    is_bank_loan = sheet.has("EMI REDUCING") or (per_year == MONTHLY and not has_scheme and not sheet.has("DOWN_PAYMENT") and not sheet.asked("RATE"))
    scheme, compounding = only_plan(sheet, Scheme.COMPOUND if is_bank_loan and not sheet.has("FLAT") else Scheme.SIMPLE)
    if not has_scheme and scheme is Scheme.SIMPLE and not sheet.has("DOWN_PAYMENT DUE FLAT") and sheet.has("BORROW"):
        raise DoubtError(Reason.NO_SCHEME)
    if not sheet.compounding:
        compounding = per_year
        sheet.conventions.discard(Convention.YEARLY_ASSUMED)
    time = Num(count / per_year, per_year if per_year == MONTHLY else YEARLY) if count else term or sheet.unknown(Quantity.TIME)
    if scheme is Scheme.CONTINUOUS or (count and term and term != time) or (isinstance(time, Num) and (time.value * per_year).denominator > 1):
        raise DoubtError(Reason.UNPLACED, *(sheet[mention.at] for mention in sheet.given("TIME")))
    in_advance = any(sheet.find("START OF? EVERY | EVERY START | INSTALMENT START"))
    if in_advance:
        sheet.use(*sheet.where("START"))
    return Series(payment, only_rate(sheet), time, scheme, per_year, in_advance, compounding if compounding != per_year and scheme is Scheme.COMPOUND else None)


def _term(sheet: Sheet, count: Fraction | None) -> Expr | None:
    """The longest time named; shorter ones may only say when each instalment falls ("the first after a year")."""
    times = sheet.given("TIME")
    if len({time.value for time in times}) > 1 or (count and times and all(sheet.where("ORDINAL", sheet.phrase(t.at)) for t in times)):
        is_listed = [sheet[t.at].kind is Kind.NTH_YEAR or sheet.where("END", sheet.sentence(t.at)) or (sheet.where("ORDINAL", sheet.phrase(t.at)) and sheet[t.at].value * sheet[t.at].per_year == 1) for t in times]
        longest = max(sheet[t.at].value for t in times)
        sheet.mentions = [m for m in sheet.mentions if m not in times or not is_listed[times.index(m)] or (sheet[m.at].value == longest and not count)]
    return only(sheet, "TIME")


def _payments_a_year(sheet: Sheet, count: Fraction | None, term: Expr | None) -> Fraction:
    named = [per_year for index, per_year in sheet.periods.items() if sheet.is_a(index, f"INSTALMENT EMI PAY {CASH}")]
    loose = sheet.free("FREQUENCY")
    sheet.use(*loose)
    periods = {*named, *(sheet[index].value for index in loose)}
    if len(periods) > 1:
        raise DoubtError(Reason.UNPLACED, *(sheet[index] for index in sheet.where("FREQUENCY")))
    if periods or sheet.has("EMI"):
        return periods.pop() if periods else MONTHLY
    if count and isinstance(term, Num) and term.value:
        return count / term.value
    return next(iter(sheet.compounding.values()), YEARLY)


def _is_due_later(sheet: Sheet, series: Series, down: Expr | None) -> bool:
    if down:
        return False
    if sheet.has("DUE") or any(sheet.find("DURATION [MEIN AFTER] [PAYABLE OWE]")):
        return True
    is_debt = any(sheet[index].sense == "debt" for index in sheet.where("LOAN PRINCIPAL"))
    return series.scheme is Scheme.SIMPLE and is_debt and not sheet.has("BORROW LEND BUY")
