import pytest

from parsing.language import detect

HOUR = 3600


def set_daily(room, words):
    return room.reply(f"/daily {words}", by=room.admin)


@pytest.mark.parametrize(
    ("words", "hours_away"),
    [
        ("19:00", 7),
        ("7pm", 7),
        ("7.30 PM IST", 7.5),
        ("12am", 12),
        ("9", 21),
        ("19:00 asia/dubai", 8.5),
        ("19 UTC", 12.5),
    ],
)
def test_a_question_comes_once_a_day_at_its_time(room, words, hours_away):
    assert "every day" in set_daily(room, words)
    assert room.wait(hours_away * HOUR - 1) == []
    (poll,) = room.wait(1)
    assert poll.question.startswith("Question of the day: ")
    assert room.wait(24 * HOUR - 1) == []
    assert len(room.wait(1 + 48 * HOUR)) == 3


@pytest.mark.parametrize(("hours_away", "at_once", "by_midnight"), [(9, 1, 0), (72 + 9, 1, 0), (72, 0, 1)])
def test_after_time_away_the_day_still_gets_one_question(room, hours_away, at_once, by_midnight):
    set_daily(room, "19:00")
    room.now += hours_away * HOUR
    assert len(room.wait(0)) == at_once
    assert len(room.wait((12 - hours_away % 24) * HOUR)) == by_midnight


def test_it_takes_a_topic_and_follows_the_chats_language(room):
    set_daily(room, "19:00 effective hard")
    room.send("/language hindi", by=room.admin)
    (poll,) = room.wait(7 * HOUR)
    assert detect(poll.question) == "hi" and "प्रभावी" in poll.question


def test_only_an_admin_changes_it(room):
    assert "No daily question" in room.reply("/daily")
    assert "Only an admin" in room.reply("/daily 19:00")
    set_daily(room, "19:00")
    assert "Only an admin" in room.reply("/daily off")
    assert "19:00 (India time)" in room.reply("/daily")
    assert "is off" in set_daily(room, "off")
    assert room.wait(48 * HOUR) == []


@pytest.mark.parametrize(
    ("words", "said"),
    [
        *((words, "Give a time of day") for words in ("25:00", "19:60", "13pm", "evening", "1900")),
        ("19:00 Mars/Base", "time zone “Mars/Base”"),
        ("19 30", "one question a day"),
        ("19:00 algebra", "“algebra”"),
    ],
)
def test_a_bad_schedule_is_explained_and_sets_nothing(room, words, said):
    assert said in set_daily(room, words)
    assert room.wait(48 * HOUR) == []
