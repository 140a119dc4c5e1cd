"""Questions about a rate alone: the effective rate, and the rule of 72."""

from dataclasses import replace

from quicktions import Fraction

from calc.model import Account, Amount, Ask, Convention, Expr, Fact, Gap, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.rules.periods import is_said_to_be_simple
from parsing.rules.schemes import plan_of, read_schemes
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

HUNDRED, ONE_YEAR = Num(Fraction(100)), Num(Fraction(1))


EFFECTIVE_BY_ITS_FIGURE = (
    "EFFECTIVE [FREQUENCY RATE SCHEME LINK OF EARN PAY GET]* PERCENT | EFFECTIVE [^FULL_STOP CUE IF TO]* IS PERCENT"
)
ASKS_THE_NOMINAL_RATE = (
    "CUE IS? FREQUENCY? RATE (?! EFFECTIVE) | [FULL_STOP COMMA THEN] RATE FREQUENCY? IS [COLON FULL_STOP]"
)
OPEN_RATE_THAT_YIELDS = "^ [^PERCENT]* RATE [^PERCENT]* [PAY EARN] EFFECTIVE [FREQUENCY RATE EARN]* OF PERCENT"
ASKS_FOR_THE_GAP = "BY HOW_MUCH | HOW_MUCH MORE | CUE IS? DIFFERENCE"
ASKS_FOR_A_YEARS_YIELD = "[WHAT HOW_MUCH] RATE (CAPITAL ORIGINAL? [EARN BECOME])? IN DURATION"
ASKS_FOR_A_RATE = "CUE IS? (FREQUENCY RATE | RATE FREQUENCY) | FREQUENCY RATE CUE"
ASKS_FOR_SOME_RATE = "CUE ~{0,3} RATE | FULL_STOP ~{0,2} RATE ~{0,5} (CUE | [IS BECOME] [COLON QUERY])"
AN_OFFER = "<rate: PERCENT> [EVERY SCHEME COMMA]* [COMPOUNDED PAYABLE] <period: FREQUENCY>"
EFFECTIVE_A_YEAR = "EFFECTIVE OFTEN | OFTEN EFFECTIVE | EFFECTIVE RATE EVERY"


def is_about_the_effective_rate(sheet: Sheet) -> bool:
    if sheet.has("MONEY NUMBER TIMES") or len(sheet.where("PERCENT")) != 1:
        return False
    is_a_years_yield = any(hit.matched[-1].value == 1 for hit in sheet.find(ASKS_FOR_A_YEARS_YIELD))
    return sheet.has("EFFECTIVE") or (is_a_years_yield and sheet.has("COMPOUNDED")) or _asks_what_it_comes_to(sheet)


def _asks_what_it_comes_to(sheet: Sheet) -> bool:
    """As in "he says 12% simple, but adds the interest every six months. What rate does he really get?"."""
    is_for_a_year = all(sheet[term].value == 1 for term in sheet.where("DURATION"))
    is_for_a_year = is_for_a_year and all(sheet.periods.get(name, 1) == 1 for name in sheet.where("RATE"))
    is_set_against_it = is_said_to_be_simple(sheet) or sheet.has("ORIGINAL") or sheet.says("equal")
    is_set_against_it = is_set_against_it and not sheet.has("RISE")
    compounds_often = any(per_year > 1 for per_year in sheet.compounding.values())
    return is_for_a_year and is_set_against_it and compounds_often and sheet.contains(ASKS_FOR_SOME_RATE)


