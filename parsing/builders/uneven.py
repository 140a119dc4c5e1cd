"""Two yearly payments, one a multiple of the other: "the second instalment is twice the first"."""

from dataclasses import replace

from calc.model import YEARLY, Account, Amount, Ask, Fact, Flow, Num, Quantity, Scheme
from parsing.builders.single import only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet

PAYMENT = "[INSTALMENT PAY]"
ONE_A_MULTIPLE = f"<larger: ORDINAL> (OF COUNT OFTEN?)? {PAYMENT}? IS <times: TIMES> OF? <smaller: ORDINAL>"
THE_ONE_ASKED = f"CUE IS? ([SUM VALUE] OF)? <place: ORDINAL> {PAYMENT} COMMA? FULL_STOP"
TWO_YEARS = Num(2 * YEARLY)


def is_about_uneven_instalments(sheet: Sheet) -> bool:
    return sheet.has("INSTALMENT") and sheet.contains(ONE_A_MULTIPLE)


def uneven_instalments(sheet: Sheet) -> Statement:
    tie, asked = next(sheet.find(ONE_A_MULTIPLE)), next(sheet.find(THE_ONE_ASKED), None)
    read_cued_asks(sheet)
    read_rates(sheet)
    read_times(sheet)
    sums, counts = sheet.where(CASH), {sheet[at].value for at in sheet.where("COUNT")}
    is_two_yearly = counts == {2} and set(sheet.periods.values()) == {1} and only(sheet, "TIME") in (None, TWO_YEARS)
    if not asked or len(sums) != 1 or not is_two_yearly or sheet.has("DUE DOWN_PAYMENT"):
        raise sheet.unplaced(tie.at("times"))
    sheet.use(tie.at("times"), *sheet.where("INSTALMENT"))
    smaller = sheet.unknown(Quantity.INSTALMENT)
    payments = {tie["smaller"].value: smaller, tie["larger"].value: smaller * tie["times"].value}
    if set(payments) != {1, 2} or asked["place"].value not in payments:
        raise sheet.unplaced(tie.at("times"))
    loan = Account(sheet.figure(sums[0]), only_rate(sheet), TWO_YEARS, *only_plan(sheet, Scheme.COMPOUND))
    loan = replace(loan, flows=(Flow(payments[YEARLY] * -1, Num(YEARLY)),))
    ask = Ask(Quantity.INSTALMENT, payments[asked["place"].value])
    return Statement([loan], [Fact(Amount(loan), payments[TWO_YEARS.value])], [ask])
