import pytest

from tests.support.people import ANONYMOUS, Chat, person
from tests.support.process import eventually
from tests.support.rules import Refusal


def test_a_repeated_update_does_nothing_twice(puppet_bot):
    chat = Chat(puppet_bot.api)
    update = puppet_bot.api.push(message=chat.compose("/count"))
    first = int(chat.next().text)
    puppet_bot.settle()
    puppet_bot.api.push(**update)
    assert int(chat.ask("/count").text) == first + 1
    puppet_bot.settle()
    assert chat.unread() == []


@pytest.mark.parametrize("command", ["/raise", "/badsql"])
def test_a_failing_update_is_undone_set_aside_and_kept_out_of_the_log(puppet_bot, command):
    chat, other = Chat(puppet_bot.api), Chat(puppet_bot.api)
    before = int(chat.ask("/count").text)
    chat.say(f"{command} private-words")
    chat.say("/count")
    meanwhile = other.ask("hello")
    apology = chat.next()
    assert (apology.text, int(chat.next().text)) == ("failure", before + 1)
    assert meanwhile.at < apology.at
    assert "Set aside a Message that keeps failing" in puppet_bot.log
    assert "private-words" not in puppet_bot.log


@pytest.mark.parametrize(
    "update",
    [
        {"message": "nonsense"},
        {"message": {"message_id": 1}},
        {
            "message": {
                "message_id": 1,
                "date": 1,
                "chat": {"id": "x", "type": "private"},
                "from": person(),
                "text": "a",
            }
        },
        {"poll_answer": {"poll_id": "1", "option_ids": [0]}},
        {"something_new": {}},
    ],
)
def test_an_unreadable_update_stops_nothing(puppet_bot, update):
    puppet_bot.api.push(**update)
    assert Chat(puppet_bot.api).ask("hello").text == "re: hello"
    puppet_bot.settle()


def test_admins_are_asked_of_telegram(puppet_bot):
    admin = person()
    group = Chat(puppet_bot.api, group=True, admins=[admin])
    assert [group.ask("/admin", by=who).text for who in (admin, person(), ANONYMOUS)] == ["True", "False", "True"]


def test_nobody_is_an_admin_while_telegram_will_not_say(puppet_bot):
    def fault(call):
        if call.method == "getChatAdministrators":
            raise Refusal("Bad Gateway", 502)

    puppet_bot.api.fault = fault
    assert Chat(puppet_bot.api, group=True).ask("/admin").text == "failure"


def test_a_vote_finds_its_chat_and_topic(puppet_bot):
    group = Chat(puppet_bot.api, group=True)
    poll = group.ask("/quiz", topic=7)
    group.vote(poll, 1)
    sent, vote = group.next(), group.next()
    assert sent.text.startswith("QuizSent") and sent.text.endswith("key='quiz', delivered=True)")
    assert vote.text.startswith("Vote") and vote.text.endswith("option=1)")
    assert vote.params["message_thread_id"] == 7
    assert group.ask("/stop").message["poll"]["is_closed"]


def test_a_press_is_acknowledged_even_if_the_router_ignores_it(puppet_bot):
    chat = Chat(puppet_bot.api)
    assert chat.press(chat.ask("hello"), data="anything").text == ""


def test_a_timer_moves_with_its_group(puppet_bot):
    group = Chat(puppet_bot.api, group=True)
    group.ask("/timer ring")
    group.become_supergroup()
    puppet_bot.settle()
    group.unread()
    puppet_bot.hurry_timers(group)
    assert group.next().text.endswith("name='bell', data='ring')")


def test_a_timer_that_keeps_failing_is_dropped(puppet_bot):
    chat = Chat(puppet_bot.api)
    chat.ask("/timer raise")
    puppet_bot.hurry_timers(chat)
    eventually(lambda: not puppet_bot.sql("SELECT * FROM timers WHERE chat_id = :chat", chat=chat.id))
    assert "Set aside a Due" in puppet_bot.log


def test_a_timer_fires_once_across_restarts(api, make_puppet):
    bot, chat = make_puppet().start(), Chat(api)
    chat.ask("/timer ring")
    bot.settle()
    bot.kill()
    bot.hurry_timers(chat)
    bot.start()
    assert "data='ring'" in chat.next().text
    bot.settle()
    bot.restart()
    assert chat.ask("hello").text == "re: hello"


def test_no_text_stays_in_the_database_files_after_the_purge(api, make_puppet):
    bot = make_puppet().start()
    Chat(api).ask("private-words")
    bot.settle()
    bot.restart()
    files = [bot.folder / name for name in ("byaj.db", "byaj.db-wal")]
    eventually(lambda: all(b"private-words" not in file.read_bytes() for file in files))


def test_a_router_that_never_returns_is_interrupted(puppet_bot):
    chat = Chat(puppet_bot.api)
    assert chat.ask("/spin").text == "failure"
    assert chat.ask("hello").text == "re: hello"


@pytest.mark.parametrize("command", ["/raise", "/spin"])
def test_a_fault_in_preparing_a_backlog_stops_only_its_own_message(puppet_bot, command):
    faulty, *others = (Chat(puppet_bot.api) for _ in range(3))
    with puppet_bot.api.changed:
        faulty.say(f"{command} private-words")
        for chat in others:
            chat.say("hello")
    assert [chat.next().text for chat in (faulty, *others)] == ["failure", "re: hello", "re: hello"]
    assert "private-words" not in puppet_bot.log
