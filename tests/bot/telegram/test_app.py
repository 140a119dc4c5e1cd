import random

import pytest

from tests.support.people import Chat
from tests.support.process import eventually, listening
from tests.support.rules import Refusal
from tests.support.server import TOKEN, HangUp


@pytest.mark.parametrize(
    ("question", "headline"),
    [
        (
            "Find the compound interest on Rs 10,000 at 10% for 1.5 years, compounded half-yearly",
            "Compound interest = ₹1,576.25",
        ),
        ("₹5000 पर 8% वार्षिक दर से 3 वर्ष का साधारण ब्याज क्या होगा?", "साधारण ब्याज = ₹1,200"),
        ("dedh lakh ka 2 rupaye saikda se 8 mahine ka byaj kitna hoga", "Sadharan byaj (SI) = ₹24,000"),
    ],
)
def test_it_answers_in_each_language(bot, question, headline):
    assert Chat(bot.api).ask(question).text.splitlines()[0] == headline


def test_it_sets_menus_for_private_chats_and_groups(bot):
    for scope in ("all_private_chats", "all_group_chats"):
        menu = bot.api.wait_for_call("setMyCommands", scope={"type": scope})
        assert "help" in [command["command"] for command in menu.params["commands"]]


def test_300_questions_survive_three_kills_failing_sends_and_an_unreadable_update(api, make_bot):
    dice = random.Random(6)
    errors = [Refusal("Bad Gateway", 502), Refusal("Too Many Requests", 429, retry_after=1), HangUp()]

    def fault(call):
        if call.method == "sendMessage":
            if dice.random() < 0.1:
                raise dice.choice(errors)
            return 0.03
        return None

    def answers():
        return {(chat.id, call.reply_to): call for chat in chats for call in api.calls_to[chat.id]}

    api.fault = fault
    bot, chats, expected = make_bot().start(), [Chat(api, group=True) for _ in range(20)], {}
    for batch in range(3):
        for number in range(100 * batch + 1, 100 * batch + 101):
            chat = chats[number % len(chats)]
            question = chat.say(f"/solve simple interest on {number * 10} at 5% for 2 years")
            expected[chat.id, question["message_id"]] = f"Simple interest = ₹{number}"
            if number == 150:
                api.push(poll_answer={"poll_id": "1"})
        api.wait_for(lambda batch=batch: len(answers()) > 100 * batch + 10)
        bot.kill()
        assert len(answers()) < len(expected)
        bot.start()
    bot.settle()

    assert {where: call.text.splitlines()[0] for where, call in answers().items()} == expected
    for chat in chats:
        order = [call.reply_to for call in api.calls_to[chat.id]]
        assert order == sorted(order)
        assert len(order) - len(set(order)) <= 3, "a crash repeats at most one reply in a chat"
    assert "cannot be read" in bot.log


def test_an_update_is_not_confirmed_while_it_cannot_be_stored(api, make_puppet):
    bot, chat = make_puppet().start(), Chat(api)
    bot.sql("CREATE TRIGGER full BEFORE INSERT ON inbox BEGIN SELECT RAISE(ABORT, 'disk is full'); END")
    chat.say("hello")
    eventually(lambda: bot.log.count("Lost the database: disk is full") >= 2)
    assert len(api.pending) == 1
    bot.sql("DROP TRIGGER full")
    assert chat.next().text == "re: hello"


def test_a_fault_that_undoes_the_whole_transaction_loses_nothing(api, make_puppet):
    bot, chat = make_puppet().start(), Chat(api)
    chat.ask("/count")
    bot.settle()
    bot.sql("CREATE TRIGGER full BEFORE INSERT ON tally BEGIN SELECT RAISE(ROLLBACK, 'disk is full'); END")
    chat.say("/count")
    eventually(lambda: bot.log.count("Lost the database") >= 2)
    bot.sql("DROP TRIGGER full")
    assert chat.next().text == "2"


def test_sigterm_finishes_what_is_in_hand(api, make_puppet):
    bot, chat = make_puppet().start(), Chat(api)
    api.fault = lambda call: 0.2 if call.method == "sendMessage" else None
    for number in range(5):
        chat.say(str(number))
    api.wait_for(lambda: not api.pending)
    assert bot.stop() == 0
    assert [call.text for call in chat.unread()] == [f"re: {number}" for number in range(5)]
    assert bot.sql("SELECT * FROM outbox") == []


def test_telegram_being_down_at_start_is_waited_out(api, make_puppet):
    def down(_call):
        raise Refusal(f"Bad Gateway at /bot{TOKEN}", 502)

    api.fault = down
    bot = make_puppet(**listening()).start(wait=False)
    eventually(lambda: bot.log.count("not answering") >= 2)
    assert bot.request("GET", "/healthz")[0] == 503
    api.fault = None
    assert Chat(api).ask("hello").text == "re: hello"
    assert bot.request("GET", "/healthz")[0] == 200
    assert TOKEN not in bot.log


def test_a_rejected_token_gets_one_line(make_puppet):
    bot = make_puppet(token="1:wrong").start(wait=False)
    assert bot.process.wait(30) == 1
    assert bot.log == "Telegram rejected BYAJ_TOKEN; copy it again from @BotFather\n"


def test_a_token_revoked_later_stops_the_bot_and_keeps_the_reply(api, make_puppet):
    def revoked(call):
        if call.method == "sendMessage":
            raise Refusal("Unauthorized", 401)

    bot, chat = make_puppet().start(), Chat(api)
    api.fault = revoked
    chat.say("hello")
    assert bot.process.wait(30) == 1
    assert bot.log.endswith("copy it again from @BotFather\n") and "Traceback" not in bot.log
    api.fault = None
    bot.start()
    assert chat.next().text == "re: hello"


def test_a_second_process_on_one_sqlite_file_stands_by(api, make_puppet):
    first, chat = make_puppet().start(), Chat(api)
    assert chat.ask("/count").text == "1"
    second = make_puppet(**listening()).start()
    assert chat.ask("/count").text == "2"
    first.settle()
    assert second.metric("byaj_leader") == 0
    first.kill()
    assert chat.ask("/count").text == "3"
