"""the solver service, from typed text to a recorded derivation, against a script of ht and PropsSI"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import median

import ht
from CoolProp.CoolProp import PropsSI

from solvers.catalogue import SOLVERS
from tools.benchmark.baseline import against, timed
from tools.benchmark.problems import CHANCE
from tools.benchmark.site import Site

REPEATS = 300
ATMOSPHERE, ROOM = 101325, 293.15
AIR = ("D", "V", "L", "Prandtl")


def flat_plate(wall: float) -> float:
    rho, mu, k, prandtl = (PropsSI(each, "T", (wall + ROOM) / 2, "P", ATMOSPHERE, "Air") for each in AIR)
    return float(ht.Nu_horizontal_plate_laminar_Baehr(rho * 5 * 0.75 / mu, prandtl) * k / 0.75)


def natural_convection(wall: float) -> float:
    film = (wall + ROOM) / 2
    rho, mu, k, prandtl = (PropsSI(each, "T", film, "P", ATMOSPHERE, "Air") for each in AIR)
    grashof = 9.81 * (wall - ROOM) / film * 0.8**3 * (rho / mu) ** 2
    return float(ht.Nu_vertical_plate_Churchill(prandtl, grashof) * k / 0.8)


def nucleate_boiling(wall: float) -> float:
    boiling, rho, mu, k, cp, sigma, liquid = (PropsSI(each, "P", ATMOSPHERE, "Q", 0, "Water") for each in "TDVLCIH")
    rho_vapour, vapour = (PropsSI(each, "P", ATMOSPHERE, "Q", 1, "Water") for each in "DH")
    return float(ht.Rohsenow(rho, rho_vapour, mu, k, cp, vapour - liquid, sigma, wall - boiling, Csf=0.013, n=1))


def condensation(wall: float) -> float:
    steam, rho_vapour, vapour = (PropsSI(each, "P", ATMOSPHERE, "Q", 1, "Water") for each in "TDH")
    latent = vapour - PropsSI("H", "P", ATMOSPHERE, "Q", 0, "Water")
    rho, k, mu = (PropsSI(each, "T", (steam + wall) / 2, "Q", 0, "Water") for each in "DLV")
    return float(ht.Nusselt_laminar(steam, wall, rho_vapour, rho, k, mu, latent, 1.2))


def rating(hot: float) -> float:
    means = hot, ROOM
    while True:
        cp_hot, cp_cold = (PropsSI("C", "T", each, "P", ATMOSPHERE, "Water") for each in means)
        found = ht.effectiveness_NTU_method(1.1, 2, cp_hot, cp_cold, "counterflow", Thi=hot, Tci=ROOM, UA=1200 * 4.5)
        before, means = means, ((hot + found["Tho"]) / 2, (ROOM + found["Tco"]) / 2)
        if math.dist(before, means) < 1e-3:
            return float(found["Q"])


@dataclass(frozen=True)
class Race:
    """The solver's opening case with some changes, at a temperature that is new each time."""

    solver: str
    script: Callable[[float], float]
    kelvin: float
    changes: dict[str, str]
    varied: str = "surface_temperature"
    output: str = "heat_transfer_coefficient"

    def ratio(self) -> tuple[float, float]:
        """Our median time over the script's, and the script's in seconds. Both must give the same answer."""
        solver = SOLVERS[self.solver]
        entries, ours, theirs = solver.example() | self.changes, [], []
        for _ in range(REPEATS):
            kelvin = round(self.kelvin + CHANCE.uniform(-2, 2), 5)
            entries[self.varied] = f"{kelvin} K"
            ours.append(timed(partial(solver.submit, entries)))
            theirs.append(timed(partial(self.script, kelvin)))
        if not math.isclose(solver.submit(entries)[self.output].si, self.script(kelvin), rel_tol=0.005):
            raise RuntimeError(f"{self.solver} and its script disagree.")
        return median(ours) / median(theirs), median(theirs)


RACES = (
    Race("flat-plate", flat_plate, 353, {"velocity": "5 m/s"}),
    Race("natural-convection", natural_convection, 353, {}),
    Race("nucleate-boiling", nucleate_boiling, 388, {}),
    Race("vertical-condensation", condensation, 353, {"method": "nusselt"}),
    Race("exchanger-rating", rating, 363, {}, "hot_inlet_temperature", "heat_rate"),
)


def run(site: Site) -> None:
    for race in RACES:
        ratio, seconds = race.ratio()
        print(f"  {race.solver}: {against(ratio, 1)}; the script takes {seconds * 1000:.2f} ms")
