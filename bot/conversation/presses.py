"""The buttons under an answer. Anyone may look at it another way; only its asker may change what it answers."""

from dataclasses import replace

from bot.answer import Result
from bot.conversation.context import fitted
from bot.conversation.drawing import Drawing
from bot.conversation.growth import Growth
from bot.conversation.replay import result_of
from bot.conversation.tables import figures_line, totals
from bot.conversation.views import READING, View, growth_in, keyboard, other_schemes, shown, views_of
from bot.events import Acknowledge, Action, Chat, Edit, Press, SendPicture
from bot.store.conversations import Thread, Turn, save_thread, thread_at
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from bot.wording.solution import headline
from calc.model import Scheme
from calc.outcome import Rivals, Solution
from parsing.reading import Language

LONGEST_NOTICE = 200


def pressed(press: Press, chat: Chat, action: str, language: Language, key: str, work: Work) -> list[Action]:
    """Nothing if the button is stale or forged."""
    thread = thread_at(work, chat.id, key)
    result = result_of(thread.turns, language) if thread else None
    if thread is None or result is None:
        return []
    growth = growth_in(result)
    if action == View.CHART and growth and growth.has_comparison:
        return [_chart(press, chat, growth, language)]
    if action in views_of(growth):
        view = View(action)
        return [Edit(press, fitted(shown(result, view), chat), keyboard(thread, result, view))]
    turns = _turns_after(action, thread, result)
    changed = result_of(turns, language) if turns else None
    if changed is None:
        return []
    if not _is_asker(press, thread, chat, work):
        return [Acknowledge(press, _glimpse(changed), alert=True)]
    thread = replace(thread, turns=turns)
    save_thread(work, thread)
    return [Edit(press, fitted(changed.reply, chat), keyboard(thread, changed))]


def _turns_after(action: str, thread: Thread, result: Result) -> tuple[Turn, ...]:
    *earlier, last = thread.turns
    tapped = last.get("scheme") if isinstance(last, dict) else None
    if tapped and action in (Scheme.SIMPLE, Scheme.COMPOUND):
        untapped = replace(thread, turns=tuple(earlier))
        before = result_of(earlier, result.language)
        return (before and _turns_after(action, untapped, before)) or untapped.turns
    if action in other_schemes(thread, result):
        return (*thread.turns, {"scheme": action})
    count = len(result.outcome.solutions) if isinstance(result.outcome, Rivals) else 0
    return next(((*thread.turns, {READING: str(at)}) for at in range(count) if action == f"{READING}{at}"), ())


def _is_asker(press: Press, thread: Thread, chat: Chat, work: Work) -> bool:
    """An anonymous admin asks as the group, but taps as a person."""
    if press.sender.id in (thread.asker_id, thread.author_id):
        return True
    return thread.asker_id < 0 and work.is_admin(chat, press.sender)


def _glimpse(result: Result) -> str:
    """The other answer, for the eyes of the one who tapped."""
    text = "\n".join(headline(result.outcome, result.language)) if isinstance(result.outcome, Solution) else ""
    return text if 0 < len(text) <= LONGEST_NOTICE else catalogue("chat", result.language)("asker_only")


def _chart(press: Press, chat: Chat, growth: Growth, language: Language) -> SendPicture:
    legend = catalogue("chat", language)("chart.legend")
    caption = Reply.of(figures_line(growth, language), legend) + totals(growth, language)
    return SendPicture(chat, Drawing.of(growth).dumps(), caption, press.message_id)
