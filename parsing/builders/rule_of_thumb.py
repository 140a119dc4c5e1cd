"""A rule that the question itself lays down: "money at r% doubles in about 70/r years"."""

from calc.model import Account, Amount, Ask, Num, Quantity, Scheme
from parsing.builders.statement import Statement
from parsing.sheet import Sheet

THE_RULE = "<times: TIMES> [IN VALUE PER]* <product: NUMBER> PER <letter: DURATION>"


def is_about_a_rule_of_thumb(sheet: Sheet) -> bool:
    return sheet.has("TIMES") and any(hit["letter"].symbol for hit in sheet.find(THE_RULE))


def rule_of_thumb(sheet: Sheet) -> Statement:
    """The sum is multiplied once in each of the rule's periods."""
    rule = next(sheet.find(THE_RULE))
    figures = [[at for at in sheet.where(kind) if not sheet[at].symbol] for kind in ("MONEY", "PERCENT", "DURATION")]
    if any(len(found) != 1 for found in figures) or not sheet.contains("CUE ~* [VALUE TOTAL AMOUNT]"):
        raise sheet.unplaced(*rule.span)
    (money,), (rate,), (term,) = figures
    if not sheet[rate].value or not rule["product"].value or sheet.has("INTEREST AGO ORIGINAL"):
        raise sheet.unplaced(*rule.span)
    sheet.use(*rule.span, *sheet.where("PERCENT"))
    per_year = sheet[rate].value / rule["product"].value
    growth = Num((rule["times"].value - 1) * 100 * per_year, per_year)
    account = Account(sheet.figure(money), growth, sheet.figure(term), Scheme.COMPOUND, per_year, smooth=True)
    return Statement([account], [], [Ask(Quantity.AMOUNT, Amount(account))])
