import re

import pytest

from bot.answer import Status, answer
from bot.conversation.router import menus
from bot.lessons import lesson
from bot.wording.catalogue import catalogue
from parsing.followup import fragment_of
from parsing.reading import Language
from parsing.topics import Topic
from tests.support.methods import BOT_NAME
from tests.support.people import Chat, person


@pytest.mark.parametrize("language", Language)
def test_every_example_in_the_help_works(language):
    words = catalogue("chat", language)
    text = "\n".join(words(key, at="") for key in ("start", "help"))
    questions = re.findall(r"^• (.*)", text, re.MULTILINE)
    questions += re.findall(r"/solve (.*%.*)", words("group_help", at="") + "\n" + words("solve_usage", at=""))
    assert len(questions) >= 7
    assert [question for question in questions if answer(question).status is not Status.ANSWERED] == []
    follow_ups = re.findall(r'"(.*?)"', text)[:3] + re.findall(r'"(.*?)"', words("cannot_follow"))
    assert [each for each in follow_ups if not fragment_of(each) or fragment_of(each).doubtful] == []


def test_start_speaks_the_language_of_the_app_and_offers_the_others(bot):
    chat = Chat(bot.api, user=person(locale="hi"))
    start = chat.ask("/start")
    assert start.text.startswith("नमस्ते")
    chat.press(start, "English")
    assert chat.next().text.startswith("Namaste! I am")


def test_help_in_a_group_teaches_the_command_that_always_arrives(bot):
    assert f"/solve@{BOT_NAME}" in Chat(bot.api, group=True).ask("/help").text


def test_learn_leads_to_every_lesson(bot):
    chat = Chat(bot.api)
    index = chat.ask("/learn")
    shown = set()
    for data in list(index.buttons.values())[: len(Topic)]:
        chat.press(index, data=data)
        shown.add(chat.next().text)
    assert shown == {lesson(topic, Language.EN).plain() for topic in Topic}


@pytest.mark.parametrize(
    "text, topic, language",
    [
        ("/learn half yearly", Topic.FREQUENCY, Language.EN),
        ("/learn mistakes", Topic.COMMON_MISTAKES, Language.EN),
        ("/learn rate", Topic.FIND_RATE, Language.EN),
        ("मूलधन कैसे निकालें?", Topic.FIND_PRINCIPAL, Language.HI),
        ("SI aur CI me kya fark hai", Topic.SI_VS_CI, Language.HINGLISH),
    ],
)
def test_a_lesson_is_reached_by_its_words(bot, text, topic, language):
    assert Chat(bot.api).ask(text).text == lesson(topic, language).plain()


def test_formulas(bot):
    assert "SI = P × R × T ÷ 100" in Chat(bot.api).ask("/formulas").text


def test_every_command_in_the_menus_is_known(bot):
    assert {(menu.in_groups, menu.locale) for menu in menus()} == {
        (g, at) for g in (False, True) for at in (None, "hi")
    }
    for name in {name for menu in menus() for name, _ in menu.commands}:
        assert "not know that command" not in Chat(bot.api).ask(f"/{name}").text
    assert "not know that command" in Chat(bot.api).ask("/nonesuch").text
