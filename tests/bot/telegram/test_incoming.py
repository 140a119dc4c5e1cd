import pytest
import telegram

from bot.events import Chat, GuestMessage, Migration, Quoted, Sender
from bot.telegram.incoming import read_update
from tests.support.people import ANONYMOUS, PHOTO, STICKER

ME = telegram.User(42, "Byaj", is_bot=True, username="ByajBot")
ASHA = {"id": 7, "is_bot": False, "first_name": "Asha"}
GROUP = {"id": -5, "type": "supergroup", "title": "Class"}


def message(**fields):
    return {"message_id": 3, "date": 1, "chat": GROUP, "from": ASHA} | fields


def read(kind="message", **fields):
    return read_update({"update_id": 1, kind: message(**fields)}, ME)


@pytest.mark.parametrize(
    ("typed", "command", "text", "mentions_us"),
    [
        ("/solve si 5000", "solve", "si 5000", False),
        ("/Solve@byajbot\nsi 5000", "solve", "si 5000", True),
        ("/help", "help", "", False),
        ("@ByajBot /quiz ci", "quiz", "ci", True),
        ("😀 ब्याज@BYAJBOT कितना", None, "😀 ब्याज कितना", True),
        ("@ByajBot, si 5000 @8%", None, "si 5000 @8%", True),
        ("si 5000 @ByajBot 8%", None, "si 5000 8%", True),
        ("@ByajBot2 hello", None, "@ByajBot2 hello", False),
        ("/2 of 500", None, "/2 of 500", False),
        ("a\0b\ud83d", None, "a b?", False),
    ],
)
def test_commands_and_mentions_are_taken_out_of_text_and_captions(typed, command, text, mentions_us):
    for event in (read(text=typed), read(photo=PHOTO, caption=typed)):
        assert (event.command, event.text, event.mentions_us) == (command, text, mentions_us)


@pytest.mark.parametrize(
    "fields",
    [
        {"text": "/solve@OtherBot si 5000"},
        {"new_chat_members": [ASHA]},
        {"kind": "edited_message", "location": {"latitude": 1, "longitude": 2}},
        {"text": "Simple interest = ₹100", "via_bot": ME.to_dict()},
        {"kind": "channel_post", "text": "si 5000 8% 3y"},
    ],
)
def test_what_is_not_for_the_bot_is_no_event(fields):
    assert read(**fields) is None


def test_a_sticker_has_no_text():
    assert read(sticker=STICKER).text is None


def test_an_anonymous_admin_is_the_group_itself():
    assert read(text="hi", sender_chat=GROUP, **{"from": ANONYMOUS}).sender == Sender(-5, "Class")


@pytest.mark.parametrize(("thread", "in_topic", "topic"), [(9, True, 9), (9, False, None), (1, True, None)])
def test_only_a_forum_topic_is_a_topic(thread, in_topic, topic):
    assert read(text="hi", message_thread_id=thread, is_topic_message=in_topic).chat == Chat(-5, True, topic)


def test_the_opening_of_a_topic_is_not_a_quoted_message():
    opening = message(forum_topic_created={"name": "Doubts", "icon_color": 1}, **{"from": ME.to_dict()})
    assert read(text="hi", reply_to_message=opening).quoted is None


def test_a_quoted_question_loses_its_command():
    quoted = read(text="/solve", reply_to_message=message(text="/solve@ByajBot si 5000")).quoted
    assert quoted == Quoted(3, "si 5000", Sender(7, "Asha"))


def test_both_halves_of_a_migration_read_alike():
    assert read(migrate_to_chat_id=-9) == read(chat=GROUP | {"id": -9}, migrate_from_chat_id=-5) == Migration(-5, -9)


def test_a_guest_message_carries_the_question_it_replies_to():
    event = read("guest_message", text="@ByajBot", guest_query_id="g", reply_to_message=message(text="si 5000"))
    assert event == GuestMessage("g", Sender(7, "Asha"), "", "si 5000")
