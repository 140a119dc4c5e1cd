"""Bought for cash and sold on credit: the gain is the present worth of the price, less the cost."""

from calc.model import Account, Amount, Ask, Fact, Quantity, Role, Scheme
from parsing.builders.single import only_plan, only_rate, only_time
from parsing.builders.statement import Statement
from parsing.rules.grammar import CASH
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet

BOUGHT_AND_SOLD = f"BUY FOR <cost: [{CASH}]> ~{{0,3}} <sells: BUY> ~{{0,2}} FOR <price: [{CASH}]>"
ASKS_FOR_THE_GAIN = "CUE IS? GAIN | FULL_STOP ~* GAIN (OF CUE | IS? PERCENT_SIGN? IS? [COLON STOP]+ $)"


def is_about_a_credit_sale(sheet: Sheet) -> bool:
    sale = next(sheet.find(BOUGHT_AND_SOLD), None)
    if not sale or sale["sells"].sense != "sell" or not any("credit" in token.words for token in sheet.tokens):
        return False
    return len(sheet.where("PERCENT")) == 1 and len(sheet.where(CASH)) == 2


def credit_sale(sheet: Sheet) -> Statement:
    sale, asked = next(sheet.find(BOUGHT_AND_SOLD)), next(sheet.find(ASKS_FOR_THE_GAIN), None)
    if not asked or not sheet.contains("[RATE VALUE] IS? PERCENT"):
        raise sheet.unplaced(sale.at("price"))
    read_rates(sheet)
    read_times(sheet)
    cost, price = sheet.figure(sale.at("cost")), sheet.figure(sale.at("price"))
    worth = Account(
        sheet.unknown(Quantity.PRINCIPAL), only_rate(sheet), only_time(sheet), *only_plan(sheet, Scheme.SIMPLE)
    )
    gain = Ask(Quantity.DIFFERENCE, worth.principal - cost, Role.GAIN)
    if sheet.contains("GAIN (PERCENT_SIGN | OF WHAT RATE)"):
        gain = Ask(Quantity.OTHER, gain.expr * 100 / cost, Role.PERCENT)
    return Statement([worth], [Fact(Amount(worth), price)], [gain])
