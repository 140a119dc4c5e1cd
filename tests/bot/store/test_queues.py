from bot.store import chats, queues
from bot.store.database import connect, upsert
from bot.store.tables import sent_messages

DAY = 86_400


def test_updates_are_told_apart_by_id_not_by_the_highest_seen():
    with connect("sqlite://") as db:
        assert queues.add_updates(db, {900: {"n": 1}, 5: {"n": 2}}, now=0) == 2
        assert queues.add_updates(db, {900: {"n": 3}, 4: {"n": 4}}, now=0) == 1
        assert [arrival.payload["update"]["n"] for arrival in queues.load_inbox(db)] == [1, 2, 4]
        assert queues.load_inbox(db) == []
        queues.unload_inbox(db)
        assert len(queues.load_inbox(db)) == 3


def test_update_ids_are_kept_two_days_and_keys_seven():
    with connect("sqlite://") as db:
        for day in (0, 2, 7):
            queues.add_updates(db, {day: {}}, now=day * DAY)
            upsert(db, sent_messages, {"chat_id": 1, "key": str(day), "message_id": day, "sent_at": day * DAY})
        queues.purge_seen(db, now=8 * DAY)
        chats.purge_keys(db, now=8 * DAY)
        assert [queues.add_updates(db, {day: {}}, now=8 * DAY) for day in (0, 2, 7)] == [1, 1, 0]
        assert chats.message_ids(db, [(1, "0"), (1, "2"), (1, "7")]) == {(1, "2"): 2, (1, "7"): 7}
