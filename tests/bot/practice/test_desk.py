from dataclasses import replace

import pytest

from bot.answer import answer
from bot.events import Acknowledge, Chat, Migration, Purge, Removal, Send, Sender, SendQuiz, StopQuiz, Vote
from parsing.language import detect

DAY = 24 * 3600


def test_a_quiz_comes_at_once_in_the_chats_language(room):
    room.send("/language hindi", by=room.admin)
    (poll,) = room.send("/quiz")
    assert detect(poll.question) == "hi"
    assert detect(room.send("/quiz hinglish")[0].question) == "hinglish"


def test_a_groups_steps_open_when_the_poll_closes_and_are_posted_once(room):
    (poll,) = room.send("/quiz ci basic easy")
    assert room.vote(poll) == []
    (refusal,) = room.press(poll)
    assert "once this poll closes" in refusal.text
    room.wait(poll.open_seconds)
    (_, first), (_, second) = room.press(poll), room.press(poll)
    assert poll.options[poll.correct] in first.reply.plain().split("\n")[0]
    assert "P(1 + " in first.reply.plain()
    assert first.key and first.key == second.key


def test_in_private_a_vote_is_marked_and_another_question_is_a_tap_away(room):
    (poll,) = room.send("/quiz ci basic", room.private)
    closed, remark = room.vote(poll, right=False)
    assert isinstance(closed, StopQuiz)
    assert remark.reply.plain().startswith(f"❌ The answer is {poll.options[poll.correct]}.")
    assert poll.question in room.press(remark)[0].reply.plain()
    (another,) = room.press(remark, 1)
    assert answer(another.question).outcome.problem.accounts[0].scheme == "compound"
    assert room.vote(another)[1].reply.plain() == "✅ Right!"


def test_a_button_works_only_in_its_own_chat_and_for_a_week(room):
    (poll,) = room.send("/quiz")
    room.wait(DAY)
    assert "no longer kept" in room.press(poll, chat=room.other_group)[0].text
    room.wait(6 * DAY)
    room.happen(Purge())
    assert [type(action) for action in room.press(poll)] == [Acknowledge]


def test_a_round_keeps_time_and_breaks_ties_by_speed(room):
    opening, first = room.send("/quiz ci hard 2")
    assert "2 questions, 120 seconds each" in opening.reply.plain()
    assert (first.question[:5], first.open_seconds) == ("(1/2)", 120)
    assert room.wait(10) == room.vote(first, room.other) == room.wait(20) == room.vote(first) == room.wait(90) == []
    assert "already running" in room.reply("/quiz")
    (second,) = room.wait(2)
    room.vote(second, room.admin, right=False)
    (result,) = room.wait(122)
    assert result.reply.plain().split("\n")[1:] == ["🥇 Meena: 1/2 · 10 s", "🥈 Ravi: 1/2 · 30 s", "3. Asha: 0/2"]
    assert room.wait(DAY) == []


def test_votes_cast_while_the_bot_was_away_reach_the_standings(room):
    room.send("/quiz 2")
    (last,) = room.wait(62)
    room.now += 3600
    assert room.wait(0) == []
    room.vote(last)
    assert "Ravi: 1/2" in room.wait(5)[-1].reply.plain()


def test_a_private_round_moves_on_with_each_answer(room):
    _, first = room.send("/quiz ci basic easy 2", room.private)
    _, remark, second = room.vote(first, right=False)
    assert "P(1 + " in remark.reply.plain()
    assert "You got 1 of 2" in room.vote(second)[-1].reply.plain()
    assert room.wait(DAY) == []


@pytest.mark.parametrize("who", ["student", "admin"])
def test_the_starter_or_an_admin_can_stop_a_round(room, who):
    topic = replace(room.group, topic=5)
    _, poll = room.send("/quiz 10", topic)
    room.vote(poll, room.other)
    assert "Only an admin" in room.reply("/stop", by=room.other)
    closed, result = room.send("/stop", by=getattr(room, who))
    assert (closed.key, result.chat) == (poll.key, topic)
    assert "Meena: 1/1" in result.reply.plain()
    assert room.wait(DAY) == []
    assert "No round is running" in room.reply("/stop")


def test_an_admin_can_close_a_single_question(room):
    (poll,) = room.send("/quiz")
    assert "only an admin" in room.reply("/stop")
    assert room.send("/stop", by=room.admin)[0].key == poll.key
    assert isinstance(room.press(poll)[1], Send)


def test_a_poll_that_cannot_be_sent_ends_the_round(room):
    room.delivers = False
    assert "allowed to send polls" in room.reply("/quiz 5")
    assert "No round is running" in room.reply("/stop")


