"""One problem of each kind, built from a principal, a rate and a time, so that any figures give a solvable one."""

from dataclasses import replace

from quicktions import Fraction as F

from calc.evaluate import evaluate
from calc.model import (
    Account,
    Accumulated,
    Amount,
    Ask,
    Fact,
    Flow,
    Gap,
    Interest,
    Num,
    PresentWorth,
    Problem,
    Quantity,
    Role,
    Scheme,
    Series,
    Stage,
    Unknown,
    WholeYears,
    YearInterest,
)
from calc.structure import parts_of

SIMPLE, COMPOUND, CONTINUOUS = Scheme
P, R, T = Unknown("P", Quantity.PRINCIPAL), Unknown("R", Quantity.RATE), Unknown("T", Quantity.TIME)
P2, P3 = Unknown("P2", Quantity.PRINCIPAL), Unknown("P3", Quantity.PRINCIPAL)
X = Unknown("X", Quantity.INSTALMENT)
KINDS = {}


def n(value, per_year=1):
    return Num(F(value), F(per_year))


def paise(expr):
    """The value as a question would state it."""
    return n(round(evaluate(expr, {}).number, 2))


def holders(expr):
    own = getattr(expr, "account", None) or getattr(expr, "series", None)
    return [*(holder for part in parts_of(expr) for holder in holders(part)), *([own] if own else [])]


def problem(*asks, facts=()):
    asks = [ask if isinstance(ask, Ask) else Ask(_quantity(ask), ask) for ask in asks]
    exprs = [*(side for fact in facts for side in fact), *(ask.expr for ask in asks)]
    accounts = dict.fromkeys(holder for expr in exprs for holder in holders(expr))
    return Problem(tuple(accounts), tuple(Fact(*fact) for fact in facts), tuple(asks))


def _quantity(expr):
    if isinstance(expr, Unknown):
        return expr.quantity
    return {Interest: Quantity.INTEREST, YearInterest: Quantity.INTEREST, Gap: Quantity.DIFFERENCE}.get(
        type(expr), Quantity.AMOUNT
    )


def kind(build):
    KINDS[build.__name__] = build
    return build


def backwards(state, **figures):
    """Asks for the unknowns in `state`, whose results come from the true figures."""
    unknowns = {"p": P, "r": R, "t": T, "x": X}
    true, asked = state(**figures), state(**{name: unknowns[name] for name in figures})
    true, asked = (true, asked) if isinstance(true, tuple) else ((true,), (asked,))
    facts = [(side, paise(value)) for side, value in zip(asked, true, strict=True)]
    return problem(*(unknowns[name] for name in figures), facts=facts)


def _one_account(name, **terms):
    for measure in (Interest, Amount):
        label = f"{name} {measure.__name__.lower()}"

        def state(p, r, t, measure=measure):
            return measure(Account(p, r, t, **terms))

        KINDS[label] = lambda p, r, t, state=state: problem(state(p, r, t))
        KINDS[f"principal from {label}"] = lambda p, r, t, state=state: backwards(lambda p: state(p, r, t), p=p)
        KINDS[f"rate from {label}"] = lambda p, r, t, state=state: backwards(lambda r: state(p, r, t), r=r)
        KINDS[f"time from {label}"] = lambda p, r, t, state=state: backwards(lambda t: state(p, r, t), t=t)


_one_account("simple")
_one_account("yearly", scheme=COMPOUND)
_one_account("half-yearly", scheme=COMPOUND, per_year=F(2))
_one_account("monthly", scheme=COMPOUND, per_year=F(12))
_one_account("daily", scheme=COMPOUND, per_year=F(365))
_one_account("eight-monthly", scheme=COMPOUND, per_year=F(3, 2))
_one_account("continuous", scheme=CONTINUOUS)
_one_account("falling", scheme=COMPOUND, shrinks=True)
_one_account("varying simple", earlier=(Stage(n(4), n("1/2")),))
_one_account("varying compound", scheme=COMPOUND, earlier=(Stage(n(4), n(1)),))
_one_account("repaid simple", flows=(Flow(n(-100), n("1/2")),))
_one_account("repaid compound", scheme=COMPOUND, flows=(Flow(n(-100), n(1)),))


def _payments(name, measure, **terms):
    def state(x, r, t):
        return measure(Series(x, r, t, **terms))

    def whole(t):
        return n(int(t.value) + 1)

    KINDS[name] = lambda p, r, t: problem(state(p, r, whole(t)))
    KINDS[f"payment from {name}"] = lambda p, r, t: backwards(lambda x: state(x, r, whole(t)), x=p)
    KINDS[f"rate from {name}"] = lambda p, r, t: backwards(lambda r: state(p, r, whole(t)), r=r)
    KINDS[f"time from {name}"] = lambda p, r, t: backwards(lambda t: state(p, r, t), t=whole(t))


