import time
from base64 import urlsafe_b64encode
from datetime import timedelta

import jwt
import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from sandbox.classes.models import Classroom
from sandbox.lti import key_sets, login
from sandbox.lti.models import Arrival
from sandbox.lti.urls import urlpatterns
from sandbox.site.housekeeping import clean_up
from tests.lessons.students import Student
from tests.lti.campus import words
from tests.lti.platforms import AGS, LTI, ROLES
from tests.people import sign_up

FAULTS = {
    "another client": ({"aud": "other"}, "meant for another tool"),
    "another party": ({"aud": ["10001", "other"], "azp": "other"}, "meant for another tool"),
    "no party among several": ({"aud": ["10001", "other"]}, "meant for another tool"),
    "no client": ({"aud": [], "azp": "10001"}, "meant for another tool"),
    "no issuer": ({"iss": None}, "cannot be read"),
    "no link": ({LTI + "resource_link": None}, "Missing Resource Link Id"),
    "a link that is only text": ({LTI + "resource_link": "1"}, "cannot be read"),
    "no deployment": ({LTI + "deployment_id": None}, "cannot be read"),
    "an end that is no time": ({"exp": [1]}, "cannot be read"),
    "another issuer": ({"iss": "http://127.0.0.1"}, "another platform"),
    "another deployment": ({LTI + "deployment_id": "7:ab"}, "deployment “7:ab” of Canvas is not registered"),
    "another nonce": ({"nonce": "old"}, "not the one that was begun"),
    "no end": ({"exp": None}, "cannot be read"),
    "nobody": ({"sub": None}, "cannot be read"),
    "a NUL": ({"sub": "a\0"}, "cannot be read"),
    "a long subject": ({"sub": "a" * 256}, "cannot be read"),
    "another version": ({LTI + "version": "1.1"}, "cannot be read"),
    "another message": ({LTI + "message_type": "LtiDeepLinkingRequest"}, "cannot be read"),
    "no course": ({LTI + "context": None}, "did not come from a course"),
    "an observer": ({LTI + "roles": ROLES["observer"]}, "Only a course's students"),
    "a plain address": ({AGS + "claim/endpoint": {"lineitem": "http://lms.invalid/1"}}, "does not use HTTPS"),
}


def refused(page, cause):
    assert cause in words(page)
    assert page.status_code >= 400
    assert "visitor" not in page.client.session


@pytest.mark.parametrize(("altered", "cause"), FAULTS.values(), ids=FAULTS)
def test_a_faulty_launch_says_why_and_lets_nobody_in(campus, altered, cause):
    refused(campus.launch("tess", altered=altered), cause)
    assert not any(each.objects.exists() for each in (User, Classroom, Arrival))


def test_a_few_seconds_of_skew_pass_and_minutes_do_not(campus):
    now = int(time.time())
    assert campus.launch("tess", altered={"iat": now + 10, "nbf": now + 10}).status_code == 200
    refused(campus.launch("tess", altered={"iat": now + 600}), "dated in the future")
    refused(campus.launch("tess", altered={"exp": now - 120}), "has expired")


def test_a_wrong_signature_or_none_is_refused(campus):
    refused(campus.launch("tess", key="stranger"), "not signed with the platform's key")
    for key, algorithm in ((None, "none"), ("a secret that is long enough for it", "HS256")):
        form = campus.form(Client(), "tess")
        claims = jwt.decode(form["id_token"], options={"verify_signature": False})
        form["id_token"] = jwt.encode(claims, key, algorithm, {"kid": "first"})
        refused(campus.post(form), "not signed with the platform's key")
    refused(campus.post(form | {"id_token": "nonsense"}), "cannot be read")


@pytest.mark.parametrize("part", [0, 1])
@pytest.mark.parametrize(
    "text", [b"[]", b"null", b'{"alg": "RS256", "kid": []}', b"[" * 9999, b"\xff"], ids=len
)
def test_a_token_of_another_shape_is_refused(campus, part, text):
    form = campus.form(Client(), "tess")
    parts = form["id_token"].split(".")
    parts[part] = urlsafe_b64encode(text).decode().rstrip("=")
    refused(campus.post(form | {"id_token": ".".join(parts)}), "cannot be read")


