"""The reply to a solved question: the answer, how the question was read, and the steps."""

import logging
from collections.abc import Sequence
from datetime import date

from quicktions import Fraction

from bot.wording import numbers
from bot.wording.document import Block, Bold, Fold, Reply
from bot.wording.given import Given, conventions, day
from bot.wording.labels import ask_labels, each_period, marker, ordinal, quantity_name, value_shown
from bot.wording.maths import Pen
from calc.model import YEARLY, Account, Problem, Quantity, Scheme, WholeYears
from calc.outcome import Answer, Solution
from calc.steps.names import Names
from calc.steps.plan import steps_for
from calc.steps.step import SHORTCUTS, Note, Step
from calc.steps.terms import Figure, Symbol, Term, Unit
from calc.structure import figures_of
from parsing.reading import Language

log = logging.getLogger(__name__)


def solution_reply(solution: Solution, language: Language, remarks: Sequence[str] = ()) -> Reply:
    """The remarks go straight under the answer."""
    pen, names = Pen(solution.problem, language), Names(solution.problem)
    blocks: list[Block] = [*map(Bold, _headline(pen, names, solution)), *remarks]
    try:
        blocks += [*Given(pen, names, solution).lines(), *conventions(pen), *_broken_period(pen, solution)]
        if lines := _numbered(pen, steps_for(solution, names)):
            blocks += ["", Fold(lines)]
    except Exception as error:
        # A checked answer stands without its working. The error's text may hold a user's figures.
        log.error("could not write the steps: %s", type(error).__name__)
    return Reply(tuple(blocks))


def headline(solution: Solution, language: Language) -> list[str]:
    return _headline(Pen(solution.problem, language), Names(solution.problem), solution)


def shown_answer(answer: Answer, problem: Problem, language: Language) -> str:
    return value_shown(Pen(problem, language), answer)


def working(solution: Solution, language: Language) -> list[str]:
    pen = Pen(solution.problem, language)
    return [step_line(pen, step) for step in steps_for(solution)]


def key_step(solution: Solution, language: Language) -> str:
    """The line that does the most work."""
    pen = Pen(solution.problem, language)
    lines = [step_line(pen, step) for step in steps_for(solution) if step.note not in (*SHORTCUTS, Note.EACH_PERIOD)]
    return max(
        reversed(lines), key=lambda line: sum(map(line.count, "×÷+−/√")), default=headline(solution, language)[0]
    )


def step_line(pen: Pen, step: Step) -> str:
    maths, link = "", ""
    for chain in step.chains:
        maths += link + pen.chain(chain)
        link = ", " if chain.concludes else " ⇒ "
    if step.note is None:
        return maths
    note = _note(pen, step)
    return f"{note}: {maths}" if maths else note


def _headline(pen: Pen, names: Names, solution: Solution) -> list[str]:
    pairs = zip(ask_labels(pen, names), solution.answers, strict=True)
    return [numbers.stated(label, value_shown(pen, answer)) + _as_decimal(answer) for label, answer in pairs]


def _as_decimal(answer: Answer) -> str:
    """Beside a rate such as 9 1/11%."""
    value = answer.value
    if answer.ask.quantity is Quantity.RATE and answer.exact and numbers.is_mixed(value):
        return f" ({numbers.ABOUT}{numbers.digits(value)}%)"
    return ""


def _numbered(pen: Pen, steps: list[Step]) -> tuple[str, ...]:
    lines = [step_line(pen, step) for step in steps if step.note not in SHORTCUTS]
    if len(lines) > 1:
        lines = [f"{number}. {line}" for number, line in enumerate(lines, 1)]
    return (*lines, *(step_line(pen, step) for step in steps if step.note in SHORTCUTS))


def _note(pen: Pen, step: Step) -> str:
    fields = step.fields
    match step.note, fields.get("ask"), fields.get("period"):
        case Note.ASKED, int(position), _:
            return ask_labels(pen, Names(pen.problem))[position]
        case Note.EACH_PERIOD, _, Term(value=per_year):
            return each_period(pen, per_year)
        case Note.LET, _, _:
            symbols = (letter for letter in fields.values() if isinstance(letter, Symbol))
            letters = (_meaning(pen, letter) for letter in sorted(symbols, key=lambda letter: letter.index))
            return pen.words("step_let", letters=", ".join(letters))
    return pen.words(f"step_{step.note}", **{name: _field(pen, value) for name, value in fields.items()})


def _field(pen: Pen, value: Term | date | int) -> str:
    if isinstance(value, Figure) and value.unit is Unit.TIME:
        return numbers.duration(value.value / value.per_year, pen.language, value.per_year, exact=value.exact)
    if isinstance(value, Term):
        return pen.quantity(value)
    return day(pen, value) if isinstance(value, date) else ordinal(pen, value)


def _meaning(pen: Pen, letter: Symbol) -> str:
    assert letter.unknown
    names = Names(pen.problem)
    quantity = names.quantity(letter.unknown)
    if quantity is Quantity.OTHER:
        name = pen.words("label_periods" if letter.name == "n" else "label_unknown")
    else:
        name = quantity_name(pen, quantity).lower()
    shown = pen.symbol(letter) + ("%" if quantity is Quantity.RATE else "")
    if quantity is Quantity.TIME:
        shown = numbers.counted(shown, Fraction(2), pen.language, YEARLY)
    home = names.home(letter.unknown)
    is_shared = all(letter.unknown in figures_of(holder) for holder in names.holders)
    return f"{name} {marker(home)} = {shown}" if names.numbered and home and not is_shared else f"{name} = {shown}"


def _broken_period(pen: Pen, solution: Solution) -> list[str]:
    if any(isinstance(ask.expr, WholeYears) for ask in solution.problem.asks):
        return []
    for account in solution.problem.accounts:
        if isinstance(account, Account) and account.scheme is Scheme.COMPOUND and not account.smooth:
            ends = (account.time, *(flow.at for flow in account.flows), *(stage.time for stage in account.earlier))
            if any((solution.value_of(end).number * account.per_year).denominator != 1 for end in ends):
                return [pen.words("convention_broken_period")]
    return []
