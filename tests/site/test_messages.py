import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.people import sign_up

LATIN = "title: Café\nsteps:\n  - order: {side: buy, qty: 100, price: 10}\n".encode("cp1252")


@pytest.mark.parametrize("address", ["/teach/new/", "/sessions/import/"])
def test_a_guessed_code_page_is_told_once_on_the_page_that_follows(db, client, address):
    page = sign_up(client, "author").post(address, {"file": SimpleUploadedFile("a.yaml", LATIN)}, follow=True)
    assert page.text.count('class="notice message warning"') == 1
    assert "notice message" not in client.get(page.request["PATH_INFO"]).text
