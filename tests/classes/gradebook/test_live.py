import pytest
from django.http import Http404
from django.utils import timezone

from benchmarks.gradebook import fill
from sandbox.classes import marks
from sandbox.classes.consumers import UP_TO_DATE
from tests.classes.gradebook.term import assign, days, enrol, finish, names, pieces, pushed, socket_of

MIB = 2**20


@pytest.fixture
def work(classroom):
    return assign(classroom, "Fees", deadline=days(1))


@pytest.fixture
def ann(classroom):
    return enrol(classroom, "Ann")


def test_pushes_keep_a_page_as_a_fresh_one_would_be(client, classroom, room, work, ann):
    bo = enrol(classroom, "Bo")
    socket, shown = socket_of(client, classroom), pieces(client.get(room).text)
    assert pushed(socket) == UP_TO_DATE
    for change in (
        lambda: marks.record(work, ann, step=1, steps=3),
        lambda: finish(work, ann, 0.5),
        lambda: marks.extend(work, bo, days(2)),
        lambda: marks.set_by_hand(work, bo, 1, ""),
        lambda: marks.set_by_hand(work, bo, None, ""),
    ):
        change()
        patches = pushed(socket)
        assert "<table" not in patches
        assert shown != shown | pieces(patches)
        shown |= pieces(patches)
        assert shown == pieces(client.get(room).text)
    assert pushed(socket) == ""


def test_a_filtered_page_is_sent_only_its_own_rows(client, classroom, work, ann):
    socket = socket_of(client, classroom, "q=bo")
    pushed(socket)
    enrol(classroom, "Bo")
    table = pushed(socket)
    assert names(table) == ["Bo"]
    assert "seen=" not in table
    finish(work, ann, 1)
    assert pieces(pushed(socket)) == {f"average-{work.pk}": "None yet 0 finished", "average": "None yet"}


def test_a_new_assignment_and_a_passing_deadline_arrive(client, classroom, work, ann, monkeypatch):
    socket, asleep = socket_of(client, classroom), socket_of(client, classroom)
    pushed(socket)
    stamp, later = socket.stamp(classroom.pk), days(1.01)
    monkeypatch.setattr(timezone, "now", lambda: later)
    assert socket.stamp(classroom.pk) != stamp
    assert {pieces(pushed(each))[f"mark-{ann.pk}-{work.pk}"] for each in (socket, asleep)} == {"Missing"}
    assign(classroom, "Routing")
    assert "Routing" in pushed(socket)


def test_a_socket_is_for_the_staff_while_they_are_staff(cast):
    socket = socket_of(cast.assistant, cast.classroom)
    assert socket.admit() == cast.classroom.pk
    access, _ = socket.stamp(cast.classroom.pk)
    cast.owner.post(f"{cast.room}staff/{cast.classroom.staff.get(role='assistant').pk}/remove/")
    assert socket.stamp(cast.classroom.pk)[0] != access  # so its room admits it again
    for client in (cast.assistant, cast.student, cast.instructor, cast.stranger):
        socket.scope["cookies"] = {name: cookie.value for name, cookie in client.cookies.items()}
        with pytest.raises(Http404):
            socket.admit()


@pytest.mark.parametrize(("students", "assignments"), [(500, 30), (61, 300)])
def test_a_large_class_costs_few_queries_and_small_messages(
    client, classroom, room, django_assert_max_num_queries, students, assignments
):
    fill(classroom, students, assignments)
    for path in ("", "troubles/", "export/", "canvas.csv", "gradebook.csv"):
        with django_assert_max_num_queries(12):
            assert client.get(room + path).status_code == 200
    socket, asleep = socket_of(client, classroom), socket_of(client, classroom)
    pushed(socket)
    student, work = socket.table.page[0].student, classroom.assignments.last()
    marks.record(work, student, step=5, steps=9, finished=False)
    with django_assert_max_num_queries(2):
        patches = pushed(socket)
    assert len(patches) < 500
    caught_up = pushed(asleep)
    assert len(caught_up.encode()) < MIB / 2
    assert {pieces(each)[f"mark-{student.pk}-{work.pk}"] for each in (patches, caught_up)} == {"Step 5 of 9"}
