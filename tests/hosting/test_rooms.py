from types import SimpleNamespace

from sandbox.hosting.rooms import MAX_SOCKETS, Room


def test_a_room_that_onlookers_have_filled_still_lets_each_student_in():
    room = SimpleNamespace(watchers=[SimpleNamespace(holder=None)] * MAX_SOCKETS)
    assert [Room.has_place_for(room, holder) for holder in (None, "Ann")] == [False, True]
    room.watchers += [SimpleNamespace(holder="Ann")] * 2
    assert [Room.has_place_for(room, holder) for holder in ("Ann", "Bo")] == [False, True]
