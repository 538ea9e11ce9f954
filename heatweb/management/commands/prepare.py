from typing import Any

from django.core.management import BaseCommand, call_command

from heatweb.operations import upkeep

# Compressing these would add seconds to the first start.
UNUSED_BY_THE_ADMIN = ["select2", "jquery.js", "xregexp.js"]


class Command(BaseCommand):
    help = (
        "Migrate the database, load the built-in examples, remove expired sessions and their anonymous work, "
        "and collect the static files. Safe to repeat, and on several servers at once."
    )

    def handle(self, *args: Any, **options: Any) -> None:
        with upkeep.one_at_a_time():
            upkeep.upgrade()
            upkeep.forget_the_unreachable()
            call_command("collectstatic", ignore_patterns=UNUSED_BY_THE_ADMIN, interactive=False, verbosity=0)
