import pytest
from django.test import Client

from sandbox.classes.models import Classroom
from sandbox.classes.people.namesakes import labels
from tests.classes.people.seats import by_link, issued_links, join, own_link, roster, seated_as
from tests.people import PASSWORD


def another_class(cast):
    room = cast.instructor.post("/classes/new/", {"name": "Other"}).url
    return Classroom.objects.get(name="Other"), room


def limit(cast, joining):
    cast.owner.post(cast.room + "students/", {"joining": joining})


@pytest.mark.parametrize("same_class", [True, False])
def test_a_second_student_at_one_computer_is_asked_and_gets_nothing_of_the_first(cast, same_class):
    classroom, room = (cast.classroom, cast.room) if same_class else another_class(cast)
    link = own_link(cast.enrolment)
    asked = join(cast.student, classroom, "Third").text
    assert "Say whether you are =First" in asked
    assert 'value="Third"' in asked
    assert not classroom.enrolments.filter(name="Third")
    join(cast.student, classroom, "Third", mine="no")
    assert seated_as(cast.student, room) == "Third"
    assert cast.student.get(cast.attempt).status_code == 404
    assert link not in cast.student.get(room + "work/").text
    assert by_link(link).get(cast.attempt).status_code == 200


@pytest.mark.parametrize("given", [{"name": "=FIRST"}, {"name": "Firsty", "mine": "yes"}])
def test_one_student_joins_a_second_class_with_their_work(cast, given):
    classroom, room = another_class(cast)
    join(cast.student, classroom, **given)
    assert (seated_as(cast.student, room), seated_as(cast.student, cast.room)) == (given["name"], "=First")


@pytest.mark.parametrize("page", ["login", "sign-up"])
@pytest.mark.parametrize(("mine", "seat"), [("no", None), ("yes", "=First")])
def test_an_account_takes_a_browsers_work_only_if_it_is_theirs(cast, page, mine, seat):
    assert "the work of <bdi>=First</bdi>" in cast.student.get(f"/accounts/{page}/").text
    passwords = dict.fromkeys(("password", "password1", "password2"), PASSWORD)
    name = "other" if page == "login" else "new"
    assert cast.student.post(f"/accounts/{page}/", {"username": name, "mine": mine, **passwords}).url
    assert seated_as(cast.student, cast.room) == seat
    cast.enrolment.refresh_from_db()
    assert (cast.enrolment.visitor.user is None) == (mine == "no")


def test_signing_in_does_not_shed_a_second_seats_marks(cast):
    join(cast.instructor, cast.classroom, "Other")
    cast.student.post("/accounts/login/", {"username": "other", "password": PASSWORD, "mine": "yes"})
    assert seated_as(cast.student, cast.room) == "Other"
    assert cast.classroom.enrolments.get(name="=First").submissions.get().started


@pytest.mark.parametrize(("mine", "status"), [("no", 404), ("yes", 200)])
def test_a_personal_link_brings_a_browsers_work_only_if_it_is_theirs(cast, desk, mine, status):
    assert "already holds some work" in desk.client.get(own_link(cast.enrolment)).text
    desk.client.post(own_link(cast.enrolment), {"mine": mine})
    assert (desk.get().status_code, seated_as(desk.client, cast.room)) == (status, "=First")


@pytest.mark.parametrize("who", ["classmate", "assistant"])
def test_a_link_never_joins_a_seat_to_someone_else_in_the_class(cast, who):
    client = getattr(cast, who)
    assert "will be signed out" in client.get(own_link(cast.enrolment)).text
    client.post(own_link(cast.enrolment), {"mine": "yes"})
    assert (seated_as(client, cast.room), client.get(cast.room + "students/").status_code) == ("=First", 404)
    assert len({each.visitor for each in cast.classroom.enrolments.filter(visitor__user=None)}) == 2


def test_signing_out_shows_the_way_back_first(cast):
    assert 'href="/accounts/leave/">Sign out' in cast.student.get("/lessons/").text
    assert own_link(cast.enrolment) in cast.student.get("/accounts/leave/").text
    cast.student.post("/accounts/logout/")
    assert seated_as(cast.student, cast.room) is None


def test_two_students_may_share_a_name(cast):
    assert join(Client(), cast.classroom, "Zo\u00eb Lee").status_code == 302
    assert "Someone has that name" in join(cast.stranger, cast.classroom, "ZOE\u0308  LEE").text
    join(cast.stranger, cast.classroom, "Zoe\u0308 Lee", namesake="on")
    roster(cast.classroom, "Zoë Lee", student_id="007")
    named = list(labels(cast.classroom.enrolments.all()).values())
    assert named == ["=First", "Second", "Zoë Lee (1)", "Zoë Lee (2)", "Zoë Lee (007)"]


