"""What "monthly" and "per annum" belong to: the rate, the compounding or a payment."""

from calc.model import MONTHLY, Convention, Scheme
from parsing.sheet import Sheet
from parsing.tokens import Kind

AFTER_COMPOUNDED = (
    "[COMPOUNDED PAYABLE ADD] [IS ON AT AFTER SCHEME END OF TO PRINCIPAL INTEREST COLON]{0,3} | INTEREST IS DUE"
    " | COMPOUNDED ITSELF PERCENT EVERY SCHEME"
)
BEFORE_COMPOUNDED = "[PAR SE KA MEIN]? ([SCHEME INTEREST] KO?)? [COMPOUNDED PAYABLE]"
INTO_THE_PRINCIPAL = "[FOR TO IN] PRINCIPAL"
PAYMENT = "MONEY NUMBER INTEREST INSTALMENT GAIN EARN PAY EMI LOAN"
HIGHEST_MONTHLY_RATE = 5
HALF_YEARLY_OR_QUARTERLY = (2, 4)


def attach_periods(sheet: Sheet) -> None:
    for rule in (
        period_after_a_rate,
        named_compounding,
        period_before_a_rate,
        period_of_a_payment,
        period_of_a_change,
        loose_period,
    ):
        for index in sheet.free("FREQUENCY"):
            if sheet.first_of([rule], index):
                sheet.use(index)
    sheet.first_of([period_named_once_for_all])
    for index in sheet.where("PERCENT"):
        if sheet[index].convention is Convention.SAIKDA:
            sheet.periods.setdefault(index, MONTHLY)


def period_named_once_for_all(sheet: Sheet) -> bool:
    """As in "a monthly interest of 1% for 4 months and 2% after that"."""
    hit = next(sheet.find("OFTEN RATE [OF LINK] <rate: PERCENT>"), None)
    if not hit or hit.first.value == 1:
        return False
    later = sheet.where("PERCENT", range(hit.span.stop, sheet.sentence(hit.span.start).stop))
    bare = [rate for rate in later if rate not in sheet.periods and sheet.before(rate, "AND | COMMA")]
    sheet.periods |= dict.fromkeys(bare, hit.first.value)
    return bool(bare)


def is_said_to_be_simple(sheet: Sheet) -> bool:
    return any(token.scheme is Scheme.SIMPLE for token in sheet.tokens)


def is_compound(sheet: Sheet) -> bool:
    return sheet.has("FD COMPOUNDED EXCESS") or any(token.scheme is Scheme.COMPOUND for token in sheet.tokens)


def period_after_a_rate(sheet: Sheet, index: int) -> bool:
    """As in "8% a year". But in "8% quarterly compounding" the rate is a year's."""
    period = sheet[index].value
    if sheet.before(index, "(?<! IS) COMPOUNDED ITSELF? PERCENT (OFTEN RATE)?") and _ends_its_phrase(sheet, index):
        sheet.compounding[index] = period
        return True
    hit = sheet.before(index, "<rate: PERCENT> ([SCHEME RATE INTEREST KA MORE LESS FLAT]{0,2} | FOR)")
    if not hit and sheet[index].text == "per" and sheet[index - 1].text == "charged":
        hit = sheet.before(index, "<rate: PERCENT> SCHEME IS PAY")
    if sheet[index].filler in ("his", "her", "their"):
        return False
    if not hit or hit.at("rate") in sheet.periods or (period != 1 and _names_compounding(sheet, index, hit.at("rate"))):
        return False
    sheet.periods[hit.at("rate")] = period
    if period == 1 and sheet.after(index, "COMPOUNDED") and sheet.where("FREQUENCY CONTINUOUS") == [index]:
        sheet.compounding[index] = period
    return True


def _ends_its_phrase(sheet: Sheet, index: int) -> bool:
    """As "quarterly" does in "a bank compounds 8% quarterly"."""
    verbs = [verb for verb in sheet.where("COMPOUNDED", sheet.phrase(index)) if sheet[verb].text == "compounds"]
    return (
        bool(verbs) and sheet.is_a(index, "OFTEN") and sheet[index].value < MONTHLY and not sheet.after(index, "RATE")
    )


