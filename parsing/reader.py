"""Reads a message: clean, tokens, facts, gate."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from calc.model import Convention, Problem
from parsing import gate
from parsing.asides import without_asides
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
from parsing.choices import without_choices
from parsing.clean import clean
from parsing.doubt import DoubtError
from parsing.explain import explanation
from parsing.language import detect
from parsing.layout import numbered_questions, translations
from parsing.patterns import kinds
from parsing.reading import Message, OffTopic, Question, Reading, Reason, Unclear
from parsing.relevance import is_about_interest
from parsing.rules.periods import attach_periods
from parsing.rules.terms import dates_of
from parsing.sheet import Sheet
from parsing.text import Text
from parsing.tokenize import composed, scanned
from parsing.tokens import Kind, Token

MAX_QUESTION_LENGTH = 4096
MAX_QUESTIONS = 10
MAX_SCANNED = 520
"""Some rules look over the whole text at each match, and would be slow on more."""
MAX_TOKENS = 260
MAX_FIGURES = 30
MAX_OF_ONE_KIND = 30
MAX_READINGS = 4
MAX_QUOTES = 4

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
    if len(text) > MAX_QUESTION_LENGTH:
        return Message(detect(text[:MAX_QUESTION_LENGTH]), (Unclear(Reason.TOO_LONG),))
    cleaned = clean(text)
    language = detect(cleaned.chars)
    questions = numbered_questions(cleaned)
    if len(questions) > MAX_QUESTIONS:
        return Message(language, (Unclear(Reason.TOO_MANY_QUESTIONS),))
    parts = tuple(_read_question(question, trace or Trace()) for question in questions)
    return Message(language, parts[:1] if all(isinstance(part, OffTopic) for part in parts) else parts)


def _read_question(text: Text, trace: Trace) -> Reading:
    stem, choices = without_choices(text)
    halves = [_read_wording(half, trace) for half in translations(without_asides(stem))]
    readings = [problem for half in halves if isinstance(half, Question) for problem in half.readings]
    if not readings:
        return halves[0]
    with_a_question = [problem for problem in readings if Convention.NOTHING_ASKED not in problem.conventions]
    return Question(tuple(dict.fromkeys(with_a_question or readings)), choices)


def _read_wording(text: Text, trace: Trace) -> Reading:
    fired: list[str] = []
    tokens = scanned(text)
    listed = [at for at, token in enumerate(tokens) if token.kind is not Kind.WORD]
    if len(listed) > MAX_SCANNED:
        opening = composed(tokens[: listed[MAX_SCANNED]], [], doubting=False)
        return Unclear(Reason.UNPLACED) if is_about_interest(opening) else OffTopic()
    try:
        tokens = composed(tokens, fired)
        if not is_about_interest(tokens):
            return OffTopic()
        if _is_a_flood(tokens):
            return Unclear(Reason.UNPLACED)
        return Question(tuple(_readings(tokens, fired, trace)))
    except DoubtError as doubt:
        if not trace.sheets and not is_about_interest(composed(scanned(text), [], doubting=False)):
            return OffTopic()
        quotes = dict.fromkeys(text.quote(token.start, token.end) for token in doubt.tokens if token.end > token.start)
        return Unclear(doubt.reason, tuple(quotes)[:MAX_QUOTES])


def _is_a_flood(tokens: list[Token]) -> bool:
    counts = Counter(token.kind for token in tokens)
    figures = sum(counts[kind] for kind in kinds("FIGURE"))
    return len(tokens) > MAX_TOKENS or figures > MAX_FIGURES or max(counts.values()) > MAX_OF_ONE_KIND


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
