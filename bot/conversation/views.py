"""The ways to look at an answer, and the buttons that lead to them.

A button holds "action:language:thread key", so it works for as long as its thread is kept.
"""

from enum import StrEnum, auto
from string import ascii_uppercase

from bot.answer import Result
from bot.conversation.context import LANGUAGE_NAMES
from bot.conversation.growth import Growth, growth_of
from bot.conversation.tables import si_beside_ci, year_by_year
from bot.events import Button, Keyboard
from bot.store.conversations import Thread
from bot.wording.catalogue import catalogue
from bot.wording.document import Bold, Reply
from bot.wording.solution import headline
from calc.model import Convention, Scheme, Subject
from calc.outcome import Impossible, Rivals, Solution
from parsing.followup import with_scheme
from parsing.reading import Language, Reason, Unclear

READING = "reading"
ASSUMED = {Convention.SIMPLE_ASSUMED: Scheme.COMPOUND, Convention.COMPOUND_ASSUMED: Scheme.SIMPLE}


class View(StrEnum):
    STEPS = auto()
    TABLE = auto()
    COMPARE = auto()
    CHART = auto()


def growth_in(result: Result) -> Growth | None:
    return growth_of(result.outcome) if isinstance(result.outcome, Solution) else None


def views_of(growth: Growth | None) -> list[View]:
    views = [View.STEPS]
    if growth and growth.has_table:
        views.append(View.TABLE)
    if growth and growth.has_comparison:
        views += [View.COMPARE, View.CHART]
    return views


def shown(result: Result, view: View) -> Reply:
    """The answer stays on top of every view."""
    growth = growth_in(result)
    if view is View.STEPS or growth is None or not isinstance(result.outcome, Solution):
        return result.reply
    table = year_by_year if view is View.TABLE else si_beside_ci
    return Reply.of(*map(Bold, headline(result.outcome, result.language)), "") + table(growth, result.language)


def other_schemes(thread: Thread, result: Result) -> list[Scheme]:
    """The scheme that was not assumed, or the way back from it; both, where the question leaves it open."""
    if isinstance(last := thread.turns[-1], dict) and "scheme" in last:
        return [Scheme.COMPOUND if last["scheme"] == Scheme.SIMPLE else Scheme.SIMPLE]
    if isinstance(result.outcome, Unclear) and result.outcome.reason is Reason.NO_SCHEME:
        return [Scheme.SIMPLE, Scheme.COMPOUND]
    if not isinstance(result.outcome, Solution | Impossible) or result.outcome.problem.subject is not Subject.MONEY:
        return []
    problem = result.outcome.problem
    return [
        other for assumed, other in ASSUMED.items() if assumed in problem.conventions and with_scheme(problem, other)
    ]


def keyboard(thread: Thread, result: Result, view: View = View.STEPS) -> Keyboard:
    language = result.language
    words = catalogue("chat", language)

    def button(label: str, action: str, speaking: Language = language) -> Button:
        return Button(label, f"{action}:{speaking}:{thread.key}")

    if isinstance(result.outcome, Rivals):
        readings = range(len(result.outcome.solutions))
        return (
            tuple(button(words("button.reading", letter=ascii_uppercase[at]), f"{READING}{at}") for at in readings),
        )
    views = [button(words(f"button.{other}"), other) for other in views_of(growth_in(result)) if other is not view]
    changes = [button(words(f"button.{scheme}"), scheme) for scheme in other_schemes(thread, result)]
    if result.answers:
        wanted = (Language.HI, Language.EN, thread.language)
        changes += [button(LANGUAGE_NAMES[other], view, other) for other in dict.fromkeys(wanted) if other != language]
    return tuple(tuple(row) for row in (views, changes) if row)
