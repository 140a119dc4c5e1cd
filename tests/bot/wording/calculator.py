"""A student's calculator: reads a line of working as it is displayed and checks each = and ≈ in it."""

import re
from decimal import Decimal, localcontext
from itertools import pairwise

from bot.wording.maths import Pen
from bot.wording.solution import step_line
from calc.steps.plan import steps_for
from calc.steps.terms import Symbol, leaves_of

NUMBER = r"\d+(?:\.\d+)?"
VULGAR = {"½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4"}
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵀ", "0123456789nT")
ROOTS = {"√": 2, "∛": 3, "∜": 4}
UNIT = r"(?<=[\d)]) (?:years?|half-years?|quarters?|months?|weeks?|days?|hours?|ghant[ae]|periods?|saal|chhamahi|timahi|mahin[ae]|haft[ae]|din|[\u0900-\u097f]+)$"  # noqa: E501


def untrue_lines(solution, language):
    pen, faults = Pen(solution.problem, language), []
    for step in steps_for(solution):
        line = step_line(pen, step)
        symbols = (leaf for chain in step.chains for term in chain.terms for leaf in leaves_of(term))
        known = {pen.symbol(leaf): leaf.value for leaf in symbols if isinstance(leaf, Symbol)}
        maths = re.split(r"(?<! ): ", line)[-1] if step.chains else ""
        if not all(holds(chain, known) for chain in re.split(", | ⇒ ", maths) if chain):
            faults.append(line)
    return faults


def holds(chain, known):
    """= must be exact. With ≈, a side must come to the chain's last figure, to its last place and to the paisa."""
    with localcontext(prec=80):
        parts = re.split(" ([=≈]) ", chain)
        values = [_value(side, known) for side in parts[::2]]
        lone = re.fullmatch(r"[₹$£€]?[\d,]+\.(\d+)(?:%| \D+)?", parts[-1])
        slack = Decimal("0.5000001") / 10 ** max(2, len(lone[1]) if lone else 2)
        for sign, (left, right) in zip(parts[1::2], pairwise(values), strict=True):
            for a, b in zip(left, right if sign == "=" else values[-1], strict=True):
                if abs(a - b) > ((1 + abs(a)) / 10**25 if sign == "=" else slack):
                    return False
    return True


def _value(side, known):
    """One number; for a ratio, each other part over the second."""
    first, *rest = (Reader(part, known).whole() for part in side.split(" : "))
    return [part / rest[0] for part in (first, *rest[1:])] if rest else [first]


class Reader:
    def __init__(self, text, known):
        self.known = known
        text = re.sub(r"[₹$£€,%]", "", text)
        text = re.sub(r"(\d*)([½⅓⅔¼¾])", lambda hit: f"({hit[1] or 0} + {VULGAR[hit[2]]})", text)
        text = re.sub(r"(\d+) (\d+/\d+)", r"(\1 + \2)", re.sub(UNIT, "", text))
        text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵀ]+", lambda hit: f"^{hit[0].translate(RAISED)} ", text)
        names = "|".join(map(re.escape, sorted([*known, "log", "ln"], key=len, reverse=True)))
        self.tokens = re.findall(rf"{names}|{NUMBER}|\S", text)

    def whole(self):
        value = self.sum()
        assert not self.tokens, self.tokens
        return value

    def next_is(self, *signs):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in signs else None

    def sum(self):
        value = -self.product() if self.next_is("−") else self.product()
        while sign := self.next_is("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = self.power()
        while self.tokens and self.tokens[0] not in "+−)":
            value = value / self.power() if self.next_is("×", "÷", "/") in ("÷", "/") else value * self.power()
        return value

    def power(self):
        value = self.atom()
        return value ** self.atom() if self.next_is("^") else value

    def atom(self):
        token = self.tokens.pop(0)
        if token == "(":
            value = self.sum()
            assert self.next_is(")")
            return value
        if token in ROOTS:
            return self.atom() ** (Decimal(1) / ROOTS[token])
        if token in ("log", "ln"):
            return self.atom().log10() if token == "log" else self.atom().ln()
        if token in self.known:
            return Decimal(self.known[token].numerator) / self.known[token].denominator
        return Decimal(token)