_payments("debt", Accumulated, scheme=SIMPLE)
_payments("simple loan", PresentWorth, scheme=SIMPLE, per_year=F(12))
_payments("loan", PresentWorth, scheme=COMPOUND)
_payments("monthly loan", PresentWorth, scheme=COMPOUND, per_year=F(12))
_payments("school deposit", Accumulated, scheme=SIMPLE, per_year=F(12), in_advance=True)
_payments("bank deposit", Accumulated, scheme=COMPOUND, per_year=F(12), in_advance=True, compounding=F(4))
_payments("annuity", Accumulated, scheme=COMPOUND)


def excess(p, r, t):
    return Gap(Interest(Account(p, r, t, COMPOUND)), Interest(Account(p, r, t)))


for years in (2, 3, 4):
    KINDS[f"difference over {years}"] = lambda p, r, t, y=years: problem(excess(p, r, n(y)))
    KINDS[f"principal from difference over {years}"] = lambda p, r, t, y=years: backwards(
        lambda p: excess(p, r, n(y)), p=p
    )
    KINDS[f"rate from difference over {years}"] = lambda p, r, t, y=years: backwards(lambda r: excess(p, r, n(y)), r=r)


@kind
def time_from_difference(p, r, t):
    return backwards(lambda t: excess(p, r, t), t=n(t.value + 1))


@kind
def two_frequencies(p, r, t):
    def state(p):
        return Gap(*(Interest(Account(p, r, t, COMPOUND, F(k))) for k in (2, 1)))

    return backwards(state, p=p)


@kind
def both_interests(p, r, t):
    return backwards(lambda p, r: (Interest(Account(p, r, n(2))), Interest(Account(p, r, n(2), COMPOUND))), p=p, r=r)


@kind
def both_interests_over_three_years(p, r, t):
    return backwards(lambda p, r: (Interest(Account(p, r, n(3))), Interest(Account(p, r, n(3), COMPOUND))), p=p, r=r)


@kind
def days_at_a_monthly_rate(p, r, t):
    return problem(Interest(Account(p, n(r.value, 12), n(F(int(t.value * 50), 365), 365))))


@kind
def months_compounded_quarterly(p, r, t):
    return problem(Interest(Account(p, n(r.value, 12), n(F(int(t.value * 8), 12), 12), COMPOUND, F(4))))


@kind
def amount_and_interest(p, r, t):
    return backwards(lambda p, r: (Amount(Account(p, r, t)), Interest(Account(p, r, t))), p=p, r=r)


@kind
def two_simple_amounts(p, r, t):
    return backwards(lambda p, r: tuple(Amount(Account(p, r, n(t.value + more))) for more in (0, 3)), p=p, r=r)


@kind
def amounts_at_two_rates(p, r, t):
    return backwards(lambda p, t: tuple(Amount(Account(p, n(r.value + more), t)) for more in (0, 3)), p=p, t=t)


@kind
def two_compound_amounts(p, r, t):
    return backwards(lambda p, r: tuple(Amount(Account(p, r, n(y), COMPOUND)) for y in (2, 4)), p=p, r=r)


@kind
def two_single_years(p, r, t):
    return backwards(lambda p, r: tuple(YearInterest(Account(p, r, n(y), COMPOUND), y) for y in (2, 3)), p=p, r=r)


@kind
def third_year(p, r, t):
    return problem(YearInterest(Account(p, r, n(3), COMPOUND), 3))


@kind
def year_from_another_year(p, r, t):
    second, fifth = (YearInterest(Account(P, r, n(year), COMPOUND), year) for year in (2, 5))
    return problem(fifth, facts=[(second, p)])


@kind
def triples(p, r, t):
    return problem(R, facts=[(Amount(Account(P, R, t)), P * 3)])


@kind
def simple_multiples(p, r, t):
    return problem(T, facts=[(Amount(Account(P, R, t)), P * 2), (Amount(Account(P, R, T)), P * 5)])


@kind
def compound_multiples(p, r, t):
    first = Account(P, R, t, COMPOUND, smooth=True)
    return problem(T, facts=[(Amount(first), P * 2), (Amount(replace(first, time=T)), P * 8)])


@kind
def principal_from_a_multiple(p, r, t):
    first = Account(P, R, t, COMPOUND, smooth=True)
    return problem(P, facts=[(Amount(first), P * 3), (Amount(replace(first, time=n(t.value * 3))), p)])


@kind
def ratio_of_interests_on_parts(p, r, t):
    return problem(Ask(Quantity.RATIO, Interest(Account(P * F(4, 9), r, t)) / Interest(Account(P * F(5, 9), n(8), t))))


