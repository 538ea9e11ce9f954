"""How a table reaches the charts, the report and the CSV, each of which is a request of its own.

A table of ordinary length is compressed into the address, which then works for good. A longer one waits in the
database for a while, and the address holds its digest.
"""

import re
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from datetime import timedelta
from hashlib import sha256

from django.utils import timezone

from heatweb.chapters.lab.models import KeptTable
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

LONGEST_IN_AN_ADDRESS = 1400
KEPT_FOR = timedelta(days=7)
MOST_KEPT = 200

GONE = Text(
    "The table of this link is no longer here, or the link was cut short. Paste or upload the table again.",
    "جدول هذا الرابط لم يعد محفوظًا، أو أن الرابط ناقص. الصق الجدول أو ارفعه من جديد.",
)
_KEPT = "kept."


def token_for(text: str) -> str:
    packed = zlib.compress(text.encode(errors="replace"))
    if len(token := urlsafe_b64encode(packed).decode().rstrip("=")) <= LONGEST_IN_AN_ADDRESS:
        return token
    digest, now = sha256(packed).hexdigest(), timezone.now()
    KeptTable.objects.update_or_create(digest=digest, defaults={"packed": packed, "sent": now})
    newest = KeptTable.objects.filter(sent__gt=now - KEPT_FOR).order_by("-sent")[:MOST_KEPT]
    KeptTable.objects.filter(sent__lte=now).exclude(pk__in=newest.values("pk")).delete()
    return _KEPT + digest


def is_kept(token: str) -> bool:
    return token.startswith(_KEPT)


def text_of(token: str) -> str:
    try:
        return zlib.decompress(_packed(token)).decode()
    except (KeptTable.DoesNotExist, ValueError, zlib.error):
        raise Refusal(Fault(GONE)) from None


def _packed(token: str) -> bytes:
    if re.fullmatch(f"{_KEPT}[0-9a-f]{{64}}", token):
        return bytes(KeptTable.objects.get(pk=token.removeprefix(_KEPT), sent__gt=timezone.now() - KEPT_FOR).packed)
    # Cut to its limit, a token cannot unpack to more than a file may hold.
    return urlsafe_b64decode(token[:LONGEST_IN_AN_ADDRESS] + "==")
