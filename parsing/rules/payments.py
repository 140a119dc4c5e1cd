"""The figures of a payment plan: how many payments, how large, how often, and what is paid down."""

from quicktions import Fraction

from calc.model import Expr, Num
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet

NAME = "[INSTALMENT EMI]"
ADJECTIVES = "[EQUAL SAME OTHER MORE FREQUENCY SUCCESSIVE UNIT MINUS END]{0,4}"
SUM = f"<sum: [{CASH}]>"
WHEN = "[AT IN END START OF MEIN AS ANNUITY]"
NO_SUM = f"[^FULL_STOP {CASH} COMPOUNDED PAYABLE ADD]*"

DOWN_PAYMENTS = (
    f"<sum: [{CASH} PERCENT SHARE]> (OF VALUE?)? ([AS IN FOR KA CASH]{{0,2}} | IS PAY) DOWN_PAYMENT (?! OF [{CASH}])",
    f"DOWN_PAYMENT [OF LINK]* <sum: [{CASH} PERCENT]>",
    f"(?<= PAY) {SUM} IN? CASH? AND (TO? PAY)? REST",
    f"(?<= PAY) {SUM} (OF BUY | IN? CASH)? AND COUNT {ADJECTIVES} {NAME}",
    f"{SUM} (CASH? PAY | CASH LEND) AND? REST",
)
INSTALMENT_SIZES = (
    f"{NAME} (COMMA EACH)? [EACH OF LINK PAY VALUE SUM]{{0,4}} {SUM} (?! PAR | KA (?! IS))",
    f"EACH (OF COUNT)? {ADJECTIVES} {NAME} [ON OF] LOAN IS {SUM}",
    f"{SUM} [KA AS IN EACH FREQUENCY]{{0,2}} COUNT? {ADJECTIVES} {NAME}",
    f"{SUM} (EACH (?! INSTALMENT) | (AT END OF)? EVERY)",
    f"EVERY END MEIN {SUM}",
    f"COMMA EACH {SUM} KA IS",
)
REGULAR_DEPOSITS = (
    f"{SUM} [IS PAY LEND KA RD]{{0,3}} {WHEN}{{0,5}} <period: FREQUENCY>"
    " (?! [INTEREST SCHEME RATE COMPOUNDED PAYABLE EARN])",
    f"(?<! [PERCENT COMPOUNDED PAYABLE RATE]) <period: FREQUENCY> {WHEN}{{0,2}}"
    f" [LEND LOAN INSTALMENT PAY ANNUITY RD]{{0,2}} [OF LINK]? {SUM}",
    f"<period: EVERY> KA? [START END] {NO_SUM} {SUM} LEND",
    f"[START END] OF <period: EVERY> {NO_SUM} LEND {SUM}",
    f"<period: EVERY> [START END] {NO_SUM} LEND {SUM}",
    f"LEND {SUM} {NO_SUM} [START END] OF <period: EVERY>",
)


def instalment_count(sheet: Sheet) -> Fraction | None:
    """As in "4 equal instalments". The one of "one instalment each year" gives way to any other count."""
    counts = {hit.at("n"): hit["n"].value for hit in sheet.find(f"<n: COUNT> {ADJECTIVES} [INSTALMENT EMI PAY]")}
    counts = {at: count for at, count in counts.items() if count != 1} or counts
    if len(set(counts.values())) > 1 or not all(counts.values()):
        raise sheet.unplaced(*counts)
    sheet.use(*counts)
    return next((count for count in counts.values() if count > 1 or not sheet.has("DOWN_PAYMENT EQUAL")), None)


def down_payment(sheet: Sheet) -> int | None:
    """Where it stands: a sum, or a percent of the price."""
    hit = next((hit for pattern in DOWN_PAYMENTS for hit in sheet.find(pattern)), None)
    if not hit:
        return None
    sheet.use(hit.at("sum"))
    return hit.at("sum")


def instalment_size(sheet: Sheet, count: Fraction | None) -> Expr | None:
    if sheet.asked("INSTALMENT"):
        return None
    if total := next(sheet.find(f"TOTAL OF (TOTAL? COUNT)? {NAME} IS {SUM}"), None):
        if not count:
            raise sheet.unplaced(total.at("sum"))
        sheet.use(total.at("sum"))
        return Num(total["sum"].value / count)
    for hit in (hit for pattern in INSTALMENT_SIZES for hit in sheet.find(pattern)):
        at = hit.at("sum")
        is_the_loan = sheet.before(at, "[LOAN PRINCIPAL] OF | BORROW (SUM OF)? | DURATION [MEIN AFTER] PAYABLE")
        sizes_the_count = sheet[at - 1].hindi and sheet.after(at, "KA COUNT")
        if at not in sheet.used and (sizes_the_count or not is_the_loan) and not sheet.after(at, "IN COUNT"):
            return sheet.figure(at)
    return None


def regular_deposit(sheet: Sheet) -> tuple[int, int] | None:
    """Where a sum that is paid in again and again stands, and where its period does."""
    for hit in (hit for pattern in REGULAR_DEPOSITS for hit in sheet.find(pattern)):
        at, period = hit.at("sum"), hit.at("period")
        if period not in sheet.compounding and not _is_income(sheet, at) and _is_paid_in(sheet, at, period):
            return at, period
    return None


def _is_income(sheet: Sheet, figure: int) -> bool:
    return bool(
        sheet.before(figure, "[INTEREST EARN GET WITHDRAW] [TOTAL PAY IN]? [OF LINK TO]*")
        or sheet.after(figure, "FREQUENCY? ([AS IN KA IS]? [INTEREST GET] | KA EARN | [FROM OF] INTEREST ON)")
    )


def _is_paid_in(sheet: Sheet, figure: int, period: int) -> bool:
    """The word "yearly" beside a sum more often belongs to its rate; "every year" and "monthly" do not."""
    if sheet.has("RD ANNUITY"):
        return True
    if sheet.says("again"):
        return False  # it is the interest that goes back in
    if sheet.is_a(period, "EVERY"):
        is_of_a_rate = sheet.after(period, "PERCENT [PAR SE KA]")
        is_a_yield = sheet.before(figure, "TOTAL PAY") and sheet.where("LEND", range(figure))
        return (
            not is_of_a_rate
            and not is_a_yield
            and bool(sheet.where("LEND LOAN PAY", sheet.clause(figure)) or sheet.before(figure, "MONEY AND ADD"))
        )
    if sheet.after(period, "PERCENT"):
        return False
    is_of_the_verb = sheet.before(period, "LEND") or sheet.after(period, "[LEND LOAN]") or sheet[period].value != 1
    return bool(is_of_the_verb and sheet.where("LEND LOAN", sheet.phrase(figure)))
