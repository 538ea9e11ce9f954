"""Keep the Arabic catalogues in step with the templates and the site's code, without GNU gettext.

An app with a `locale` folder has a catalogue of its own, for its code and its folder in `templates`.

python -m tools.translations            add new texts to django.po, drop unused ones, compile django.mo
python -m tools.translations --check    fail if either file is out of date or a text is untranslated
"""

import io
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
SITE = ROOT / "heatweb"
CATALOGUE = "locale/ar/LC_MESSAGES/django.po"
APPS = sorted(path.parent for path in SITE.glob("*/**/locale"))
KEYWORDS = {"_": None, "gettext": None, "gettext_lazy": None, "ngettext": (1, 2)}


def owner_of(path: Path) -> Path:
    return next((app for app in APPS if {app, ROOT / "templates" / app.name} & set(path.parents)), SITE)


def texts_in_use(owner: Path) -> Iterator[tuple[str | tuple[str, ...], str]]:
    paths = [*ROOT.glob("templates/**/*.html"), *SITE.glob("**/*.py")]
    for path in sorted(each for each in paths if owner_of(each) == owner):
        code = path.read_text(encoding="utf-8")
        if path.suffix == ".html":
            code = "\n".join(line.strip() for line in templatize(code).splitlines())
        for _, text, _, _ in extract("python", io.BytesIO(code.encode()), KEYWORDS):
            yield text, path.relative_to(ROOT).as_posix()


def updated_catalogue(owner: Path) -> Catalog:
    with (owner / CATALOGUE).open("rb") as file:
        catalogue = read_po(file, locale="ar")
    template = Catalog(creation_date=catalogue.creation_date)
    for text, path in texts_in_use(owner):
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


def disagreements(catalogues: Iterable[Catalog]) -> Iterator[str]:
    """Django merges the catalogues, so one text can have only one translation."""
    seen: dict[object, object] = {}
    for catalogue in catalogues:
        for message in list(catalogue)[1:]:
            if (first := seen.setdefault(message.id, message.string)) != message.string:
                yield f"translated in two ways: {message.id}: {first} / {message.string}"


def files_of(owner: Path, catalogue: Catalog) -> dict[Path, bytes]:
    source, compiled = io.BytesIO(), io.BytesIO()
    write_po(source, catalogue, width=0, ignore_obsolete=True, include_lineno=False)
    write_mo(compiled, catalogue)
    return {owner / CATALOGUE: source.getvalue(), (owner / CATALOGUE).with_suffix(".mo"): compiled.getvalue()}


def main(*, check: bool) -> int:
    catalogues = {owner: updated_catalogue(owner) for owner in (SITE, *APPS)}
    problems = list(disagreements(catalogues.values()))
    for owner, catalogue in catalogues.items():
        problems += faults(catalogue)
        for path, content in files_of(owner, catalogue).items():
            if not check:
                path.write_bytes(content)
            elif path.read_bytes() != content:
                problems.append(f"{path.relative_to(ROOT)} is out of date: run python -m tools.translations")
    print("\n".join(problems) or f"{sum(map(len, catalogues.values()))} texts, all translated")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main(check="--check" in sys.argv))
