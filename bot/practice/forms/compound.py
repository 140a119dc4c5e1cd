"""Questions on compound interest, growth and depreciation."""

from dataclasses import replace

from bot.practice.forms.form import ALL, EASY, HARD, MEDIUM, Form, Kind, amount_of, backwards, hiding, interest_of
from bot.practice.setter import ONE, Draft, Phrase, Setter, compound, fixed, num, worded
from bot.wording.numbers import percent
from calc.model import (
    Account,
    Amount,
    Ask,
    Expr,
    Fact,
    Interest,
    Quantity,
    Role,
    Scheme,
    Stage,
    Subject,
    YearInterest,
)

PRINCIPAL, RATE, TIME = Quantity.PRINCIPAL, Quantity.RATE, Quantity.TIME


def _simple(account: Account) -> Account:
    return replace(account, scheme=Scheme.SIMPLE)


def ci_interest(setter: Setter) -> Draft:
    account = setter.funded(setter.compound_periods())
    return setter.draft(interest_of(account), account)


def ci_amount(setter: Setter) -> Draft:
    account = setter.funded(setter.compound_periods())
    return setter.draft(amount_of(account), account)


def ci_broken_period(setter: Setter) -> Draft:
    rate, years = setter.pick((10, 2.5), (20, 2.5), (8, 1.5), (12, 1.25), (15, 7 / 3), (20, 2.75), (12, 5 / 3))
    account = setter.funded(compound(rate, num(years)))
    return setter.draft(interest_of(account), account)


def ci_principal(setter: Setter) -> Draft:
    return backwards(setter, setter.funded(setter.compound_periods()), PRINCIPAL, Amount)


def ci_principal_from_interest(setter: Setter) -> Draft:
    return backwards(setter, setter.funded(setter.compound_years()), PRINCIPAL, Interest)


def ci_rate(setter: Setter) -> Draft:
    return backwards(setter, setter.funded(setter.compound_years()), RATE, Amount)


def ci_time(setter: Setter) -> Draft:
    return backwards(setter, setter.funded(setter.compound_periods()), TIME, Amount)


def _excess(account: Account) -> Expr:
    return Interest(account) - Interest(_simple(account))


def difference(setter: Setter) -> Draft:
    account = setter.funded(setter.compound_years())
    return setter.draft(Ask(Quantity.DIFFERENCE, _excess(account)), account, _simple(account))


def difference_principal(setter: Setter) -> Draft:
    account, ask = hiding(setter, setter.funded(setter.compound_years()), PRINCIPAL)
    return setter.draft(ask, account, _simple(account), given=[_excess(account)])


def difference_of_frequencies(setter: Setter) -> Draft:
    often = setter.funded(compound(setter.pick(8, 10, 12, 16, 20), 1, 2))
    yearly = replace(often, per_year=ONE.value)
    return setter.draft(Ask(Quantity.DIFFERENCE, Interest(often) - Interest(yearly)), often, yearly)


def si_to_ci(setter: Setter) -> Draft:
    account, _ = hiding(setter, setter.funded(setter.compound_years()), PRINCIPAL)
    return setter.draft(interest_of(account), _simple(account), account, given=[Interest(_simple(account))])


def ci_to_si(setter: Setter) -> Draft:
    account, _ = hiding(setter, setter.funded(setter.compound_years()), PRINCIPAL)
    return setter.draft(interest_of(_simple(account)), account, _simple(account), given=[Interest(account)])


def population(setter: Setter) -> Draft:
    town = setter.funded(setter.compound_years(), most=90_000)
    return setter.draft(Ask(Quantity.VALUE, Amount(town)), town, subject=Subject.POPULATION)


def population_before(setter: Setter) -> Draft:
    town = setter.funded(setter.compound_years(), most=90_000)
    return backwards(setter, town, PRINCIPAL, Amount, Subject.POPULATION)


def _machine(setter: Setter) -> Account:
    return setter.funded(replace(setter.compound_years(), shrinks=True), most=90_000)


def depreciation(setter: Setter) -> Draft:
    machine = _machine(setter)
    return setter.draft(Ask(Quantity.VALUE, Amount(machine)), machine, subject=Subject.VALUE)


def value_before(setter: Setter) -> Draft:
    return backwards(setter, _machine(setter), PRINCIPAL, Amount, Subject.VALUE)


def ci_times_time(setter: Setter) -> Draft:
    times, power = setter.graded(((2, 2), (2, 3)), ((2, 3), (2, 4), (3, 2)), ((2, 5), (3, 3), (3, 4), (4, 3)))
    years = setter.dice.randint(3, 9)
    # The rate is irrational and is never needed, so a stand-in does for it.
    principal, rate = setter.hide(PRINCIPAL, ONE), setter.hide(RATE, ONE)
    first = Account(principal, rate, num(years), Scheme.COMPOUND, smooth=True)
    second = replace(first, time=setter.hide(TIME, num(years * power)))
    facts = [Fact(Amount(first), principal * times), Fact(Amount(second), principal * times**power)]
    now, later = worded(f"times.{times}"), fixed(str(times**power))
    return setter.draft(Ask(TIME, second.time), first, second, facts=facts, N=now, N2=later)


