import json
import sqlite3
from contextlib import closing

from sandbox.lessons.models import Attempt
from sandbox.lessons.standings import carry_on
from tests.lessons.students import Student
from tests.releases.make import HERE
from tests.remote import Browser
from tests.server import Server, unpack


def again(student):
    url = student.client.post(f"/lessons/{student.slug}/start/", {"again": ""}).url
    return Student(student.slug, student.client, url)


def test_the_course_leads_from_lesson_to_lesson_and_ends(course):
    first = Student("taker-pays")
    visitor = first.attempt.session.owner_id
    assert (carry_on(0), carry_on(visitor).slug) == (None, "taker-pays")
    assert "Step 1 of 3" in first.look(first.url + "recap/")
    assert "Next lesson: Following the market" in first.finish()
    assert carry_on(visitor).slug == "following"
    assert all(text in first.look("/lessons/ending/") for text in ("1 of 1 finished", "0 of 1 finished"))
    recap = Student("following", first.client).finish()
    assert all(text in recap for text in ('#peg">peg</a></strong>', "4 of 4 right", "Finish the course"))
    assert "Fresh problems on each skill" in first.look("/lessons/ending/")
    assert carry_on(visitor) is None


def test_the_last_lesson_leads_to_those_that_are_unfinished(course):
    recap = Student("following").finish()
    assert all(text in recap for text in ("finished 1 more", "Still to finish: The taker pays"))
    assert "Finish the course" not in recap


def test_a_lesson_is_taken_again_only_once_finished_and_keeps_its_mark(course):
    student = Student("taker-pays")
    student.reach(1)
    student.do(answer="2")
    assert again(student).url == student.url
    student.finish()
    for _ in range(2):
        assert "Your recorded mark is still 2 of 2" in again(student).finish()
    assert "Finished: 2 of 2, 1 at first try" in student.look("/lessons/")
    assert Attempt.objects.count() == 2


def test_a_rewritten_lesson_is_offered_and_the_old_attempt_keeps_its_text_and_mark(course):
    old, unanswered = Student("taker-pays"), Student("taker-pays")
    old.reach(2)
    course["taker-pays"] = course["taker-pays"].replace("Who pays", "Rewritten")
    assert "Take the new version" in old.look("/lessons/")
    new = again(old)
    assert ("Rewritten" in new.look(), "Who pays" in old.do(page=0)) == (True, True)
    assert again(old).url == new.url
    assert (old.attempt.practice, old.attempt.scores, new.attempt.practice) == (False, (1, 1, 2), True)
    assert not again(unanswered).attempt.practice


def test_what_the_first_release_stored_has_its_scores_and_its_edition(tmp_path):
    """Its one attempt is put back to an open prediction, which that release did not freeze."""
    facts = json.loads((HERE / "1.0.0/facts.json").read_text())
    attempt, database = next(iter(facts["student sees"])), unpack(HERE / "1.0.0/brut.sqlite3.gz", tmp_path)
    missed = {"wrong": 1, "passed": False, "skipped": False, "tried": "2", "feedback": ["You said: 2."]}
    with closing(sqlite3.connect(database)) as stored, stored:
        stored.execute("UPDATE lessons_attempt SET results = ?", [json.dumps({"1": missed})])
    with Server(tmp_path) as server:
        student = Browser(server)
        student.post(facts["personal link"])
        assert all(text in student.get(attempt).text for text in ("data-frozen", "Hint 1", "You said: 2."))
        assert "edition: 1" in student.get(f"/sessions/{attempt.split('/')[3]}/scenario.yaml").text
        assert "Right." in student.post(attempt, on=1, answer="3").text
    with closing(sqlite3.connect(database)) as stored:
        kept = stored.execute(
            "SELECT title, steps, questions, first_try, final FROM lessons_attempt"
        ).fetchall()
        editions = stored.execute("SELECT edition FROM authoring_draft").fetchall()
    assert kept == [("Fees and credits", 3, '[[1, "Your bill"], [2, "Be paid to trade"]]', 0, 1)]
    assert editions == [(1,)]
