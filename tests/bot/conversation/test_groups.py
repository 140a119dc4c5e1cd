import pytest

from tests.support.methods import BOT_NAME
from tests.support.people import ANONYMOUS, PHOTO, STICKER, Chat, ask_as_guest, ask_inline, person

SI = "Find the SI on 5000 at 8% for 2 years"
ANSWER = "Simple interest = ₹800"


@pytest.fixture
def group(bot):
    return Chat(bot.api, group=True)


@pytest.mark.parametrize("text", [f"/solve {SI}", f"/solve@{BOT_NAME} {SI}", f"@{BOT_NAME} {SI}", SI])
def test_an_answer_threads_to_its_question_in_its_topic_with_the_steps_folded(group, text):
    question = group.say(text, topic=7)
    answer = group.next()
    assert answer.text.startswith(ANSWER)
    assert (answer.reply_to, answer.params["message_thread_id"]) == (question["message_id"], 7)
    assert "<blockquote expandable>" in answer.html


def test_the_chart_stays_in_the_topic(group):
    group.press(group.ask(SI, topic=7), "Chart")
    assert group.next().params["message_thread_id"] == 7


@pytest.mark.parametrize(
    "text, answer",
    [
        ("/solve", ANSWER),
        (f"@{BOT_NAME} please solve this", ANSWER),
        ("/solve for 3 years", "Simple interest = ₹1,200"),
    ],
)
def test_solve_as_a_reply_takes_up_someones_doubt(group, text, answer):
    assert group.ask(text, reply_to=group.compose(SI, by=person())).text.startswith(answer)


def test_solve_with_nothing_to_read_says_what_to_send(group):
    assert "only text" in group.ask("/solve", reply_to=group.compose(photo=PHOTO)).text
    usage = group.ask("/solve")
    assert f"/solve@{BOT_NAME}" in usage.text
    assert group.ask(SI, reply_to=usage).text.startswith(ANSWER)


def test_what_is_not_a_complete_question_gets_silence(bot, group):
    answer = group.ask(SI)
    for text in (
        *("good morning", "Find the SI on 5000 at 8%", "what is compound interest", "and for 3 years?"),
        *("SI on 7-9 lakh at 8% for 2 years", "SI exam: 1200 posts, 10% quota, 3 years", "my answer is 800", "/ban"),
    ):
        group.say(text)
    group.say(sticker=STICKER)
    group.say("thanks!", reply_to=answer)
    group.say(SI, by=person() | {"is_bot": True})
    bot.settle()
    assert not group.unread()


def test_each_asker_has_their_own_context(group):
    first, second = person(), person()
    asking = group.ask("/solve SI on 5000 at 8%", by=first)
    assert "replying" in asking.text
    group.ask("/solve SI on 1000 at 5%", by=second)
    assert group.ask("2 years", by=first, reply_to=asking).text.startswith(ANSWER)
    assert group.ask("/solve 2 years", by=second).text.startswith("Simple interest = ₹100")
    assert "no question to apply" in group.ask("/solve 2 years", by=person()).text


def test_anyone_may_take_up_an_answer_by_replying_to_it(group):
    answer = group.ask(SI)
    assert "₹1,200" in group.ask("and for 3 years?", by=person(), reply_to=answer).text
    assert "₹1,000" in group.ask("/solve at 10%").text


def test_an_anonymous_admin_can_ask_follow_up_and_tap(bot):
    admin = person()
    group = Chat(bot.api, group=True, admins=[admin])
    group.ask("/solve interest on 5000 at 8%", by=ANONYMOUS)
    answer = group.ask("/solve 2 years", by=ANONYMOUS)
    group.press(answer, "With compound", by=admin)
    assert group.next().text.startswith("Compound interest = ₹832")


def test_a_deleted_question_is_still_answered(bot, group):
    question = group.compose(f"/solve {SI}")
    group.delete(question)
    bot.api.push(message=question)
    assert group.next().text.startswith(ANSWER)


def test_an_edit_that_completes_a_question_is_answered(bot, group):
    question = group.say("Find the SI on 5000 at 8%")
    group.edit(question, SI)
    assert group.next().text.startswith(ANSWER)


def test_settings_and_contexts_move_to_the_supergroup(group):
    group.ask("/language hindi", by=ANONYMOUS)
    group.ask(f"/solve {SI}")
    group.become_supergroup()
    answer = group.ask("/solve for 3 years")
    assert answer.method == "sendMessage" and answer.text.startswith("साधारण ब्याज = ₹1,200")


def results(call):
    return call.params["results"]


def test_inline_mode_offers_the_answer_and_its_tables(bot):
    cards = results(ask_inline(bot.api, SI))
    assert [card["title"] for card in cards] == [ANSWER, "Year by year", "SI vs CI"]
    assert cards[0]["input_message_content"]["message_text"].startswith(SI)


@pytest.mark.parametrize("text, hint", [("si on 5000 at 8%", "how long"), (f"{SI}{' please' * 40}"[:256], "Too long")])
def test_inline_mode_offers_no_number_for_part_of_a_question(bot, text, hint):
    call = ask_inline(bot.api, text)
    assert results(call) == [] and hint in call.params["button"]["text"]


def test_an_empty_inline_query_offers_the_formulas(bot):
    assert [card["title"] for card in results(ask_inline(bot.api, ""))] == ["Formulas"]


def test_guest_mode_answers_a_mention_or_the_doubt_it_replies_to_and_keeps_nothing(bot, group):
    guest = person()
    for call in (
        ask_as_guest(bot.api, f"@{BOT_NAME} {SI}", by=guest),
        ask_as_guest(bot.api, f"@{BOT_NAME}", by=guest, reply_to=group.compose(SI)),
    ):
        assert ANSWER in call.params["result"]["input_message_content"]["message_text"]
    assert not bot.sql("SELECT 1 FROM questions WHERE asker_id = :id", id=guest["id"])
