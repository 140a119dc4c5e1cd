"""Who a message is for, which language to speak, and how a reply is sent."""

from hashlib import blake2s

from bot.events import Chat, Keyboard, Message, Send, Sender
from bot.store.conversations import latest_thread, settings_of
from bot.store.work import Work
from bot.wording.document import Reply
from parsing.reading import Language

LANGUAGE_NAMES = {Language.EN: "English", Language.HI: "हिंदी", Language.HINGLISH: "Hinglish"}


def is_called(message: Message) -> bool:
    """Whether the sender surely wants a reply."""
    return not message.chat.is_group or message.command is not None or message.mentions_us


def is_addressed(message: Message) -> bool:
    return is_called(message) or (message.quoted is not None and message.quoted.is_ours)


def language_of(work: Work, chat: Chat | None, sender: Sender | None) -> Language:
    """For a message with no words to go by: the chat's setting, else the sender's last question, else their app."""
    if chat and (chosen := settings_of(work, chat.id).language):
        return chosen
    if chat and sender and (thread := latest_thread(work, chat.id, sender.id)):
        return thread.language
    return Language.HI if sender and (sender.locale or "").partition("-")[0] == "hi" else Language.EN


def key_for(message: Message) -> str:
    """Names the reply and its thread. It takes in the chat, since a supergroup numbers its messages afresh."""
    return blake2s(f"{message.chat.id}:{message.id}".encode(), digest_size=8).hexdigest()


def fitted(reply: Reply, chat: Chat) -> Reply:
    return reply if chat.is_group else reply.unfolded()


def reply_to(message: Message, reply: Reply, buttons: Keyboard = ()) -> Send:
    """Keyed, so that the reply to an edited message takes the place of the first."""
    chat = message.chat
    return Send(chat, fitted(reply, chat), buttons, message.id if chat.is_group else None, key_for(message))
