"""PostgreSQL refuses some migrations that SQLite allows, and only when the tables have rows."""

import sqlite3
from contextlib import closing
from datetime import timedelta

import psycopg

from tests.releases.test_releases import assert_opens_whole, each_release, unpacked
from tests.server import Server

MIGRATE = """
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
MigrationExecutor(connection).migrate({})
"""


def converted(value, kind):
    """SQLite holds a duration as microseconds, which PostgreSQL would take for seconds."""
    return timedelta(microseconds=value) if kind == "interval" and value is not None else value


def copy_rows(source, target):
    target.execute("SET TIME ZONE UTC")
    tables = target.execute("SELECT tablename FROM pg_tables WHERE schemaname = 'public'").fetchall()
    for table in {name for (name,) in tables} - {"django_migrations"}:
        rows = source.execute(f"SELECT * FROM {table}")
        columns = ", ".join(f'"{name}"' for name, *_ in rows.description)
        kinds = [each.type_display for each in target.execute(f"SELECT {columns} FROM {table}").description]
        with target.cursor().copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
            for row in rows:
                copy.write_row(list(map(converted, row, kinds)))
    target.execute("SELECT setval(sequencename::text, 100000) FROM pg_sequences")


@each_release
def test_a_releases_rows_are_migrated_on_postgresql(release, postgres, tmp_path):
    url = postgres.new_database()
    server = Server(tmp_path, DATABASE_URL=url)
    with unpacked(release, tmp_path) as (database, lms):
        with closing(sqlite3.connect(database)) as source:
            then = source.execute("SELECT app, max(name) FROM django_migrations GROUP BY app").fetchall()
            made = server.manage("shell", "--command", MIGRATE.format(then))
            assert made.returncode == 0, made.stderr
            with psycopg.connect(url) as target:
                copy_rows(source, target)
        with server:
            assert_opens_whole(release, server, lms)
