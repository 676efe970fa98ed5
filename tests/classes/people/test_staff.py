import re
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from sandbox.classes.models import Staff
from tests.cast import STAFF, let_in
from tests.classes.people.seats import join
from tests.desks import Program
from tests.people import PASSWORD


def invite(cast, role="assistant", who="owner"):
    page = getattr(cast, who).post(cast.room + "staff/", {"name": "New", "role": role}, follow=True).text
    found = re.search(r"/classes/invitation/[\w-]+/", page)
    return found and found[0]


def removal(cast, name):
    return f"{cast.room}staff/{Staff.objects.get(name=name).pk}/remove/"


def test_an_invitation_needs_an_account_and_works_once(cast):
    link = invite(cast)
    login = cast.stranger.get(link, follow=True).text
    assert "To help teach Markets, sign in" in login
    form = {"username": "new", "password1": PASSWORD, "password2": PASSWORD}
    assert cast.stranger.post(re.search(r'/accounts/sign-up/\?[^"]+', login)[0], form).url == link
    assert "Help to teach Markets" in cast.stranger.get(link).text
    assert cast.stranger.get(cast.room + "students/").status_code == 404
    assert cast.stranger.post(link).url == cast.room
    assert all(f'href="{cast.room}"' in cast.stranger.get(url).text for url in ("/", "/classes/", "/teach/"))
    assert "has been used" in cast.instructor.post(link).text


def test_signing_up_leads_to_no_other_site(db):
    form = {"username": "new", "password1": PASSWORD, "password2": PASSWORD}
    assert Client().post("/accounts/sign-up/?next=//example.com/", form).url == "/teach/"


@pytest.mark.parametrize("how", ["expired", "revoked", "its maker left"])
def test_an_invitation_ends(cast, how):
    link = invite(cast, who="colleague")
    if how == "expired":
        Staff.objects.update(invited=timezone.now() - timedelta(days=7, minutes=1))
    else:
        cast.owner.post(removal(cast, "New" if how == "revoked" else "Colleague"))
    assert cast.instructor.post(link).status_code == 404


def test_an_invitation_is_not_for_the_classs_own_people(cast):
    link = invite(cast, "instructor")
    join(cast.instructor, cast.classroom, "Other")
    assert let_in(cast, f"post {link}") == set()
    assert not any(link in who.get(cast.room + "staff/").text for who in (cast.assistant, cast.colleague))


def test_only_the_owner_chooses_co_instructors(cast):
    assert invite(cast, "instructor", "colleague") is None
    cast.owner.post(cast.room + "staff/", {"name": "New", "role": "instructor"})
    assert cast.colleague.post(removal(cast, "New")).status_code == 403
    url = removal(cast, "Colleague")
    refused = [getattr(cast, who).post(url).status_code for who in ("assistant", "student", "instructor")]
    assert refused == [403, 404, 404]
    assert cast.colleague.post(url).url == "/classes/"


def test_staff_run_markets_and_watch_until_they_are_removed(cast):
    market = cast.owner.post(cast.room + "markets/new/").url
    pages = (market, market + "projector/", market + "leaderboard.csv", f"/watched/{cast.session}/")
    assert [let_in(cast, f"get {url}") for url in pages] == [set(STAFF)] * 4
    assert let_in(cast, f"post {market}fork/") == set(STAFF)
    cast.assistant.post(market + "run/", {"state": "paused"})
    assert cast.classroom.markets.get().state == "paused"
    assert cast.assistant.post(market + "delete/").status_code == 403
    program = Program(market.split("/")[2], cast.assistant.post(market + "token/").context["token"])
    assert program.get().status_code == 200
    cast.colleague.post(removal(cast, "Assistant"))
    assert {cast.assistant.get(url).status_code for url in pages} == {404}
    assert program.get().status_code == 401
