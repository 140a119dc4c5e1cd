"""Inline and guest mode: one answer in a chat that the bot has not joined. Nothing is stored, so no buttons."""

from bot.answer import Result, Status, answer
from bot.conversation.context import language_of
from bot.conversation.questions import is_bare_call
from bot.conversation.views import View, growth_in, shown, views_of
from bot.events import AnswerGuest, AnswerInline, Card, Chat, GuestMessage, InlineQuery, Sender
from bot.lessons import formula_sheet
from bot.store.conversations import settings_of
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply

LONGEST_INLINE_QUERY = 256
LONGEST_HINT = 100


def inline(query: InlineQuery, work: Work) -> AnswerInline:
    """Queries come as the user types, so only a finished one gets a result to send."""
    text = query.text.strip()
    # Telegram cuts a query at its limit, and the part that is lost may change the answer.
    cut_short = len(query.text.encode("utf-16-le")) // 2 >= LONGEST_INLINE_QUERY - 1
    if not text or cut_short:
        language = language_of(work, Chat(query.sender.id), query.sender)
        words = catalogue("chat", language)
        sheet = Card(words("button.formulas"), words("menu.formulas"), formula_sheet(language))
        return AnswerInline(query, () if text else (sheet,), words("inline.too_long" if text else "inline.hint"))
    result = _answer(text, query.sender, work)
    words = catalogue("chat", result.language)
    if result.status not in (Status.ANSWERED, Status.CONCEPT):
        question = result.reply.plain().replace("\n", " ")
        asks = result.status is Status.NEEDS_INPUT and len(question) <= LONGEST_HINT
        return AnswerInline(query, (), question if asks else words("inline.hint"))
    asked = Reply.of(text, "") if result.answers else Reply()
    tables = [view for view in views_of(growth_in(result)) if view in (View.TABLE, View.COMPARE)]
    cards = [Card(words(f"button.{view}"), text, asked + shown(result, view)) for view in tables]
    return AnswerInline(query, (_card(result, asked), *cards))


def guest(message: GuestMessage, work: Work) -> AnswerGuest:
    text = message.quoted_text if message.quoted_text and is_bare_call(message.text) else message.text
    result = _answer(text, message.sender, work)
    work.count(result.status, result.language)
    incomplete = result.status is Status.NEEDS_INPUT
    note = Reply.of(catalogue("chat", result.language)("guest.again")) if incomplete else Reply()
    card = _card(result, Reply())
    return AnswerGuest(message, Card(card.title, card.description, card.reply + note))


def _answer(text: str, sender: Sender, work: Work) -> Result:
    """A user's private chat has their id, and its language goes with them."""
    return answer(text, settings_of(work, sender.id).language)


def _card(result: Result, asked: Reply) -> Card:
    title, description, *_ = [*result.reply.plain().splitlines(), ""]
    return Card(title, description, asked + result.reply)
