"""The fluids whose properties can be looked up."""

from dataclasses import dataclass

from solvers.core.text import Text


@dataclass(frozen=True)
class Fluid:
    label: Text
    coolprop_name: str
    boils: bool = True
    """False where CoolProp has no saturation line with a surface tension."""
    liquid_only: bool = False
    """CoolProp has only a fit for the liquid, in which pressure plays no part."""
    solute_share: float = 0


def _liquid(label: Text, name: str, solute_share: float = 0) -> Fluid:
    return Fluid(label, name, boils=False, liquid_only=True, solute_share=solute_share)


FLUIDS = {
    "water": Fluid(Text("Water", "الماء"), "Water"),
    "air": Fluid(Text("Air", "الهواء"), "Air", boils=False),
    "oil": _liquid(Text("Heat transfer oil (Therminol 66)", "زيت نقل الحرارة (`Therminol 66`)"), "T66"),
    "glycol": _liquid(Text("Ethylene glycol, 50 % in water", "جليكول الإيثيلين بنسبة `50 %` في الماء"), "MEG", 0.5),
    "seawater": _liquid(Text("Seawater", "ماء البحر"), "MITSW", 0.035),
    "nitrogen": Fluid(Text("Nitrogen", "النيتروجين"), "Nitrogen"),
    "oxygen": Fluid(Text("Oxygen", "الأكسجين"), "Oxygen"),
    "carbon_dioxide": Fluid(Text("Carbon dioxide", "ثاني أكسيد الكربون"), "CarbonDioxide"),
    "hydrogen": Fluid(Text("Hydrogen", "الهيدروجين"), "Hydrogen"),
    "helium": Fluid(Text("Helium", "الهيليوم"), "Helium"),
    "methane": Fluid(Text("Methane", "الميثان"), "Methane"),
    "propane": Fluid(Text("Propane", "البروبان"), "Propane"),
    "pentane": Fluid(Text("Pentane", "البنتان"), "n-Pentane"),
    "benzene": Fluid(Text("Benzene", "البنزين العطري"), "Benzene"),
    "ethanol": Fluid(Text("Ethanol", "الإيثانول"), "Ethanol"),
    "methanol": Fluid(Text("Methanol", "الميثانول"), "Methanol"),
    "ammonia": Fluid(Text("Ammonia", "الأمونيا"), "Ammonia"),
    "r134a": Fluid(Text("Refrigerant R134a", "وسيط التبريد `R134a`"), "R134a"),
    "r22": Fluid(Text("Refrigerant R22", "وسيط التبريد `R22`"), "R22"),
    "r1234yf": Fluid(Text("Refrigerant R1234yf", "وسيط التبريد `R1234yf`"), "R1234yf"),
}
WATER = FLUIDS["water"]
BOILING_FLUIDS = tuple(key for key, fluid in FLUIDS.items() if fluid.boils)
