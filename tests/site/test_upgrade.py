"""PostgreSQL refuses some migrations that SQLite allows, and only when the tables have rows."""

import sqlite3
from contextlib import closing

import psycopg

from tests.releases.test_releases import assert_opens_whole, each_release
from tests.server import Server, unpack

MIGRATE = """
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
MigrationExecutor(connection).migrate({})
"""


def copy_rows(source, target):
    target.execute("SET TIME ZONE UTC")
    tables = target.execute("SELECT tablename FROM pg_tables WHERE schemaname = 'public'").fetchall()
    for table in {name for (name,) in tables} - {"django_migrations"}:
        rows = source.execute(f"SELECT * FROM {table}")
        columns = ", ".join(f'"{name}"' for name, *_ in rows.description)
        with target.cursor().copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)
    target.execute("SELECT setval(sequencename::text, 100000) FROM pg_sequences")


@each_release
def test_a_releases_rows_are_migrated_on_postgresql(release, postgres, tmp_path):
    url = postgres.new_database()
    server = Server(tmp_path, DATABASE_URL=url)
    with closing(sqlite3.connect(unpack(release.parent / "brut.sqlite3.gz", tmp_path))) as source:
        then = source.execute("SELECT app, max(name) FROM django_migrations GROUP BY app").fetchall()
        made = server.manage("shell", "--command", MIGRATE.format(then))
        assert made.returncode == 0, made.stderr
        with psycopg.connect(url) as target:
            copy_rows(source, target)
    with server:
        assert_opens_whole(release, server)