def test_a_vote_counts_once_and_only_in_its_own_group(room):
    (poll,) = room.send("/quiz")
    room.vote(poll, right=False)
    room.vote(poll)
    room.happen(Vote(poll.chat, poll.key, room.other, 9))
    room.happen(Vote(room.other_group, poll.key, room.other, poll.correct))
    assert room.reply("/top") == "🏆 This week\n1. Ravi: 0/1\n\nAll time\n1. Ravi: 0/1"
    assert "No one has answered" in room.reply("/top", room.other_group)


def test_the_week_turns_on_monday_in_india(room):
    room.vote(room.send("/quiz")[0])
    room.wait(4.5 * DAY - 1)
    assert room.reply("/top").count("Ravi: 1/1") == 2
    room.wait(1)
    room.vote(room.send("/quiz")[0], replace(room.student, name="Ravi K"))
    assert room.reply("/top") == "🏆 This week\n🥇 Ravi K: 1/1\n\nAll time\n🥇 Ravi K: 2/2"


def test_the_leaderboard_shows_ten_and_the_asker(room):
    (poll,) = room.send("/quiz")
    for number in range(10, 25):
        room.vote(poll, Sender(number, f"Student {number}"))
    room.vote(poll, right=False)
    week = room.reply("/top").partition("\n\n")[0].split("\n")[1:]
    assert week == [*(f"🥇 Student {number}: 1/1" for number in range(10, 20)), "16. Ravi: 0/1"]


def test_a_name_stays_text(room):
    room.vote(room.send("/quiz")[0], Sender(9, "<b>**{x}'; --\n\u202eA"))
    assert "🥇 &lt;b&gt;**{x}'; -- A: 1/1" in room.send("/top")[0].reply.html()


def test_progress_is_by_topic_and_a_group_sees_only_its_own(room):
    for right in (True, False, False):
        room.vote(room.send("/quiz dates")[0], right=right)
    room.vote(room.send("/quiz growth", room.private)[0])
    assert room.reply("/progress", room.private).split("\n") == [
        "2 of 4 right (50%)",
        "",
        "▰▰▱▱▱ Between dates: 1/3 (33%)",
        "▰▰▰▰▰ Growth and depreciation: 1/1 (100%)",
        "",
        "Practise your weakest: /quiz dates",
    ]
    assert "Growth" not in room.reply("/progress")
    assert "not answered" in room.reply("/progress", by=room.other)


def test_in_private_questions_lean_toward_weak_topics(room):
    for _ in range(12):
        room.vote(room.send("/quiz dates")[0], right=False)
        room.vote(room.send("/quiz effective")[0])
    asked = [room.send("/quiz dates effective", room.private)[0].question for _ in range(20)]
    # Each is on the effective rate with a chance of 1 in 2,198.
    assert sum("effective" in question for question in asked) <= 2


def test_scores_and_a_round_follow_a_group_that_becomes_a_supergroup(room):
    supergroup = Chat(-100, is_group=True)
    _, poll = room.send("/quiz 5")
    room.vote(poll)
    room.vote(room.send("/quiz", supergroup)[0])
    for _ in range(2):
        room.happen(Migration(room.group.id, supergroup.id))
    assert "Ravi: 2/2" in room.reply("/top", supergroup)
    assert "Ravi: 1/1" in room.reply("/stop", supergroup)


def test_removing_the_bot_ends_the_round_but_keeps_the_scores(room):
    room.vote(room.send("/quiz 5")[1])
    room.happen(Removal(room.group))
    assert [type(action) for action in room.send("/quiz")] == [SendQuiz]
    assert "Ravi: 1/1" in room.reply("/top")


def test_forget_erases_one_persons_scores_everywhere(room):
    room.vote(room.send("/quiz", room.private)[0])
    _, poll = room.send("/quiz 5")
    room.vote(poll)
    room.vote(poll, room.other)
    room.send("/forget", room.private)
    assert "not answered" in room.reply("/progress", room.private)
    for shown in (room.reply("/top"), room.reply("/stop", by=room.admin)):
        assert "Meena" in shown and "Ravi" not in shown


@pytest.mark.parametrize(
    ("words", "said"),
    [
        ("algebra", "I don't know “algebra”"),
        ("0", "1 to 30 questions"),
        ("500", "1 to 30 questions"),
        ("10 2s", "5 to 600 seconds"),
        ("si growth", "no question that fits"),
    ],
)
def test_a_bad_request_is_explained(room, words, said):
    assert said in room.reply(f"/quiz {words}")
