"""The year-by-year table, and SI beside CI, narrow enough for a phone."""

from collections.abc import Callable

from quicktions import Fraction

from bot.conversation.growth import Growth
from bot.wording import numbers
from bot.wording.catalogue import catalogue
from bot.wording.document import Bold, Pre, Reply
from calc.evaluate import Value
from calc.model import Num, Scheme, Subject
from parsing.reading import Language

PHONE_COLUMNS = 34
LEFT_OUT = "⋮"
PERIOD_NAMES = {1: "year", 2: "half_year", 4: "quarter", 12: "month"}

Cells = Callable[[int], tuple[Value, ...]]


def year_by_year(growth: Growth, language: Language) -> Reply:
    words, account = catalogue("chat", language), growth.account

    def cells(row: int) -> tuple[Value, ...]:
        before, after = (growth.amount_after(growth.end_of(end)) for end in (row - 1, row))
        earning = Value(growth.principal, growth.exact) if account.scheme is Scheme.SIMPLE else before
        return earning, _gap(after, before), after

    if growth.subject is Subject.MONEY and not account.shrinks:
        heads = {"P": "principal", "I": "interest", "A": "amount"}
    else:
        heads = {"P": "start", **({"−": "fall"} if account.shrinks else {"+": "rise"}), "A": "end"}
    title = words("button.table" if growth.rows_a_year == 1 else "table.by_period")
    reply = Reply.of(Bold(title)) + _table(growth, heads, cells, 0, language)
    is_repeated = account.scheme is Scheme.COMPOUND and "I" in heads and growth.rows_a_year == account.per_year
    return reply + Reply.of(words("table.repeated")) if is_repeated else reply


def si_beside_ci(growth: Growth, language: Language) -> Reply:
    def cells(row: int) -> tuple[Value, ...]:
        return interests(growth, growth.end_of(row))

    table = _table(growth, {"SI": "", "CI": "", "CI−SI": ""}, cells, 2, language)
    words = catalogue("chat", language)
    return (
        Reply.of(Bold(words("button.compare")))
        + table
        + Reply.of(words("compare.so_far"), "")
        + totals(growth, language)
    )


def interests(growth: Growth, years: Fraction) -> tuple[Value, Value, Value]:
    """SI, CI and their difference."""
    simple, compound = (
        _gap(growth.under(scheme).amount_after(years), Value(growth.principal))
        for scheme in (Scheme.SIMPLE, Scheme.COMPOUND)
    )
    return simple, compound, _gap(compound, simple)


def totals(growth: Growth, language: Language) -> Reply:
    words = catalogue("chat", language)
    shown = (numbers.money(value, growth.currency, exact=exact) for value, exact in interests(growth, growth.years))
    simple, compound, gap = map(numbers.stated, map(words, ("compare.si", "compare.ci", "compare.gap")), shown)
    if growth.account.scheme is Scheme.CONTINUOUS:
        compounding = words("compare.continuous")
    else:
        compounding = words("compare.every", period=_period(growth.account.per_year, language))
    return Reply.of(simple, f"{compound} ({compounding})", Bold(gap))


def figures_line(growth: Growth, language: Language) -> str:
    account, exact = growth.account, growth.exact
    rates = [rate for rate in (*(stage.rate for stage in account.earlier), account.rate) if isinstance(rate, Num)]
    unit = account.time.per_year if isinstance(account.time, Num) else 1
    parts = (
        numbers.money(growth.principal, growth.currency, exact=exact),
        ", ".join(numbers.rate(rate.value, language, rate.per_year, exact=exact) for rate in rates),
        numbers.duration(growth.years, language, unit, exact=exact),
    )
    return " · ".join(parts)


def _gap(first: Value, second: Value) -> Value:
    return Value(abs(first.number - second.number), first.exact and second.exact)


def _period(per_year: Fraction, language: Language) -> str:
    name = next((name for times, name in PERIOD_NAMES.items() if times == per_year), None)
    return catalogue("chat", language)(f"period.{name}") if name else numbers.duration(1 / per_year, language)


def _table(growth: Growth, heads: dict[str, str], cells: Cells, spare: int, language: Language) -> Reply:
    """`spare` is the column of figures to leave out where all will not fit.

    Heads are letters in every language, since Devanagari has no fixed width; a legend names them.
    """
    words = catalogue("chat", language)
    places = 0 if growth.subject is Subject.POPULATION else numbers.PLACES
    rows = [(row, cells(row) if row else ()) for row in growth.rows()]
    figures = [value for _, values in rows for value in values]
    whole = all(numbers.rounded(value.number, places).denominator == 1 for value in figures)

    def shown(value: Value) -> str:
        text = numbers.digits(value.number, places, growth.currency, pad=True)
        return text if whole or "." in text else f"{text}.00"

    grid = [["#", *heads]]
    grid += [[_label(growth, row), *map(shown, values)] if row else [LEFT_OUT, "", "", ""] for row, values in rows]
    if len(_aligned(grid)[0]) > PHONE_COLUMNS:
        grid = [line[: spare + 1] + line[spare + 2 :] for line in grid]
    legend = [f"{head} = {words(f'column.{name}')}" for head, name in heads.items() if name and head in grid[0]]
    notes = [" · ".join([f"# = {_period(growth.rows_a_year, language)}", *legend])]
    if not all(value.exact and numbers.fits(value.number, places) for value in figures):
        notes.append(words("table.rounded"))
    return Reply.of(figures_line(growth, language), Pre("\n".join(_aligned(grid))), *notes)


def _label(growth: Growth, row: int) -> str:
    end = growth.end_of(row) * growth.rows_a_year
    return numbers.mixed(end) if end.denominator <= 4 else "≈" + numbers.digits(end)


def _aligned(grid: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    gap = "  " if sum(widths) + 2 * (len(widths) - 1) <= PHONE_COLUMNS else " "
    return [gap.join(map(str.rjust, line, widths)).rstrip() for line in grid]
