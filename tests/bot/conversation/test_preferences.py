from tests.support.people import ANONYMOUS, Chat, person

SI = "Find the SI on 5000 at 8% for 2 years"


def test_the_language_follows_each_message_until_it_is_set(bot):
    chat = Chat(bot.api)
    assert chat.ask("5000 पर 8% से 2 वर्ष का साधारण ब्याज").text.startswith("साधारण ब्याज")
    assert chat.ask(SI).text.startswith("Simple interest")
    panel = chat.ask("/language")
    chat.press(panel, "हिंदी")
    assert "✓ हिंदी" in chat.next().buttons
    assert chat.ask(SI).text.startswith("साधारण ब्याज")
    chat.ask("/language auto")
    assert chat.ask(SI).text.startswith("Simple interest")


def test_only_admins_change_a_groups_settings(bot):
    admin = person()
    group = Chat(bot.api, group=True, admins=[admin])
    panel = group.ask("/settings")
    assert "admins" in group.press(panel, "only when asked").text
    assert "admins" in group.ask("/language hindi").text
    assert group.ask(SI).text.startswith("Simple interest = ₹800")

    group.press(panel, "only when asked", by=admin)
    assert ": off" in group.next().text
    group.say(SI)
    bot.settle()
    assert not group.unread()
    assert "₹800" in group.ask(f"/solve {SI}").text


def test_an_anonymous_admin_is_an_admin(bot):
    assert ": off" in Chat(bot.api, group=True).ask("/settings off", by=ANONYMOUS).text
