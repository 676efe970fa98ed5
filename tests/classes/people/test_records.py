from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from engine import Market
from sandbox.authoring.models import Draft
from sandbox.classes import marks
from sandbox.classes.models import Answer, Classroom, Submission
from sandbox.questions.reading import read_lesson
from sandbox.trading import news, standings
from sandbox.trading.cache import Live
from sandbox.trading.models import TradingSession
from tests.cast import INSTRUCTORS, STAFF, let_in
from tests.classes.coursework.term import Term, answers
from tests.classes.markets.floor import Floor
from tests.classes.people.seats import (
    by_link,
    graded_work,
    issued_links,
    join,
    manage,
    own_link,
    roster,
    seated_as,
    whole_database,
)
from tests.people import sign_up

NAME = 'Zoë "Q" Quixote'
ROUTES = {
    "get {room}students/": STAFF,
    "post {room}students/": INSTRUCTORS,
    "get {room}students/links.csv": INSTRUCTORS,
    "post {room}students/erase/": INSTRUCTORS,
    "get {room}students/{enrolment.pk}/manage/": INSTRUCTORS,
    "post {room}students/{enrolment.pk}/manage/": INSTRUCTORS,
    "get {room}students/{enrolment.pk}/merge/?with={second.pk}": INSTRUCTORS,
    "get {room}staff/": STAFF,
    "post {room}staff/": INSTRUCTORS,
}


def test_who_may_use_each_route(cast):
    cast.second = cast.classroom.enrolments.get(name="Second")
    assert {route: let_in(cast, route) for route in ROUTES} == {key: set(who) for key, who in ROUTES.items()}
    assert let_in(cast, "post {room}students/{enrolment.pk}/merge/?with=0") == set()


def test_another_classes_student_cannot_be_reached(cast):
    room = cast.instructor.post("/classes/new/", {"name": "Other"}).url
    own = roster(Classroom.objects.get(name="Other"), "Ann")
    paths = (f"{cast.enrolment.pk}/manage/", f"{own.pk}/merge/?with={cast.enrolment.pk}")
    assert {cast.instructor.post(f"{room}students/{path}", {"erase": ""}).status_code for path in paths} == {
        404
    }


def test_the_list_is_searched_and_its_queries_do_not_grow(cast, django_assert_max_num_queries):
    for number in range(40):
        roster(cast.classroom, f"Zoë {number}", student_id=f"S{number:03}")

    def found(**query):
        with django_assert_max_num_queries(15):
            return [label for _, label in cast.owner.get(cast.room + "students/", query).context["rows"]]

    assert (len(found()), len(found(waiting=""))) == (42, 40)
    assert found(q="s007 ZOE\u0308") == ["Zoë 7"]


def test_every_list_of_students_is_by_surname(cast):
    for name, surname in (("Al Zed", "Zed"), ("Zoë Ábel", "Ábel")):
        roster(cast.classroom, name, surname=surname, login="7z@example.edu")
    extensions = f"assignments/{cast.classroom.assignments.get().pk}/extensions/"
    cast.classroom.assignments.update(deadline=timezone.now())
    for path in ("", "students/", "students/links.csv", extensions, "canvas.csv"):
        page = cast.owner.get(cast.room + path).text
        assert page.index("Zoë Ábel") < page.index("Second") < page.index("Al Zed")
    assert "Al Zed,,,7z@example.edu,,http" in cast.owner.get(cast.room + "students/links.csv").text


def test_reissuing_every_link_ends_those_that_were_sent_and_unseats_nobody(cast):
    roster(cast.classroom, "Third")
    old = issued_links(cast.owner, cast.room)
    cast.colleague.post(cast.room + "students/", {"reissue": ""})
    assert {Client().post(link).status_code for link in old.values()} == {404}
    assert seated_as(cast.classmate, cast.room) == "Second"
    assert seated_as(by_link(issued_links(cast.owner, cast.room)["Third"]), cast.room) == "Third"


