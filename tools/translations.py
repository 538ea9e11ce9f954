"""Keep the Arabic catalogue in step with the templates and the site's code, without GNU gettext.

python -m tools.translations            add new texts to django.po, drop unused ones, compile django.mo
python -m tools.translations --check    fail if either file is out of date or a text is untranslated
"""

import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "heatweb/locale/ar/LC_MESSAGES/django.po"
COMPILED = SOURCE.with_suffix(".mo")
KEYWORDS = {"_": None, "gettext": None, "gettext_lazy": None, "ngettext": (1, 2)}


def texts_in_use() -> Iterator[tuple[str | tuple[str, ...], str]]:
    for path in sorted([*ROOT.glob("templates/**/*.html"), *ROOT.glob("heatweb/**/*.py")]):
        code = path.read_text(encoding="utf-8")
        if path.suffix == ".html":
            code = "\n".join(line.strip() for line in templatize(code).splitlines())
        for _, text, _, _ in extract("python", io.BytesIO(code.encode()), KEYWORDS):
            yield text, path.relative_to(ROOT).as_posix()


def updated_catalogue() -> Catalog:
    with SOURCE.open("rb") as file:
        catalogue = read_po(file, locale="ar")
    template = Catalog(creation_date=catalogue.creation_date)
    for text, path in texts_in_use():
        template.add(text, locations=[(path, 0)])
    catalogue.update(template, no_fuzzy_matching=True)
    return catalogue


def faults(catalogue: Catalog) -> Iterator[str]:
    for message in list(catalogue)[1:]:
        forms = [message.string] if isinstance(message.string, str | None) else message.string
        if message.fuzzy or not all(re.search("[ء-ي]", form or "") for form in forms):
            yield f"untranslated: {message.id}"
        elif not message.pluralizable and _placeholders(message.id) != _placeholders(message.string):
            yield f"placeholders differ: {message.id}"


def _placeholders(text: object) -> set[str]:
    return set(re.findall(r"%\(\w+\)s", str(text)))


def main(*, check: bool) -> int:
    catalogue = updated_catalogue()
    source, compiled = io.BytesIO(), io.BytesIO()
    write_po(source, catalogue, width=0, ignore_obsolete=True, include_lineno=False)
    write_mo(compiled, catalogue)
    problems = list(faults(catalogue))
    for path, content in ((SOURCE, source.getvalue()), (COMPILED, compiled.getvalue())):
        if not check:
            path.write_bytes(content)
        elif path.read_bytes() != content:
            problems.append(f"{path.name} is out of date: run python -m tools.translations")
    print("\n".join(problems) or f"{len(catalogue)} texts, all translated")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main(check="--check" in sys.argv))
