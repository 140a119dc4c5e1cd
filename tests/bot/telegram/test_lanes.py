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