@kind
def least_years_to_double(p, r, t):
    return problem(Ask(Quantity.TIME, WholeYears(T)), facts=[(Amount(Account(P, r, T, COMPOUND)), P * 2)])


@kind
def rate_equal_to_time(p, r, t):
    return problem(R, facts=[(Interest(Account(P, R, R)), P * n(r.value**2 / 100))])


@kind
def higher_rate(p, r, t):
    return problem(P, facts=[(Interest(Account(P, R + 2, t)) - Interest(Account(P, R, t)), p)])


@kind
def extra_at_a_higher_rate(p, r, t):
    return problem(Ask(Quantity.DIFFERENCE, Interest(Account(p, R + 2, t)) - Interest(Account(p, R, t))))


@kind
def interest_for_another_time(p, r, t):
    return problem(Interest(Account(P * 2, R, n(7))), facts=[(Interest(Account(P, R, t)), p)])


@kind
def chain(p, r, t):
    return problem(Interest(Account(Amount(Account(p, r, t)), n(10), n(2), COMPOUND)))


@kind
def chain_backwards(p, r, t):
    return backwards(lambda p: Amount(Account(Amount(Account(p, r, t)), n(10), n(2), COMPOUND)), p=p)


@kind
def two_parts(p, r, t):
    whole = n(p.value * 3)
    return backwards(lambda p: Interest(Account(p, r, t)) + Interest(Account(whole - p, n(r.value + 2), t)), p=p)


@kind
def two_unknown_sums(p, r, t):
    def income(first, second):
        return Interest(Account(first, r, t)) + Interest(Account(second, n(r.value + 2), t))

    other = n(p.value * 2)
    return problem(P, P2, facts=[(income(P, P2), paise(income(p, other))), (income(P2, P), paise(income(other, p)))])


@kind
def three_equal_interests(p, r, t):
    a, b, c = (Interest(Account(part, r, n(y))) for part, y in ((P, 2), (P2, 3), (P3, 4)))
    return problem(P, P2, P3, facts=[(P + P2 + P3, p), (a, b), (b, c)])


@kind
def equal_compound_amounts(p, r, t):
    return problem(P, facts=[(Amount(Account(P, r, n(9), COMPOUND)), Amount(Account(p - P, r, n(7), COMPOUND)))])


@kind
def ratio_of_interests(p, r, t):
    return problem(Ask(Quantity.RATIO, Interest(Account(P, R, t)) / Interest(Account(P, R, n(9)))))


@kind
def effective_rate(p, r, t):
    return problem(Ask(Quantity.RATE, Interest(Account(n(100), r, n(1), COMPOUND, F(4))), Role.EFFECTIVE_RATE))


@kind
def bankers_gain(p, r, t):
    worth = Account(P, r, t)
    gain = Ask(Quantity.OTHER, Interest(Account(p, r, t)) - Interest(worth), Role.BANKERS_GAIN)
    return problem(gain, facts=[(Amount(worth), p)])


@kind
def both_discounts(p, r, t):
    worth = Account(P, R, T)
    on_sum_due = Interest(replace(worth, principal=Amount(worth)))
    return problem(Amount(worth), facts=[(Interest(worth), p), (on_sum_due, n(p.value + r.value * 10))])


@kind
def discount_from_bankers_gain(p, r, t):
    worth = Account(P, r, t)
    on_sum_due = Interest(replace(worth, principal=Amount(worth)))
    return problem(Ask(Quantity.INTEREST, on_sum_due, Role.BANKERS_DISCOUNT), facts=[(on_sum_due - Interest(worth), p)])


@kind
def amount_at_a_higher_rate(p, r, t):
    return problem(Amount(Account(p, R + 2, t)), facts=[(Amount(Account(p, R, t)), paise(Amount(Account(p, r, t))))])


@kind
def amount_stated_twice(p, r, t):
    amount = Amount(Account(P, R, T))
    return problem(P, facts=[(amount, P * F(7, 3)), (amount, p)])


@kind
def principal_trebled_midway(p, r, t):
    account = Account(P, R, n(t.value * 2))
    return problem(Interest(replace(account, flows=(Flow(P * 2, t),))), facts=[(Interest(account), p)])


@kind
def two_compound_interests(p, r, t):
    return backwards(lambda p, r: tuple(Interest(Account(p, r, n(y), COMPOUND)) for y in (2, 3)), p=p, r=r)


@kind
def amounts_at_rates_apart(p, r, t):
    return backwards(lambda p, r: (Amount(Account(p, r, t)), Amount(Account(p, r + 2, t))), p=p, r=r)


@kind
def last_repayment(p, r, t):
    account = Account(p, r, n(3), COMPOUND, flows=(Flow(n(-100), n(1)), Flow(n(-200), n(2))))
    return problem(Ask(Quantity.AMOUNT, Amount(account), Role.BALANCE))
