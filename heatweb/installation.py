"""Where this installation keeps its files, and what its environment says."""

import os
import re
import secrets
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import dj_database_url
import platformdirs
from django.core.files import locks

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries templates, static files and fixtures inside the package; a checkout has them beside it.
IS_CHECKOUT = not (PACKAGE_DIR / "templates").is_dir()
ASSETS_DIR = PACKAGE_DIR.parent if IS_CHECKOUT else PACKAGE_DIR


def data_dir() -> Path:
    default = ASSETS_DIR / ".data" if IS_CHECKOUT else platformdirs.user_data_path("heatweb", appauthor=False)
    path = Path(os.environ.get("HEATWEB_DATA_DIR") or default).expanduser().resolve()
    path.mkdir(mode=0o700, parents=True, exist_ok=True)
    return path


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Waits until no other process on this machine holds it."""
    with path.open("a") as file:
        locks.lock(file, locks.LOCK_EX)
        yield


def secret_key(folder: Path) -> str:
    """Unless the environment has one, it is generated on first use and readable by its owner alone."""
    if shared := os.environ.get("HEATWEB_SECRET_KEY"):
        return shared
    path = folder / "secret-key"
    if not path.exists():
        with locked(folder / "secret-key.lock"):
            if not path.exists():
                # Moved into place whole, so that no process ever reads half a key.
                with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
                    draft.write(secrets.token_urlsafe(50))
                Path(draft.name).replace(path)
    return path.read_text().strip()


def database(folder: Path) -> dict[str, Any]:
    if not (url := os.environ.get("DATABASE_URL")):
        # FULL: a commit is on the disk before its answer is sent.
        pragmas = "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL"
        options = {"init_command": pragmas, "transaction_mode": "IMMEDIATE", "timeout": 20}
        return {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "heatweb.sqlite3", "OPTIONS": options}
    try:
        parts = dj_database_url.parse(url, conn_health_checks=True)
    except ValueError:
        parts = {}
    if parts.get("ENGINE") != "django.db.backends.postgresql":
        sys.exit("DATABASE_URL must look like postgres://user:password@host/name, with special characters %-encoded.")
    options = {"connect_timeout": 5, **parts.get("OPTIONS", {})}
    return {**parts, "ENGINE": "heatweb.operations.postgresql", "OPTIONS": options}


def redis_url() -> str:
    url = os.environ.get("REDIS_URL", "")
    if url and not url.startswith(("redis://", "rediss://", "unix://")):
        sys.exit("REDIS_URL must look like redis://host:6379/0.")
    return url


def public_host() -> str:
    """The host, and any port, at which a proxy serves the site over HTTPS."""
    url = os.environ.get("HEATWEB_PUBLIC_URL", "").lower().removesuffix("/").removesuffix(":443")
    if url and not re.fullmatch(r"https://[a-z0-9.-]+(:\d+)?", url):
        sys.exit("HEATWEB_PUBLIC_URL must look like https://heat.example.edu, with no path.")
    return url.removeprefix("https://")
