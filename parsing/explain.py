"""`byaj solve --explain`: the tokens, the rules that fired and the facts."""

from collections.abc import Iterator

from quicktions import Fraction

from calc import model
from calc.model import Account, Expr, Problem, Series
from parsing.reading import Message, Question
from parsing.sheet import Sheet
from parsing.tokens import Token

MOST_DECIMALS = 6


def explanation(message: Message, sheets: list[Sheet]) -> str:
    lines = [f"language: {message.language}"]
    for sheet in sheets:
        lines.append("tokens: " + " ".join(map(_token, sheet.tokens)))
        lines.append("rules: " + ", ".join(dict.fromkeys(sheet.fired)))
    for part in message.parts:
        if isinstance(part, Question):
            lines += [line for problem in part.readings for line in described(problem)]
        else:
            lines.append(str(part))
    return "\n".join(lines)


def _token(token: Token) -> str:
    detail = _expr(token.expr, {}) if token.symbol or token.value else token.scheme
    return token.kind.name + (f"({detail})" if detail else "")


def described(problem: Problem) -> Iterator[str]:
    names = {holder: chr(ord("a") + place) for place, holder in enumerate(problem.accounts)}
    yield from (f"account {name}: {_holder(holder)}" for holder, name in names.items())
    yield from (f"fact: {_expr(fact.left, names)} = {_expr(fact.right, names)}" for fact in problem.facts)
    yield from (f"asked: {ask.quantity} = {_expr(ask.expr, names)}" for ask in problem.asks)
    if problem.conventions:
        yield "conventions: " + ", ".join(sorted(problem.conventions))


def _holder(holder: Account | Series) -> str:
    money = holder.principal if isinstance(holder, Account) else holder.payment
    words = [f"{_expr(money, {})} at {_expr(holder.rate, {})}% for {_expr(holder.time, {})} years, {holder.scheme}"]
    if holder.per_year != 1 or isinstance(holder, Series):
        words.append(f"{_number(holder.per_year)} a year")
    if isinstance(holder, Account):
        words += _changes(holder)
    return ", ".join(words)


def _changes(account: Account) -> Iterator[str]:
    if account.shrinks:
        yield "shrinking"
    yield from (f"first {_expr(stage.rate, {})}% for {_expr(stage.time, {})}" for stage in account.earlier)
    yield from (f"{_expr(flow.money, {})} at year {_expr(flow.at, {})}" for flow in account.flows)


def _number(value: Fraction) -> str:
    is_a_short_decimal = (value * 10**MOST_DECIMALS).denominator == 1
    return f"{float(value):.12g}" if is_a_short_decimal else str(value)


def _expr(expr: Expr, names: dict[Account | Series, str]) -> str:
    match expr:
        case model.Num():
            return _number(expr.value)
        case model.Unknown():
            return expr.name
        case model.Op():
            return f"({_expr(expr.left, names)} {expr.sign} {_expr(expr.right, names)})"
        case model.Gap():
            return f"|{_expr(expr.left, names)} - {_expr(expr.right, names)}|"
        case model.WholeYears():
            return f"ceil({_expr(expr.time, names)})"
        case model.YearInterest(holder, year):
            return f"interest({names.get(holder) or _holder(holder)}, year {year})"
        case model.Amount(account) | model.Interest(account):
            return f"{type(expr).__name__.lower()}({names.get(account) or _holder(account)})"
        case model.Accumulated(series) | model.PresentWorth(series):
            return f"{type(expr).__name__.lower()}({names.get(series) or _holder(series)})"
    raise TypeError(expr)
