from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from heatweb.operations import backup


class Command(BaseCommand):
    help = "Replace all the site's data with a backup's, keeping a backup of what was there. The site may be running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        try:
            earlier = backup.restore(file)
        except (OSError, DatabaseError) as error:
            raise CommandError(f"Nothing was replaced: {error}") from None
        self.stdout.write(f"{file} is restored. What it replaced is in {earlier}")
