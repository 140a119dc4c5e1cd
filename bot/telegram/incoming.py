"""Telegram's updates, read as events."""

import re
from dataclasses import dataclass

import telegram
from telegram import MessageEntity

from bot.events import Chat, Event, GuestMessage, InlineQuery, Message, Migration, Press, Quoted, Removal, Sender
from bot.store.queues import Json

ALLOWED_UPDATES = [
    "message",
    "edited_message",
    "callback_query",
    "inline_query",
    "guest_message",
    "poll_answer",
    "my_chat_member",
]

_COMMAND = re.compile(r"\s*/([a-z]\w*)(?:@(\w+))?(?:\s+|$)", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Ballot:
    """A vote whose chat has yet to be looked up."""

    poll_id: str
    sender: Sender
    option: int


def is_id(value: object) -> bool:
    return type(value) is int and abs(value) < 2**63


def read_update(raw: Json, me: telegram.User) -> Event | Ballot | None:
    """None for what needs no response. Raises, with any kind of exception, on an update that makes no sense."""
    update = telegram.Update.de_json(raw, None)
    if message := update.message or update.edited_message:
        return _migration(message) or _message(message, me, is_edit=update.message is None)
    if update.callback_query:
        return _press(update.callback_query)
    if query := update.inline_query:
        return InlineQuery(query.id, _user(query.from_user), _clean(query.query))
    if update.guest_message:
        return _guest(update.guest_message, me)
    if (vote := update.poll_answer) and vote.option_ids:
        return Ballot(_clean(vote.poll_id), _sender(vote.user, vote.voter_chat), _id(vote.option_ids[0]))
    if (change := update.my_chat_member) and change.new_chat_member.status in ("kicked", "left"):
        return Removal(Chat(_id(change.chat.id), change.chat.type != "private"))
    return None


def _migration(message: telegram.Message) -> Migration | None:
    if message.migrate_to_chat_id:
        return Migration(_id(message.chat.id), _id(message.migrate_to_chat_id))
    if message.migrate_from_chat_id:
        return Migration(_id(message.migrate_from_chat_id), _id(message.chat.id))
    return None


def _message(message: telegram.Message, me: telegram.User, *, is_edit: bool) -> Message | None:
    text = _text(message)
    if message.via_bot and message.via_bot.id == me.id:
        return None
    # With no text, an edit is a live location moving, and a message with nothing attached is a service message.
    if text is None and (is_edit or not message.effective_attachment):
        return None
    command, named = None, False
    if text is not None:
        text, named = _without_mention(text, me)
        if start := _COMMAND.match(text):
            if start[2] and start[2].lower() != (me.username or "").lower():
                return None
            command, text, named = start[1].lower(), text[start.end() :], named or bool(start[2])
    entities = message.entities or message.caption_entities
    named = named or any(e.type == MessageEntity.TEXT_MENTION and e.user and e.user.id == me.id for e in entities)
    sender = _sender(message.from_user, message.sender_chat)
    return Message(_chat(message), sender, _id(message.id), text, command, named, _quoted(message, me), is_edit)


def _without_mention(text: str, me: telegram.User) -> tuple[str, bool]:
    if "@" not in text:
        return text.strip(), False
    rest, count = re.subn(rf" ?(?<!\w)@{me.username}\b[,:]? ?", " ", text, flags=re.ASCII | re.IGNORECASE)
    return rest.strip(), count > 0


def _quoted(message: telegram.Message, me: telegram.User) -> Quoted | None:
    original = message.reply_to_message
    # Every message in a forum topic is marked as a reply to the one that opened the topic.
    if original is None or original.forum_topic_created:
        return None
    user, chat = original.from_user, original.sender_chat
    sender = _sender(user, chat) if user or chat else None
    is_ours = sender is not None and sender.id == me.id
    text = _text(original)
    if text and not is_ours:
        text, _ = _without_mention(text, me)
        text = text[start.end() :] if (start := _COMMAND.match(text)) else text
    return Quoted(_id(original.id), text, sender, is_ours)


def _press(query: telegram.CallbackQuery) -> Press:
    sender, data = _user(query.from_user), _clean(query.data or "")
    if query.message is None:
        return Press(query.id, sender, data, inline_message_id=query.inline_message_id)
    return Press(query.id, sender, data, _chat(query.message), _id(query.message.message_id))


def _guest(message: telegram.Message, me: telegram.User) -> GuestMessage:
    if not message.guest_query_id:
        raise ValueError("a guest message with no query id")
    text, _ = _without_mention(_text(message) or "", me)
    quoted = _quoted(message, me)
    sender = _sender(message.from_user, message.sender_chat)
    return GuestMessage(message.guest_query_id, sender, text, quoted.text if quoted else None)


def _chat(message: telegram.MaybeInaccessibleMessage) -> Chat:
    in_topic = isinstance(message, telegram.Message) and message.is_topic_message
    topic = getattr(message, "message_thread_id", None) if in_topic else None
    # The General topic has the id 1, which Telegram refuses to be given back.
    return Chat(_id(message.chat.id), message.chat.type != "private", None if topic in (None, 1) else _id(topic))


def _sender(user: telegram.User | None, posing_as: telegram.Chat | None) -> Sender:
    if posing_as:
        return Sender(_id(posing_as.id), _clean(posing_as.title or ""))
    if user is None:
        raise ValueError("no sender")
    return _user(user)


def _user(user: telegram.User) -> Sender:
    return Sender(_id(user.id), _clean(user.full_name), user.language_code, bool(user.is_bot))


def _text(message: telegram.Message) -> str | None:
    text = message.text or message.caption
    return None if text is None else _clean(text)


def _clean(text: str) -> str:
    """JSON can carry a NUL or half a surrogate pair, and a database cannot."""
    return text.encode(errors="replace").decode().replace("\0", " ")


def _id(value: int | None) -> int:
    if value is None or not is_id(value):
        raise ValueError("not an id")
    return value
