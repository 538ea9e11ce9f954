from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, call_command


class Command(BaseCommand):
    help = "Migrate the database, load the built-in examples and collect the static files. Safe to repeat."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", interactive=False, verbosity=0)
        fixtures = sorted(path.name for folder in settings.FIXTURE_DIRS for path in Path(folder).glob("*.yaml"))
        call_command("loaddata", *fixtures, verbosity=0)
        call_command("collectstatic", interactive=False, verbosity=0)