def effective_rate(sheet: Sheet) -> Statement:
    """The interest on 100."""
    is_given = sheet.contains(EFFECTIVE_BY_ITS_FIGURE) and sheet.contains(ASKS_THE_NOMINAL_RATE)
    is_given = is_given or sheet.contains(OPEN_RATE_THAT_YIELDS)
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
    if scheme is Scheme.COMPOUND and _is_given_as_simple(sheet):
        return _compound_rate_as_good(replace(account, rate=sheet.unknown(Quantity.RATE)), rate)
    effective = Interest(account) / time if time != ONE_YEAR and _is_wanted_by_the_year(sheet) else Interest(account)
    if is_given:
        return Statement([account], [Fact(effective, rate)], [Ask(Quantity.RATE, account.rate)])
    if gap := next(sheet.find(ASKS_FOR_THE_GAP), None):
        sheet.use(*sheet.where("MORE DIFFERENCE", sheet.sentence(gap.span.start)))
        return Statement([account], [], [Ask(Quantity.OTHER, effective - rate, Role.PERCENT)])
    return Statement([account], [], [Ask(Quantity.RATE, effective, Role.EFFECTIVE_RATE)])


def _is_given_as_simple(sheet: Sheet) -> bool:
    """As in "what compound rate is as good as 10.5% simple interest?"."""
    is_simple = any(hit.matched[-1].scheme is Scheme.SIMPLE for hit in sheet.find("PERCENT FREQUENCY? SCHEME"))
    return is_simple and sheet.has("DURATION") and sheet.contains("CUE IS? FREQUENCY? RATE ~* EFFECTIVE")


def _compound_rate_as_good(wanted: Account, rate: Expr) -> Statement:
    given = Account(HUNDRED, rate, wanted.time)
    return Statement([given, wanted], [Fact(Amount(wanted), Amount(given))], [Ask(Quantity.RATE, wanted.rate)])


def is_about_a_rate_for_another_period(sheet: Sheet) -> bool:
    if not len(sheet.where("FIGURE")) == len(sheet.where("PERCENT")) == 1:
        return False
    periods = [per_year for at, per_year in sheet.periods.items() if sheet.is_a(at, "PERCENT RATE")]
    is_simple = not sheet.has("COMPOUNDED EFFECTIVE") and all(t.scheme is not Scheme.COMPOUND for t in sheet.tokens)
    return is_simple and len(set(periods)) == 2 and sheet.contains(ASKS_FOR_A_RATE)


def rate_for_another_period(sheet: Sheet) -> Statement:
    """As in "2% a month is what rate a year?": the simple interest on 100 for that period."""
    (percent,) = sheet.where("PERCENT")
    per_year = next(per_year for per_year in sheet.periods.values() if per_year != sheet.periods.get(percent))
    account = Account(HUNDRED, sheet.figure(percent), Num(1 / per_year, per_year), *only_plan(sheet, Scheme.SIMPLE))
    sheet.asks.append(Mention(Kind.RATE, percent, per_year=per_year))
    return Statement([account], [], [Ask(Quantity.RATE, Interest(account), per_year=per_year)])


def is_about_two_effective_rates(sheet: Sheet) -> bool:
    return sheet.has("EFFECTIVE") and len(list(sheet.find(AN_OFFER))) == len(sheet.where("FIGURE")) == 2


def two_effective_rates(sheet: Sheet) -> Statement:
    """As in "6% compounded monthly or 6.1% compounded half-yearly: find each effective rate"."""
    accounts = [
        Account(HUNDRED, sheet.figure(offer.at("rate")), ONE_YEAR, Scheme.COMPOUND, offer["period"].value)
        for offer in sheet.find(AN_OFFER)
    ]
    sheet.use(*sheet.where("EFFECTIVE"))
    if gap := next(sheet.find(ASKS_FOR_THE_GAP), None):
        sheet.use(*sheet.where("MORE LESS DIFFERENCE", sheet.sentence(gap.span.start)))
        return Statement(accounts, [], [Ask(Quantity.OTHER, Gap(*map(Interest, accounts)), Role.PERCENT)])
    if not sheet.has("EACH BOTH"):
        raise sheet.unplaced(*sheet.where("EFFECTIVE"))
    return Statement(accounts, [], [Ask(Quantity.RATE, Interest(offer), Role.EFFECTIVE_RATE) for offer in accounts])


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
