from ht.insulation import building_materials, k_material

from solvers.properties.solids import SOLIDS, layer_materials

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
LAYERS_IN_HT = NAMES_IN_HT | {
    "mineral_wool": "Mineral wool, felted, 100 kg/m^3",
    "glass_fibre": "Glass-fiber batts, 90 mm",
    "polystyrene": "Expanded polystyrene, molded beads",
    "polyurethane": "Spray-applied Polyurethane foam, 40 kg/m^3",
    "cellular_glass": "Cellular glass",
    "perlite_board": "Perlite board",
    "still_air": "Gases, air",
    "common_brick": "Brick, fired clay, 1920 kg/m^3",
    "lightweight_brick": "Lightweight brick, 800 kg/m^3",
    "cement_plaster": "Cement plaster, sand aggregate",
    "plasterboard": "Gypsum or plaster board",
    "fireclay_brick": "Fireclay",
    "silica_brick": "Silica",
    "magnesia_brick": "Magnesia",
    "insulating_firebrick": "L1400",
}


def test_every_solid_has_the_figures_of_its_cited_source():
    for key, preset in SOLIDS.presets.items():
        ours = tuple(float(preset.entries[name].split()[0]) for name in ("density", "conductivity", "specific_heat"))
        assert ours == building_materials[NAMES_IN_HT[key]], key


def test_every_layer_material_has_the_conductivity_of_its_cited_source():
    for key, preset in layer_materials("material_2", "conductivity_2").presets.items():
        # Only the refractories depend on the temperature.
        assert preset.entries == {"conductivity_2": f"{k_material(LAYERS_IN_HT[key], T=1073.15):g} W/(m·K)"}, key
