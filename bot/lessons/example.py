"""The one worked example that runs through all the lessons, so that a student meets familiar figures."""

from dataclasses import replace
from functools import cache

from quicktions import Fraction

from bot.wording.numbers import number
from calc.evaluate import evaluate
from calc.model import Account, Amount, Expr, Interest, Num, Scheme, YearInterest

PRINCIPAL, RATE, YEARS = Num(Fraction(20_000)), Num(Fraction(10)), Num(Fraction(3))
MONTHS, DAYS, MONTHLY_RATE = Num(Fraction(9)), Num(Fraction(146)), Num(Fraction(3, 2))
ONE, TWO = Num(Fraction(1)), Num(Fraction(2))

SIMPLE = Account(PRINCIPAL, RATE, YEARS)
COMPOUND = replace(SIMPLE, scheme=Scheme.COMPOUND)

FIGURES: dict[str, Expr] = {
    "p": PRINCIPAL,
    "r": RATE,
    "t": YEARS,
    "si": Interest(SIMPLE),
    "si_amount": Amount(SIMPLE),
    "ci": Interest(COMPOUND),
    "ci_amount": Amount(COMPOUND),
    "gap": Interest(COMPOUND) - Interest(SIMPLE),
    "factor": RATE / 100 + 1,
    **{f"i{year}": YearInterest(COMPOUND, year) for year in (1, 2, 3)},
    "a1": Amount(replace(COMPOUND, time=ONE)),
    "a2": Amount(replace(COMPOUND, time=TWO)),
    "half_factor": RATE / 200 + 1,
    "half_amount": Amount(replace(COMPOUND, time=ONE, per_year=Fraction(2))),
    "months": MONTHS,
    "months_si": Interest(replace(SIMPLE, time=MONTHS / 12)),
    "days": DAYS,
    "days_si": Interest(replace(SIMPLE, time=DAYS / 365)),
    "monthly_r": MONTHLY_RATE,
    "yearly_r": MONTHLY_RATE * 12,
    "monthly_si": Interest(Account(PRINCIPAL, MONTHLY_RATE * 12, MONTHS / 12)),
}


@cache
def figures() -> dict[str, str]:
    shown = {name: number(evaluate(expr, {}).number) for name, expr in FIGURES.items()}
    return shown | {"power": shown["t"].translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))}
