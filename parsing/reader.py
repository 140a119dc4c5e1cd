"""Reads a message: from its tokens, through the rules and a builder, to the gate."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from calc.model import Convention, Problem
from parsing import gate
from parsing.builders import (
    advance,
    bills,
    credit_sale,
    credits,
    deposits,
    discount,
    flow_signs,
    flows,
    growth,
    instalments,
    lent_on,
    principal_parts,
    rates,
    remainder,
    rule_of_thumb,
    shared_result,
    two_trends,
    uneven,
    year_of_growth,
)
from parsing.builders.general import general
from parsing.builders.statement import Statement
from parsing.doubt import DoubtError
from parsing.explain import explanation
from parsing.passages import Paper, Passage, Wording, paper_of, quoted
from parsing.reading import Message, OffTopic, Question, Reading, Reason
from parsing.rules.periods import attach_periods
from parsing.rules.terms import dates_of
from parsing.sheet import Sheet
from parsing.tokens import Token

MAX_READINGS = 4

BUILDERS: tuple[tuple[Callable[[Sheet], bool], Callable[[Sheet], Statement]], ...] = (
    (rates.is_about_the_rule_of_72, rates.rule_of_72),
    (rule_of_thumb.is_about_a_rule_of_thumb, rule_of_thumb.rule_of_thumb),
    (advance.is_about_interest_in_advance, advance.interest_in_advance),
    (shared_result.is_about_interest_in_a_ratio, shared_result.interest_in_a_ratio),
    (shared_result.is_about_a_shared_result, shared_result.shared_result),
    (rates.is_about_the_effective_rate, rates.effective_rate),
    (rates.is_about_two_effective_rates, rates.two_effective_rates),
    (rates.is_about_a_rate_for_another_period, rates.rate_for_another_period),
    (credits.is_about_credits, credits.credits),
    (credit_sale.is_about_a_credit_sale, credit_sale.credit_sale),
    (bills.is_about_two_bills, bills.two_bills),
    (discount.is_about_discount, discount.discount),
    (year_of_growth.is_about_one_year_of_growth, year_of_growth.one_year_of_growth),
    (year_of_growth.is_about_two_years_of_growth, year_of_growth.two_years_of_growth),
    (two_trends.is_about_two_trends, two_trends.two_trends),
    (growth.is_about_growth, growth.growth),
    (principal_parts.is_about_parts_of_the_principal, principal_parts.parts_of_the_principal),
    (deposits.is_about_deposits, deposits.deposits),
    (lent_on.is_about_money_lent_on, lent_on.money_lent_on),
    (remainder.is_about_a_remainder, remainder.remainder),
    (uneven.is_about_uneven_instalments, uneven.uneven_instalments),
    (flow_signs.is_about_flows, flows.flows),
    (instalments.is_about_instalments, instalments.instalments),
)


BUILDERS_WITH_PAYMENTS = (
    principal_parts.parts_of_the_principal,
    deposits.deposits,
    flows.flows,
    instalments.instalments,
)


@dataclass(slots=True)
class Trace:
    """What `explain` shows."""

    sheets: list[Sheet] = field(default_factory=list)


def read(text: str, trace: Trace | None = None) -> Message:
    return message_on(paper_of(text), trace)


def message_on(paper: Paper, trace: Trace | None = None) -> Message:
    parts = tuple(_read_passage(passage, trace or Trace()) for passage in paper.passages)
    return Message(paper.language, parts[:1] if all(isinstance(part, OffTopic) for part in parts) else parts)


def _read_passage(passage: Passage, trace: Trace) -> Reading:
    halves = [_read_wording(half, trace) if isinstance(half, Wording) else half for half in passage.wordings]
    readings = [problem for half in halves if isinstance(half, Question) for problem in half.readings]
    if len(readings) > 1:
        with_a_question = [problem for problem in readings if Convention.NOTHING_ASKED not in problem.conventions]
        readings = list(dict.fromkeys(with_a_question or readings))
    return Question(tuple(readings), passage.choices) if readings else halves[0]


def _read_wording(wording: Wording, trace: Trace) -> Reading:
    try:
        return Question(tuple(_readings(wording.tokens, wording.fired, trace)))
    except DoubtError as doubt:
        return quoted(doubt, wording.text)


def _readings(tokens: list[Token], fired: list[str], trace: Trace) -> Iterator[Problem]:
    """A reading for each way through the forks that the rules meet."""
    waiting: list[tuple[int, ...]] = [()]
    for _ in range(MAX_READINGS):
        sheet = Sheet(tokens, waiting.pop(0), fired=list(fired))
        trace.sheets.append(sheet)
        yield _problem(sheet)
        waiting += _ways_not_taken(sheet)
        if not waiting:
            return
    raise DoubtError(Reason.UNPLACED, *(token for token in tokens if token.rival))


def _ways_not_taken(sheet: Sheet) -> Iterator[tuple[int, ...]]:
    """The decisions that turn off at each fork which this reading was the first to meet."""
    taken = list(sheet.decisions)
    for options in sheet.forks[len(sheet.decisions) :]:
        yield from ((*taken, way) for way in range(1, options))
        taken.append(0)


def _problem(sheet: Sheet) -> Problem:
    if not sheet.has("FIGURE"):
        raise DoubtError(Reason.NO_FIGURES)
    attach_periods(sheet)
    builder = next((builder for fits, builder in BUILDERS if fits(sheet)), general)
    sheet.fired.append(builder.__name__)
    statement = builder(sheet)
    gate.check(sheet, has_payments=builder in BUILDERS_WITH_PAYMENTS)
    currency = next((token.currency for token in sheet.tokens if token.currency), "₹")
    accounts, facts, asks = tuple(statement.accounts), tuple(statement.facts), tuple(statement.asks)
    conventions, ordered = frozenset(sheet.conventions), tuple(sheet.ordered)
    return Problem(accounts, facts, asks, conventions, currency, statement.subject, dates_of(sheet), ordered)


def explain(text: str) -> str:
    trace = Trace()
    return explanation(read(text, trace), trace.sheets)
