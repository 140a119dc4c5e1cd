"""Questions about a rate alone: the effective rate, and the rule of 72."""

from quicktions import Fraction

from calc.model import Account, Amount, Ask, Convention, Expr, Fact, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import only, only_rate
from parsing.builders.statement import Statement
from parsing.rules.schemes import plan_of, read_schemes
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet

HUNDRED, ONE_YEAR = Num(Fraction(100)), Num(Fraction(1))


EFFECTIVE_BY_ITS_FIGURE = (
    "EFFECTIVE [FREQUENCY RATE SCHEME LINK OF]* PERCENT | EFFECTIVE [^FULL_STOP CUE IF TO]* IS PERCENT"
)
ASKS_THE_NOMINAL_RATE = (
    "CUE IS? FREQUENCY? RATE (?! EFFECTIVE) | [FULL_STOP COMMA THEN] RATE FREQUENCY? IS [COLON FULL_STOP]"
)
EFFECTIVE_A_YEAR = "EFFECTIVE OFTEN | OFTEN EFFECTIVE | EFFECTIVE RATE EVERY"


def is_about_the_effective_rate(sheet: Sheet) -> bool:
    return sheet.has("EFFECTIVE") and len(sheet.where("PERCENT")) == 1 and not sheet.has("MONEY NUMBER TIMES")


def effective_rate(sheet: Sheet) -> Statement:
    """The interest on 100."""
    is_given = sheet.contains(EFFECTIVE_BY_ITS_FIGURE) and sheet.contains(ASKS_THE_NOMINAL_RATE)
    read_rates(sheet)
    read_times(sheet)
    sheet.use(*sheet.where("EFFECTIVE"))
    rate, time = only_rate(sheet), only(sheet, "TIME") or ONE_YEAR
    if len(set(sheet.compounding.values()) - {1}) > 1:
        return _rate_at_another_frequency(sheet, rate)
    scheme, per_year = _nominal_plan(sheet)
    if time == ONE_YEAR and per_year == 1 and scheme is not Scheme.CONTINUOUS:
        raise sheet.unplaced(*sheet.where("EFFECTIVE"))
    account = Account(HUNDRED, sheet.unknown(Quantity.RATE) if is_given else rate, time, scheme, per_year)
    effective = Interest(account) / time if time != ONE_YEAR and _is_wanted_by_the_year(sheet) else Interest(account)
    if is_given:
        return Statement([account], [Fact(effective, rate)], [Ask(Quantity.RATE, account.rate)])
    return Statement([account], [], [Ask(Quantity.RATE, effective, Role.EFFECTIVE_RATE)])


def _rate_at_another_frequency(sheet: Sheet, rate: Expr) -> Statement:
    """As in "12% compounded monthly is equivalent to what rate compounded quarterly?"."""
    (percent,) = sheet.where("PERCENT")
    following = sheet.after(percent, "EVERY? [COMPOUNDED PAYABLE] <period: OFTEN>")
    others = {per_year for at, per_year in sheet.compounding.items() if following and at != following.at("period")}
    if not following or len(others) != 1:
        raise sheet.unplaced(*sheet.compounding)
    given = Account(HUNDRED, rate, ONE_YEAR, Scheme.COMPOUND, following["period"].value)
    wanted = Account(HUNDRED, sheet.unknown(Quantity.RATE), ONE_YEAR, Scheme.COMPOUND, others.pop())
    return Statement([given, wanted], [Fact(Amount(wanted), Amount(given))], [Ask(Quantity.RATE, wanted.rate)])


def _nominal_plan(sheet: Sheet) -> tuple[Scheme, Fraction]:
    """Beside another plan, "yearly" and "simple" describe the effective rate."""
    if len(set(sheet.compounding.values())) > 1:
        sheet.compounding = {at: per_year for at, per_year in sheet.compounding.items() if per_year != 1}
    read_schemes(sheet)
    plans = sheet.given("SCHEME")
    compound = [plan for plan in plans if plan.value is not Scheme.SIMPLE]
    return plan_of(sheet, next(iter(compound or plans), None), Scheme.COMPOUND)


def _is_wanted_by_the_year(sheet: Sheet) -> bool:
    schemes = {plan.value for plan in sheet.given("SCHEME")}
    return (Scheme.SIMPLE in schemes and len(schemes) > 1) or sheet.contains(EFFECTIVE_A_YEAR)


def is_about_the_rule_of_72(sheet: Sheet) -> bool:
    return sheet.has("RULE_OF_72")


def rule_of_72(sheet: Sheet) -> Statement:
    read_rates(sheet)
    read_times(sheet)
    sheet.use(*sheet.where("RULE_OF_72"), *(index for index in sheet.where("TIMES") if sheet[index].value == 2))
    sheet.conventions.add(Convention.RULE_OF_72)
    given_time = only(sheet, "TIME")
    account = Account(HUNDRED, only_rate(sheet), given_time or sheet.unknown(Quantity.TIME), Scheme.COMPOUND)
    ask = Ask(Quantity.RATE, account.rate) if given_time else Ask(Quantity.TIME, account.time)
    return Statement([account], [Fact(account.rate * account.time, Num(Fraction(72)))], [ask])
