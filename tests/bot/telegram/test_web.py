import json

from bot.telegram.web import MAX_BODY_BYTES, SECRET_HEADER
from tests.support.people import Chat
from tests.support.process import eventually, listening, webhook
from tests.support.rules import Refusal


def test_the_webhook_takes_only_sound_updates_with_the_secret(api, make_puppet):
    bot, chat = make_puppet(**webhook()).start(), Chat(api)
    registered = api.wait_for_call("setWebhook").params
    assert (registered["url"], registered["secret_token"]) == ("https://bot.example/telegram", "hook-secret_1")
    assert "poll_answer" in registered["allowed_updates"]

    forged, signed = json.dumps(chat.update("forged")), {SECRET_HEADER: "hook-secret_1"}
    for headers in ({}, {SECRET_HEADER: "hook-secret_2"}, {SECRET_HEADER: "é"}):
        assert bot.request("POST", "/telegram", forged, headers)[0] == 403
    assert bot.request("POST", "/telegram", forged + " " * MAX_BODY_BYTES, signed)[0] == 413
    for body in ("{", b"\xff", "[" * 100_000):
        assert bot.request("POST", "/telegram", body, signed)[0] == 400
    assert [bot.post(junk) for junk in ([], {"update_id": "x"}, {"update_id": 2**70})] == [200] * 3

    update = chat.update("hello")
    assert [bot.post(update), bot.post(update)] == [200, 200]
    bot.settle()
    assert [call.text for call in chat.unread()] == ["re: hello"]
    assert bot.metric('byaj_set_aside_total{reason="unreadable"}') == 3
    assert bot.metric('byaj_updates_total{kind="repeat"}') == 1
    assert "hook-secret" not in bot.log and "hello" not in bot.log


def test_an_update_that_got_its_200_survives_a_kill(api, make_puppet):
    bot, chat = make_puppet(**webhook()).start(), Chat(api)
    api.fault = lambda call: 60 if call.method == "sendMessage" else None
    assert bot.post(chat.update("hello")) == 200
    bot.kill()
    api.fault = None
    bot.start()
    assert chat.next().text == "re: hello"


def test_metrics_are_served_while_polling(api, make_puppet):
    bot, chat, stuck = make_puppet(**listening()).start(), Chat(api), Chat(api)

    def fault(call):
        if call.params.get("chat_id") == stuck.id:
            raise Refusal("Too Many Requests", 429, retry_after=60)

    api.fault = fault
    stuck.say("one")
    chat.ask("two")
    eventually(lambda: bot.metric('byaj_queue_depth{queue="outbox"}') == 1)
    assert bot.metric('byaj_outcomes_total{language="en",status="answered"}') == 2
    assert bot.metric("byaj_reply_seconds_count") == 1
    assert bot.request("POST", "/telegram", "{}")[0] == 404


def test_a_port_in_use_gets_one_line(api, make_puppet):
    bot = make_puppet(listen=api.url.removeprefix("http://")).start(wait=False)
    assert bot.process.wait(30) == 1
    [line] = bot.log.splitlines()
    assert line.startswith("cannot listen on BYAJ_LISTEN")
