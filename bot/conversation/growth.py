"""A solved question as one sum growing over time: what the tables and the chart show."""

import math
from dataclasses import dataclass, replace

from quicktions import Fraction

from calc.evaluate import Value, evaluate
from calc.limits import MAX_MONEY
from calc.model import Account, Amount, Expr, Num, Scheme, Stage, Subject
from calc.outcome import Solution
from calc.structure import figures_of, unknowns_in

MOST_ROWS = 12
FIRST_ROWS, LAST_ROWS = 5, 3


@dataclass(frozen=True, slots=True)
class Growth:
    account: Account
    """With numbers in place of all its figures."""
    principal: Fraction
    years: Fraction
    exact: bool
    currency: str
    subject: Subject

    def under(self, scheme: Scheme) -> "Growth":
        """A compound account keeps its own way of compounding."""
        if (scheme is Scheme.SIMPLE) == (self.account.scheme is Scheme.SIMPLE):
            return self
        return replace(self, account=replace(self.account, scheme=scheme))

    def amount_after(self, years: Fraction) -> Value:
        number, exact = evaluate(Amount(replace(self.account, time=Num(years))), {})
        return Value(number, exact and self.exact)

    @property
    def rows_a_year(self) -> Fraction:
        """A row for each period if they are few, and otherwise for each year."""
        per_year = self.account.per_year
        few = self.years * per_year <= MOST_ROWS or per_year < 1
        return per_year if few else Fraction(1)

    @property
    def row_count(self) -> int:
        return math.ceil(self.years * self.rows_a_year)

    def rows(self) -> list[int | None]:
        """Numbered from 1; None stands for those left out of a long term."""
        count = self.row_count
        if count <= MOST_ROWS:
            return list(range(1, count + 1))
        return [*range(1, FIRST_ROWS + 1), None, *range(count - LAST_ROWS + 1, count + 1)]

    def end_of(self, row: int) -> Fraction:
        return min(row / self.rows_a_year, self.years)

    @property
    def has_table(self) -> bool:
        return self.row_count > 1

    @property
    def has_comparison(self) -> bool:
        """Whether SI and CI differ, with CI inside the limit on money."""
        if self.subject is not Subject.MONEY or self.account.shrinks:
            return False
        rates = [self.account.rate, *(stage.rate for stage in self.account.earlier)]
        rate = max(evaluate(each, {}).number for each in rates)
        continuous = self.account.scheme is Scheme.CONTINUOUS
        most_growth = rate * self.years / 100
        within = most_growth < math.log(MAX_MONEY / self.principal)
        return rate > 0 and within and (continuous or self.years * self.account.per_year > 1)


def growth_of(solution: Solution) -> Growth | None:
    """None unless the question is about one definite sum, left alone for its term."""
    problem = solution.problem
    accounts = [account for account in problem.accounts if isinstance(account, Account) and not account.flows]
    if len(accounts) != len(problem.accounts) or len({tuple(figures_of(account)) for account in accounts}) != 1:
        return None
    account = max(accounts, key=lambda each: (each.scheme is not Scheme.SIMPLE, each.per_year))
    if solution.pinned.intersection(unknowns_in(*figures_of(account))):
        return None

    def known(expr: Expr) -> Num:
        return expr if isinstance(expr, Num) else Num(solution.value_of(expr).number)

    principal, time = known(account.principal), known(account.time)
    if principal.value < Fraction(1, 100):
        return None
    exact = all(solution.value_of(figure).exact for figure in figures_of(account))
    earlier = tuple(Stage(known(stage.rate), known(stage.time)) for stage in account.earlier)
    rate = known(account.rate)
    # Simple interest has no compounding, but a monthly rate is still shown, and compared, month by month.
    per_year = rate.per_year if account.scheme is Scheme.SIMPLE else account.per_year
    account = replace(account, principal=principal, rate=rate, time=time, earlier=earlier, per_year=per_year)
    currency = "" if problem.subject is Subject.POPULATION else problem.currency
    return Growth(account, principal.value, time.value, exact, currency, problem.subject)