def test_the_code_is_changed_from_the_list(cast):
    cast.colleague.post(cast.room + "students/", {"rotate": ""})
    assert "No class has that code" in join(cast.stranger, cast.classroom, "Third").text


@pytest.mark.parametrize("account", [False, True])
def test_a_reissued_link_ends_the_old_ones_and_their_browsers(floor, account):
    floor.ann.place("buy", 100, "19")
    program, seat = floor.ann.program(), floor.classroom.enrolments.get(name="Ann")
    old = own_link(seat), issued_links(floor.teacher.client, floor.room)["Ann"]
    phone = by_link(old[0])
    if account:
        sign_up(phone, "thief")
    floor.teacher.client.post(manage(seat), {"reissue": ""})
    assert [seated_as(each, floor.room) for each in (floor.ann.client, phone)] == [None, None]
    assert (phone.get(floor.ann.url).status_code, program.get().status_code) == (404, 401)
    assert [Client().post(link).status_code for link in old] == [404, 404]
    ann = by_link(issued_links(floor.teacher.client, floor.room)["Ann"])
    assert "#1,Ann,buy" in ann.get(floor.ann.url + "orders.csv").text


def test_a_seat_that_moves_brings_its_graded_work_and_no_second_try(course):
    term = Term()
    ann, lesson, problems = term.join(), term.lesson(graded=True), term.problems(graded=True)
    student = term.sit(ann, lesson)
    student.reach(1)
    student.do(answer="0.77")
    first, second = term.open_problems(ann, problems)
    term.solver(ann).answer(first, False)
    phone = by_link(issued_links(term.teacher, term.room)["Ann"])
    assert (term.sit(phone, lesson).url, term.open_problems(phone, problems)) == (student.url, [second])
    assert answers(term.submission(phone, lesson)) == [(1, "$0.77", False)]
    assert {ann.get(url).status_code for url in (student.url, second.get_absolute_url())} == {404}


@pytest.mark.parametrize("way", ["issued link", "personal link", "account"])
def test_a_removed_seats_attempts_do_not_replace_those_of_the_seat_that_they_join(course, way):
    term = Term()
    lesson, problems = term.lesson(graded=True), term.problems(graded=True)
    term.teacher.post(term.room + "cases/new/", {"case": "across-venues", "market": "own"})
    case = f"{term.room}cases/{term.classroom.assignments.get(kind='case').pk}/"

    def work(client):
        return term.sit(client, lesson).url, term.open_problems(client, problems), client.post(case).url

    spare, ann = term.join("Spare"), term.join()
    older, hers = work(spare), work(ann)
    assert older != hers
    term.teacher.post(term.room + "change/", {"remove": term.seat(spare).pk})
    if way == "issued link":
        spare.post(issued_links(term.teacher, term.room)["Ann"], {"mine": "yes"})
    elif way == "personal link":
        spare.post(reverse("classes:carry-on", args=[term.seat(ann).key]), {"mine": "yes"})
    else:
        sign_up(spare, "ann")
        ann.force_login(User.objects.get(username="ann"))
    assert work(spare) == hers


def merge(client, kept, other):
    url = manage(kept).replace("manage/", f"merge/?with={other.pk}")
    page = client.get(url).text
    assert kept.classroom.enrolments.filter(pk=other.pk)
    assert client.post(url).status_code == 302
    return page


def test_merging_keeps_the_mark_that_was_begun_first_and_says_so(cast):
    first, second = cast.classroom.enrolments.order_by("pk")
    work = graded_work(cast.classroom)
    marks.record(work, first, [Answer(number=1, question="Q", given="bad", right=False)], score=0.25)
    marks.record(work, second, [Answer(number=1, question="Q", given="good", right=True)], score=1)
    marks.extend(work, second, until := timezone.now() + timedelta(days=3))
    page = merge(cast.owner, second, first)
    assert page.index("Is deleted") < page.index("<b>25%</b>") < page.index("<b>100%</b>")
    stays = Submission.objects.get(assignment=work)
    assert (stays.enrolment, stays.score, stays.extension) == (second, 0.25, until)
    assert [answer.given for answer in stays.answers.all()] == ["bad"]
    assert second.submissions.count() == 2
    assert (cast.classmate.get(cast.attempt).status_code, seated_as(cast.student, cast.room)) == (200, None)


