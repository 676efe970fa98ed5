import re

import pytest

from sandbox.classes.people.duplicates import merge_records
from sandbox.practice import turns
from sandbox.practice.models import Mastery, Turn
from sandbox.problems import encode
from tests.classes.coursework.term import answers, change, hours
from tests.practice.answers import fields
from tests.practice.students import example


def holding(turn, problem):
    Turn.objects.filter(pk=turn.pk).update(stored=encode(problem))
    return Turn.objects.get(pk=turn.pk)


def test_a_skill_gives_partial_credit_that_a_miss_does_not_take_away(term, ann):
    student = term.solver(ann)
    student.practise([True])
    assignment = term.skill(2)
    assert (assignment.out_of, term.submission(ann, assignment).score) == (4, 0.25)
    missed = student.practise([True, True, False])[-1]
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.finished) == (0.75, False)
    last = submission.answers.latest("pk")
    assert (last.skill, last.right, last.misconception) == (
        "priority",
        False,
        missed.problem.misconceptions[0].id,
    )
    assert "as far as your class asked" in student.read(student.practise([True, True])[-1])
    student.practise([False])
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.finished, len(answers(submission))) == (1, True, 6)


def test_a_skill_stops_at_its_deadline(term, ann):
    assignment, student = term.skill(1), term.solver(ann)
    assert "/practice/problems/" in term.start(ann, assignment).url
    student.practise([True])
    change(assignment, deadline=hours(0))
    student.practise([True])
    assert term.submission(ann, assignment).score == 0.5


def test_a_miss_in_an_ungraded_set_shows_its_solution_and_brings_another(term, ann):
    assignment, student = term.problems(), term.solver(ann)
    seen = []
    for right in (False, True, False, False, False):
        seen.append(student.answer(term.open_problems(ann, assignment)[0], right))
    assert [turn.place for turn in seen] == [1, 1, 2, 2, 2]
    assert len({turn.stored for turn in seen}) == 5
    assert "Your answer follows from this belief" in student.read(seen[0])
    submission = term.submission(ann, assignment)
    assert (submission.score, submission.first_try, submission.finished) == (0.5, 0, True)
    assert "1 of 2 right" in ann.get(f"/practice/sets/{assignment.pk}/").text


def test_a_set_is_apart_from_other_practice_and_is_never_forgotten(term, ann, monkeypatch):
    monkeypatch.setattr(turns, "KEPT", 1)
    assignment, student = term.problems(), term.solver(ann)
    dealt = term.open_problems(ann, assignment)
    student.answer(dealt[0])
    assert not Mastery.objects.exists()
    assert not {*student.practise([True] * 3)} & {*dealt}
    assert Turn.objects.filter(assignment=assignment).count() == 2


@pytest.mark.parametrize("kind", ["number", "order", "point", "choice", "task"])
def test_a_graded_problem_does_not_say_whether_it_was_right(term, ann, kind):
    assignment, problem, pages = term.problems(graded=True), example(kind), []
    for client, right in ((ann, True), (term.join("Bo"), False)):
        student, (turn, second) = term.solver(client), term.open_problems(client, assignment)
        turn = student.answer(holding(turn, problem), right)
        student.send(turn, fields(problem))
        page = (
            student.read(turn, "?model")
            + client.get(f"/practice/sets/{assignment.pk}/").text
            + student.skills()
        )
        page = re.sub(r"Your answer is recorded: .*?</b>|\b\w{64}\b", "", page)
        pages.append(page.replace(str(turn.pk), "").replace(str(second.pk), ""))
        assert term.submission(client, assignment).score == right / 2
    assert pages[0] == pages[1]
    assert "Answers are shown after" in pages[0]
    assert "Mark:" not in ann.get(term.room + "work/").text


def test_a_graded_problem_comes_again_but_never_for_the_last_choice(term, ann):
    assignment, student, problem = term.problems(1, graded=True, tries=9), term.solver(ann), example("choice")
    turn = holding(term.open_problems(ann, assignment)[0], problem)
    student.answer(turn, False)
    student.send(turn, fields(problem))  # from a second tab
    again = term.open_problems(ann, assignment)[0]
    assert (again.stored, "Not right" in student.read(again)) == (turn.stored, True)
    while waiting := term.open_problems(ann, assignment):
        student.answer(waiting[0], False)
    assert len(answers(term.submission(ann, assignment))) == len(problem.choices) - 1


def test_a_graded_set_closes_at_the_deadline_and_then_opens_its_solutions(term, ann):
    assignment, student = term.problems(graded=True), term.solver(ann)
    first, second = term.open_problems(ann, assignment)
    page = f"/practice/sets/{assignment.pk}/"
    student.answer(first)
    assert ann.post(page).status_code == 403
    change(assignment, deadline=hours(0))
    student.send(second, fields(second.problem))
    assert "1 of 2 right" in ann.post(page, follow=True).text
    change(assignment, deadline=hours(1))
    student.send(second, fields(second.problem))
    assert all(text in student.read(second) for text in ("Not answered", "answer:"))
    assert "✓ Right" in student.read(first)
    assert term.open_problems(ann, assignment) == []
    assert term.submission(ann, assignment).score == 0.5


def test_of_two_merged_sets_the_first_stays(term, ann):
    assignment, bo = term.problems(graded=True), term.join("Bo")
    first, second = (term.open_problems(each, assignment) for each in (ann, bo))
    assert first[0].stored != second[0].stored
    term.solver(ann).answer(first[0], False)
    term.solver(bo).answer(second[0])
    merge_records(term.seat(bo), term.seat(ann))
    assert term.open_problems(bo, assignment) == first[1:]
    assert term.submission(bo, assignment).score == 0
