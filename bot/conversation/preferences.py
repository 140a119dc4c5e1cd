"""/language and /settings. In a group, only admins change them."""

from dataclasses import replace

from bot.conversation.context import LANGUAGE_NAMES, language_of, reply_to
from bot.events import Acknowledge, Action, Button, Chat, Edit, Keyboard, Message, Press, Sender
from bot.store.conversations import ChatSettings, save_settings, settings_of
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from parsing.reading import Language

SET = "set"
LANGUAGES: dict[str, Language | None] = {
    **dict.fromkeys(("en", "english", "अंग्रेजी", "अंग्रेज़ी"), Language.EN),
    **dict.fromkeys(("hi", "hindi", "हिंदी", "हिन्दी"), Language.HI),
    "hinglish": Language.HINGLISH,
    "auto": None,
}
SWITCH = {"on": True, "off": False}


def command(message: Message, work: Work) -> list[Action]:
    """Shows the settings, after any change that is typed with the command, as in "/language hindi"."""
    chat, sender = message.chat, message.sender
    wanted = _changed(settings_of(work, chat.id), (message.text or "").casefold(), chat)
    if wanted and not work.is_admin(chat, sender):
        return [reply_to(message, Reply.of(_admins_only(chat, sender, work)))]
    if wanted:
        save_settings(work, chat.id, wanted)
    return [reply_to(message, *_panel(chat, sender, work))]


def pressed(press: Press, chat: Chat, choice: str, work: Work) -> list[Action]:
    wanted = _changed(settings_of(work, chat.id), choice, chat)
    if wanted is None:
        return []
    if not work.is_admin(chat, press.sender):
        return [Acknowledge(press, _admins_only(chat, press.sender, work), alert=True)]
    save_settings(work, chat.id, wanted)
    return [Edit(press, *_panel(chat, press.sender, work))]


def _changed(settings: ChatSettings, choice: str, chat: Chat) -> ChatSettings | None:
    if choice in LANGUAGES:
        return replace(settings, language=LANGUAGES[choice])
    return replace(settings, volunteers=SWITCH[choice]) if choice in SWITCH and chat.is_group else None


def _admins_only(chat: Chat, sender: Sender, work: Work) -> str:
    return catalogue("chat", language_of(work, chat, sender))("admins_only")


def _panel(chat: Chat, sender: Sender, work: Work) -> tuple[Reply, Keyboard]:
    settings, language = settings_of(work, chat.id), language_of(work, chat, sender)
    words = catalogue("chat", language)

    def button(label: str, choice: str, chosen: bool = False) -> Button:
        return Button(f"✓ {label}" if chosen else label, f"{SET}:{language}:{choice}")

    name = LANGUAGE_NAMES[settings.language] if settings.language else words("settings.follows")
    reply = Reply.of(words.line("settings.language", name=name))
    rows = [
        tuple(button(label, each, each is settings.language) for each, label in LANGUAGE_NAMES.items()),
        (button(words("button.auto"), "auto", settings.language is None),),
    ]
    if chat.is_group:
        state, other = ("on", "off") if settings.volunteers else ("off", "on")
        reply += Reply.of(words.line(f"settings.{state}"))
        rows.append((button(words(f"button.{other}"), other),))
    return reply, tuple(rows)