def test_a_student_who_is_merged_into_their_waiting_seat_carries_on(cast):
    seat, link = roster(cast.classroom, "Ann Lee", student_id="7"), own_link(cast.enrolment)
    merge(cast.owner, seat, cast.enrolment)
    seat.refresh_from_db()
    assert (seat.arrived, seat.student_id, seat.submissions.count(), own_link(seat)) == (True, "7", 1, link)
    assert (seated_as(cast.student, cast.room), cast.student.get(cast.attempt).status_code) == (
        "Ann Lee",
        200,
    )


def test_merged_records_keep_the_earlier_place_in_a_market(floor):
    floor.ann.place("buy", 100, "19")
    floor.bo.place("buy", 200, "18")
    ann, bo = floor.classroom.enrolments.order_by("pk")
    merge(floor.teacher.client, bo, ann)
    assert [(order.by, order.open) for order in floor.market.open_orders()] == [("Bo", 100)]
    assert "#1,Bo,buy" in floor.bo.get("orders.csv").text


@pytest.fixture
def traded(db):
    """The student with the long name has won, and is named wherever a name can be."""
    floor = Floor(NAME)
    floor.seat = floor.classroom.enrolments.get(name=NAME)
    program = floor.bo.program()
    program.order("buy", 100, "19", id="quixote-bid")
    floor.ann.place("sell", 100, "19")
    floor.ann.place("buy", 100, "20")
    program.post({"order": {"side": "sell", "qty": 100, "price": "20"}}, key="again")
    program.order("buy", 100, "18", id="quixote-2")
    floor.bo.post("cancel/", id="quixote-2")
    for access in ("suspend", "reinstate"):
        floor.teacher.post("do/access/", participant=NAME, access=access)
    assert [type(each).__name__ for each in floor.history.commands[-3:]] == ["Cancel", "Suspend", "Reinstate"]
    assert len(floor.market.trades) == 2
    return floor


def ranking(floor):
    places = standings.ranking(TradingSession.objects.get(pk=floor.pk), floor.history).places
    return [(rank, row.name, row.profit, row.position, row.volume) for rank, row in places]


def test_a_new_name_follows_a_student_into_their_market(traded):
    before = ranking(traded)
    traded.teacher.client.post(manage(traded.seat), {"name": " Ann "})
    assert ranking(traded) == [(before[0][0], "Ann (2)", *before[0][2:]), before[1]]
    traded.bo.place("buy", 100, "17")
    assert [order.by for order in traded.market.open_orders()] == ["Ann (2)"]
    assert "quixote-bid,Ann (2)" in traded.bo.get("orders.csv").text


