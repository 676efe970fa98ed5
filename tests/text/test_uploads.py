"""Each page that takes a YAML file says what it guessed, and names what it cannot read."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from sandbox.cases.catalogue import TEXTS
from tests.people import sign_up

LESSON = """title: TITLE
aim: See who trades first.
steps:
  - order: {side: buy, qty: 100, price: 10}
  - say: {title: A bid, text: It waits.}
"""
CASE = TEXTS["client-blocks"].replace("Blocks from a client", "TITLE")
PAGES = {"/sessions/import/": LESSON, "/teach/new/": LESSON, "/teach/cases/new/": CASE}


@pytest.fixture(params=PAGES)
def send(request, client, db):
    def post(title):
        data = PAGES[request.param].encode().replace(b"TITLE", title)
        return client.post(request.param, {"file": SimpleUploadedFile("a.yaml", data)}, follow=True).text

    sign_up(client, "teacher")
    return post


@pytest.mark.parametrize(
    ("title", "code_page", "alphabet"),
    [("Очередь заявок", "cp1251", "Cyrillic"), ("价格优先与时间优先", "gbk", "Simplified Chinese")],
)
def test_the_page_that_follows_says_which_alphabet_was_guessed(send, title, code_page, alphabet):
    page = send(title.encode(code_page))
    assert f"was read as {alphabet}" in page
    assert f"“title: {title}”" in page
    assert "was read as" not in send(title.encode())


def test_a_stray_byte_is_shown_in_its_line(send):
    assert "“title: Déjà vu, né \ufffd” is not UTF-8" in send("Déjà vu, né ".encode() + b"\xeb")
