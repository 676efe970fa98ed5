"""Django's own command, which also keeps this release away from a database that a newer one has used."""

import re
from typing import Any

from django.apps import apps
from django.core.management.base import CommandError
from django.core.management.commands import migrate
from django.db import connection
from django.db.migrations.loader import MigrationLoader

from sandbox import __version__
from sandbox.trading.models import Release


def _order(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]


def _has_releases() -> bool:
    return Release._meta.db_table in connection.introspection.table_names()


def _newer_release() -> str:
    """A release that was stopped as it migrated has left its migrations, and not yet its name."""
    names = Release.objects.values_list("version", flat=True) if _has_releases() else ()
    if _order(newest := max(names, key=_order, default=__version__)) > _order(__version__):
        return f"Brut Sandbox {newest}"
    loader = MigrationLoader(connection)
    for app, name in sorted(loader.applied_migrations.keys() - loader.disk_migrations.keys()):
        if apps.is_installed(f"sandbox.{app}"):
            return f"a newer Brut Sandbox, which applied the migration {app}.{name}"
    return ""


class Command(migrate.Command):
    def handle(self, *arguments: Any, **options: Any) -> None:
        if newer := _newer_release():
            raise CommandError(
                f"this database was last used by {newer}, and this is {__version__}. Nothing was changed. "
                "Install that release or a later one, or restore a backup from before the upgrade."
            )
        super().handle(*arguments, **options)
        if _has_releases() and not options["plan"] and not options["check_unapplied"]:
            Release.objects.get_or_create(version=__version__)
