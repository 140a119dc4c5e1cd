from bot import events
from bot.telegram.flood import REPLIES_WAITING, REQUESTS_A_MINUTE, FloodGuard
from tests.support.people import Chat, person


def test_a_private_chat_is_served_at_once_while_a_group_floods(api, make_bot):
    bot, group, student = make_bot(send_rate=30).start(), Chat(api, group=True), Chat(api)
    for _ in range(3 * REPLIES_WAITING):
        group.say("/solve si 5000 8% 3y", by=person())
    assert "₹100" in student.ask("si 1000 5% 2y").text
    # The group is allowed a message a second, so this is a clock that a slow machine does not upset.
    assert len(api.calls_to[group.id]) <= 6

    while "₹1,200" in (warning := group.next()).text:
        pass
    assert not bot.sql("SELECT 1 FROM outbox LIMIT 1 OFFSET :most", most=REPLIES_WAITING + 1)
    assert warning.reply_to > REPLIES_WAITING
    assert "₹1,200" in group.next().text


def test_a_flooding_person_gets_one_line_and_others_are_served(puppet_bot):
    group = Chat(puppet_bot.api, group=True)
    for number in range(REQUESTS_A_MINUTE + 20):
        group.say(str(number))
    group.say("mine", by=person())
    puppet_bot.settle()
    texts = [call.text for call in group.unread()]
    texts.remove("flood")
    assert texts == [*(f"re: {number}" for number in range(REQUESTS_A_MINUTE)), "re: mine"]


def test_chatter_is_no_flood(puppet_bot):
    group = Chat(puppet_bot.api, group=True)
    for _ in range(2 * REQUESTS_A_MINUTE):
        group.say("chatter")
    assert group.ask("hello").text == "re: hello"


def test_a_refused_request_changes_nothing(puppet_bot):
    chat = Chat(puppet_bot.api)
    for _ in range(REQUESTS_A_MINUTE + 5):
        chat.say("/count")
    puppet_bot.settle()
    last = max(int(call.text) for call in chat.unread() if call.text != "flood")
    assert int(Chat(puppet_bot.api).ask("/count").text) == last + 1


def test_a_flood_ends_after_a_quiet_minute():
    guard, request = FloodGuard(), events.Message(events.Chat(1), events.Sender(1), 1, "hello")
    for _ in range(REQUESTS_A_MINUTE):
        guard.note_served(request, now=0)
    guard.note_refused(1, now=1)
    assert (guard.culprit(request, 0, now=59), guard.was_warned(1, now=59)) == (1, True)
    assert (guard.culprit(request, 0, now=61), guard.was_warned(1, now=61)) == (None, False)
