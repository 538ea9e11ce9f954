from collections.abc import Mapping

from django.urls import reverse

from heatweb.workbench import tables
from heatweb.workbench.fields import by_field
from heatweb.workbench.inputs import InputForm
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import Refusal
from solvers.core.tables import Table
from solvers.properties.tables import PROPERTY_TABLES


class PropertyForm(InputForm):
    def __init__(self, data: Mapping[str, str]) -> None:
        super().__init__(PROPERTY_TABLES, data)
        self.table: Table | None = None
        try:
            self.table = PROPERTY_TABLES.table(self.used)
        except Refusal as refusal:
            self.faults = by_field(refusal.faults)

    @property
    def address(self) -> str:
        return reverse("properties", query=self.query())

    @property
    def download_address(self) -> str:
        return reverse("properties-csv", query=self.query())

    @property
    def single_state(self) -> list[tuple[Quantity, str]]:
        """A table of one row, stood on end so that it fits a phone. Empty for a longer table."""
        if not self.table or len(self.table.rows) > 1:
            return []
        cells = zip(tables.columns(self.table, self.units), self.table.rows[0], strict=True)
        return [(each.quantity, each.unit.after(each.cell(value))) for each, value in cells if value is not None]
