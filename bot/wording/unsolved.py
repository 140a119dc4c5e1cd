"""The replies that give no answer: what is missing, what is unclear, or why the question cannot hold."""

from string import ascii_uppercase

from bot.wording.catalogue import catalogue
from bot.wording.document import Bold, Reply
from bot.wording.given import DOT, Given
from bot.wording.labels import ask_labels
from bot.wording.maths import Pen
from bot.wording.solution import headline
from calc.model import Account, Amount, Fact, Num, Problem, Quantity, Subject
from calc.outcome import Cause, Impossible, Missing, Rivals
from calc.steps.names import Names
from calc.structure import unknowns_in
from parsing.reading import Language, Unclear

MAX_QUOTES = 5
MAX_QUOTE_LENGTH = 60
ASKABLE = (Quantity.PRINCIPAL, Quantity.INSTALMENT, Quantity.RATE, Quantity.TIME)


def wanted(missing: Missing) -> list[Quantity]:
    """The figures to ask for, in order. INTEREST stands for "the interest or the amount"."""
    problem = missing.problem
    asked = {ask.expr for ask in problem.asks}
    quantities = [unknown.quantity for unknown in missing.unknowns if unknown not in asked]
    needed = list(dict.fromkeys(quantity for quantity in quantities if quantity in ASKABLE))
    tied = unknowns_in(*(side for fact in problem.facts for side in (fact.left, fact.right)))
    if any(unknown in asked and unknown not in tied for unknown in missing.unknowns):
        needed.append(Quantity.INTEREST)
    return needed


def missing_reply(missing: Missing, language: Language) -> Reply:
    problem = missing.problem
    pen, needed = Pen(problem, language), wanted(missing)
    words = pen.words
    suffix = "" if problem.subject is Subject.MONEY else "_start"
    keys = [f"{quantity}{suffix if quantity in (Quantity.PRINCIPAL, Quantity.INTEREST) else ''}" for quantity in needed]
    if len(keys) > 1:
        *first, last = (words(f"need_{key}") for key in keys)
        question = words("need_several", first=", ".join(first), last=last)
    else:
        question = words(f"ask_{keys[0]}" if keys else "ask_more")
    lines = Given(pen, Names(problem), name_scheme=False).lines()
    if len(lines) > 1:
        return Reply.of(words("understood"), *lines, Bold(question))
    if not lines:
        return Reply.of(Bold(question))
    *first, last = lines[0].split(DOT)
    figures = words("and", first=", ".join(first), last=last) if first else last
    return Reply.of((words("i_have", figures=figures), " ", Bold(question)))


def rivals_reply(rivals: Rivals, language: Language) -> Reply:
    """The readings without their answers, since a student would take the first number for the right one."""
    words = catalogue("answers", language)
    readings = [_reading(solution.problem, language) for solution in rivals.solutions]
    if len(set(readings)) < len(readings):
        heading, readings = "rival_answers", [DOT.join(headline(s, language)) for s in rivals.solutions]
    else:
        heading = "rival_readings"
    lines = (f"{letter}) {reading}" for letter, reading in zip(ascii_uppercase, readings, strict=False))
    return Reply.of(words(heading), *lines, Bold(words("rival_which")))


def _reading(problem: Problem, language: Language) -> str:
    pen, names = Pen(problem, language), Names(problem)
    asked = pen.words("to_find", labels=", ".join(ask_labels(pen, names)))
    return "\n    ".join([*Given(pen, names).lines(), asked])


def impossible_reply(impossible: Impossible, language: Language) -> Reply:
    problem = impossible.problem
    pen = Pen(problem, language)
    is_swapped = impossible.cause is Cause.NO_SOLUTION and any(map(_amount_below_principal, problem.facts))
    reason = Bold(pen.words("cause_amount_below_principal" if is_swapped else f"cause_{impossible.cause}"))
    if impossible.cause in (Cause.MONEY_LIMIT, Cause.TIME_LIMIT) or not (lines := Given(pen, Names(problem)).lines()):
        return Reply.of(reason)
    return Reply.of(reason, pen.words("understood"), *lines)


def unclear_reply(unclear: Unclear, language: Language) -> Reply:
    words = catalogue("answers", language)
    quotes = ", ".join(f"“{_shortened(quote)}”" for quote in list(dict.fromkeys(unclear.quotes))[:MAX_QUOTES])
    return Reply.of(words(f"reason_{unclear.reason}", quotes=f" ({quotes})" if quotes else ""))


def _amount_below_principal(fact: Fact) -> bool:
    match fact:
        case Fact(Amount(Account(principal=Num(principal), shrinks=False, flows=())), Num(amount)):
            return amount < principal
    return False


def _shortened(quote: str) -> str:
    quote = " ".join(quote.split())
    return quote if len(quote) <= MAX_QUOTE_LENGTH else quote[:MAX_QUOTE_LENGTH] + "…"
