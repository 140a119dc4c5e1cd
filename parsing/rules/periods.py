"""What "monthly" and "per annum" belong to: the rate, the compounding or a payment."""

from calc.model import MONTHLY, Convention, Scheme
from parsing.sheet import Sheet
from parsing.tokens import Kind

COMPOUNDING_BEFORE = "[COMPOUNDED PAYABLE ADD] [IS ON AT AFTER SCHEME END OF TO PRINCIPAL]{0,3}"
COMPOUNDING_AFTER = "[PAR SE KA MEIN]? [SCHEME INTEREST]? [COMPOUNDED PAYABLE]"
PAYMENT = "MONEY NUMBER INTEREST INSTALMENT GAIN EARN PAY EMI LOAN"


def attach_periods(sheet: Sheet) -> None:
    for rule in (period_of_a_rate, named_compounding, period_of_a_named_rate, period_of_a_payment, loose_period):
        for index in sheet.free("FREQUENCY"):
            if rule(sheet, index):
                sheet.use(index)
                sheet.fired.append(rule.__name__)
    for index in sheet.where("PERCENT"):
        if sheet[index].convention is Convention.SAIKDA:
            sheet.periods.setdefault(index, MONTHLY)


def period_of_a_rate(sheet: Sheet, index: int) -> bool:
    """ "8% a year". But in "8% quarterly compounding" the rate is a year's."""
    period = sheet[index]
    rate = sheet.before(index, "<rate: PERCENT> [SCHEME RATE INTEREST KA MORE LESS]{0,2}")
    if not rate or rate.at("rate") in sheet.periods:
        return False
    if period.value != 1 and _names_compounding(sheet, index):
        return False
    sheet.periods[rate.at("rate")] = period.value
    if period.value == 1 and sheet.after(index, "COMPOUNDED (?! FREQUENCY)") and not _has_other_period(sheet, index):
        sheet.compounding[index] = period.value
    return True


def _has_other_period(sheet: Sheet, index: int) -> bool:
    return any(other != index for other in sheet.where("FREQUENCY"))


def _names_compounding(sheet: Sheet, index: int) -> bool:
    period = sheet[index]
    if sheet.after(index, "COMPOUNDED (?! FREQUENCY)") or sheet.after(index, "PAYABLE (?! FREQUENCY)"):
        return True
    is_compound = sheet.has("FD COMPOUNDED") or any(token.scheme is Scheme.COMPOUND for token in sheet.tokens)
    is_named_again = any(sheet.before(other, COMPOUNDING_BEFORE) for other in sheet.where("FREQUENCY"))
    if period.kind is not Kind.OFTEN or not is_compound or is_named_again:
        return False
    # "10% half-yearly" is how papers give the compounding; "2% monthly" is how lenders give the rate.
    return period.value != MONTHLY or sheet[sheet.where("PERCENT", range(index))[-1]].value > 5


def named_compounding(sheet: Sheet, index: int) -> bool:
    if sheet.before(index, "[INTEREST SCHEME]") and sheet.after(index, "[FOR TO IN] PRINCIPAL"):
        sheet.compounding[index] = sheet[index].value
        return True
    listed = sheet.before(index, "<other: FREQUENCY> [AND THAN INSTEAD OR COMMA]{1,2}") or sheet.after(
        index, "[AND INSTEAD OR] <other: FREQUENCY> [COMPOUNDED PAYABLE INTEREST SCHEME]"
    )
    is_listed = listed and (listed.at("other") in sheet.compounding or listed.at("other") > index)
    if not (is_listed or sheet.before(index, COMPOUNDING_BEFORE) or sheet.after(index, COMPOUNDING_AFTER)):
        return False
    if sheet.after(index, "[INSTALMENT]") or (sheet.is_a(index - 1, "ADD") and sheet.is_a(index - 2, "MONEY")):
        return False
    sheet.compounding[index] = sheet[index].value
    return True


def period_of_a_named_rate(sheet: Sheet, index: int) -> bool:
    """ "A monthly interest of 2%", "हर साल 5%", "the rate per annum"."""
    rate = sheet.after(index, "[RATE SCHEME INTEREST]{0,2} [LINK OF AT PAR BY RATE]{0,3} <rate: PERCENT> (?! OF [TOTAL CAPITAL])")
    follows_a_payment = sheet.before(index, "[MONEY NUMBER] [LEND PAY]?") and not sheet.after(index, "[RATE SCHEME INTEREST]")
    if rate and not (follows_a_payment and (sheet[index].kind is Kind.EVERY or sheet.has("RD ANNUITY"))) and rate.at("rate") not in sheet.periods and not sheet.after(rate.at("rate"), "FREQUENCY"):
        if sheet[index].value != 1 and sheet.is_a(index - 1, "SCHEME INTEREST") and sheet[index - 1].scheme is Scheme.COMPOUND:
            return False
        sheet.periods[rate.at("rate")] = sheet[index].value
        return True
    name = sheet.after(index, "SCHEME? <name: RATE>") or sheet.before(index, "<name: RATE> PERCENT_SIGN?")
    if name:
        sheet.periods[name.at("name")] = sheet[index].value
    return name is not None


def period_of_a_payment(sheet: Sheet, index: int) -> bool:
    """ "₹600 a month", "annual income", "monthly instalments"."""
    if sheet[index].value < 1:
        return False
    payment = sheet.after(index, f"[EQUAL KA]? <payment: [{PAYMENT}]>") or sheet.before(index, f"<payment: [{PAYMENT}]> [IN AT END OF GET]*")
    if not payment:
        return False
    named = payment["payment"]
    if named.scheme is Scheme.COMPOUND and sheet[index].kind is Kind.OFTEN:
        return False
    sheet.periods[payment.at("payment")] = sheet[index].value
    return True


def loose_period(sheet: Sheet, index: int) -> bool:
    """With nothing beside it, "yearly" changes nothing, and "half-yearly" is the compounding."""
    period = sheet[index]
    is_compound = sheet.has("FD COMPOUNDED") or any(token.scheme is Scheme.COMPOUND for token in sheet.tokens)
    if period.kind is Kind.OFTEN and period.value != 1 and (is_compound or period.value in (2, 4)):
        if not is_compound and any(token.scheme is Scheme.SIMPLE for token in sheet.tokens):
            return False
        sheet.compounding[index] = period.value
        return True
    is_a_routine = period.sense == "each" and sheet.where("PLACE ADD PAY REPAY WITHDRAW", sheet.phrase(index))
    return period.value == 1 and (not is_a_routine or bool(sheet.before(index, "PAY INTEREST AS?")))