def _names_compounding(sheet: Sheet, index: int, rate: int) -> bool:
    is_a_lenders_rate = sheet[index].value >= MONTHLY and sheet[rate].value <= HIGHEST_MONTHLY_RATE
    if sheet.after(index, "[COMPOUNDED PAYABLE] (?! FREQUENCY)"):
        return not (is_a_lenders_rate and sheet.is_a(index, "EVERY"))
    is_named_elsewhere = any(sheet.before(other, AFTER_COMPOUNDED) for other in sheet.where("FREQUENCY"))
    if sheet.is_a(index, "EVERY") or not is_compound(sheet) or is_named_elsewhere:
        return False
    # "10% half-yearly" is how papers give the compounding; "2% monthly" is how lenders give the rate.
    return sheet[index].value != MONTHLY or sheet[rate].value > HIGHEST_MONTHLY_RATE


def named_compounding(sheet: Sheet, index: int) -> bool:
    """As in "compounded quarterly", "छमाही देय", "compounded yearly and half-yearly"."""
    if sheet[index].value < 1 and sheet.where("TIMES", sheet.clause(index)) and not sheet.has("PERCENT"):
        return False  # "doubles every 5 years"
    if sheet.after(index, "INSTALMENT") or sheet.before(index, "[MONEY INSTALMENT] [ADD PAYABLE]"):
        return False
    is_named = sheet.before(index, AFTER_COMPOUNDED) or sheet.after(index, BEFORE_COMPOUNDED)
    is_added_back = sheet.before(index, "[INTEREST SCHEME]") and sheet.after(index, INTO_THE_PRINCIPAL)
    is_added_back = is_added_back or sheet.before(index, f"[INTEREST SCHEME] {INTO_THE_PRINCIPAL} AFTER?")
    if not (is_named or is_added_back or _is_listed_with_compounding(sheet, index)):
        return False
    sheet.compounding[index] = sheet[index].value
    return True


def _is_listed_with_compounding(sheet: Sheet, index: int) -> bool:
    earlier = sheet.before(
        index, "<other: FREQUENCY> [AND THAN INSTEAD OR COMMA THEN TO]{1,2} [IF IS PAY ORDINAL OTHER]{0,3}"
    )
    if sheet.after(index, "RATE IS PERCENT"):
        return False
    if earlier and earlier.at("other") in sheet.compounding:
        return True
    if sheet.compounding and (
        sheet.before(index, "NTH_YEAR (PERCENT FREQUENCY SCHEME)?")
        or sheet.after(index, "IN (NTH_YEAR | NEXT DURATION)")
    ):
        return sheet.is_a(index, "OFTEN")
    if sheet.after(index, "AND NTH_YEAR OFTEN COMPOUNDED") or (earlier and sheet.after(index, "NOT OFTEN")):
        return True
    if sheet.after(index, "[AND INSTEAD OR TO] KA? FREQUENCY [COMPOUNDED PAYABLE INTEREST SCHEME]"):
        return True
    return sheet.is_a(index, "OFTEN") and bool(sheet.after(index, "[AND OR THAN] OFTEN")) and is_compound(sheet)


def period_before_a_rate(sheet: Sheet, index: int) -> bool:
    """As in "a monthly interest of 2%", "हर साल 5%", "the rate per annum"."""
    hit = sheet.after(
        index,
        "[RATE SCHEME INTEREST]{0,2} [LINK OF AT PAR BY RATE PAY BORROW THAN]{0,3}"
        " <rate: PERCENT> (?! OF [TOTAL CAPITAL])",
    )
    if hit and hit.at("rate") not in sheet.periods and not _belongs_to_what_went_before(sheet, index):
        sheet.periods[hit.at("rate")] = sheet[index].value
        return True
    name = sheet.after(index, "SCHEME? <name: RATE>") or sheet.before(index, "<name: RATE> PERCENT_SIGN?")
    if name:
        sheet.periods[name.at("name")] = sheet[index].value
    return name is not None