def _two_amounts(setter: Setter, wanted: Quantity) -> Draft:
    rate = setter.graded((5, 10, 20), (4, 5, 10, 15, 20))
    account, principal = hiding(setter, setter.funded(compound(rate, 3)), PRINCIPAL)
    later, asked_rate = hiding(setter, account, RATE)
    first = replace(later, time=num(2))
    return setter.draft(asked_rate if wanted is RATE else principal, first, later, given=[Amount(first), Amount(later)])


def ci_two_amounts_rate(setter: Setter) -> Draft:
    return _two_amounts(setter, RATE)


def ci_two_amounts_principal(setter: Setter) -> Draft:
    return _two_amounts(setter, PRINCIPAL)


def _year_by_year(setter: Setter, years: int) -> tuple[Account, dict[str, Phrase]]:
    rates = sorted(setter.dice.sample(setter.graded([(5, 10, 20)], [(5, 10, 15, 20)], [(4, 5, 8, 10, 15)]), years))
    account = replace(compound(rates[-1], years), earlier=tuple(Stage(num(rate), ONE) for rate in rates[:-1]))
    return setter.funded(account), {f"R{year}": fixed(percent(num(rate).value)) for year, rate in enumerate(rates, 1)}


def two_rates_amount(setter: Setter) -> Draft:
    account, rates = _year_by_year(setter, 2)
    return setter.draft(amount_of(account), account).naming(rates)


def three_rates_interest(setter: Setter) -> Draft:
    account, rates = _year_by_year(setter, 3)
    return setter.draft(interest_of(account), account).naming(rates)


def _one_year(setter: Setter) -> tuple[Account, int]:
    account = setter.funded(setter.compound_years())
    return account, int(setter.value(account.time))


def nth_year(setter: Setter) -> Draft:
    account, year = _one_year(setter)
    return setter.draft(Ask(Quantity.INTEREST, YearInterest(account, year)), account, Y=worded(f"ordinal.{year}"))


def nth_year_principal(setter: Setter) -> Draft:
    account, year = _one_year(setter)
    account, ask = hiding(setter, account, PRINCIPAL)
    return setter.draft(ask, account, given=[YearInterest(account, year)], Y=worded(f"ordinal.{year}"))


def effective_rate(setter: Setter) -> Draft:
    rate, per_year = setter.graded(
        [(rate, 2) for rate in (10, 20, 30, 40)],
        [(rate, 2) for rate in (4, 6, 8, 12, 14, 16, 18)],
        ((40, 4), (5, 2), (7, 2), (9, 2), (15, 2), (25, 2)),
    )
    account = replace(compound(rate, 1, per_year), principal=num(100))
    return setter.draft(Ask(RATE, Interest(account), Role.EFFECTIVE_RATE), account)


FORMS = tuple(
    Form(kind, Scheme.COMPOUND, levels, draft)
    for kind, levels, draft in (
        (Kind.CI_DIRECT, ALL, ci_interest),
        (Kind.CI_DIRECT, ALL, ci_amount),
        (Kind.CI_DIRECT, HARD, ci_broken_period),
        (Kind.CI_INVERSE, ALL, ci_principal),
        (Kind.CI_INVERSE, MEDIUM | HARD, ci_principal_from_interest),
        (Kind.CI_INVERSE, ALL, ci_rate),
        (Kind.CI_INVERSE, MEDIUM | HARD, ci_time),
        (Kind.DIFFERENCE, EASY | MEDIUM, difference),
        (Kind.DIFFERENCE, MEDIUM | HARD, difference_principal),
        (Kind.DIFFERENCE, HARD, difference_of_frequencies),
        (Kind.CHAINED, ALL, si_to_ci),
        (Kind.CHAINED, MEDIUM | HARD, ci_to_si),
        (Kind.GROWTH, EASY | MEDIUM, population),
        (Kind.GROWTH, EASY | MEDIUM, depreciation),
        (Kind.GROWTH, HARD, population_before),
        (Kind.GROWTH, HARD, value_before),
        (Kind.MULTIPLE, ALL, ci_times_time),
        (Kind.TWO_AMOUNTS, EASY | MEDIUM, ci_two_amounts_rate),
        (Kind.TWO_AMOUNTS, HARD, ci_two_amounts_principal),
        (Kind.VARYING_RATE, EASY | MEDIUM, two_rates_amount),
        (Kind.VARYING_RATE, MEDIUM | HARD, three_rates_interest),
        (Kind.NTH_YEAR, ALL, nth_year),
        (Kind.NTH_YEAR, HARD, nth_year_principal),
        (Kind.EFFECTIVE_RATE, ALL, effective_rate),
    )
)
