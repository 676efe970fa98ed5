import re
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone

from sandbox.authoring.models import Draft, OwnCase
from sandbox.cases.catalogue import CASES
from sandbox.site.housekeeping import clean_up
from sandbox.trading.models import TradingSession, case_of
from sandbox.visitors.models import Visitor
from tests.cases.samples import SMALL
from tests.cast import STAFF, let_in
from tests.lessons.students import OLD_FORM
from tests.people import PASSWORD, sign_up

NEW = "/teach/cases/new/"


def upload(client, data):
    return client.post(NEW, {"file": SimpleUploadedFile("case.yaml", data)}, follow=True).text


def set_as_homework(client, cast, writer):
    client.post(cast.room + "cases/new/", {"case": writer.own.slug, "market": "own", "late": "marked"})
    return cast.classroom.assignments.get(kind="case")


def test_who_may_use_a_cases_routes(cast, write):
    url = write(cast.owner).url
    routes = [f"get {url}{path}" for path in ("", "text/", "download/")]
    routes += [f"post {url}{path}" for path in ("", "text/", "preview/", "duplicate/")]
    assert {route: let_in(cast, route) for route in routes} == {route: {"owner"} for route in routes}
    assert let_in(cast, f"post {NEW}") == {*STAFF, "instructor"}
    for other in (cast.colleague, cast.student, cast.instructor, cast.stranger):
        assert other.post(url + "delete/").status_code == 404
    assert cast.owner.get(url + "delete/").status_code == 405


def test_a_case_is_copied_duplicated_downloaded_and_deleted(write, monkeypatch):
    writer = write(source=SMALL.replace("Small", "x" * 60))
    client = writer.client
    assert client.get(writer.url + "download/").text == writer.own.source
    client.post(writer.url + "duplicate/")
    client.post(NEW, {"copy": "news-shock"})
    monkeypatch.setattr("sandbox.authoring.cases.views.MAX_CASES", 3)
    assert "3 cases, which is the limit" in client.post(writer.url + "duplicate/").text
    desk = client.post(writer.url + "delete/", follow=True)
    assert [each.title for each in desk.context["cases"]] == ["News and a halt (copy)", "x" * 53 + " (copy)"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "Line 1: the file is empty"),
        ((SMALL + "rounds: 0").encode(), "Line 7: rounds"),
        ((SMALL + "# \0").encode(), "cannot be read as a case"),
        (b"#" * 300_000, "up to 256 KiB"),
    ],
    ids=["empty", "fault", "nul", "large"],
)
def test_a_bad_file_is_refused_with_its_cause(db, data, cause):
    assert cause in upload(sign_up(Client(), "writer"), data)
    assert not OwnCase.objects.exists()


def test_a_guessed_code_page_is_told(db):
    page = upload(sign_up(Client(), "writer"), SMALL.replace("Small", "Café noir").encode("cp1252"))
    assert OwnCase.objects.get().title == "Café noir"
    assert 'class="notice message warning"' in page


def test_a_class_is_offered_the_cases_of_its_instructors(cast, write):
    slugs = {who: write(getattr(cast, who)).own.slug for who in (*STAFF, "instructor")}

    def offered(who, path):
        cases = getattr(cast, who).get(cast.room + path).context["form"].cases
        assert set(CASES) <= set(cases)
        return {author for author, slug in slugs.items() if slug in cases}

    assert offered("owner", "rounds/new/") == offered("colleague", "cases/new/") == {"owner", "colleague"}
    assert offered("assistant", "rounds/new/") == set(STAFF)
    cast.owner.post(cast.room + "rounds/new/", {"case": slugs["instructor"]})
    assert not cast.classroom.markets.exists()


def test_a_class_keeps_the_case_as_it_was_given(cast, write):
    writer = write(cast.owner)
    before, homework = writer.own.case, set_as_homework(cast.colleague, cast, writer)
    cast.owner.post(cast.room + "rounds/new/", {"case": writer.own.slug})
    writer.post({"roles-0-limit": "100"})
    cast.owner.post(writer.url + "delete/")
    screen = cast.student.post(f"{cast.room}cases/{homework.pk}/", follow=True)
    assert "5,000 shares" in screen.text
    assert [case_of(each.case) for each in TradingSession.objects.exclude(case="")] == [before, before]


def test_trying_a_case_saves_it_and_plays_it_alone(write):
    writer = write()
    assert "700 shares" in writer.read({"roles-0-limit": "700", "try": "true"})
    session = TradingSession.objects.get()
    assert session.position_limit == writer.own.case.roles[0].limit == 700
    page = writer.client.post(f"/challenges/{session.pk}/debrief/", follow=True).text
    assert "Try a new market" in page
    assert f'href="{writer.own.get_absolute_url()}"' in page
    writer.client.post(f"/challenges/{session.pk}/again/", {"fresh": ""})
    fresh = TradingSession.objects.exclude(pk=session.pk).get()
    assert (fresh.case, fresh.seed == session.seed) == (session.case, False)


def test_cases_go_with_an_account_but_for_those_that_a_class_uses(cast, write):
    used, _ = write(cast.owner), write(cast.owner, copy="news-shock")
    set_as_homework(cast.owner, cast, used)
    assert {"title": "Small", "source": SMALL} in cast.owner.get("/accounts/data.json").json()[
        "cases_written"
    ]
    cast.owner.post("/accounts/delete/", {"password": PASSWORD})
    assert list(OwnCase.objects.values_list("title", "owner__user__username")) == [("Small", "colleague")]


def test_on_a_demo_a_case_is_kept_by_signing_in_and_otherwise_expires(write, settings):
    settings.DEMO_HOURS = 1
    sign_up(Client(), "member")
    kept, _ = write(Client()), write(Client(), copy="news-shock")
    kept.client.post("/accounts/login/", {"username": "member", "password": PASSWORD})
    Visitor.objects.update(seen=timezone.now() - timedelta(hours=2))
    clean_up()
    assert list(OwnCase.objects.values_list("title", "owner__user__username")) == [("Small", "member")]


def test_a_file_in_the_wrong_box_is_sent_to_the_right_one(db):
    client = sign_up(Client(), "writer")
    assert "Use “Upload a file”" in upload(client, OLD_FORM.encode())
    page = client.post("/teach/new/", {"file": SimpleUploadedFile("case.yaml", SMALL.encode())})
    assert "Use “Bring in a case”" in page.text
    assert (OwnCase.objects.count(), Draft.objects.count()) == (0, 0)


@pytest.mark.parametrize(
    ("who", "ways"), [("owner", 2), ("colleague", 2), ("assistant", 1), ("instructor", 0)]
)
def test_the_editor_leads_only_to_what_its_author_may_do_for_a_class(cast, write, who, ways):
    writer = write(client := getattr(cast, who))
    links = re.findall(f'href="({cast.room}[^"]*)"', client.get(writer.url).text)
    assert [writer.own.slug in client.get(link).context["form"].cases for link in links] == [True] * ways
