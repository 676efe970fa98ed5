from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from sandbox.classes.models import Classroom
from sandbox.lti import courier, keys
from sandbox.lti.models import Key, Platform
from sandbox.site.housekeeping import clean_up
from tests.cast import let_in
from tests.lti.campus import words
from tests.people import PASSWORD


@pytest.fixture
def operator(db):
    User.objects.create_superuser("operator", password=PASSWORD)
    (client := Client()).post("/accounts/login/", {"username": "operator", "password": PASSWORD})
    return client


def command(action, *arguments, **fields):
    flags = (f"--{name.replace('_', '-')}={value}" for name, value in fields.items())
    return call_command("lti", action, *arguments, *flags)


def published():
    return [each["kid"] for each in Client().get("/lti/keys/").json()["keys"]]


def test_with_none_registered_there_is_no_key_no_work_and_no_tab(cast):
    assert Client().get("/lti/keys/").status_code == 404
    assert Client().post("/lti/login/", {"iss": "https://lms.invalid"}).status_code == 404
    assert courier.courses_due() == []
    assert "/lti/" not in cast.owner.get(cast.room).text + cast.owner.get("/accounts/").text
    assert not Key.objects.exists()


@pytest.mark.parametrize("route", ["get /lti/platforms/", "post /lti/platforms/", "post /lti/platforms/new/"])
def test_no_instructor_is_an_operator(cast, route):
    assert let_in(cast, route) == set()


def test_an_operator_registers_changes_and_removes_a_platform(operator, lms):
    assert "http://testserver/lti/login/" in operator.get("/lti/platforms/").text
    page = operator.post("/lti/platforms/new/", lms.registration | {"token_url": "http://lms.invalid/token"})
    assert "starts with https://" in page.text
    assert lms.issuer in page.text
    operator.post("/lti/platforms/new/", lms.registration)
    assert "registered already" in operator.post("/lti/platforms/new/", lms.registration).text
    url = f"/lti/platforms/{Platform.objects.get().pk}/"
    operator.post(url, lms.registration | {"deployments": "1, 2"})
    assert Platform.objects.get().deployments == "1 2"
    operator.post(url, {"remove": ""})
    assert not Platform.objects.exists()


def test_a_hosted_canvas_needs_only_its_two_ids(operator):
    form = operator.get("/lti/platforms/new/?canvas").context["form"]
    assert [each.name for each in form if not each.value()] == ["client_id", "deployments"]


def test_a_launch_does_not_open_the_operators_pages(campus, operator):
    campus.launch("tess").client.post("/lti/connect/", {"username": "operator", "password": PASSWORD})
    page = campus.launch("tess").client.get("/lti/platforms/")
    assert (page.status_code, "sign in with your password" in words(page)) == (403, True)


def test_the_command(db, lms):
    with pytest.raises(CommandError, match="--keys-url: This field is required"):
        command("register", **lms.registration | {"keys_url": ""})
    command("register", **lms.registration)
    naming = {"issuer": lms.issuer, "client_id": lms.client_id}
    command("register", **naming, deployments="9")
    shown = command("show", "https://brut.invalid/")
    assert all(each in shown for each in ("https://brut.invalid/lti/keys/", "PUBLIC KEY", "deployments 9"))
    command("remove", **naming)
    with pytest.raises(CommandError, match="No platform"):
        command("remove", **naming)


def test_removing_a_platform_keeps_its_classes(campus):
    campus.sit("ann", campus.lesson()).finish()
    campus.platform.delete()
    assert Classroom.objects.get().enrolments.get().submissions.get().finished


def test_an_old_key_is_published_for_a_while_and_nothing_private_ever(operator):
    old = keys.kid(keys.current())
    operator.post("/lti/platforms/", {"rotate": ""})
    assert published() == [new := keys.kid(keys.current()), old]
    assert set(keys.key_set()["keys"][0]) == {"kty", "n", "e", "kid", "alg", "use"}
    Key.objects.exclude(retired=None).update(retired=timezone.now() - timedelta(hours=2))
    assert published() == [new]
    clean_up()
    assert keys.kid(Key.objects.get()) == new


def test_canvas_is_told_to_pick_at_the_address_that_works_in_a_frame(campus):
    placements = Client().get("/lti/canvas.json").json()["extensions"][0]["settings"]["placements"]
    targets = {each["message_type"]: each["target_link_uri"] for each in placements}
    asked = {
        "iss": campus.lms.issuer,
        "login_hint": "hint",
        "target_link_uri": targets["LtiDeepLinkingRequest"],
    }
    assert Client().post("/lti/login/", asked, headers={"Sec-Fetch-Dest": "iframe"}).status_code == 302
