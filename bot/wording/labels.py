"""What each answer is called, and how its value is shown."""

from quicktions import Fraction

from bot.wording import numbers
from bot.wording.maths import Pen
from calc.model import (
    MONTHLY,
    Account,
    Accumulated,
    Amount,
    Ask,
    Fact,
    Gap,
    Interest,
    Num,
    PresentWorth,
    Quantity,
    Role,
    Scheme,
    Subject,
    YearInterest,
)
from calc.outcome import Answer
from calc.steps.asked import as_ratio, figure_of
from calc.steps.names import Holder, Measure, Names, holder_of
from calc.steps.terms import Unit
from calc.structure import figures_of

HEADCOUNT_FROM = 1000


def marker(index: int) -> str:
    return chr(ord("①") + index - 1) if 1 <= index <= 20 else f"({index})"


def value_shown(pen: Pen, answer: Answer) -> str:
    ask, (value, exact) = answer.ask, (answer.value, answer.exact)
    if ratio := as_ratio(answer):
        return pen.term(ratio).text
    match figure_of(answer).unit:
        case Unit.TIME if ask.per_year == 1 and 12 % value.denominator:
            return pen.quantity(figure_of(answer))
        case Unit.TIME:
            return numbers.duration(value, pen.language, ask.per_year, exact=exact)
        case Unit.RATE if isinstance(ask.expr, Interest) and ask.expr.account.time != Num(1 / ask.per_year):
            return numbers.percent(value, exact=exact)
        case Unit.RATE:
            return numbers.per_period(numbers.percent(value, exact=exact), pen.language, ask.per_year)
        case Unit.PERCENT:
            return numbers.percent(value, exact=exact)
        case Unit.NUMBER:
            shown = numbers.number(value, pen.currency, exact=exact)
            return pen.words("times", figure=shown) if ask.quantity is Quantity.MULTIPLE else shown
    if pen.problem.subject is Subject.POPULATION and value >= HEADCOUNT_FROM and value.denominator != 1:
        value, exact = numbers.rounded(value, 0), False
    shown = numbers.money(value, pen.currency, exact=exact)
    return shown if ask.per_year == 1 else numbers.per_period(shown, pen.language, ask.per_year)


def ask_labels(pen: Pen, names: Names) -> list[str]:
    """Answers that would share a name are told apart by their accounts."""
    asks = pen.problem.asks
    labels = [_label(pen, ask) for ask in asks]
    for at, ask in enumerate(asks):
        holder = _holder(names, ask)
        if holder and (ask.role is Role.PART or sum(_label(pen, other) == _label(pen, ask) for other in asks) > 1):
            labels[at] = _qualified(pen, names, labels[at], holder)
    return labels


def quantity_name(pen: Pen, quantity: Quantity) -> str:
    key = f"label_{quantity}_{pen.problem.subject}"
    return pen.words(key if key in pen.words else f"label_{quantity}")


def frequency(pen: Pen, per_year: Fraction) -> str:
    if per_year in numbers.PERIODS:
        return pen.words(f"compounded_{numbers.PERIODS[int(per_year)]}")
    if per_year.denominator == 1 and 12 % per_year:
        return pen.words("compounded_times", times=per_year)
    return pen.words("compounded_every", span=numbers.duration(1 / per_year, pen.language))


def each_period(pen: Pen, per_year: Fraction) -> str:
    if per_year in numbers.PERIODS:
        return pen.words(f"each_{numbers.PERIODS[int(per_year)]}")
    return pen.words("step_each_period", span=numbers.duration(1 / per_year, pen.language))


def _label(pen: Pen, ask: Ask) -> str:
    expr, words = ask.expr, pen.words
    if ask.role is Role.DEPRECIATION and pen.problem.subject is Subject.POPULATION:
        return words("label_fall")
    if ask.role:
        return words(f"label_{ask.role}")
    if ask.quantity is Quantity.INSTALMENT and any(map(_is_monthly_loan, pen.problem.facts)):
        return words("label_emi")
    if isinstance(expr, Gap):
        return words("label_difference")
    if isinstance(expr, Accumulated):
        return words("label_maturity")
    if isinstance(expr, YearInterest):
        return year_label(pen, expr)
    if isinstance(expr, Interest):
        if expr.account.shrinks or pen.problem.subject is not Subject.MONEY:
            return words("label_fall" if expr.account.shrinks else "label_rise")
        return words("label_simple_interest" if expr.account.scheme is Scheme.SIMPLE else "label_compound_interest")
    if ask.quantity is Quantity.VALUE and pen.problem.subject is Subject.POPULATION:
        return words("label_amount_population" if isinstance(expr, Amount) else "label_principal_population")
    return quantity_name(pen, ask.quantity)


def _is_monthly_loan(fact: Fact) -> bool:
    series = fact.left.series if isinstance(fact.left, PresentWorth) else None
    return series is not None and series.per_year == MONTHLY and series.scheme is Scheme.COMPOUND


def year_label(pen: Pen, measure: YearInterest) -> str:
    key = "label_year_fall" if measure.account.shrinks else "label_year_interest"
    return pen.words(key, year=ordinal(pen, measure.year))


def ordinal(pen: Pen, year: int) -> str:
    key = f"ordinal_{year}"
    if key in pen.words:
        return pen.words(key)
    is_irregular = year % 10 in (1, 2, 3) and year % 100 not in (11, 12, 13)
    return pen.words(f"ordinal_ending_{year % 10}" if is_irregular else "ordinal", year=year)


def _holder(names: Names, ask: Ask) -> Holder | None:
    if isinstance(ask.expr, Measure):
        return holder_of(ask.expr)
    holders = [holder for holder in names.holders if ask.expr in figures_of(holder)]
    return holders[0] if 0 < len(holders) < max(len(names.holders), 2) else None


def _qualified(pen: Pen, names: Names, label: str, holder: Holder) -> str:
    others = [other for other in pen.problem.accounts if other != holder]
    if isinstance(holder.rate, Num) and all(other.rate != holder.rate for other in others):
        key = "part_at_rate" if label == pen.words("label_part") else "at_rate"
        return pen.words(key, label=label, rate=numbers.percent(holder.rate.value / holder.rate.per_year))
    if isinstance(holder.time, Num) and all(other.time != holder.time for other in others):
        return f"{label} ({numbers.duration(holder.time.value, pen.language, holder.time.per_year)})"
    if isinstance(holder, Account) and all((o.scheme, o.per_year) != (holder.scheme, holder.per_year) for o in others):
        return f"{label} ({scheme_name(pen, holder)})"
    return f"{label} {marker(names.index(holder))}" if names.index(holder) else label


def scheme_name(pen: Pen, holder: Holder) -> str:
    if holder.scheme is not Scheme.COMPOUND:
        return pen.words(f"scheme_{holder.scheme}")
    return frequency(pen, holder.per_year if isinstance(holder, Account) else holder.compounding or holder.per_year)