@pytest.mark.parametrize(
    "key", [{}, {"n": "!", "e": "AQAB"}, {"n": 1, "e": None}, {"kty": "oct", "k": "AQAB"}]
)
def test_a_published_key_that_is_broken_signs_nothing(campus, key):
    campus.lms.trouble = lambda _: (200, {"keys": [{"kty": "RSA", "kid": "first"} | key]})
    refused(campus.launch("tess"), "not signed with the platform's key")


def test_we_may_be_any_of_several_audiences(campus):
    assert campus.launch("tess", altered={"aud": ["other", "10001"], "azp": "10001"}).status_code == 200


def test_a_launch_works_once(campus):
    form = campus.form(browser := Client(), "tess")
    entry, cookies = campus.post(form).url, browser.cookies.output(header="", attrs=[], sep=";")
    assert browser.get(entry).status_code == 302
    clean_up()
    refused(campus.post(form), "used already")
    refused(Client().get(entry, headers={"Cookie": cookies}), "used already")
    refused(campus.post(form | {"state": campus.begin(Client())["state"]}), "not the one that was begun")


def test_a_state_is_ours_and_ends_before_its_nonce_is_forgotten(campus, monkeypatch):
    form = campus.form(Client(), "tess")
    refused(campus.post(form | {"state": form["state"] + "x"}), "takes only a launch")
    assert login.LAUNCH_LASTS < Arrival.LASTS
    monkeypatch.setattr(login, "LAUNCH_LASTS", timedelta(seconds=-1))
    refused(campus.post(form), "has expired")


def test_a_launch_enters_only_the_browser_that_began_it(campus):
    entry = campus.post(campus.form(Client(), "tess")).url
    refused(Client().get(entry), "did not begin this launch")
    Arrival.objects.update(made=timezone.now() - timedelta(hours=2))
    clean_up()
    assert not Arrival.objects.exists()


def test_two_tabs_launch_at_once(campus):
    shared = Client()
    forms = [campus.form(shared, "tess") for _ in range(2)]
    assert [shared.get(campus.post(form).url).status_code for form in forms] == [302, 302]


def test_an_unknown_platform_or_a_platforms_own_error_is_named(campus):
    refused(Client().get("/lti/login/", {"iss": "https://lms.invalid\0"}), "No platform is registered")
    refused(Client().get("/lti/login/", {"iss": campus.lms.issuer, "client_id": "2"}), "client ID “2”")
    refused(Client().get("/lti/login/", {"iss": campus.lms.issuer, "window": "own"}), "login hint")
    refused(campus.post({"error": "login_required"}), "It said: login_required")


def test_an_unknown_key_fetches_the_keys_again_but_not_at_every_launch(campus, monkeypatch):
    monkeypatch.setattr(key_sets, "REFETCH_SECONDS", 3600)
    for _ in range(2):
        campus.launch("tess")
    campus.lms.kid = "second"
    refused(campus.launch("tess"), "not signed")
    assert campus.lms.asked("/keys") == 1
    monkeypatch.setattr(key_sets, "REFETCH_SECONDS", 0)
    assert campus.launch("tess").status_code == 200
    campus.lms.trouble = lambda _: (503, b"")
    monkeypatch.setattr(key_sets, "KEYS_LAST_SECONDS", 0)
    assert campus.launch("tess").status_code == 200
    campus.lms.kid = "first"
    refused(campus.launch("tess"), "keys could not be had")


