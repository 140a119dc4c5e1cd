import itertools

import pytest

from tests.support.people import Chat
from tests.support.rules import Refusal
from tests.support.server import HangUp


def fail(chat, error, times):
    """A fault for the first sends to one chat, and the list of all attempts there."""
    attempts = []

    def fault(call):
        if call.params.get("chat_id") == chat.id:
            attempts.append(call)
            if len(attempts) <= times:
                raise error

    chat.api.fault = fault
    return attempts


@pytest.mark.parametrize("error", [Refusal("Bad Gateway", 502), Refusal("Internal Server Error", 500), HangUp()])
def test_a_failed_send_is_retried_with_growing_pauses_and_order_holds(puppet_bot, error):
    chat = Chat(puppet_bot.api)
    attempts = fail(chat, error, times=2)
    chat.say("one")
    chat.say("two")
    assert [chat.next().text, chat.next().text] == ["re: one", "re: two"]
    first, second = (later.at - earlier.at for earlier, later in itertools.pairwise(attempts[:3]))
    assert first >= 0.2 and second >= 0.4


def test_every_sign_arrives_as_written(puppet_bot):
    signs = 'a+b=c&d; 10%25 <b> #?/ \\ "ब्याज"\n😀'
    assert Chat(puppet_bot.api).ask(signs).text == f"re: {signs}"


def test_a_429_holds_up_that_chat_alone(puppet_bot):
    held, other = Chat(puppet_bot.api), Chat(puppet_bot.api)
    attempts = fail(held, Refusal("Too Many Requests: retry after 2", 429, retry_after=2), times=1)
    held.say("one")
    passed = other.ask("two")
    late = held.next()
    assert passed.at < late.at
    assert late.at - attempts[0].at >= 2


@pytest.mark.parametrize(
    "error", [Refusal("Forbidden: bot was blocked by the user", 403), Refusal("Bad Request: chat not found")]
)
def test_a_chat_that_is_gone_ends_the_retries_and_its_timers(puppet_bot, error):
    chat = Chat(puppet_bot.api)
    attempts = fail(chat, error, times=99)
    chat.say("/timer")
    puppet_bot.settle()
    assert len(attempts) == 1
    assert puppet_bot.sql("SELECT * FROM timers WHERE chat_id = :chat", chat=chat.id) == []


def test_a_refused_message_does_not_hold_up_the_next(puppet_bot):
    chat = Chat(puppet_bot.api)
    fail(chat, Refusal('Bad Request: can\'t parse entities: Unsupported start tag "private-words"'), times=1)
    chat.say("one")
    assert chat.ask("two").text == "re: two"
    assert "can't parse entities" in puppet_bot.log.lower() and "private-words" not in puppet_bot.log


def test_a_key_in_use_edits_its_message(puppet_bot):
    chat = Chat(puppet_bot.api)
    question = chat.say("one")
    sent = chat.next()
    puppet_bot.settle()
    chat.edit(question, "one")
    chat.edit(question, "two")
    edit = chat.next()
    assert (edit.method, edit.text, edit.message) == ("editMessageText", "re: two", sent.message)


def test_an_edit_that_comes_before_the_reply_has_gone_still_edits_it(puppet_bot):
    chat = Chat(puppet_bot.api)
    fail(chat, Refusal("Bad Gateway", 502), times=1)
    chat.edit(chat.say("one"), "two")
    assert [chat.next().method, chat.next().method] == ["sendMessage", "editMessageText"]


def test_a_deleted_reply_is_sent_afresh(puppet_bot):
    chat = Chat(puppet_bot.api)
    question = chat.say("one")
    chat.delete(chat.next())
    chat.edit(question, "two")
    again = chat.next()
    assert (again.method, again.text) == ("sendMessage", "re: two")


def test_a_reply_follows_its_group_to_the_supergroup(puppet_bot):
    api = puppet_bot.api
    group = Chat(api, group=True)
    api.state.migrated[group.id] = new_id = group.id - 10**12
    group.say("one")
    puppet_bot.settle()
    assert [(call.text, call.reply_to) for call in api.calls_to[new_id]] == [("re: one", None), ("moved", None)]


def test_a_picture_keeps_its_place_and_one_that_cannot_be_drawn_is_skipped(puppet_bot):
    chat = Chat(puppet_bot.api)
    assert chat.ask("/draw 00ff").params["photo"] == b"\x89PNG\x00\xff"
    assert chat.next().text == "drawn"
    assert chat.ask("/draw nonsense").text == "drawn"
