"""`byaj solve --explain`: the tokens, the rules that fired and the facts."""

from collections.abc import Iterator
from fractions import Fraction

from calc import model
from calc.model import Account, Expr, Problem, Series
from parsing.reading import Message, Question
from parsing.sheet import Sheet
from parsing.tokens import Token


def explanation(message: Message, sheets: list[Sheet]) -> str:
    lines = [f"language: {message.language}"]
    for sheet in sheets:
        lines += ["tokens: " + " ".join(map(_token, sheet.tokens)), "rules: " + ", ".join(dict.fromkeys(sheet.fired))]
    for part in message.parts:
        lines += (
            [line for problem in part.readings for line in described(problem)]
            if isinstance(part, Question)
            else [str(part)]
        )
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
    words += [f"{_number(holder.per_year)} a year"] if holder.per_year != 1 or isinstance(holder, Series) else []
    if isinstance(holder, Account):
        words += ["shrinking"] * holder.shrinks
        words += [f"first {_expr(stage.rate, {})}% for {_expr(stage.time, {})}" for stage in holder.earlier]
        words += [f"{_expr(flow.money, {})} at year {_expr(flow.at, {})}" for flow in holder.flows]
    return ", ".join(words)


def _number(value: Fraction) -> str:
    return f"{float(value):.12g}" if (value * 10**6).denominator == 1 else str(value)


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
