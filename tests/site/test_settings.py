from http.client import HTTPConnection

import psycopg
import pytest

from tests.server import Server

PUBLIC = {"BRUT_HTTPS": "1", "BRUT_ALLOWED_HOSTS": "brut.example.edu"}


def test_djangos_deployment_check_is_clean_and_no_migration_is_missing(tmp_path):
    server = Server(tmp_path, **PUBLIC)
    assert "no issues (0 silenced)" in server.manage("check", "--deploy").stdout
    assert server.manage("makemigrations", "--check", "--dry-run").returncode == 0


def test_behind_a_tls_proxy(tmp_path):
    def get(path, **headers):
        connection = HTTPConnection("127.0.0.1", server.port)
        connection.request(
            "GET", path, headers={name.replace("_", "-"): value for name, value in headers.items()}
        )
        response = connection.getresponse()
        connection.close()
        return response

    with Server(tmp_path, **PUBLIC) as server:
        assert get("/healthz").status == 200
        assert get("/", Host="brut.example.edu").headers["Location"] == "https://brut.example.edu/"
        page = get("/", Host="brut.example.edu", X_Forwarded_Proto="https")
        assert "Secure" in page.headers["Set-Cookie"]
        assert "max-age" in page.headers["Strict-Transport-Security"]


@pytest.mark.parametrize(
    "name", ["DATABASE_URL", "REDIS_URL", "BRUT_DEMO_HOURS", "BRUT_HTTPS", "BRUT_CACHE_SIZE"]
)
def test_a_bad_setting_is_named(tmp_path, name):
    result = Server(tmp_path, **{name: "nonsense"}).manage("check")
    assert (result.returncode, name in result.stderr, "Traceback" in result.stderr) == (1, True, False)


def test_a_database_that_cannot_be_used_is_named(tmp_path, postgres):
    result = Server(tmp_path, DATABASE_URL=postgres.new_database() + "_missing").run("serve")
    assert result.returncode == 1
    assert result.stderr.startswith("brut-sandbox: the database at DATABASE_URL cannot be used")


def test_a_newer_postgresql_database_is_refused(tmp_path, postgres):
    server = Server(tmp_path, DATABASE_URL=(url := postgres.new_database()))
    assert server.manage("migrate").returncode == 0
    with psycopg.connect(url) as database:
        database.execute("INSERT INTO trading_release VALUES ('10.0.0')")
    result = server.run("serve", f"--port={server.port}")
    assert (result.returncode, "Brut Sandbox 10.0.0" in result.stderr) == (1, True)
