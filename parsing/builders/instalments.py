"""Equal instalments, EMIs and down payments."""

from dataclasses import dataclass, replace

from calc.model import (
    MONTHLY,
    Account,
    Accumulated,
    Amount,
    Ask,
    Convention,
    Expr,
    Fact,
    Interest,
    Num,
    PresentWorth,
    Quantity,
    Role,
    Scheme,
    Series,
)
from parsing.builders.flow_signs import CLEARED_BY_EQUAL_PAYMENTS, DUE_LATER
from parsing.builders.payment_plan import payment_plan
from parsing.builders.single import (
    chosen_asks,
    lacking,
    only_plan,
    only_rate,
    only_time,
    paid_in_all,
)
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.payments import down_payment, instalment_count, instalment_size
from parsing.rules.periods import is_said_to_be_simple
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

ALL_THE_PAYMENTS = (
    "HOW_MUCH PAY TOTAL COUNT? INSTALMENT TOTAL | CUE IS? TOTAL OF TOTAL? COUNT? INSTALMENT"
    " | FULL_STOP TOTAL? INSTALMENT KA? TOTAL CUE"
)
ONE_OF_THE_PAYMENTS = "CUE ~* ORDINAL INSTALMENT | NEXT [PAY INSTALMENT] (?= CUE)"
BEYOND_THE_PRICE = (
    "HOW_MUCH MORE (SUM? THAN CASH? [VALUE LOAN PRINCIPAL] | SUM? IS? PAY) | WHAT MORE SUM IS PAY"
    " | BY HOW_MUCH TOTAL [PAY AMOUNT] MORE [LOAN PRINCIPAL] | DIFFERENCE OF TOTAL AMOUNT PAY BY? [FOR AND] PRINCIPAL"
)
PAID_IN_ALL = f"PAY [{CASH}] TOTAL FOR | TOTAL AMOUNT PAY FOR? IS [{CASH}]"
PAID_FOR_A_TERM = f"BORROW [{CASH}] [^PERCENT]* PAY [{CASH}] EVERY FOR DURATION [^PERCENT]* $"
PAID_TO_CLEAR_A_LOAN = f"PAY [{CASH}] EVERY FOR DURATION TO REPAY"
DRAWN_FOR_A_TERM = f"^ [^MONEY NUMBER]* [WITHDRAW GET] [{CASH}] (AT END OF)? EVERY FOR DURATION [^MONEY NUMBER]* $"
ASKS_FOR_THE_FUND = "CUE IS? PRINCIPAL | CUE ~* ([NOW ORIGINAL] | AT START)"
PAID_AT_EACH_END = f"PAY [{CASH}] AT END OF EVERY | EVERY END MEIN [{CASH}]"


@dataclass(frozen=True, slots=True)
class Purchase:
    price: Expr
    down: Expr | None

    @property
    def loan(self) -> Expr:
        return self.price - self.down if self.down else self.price

    def with_down(self, paid: Expr) -> Ask:
        return Ask(Quantity.AMOUNT, self.down + paid if self.down else paid, Role.TOTAL)


def is_about_instalments(sheet: Sheet) -> bool:
    if sheet.has("INSTALMENT EMI DOWN_PAYMENT"):
        return True
    if sheet.contains(f"{PAID_FOR_A_TERM} | {PAID_TO_CLEAR_A_LOAN} | {CLEARED_BY_EQUAL_PAYMENTS}") or (
        sheet.contains(DRAWN_FOR_A_TERM) and sheet.contains(ASKS_FOR_THE_FUND)
    ):
        return True
    pays_off = sheet.says("settle") or sheet.contains("CASH VALUE | CUE IS LOAN FULL_STOP | REPAY LOAN ~* BY PAY")
    return pays_off and len(sheet.where(CASH)) == 1 + sheet.contains(DUE_LATER) and sheet.contains(PAID_AT_EACH_END)


