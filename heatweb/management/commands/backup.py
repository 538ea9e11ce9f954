from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from heatweb.operations import backup


class Command(BaseCommand):
    help = "Write all the site's data to one private file. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            backup.write(file)
        except (OSError, DatabaseError) as error:
            raise CommandError(f"No backup was written to {file}: {error}") from None
        self.stdout.write(f"The backup is in {file}")
