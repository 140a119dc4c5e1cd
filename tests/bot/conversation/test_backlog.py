from bot.answer import answer
from bot.conversation import backlog
from tests.support.people import Chat

SI = "Find the SI on 5000 at 8% for 2 years"
CI = "6000 पर 10% वार्षिक दर से 2 वर्ष का चक्रवृद्धि ब्याज"


def test_each_text_gets_the_result_it_would_get_alone(monkeypatch):
    monkeypatch.setattr(backlog, "STAGE_SECONDS", 60)
    texts = [SI, CI, "good morning", "what is compound interest?", "SI on 7-9 lakh at 8% for 2 years"]
    assert backlog.results_of(texts) == {text: answer(text) for text in texts}


def test_texts_are_left_out_once_time_is_up(monkeypatch):
    monkeypatch.setattr(backlog, "STAGE_SECONDS", 0)
    assert backlog.results_of([SI, CI]) == {}


def test_a_backlog_heeds_what_each_chat_has_said_before(bot):
    plain, in_hindi, following, checking = chats = [Chat(bot.api) for _ in range(4)]
    in_hindi.ask("/language hindi")
    following.ask(CI)
    with bot.api.changed:
        plain.say(SI)
        in_hindi.say(SI)
        following.say("and for 3 years?")
        checking.say(f"{SI}. My answer is 800")
    first_lines = [chat.next().text.splitlines()[0] for chat in chats]
    assert first_lines[:3] == ["Simple interest = ₹800", "साधारण ब्याज = ₹800", "Compound interest = ₹1,986"]
    assert first_lines[3].startswith("✅")
