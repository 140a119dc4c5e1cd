"""A short lesson on each topic, and the sheet of formulas."""

from bot.lessons.example import figures
from bot.wording.catalogue import catalogue
from bot.wording.document import Bold, Reply
from parsing.reading import Language
from parsing.topics import Topic


def title(topic: Topic, language: Language) -> str:
    return catalogue("lessons", language)(f"{topic}_title")


def lesson(topic: Topic, language: Language) -> Reply:
    words = catalogue("lessons", language)
    example = words(f"{topic}_example", **figures())
    return Reply.of(Bold(title(topic, language)), words.line(topic), "", Bold(words("example")), example)


def formula_sheet(language: Language) -> Reply:
    return Reply.of(catalogue("lessons", language).line("formulas"))