def _belongs_to_what_went_before(sheet: Sheet, index: int) -> bool:
    """As in "₹5000 a month 12%", "CI half-yearly at 10%"."""
    if sheet.after(index, "[RATE SCHEME INTEREST]"):
        return False
    is_a_deposit = sheet.before(index, "[MONEY NUMBER] [LEND PAY]?") and (
        sheet.has("RD ANNUITY") or not sheet[index].hindi
    )
    is_compounding = sheet[index].value != 1 and index > 0 and sheet[index - 1].scheme is Scheme.COMPOUND
    return bool(is_a_deposit or sheet.before(index, "[MONEY NUMBER PLACE] AT [END START] OF")) or is_compounding


def period_of_a_payment(sheet: Sheet, index: int) -> bool:
    """As in "₹600 a month", "annual income", "monthly instalments"."""
    following = sheet.after(index, f"([EQUAL KA HOW_MUCH PAR] | GET OF)? <payment: [{PAYMENT}]>")
    asked = sheet.before(index, "[HOW_MUCH WHAT] TOTAL? <payment: INTEREST> [TO IS]* PAY")
    hit = following or asked or sheet.before(index, f"<payment: [{PAYMENT}]> [IN AT END OF GET EARN OWE MORE LESS]*")
    if not hit or sheet[index].value < 1 or sheet.before(index, "PERCENT FREQUENCY? SCHEME FREQUENCY? COMMA? PAY"):
        return False
    if sheet.is_a(index, "OFTEN") and _is_compounded(sheet, hit.at("payment")):
        return False
    sheet.periods[hit.at("payment")] = sheet[index].value
    return True


def _is_compounded(sheet: Sheet, payment: int) -> bool:
    """Then "monthly" beside it is the compounding, and nothing is paid monthly."""
    if sheet[payment].scheme is Scheme.COMPOUND:
        return True
    return sheet.is_a(payment, "MONEY NUMBER") and is_compound(sheet) and not sheet.has("RD ANNUITY INSTALMENT EMI")


def period_of_a_change(sheet: Sheet, index: int) -> bool:
    """As in "every hour the bacteria increase by 4%"."""
    if not sheet.is_a(index, "EVERY") or sheet[index].value == 1 or (sheet[index].value < 1 and sheet.has("RATE")):
        return False
    clause = sheet.clause(index)
    rates = sheet.where("PERCENT", clause)
    if not sheet.where("RISE FALL DEPRECIATE", clause) or len(rates) != 1 or rates[0] in sheet.periods:
        return False
    sheet.periods[rates[0]] = sheet[index].value
    return True


def loose_period(sheet: Sheet, index: int) -> bool:
    """With nothing beside it, "yearly" changes nothing, and "half-yearly" is the compounding."""
    period = sheet[index]
    if period.value == 1:
        verbs = sheet.where("PLACE ADD PAY REPAY WITHDRAW", sheet.phrase(index))
        is_a_routine = period.sense in ("each", "later") and any(
            not sheet.after(verb, "~{0,2} PERCENT") for verb in verbs
        )
        return not is_a_routine or bool(
            sheet.before(index, "COMPOUNDED PERCENT ~{0,7}") or sheet.before(index, "PAY INTEREST AS?")
        )
    is_simple = is_said_to_be_simple(sheet)
    if period.kind is Kind.OFTEN and (
        is_compound(sheet) or (period.value in HALF_YEARLY_OR_QUARTERLY and not is_simple)
    ):
        sheet.compounding[index] = period.value
        return True
    is_paid_out = sheet.before(
        index, "PAY [SCHEME INTEREST] AT PERCENT EVERY | PERCENT FREQUENCY? SCHEME FREQUENCY? COMMA? PAY"
    )
    return is_simple and bool(is_paid_out)
