"""Actions, written as the Bot API calls that wait in the outbox."""

from dataclasses import dataclass

from bot.events import (
    Acknowledge,
    Action,
    AnswerGuest,
    AnswerInline,
    Card,
    Chat,
    Edit,
    Keyboard,
    Send,
    SendPicture,
    SendQuiz,
    StopQuiz,
)
from bot.store.queues import Json
from bot.wording.document import Reply

# Results follow the asker's language setting, so they are neither shared nor kept for long.
INLINE_CACHE_SECONDS = 10


@dataclass(slots=True)
class Call:
    method: str
    params: Json
    key: str | None = None
    drawing: str | None = None
    asked_at: float | None = None
    """When the update that led to it arrived."""
    jumps_queue: bool = False

    row: int = 0
    message_id: int | None = None
    """The message that `key` already names."""

    @property
    def chat_id(self) -> int | None:
        """None for the answer to a press or a query, which belongs to no chat's queue."""
        chat_id: int | None = self.params.get("chat_id")
        return chat_id

    def payload(self) -> Json:
        """What is stored; `Call(**payload)` reads it back."""
        stored = ("method", "params", "key", "drawing", "asked_at", "jumps_queue")
        return {name: value for name in stored if (value := getattr(self, name)) is not None}


def call_for(action: Action) -> Call:
    match action:
        case Send():
            content = _text(action.reply) | _keyboard(action.buttons)
            return Call("sendMessage", _place(action.chat, action.reply_to) | content, action.key)
        case Edit(press=press):
            where: Json = {"inline_message_id": press.inline_message_id}
            if press.chat:
                where = {"chat_id": press.chat.id, "message_id": press.message_id}
            return Call("editMessageText", where | _text(action.reply) | _keyboard(action.buttons))
        case SendPicture():
            caption = {"caption": action.caption.html(), "parse_mode": "HTML"} if action.caption else {}
            return Call("sendPhoto", _place(action.chat, action.reply_to) | caption, drawing=action.drawing)
        case Acknowledge():
            notice = {"text": action.text, "show_alert": action.alert} if action.text else {}
            return Call("answerCallbackQuery", {"callback_query_id": action.press.id} | notice)
        case AnswerInline():
            return Call("answerInlineQuery", _inline_answer(action))
        case AnswerGuest():
            return Call("answerGuestQuery", {"guest_query_id": action.message.id, "result": _article(0, action.card)})
        case SendQuiz():
            content = _quiz(action) | _keyboard(action.buttons)
            return Call("sendPoll", _place(action.chat, action.reply_to) | content, action.key)
        case StopQuiz():
            return Call("stopPoll", {"chat_id": action.chat.id} | _keyboard(action.buttons), action.key)


def _place(chat: Chat, reply_to: int | None) -> Json:
    place: Json = {"chat_id": chat.id}
    if chat.topic:
        place["message_thread_id"] = chat.topic
    if reply_to:
        place["reply_parameters"] = {"message_id": reply_to, "allow_sending_without_reply": True}
    return place


def _text(reply: Reply, field: str = "text") -> Json:
    return {field: reply.html(), "parse_mode": "HTML", "link_preview_options": {"is_disabled": True}}


def _keyboard(buttons: Keyboard) -> Json:
    rows = [[{"text": button.label, "callback_data": button.data} for button in row] for row in buttons if row]
    return {"reply_markup": {"inline_keyboard": rows}} if rows else {}


def _inline_answer(answer: AnswerInline) -> Json:
    return {
        "inline_query_id": answer.query.id,
        "results": [_article(index, card) for index, card in enumerate(answer.cards)],
        "cache_time": INLINE_CACHE_SECONDS,
        "is_personal": True,
        "button": {"text": answer.hint, "start_parameter": "inline"} if answer.hint else None,
    }


def _article(index: int, card: Card) -> Json:
    heading = {"type": "article", "id": str(index), "title": card.title, "description": card.description}
    return heading | {"input_message_content": _text(card.reply, "message_text")} | _keyboard(card.buttons)


def _quiz(quiz: SendQuiz) -> Json:
    return {
        "type": "quiz",
        "is_anonymous": False,
        "question": quiz.question,
        "options": [{"text": option} for option in quiz.options],
        "correct_option_ids": [quiz.correct],
        "explanation": quiz.explanation or None,
        "open_period": quiz.open_seconds,
    }
