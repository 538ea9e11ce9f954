"""The two gases of a binary mixture, A and B."""

from dataclasses import dataclass, replace

from solvers.core.inputs import Group, Input, Picker, Preset
from solvers.core.quantities.common import MOLAR_MASS
from solvers.core.quantities.quantity import Quantity
from solvers.core.text import Text
from solvers.properties.fluids import FLUIDS

MOLAR_MASSES = {
    "air": "28.97",
    "ammonia": "17.03",
    "carbon_dioxide": "44.01",
    "helium": "4.003",
    "hydrogen": "2.016",
    "methane": "16.04",
    "nitrogen": "28.01",
    "oxygen": "32.00",
    "propane": "44.10",
    "water": "18.02",
}
FILL_IN = Text("Fill in from a common gas", "املأ الكتلة المولية من غاز شائع")
SOURCE = Text("Molar masses to four figures, as in CoolProp", "كتل مولية بأربعة أرقام معنوية، كما في مكتبة `CoolProp`")
GAS = Text("Gas {letter}", "الغاز {letter}")


@dataclass(frozen=True)
class Gas:
    letter: str

    @property
    def label(self) -> Text:
        return GAS.fill(letter=self.letter)

    def own(self, quantity: Quantity) -> Quantity:
        """`molar_mass` becomes `molar_mass_a`."""
        return replace(
            quantity,
            name=f"{quantity.name}_{self.letter.lower()}",
            symbol=f"{quantity.symbol}_{self.letter}",
            label=Text(f"{quantity.label.en} of {self.letter}", f"{quantity.label.ar} للغاز `{self.letter}`"),
        )

    def group(self, *inputs: Input) -> Group:
        """Its fields, with a picker for the molar mass among them."""
        name = self.own(MOLAR_MASS).name
        presets = {key: Preset(FLUIDS[key].label, {name: f"{mass} kg/kmol"}) for key, mass in MOLAR_MASSES.items()}
        return Group(self.label, inputs, Picker(f"gas_{self.letter.lower()}", FILL_IN, SOURCE, presets))


A, B = Gas("A"), Gas("B")
