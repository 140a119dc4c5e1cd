"""What happens in a chat and what the bot does about it, in terms that know nothing of Telegram."""

from dataclasses import dataclass, field
from enum import StrEnum, auto

from bot.answer import Result
from bot.wording.document import Reply


@dataclass(frozen=True, slots=True)
class Chat:
    id: int
    is_group: bool = False
    topic: int | None = None
    """The forum topic, which everything sent to this `Chat` stays in."""


@dataclass(frozen=True, slots=True)
class Sender:
    id: int
    """A user's id; for someone posting as a group or a channel, that chat's (negative) id."""
    name: str = ""
    locale: str | None = None
    """The language of their app, such as "hi"."""
    is_bot: bool = False


@dataclass(frozen=True, slots=True)
class Quoted:
    """The message that another replies to."""

    id: int
    text: str | None
    sender: Sender | None
    is_ours: bool = False


@dataclass(frozen=True, slots=True)
class Message:
    """Commands meant for other bots, service messages and the bot's own inline results never arrive."""

    chat: Chat
    sender: Sender
    id: int
    text: str | None
    """The text or caption, less the command and any mention of the bot. None for a bare photo, sticker and so on."""
    command: str | None = None
    """In lower case, with no slash and no @name."""
    mentions_us: bool = False
    """The bot is named, in the text or as in /solve@name."""
    quoted: Quoted | None = None
    is_edit: bool = False
    prepared: Result | None = field(default=None, repr=False)
    """What the text comes to on its own, if that was worked out while the message waited in a backlog."""


@dataclass(frozen=True, slots=True)
class Press:
    """A button was pressed. `data` can be forged. A press is acknowledged silently unless the router does it."""

    id: str
    sender: Sender
    data: str
    chat: Chat | None = None
    message_id: int | None = None
    inline_message_id: str | None = None
    """Set in place of `chat` and `message_id` under an inline or guest answer."""


@dataclass(frozen=True, slots=True)
class InlineQuery:
    id: str
    sender: Sender
    text: str


@dataclass(frozen=True, slots=True)
class GuestMessage:
    """A mention in a chat that the bot has not joined. It has no usable chat id."""

    id: str
    sender: Sender
    text: str
    quoted_text: str | None = None


@dataclass(frozen=True, slots=True)
class Vote:
    chat: Chat
    key: str
    """The key of the `SendQuiz`."""
    sender: Sender
    option: int


@dataclass(frozen=True, slots=True)
class QuizSent:
    """A quiz has left the queue, which in a busy group can be well after it was asked for."""

    chat: Chat
    key: str
    delivered: bool = True


@dataclass(frozen=True, slots=True)
class Migration:
    """A group became a supergroup. Timers and keys have moved already. It can be reported more than once."""

    old_id: int
    new_id: int


@dataclass(frozen=True, slots=True)
class Removal:
    """The bot was blocked, or removed from the group. The chat's timers are cancelled already."""

    chat: Chat


@dataclass(frozen=True, slots=True)
class Timer:
    chat: Chat
    name: str
    data: str = ""


@dataclass(frozen=True, slots=True)
class Purge:
    """Time to drop what has expired: at start and every hour."""


class Mishap(StrEnum):
    FLOOD = auto()
    """Too many requests: this one is dropped, as are the next for a while. Reported once for each flood."""
    FAILURE = auto()
    """The router kept raising."""


@dataclass(frozen=True, slots=True)
class Trouble:
    """`cause` was not served, and whatever it changed is undone. The router says so in one line."""

    mishap: Mishap
    cause: Message | Press


Event = Message | Press | InlineQuery | GuestMessage | Vote | QuizSent | Migration | Removal | Timer | Purge | Trouble


@dataclass(frozen=True, slots=True)
class Button:
    label: str
    data: str
    """At most 64 bytes."""


Keyboard = tuple[tuple[Button, ...], ...]


@dataclass(frozen=True, slots=True)
class Send:
    chat: Chat
    reply: Reply
    buttons: Keyboard = ()
    reply_to: int | None = None
    key: str | None = None
    """Names the message within its chat for 7 days. Sending with a key that is in use edits that message."""


@dataclass(frozen=True, slots=True)
class Edit:
    """Rewrite the message that a button was pressed under."""

    press: Press
    reply: Reply
    buttons: Keyboard = ()


@dataclass(frozen=True, slots=True)
class SendPicture:
    chat: Chat
    drawing: str
    """What to draw. It is stored until its turn, then given to the router's `draw` in a thread."""
    caption: Reply | None = None
    reply_to: int | None = None


@dataclass(frozen=True, slots=True)
class Acknowledge:
    press: Press
    text: str = ""
    """Plain text of at most 200 characters."""
    alert: bool = False


@dataclass(frozen=True, slots=True)
class Card:
    """One result of an inline query or a guest message."""

    title: str
    description: str
    reply: Reply
    buttons: Keyboard = ()


@dataclass(frozen=True, slots=True)
class AnswerInline:
    query: InlineQuery
    cards: tuple[Card, ...]
    hint: str | None = None
    """The label of a button above the results, which opens the bot's chat with "/start inline"."""


@dataclass(frozen=True, slots=True)
class AnswerGuest:
    message: GuestMessage
    card: Card


@dataclass(frozen=True, slots=True)
class SendQuiz:
    """A quiz poll in plain text. `QuizSent` follows, and a `Vote` for each voter during 7 days."""

    chat: Chat
    key: str
    question: str
    options: tuple[str, ...]
    correct: int
    explanation: str = ""
    open_seconds: int | None = None
    buttons: Keyboard = ()
    reply_to: int | None = None


@dataclass(frozen=True, slots=True)
class StopQuiz:
    """Close a poll. One that is closed already is left alone."""

    chat: Chat
    key: str
    buttons: Keyboard = ()


Action = Send | Edit | SendPicture | Acknowledge | AnswerInline | AnswerGuest | SendQuiz | StopQuiz


@dataclass(frozen=True, slots=True)
class Menu:
    """The commands to list, as (name, description), in private chats or in groups."""

    in_groups: bool
    locale: str | None
    """None is the default menu."""
    commands: tuple[tuple[str, str], ...]
