from bot.telegram.lanes import Lanes


def filled(**items):
    lanes = Lanes()
    for lane, names in items.items():
        for name in names:
            lanes.add(lane, name)
    return lanes


def drained(lanes):
    order = ""
    while lanes.any_ready:
        lane, item = lanes.take()
        lanes.finish(lane)
        order += item
    return order


def test_lanes_take_turns_and_keep_their_order():
    assert drained(filled(busy="abcd", quiet="X", other="12")) == "aX1b2cd"


def test_a_held_lane_waits_alone():
    lanes = filled(held="ab", free="12")
    lane, _ = lanes.take()
    lanes.add("held", "c")
    assert (drained(lanes), len(lanes)) == ("12", 3)
    lanes.retry(lane)
    assert drained(lanes) == "abc"


def test_next_up_shows_one_from_each_ready_lane_and_takes_none():
    lanes = filled(held="H", busy="ab", quiet="X", other="1")
    lanes.take()
    assert (lanes.next_up(2), lanes.next_up(9), drained(lanes)) == (["a", "X"], ["a", "X", "1"], "aX1b")
