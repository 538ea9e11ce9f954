import csv
import io

import pytest
from iapws import IAPWS97

from solvers.properties.fluids import FLUIDS
from solvers.properties.tables import PROPERTY_TABLES
from tests.site.pages import HTMX, Page
from tests.support import both_languages, fault_of

ADDRESS = "/en/properties/"
STEAM = {"fluid": "water", "state": "saturated", "extent": "range", "by": "temperature"}
RANGE = STEAM | {"temperature": "0", "last_temperature": "370", "temperature_step": "10"}


def downloaded(client, language="en", **query):
    response = client.get(f"/{language}/properties/table.csv", query)
    assert response.content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def test_it_opens_on_saturated_water_at_100_degrees(client):
    text = Page(client.get(ADDRESS)).text
    assert all(each in text for each in ("101.42 kPa", "2256.4 kJ/kg", "419.17 kJ/kg", "1.6718 m³/kg"))


@both_languages
@pytest.mark.parametrize("case", PROPERTY_TABLES.cases[:7], ids=str)
def test_every_kind_of_table_renders(client, language, case):
    page = Page(client.get(f"/{language}/properties/", PROPERTY_TABLES.example(**case)))
    page.assert_written_in(language)
    assert client.get(page.link("table.csv")).status_code == 200


def test_the_steam_table_agrees_with_iapws(client):
    rows = downloaded(client, **RANGE)
    assert [float(row["Temperature (°C)"]) for row in rows] == list(range(0, 371, 10))
    for row in rows[1:-2]:
        steam = IAPWS97(T=float(row["Temperature (°C)"]) + 273.15, x=1)
        ours = [float(row[name]) for name in ("Absolute pressure (MPa)", "Specific enthalpy (vapour) (kJ/kg)")]
        assert ours == pytest.approx([steam.P, steam.h], rel=1e-3)


def test_a_range_across_the_boiling_point_names_each_phase(client):
    query = RANGE | {"state": "single_phase", "temperature": "110", "last_temperature": "90", "pressure": "1 atm"}
    assert [row[""] for row in downloaded(client, **query)] == ["Gas", "Gas", "Liquid"]
    assert [row[""] for row in downloaded(client, "ar", **query)] == ["غاز", "غاز", "سائل"]


def test_us_units(client):
    [row] = downloaded(client, **STEAM | {"extent": "one", "by": "pressure", "pressure": "0 psig", "units": "us"})
    assert float(row["Latent heat (Btu/lb)"]) == pytest.approx(970.1, abs=0.1)


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"last_temperature": "400"}, "last_temperature", "critical point at 373.9 °C"),
        ({"temperature": "-10"}, "temperature", "from 0 °C"),
        ({"temperature_step": "0.1"}, "temperature_step", "at most 200 rows"),
        ({"fluid": "air"}, "state", "does not go with"),
    ],
)
def test_what_cannot_be_tabulated_is_refused_and_kept(client, change, field, words):
    fault = fault_of(PROPERTY_TABLES.table, RANGE | change)
    assert (fault.field, words in str(fault.cause)) == (field, True)
    page = Page(client.post(ADDRESS, RANGE | change, headers=HTMX))
    assert change.items() <= page.fields.items()
    assert client.get(f"{ADDRESS}table.csv", RANGE | change).status_code == 422


@pytest.mark.parametrize("fluid", FLUIDS)
def test_no_state_is_a_server_error(client, fluid):
    query = {"fluid": fluid, "state": "single_phase", "extent": "one"}
    states = [(t, p) for t in ("0 K", "80 K", "300 K", "1900 K") for p in ("1e-3", "1 atm", "1e10")]
    pages = [Page(client.get(ADDRESS, query | {"temperature": t, "pressure": p})) for t, p in states]
    assert any("Prandtl" in page.text for page in pages)
    assert not any("nan" in page.text.lower().split() for page in pages)
