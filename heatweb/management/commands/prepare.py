from typing import Any

from django.core.management import BaseCommand, call_command

from heatweb import installation

# Compressing these would add seconds to the first start.
UNUSED_BY_THE_ADMIN = ["select2", "jquery.js", "xregexp.js"]


class Command(BaseCommand):
    help = "Migrate the database, load the built-in examples and collect the static files. Safe to repeat."

    def handle(self, *args: Any, **options: Any) -> None:
        call_command("migrate", interactive=False, verbosity=0)
        fixtures = sorted(map(str, installation.ASSETS_DIR.glob("fixtures/*.yaml")))
        call_command("loaddata", *fixtures, verbosity=0)
        call_command("collectstatic", ignore_patterns=UNUSED_BY_THE_ADMIN, interactive=False, verbosity=0)
