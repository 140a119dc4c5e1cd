from io import BytesIO

import pytest
from PIL import Image

from tests.support.people import Chat, person

CI = "Find the CI on 10000 at 10% for 3 years"
UNSAID = "Find the interest on 10000 at 10% for 3 years"


@pytest.fixture
def chat(bot):
    return Chat(bot.api)


def tap(chat, call, label):
    assert chat.press(call, label).text == ""
    return chat.next()


def test_year_by_year_and_back_to_the_steps(chat):
    answer = chat.ask(CI)
    assert list(answer.buttons) == ["Year by year", "SI vs CI", "Chart", "हिंदी"]
    table = tap(chat, answer, "Year by year")
    assert "<pre>" in table.html and "3  12,100  1,210  13,310" in table.text
    assert tap(chat, table, "Steps").text == answer.text


def test_si_beside_ci(chat):
    assert "3  3,000  3,310    310" in tap(chat, chat.ask(CI), "SI vs CI").text


def test_the_chart_is_a_png_with_both_lines(chat):
    picture = tap(chat, chat.ask(CI), "Chart")
    assert "Difference = ₹310" in picture.text
    plot = Image.open(BytesIO(picture.params["photo"])).crop((300, 150, 950, 600))
    assert {(0x00, 0x72, 0xB2), (0xD5, 0x5E, 0x00)} <= {colour for _, colour in plot.getcolors(10**6)}


def test_the_other_language_keeps_the_view(chat):
    hindi = tap(chat, tap(chat, chat.ask(CI), "Year by year"), "हिंदी")
    assert hindi.text.startswith("चक्रवृद्धि ब्याज = ₹3,310") and "12,100" in hindi.text
    assert "English" in hindi.buttons


def test_one_tap_gives_the_other_scheme_and_follow_ups_keep_it(chat):
    simple = chat.ask(UNSAID)
    compound = tap(chat, simple, "With compound")
    assert compound.text.startswith("Compound interest = ₹3,310")
    assert chat.ask("for 2 years").text.startswith("Compound interest = ₹2,100")
    assert tap(chat, compound, "With simple").text == simple.text


def test_a_double_tap_does_not_undo_itself(bot, chat):
    simple = chat.ask(UNSAID)
    tap(chat, simple, "With compound")
    chat.press(simple, "With compound")
    bot.settle()
    chat.unread()
    assert chat.ask("for 2 years").text.startswith("Compound interest = ₹2,100")


def test_a_scheme_left_open_is_asked_with_buttons(chat):
    asking = chat.ask("A man borrows 2100 at 10% and repays in 2 equal annual instalments. Find each instalment")
    assert "₹1,210" in tap(chat, asking, "With compound").text.splitlines()[0]


def test_two_readings_are_offered_as_buttons(chat):
    asking = chat.ask("SI on 800 at 5% for 21/2 years")
    [letter] = [line[0] for line in asking.text.splitlines() if "2½" in line]
    assert list(asking.buttons) == ["Reading A", "Reading B"]
    assert tap(chat, asking, f"Reading {letter}").text.startswith("Simple interest = ₹100")


@pytest.mark.parametrize("question", ["SI on 5000 at 8% for 1 year", "EMI on a loan of 100000 at 12% for 2 years"])
def test_buttons_that_do_not_apply_are_left_out(chat, question):
    assert list(chat.ask(question).buttons) == ["हिंदी"]


@pytest.mark.parametrize(
    "data", ["x", "table:en:0", "table:xx:{key}", "simple:en:{key}", "reading9:en:{key}", "page:en:x", "set:en:off"]
)
def test_a_stale_or_unknown_button_gets_a_polite_line(bot, chat, data):
    answer = chat.ask(CI)
    key = answer.buttons["Chart"].rpartition(":")[2]
    assert "no longer works" in chat.press(answer, data=data.format(key=key)).text
    bot.settle()
    assert not chat.unread()


def test_a_button_shows_nothing_from_another_chat(bot, chat):
    data = chat.ask(CI).buttons["Year by year"]
    other = Chat(bot.api)
    assert "no longer works" in other.press(other.ask("/help"), data=data).text


def test_in_a_group_only_the_asker_changes_the_scheme_for_all(bot):
    group = Chat(bot.api, group=True)
    answer = group.ask(f"/solve {UNSAID}")
    assert group.press(answer, "With compound", by=person()).text == "Compound interest = ₹3,310"
    assert group.ask("for 2 years", reply_to=answer).text.startswith("Simple interest = ₹2,000")
