"""Using the editor as a browser would."""

from urllib.parse import urlencode

from tests.site.pages import Page

BALL = {
    "find": "time",
    "shape": "sphere",
    "size": "dimensions",
    "properties": "diffusivity",
    "convection": "given",
    "diameter": "4 cm",
    "conductivity": "50",
    "diffusivity": "1.3e-5",
    "heat_transfer_coefficient": "300",
    "initial_temperature": "650 degC",
    "fluid_temperature": "55 degC",
    "final_temperature": "200 degC",
}
"""The notes print 120.7 s for it."""
NEW = f"/en/teach/examples/new/lumped-body/?{urlencode(BALL)}"


def editor_of(example):
    return f"/en/teach/examples/{example.id}/"


def fields_of(response):
    page = Page(response)
    ticked = [each["value"] for _, each in page.elements if each.get("name") == "asked" and "checked" in each]
    return page.fields | {"asked": ticked}


def send(client, address, action="publish", **changes):
    return client.post(address, fields_of(client.get(address)) | {"action": action} | changes)
