import pytest
from django.test import Client
from django.utils.html import escape

from sandbox.practice import sheets
from sandbox.practice.models import Sheet
from sandbox.problems import LEVELS, SKILLS, decode, encode
from tests.people import sign_up
from tests.practice.students import each_kind

FORM = {
    "title": "Week <1>",
    "skills": ["priority", "reading-a-book"],
    "levels": [3, 1],
    "count": 4,
    "versions": 2,
}


@pytest.fixture
def instructor(db):
    return sign_up(Client(), "instructor")


def make(client, **changes):
    return client.post("/practice/sheets/", FORM | changes)


def test_versions_set_the_same_skills_with_other_figures(instructor):
    url = make(instructor).url
    first, second = ([decode(stored) for stored in version] for version in Sheet.objects.get().versions)
    plan = [("reading-a-book", 1), ("priority", 1), ("reading-a-book", 3), ("priority", 3)]
    assert (
        [(each.skill, each.level) for each in first] == [(each.skill, each.level) for each in second] == plan
    )
    assert len({problem.setup for problem in first + second}) == 8
    page = instructor.get(url).text
    assert "Week &lt;1&gt;" in page
    assert page.partition("<main")[2] == instructor.get(url).text.partition("<main")[2]


def test_answers_are_in_the_key_and_not_on_the_sheet(instructor):
    url = make(instructor).url
    problems = [problem for skill in SKILLS for level in LEVELS for problem in each_kind(skill, level)]
    Sheet.objects.update(versions=[[encode(problem) for problem in problems]])
    paper, key = (instructor.get(url + page).text.split('class="set"')[1:] for page in ("", "key/"))
    for problem, asked, keyed in zip(problems, paper, key, strict=True):
        assert escape(problem.said) in keyed
        assert all(escape(held.said) in keyed for held in problem.misconceptions)
        assert problem.method[:30] not in asked
        assert 'class="panel"' in asked
        for choice in problem.choices:
            assert (choice.value if problem.kind == "point" else f"<li>{escape(choice.label)}</li>") in asked


def test_a_sheet_is_its_makers_alone(instructor, student):
    url = make(instructor).url
    student.start()
    for client in (student.client, sign_up(Client(), "other")):
        asked = client.get(url), client.get(url + "key/"), client.post(url + "delete/")
        assert [response.status_code for response in asked] == [404] * 3
    assert make(student.client).url.startswith("/accounts/login/")


def test_a_sheet_cannot_be_made_to_hold_an_open_problem(instructor, student):
    student.client = instructor
    problem = student.start().problem
    make(instructor, skills=[problem.skill], levels=[problem.level], seed=problem.seed)
    assert problem.setup not in [
        decode(each).setup for version in Sheet.objects.get().versions for each in version
    ]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"skills": []}, "Choose at least one skill."),
        ({"skills": ["juggling"]}, "juggling is not one of"),
        ({"levels": []}, "Choose at least one level."),
        ({"count": 1}, "2 skills need at least 2 problems."),
        ({"count": 41}, "A sheet has 1 to 40 problems."),
        ({"count": ""}, "A sheet has 1 to 40 problems."),
        ({"versions": "many"}, "A sheet has 1 to 4 versions."),
        ({"title": ""}, "Give the sheet a title."),
    ],
)
def test_a_bad_form_names_its_fault(instructor, changes, cause):
    assert cause in make(instructor, **changes).text
    assert not Sheet.objects.exists()


def test_deleting_a_sheet_makes_room_for_another(instructor, monkeypatch):
    monkeypatch.setattr(sheets, "MAX_SHEETS", 1)
    url = make(instructor).url
    assert "Delete one first" in make(instructor).text
    instructor.post(url + "delete/")
    assert make(instructor).status_code == 302
