import time

import pytest

from sandbox.cases.catalogue import CASES
from sandbox.classes.access import rank_in
from sandbox.classes.models import Assignment
from sandbox.lti.models import Arrival
from tests.lessons.students import OLD_FORM, upload
from tests.lti.campus import field, run_courier, wait_out_backoff, words
from tests.lti.platforms import DEEP, LTI

CHOICES = {
    "lesson": ({"ticked": "taker-pays", "mode": "graded"}, 2, "/lessons/"),
    "problems": (
        {"tab": "problems", "ticked": "priority", "title": "Set 1", "count": 3, "level": 1, "mode": "graded"},
        3,
        "/practice/",
    ),
    "case": ({"tab": "case", "case": next(iter(CASES)), "market": "same"}, 100, "/classes/"),
}


def add_copy(campus, link, teacher="tess"):
    campus.lms.add(teacher, "instructor", "c2")
    campus.lms.add("cy", "student", "c2")
    return campus.copy(link, "c2")


@pytest.mark.parametrize(("choice", "most", "place"), CHOICES.values(), ids=CHOICES)
def test_each_kind_gets_a_column_and_is_copied_even_if_its_class_has_gone(campus, choice, most, place):
    (link,) = campus.pick(due_day="2099-01-05", **choice)
    assert link["lineItem"]["scoreMaximum"] == most
    assert link["submission"] == {"endDateTime": "2099-01-05T23:59:59+00:00"}
    landed = campus.launch("ann", link=link).request["PATH_INFO"]
    assert landed.startswith(place)
    assert not landed.endswith("/work/")
    original = Assignment.objects.get()
    campus.classroom().delete()
    assert campus.launch("cy", course="c2", link=add_copy(campus, link)).status_code == 200
    copy = Assignment.objects.get()
    assert (copy.graded, copy.deadline) == (True, None)
    assert (copy.source, copy.terms, copy.out_of) == (original.source, original.terms, most)


def test_the_answer_is_signed_for_the_platform_and_may_post_only_there(campus):
    picker = campus.picker()
    assert picker["Content-Security-Policy"].endswith(f"form-action 'self'; frame-ancestors {campus.lms.url}")
    page = campus.choose(picker, ticked=["taker-pays", "following"])
    assert f"form-action 'self' {campus.lms.url};" in page["Content-Security-Policy"]
    assert picker.cookies == page.cookies == {}
    claims = campus.lms.read(field(page, "JWT"), campus.lms.issuer)
    assert (claims[DEEP + "data"], claims[LTI + "deployment_id"]) == ("opaque", "7:abc")
    assert claims["iat"] <= time.time() - 10  # for a platform whose clock is behind
    assert len(claims[DEEP + "content_items"]) == 2
    assert "used already" in campus.choose(picker, ticked="following").text


def test_a_mistake_keeps_the_form_and_sets_nothing(campus):
    page = campus.choose(
        campus.picker(several=False), ticked=["taker-pays", "following"], due_day="2099-01-05"
    )
    assert "takes one link" in page.text
    assert "2099-01-05" in page.text
    assert not Assignment.objects.exists()
    assert field(campus.choose(page, ticked="following"), "JWT")


def test_only_an_instructor_picks(campus):
    campus.lms.add("ash", "assistant")
    campus.launch("tess")
    for subject in ("ann", "ash"):
        assert "Only an instructor" in campus.picker(subject).text
        page = campus.picker().client.post(
            "/lti/pick/", {"ticket": Arrival.objects.order_by("-pk")[1].ticket}
        )
        assert page.status_code == 403


def test_work_that_is_set_already_is_linked_and_left_as_it_is(campus):
    campus.lesson(due_day="2099-01-05")
    campus.lesson(due_day="2099-02-05")
    (link,) = campus.pick(tab="set", work=Assignment.objects.get().pk)
    assert link["submission"]["endDateTime"].startswith("2099-01-05")


def test_a_copied_course_has_its_own_class_and_marks_whoever_comes_first(either):
    link = either.lesson()
    either.sit("cy", copy := add_copy(either, link, "ian"), course="c2").finish()
    run_courier()
    assert either.lms.marks == {(1, "cy"): 1}
    ian = either.launch("ian", course="c2", link=copy).client.session["visitor"]
    assert either.classroom("c2").owner_id == ian
    assert not rank_in(either.classroom("c2"), either.classroom().owner_id)
    assert either.classroom("c2").assignments.count() == 1


def test_an_instructors_own_lesson_is_copied_only_for_those_who_had_it(campus):
    tess = campus.launch("tess").client
    tess.post((draft := upload(tess, OLD_FORM)) + "publish/")
    (link,) = campus.pick(ticked=draft.split("/")[-2].replace("-", ""))
    copy = add_copy(campus, link, "ian")
    assert "another class's own work" in words(campus.launch("ian", course="c2", link=copy))
    assert not campus.classroom("c2").assignments.exists()
    campus.lms.add("tess", "instructor", "c2")
    campus.launch("tess", course="c2", link=copy)
    assert campus.classroom("c2").assignments.get().source == OLD_FORM


def test_the_column_of_a_link_that_nobody_has_opened_is_found_on_any_page(either):
    for label in ("Essay", "Quiz", "Exam"):
        either.lms.add_column({"label": label})
    either.lesson()
    either.launch("ann")
    either.mark("ann", 0.5)
    wait_out_backoff()
    assert either.lms.marks == {(3, "ann"): 0.5}


def test_a_column_is_made_when_asked_and_again_after_it_is_deleted(either):
    either.choose(either.picker(), ticked="taker-pays")
    either.launch("ann")
    either.mark("ann", 0.5)
    wait_out_backoff()
    assert "No column is known" in either.tab()
    for _ in range(2):
        either.tab(column=Assignment.objects.get().pk)
        run_courier()
    assert (len(either.lms.columns), either.lms.marks) == (1, {(0, "ann"): 0.5})
    either.lms.columns[0] = None
    either.mark("ann", 1)
    run_courier()
    assert "column may have been deleted" in either.tab()
    either.tab(column=Assignment.objects.get().pk)
    run_courier()
    assert either.lms.marks[1, "ann"] == 1
