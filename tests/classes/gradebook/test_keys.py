"""Each student has their own figures, so staff can judge a mark only beside that student's question."""

import re

from sandbox.classes.models import Answer
from sandbox.lessons.models import Attempt
from sandbox.practice.filters import paragraphs
from sandbox.practice.models import Turn
from sandbox.practice.sheets import on_paper
from sandbox.questions.answers import answer_of
from tests.cast import STAFF, let_in
from tests.classes.coursework.term import Term
from tests.classes.gradebook.term import words


def cell(term, client, assignment):
    return term.teacher.get(f"{term.room}students/{term.seat(client).pk}/marks/{assignment.pk}/").text


def test_a_lessons_answer_is_beside_the_students_own_question(course):
    term = Term()
    ann, lesson = term.join(), term.lesson(graded=True)
    student = term.sit(ann, lesson)
    student.reach(1)
    student.do(answer="0.77")
    attempt = Attempt.objects.get()
    page, said = attempt.lesson.pages[1], words(cell(term, ann, lesson))
    assert (
        f"Model answer: {answer_of(page)} The question as they saw it {words(paragraphs(page.text))}" in said
    )
    assert f"{len(attempt.questions) - 1} questions have no answer" in said
    assert term.teacher.get(f"{term.room}answers/{Answer.objects.get().pk}/").status_code == 404


def test_each_fresh_problem_has_its_own_key_and_book(db):
    term = Term()
    ann, bo, problems = term.join(), term.join("Bo"), term.problems(count=1)
    term.solver(bo).answer(term.open_problems(bo, problems)[0], True)
    asked = []
    for right in (False, True):
        asked += term.open_problems(ann, problems)
        term.solver(ann).answer(asked[-1], right)
    links = re.findall(r'href="([^"]*/answers/\d+/)"', cell(term, ann, problems))
    for turn, link, verdict in zip(asked, links, ("(wrong)", "(right)"), strict=True):
        page = term.teacher.get(link).text
        assert f"{verdict} Model answer: {turn.problem.said}" in words(page)
        assert on_paper(turn.problem)["panels"]["ladder"] in page


def test_two_tries_at_a_graded_problem_share_one_key(db):
    term = Term()
    ann, problems = term.join(), term.problems(count=1, graded=True, tries=2)
    for right in (False, True):
        term.solver(ann).answer(term.open_problems(ann, problems)[0], right)
    said = words(cell(term, ann, problems))
    assert [said.count(each) for each in ("✗ Wrong", "✓ Right", "Model answer")] == [1, 1, 1]


def test_a_skills_problem_is_shown_while_it_is_stored(db):
    term = Term()
    ann, skill = term.join(), term.skill(1)
    term.start(ann, skill)
    turn = Turn.objects.get()
    term.solver(ann).answer(turn, False)
    assert f"Model answer: {turn.problem.said}" in words(cell(term, ann, skill))
    Turn.objects.all().delete()
    said = words(cell(term, ann, skill))
    assert ("✗ Wrong" in said, "Model answer" in said) == (True, False)


def test_only_the_classs_own_staff_see_a_key(cast):
    term = Term(cast.owner)
    term.classroom, term.room = cast.classroom, cast.room
    problems = term.problems(graded=True)
    term.solver(cast.student).answer(term.open_problems(cast.student, problems)[0], False)
    path = f"answers/{Answer.objects.get(submission__assignment=problems).pk}/"
    assert let_in(cast, "get {room}" + path) == set(STAFF)
    assert cast.instructor.get(Term(cast.instructor).room + path).status_code == 404
