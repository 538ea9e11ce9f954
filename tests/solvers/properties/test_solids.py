from ht.insulation import building_materials

from solvers.properties.solids import SOLIDS

NAMES_IN_HT = {
    "aluminium_alloy": "Metals, aluminium alloys",
    "brass": "Metals, brass",
    "bronze": "Metals, bronze",
    "cast_iron": "Metals, iron, cast",
    "copper": "Metals, copper",
    "lead": "Metals, lead",
    "steel": "Metals, steel",
    "stainless_steel": "Metals, stainless steel",
    "zinc": "Metals, zinc",
    "concrete": "Concrete, high density",
    "fired_clay": "Tiles, clay",
    "porcelain": "Tiles, ceramic or porcelain",
    "glass": "Glass, soda lime",
    "granite": "Stone, granite",
    "clay_soil": "Solids, clay or silt",
    "sandy_soil": "Solids, sand and gravel",
    "ice": "Water, ice at 0 °C",
    "timber": "Timber, 500 kg/m^3",
    "rubber": "Rubber, natural",
    "nylon": "Plastics, polyamide (nylon)",
    "pvc": "Plastics, Polyvinylchloride (PVC)",
}


def test_every_solid_has_the_figures_of_its_cited_source():
    for key, preset in SOLIDS.presets.items():
        ours = tuple(float(preset.entries[name].split()[0]) for name in ("density", "conductivity", "specific_heat"))
        assert ours == building_materials[NAMES_IN_HT[key]], key
