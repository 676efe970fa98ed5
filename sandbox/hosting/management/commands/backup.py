import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection


class Command(BaseCommand):
    help = "Copy the SQLite database and the secret key into a new folder. The server may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("folder", type=Path, help="to restore, serve with this as the data folder")

    def handle(self, folder: Path, **options: Any) -> None:
        if connection.vendor != "sqlite":
            raise CommandError("This site is on PostgreSQL: back it up with pg_dump.")
        database, key = Path(connection.settings_dict["NAME"]), settings.DATA_DIR / "secret-key"
        if not database.exists():
            raise CommandError(f"There is no database at {database}. Is --data-dir right?")
        if folder.exists():
            raise CommandError(f"{folder} is there already. Name a new folder for each backup.")
        try:
            folder.mkdir(mode=0o700, parents=True)
            if key.exists():
                shutil.copy(key, folder)
            else:
                self.stderr.write(f"There is no {key} to copy. Keep BRUT_SECRET_KEY with this backup.")
            with closing(sqlite3.connect(database)) as source:
                source.execute("VACUUM INTO ?", [str(folder / "brut.sqlite3")])
        except (OSError, sqlite3.Error) as error:
            raise CommandError(f"The backup could not be made: {error}") from None
        self.stdout.write(f"Backed up to {folder}")
