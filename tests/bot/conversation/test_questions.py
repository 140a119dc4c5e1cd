import pytest

from tests.support.people import PHOTO, STICKER, Chat

SI = "Find the SI on 5000 at 8% for 2 years"


@pytest.fixture
def chat(bot):
    return Chat(bot.api)


def headline(call):
    return call.text.splitlines()[0]


@pytest.mark.parametrize(
    "question, figure, answer",
    [
        ("Find the SI on 5000 at 8%", "2 years", "Simple interest = ₹800"),
        ("5000 par 8% se sadharan byaj kitna hoga", "do saal", "Sadharan byaj (SI) = ₹800"),
        ("5000 का 2 वर्ष का साधारण ब्याज कितना होगा", "8", "साधारण ब्याज = ₹800"),
        ("find the compound interest", "5000, 10%, 2 years", "Compound interest = ₹1,050"),
    ],
)
def test_a_missing_figure_is_asked_for_and_a_bare_one_completes_the_question(chat, question, figure, answer):
    asking = chat.ask(question)
    assert answer[-4:] not in asking.text and not asking.buttons
    assert headline(chat.ask(figure)) == answer


def test_follow_ups_build_on_each_other(chat):
    chat.ask(SI)
    texts = ("and for 3 years?", "agar 10% ho to?", "compound me?", "1 saal", "quarterly")
    answers = [headline(chat.ask(text)).rpartition("₹")[2] for text in texts]
    assert answers == ["1,200", "1,500", "1,655", "500", "519.06"]


def test_a_reply_to_an_older_answer_changes_that_question(chat):
    older = chat.ask(SI)
    chat.ask("SI on 9000 at 5% for 1 year")
    assert headline(chat.ask("for 3 years", reply_to=older)).endswith("₹1,200")


def test_a_lesson_or_an_unclear_follow_up_leaves_the_question_in_hand(chat):
    chat.ask(SI)
    assert "A = P(1 + R/100)ⁿ" in chat.ask("how to calculate compound interest").text
    assert "not sure how that changes" in chat.ask("2% more").text
    assert headline(chat.ask("for 3 years")).endswith("₹1,200")


def test_a_new_question_takes_nothing_from_the_last(chat):
    chat.ask("CI on 1000 at 10% for 2 years")
    assert "how long" in chat.ask("si on 7000 at 9%").text
    assert headline(chat.ask("7000 at 9% for 2 years")) == "Simple interest = ₹1,260"


@pytest.mark.parametrize("earlier", [SI, "SI on 5000 at 8%", "find the compound interest"])
def test_a_short_whole_question_is_never_taken_for_a_follow_up(chat, earlier):
    chat.ask(earlier)
    assert headline(chat.ask("at what rate of SI does a sum double in 5 years")) == "Rate = 20% a year"


def test_a_follow_up_never_reaches_past_a_question_that_was_not_read(chat):
    chat.ask(SI)
    chat.ask("SI on 7-9 lakh at 8% for 2 years")
    assert "not sure how that changes" in chat.ask("and for 3 years?").text


def test_a_figure_that_the_facts_fix_is_not_replaced(chat):
    chat.ask("The SI on a sum for 2 years at 8% is 2400. Find the CI on it for the same time and rate.")
    assert "not sure how that changes" in chat.ask("and on 5000").text


def test_a_follow_up_with_no_question_says_so(chat):
    assert "no question to apply" in chat.ask("and for 3 years?").text


def test_a_reading_can_be_chosen_by_its_letter(chat):
    chat.ask("SI on 800 at 5% for 21/2 years")
    assert {headline(chat.ask("b")), headline(chat.ask("for 10.5 years"))} == {
        "Simple interest = ₹100",
        "Simple interest = ₹420",
    }


def test_editing_a_question_edits_the_reply(bot, chat):
    question = chat.say(SI)
    first = chat.next()
    chat.edit(question, SI.replace("8%", "9%"))
    edit = chat.next()
    assert (edit.method, edit.params["message_id"]) == ("editMessageText", first.message["message_id"])
    assert headline(edit).endswith("₹900")
    chat.edit(question, SI.replace("8%", "9%"))
    bot.settle()
    assert not chat.unread()
    assert headline(chat.ask("for 1 year")).endswith("₹450")


def test_an_edited_follow_up_replaces_its_own_change_only(chat):
    chat.ask(SI)
    follow_up = chat.say("at 10%")
    chat.next()
    chat.edit(follow_up, "for 3 years")
    assert headline(chat.next()).endswith("₹1,200")


def test_a_question_edited_into_chatter_loses_its_answer(chat):
    question = chat.say(SI)
    chat.next()
    chat.edit(question, "never mind")
    edit = chat.next()
    assert edit.method == "editMessageText" and "₹800" not in edit.text and not edit.buttons


@pytest.mark.parametrize(
    "text, mark", [("my answer is 800", "✅"), ("mera 5800 aa raha hai", "❌"), ("/check 800", "✅")]
)
def test_an_answer_of_ones_own_is_checked_against_the_last_question(chat, text, mark):
    chat.ask(SI)
    assert chat.ask(text).text.startswith(mark)
    assert headline(chat.ask("for 3 years")).endswith("₹1,200")


def test_check_with_no_question_shows_how(chat):
    assert "my answer is" in chat.ask("/check").text


def test_a_caption_is_read_and_a_bare_attachment_gets_a_line(chat):
    assert headline(chat.ask(photo=PHOTO, caption=SI)).endswith("₹800")
    assert "only text" in chat.ask(photo=PHOTO).text
    assert "only text" in chat.ask(sticker=STICKER).text


def test_steps_are_not_folded_in_private(chat):
    assert "blockquote" not in chat.ask(SI).html
