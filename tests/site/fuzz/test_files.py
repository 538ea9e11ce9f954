"""The importers, on files with bytes changed, cut out or put in."""

import io
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from heatweb.authoring import files
from heatweb.examples.models import Example
from tests.site.courses.classroom import person
from tests.solvers.lab.support import CLEAN, HEADER, ROWS, as_workbook
from tests.support import FUZZ

PIECES = [b"", b"\n", b": ", b"- ", b"[", b"{", b'"', b"<", b"&a", b"*a", b"!!set ", b"-", b"9" * 20, b"e999", b"\xff"]
damages = st.lists(
    st.tuples(st.integers(0, 10**6), st.integers(0, 6), st.sampled_from(PIECES) | st.binary(max_size=4)),
    min_size=1,
    max_size=3,
)
few = settings(max_examples=30 * FUZZ, suppress_health_check=[HealthCheck.function_scoped_fixture])


def damaged(content, damage):
    for place, length, piece in damage:
        start = place % (len(content) + 1)
        content = content[:start] + piece + content[start + length :]
    return content


def with_a_damaged_sheet(workbook, damage):
    output = io.BytesIO()
    with ZipFile(io.BytesIO(workbook)) as original, ZipFile(output, "w") as copy:
        for name in original.namelist():
            copy.writestr(name, damaged(original.read(name), damage if "sheet1" in name else ()))
    return output.getvalue()


@pytest.fixture
def instructor():
    return person("instructor-01", teaches=True)


@few
@given(damages)
def test_a_file_of_examples_is_refused_or_gives_pages_that_open(instructor, damage):
    content = damaged(files.dump([Example.objects.get(id="transient-pellet-chute")]).encode(), damage)
    instructor.user.examples.all().delete()
    reply = instructor.post("/en/teach/examples/import/", {"file": SimpleUploadedFile("a.yaml", content)})
    assert (reply.status_code, instructor.user.examples.count()) in ((302, 1), (422, 0))
    for example in instructor.user.examples.all():
        for page in ("examples", "teach/examples", "practice"):
            assert instructor.get(f"/ar/{page}/{example.id}/?seed=1").status_code == 200


@few
@given(damages, st.sampled_from(["experiment", "fits"]), st.sampled_from(["text", "zip", "sheet"]))
def test_a_file_of_readings_gives_a_result_or_a_message(client, damage, page, where):
    workbook = as_workbook(readings=[HEADER, *ROWS])
    whole = CLEAN.encode() if where == "text" else workbook
    content = with_a_damaged_sheet(whole, damage) if where == "sheet" else damaged(whole, damage)
    reply = client.post(f"/en/lab/{page}/", {"file": SimpleUploadedFile("a", content)}, follow=True)
    assert reply.status_code == 200
