import json

import pytest
import yaml
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from heatweb.authoring import files
from heatweb.examples.models import Example
from solvers.core.refusal import Refusal
from tests.site.authoring.editing import editor_of, send
from tests.support import FIXTURE_FILES, fault_of


def upload(client, content):
    return client.post("/en/teach/examples/import/", {"file": SimpleUploadedFile("examples.yaml", content)})


@pytest.fixture
def exported(client, published):
    ranges = {"low-diameter": "3", "high-diameter": "5", "fixed-fluid_temperature": "on"}
    send(client, editor_of(published), commentary_ar="تعليق: no\n\n$x$", **ranges)
    return client.get("/en/teach/examples/export/").content


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: json.dumps(yaml.safe_load(text)).encode(),
    ],
    ids=["as exported", "Notepad", "UTF-16", "JSON"],
)
def test_an_export_comes_back_as_an_equal_draft(client, instructor, exported, rewrite):
    assert upload(client, rewrite(exported.decode())).status_code == 302
    first, second = instructor.examples.all()
    assert second.snapshot == first.snapshot | {"id": second.id}
    assert (first.audience, second.audience) == ("everyone", "draft")


def test_an_export_is_a_django_fixture(exported, tmp_path):
    (tmp_path / "examples.yaml").write_bytes(exported)
    call_command("loaddata", tmp_path / "examples.yaml", verbosity=0)
    assert [each.title.get("en") for each in Example.objects.all()].count("A steel ball") == 2


@pytest.mark.parametrize("path", FIXTURE_FILES, ids=lambda path: path.stem)
def test_the_built_in_files_import_without_touching_the_built_in_examples(client, instructor, path):
    before = list(Example.objects.built_in().values())
    response = upload(client, path.read_bytes())
    assert response.status_code == 302, [str(fault.message) for fault in response.context["faults"]]
    assert list(Example.objects.built_in().values()) == before
    assert instructor.examples.count() == path.read_text(encoding="utf-8").count("- model:")


def test_a_file_cannot_choose_its_id_owner_or_audience(client, instructor, published, exported):
    [fixture] = yaml.safe_load(exported)
    fixture["pk"] = published.id
    fixture["fields"] |= {"title": {"en": "Imported"}, "kind": "example", "owner": 999, "audience": "everyone"}
    upload(client, yaml.safe_dump([fixture]).encode())
    [imported] = (each for each in instructor.examples.all() if each.title["en"] == "Imported")
    assert (imported.kind, imported.audience) == ("instructor", "draft")
    assert imported.id != published.id


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("examples.example", "auth.user", "Line"),
        ("chapter: transient", "chapter: magic", "“magic” is not accepted"),
        ("chapter: transient", "", "The key chapter is missing"),
        ("chapter: transient", "chapter: transient\n    chapter: boiling", "appears twice"),
        ("text: 4 cm", "text: 4 kg", "Diameter: The unit kg"),
        ("text: 4 cm", "text: [4]", "A text of at most"),
        ("text: 4 cm", "txt: 4 cm", "The key txt is not one of these"),
        ("text: 200 degC", "text: 20 degC", "never reach"),
        ("name: diameter", "name: girth", "girth"),
        ("name: diameter", "name: conductivity", "used twice"),
        ("- 5 cm", "- 2 cm", "must end higher"),
        ("shape: sphere", "shape: blob", "Choose one of these"),
        ("- name: time", "- name: tide", "No stage yields"),
        ("unit: s", "unit: kg", "does not fit"),
        ("solver: lumped-body", "solver: lumped-body\n      solve_for: diameter", "diameter"),
    ],
)
def test_one_faulty_example_stops_the_whole_file(client, instructor, exported, old, new, message):
    assert old.encode() in exported
    response = upload(client, exported + exported.replace(old.encode(), new.encode()))
    assert response.status_code == 422
    [fault] = response.context["faults"]
    assert str(fault.message).startswith("Example 2: ")
    assert message in str(fault.message)
    assert instructor.examples.count() == 1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"a: b", "A list of 1 to 200"),
        (b"- a\n" * 201, "A list of 1 to 200"),
        (b"- &a [x, x]\n- [*a, *a]", "Line 2: Aliases"),
        (b"[" * 50 + b"]" * 50, "nested too deeply"),
        (b"[" * 100_000, "Line 1"),
        (b"- a\n\tb: [", "not valid YAML"),
        (b"- !!python/name:builtins.print ''", "Keys and values"),
        ("- كرة".encode("cp1256"), "UTF-8"),
        (b"- \0", "UTF-8"),
        (b" " * (files.LARGEST_FILE + 1), "larger than 2 MB"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_fixture_file_is_refused(content, message):
    assert message in str(fault_of(files.load, content).message)


def test_any_value_of_any_type_gives_an_example_or_a_refusal():
    [fixture] = yaml.safe_load(files.dump([Example.objects.get(id="transient-pellet-chute")]))

    def places(parent):
        for key in parent if isinstance(parent, dict) else range(len(parent)):
            yield parent, key
            if isinstance(parent[key], dict | list):
                yield from places(parent[key])

    outcomes = set()
    for parent, key in list(places(fixture)):
        original = parent[key]
        for parent[key] in (None, 1e308, {}, "diameter"):
            try:
                outcomes.add(type(files.load(json.dumps([fixture]).encode())))
            except Refusal:
                outcomes.add(Refusal)
        parent[key] = original
    assert outcomes == {list, Refusal}


def test_a_request_without_a_file_is_told_so(client, instructor):
    assert b"Choose a file first" in client.post("/en/teach/examples/import/").content
