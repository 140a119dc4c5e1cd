import signal
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.people import Chat
from tests.support.process import eventually, webhook


@pytest.fixture
def replicas(postgres, make_bot):
    """The leader and the other. They start together on an empty database, so both try to migrate it."""
    url = postgres.new_database()
    pair = [make_bot(database_url=url, **webhook()).start(wait=False) for _ in range(2)]
    eventually(lambda: all("Running as" in bot.log for bot in pair) and any("now answers" in bot.log for bot in pair))
    return sorted(pair, key=lambda bot: -bot.metric("byaj_leader"))


def question(chat, interest):
    return chat.update(f"simple interest on {interest * 10} at 5% for 2 years")


def interests(chat):
    return [int(call.text.splitlines()[0].rpartition("₹")[2]) for call in chat.unread()]


def test_two_replicas_answer_each_update_once_and_in_order(api, replicas):
    def converse(chat):
        for interest in range(1, 7):
            update = question(chat, interest)
            receivers = replicas if interest % 3 == 0 else [replicas[interest % 2]]
            with ThreadPoolExecutor() as both:
                assert set(both.map(lambda bot, update=update: bot.post(update), receivers)) == {200}

    chats = [Chat(api) for _ in range(10)]
    with ThreadPoolExecutor(len(chats)) as pool:
        list(pool.map(converse, chats))
    replicas[0].settle()
    assert [interests(chat) for chat in chats] == [[1, 2, 3, 4, 5, 6]] * len(chats)


def test_one_replica_takes_over_the_unfinished_work_of_the_other(api, replicas):
    (leader, other), chat = replicas, Chat(api)
    api.fault = lambda call: 60 if call.method == "sendMessage" else None
    assert [leader.post(question(chat, interest)) for interest in (1, 2, 3)] == [200] * 3
    leader.process.send_signal(signal.SIGSTOP)
    assert other.post(question(chat, 4)) == 200
    api.fault = None
    leader.kill()
    other.settle()
    assert interests(chat) == [1, 2, 3, 4]
    assert other.metric("byaj_leader") == 1


def test_replicas_refuse_updates_while_the_database_is_down_and_then_recover(api, postgres, replicas):
    chat = Chat(api)
    update = question(chat, 1)
    postgres.stop()
    try:
        assert [bot.post(update) for bot in replicas] == [503, 503]
        assert [bot.request("GET", "/healthz")[0] for bot in replicas] == [503, 503]
    finally:
        postgres.start()
    for bot in replicas:
        eventually(lambda bot=bot: bot.post(update) == 200)
    replicas[0].settle()
    assert interests(chat) == [1]
