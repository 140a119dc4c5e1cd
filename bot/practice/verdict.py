"""The lines that tell a student whether their answer is right, and where it went wrong."""

from collections.abc import Sequence

from bot.practice.marking import Grade, mark
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from bot.wording.solution import headline
from calc.model import Subject
from calc.outcome import Solution
from calc.slips import Slip
from parsing.attempt import Attempt
from parsing.reading import Language

# A town or a machine has no interest and no principal.
WITHOUT_INTEREST = {Slip.GAVE_AMOUNT: "gave_remainder", Slip.GAVE_INTEREST: "gave_change"}


def verdict(attempt: Attempt, solution: Solution, language: Language) -> Reply:
    """Goes above the solution and its steps."""
    words = catalogue("practice", language)
    marks = [mark(figure, solution) for figure in attempt.figures]
    worst = min(marks, key=lambda each: each.grade)
    partly = worst.grade < Grade.ROUNDED <= max(each.grade for each in marks)
    opening = words.line("verdict.partly" if partly else f"verdict.{worst.grade.name.lower()}", figure=attempt.quote)
    lines = slip_lines(worst.slips, solution.problem.subject, language)
    if worst.matched and len(marks) < len(solution.answers):
        named = headline(solution, language)[solution.answers.index(worst.matched)]
        lines.append(words("verdict.matches", answer=named))
    return Reply.of(opening, *lines, "")


def slip_lines(slips: Sequence[Slip], subject: Subject, language: Language) -> list[str]:
    words = catalogue("practice", language)
    renamed = {} if subject is Subject.MONEY else WITHOUT_INTEREST
    return [words(f"slip.{renamed.get(slip, slip)}") for slip in slips]


def no_question(language: Language) -> Reply:
    return Reply.of(catalogue("practice", language)("check.how"))
