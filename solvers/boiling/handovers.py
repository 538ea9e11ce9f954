"""The same surface, put to the solver for another regime. Its form asks for whatever more it needs."""

from solvers.core.inputs import Values
from solvers.core.quantities.common import DIAMETER, SURFACE_TEMPERATURE
from solvers.core.validity import Handover
from solvers.core.worksheet import Worksheet

LOW_FLUX, NUCLEATE, FILM = "low-flux-boiling", "nucleate-boiling", "film-boiling"

# Not the properties: those of the vapour belong to another temperature in film boiling.
_CARRIED = ("fluid", "saturation", "pressure", "saturation_temperature", "diameter", "length", "surface_temperature")


def to_low_flux(sheet: Worksheet) -> Handover | None:
    """A disc counts as a horizontal plate as long as its diameter."""
    if sheet.choices["heater"] != "disc":
        return None
    return _over(sheet, LOW_FLUX, {"orientation": "horizontal", "length": sheet[DIAMETER].value})


def to_nucleate(sheet: Worksheet) -> Handover | None:
    return _over(sheet, NUCLEATE, {"find": "heat_flux", "heater": "unit_area", "critical_model": "notes"})


def to_film(sheet: Worksheet) -> Handover | None:
    choices = {"combination": "implicit", "latent_correction": "notes"}
    return _over(sheet, FILM, choices) if sheet.choices["heater"] == "cylinder" else None


def _over(sheet: Worksheet, solver: str, own: Values) -> Handover | None:
    if SURFACE_TEMPERATURE not in sheet:
        return None
    known: Values = {**sheet.choices, **{name: each.value for name, each in sheet.variables.items()}}
    carried = {name: known[name] for name in _CARRIED if name in known}
    return Handover(solver, {**carried, "temperature_as": "surface", **own})
