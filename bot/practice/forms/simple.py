"""Questions on simple interest."""

from dataclasses import replace
from datetime import date, timedelta

from quicktions import Fraction

from bot.practice.forms.form import ALL, EASY, HARD, MEDIUM, Form, Kind, amount_of, backwards, hiding, interest_of
from bot.practice.setter import ONE, Draft, Phrase, Setter, fixed, months, num, term, worded
from bot.wording.numbers import money, percent
from calc.model import MONTHLY, Account, Amount, Ask, Fact, Interest, Num, Quantity, Role, Scheme, Stage

PRINCIPAL, RATE, TIME = Quantity.PRINCIPAL, Quantity.RATE, Quantity.TIME
COMMON_YEARS = (2021, 2022, 2023, 2025)


def si_interest(setter: Setter) -> Draft:
    account = setter.simple()
    return setter.draft(interest_of(account), account)


def si_amount(setter: Setter) -> Draft:
    account = setter.simple()
    return setter.draft(amount_of(account), account)


def si_monthly_rate(setter: Setter) -> Draft:
    rate = num(12 * setter.graded((), (1, 2, 3), (1.25, 1.5, 2.5)), MONTHLY)
    account = setter.funded(Account(ONE, rate, setter.pick(months(8), months(10), num(1.5), num(2))))
    return setter.draft(interest_of(account), account)


def si_principal(setter: Setter) -> Draft:
    return backwards(setter, setter.simple(), PRINCIPAL, Interest)


def si_principal_from_amount(setter: Setter) -> Draft:
    return backwards(setter, setter.simple(), PRINCIPAL, Amount)


def si_rate(setter: Setter) -> Draft:
    return backwards(setter, setter.simple(), RATE, Amount)


def si_time(setter: Setter) -> Draft:
    return backwards(setter, setter.funded(setter.simple_years()), TIME, Amount)


def times_rate(setter: Setter) -> Draft:
    times, years = setter.graded(
        [(2, years) for years in (4, 5, 8, 10, 20, 25)], ((3, 8), (3, 10), (3, 16), (3, 25), (4, 12), (4, 15), (5, 20))
    )
    principal, rate = setter.hide(PRINCIPAL, ONE), setter.hide(RATE, num(Fraction(100 * (times - 1), years)))
    account = Account(principal, rate, num(years))
    return setter.draft(
        Ask(RATE, rate), account, facts=[Fact(Amount(account), principal * times)], N=worded(f"times.{times}")
    )


def times_time(setter: Setter) -> Draft:
    times, later = setter.graded((), ((2, 3), (2, 4), (2, 5), (2, 8)), ((3, 5), (3, 7), (3, 9), (4, 7), (4, 10)))
    years = setter.dice.randint(4, 12)
    principal, rate = setter.hide(PRINCIPAL, ONE), setter.hide(RATE, num(Fraction(100 * (times - 1), years)))
    time = setter.hide(TIME, num(Fraction(years * (later - 1), times - 1)))
    first, second = Account(principal, rate, num(years)), Account(principal, rate, time)
    facts = [Fact(Amount(first), principal * times), Fact(Amount(second), principal * later)]
    return setter.draft(Ask(TIME, time), first, second, facts=facts, N=worded(f"times.{times}"), N2=fixed(str(later)))


def _two_amounts(setter: Setter, wanted: Quantity) -> Draft:
    one_year = replace(setter.simple_years(), time=ONE)
    account, principal = hiding(setter, setter.funded(one_year), PRINCIPAL)
    account, rate = hiding(setter, account, RATE)
    years = setter.pick(2, 3, 4)
    first = replace(account, time=num(years))
    second = replace(account, time=num(years + setter.graded((1,), (2, 3), (3, 4, 5))))
    return setter.draft(rate if wanted is RATE else principal, first, second, given=[Amount(first), Amount(second)])


def si_two_amounts_principal(setter: Setter) -> Draft:
    return _two_amounts(setter, PRINCIPAL)


def si_two_amounts_rate(setter: Setter) -> Draft:
    return _two_amounts(setter, RATE)


def higher_rate_principal(setter: Setter) -> Draft:
    account, ask = hiding(setter, setter.funded(replace(setter.simple_years(), rate=ONE)), PRINCIPAL)
    account, _ = hiding(setter, account, RATE)
    rise = num(setter.graded((1, 2, 5), (2, 3, 4)))
    higher = replace(account, rate=account.rate + rise)
    given = [Interest(higher) - Interest(account)]
    return setter.draft(ask, account, higher, given=given, D=fixed(percent(rise.value)))


def higher_rate_amount(setter: Setter) -> Draft:
    account, _ = hiding(setter, setter.funded(setter.simple_years()), RATE)
    rise = num(setter.pick(2, 3, 4))
    higher = replace(account, rate=account.rate + rise)
    return setter.draft(amount_of(higher), account, higher, given=[Amount(account)], D=fixed(percent(rise.value)))


def si_two_rates(setter: Setter) -> Draft:
    first = Stage(low := num(setter.pick(4, 5, 6, 8)), span := num(setter.pick(2, 3)))
    rest = num(setter.pick(2, 3, 4, 5))
    account = Account(ONE, num(low.value + setter.pick(2, 3, 4)), num(span.value + rest.value), earlier=(first,))
    phrases = {"R1": fixed(percent(low.value)), "T1": term(span), "T2": term(rest)}
    account, ask = hiding(setter, setter.funded(account), PRINCIPAL)
    return setter.draft(ask, account, given=[Interest(account)]).naming(phrases)


