"""Keeps the charts that their address alone decides, in a cache that all workers share."""

import hashlib
from collections.abc import Callable, Iterable
from functools import wraps
from importlib.metadata import version
from pathlib import Path
from typing import Any

from django.core.cache import caches
from django.http import HttpRequest, HttpResponse
from django.utils.cache import get_conditional_response

import solvers
from heatweb.installation import PACKAGE_DIR

LARGEST_KEPT = 256 * 1024
"""In bytes. With the cache's fixed number of entries, this bounds its size."""
LIBRARIES = ("coolprop", "matplotlib", "numpy", "pint", "scipy")


def digest_of(folders: Iterable[Path], libraries: Iterable[str]) -> str:
    """It changes with any file of code, data or translation, and with the version of any library."""
    digest = hashlib.sha256(" ".join(map(version, libraries)).encode())
    for folder in folders:
        for path in sorted(folder.rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(path.relative_to(folder).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()


# Taken at import, so that it describes the code that is running even if the files change later.
CODE_VERSION = digest_of([PACKAGE_DIR, Path(solvers.__file__).parent], LIBRARIES)


def kept(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Answers from the cache before the view solves anything. Only a response marked `public` is ever stored."""

    @wraps(view)
    def keeping(request: HttpRequest, **parts: Any) -> HttpResponse:
        # The address holds the language, the units, the file type and the whole problem.
        key = hashlib.sha256(f"{CODE_VERSION}{request.get_full_path()}".encode()).hexdigest()[:32]
        if found := caches["charts"].get(key):
            content, headers = found
            response = HttpResponse(content, headers=headers)
        else:
            response = view(request, **parts)
            if "public" not in response.get("Cache-Control", ""):
                return response
            response["ETag"] = f'"{key}"'
            if len(response.content) <= LARGEST_KEPT:
                caches["charts"].set(key, (response.content, dict(response.headers)))
        return get_conditional_response(request, etag=response["ETag"], response=response) or response

    return keeping
