"""Independent forms of the effectiveness relations, and typed streams."""

import ht
import mpmath
import pytest

from solvers.exchangers.arrangements import ARRANGEMENT

ARRANGEMENTS = [{"arrangement": key} for key in ARRANGEMENT.options if key != "shell_and_tube"] + [
    {"arrangement": "shell_and_tube", "shell_passes": count} for count in (1, 2, 5)
]
every_arrangement = pytest.mark.parametrize("layout", ARRANGEMENTS, ids=lambda each: "-".join(map(str, each.values())))


def subtype(layout, hot_is_smaller):
    """The arrangement as `ht` names it."""
    mixed = ("crossflow, mixed Cmax", "crossflow, mixed Cmin")
    return {
        "counterflow": "counterflow",
        "parallel_flow": "parallel",
        "cross_unmixed": "crossflow",
        "cross_hot_mixed": mixed[hot_is_smaller],
        "cross_cold_mixed": mixed[not hot_is_smaller],
        "shell_and_tube": "S&T",
    }[layout["arrangement"]]


def by_ht(layout, ntu, ratio, hot_is_smaller=True):
    return ht.effectiveness_from_NTU(ntu, ratio, subtype(layout, hot_is_smaller), layout.get("shell_passes"))


def in_sixty_digits(layout, ntu, ratio):
    """The textbook formulas, a hair away from the edges at which they divide zero by zero. The hot stream has Cmin."""
    with mpmath.workdps(60):
        hair, exp = mpmath.mpf("1e-25"), mpmath.exp
        n, r = mpmath.mpf(ntu), min(max(mpmath.mpf(ratio), hair), 1 - hair)
        match subtype(layout, True):
            case "counterflow":
                return float((1 - exp(-n * (1 - r))) / (1 - r * exp(-n * (1 - r))))
            case "parallel":
                return float((1 - exp(-n * (1 + r))) / (1 + r))
            case "crossflow":
                terms = (_gamma(order, n) * _gamma(order, r * n) for order in range(1, 60))
                return float(sum(terms) / (r * n))
            case "crossflow, mixed Cmin":
                return float(1 - exp(-(1 - exp(-r * n)) / r))
            case "crossflow, mixed Cmax":
                return float((1 - exp(-r * (1 - exp(-n)))) / r)
        shells, root = layout["shell_passes"], mpmath.sqrt(1 + r * r)
        each = 2 / (1 + r + root * mpmath.coth(n / shells * root / 2))
        factor = ((1 - r * each) / (1 - each)) ** shells
        return float((factor - 1) / (factor - r))


def _gamma(order, x):
    return mpmath.gammainc(order, 0, x, regularized=True)


def temperatures(hot_in, hot_out, cold_in, cold_out):
    return {
        "hot_inlet_temperature": hot_in,
        "hot_outlet_temperature": hot_out,
        "cold_inlet_temperature": cold_in,
        "cold_outlet_temperature": cold_out,
    }


def streams(hot_rate, cold_rate, hot_in=150, cold_in=20):
    """Two typed fluids with these capacity rates."""
    entries = {}
    for side, rate, inlet in (("hot", hot_rate, hot_in), ("cold", cold_rate, cold_in)):
        own = {"fluid": "typed", "mass_flow": rate / 1000, "specific_heat": 1000, "inlet_temperature": inlet}
        entries |= {f"{side}_{name}": value for name, value in own.items()}
    return entries


def without(entries, *names):
    return {name: entry for name, entry in entries.items() if name not in names}
