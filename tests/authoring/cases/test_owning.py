from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone

from sandbox.authoring.models import OwnCase
from sandbox.site.housekeeping import clean_up
from sandbox.visitors.models import Visitor
from tests.cases.samples import SMALL
from tests.cast import STAFF, let_in
from tests.people import PASSWORD, sign_up

NEW = "/teach/cases/new/"


def upload(client, data):
    return client.post(NEW, {"file": SimpleUploadedFile("case.yaml", data)}, follow=True).text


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
    assert 'class="notice warning"' in page


def test_on_a_demo_a_case_is_kept_by_signing_in_and_otherwise_expires(write, settings):
    settings.DEMO_HOURS = 1
    sign_up(Client(), "member")
    kept, _ = write(Client()), write(Client(), copy="news-shock")
    kept.client.post("/accounts/login/", {"username": "member", "password": PASSWORD})
    Visitor.objects.update(seen=timezone.now() - timedelta(hours=2))
    clean_up()
    assert list(OwnCase.objects.values_list("title", "owner__user__username")) == [("Small", "member")]
