"""A learning platform, and a site of one process or two."""

from concurrent.futures import ThreadPoolExecutor
from urllib.parse import parse_qsl, urlsplit

import pytest
import requests

from tests.lti.campus import field
from tests.lti.platforms import DEEP, Moodle
from tests.services import until


@pytest.fixture
def lms(site):
    lms = Moodle()
    flags = [f"--{name.replace('_', '-')}={value}" for name, value in lms.registration.items()]
    site[0].manage("lti", "register", *flags).check_returncode()
    lms.tool_keys = browser().get(site[1].url + "/lti/keys/").json()
    lms.add("tess", "instructor")
    yield lms
    site[0].manage(
        "lti", "remove", f"--issuer={lms.issuer}", f"--client-id={lms.client_id}"
    ).check_returncode()
    lms.stop()


def browser():
    made = requests.Session()
    made.trust_env = False
    return made


def signed(lms, server, person, subject, **place):
    """What the platform has a browser post."""
    login = {"iss": lms.issuer, "login_hint": subject, "window": "own"}
    onward = person.get(server.url + "/lti/login/", params=login, allow_redirects=False).headers["Location"]
    asked = dict(parse_qsl(urlsplit(onward).query))
    claims = lms.claims(subject, **place) | {"nonce": asked["nonce"]}
    return {"state": asked["state"], "id_token": lms.sign(claims)}


def post(server, path, form):
    return browser().post(server.url + path, form, allow_redirects=False)


def test_a_launch_that_is_replayed_at_once_to_every_process_lets_one_browser_in(site, lms):
    form = signed(lms, site[0], tess := browser(), "tess")
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda server: post(server, "/lti/launch/", form), site * 3))
        assert sorted(each.status_code for each in answers) == [302] + [403] * 5
        assert sum("used already" in each.text for each in answers) == 5
        (entry,) = (each.headers["Location"] for each in answers if each.ok)
        cookies = tess.cookies.get_dict()
        pages = list(pool.map(lambda server: browser().get(server.url + entry, cookies=cookies), site * 3))
    assert sorted(each.status_code for each in pages) == [200] + [403] * 5
    assert all("used already" in each.text and not each.cookies for each in pages if not each.ok)
    assert all("used already" in post(server, "/lti/launch/", form).text for server in site)


def test_first_launches_at_once_make_one_class_and_each_seat_once(site, lms):
    picking = {"deep_link_return_url": lms.url, "accept_types": ["ltiResourceLink"]}
    picking["accept_presentation_document_targets"] = ["window"]
    picker = post(site[1], "/lti/launch/", signed(lms, site[0], browser(), "tess", picking=picking))
    choice = {
        "ticket": field(picker, "ticket"),
        "ticked": field(picker, "ticked"),
        "mode": "graded",
        "add": "",
    }
    (link,) = lms.read(field(post(site[0], "/lti/pick/", choice), "JWT"), lms.issuer)[DEEP + "content_items"]
    link["column"] = lms.add_column(link["lineItem"], "copy")
    for subject, role in (("ann", "student"), ("bob", "student"), ("ian", "instructor")):
        lms.add(subject, role, "copy")

    def launch(server, subject):
        form = signed(lms, server, person := browser(), subject, course="copy", link=link)
        return person, person.get(server.url + post(server, "/lti/launch/", form).headers["Location"])

    with ThreadPoolExecutor(6) as pool:
        people, pages = zip(
            *pool.map(launch, site * 3, ["ann", "ann", "bob", "bob", "ian", "ian"]), strict=True
        )
    assert [each.status_code for each in pages] == [200] * 6
    paths = [urlsplit(each.url).path.removesuffix("recap/") for each in pages]
    assert (paths[::2], len(set(paths))) == (paths[1::2], 3)
    tab = f"{site[0].url}/lti/classes/{paths[-1].split('/')[2]}/"
    assert "2 students from Moodle" in until(
        lambda: "Last read" in (text := people[-1].get(tab).text) and text
    )
