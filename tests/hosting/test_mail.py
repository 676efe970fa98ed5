import pytest
from django.core.mail import send_mail
from django.test import Client

from sandbox import settings as shipped
from sandbox.hosting import mail
from tests.hosting.smtp import MailServer, certify_localhost
from tests.people import PASSWORD, sign_up
from tests.remote import WAIT, Browser, fetch
from tests.server import Server
from tests.services import until


@pytest.fixture
def smtp(settings, tmp_path, monkeypatch):
    certificate = certify_localhost(tmp_path / "localhost.pem")
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    with MailServer(certificate) as server:
        settings.EMAIL_BACKEND = shipped.EMAIL_BACKEND
        settings.EMAIL_HOST, settings.EMAIL_PORT = "localhost", server.port
        yield server
        server.answering.set()
        mail.finish(WAIT)


def send():
    return send_mail("Hello", "Text", None, ["ann@example.com"])


@pytest.mark.parametrize(("port", "ssl", "starttls"), [("465", True, False), ("587", False, True)])
def test_the_port_chooses_the_kind_of_tls(tmp_path, port, ssl, starttls):
    shown = Server(tmp_path, BRUT_EMAIL_PORT=port, BRUT_EMAIL_USER="site").manage("diffsettings").stdout
    assert ("EMAIL_USE_SSL = True" in shown, "EMAIL_USE_TLS = True" in shown) == (ssl, starttls)
    assert "EMAIL_TIMEOUT = 10" in shown


@pytest.mark.parametrize("tls_first", [True, False])
def test_a_reset_is_answered_before_its_mail_is_sent_under_tls(db, smtp, settings, tls_first):
    smtp.tls_first, settings.EMAIL_USE_SSL, settings.EMAIL_USE_TLS = tls_first, tls_first, not tls_first
    settings.EMAIL_HOST_USER, settings.EMAIL_HOST_PASSWORD, settings.EMAIL_TIMEOUT = "site", "phrase", WAIT
    sign_up(Client(), "ann")
    smtp.answering.clear()
    assert Client().post("/accounts/reset/", {"email": "ann@example.com"}).status_code == 302
    assert smtp.received == []
    smtp.answering.set()
    mail.finish(WAIT)
    ((account, text),) = smtp.received
    assert (account, "/accounts/reset/" in text) == (["site", "phrase"], True)


def test_a_silent_server_is_given_up_on_and_the_next_mail_goes(smtp, settings, caplog):
    settings.EMAIL_TIMEOUT = 0.1
    smtp.answering.clear()
    send()
    mail.finish(WAIT)
    assert f"could not be sent through localhost:{smtp.port}" in caplog.text
    assert "timed out" in caplog.text
    settings.EMAIL_TIMEOUT = WAIT
    smtp.answering.set()
    send()
    mail.finish(WAIT)
    assert len(smtp.received) == 1


def test_a_server_with_an_unknown_certificate_is_sent_nothing(smtp, settings, monkeypatch, caplog):
    smtp.tls_first = settings.EMAIL_USE_SSL = True
    monkeypatch.delenv("SSL_CERT_FILE")
    send()
    mail.finish(WAIT)
    assert (smtp.received, "CERTIFICATE_VERIFY_FAILED" in caplog.text) == ([], True)


def test_only_so_many_wait(smtp, settings, monkeypatch, caplog):
    monkeypatch.setattr(mail._outbox, "maxsize", 3)
    settings.EMAIL_TIMEOUT = WAIT
    smtp.answering.clear()
    taken = sum(send() for _ in range(10))
    assert taken in (3, 4)  # one may have been begun
    assert caplog.text.count("An email was dropped") == 10 - taken
    smtp.answering.set()
    mail.finish(WAIT)
    assert len(smtp.received) == taken


def test_a_command_waits_for_its_mail(smtp, tmp_path):
    server = Server(tmp_path, BRUT_EMAIL_HOST="localhost", BRUT_EMAIL_PORT=str(smtp.port))
    assert server.manage("sendtestemail", "ann@example.com").returncode == 0
    assert len(smtp.received) == 1


def test_a_running_site_answers_resets_while_its_mail_server_is_silent(smtp, tmp_path):
    variables = {"BRUT_EMAIL_HOST": "localhost", "BRUT_EMAIL_PORT": str(smtp.port), "BRUT_EMAIL_USER": "site"}
    smtp.answering.clear()
    with Server(tmp_path, BRUT_EMAIL_PASSWORD="phrase", **variables) as server:
        browser, address = Browser(server), "ann@example.com"
        browser.post(
            "/accounts/sign-up/", username="ann", email=address, password1=PASSWORD, password2=PASSWORD
        )
        answers = [browser.post("/accounts/reset/", email=address).status for _ in range(3)]
        assert (set(answers), fetch(server.url + "/healthz").text, smtp.received) == ({200}, "ok", [])
        smtp.answering.set()
        account, text = until(lambda: smtp.received)[0]
    assert (account, f"{server.url}/accounts/reset/" in text) == (["site", "phrase"], True)
