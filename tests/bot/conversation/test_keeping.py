from contextlib import closing

import pytest

from bot import events
from bot.conversation.router import route
from bot.store.conversations import KEPT_SECONDS, questions
from bot.store.database import connect
from bot.store.work import Work
from tests.support.people import Chat, person

SI = "Find the SI on 5000 at 8% for 2 years"


def test_contexts_buttons_and_settings_survive_kill_9(own_bot):
    chat, other = Chat(own_bot.api), Chat(own_bot.api)
    chat.ask("/language hindi")
    answer = chat.ask(SI)
    other.ask("SI on 1000 at 5%")
    own_bot.settle()
    own_bot.sql("UPDATE questions SET begun_at = 0 WHERE chat_id = :id", id=other.id)
    own_bot.restart()
    chat.press(answer, "वर्षवार")
    assert "5,800" in chat.next().text
    assert chat.ask("for 3 years").text.startswith("साधारण ब्याज = ₹1,200")
    assert "no question to apply" in other.ask("2 years").text
    assert not own_bot.sql("SELECT 1 FROM questions WHERE chat_id = :id", id=other.id)


def test_privacy_says_what_is_kept(bot):
    text = Chat(bot.api).ask("/privacy").text
    assert "7 days" in text and "/forget" in text


def test_forget_erases_a_users_words_everywhere_and_no_one_elses(bot):
    user, friend = person(), person()
    private, group = Chat(bot.api, user=user), Chat(bot.api, group=True, user=user)
    private.ask("/language hinglish")
    answer = private.ask(SI)
    group.ask("and for 3 years?", by=friend, reply_to=group.ask(SI))
    group.ask("SI on 1000 at 5% for 1 year", by=friend)
    private.ask("/forget")
    bot.settle()
    kept = bot.sql("SELECT turns FROM questions WHERE chat_id IN (:a, :b)", a=private.id, b=group.id)
    assert kept == [('["SI on 1000 at 5% for 1 year"]',)]
    for table in ("chat_settings", "sent_messages"):
        assert not bot.sql(f"SELECT 1 FROM {table} WHERE chat_id = :id", id=private.id)
    assert "no longer works" in private.press(answer, "Chart").text


def test_chatter_is_not_kept_and_removal_erases_the_rest(bot):
    group = Chat(bot.api, group=True)
    group.say("SI on 5000 at 8%")
    group.ask(SI)
    assert len(bot.sql("SELECT 1 FROM questions WHERE chat_id = :id", id=group.id)) == 1
    group.remove_bot()
    bot.settle()
    assert not bot.sql("SELECT 1 FROM questions WHERE chat_id = :id", id=group.id)


@pytest.fixture
def db():
    with closing(connect("sqlite://")) as connection, connection.begin():
        yield connection


def message(number, text, *, is_group=False):
    return events.Message(events.Chat(1, is_group), events.Sender(1), number, text)


def test_a_follow_up_does_not_keep_a_question_past_seven_days(db):
    route(message(1, SI), Work(db, 0))
    [late] = route(message(2, "for 3 years"), Work(db, KEPT_SECONDS - 1))
    [too_late] = route(message(3, "for 4 years"), Work(db, KEPT_SECONDS))
    assert "₹1,200" in late.reply.plain() and "no question" in too_late.reply.plain()
    route(events.Purge(), Work(db, KEPT_SECONDS))
    assert not db.execute(questions.select()).all()


def test_an_endless_thread_is_refused_in_words(db):
    route(message(1, SI), Work(db, 0))
    replies = [route(message(years, f"for {years} years"), Work(db, 1))[0].reply.plain() for years in range(2, 43)]
    assert "₹16,000" in replies[38] and "whole question" in replies[-1]


def test_a_failure_is_owned_up_to_only_where_a_reply_was_expected(db):
    def actions(cause):
        return route(events.Trouble(events.Mishap.FAILURE, cause), Work(db, 0))

    assert "went wrong" in actions(message(1, SI))[0].reply.plain()
    assert actions(message(1, "hello", is_group=True)) == []