def instalments(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    count, down = instalment_count(sheet), down_payment(sheet)
    is_single = any(hit["n"].value == 1 for hit in sheet.find("<n: COUNT> INSTALMENT"))
    is_single = is_single or any("single" in sheet[name].words for name in sheet.where("INSTALMENT"))
    is_paid_at_one_go = count is None and is_single and not sheet.has("EQUAL")
    payment = None if is_paid_at_one_go else instalment_size(sheet, count)
    read_rates(sheet)
    read_times(sheet)
    charged = _interest_stated(sheet)
    figures = sorted(sheet.free(CASH), key=lambda index: (not _is_the_price(sheet, index, down), -sheet[index].value))
    sums: list[Expr] = list(dict.fromkeys(map(sheet.figure, figures))) or [sheet.unknown(Quantity.PRINCIPAL)]
    price, *others = sums
    purchase = Purchase(price, None if down is None else _paid_down(sheet, down, price))
    read_uncued_asks(sheet)
    sheet.use(
        *sheet.where("INSTALMENT EMI DOWN_PAYMENT REDUCING REST"),
        *(sheet.where("WITHDRAW") if sheet.contains(DRAWN_FOR_A_TERM) else ()),
        *sheet.where("MORE", [at + 1 for at in sheet.where("COUNT")]),
    )
    has_instalments = count is not None or payment is not None or sheet.asked("INSTALMENT")
    if sheet.asked("RATE"):
        sheet.use(*sheet.where("EFFECTIVE"))
    if (
        purchase.down
        and not has_instalments
        and not others
        and sheet.contains("CUE IS? CASH VALUE | CASH VALUE OF? IS [QUERY COLON]")
    ):
        return price_from_one_payment(sheet, purchase.down, price)
    if purchase.down and (not has_instalments or is_paid_at_one_go) and len(others) <= 1:
        return one_later_payment(sheet, purchase, others)
    if sheet.has("ADD") and not sheet.has("FLAT COMPOUNDED"):
        raise sheet.unplaced(*sheet.where("ADD"))
    if others:
        raise sheet.unplaced(*figures)
    series = payment_plan(sheet, payment or sheet.unknown(Quantity.INSTALMENT), count)
    statement = equal_payments(sheet, purchase, series)
    if charged is None:
        return statement
    if Convention.DEBT_DUE_LATER in sheet.conventions:
        raise sheet.unplaced(charged)
    return replace(statement, facts=[*statement.facts, Fact(paid_in_all(series) - purchase.loan, sheet[charged].expr)])


def _interest_stated(sheet: Sheet) -> int | None:
    """As in "the total interest charged is ₹2,340", which is no price."""
    hit = next(sheet.find(f"TOTAL INTEREST [PAY EARN]? [IS OF] [{CASH}]"), None)
    if not hit or sheet.has("DOWN_PAYMENT"):
        return None
    sheet.use(hit.span.stop - 1)
    return hit.span.stop - 1


def _is_the_price(sheet: Sheet, figure: int, down: int | None) -> bool:
    """It is told before the down payment, and what is paid later may well be the larger."""
    return down is not None and figure < down and figure == sheet.where(CASH)[0]


def _paid_down(sheet: Sheet, at: int, price: Expr) -> Expr:
    if sheet.is_a(at, "PERCENT SHARE"):
        return price * (sheet[at].value / (100 if sheet.is_a(at, "PERCENT") else 1))
    return sheet.figure(at)


def _asks_for_the_total(sheet: Sheet) -> bool:
    phrases = [sheet.phrase(ask.at) for ask in sheet.asked("AMOUNT SUM VALUE")]
    return any(sheet.where("TOTAL", words) and not sheet.where("LOAN PRINCIPAL BORROW", words) for words in phrases)


def one_later_payment(sheet: Sheet, purchase: Purchase, later: list[Expr]) -> Statement:
    """A down payment now, and the rest with its interest later."""
    account = Account(purchase.loan, only_rate(sheet), only_time(sheet), *only_plan(sheet, Scheme.SIMPLE))
    rate = Ask(Quantity.RATE, account.rate)
    paid = purchase.with_down(Amount(account)) if _asks_for_the_total(sheet) else Ask(Quantity.AMOUNT, Amount(account))
    offered = {Kind.RATE: rate, Kind.INTEREST: Ask(Quantity.INTEREST, Interest(account))}
    for asked in sheet.asked("TIME"):
        offered[Kind.TIME] = Ask(Quantity.TIME, account.time, per_year=asked.per_year)
    if not later:
        offered[Kind.AMOUNT] = offered[Kind.SUM] = offered[Kind.INSTALMENT] = paid
    if not later and _asks_for_the_total(sheet):
        offered[Kind.VALUE] = paid
    if sheet.contains(BEYOND_THE_PRICE):
        offered[Kind.DIFFERENCE] = offered[Kind.INTEREST]
    stated = purchase.with_down(Amount(account)).expr if sheet.contains(PAID_IN_ALL) else Amount(account)
    facts = [Fact(stated, payment) for payment in later]
    return Statement([account], facts, chosen_asks(sheet, offered, rate if later else paid))


def price_from_one_payment(sheet: Sheet, down: Expr, payment: Expr) -> Statement:
    loan = Account(
        sheet.unknown(Quantity.PRINCIPAL), only_rate(sheet), only_time(sheet), *only_plan(sheet, Scheme.SIMPLE)
    )
    if not isinstance(down, Num):
        raise sheet.unplaced(*sheet.where("DOWN_PAYMENT"))
    return Statement(
        [loan], [Fact(Amount(loan), payment)], [Ask(Quantity.PRINCIPAL, loan.principal + down, Role.CASH_PRICE)]
    )


def equal_payments(sheet: Sheet, purchase: Purchase, series: Series) -> Statement:
    loan, paid = purchase.loan, paid_in_all(series)
    borrowed = Ask(Quantity.PRINCIPAL, purchase.price, Role.CASH_PRICE if purchase.down else None)
    interest = Ask(Quantity.INTEREST, paid - loan)
    if _is_flat(sheet, series):
        sheet.conventions.add(Convention.FLAT_RATE)
        fact = Fact(paid, Amount(Account(loan, series.rate, series.time)))
    elif not purchase.down and _is_due_later(sheet, series) and not _more_is_paid(series, loan):
        if sheet.says("worth"):
            raise sheet.unplaced(*sheet.where("PRINCIPAL"))
        sheet.conventions.add(Convention.DEBT_DUE_LATER)
        fact = Fact(Accumulated(series), loan)
        borrowed, interest = Ask(Quantity.AMOUNT, loan), Ask(Quantity.INTEREST, loan - paid)
    else:
        fact = Fact(PresentWorth(series), loan)
    size, total = Ask(Quantity.INSTALMENT, series.payment), purchase.with_down(paid)
    rate, time = Ask(Quantity.RATE, series.rate), Ask(Quantity.TIME, series.time)
    vague = total if _asks_for_the_total(sheet) else lacking(size, borrowed) or total
    offered = {Kind.RATE: rate, Kind.TIME: time, Kind.INTEREST: interest, Kind.PRINCIPAL: borrowed}
    offered |= dict.fromkeys((Kind.SUM, Kind.AMOUNT, Kind.VALUE), vague)
    offered[Kind.INSTALMENT] = total if sheet.contains(ALL_THE_PAYMENTS) else size
    if sheet.contains(BEYOND_THE_PRICE):
        offered[Kind.DIFFERENCE] = interest
    if not sheet.asked("INSTALMENT") and (one := next(sheet.find(ONE_OF_THE_PAYMENTS), None)):
        raise sheet.unplaced(one.span.stop - 2, one.span.stop - 1)
    return Statement([series], [fact], chosen_asks(sheet, offered, lacking(size, borrowed, rate, time)))


def _more_is_paid(series: Series, debt: Expr) -> bool:
    """Payments that earn interest until a debt falls due add up to less than it."""
    match series.payment, series.time, debt:
        case Num(value=payment), Num(value=years), Num(value=owed):
            return payment * years * series.per_year > owed
    return False


def _is_flat(sheet: Sheet, series: Series) -> bool:
    """A loan at simple interest "for 3 years", paid monthly, bears interest on the whole sum throughout."""
    if sheet.has("FLAT"):
        return True
    if series.per_year != MONTHLY or sheet.has("REDUCING"):
        return False
    is_a_loan_for_a_term = sheet.has("BORROW LOAN") and sheet.contains("FOR DURATION")
    return is_said_to_be_simple(sheet) and (
        is_a_loan_for_a_term or sheet.contains("FOR TOTAL TIME | FOR DURATION FULL_STOP PAY TOTAL IN")
    )


def _is_due_later(sheet: Sheet, series: Series) -> bool:
    if (
        sheet.has("DUE")
        or sheet.contains(f"(?<! INSTALMENT) DURATION END? [MEIN AFTER] ([{CASH}] PAY | [{CASH}]? [PAYABLE OWE])")
        or sheet.contains(f"^ TO PAY [{CASH}] (AFTER | AT END OF) DURATION | ^ AFTER DURATION TO PAY")
    ):
        return not sheet.has("BORROW") or series.scheme is Scheme.SIMPLE
    is_a_debt = any(sheet[index].sense == "debt" for index in sheet.where("LOAN PRINCIPAL"))
    return series.scheme is Scheme.SIMPLE and is_a_debt and not sheet.has("PLACE BUY")
