"""Practice through the real program: `byaj run` on the loopback Bot API, and `byaj chat`."""

import subprocess
import sys

from tests.support.people import Chat, person
from tests.support.process import environment, eventually


def next_after_timer(bot, chat):
    eventually(lambda: bot.sql("SELECT 1 FROM timers WHERE chat_id = :chat", chat=chat.id))
    bot.settle()
    bot.sql("UPDATE quizzes SET closes_at = opened_at WHERE chat_id = :chat", chat=chat.id)
    bot.hurry_timers(chat)
    return chat.next()


def wrong(poll):
    return (poll.correct + 1) % 4


def test_a_round_with_three_voters_survives_a_kill(own_bot):
    asha, ravi, meena = person("Asha"), person("<b>Ravi"), person("मीना")
    group = Chat(own_bot.api, group=True, user=asha)
    assert "3 questions" in group.ask("/quiz ci hard 3").text
    first = group.next()
    for voter in (asha, ravi, meena):
        group.vote(first, first.correct, by=voter)
    assert "once this poll closes" in group.press(first, "Steps").text

    second = next_after_timer(own_bot, group)
    group.vote(second, second.correct, by=meena)
    own_bot.settle()
    own_bot.kill()
    group.vote(second, second.correct, by=ravi)
    group.vote(second, second.correct, by=meena)
    own_bot.start()
    group.vote(second, wrong(second), by=asha)

    third = next_after_timer(own_bot, group)
    for voter, option in ((asha, wrong(third)), (ravi, wrong(third)), (meena, third.correct)):
        group.vote(third, option, by=voter)
    result = next_after_timer(own_bot, group)

    table = ["🥇 मीना: 3/3", "🥈 <b>Ravi: 2/3", "🥉 Asha: 1/3"]
    assert [poll.text[:5] for poll in (first, second, third)] == ["(1/3)", "(2/3)", "(3/3)"]
    assert [row.partition(" · ")[0] for row in result.text.split("\n")[1:]] == table
    assert group.ask("/top").text.split("\n")[1:4] == table
    group.press(first, "Steps")
    assert first.options[first.correct] in group.next().text
    assert " ERROR " not in own_bot.log


def test_the_daily_question_survives_a_kill_and_is_not_repeated(own_bot):
    admin = person()
    group = Chat(own_bot.api, group=True, user=admin, admins=[admin])
    assert "Only an admin" in group.ask("/daily 00:00", by=person()).text
    assert "00:00 (India time)" in group.ask("/daily 00:00").text
    own_bot.settle()
    own_bot.kill()
    own_bot.hurry_timers(group)
    own_bot.start()
    assert group.next().text.startswith("Question of the day")
    own_bot.settle()
    own_bot.restart()
    assert "every day" in group.ask("/daily").text


def test_checking_an_answer_in_a_conversation(bot):
    chat = Chat(bot.api)
    chat.ask("1000 pe 10% se 2 saal ka CI kitna hoga")
    assert "simple interest ki tarah" in chat.ask("mera 200 aa raha hai").text
    assert chat.ask("/check 210").text.startswith("✅ 210")
    assert "Subtract the principal" in chat.ask("/check CI on 1000 at 10% for 2 years = 1210").text


def test_a_remark_in_a_group_gets_no_verdict(bot):
    group = Chat(bot.api, group=True)
    group.ask("/solve SI on 5000 at 8% for 3 years")
    group.say("thanks, I got 1200 too")
    bot.settle()
    assert group.unread() == []


def test_a_private_quiz_counts_toward_progress(bot):
    chat = Chat(bot.api)
    poll = chat.ask("/quiz dates")
    chat.vote(poll, poll.correct)
    assert (chat.next().method, chat.next().text) == ("stopPoll", "✅ Right!")
    assert "Between dates: 1/1" in chat.ask("/progress").text


def test_a_round_in_the_terminal(tmp_path):
    command, typed = [sys.executable, "-m", "bot", "chat"], "/quiz english 3\na\nB\nc\n/progress\n"
    run = subprocess.run(command, input=typed, env=environment(), cwd=tmp_path, capture_output=True, encoding="utf-8")
    rights = run.stdout.count("✅ Right!")
    assert run.stdout.count("  D) ") == rights + run.stdout.count("❌ The answer is") == 3
    assert f"You got {rights} of 3" in run.stdout and f"{rights} of 3 right" in run.stdout
