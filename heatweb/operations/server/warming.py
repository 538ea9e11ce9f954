"""Does once, before any worker starts, all that would make a first request slow."""

from io import BytesIO
from wsgiref.util import setup_testing_defaults

from django.conf import settings
from django.core.handlers.wsgi import WSGIHandler
from django.template.loader import get_template

from heatweb import installation
from heatweb.workbench.charts import FILE_TYPES, Style
from solvers.properties import states
from solvers.transient import lumped_body

PAGES = ("", "transient/lumped-body/")


def warm(application: WSGIHandler) -> None:
    states.load()
    templates = installation.ASSETS_DIR / "templates"
    for path in templates.rglob("*.*"):
        if path.suffix in (".html", ".svg"):
            get_template(path.relative_to(templates).as_posix())
    for language, _ in settings.LANGUAGES:
        for page in PAGES:
            _visit(application, f"/{language}/{page}")
    # Drawn directly, because a request might be answered from the cache.
    _, draw = FILE_TYPES["svg"]
    draw(lumped_body.submit(lumped_body.example()).charts[0], Style("en", "si", download=False))


def _visit(application: WSGIHandler, path: str) -> None:
    request = {"PATH_INFO": path, "REMOTE_ADDR": "127.0.0.1", "HTTPS": "on"}
    setup_testing_defaults(request)
    application(request, lambda *status_and_headers: BytesIO().write).close()
