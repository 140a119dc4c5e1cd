"""Replies that never change: help, the lessons and the formulas. Their buttons turn the page in place."""

from bot.conversation.context import LANGUAGE_NAMES
from bot.events import Button, Chat, Keyboard
from bot.lessons import formula_sheet, lesson, title
from bot.store.conversations import KEPT_DAYS
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from parsing.reading import Language
from parsing.topics import Topic

PAGE = "page"
NAMES = frozenset({"start", "help", "learn", "formulas", "privacy", *Topic})
TOPICS = list(Topic)


def at_name(work: Work) -> str:
    """What follows a command in a group, so that it arrives under privacy mode too."""
    return f"@{work.bot_name}" if work.bot_name else ""


def page(name: str, language: Language, chat: Chat, work: Work) -> tuple[Reply, Keyboard]:
    words = catalogue("chat", language)

    def link(label: str, to: str, speaking: Language = language) -> Button:
        return Button(label, f"{PAGE}:{speaking}:{to}")

    languages = tuple(link(label, name, other) for other, label in LANGUAGE_NAMES.items() if other != language)
    lessons, formulas = (link(words(f"button.{to}"), to) for to in ("learn", "formulas"))
    match name:
        case "start" | "help":
            key = "group_help" if chat.is_group else name
            return Reply.of(words.line(key, at=at_name(work))), ((lessons, formulas), languages)
        case "privacy":
            return Reply.of(words.line("privacy", days=KEPT_DAYS)), (languages,)
        case "formulas":
            return formula_sheet(language), ((lessons, *languages),)
        case "learn":
            links = [link(title(topic, language), topic) for topic in TOPICS]
            return Reply.of(words("learn")), (*zip(links[::2], links[1::2], strict=True), (formulas, *languages))
    topic = Topic(name)
    following = [link(words("button.next"), to) for to in TOPICS[TOPICS.index(topic) + 1 :][:1]]
    return lesson(topic, language), ((lessons, *following), languages)
