"""The psychrometric chart: specific humidity against dry-bulb temperature, at one total pressure."""

from collections.abc import Callable, Sequence

import numpy as np

from solvers.core.algebra.expressions import lift
from solvers.core.charts import Array, Chart, Curve, Point
from solvers.core.text import Text, notation
from solvers.properties import moist_air

TITLE = Text("Psychrometric chart", "المخطط السيكرومتري")
SATURATION = Text("Saturation", "التشبع")
RELATIVE_HUMIDITIES = (0.2, 0.4, 0.6, 0.8)
MARGIN = 8.0
"""Kelvins on either side of the states."""
MOST_VAPOUR = 0.995
"""As a share of the total pressure. A line stops here, since its specific humidity grows without limit."""


def relative_humidity_line(share: float, pressure: float, temperatures: Array) -> tuple[Array, Array]:
    """The temperatures at which air can have this relative humidity, and its specific humidity at each."""
    vapour = share * np.array([moist_air.saturation_pressure(each) for each in temperatures.tolist()])
    possible = vapour < MOST_VAPOUR * pressure
    humidities = [moist_air.specific_humidity(lift(each), lift(pressure)).value for each in vapour[possible]]
    return temperatures[possible], np.array(humidities)


def lines(pressure: float, coldest: float, hottest: float, most_humid: float) -> list[Curve]:
    """Saturation and a family of relative humidities. Each line ends at the chart's edge, where its label goes."""
    temperatures = np.linspace(max(coldest, moist_air.COLDEST), min(hottest, moist_air.HOTTEST), 61)
    curves = []
    for share in (1.0, *RELATIVE_HUMIDITIES):
        x, y = _up_to(most_humid, *relative_humidity_line(share, pressure, temperatures))
        if len(x) > 1:
            curves.append(Curve(SATURATION, x, y) if share == 1 else Curve(notation(f"{share:.0%}"), x, y, "family"))
    return curves


def chart(
    shape: Text,
    pressure: float,
    states: Sequence[Point],
    paths: Callable[[], Sequence[Curve]],
    point_labels: Sequence[str] = (),
) -> Chart:
    """A chart framed round the states, each a temperature and a specific humidity, with `paths` over its lines."""
    temperatures, humidities = zip(*states, strict=True)
    most_humid = 1.5 * max(humidities) or 0.01
    return Chart(
        "psychrometric",
        TITLE,
        shape,
        moist_air.DRY_BULB,
        moist_air.SPECIFIC_HUMIDITY,
        states,
        lambda: [*lines(pressure, min(temperatures) - MARGIN, max(temperatures) + MARGIN, most_humid), *paths()],
        point_labels=point_labels,
        y_range=(0, most_humid),
    )


def _up_to(top: float, x: Array, y: Array) -> tuple[Array, Array]:
    """The part of a rising line that lies below `top`."""
    below = y < top
    if below.all() or not below.any():
        return x[below], y[below]
    return np.append(x[below], np.interp(top, y, x)), np.append(y[below], top)
