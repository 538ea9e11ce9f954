import csv
import io
import re

from heatweb.workbench.charts.style import Style
from solvers.core.charts import Chart
from solvers.core.text import Text

CURVE = Text("Curve", "المنحنى")


def csv_file(chart: Chart, style: Style) -> bytes:
    """One row per point. The byte-order mark makes Excel read the Arabic as UTF-8."""
    plot = style.plot(chart)
    output = io.StringIO()
    writer = csv.writer(output)
    writer.writerow([style.say(CURVE), plot.x_label, plot.y_label])
    for curve in (*plot.curves, plot.own):
        writer.writerows(
            (style.say(curve.label), f"{x:.8g}", f"{y:.8g}") for x, y in zip(curve.x, curve.y, strict=True)
        )
    return re.sub("[\u2066\u2069]", "", output.getvalue()).encode("utf-8-sig")