@pytest.mark.parametrize("state", ["open", "closed"])
@pytest.mark.parametrize("how", ["by the instructor", "by the student", "after removal"])
def test_erasing_leaves_the_name_nowhere_and_the_others_as_they_were(traded, state, how):
    teacher = traded.teacher.client
    traded.teacher.post("run/", news=f"Well done, {NAME.upper()}!")
    traded.teacher.post("run/", news="Quixote's lead grows")
    traded.teacher.post("run/", state=state)
    fork = traded.teacher.post("fork/").url
    for source in (traded.pk, fork.split("/")[2]):
        assert teacher.post(f"/teach/new/{source}/").status_code == 302
    stray = teacher.post(fork + "fork/").url
    copies = [teacher.post(stray + "fork/").url, traded.teacher.post("fork/").url]
    teacher.post(fork + "delete/")
    if how == "after removal":
        teacher.post(manage(traded.seat), {"remove": ""})
    sessions = (traded.teacher.url, stray, *copies)
    exports = [url + name for url in sessions for name in ("", "orders.csv", "trades.csv", "scenario.yaml")]
    exports += [traded.teacher.url + "leaderboard.csv", traded.room + "students/"]
    assert all("Quixote" in teacher.get(url).text for url in exports)
    elsewhere = Live(traded.pk)  # as another process holds it
    before = ranking(traded), elsewhere.catch_up().market.account("Ann")
    if how == "by the student":
        traded.bo.client.post("/accounts/delete/", {"sure": "on"})
    elif how == "by the instructor":
        teacher.post(manage(traded.seat), {"erase": ""})
    else:
        teacher.post(traded.room + "students/erase/", {"name": NAME})
    assert "quixote" not in whole_database()
    pages = {url: teacher.get(url) for url in (*exports, traded.room, traded.room + "gradebook.csv")}
    assert [
        url for url, page in pages.items() if page.status_code != 200 or "quixote" in page.text.lower()
    ] == []
    history = elsewhere.catch_up()
    assert (history.fault, "quixote" in str(history.events).lower()) == ("", False)
    assert history.market.account("Ann") == before[1]
    assert ranking(traded) == [
        (rank, name.replace(NAME, "Erased student"), *rest) for rank, name, *rest in before[0]
    ]
    assert traded.bo.get().status_code == 404


def test_erasing_leaves_a_namesake_alone(floor):
    twin = Client()
    join(twin, floor.classroom, "Ann", namesake="on")
    twin.get(floor.ann.url)
    twin.post(floor.ann.url + "place/", {"side": "buy", "qty": 100, "price": "19"})
    floor.ann.place("buy", 100, "18")
    floor.teacher.client.post(manage(floor.classroom.enrolments.latest("pk")), {"erase": ""})
    assert [(order.by, order.open) for order in floor.market.orders()] == [
        ("Erased student", 0),
        ("Ann", 100),
    ]


def news_of(floor):
    return [text for _, text in news.posted(floor.pk)]


def test_erasing_finds_part_of_a_name_in_news_unless_a_classmate_shares_it(db):
    floor = Floor("Will Ann Price")
    floor.teacher.post("run/", news="Will leads Ann, and the price will rise")
    floor.teacher.client.post(manage(floor.classroom.enrolments.latest("pk")), {"erase": ""})
    assert news_of(floor) == ["Erased student leads Ann, and the price will rise"]


def test_news_follows_a_new_name_so_that_erasing_finds_it(traded):
    traded.teacher.post("run/", news=f"{NAME} leads")
    traded.teacher.client.post(manage(traded.seat), {"name": r"Zed \1"})
    assert news_of(traded) == [r"Zed \1 leads"]
    traded.teacher.client.post(manage(traded.seat), {"erase": ""})
    assert news_of(traded) == ["Erased student leads"]


def test_a_lesson_from_a_market_has_its_trades_and_none_of_its_students(traded):
    traded.teacher.client.post(f"/teach/new/{traded.pk}/")
    scenario = read_lesson(Draft.objects.get().source).scenario
    market = Market(scenario.settings)
    for command in scenario.commands:
        market.apply(command)
    assert [(each.qty, each.price) for each in market.trades] == [
        (each.qty, each.price) for each in traded.market.trades
    ]
    assert [(order.by, order.open) for order in market.orders()] == [
        ({NAME: "Trader 1", "Ann": "Trader 2"}[order.by], order.open) for order in traded.market.orders()
    ]


def test_erasing_names_the_staffs_lessons_that_still_have_the_name(cast):
    colleague = cast.classroom.staff.get(role="instructor").visitor
    colleague.drafts.create(title="Last week", source="").versions.create(number=1, source="SECOND won")
    colleague.drafts.create(title="Timing", source="Ten seconds")
    second = cast.classroom.enrolments.get(name="Second")
    page = cast.owner.post(manage(second), {"erase": ""}, follow=True).text
    assert "published version of “Last week”." in page
