"""What `heatweb prepare` does to the database."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import timedelta

from django.conf import settings
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command
from django.db import OperationalError, connection
from django.utils import timezone

from heatweb import installation
from heatweb.quizzes.models import Sitting
from heatweb.quizzes.sittings import VISITOR

ADVISORY_LOCK = int.from_bytes(b"heatweb")
BATCH = 200


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """Servers that start together take turns. A lock ends with its process, however that ends."""
    with installation.locked(settings.DATA_DIR / "prepare.lock"):
        try:
            connection.ensure_connection()
        except OperationalError as error:
            raise CommandError(f"Cannot open the database: {error}") from None
        if connection.vendor != "postgresql":
            yield
            return
        # The lock lasts as long as its connection, and loaddata closes the site's own.
        with closing(connection.copy()) as holder, holder.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [ADVISORY_LOCK])
            yield


def upgrade() -> None:
    call_command("migrate", interactive=False, verbosity=0)
    fixtures = sorted(map(str, installation.ASSETS_DIR.glob("fixtures/*.yaml")))
    call_command("loaddata", *fixtures, verbosity=0)


def forget_the_unreachable() -> None:
    """A visitor's work is found only through their session, so it goes when that has expired."""
    call_command("clearsessions")
    # A new visitor's sitting is saved a moment before their session.
    anonymous = Sitting.objects.filter(user=None, started__lt=timezone.now() - timedelta(days=1))
    lost = set(anonymous.values_list("visitor", flat=True))
    for session in Session.objects.iterator() if lost else ():
        if not (content := session.get_decoded()):
            # It may be signed with another key. A server started with the wrong key must not delete everyone's work.
            return
        lost.discard(content.get(VISITOR))
    visitors = list(lost)
    for first in range(0, len(visitors), BATCH):
        anonymous.filter(visitor__in=visitors[first : first + BATCH]).delete()
