import pytest
from django.core.cache import caches
from django.http import HttpResponse

from heatweb.workbench.charts import keeping
from heatweb.workbench.responses import chart_response
from solvers.core.solver import Solver
from solvers.transient import lumped_body
from tests.site.pages import Page, solver_address

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def folder(settings, tmp_path):
    small = {"LOCATION": str(tmp_path / "charts"), "OPTIONS": {"MAX_ENTRIES": 4}}
    settings.CACHES = {**settings.CACHES, "charts": settings.CACHES["charts"] | small}
    return tmp_path / "charts"


@pytest.fixture
def runs(monkeypatch):
    """It grows whenever a solver runs."""
    runs, run = [], Solver.run
    monkeypatch.setattr(Solver, "run", lambda *args: runs.append(1) or run(*args))
    return runs


def address(language="en", file_type="svg", **changes):
    return solver_address(lumped_body, language, f"charts/temperature.{file_type}", **lumped_body.example() | changes)


def test_the_same_chart_again_solves_nothing(client, runs):
    first, again = client.get(address(download="1")), client.get(address(download="1"))
    assert (again.content, dict(again.headers)) == (first.content, dict(first.headers))
    assert len(runs) == 1


def test_a_tools_chart_is_kept_too(client, runs):
    [source] = (each for each in sources(client, "sensitivity/") if "sensitivity.svg" in each)
    first = client.get(source)
    runs.clear()
    assert (client.get(source).content, runs) == (first.content, [])


def sources(client, page):
    return Page(client.get(solver_address(lumped_body, page=page))).values("img", "src")


@pytest.mark.parametrize(
    "change", [{"language": "ar"}, {"units": "us"}, {"file_type": "csv"}, {"download": "1"}, {"diameter": "41 mm"}]
)
def test_whatever_changes_the_picture_changes_the_key(client, change):
    usual, other = client.get(address()), client.get(address(**change))
    assert usual.content != other.content
    caches["charts"].clear()
    assert client.get(address(**change)).content == other.content


def test_a_browser_keeps_its_copy_until_the_code_changes(client, runs, monkeypatch):
    holding = {"If-None-Match": client.get(address())["ETag"]}
    assert (client.get(address(), headers=holding).status_code, len(runs)) == (304, 1)
    monkeypatch.setattr(keeping, "CODE_VERSION", "upgraded")
    assert (client.get(address(), headers=holding).status_code, len(runs)) == (200, 2)


def test_the_version_follows_files_and_libraries_but_not_bytecode(tmp_path):
    (tmp_path / "__pycache__").mkdir()
    (tmp_path / "solver.py").write_text("k = 1")
    before = keeping.digest_of([tmp_path], ["numpy"])
    (tmp_path / "__pycache__/solver.pyc").write_text("compiled")
    assert keeping.digest_of([tmp_path], ["numpy"]) == before != keeping.digest_of([tmp_path], ["scipy"])
    (tmp_path / "solver.py").write_text("k = 2")
    assert keeping.digest_of([tmp_path], ["numpy"]) != before


def test_the_cache_is_bounded(client, folder):
    for millimetres in range(20, 32):
        assert client.get(address(file_type="csv", diameter=f"{millimetres} mm")).status_code == 200
    assert 1 < len(list(folder.iterdir())) <= 4


def test_nothing_private_refused_or_large_is_kept(client, rf, folder):
    chart = lumped_body.submit(lumped_body.example()).charts[0]
    private = keeping.kept(lambda request: chart_response(request, chart, "svg", stem="own", public=False))
    large = keeping.kept(lambda _: HttpResponse(bytes(keeping.LARGEST_KEPT + 1), headers={"Cache-Control": "public"}))
    assert "ETag" not in private(rf.get("/own.svg"))
    assert large(rf.get("/large.csv")).status_code == 200
    assert client.get(address(diameter="wide")).status_code == 422
    assert list(folder.iterdir()) == []