def _two_sums(setter: Setter, rates: list[int], time: Num) -> tuple[Account, Account]:
    first, second = setter.dice.sample(range(2000, 15_001, 500), 2)
    return Account(num(first), num(rates[0]), time), Account(num(second), num(rates[1]), time)


def two_loans(setter: Setter) -> Draft:
    time = num(setter.pick(2, 3, 4))
    rates = setter.dice.sample((5, 6, 8, 10, 12), 2)
    first, second = _two_sums(setter, rates, time)
    return setter.draft(Ask(Quantity.INTEREST, Interest(first) + Interest(second), Role.TOTAL), first, second)


def lent_on(setter: Setter) -> Draft:
    borrowed = setter.funded(setter.simple_years())
    lent = replace(borrowed, rate=num(setter.value(borrowed.rate) + setter.pick(2, 3, 4)))
    return setter.draft(Ask(Quantity.DIFFERENCE, Interest(lent) - Interest(borrowed), Role.GAIN), borrowed, lent)


def _parts(setter: Setter, first: Account, second: Account) -> tuple[Account, Account, Ask, Phrase]:
    total = num(setter.value(first.principal + second.principal))
    first, ask = hiding(setter, first, PRINCIPAL)
    second = replace(second, principal=total - first.principal)
    return first, second, replace(ask, role=Role.PART), fixed(money(total.value))


def two_parts(setter: Setter) -> Draft:
    time = num(setter.graded((), (1, 2), (3, 4)))
    rates = sorted(setter.dice.sample((5, 6, 8, 9, 10, 12, 15), 2))
    first, second, ask, total = _parts(setter, *_two_sums(setter, rates, time))
    return setter.draft(ask, first, second, given=[Interest(first) + Interest(second)], S=total)


def equal_interests(setter: Setter) -> Draft:
    (rate, years), (rate2, years2) = setter.dice.sample(((5, 3), (6, 4), (8, 5), (10, 2), (12, 3), (4, 7)), 2)
    share = setter.pick(100, 150, 200, 250, 300)
    first = Account(num(share * rate2 * years2), num(rate), num(years))
    second = Account(num(share * rate * years), num(rate2), num(years2))
    first, second, ask, total = _parts(setter, first, second)
    return setter.draft(ask, first, second, facts=[Fact(Interest(first), Interest(second))], S=total)


def _day(day: date) -> Phrase:
    return lambda language: f"{day.day} {worded(f'month.{day.month}')(language)} {day.year}"


def _between_dates(setter: Setter, wants_amount: bool) -> Draft:
    days = setter.graded((73,), (146, 219), (219, 292))
    start = date(setter.pick(*COMMON_YEARS), 1, 1) + timedelta(setter.dice.randrange(365 - days))
    end = start + timedelta(days)
    rate = setter.graded((5, 10, 15), (5, 6, 8, 10, 12), (6.25, 7.5, 12.5))
    account = setter.funded(Account(ONE, num(rate), num(Fraction(days, 365), 365)))
    draft = setter.draft(amount_of(account) if wants_amount else interest_of(account), account)
    return replace(draft, problem=replace(draft.problem, dates=(start, end))).naming(
        {"D": _day(start), "D2": _day(end)}
    )


def dates_interest(setter: Setter) -> Draft:
    return _between_dates(setter, wants_amount=False)


def dates_amount(setter: Setter) -> Draft:
    return _between_dates(setter, wants_amount=True)


FORMS = tuple(
    Form(kind, Scheme.SIMPLE, levels, draft)
    for kind, levels, draft in (
        (Kind.SI_DIRECT, ALL, si_interest),
        (Kind.SI_DIRECT, ALL, si_amount),
        (Kind.SI_DIRECT, MEDIUM | HARD, si_monthly_rate),
        (Kind.SI_INVERSE, EASY | MEDIUM, si_principal),
        (Kind.SI_INVERSE, MEDIUM | HARD, si_principal_from_amount),
        (Kind.SI_INVERSE, ALL, si_rate),
        (Kind.SI_INVERSE, ALL, si_time),
        (Kind.MULTIPLE, EASY | MEDIUM, times_rate),
        (Kind.MULTIPLE, MEDIUM | HARD, times_time),
        (Kind.TWO_AMOUNTS, EASY | MEDIUM, si_two_amounts_principal),
        (Kind.TWO_AMOUNTS, MEDIUM | HARD, si_two_amounts_rate),
        (Kind.WHAT_IF, EASY | MEDIUM, higher_rate_principal),
        (Kind.WHAT_IF, MEDIUM | HARD, higher_rate_amount),
        (Kind.VARYING_RATE, HARD, si_two_rates),
        (Kind.SPLIT, EASY, two_loans),
        (Kind.SPLIT, EASY | MEDIUM, lent_on),
        (Kind.SPLIT, MEDIUM | HARD, two_parts),
        (Kind.SPLIT, HARD, equal_interests),
        (Kind.DATES, EASY | MEDIUM, dates_interest),
        (Kind.DATES, MEDIUM | HARD, dates_amount),
    )
)