def test_a_frame_is_offered_a_window_and_only_such_pages_may_be_framed(campus):
    asked = {"iss": campus.lms.issuer, "login_hint": "hint"}
    page = Client().post("/lti/login/", asked, headers={"Sec-Fetch-Dest": "iframe"})
    assert "Open in a new window" in page.text
    assert page["Content-Security-Policy"].endswith("form-action 'self'; frame-ancestors *")
    assert "X-Frame-Options" not in page
    assert not page.cookies
    assert Client().get(page.context["onward"]).url.startswith(campus.lms.url)
    inside = campus.launch("tess")
    assert inside["Content-Security-Policy"].endswith("form-action 'self'; frame-ancestors 'none'")
    assert inside["X-Frame-Options"] == "DENY"


def test_only_a_launchs_steps_loosen_the_policy_and_none_allows_script(campus):
    teacher, loose = campus.launch("tess").client, set()
    given = {"ticket": "used", "number": campus.platform.pk, "pk": campus.classroom().pk}
    for route in urlpatterns:
        url = reverse(f"lti:{route.name}", kwargs={name: given[name] for name in route.pattern.converters})
        policy = teacher.get(url)["Content-Security-Policy"]
        assert policy.startswith("default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors")
        if not policy.endswith("'none'"):
            loose.add(route.name)
    assert loose == {"login", "launch", "enter", "pick"}


def test_beginning_stores_nothing_and_leaves_the_session_alone(campus):
    eve = sign_up(Client(), "eve")
    held = dict(eve.session)
    campus.begin(eve)
    campus.begin(Client())
    assert (dict(eve.session), Session.objects.count()) == (held, 1)
    assert not Arrival.objects.exists()


def test_a_student_lands_on_the_same_attempt_on_any_device(campus):
    link = campus.lesson()
    first = campus.sit("ann", link)
    first.reach(2)
    assert campus.sit("ann", link).attempt.page == 2
    assert campus.seat("ann").name == "Ann"
    assert first.client.session.get_expire_at_browser_close()


def test_people_are_told_apart_by_issuer_and_subject_alone(campus, moodle):
    same = {"name": "Sam Lee", "email": "sam@example.com"}
    local = sign_up(Client(), "sam")
    browsers = [local]
    for each, subject in ((campus, "ann"), (campus, "bob"), (moodle, "ann")):
        each.launch("tess")
        browsers.append(each.launch(subject, altered=same).client)
    assert len({browser.session["visitor"] for browser in browsers}) == 4
    renamed = campus.launch("ann", altered={"name": "Ann\0 \ud800Ng"})
    assert renamed.client.session["visitor"] == browsers[1].session["visitor"]
    assert "You are here as <b>Ann Ng</b>" in renamed.text


def test_a_shared_computer_keeps_two_students_apart(campus):
    link = campus.lesson()
    ann = campus.sit("ann", link)
    ann.finish()
    bob = campus.sit("bob", link, browser=ann.client)
    assert (bob.attempt.page, campus.seat("bob").submissions.get().finished) == (0, False)
    assert bob.client.get(ann.url).status_code == 404
    assert campus.sit("ann", link).attempt.finished


@pytest.mark.parametrize("account", [False, True])
def test_a_launch_neither_takes_nor_joins_the_work_that_a_browser_holds(campus, account):
    link, before = campus.lesson(), Student("taker-pays", sign_up(Client(), "eve") if account else None)
    before.finish()
    owner = before.attempt.session.owner_id
    page = campus.launch("ann", before.client, link=link)
    if not account:
        assert "none of it becomes yours" in words(page)
        assert before.client.session["visitor"] == owner
        before.client.post(page.request["PATH_INFO"])
    assert before.client.session["visitor"] == campus.seat("ann").visitor_id != owner
    assert before.attempt.session.owner_id == owner
    assert not campus.seat("ann").submissions.get().finished


def test_work_that_cannot_be_opened_leads_to_the_class_page_with_the_reason(campus):
    link = campus.lesson(opens_day="2099-01-05")
    assert "This opens on Mon 5 Jan 2099" in words(campus.launch("ann", link=link))
    campus.classroom().assignments.all().delete()
    assert "has been withdrawn" in words(campus.launch("ann", link=link))
    assert "not made on this site" in words(campus.launch("ann", link={"custom": {"pick": "x\0"}}))