@pytest.mark.parametrize("name", ["", "\u200b \u3164", "\x00"])
def test_an_invisible_name_is_none(cast, name):
    assert "Type a name" in join(cast.stranger, cast.classroom, name).text


@pytest.mark.parametrize("name", ["مهدی\u200cپور", "Ann 👩\u200d💻"])
def test_joiners_survive(cast, name):
    join(cast.stranger, cast.classroom, name)
    assert seated_as(cast.stranger, cast.room) == name


@pytest.mark.parametrize("code", ["abcd-2345", " ABCD \u2013 2345", "ＡＢＣＤ－２３４５", "ABCD\u200b2345"])  # noqa: RUF001
def test_a_code_may_be_spelt_as_it_was_copied(cast, code):
    Classroom.objects.update(code="ABCD2345")
    assert cast.stranger.post("/classes/", {"code": code, "name": "Third"}).url == cast.room + "work/"


@pytest.mark.parametrize("joining", ["open", "roster"])
def test_a_rosters_seat_is_claimed_once_and_never_by_its_name_alone(cast, joining):
    roster(cast.classroom, "Ann Marie Lee", student_id="00123")
    roster(cast.classroom, "Bo Chen", student_id="00124")
    limit(cast, joining)
    for wrong in ("", "124", "0"):
        assert "Your student ID" in join(cast.stranger, cast.classroom, "Ann Lee", student_id=wrong).text
    join(cast.stranger, cast.classroom, "Lee, Ann", student_id="123")
    assert seated_as(cast.stranger, cast.room) == "Ann Marie Lee"
    assert join(Client(), cast.classroom, "Ann Lee", student_id="00123").status_code == 200
    join(cast.stranger, cast.classroom, "Bo Chen", student_id="00124", mine="yes")
    assert [each.name for each in cast.classroom.enrolments.filter(arrived=False)] == ["Bo Chen"]
    assert cast.classroom.enrolments.count() == 4


def test_student_ids_cannot_be_tried_one_after_another(cast):
    roster(cast.classroom, "Ann Lee", student_id="9")
    tries = [join(Client(), cast.classroom, "Ann Lee", student_id=n).status_code for n in range(1, 10)]
    assert tries == [200] * 5 + [429] * 4


@pytest.mark.parametrize(
    ("joining", "cause"), [("roster", "only the students on"), ("closed", "takes no new")]
)
def test_a_limited_class_takes_its_roster_by_link_and_nobody_else(cast, joining, cause):
    roster(cast.classroom, "Ann Lee")
    limit(cast, joining)
    for name in ("Ann Lee", "Third"):
        assert cause in join(cast.stranger, cast.classroom, name, namesake="on", student_id="1").text
    assert join(cast.student, cast.classroom, "=First").url == cast.room + "work/"
    assert seated_as(by_link(issued_links(cast.owner, cast.room)["Ann Lee"]), cast.room) == "Ann Lee"
    assert not cast.classroom.enrolments.filter(arrived=False)


def test_an_archived_class_takes_nobody(cast):
    roster(cast.classroom, "Ann Lee")
    Classroom.objects.update(archived=True)
    assert "takes no new" in join(cast.stranger, cast.classroom, "Third").text
    assert cast.stranger.post(issued_links(cast.owner, cast.room)["Ann Lee"]).status_code == 409
    assert seated_as(by_link(own_link(cast.enrolment)), cast.room) == "=First"


def test_a_link_that_staff_see_opens_their_class_and_nothing_else(cast):
    classroom, room = another_class(cast)
    join(cast.student, classroom, "=First")
    private = cast.student.post("/sessions/new/").url
    for page in ("students/", "students/links.csv", f"students/{cast.enrolment.pk}/manage/"):
        assert cast.enrolment.key not in cast.owner.get(cast.room + page).text
    link = issued_links(cast.owner, cast.room)["'=First"]
    snoop, pages = by_link(link), (cast.attempt, private, room + "work/")
    assert [snoop.get(url).status_code for url in pages] == [200, 404, 404]
    seen = own_link(cast.enrolment)
    cast.student.post(link, {"mine": "yes"})
    assert [cast.student.get(url).status_code for url in pages] == [200, 200, 200]
    assert (snoop.get(cast.attempt).status_code, snoop.post(seen).status_code) == (404, 404)


def test_no_link_opens_an_account(cast):
    roster(cast.classroom, "Ann Lee")
    link = issued_links(cast.owner, cast.room)["Ann Lee"]
    cast.instructor.post(link, {"mine": "yes"})
    assert seated_as(cast.instructor, cast.room) == "Ann Lee"
    assert "/accounts/login/" in cast.stranger.post(link).url


def test_ones_own_classes_come_before_the_form_unless_one_has_come_to_join(cast):
    for client in (cast.owner, cast.student):
        pages = (client.get("/classes/" + query).text for query in ("", "?code=X"))
        assert [page.index(cast.room) < page.index('id="join"') for page in pages] == [True, False]
