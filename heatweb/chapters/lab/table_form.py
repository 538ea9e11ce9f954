"""What both lab forms share: a table that is typed, uploaded or linked to, and the columns picked in it."""

import zlib
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import IO, ClassVar

from django.urls import reverse

from heatweb.chapters.lab import keeping
from heatweb.chapters.registry import Tool
from heatweb.workbench.fields import Field, by_field
from heatweb.workbench.inputs import InputForm
from heatweb.workbench.spreadsheets import Row
from solvers.core.charts import Chart
from solvers.core.inputs import ALWAYS, Choice, Values, When
from solvers.core.questionnaire import Questionnaire
from solvers.core.refusal import WHOLE_PROBLEM, Fault, Refusal
from solvers.core.text import Text
from solvers.lab.experiment.reduction import rows_named
from solvers.lab.tables.files import read_file
from solvers.lab.tables.grid import Grid, quoted, read_grid
from solvers.lab.tables.limits import LARGEST_FILE

LONGEST_SHOWN = 62 * 1024
"""In bytes. The box is sent back with the other fields, within the site's limit on a form."""
NO_COLUMN = "none"

FOUND = Text("Automatic: column {column}", "تلقائي: العمود {column}")
NOT_FOUND = Text("Choose a column", "اختر عمودًا")
NONE_FOUND, NONE = Text("Automatic: none", "تلقائي: لا يوجد"), Text("No column", "لا يوجد عمود")
COLUMN = Text("Column {column}: {first}, …", "العمود {column}: {first}، …")
UNCLEAR = Text("The headers do not say which column this is. Choose it.", "لا يتضح هذا العمود من العناوين، فاختره.")
TAKEN = Text("This column is already used for “{other}”.", "هذا العمود مستخدم من قبل في «{other}».")
ONE_SHEET = Text(
    "Only the sheet “{sheet}” was read. To use another, save it by itself or paste its cells.",
    "قُرئت الورقة «{sheet}» وحدها. لاستخدام ورقة أخرى احفظها منفردة أو الصق خلاياها.",
)
PASSED_OVER = Text(
    "Passed over as titles, remarks or totals: {rows}.", "تُرك ما يلي لأنه عناوين أو ملاحظات أو مجاميع: {rows}."
)


@dataclass(frozen=True, eq=False)
class Role:
    """Something for which a column is needed."""

    name: str
    label: Text
    when: When = ALWAYS
    optional: bool = False

    @property
    def field(self) -> str:
        return f"{self.name}_column"


class TableForm(InputForm, ABC):
    tool: ClassVar[Tool]
    settings: ClassVar[Questionnaire]
    roles: ClassVar[tuple[Role, ...]]

    def __init__(self, data: Mapping[str, str], upload: IO[bytes] | None = None) -> None:
        super().__init__(self.settings, data)
        self.text, self._linked, self.sheet = "", "", quoted(data.get("sheet", ""))
        self.grid: Grid | None = None
        self.table_faults: list[Fault] = []
        values, faults = self.settings.read(self.used)
        try:
            self._take_table(upload)
            if self.grid and not faults:
                self.work(self.grid, self._columns(), values)
        except Refusal as refusal:
            faults += refusal.faults
        self.table_faults += [replace(each, field="readings") for each in faults if each.field == WHOLE_PROBLEM]
        self.faults = by_field(each for each in faults if each.field != WHOLE_PROBLEM)
        self.solved = not self.all_faults

    @abstractmethod
    def sample(self) -> str: ...
    @abstractmethod
    def recognised(self, grid: Grid) -> dict[str, int]: ...
    @abstractmethod
    def work(self, grid: Grid, columns: Mapping[str, int], values: Values) -> None: ...
    @abstractmethod
    def charts(self) -> Iterable[Chart]: ...
    @abstractmethod
    def spreadsheet(self) -> Iterable[Row]: ...

    @property
    def all_faults(self) -> list[Fault]:
        return [*self.table_faults, *self.faults.values()]

    @property
    def table_fault(self) -> dict[str, Fault]:
        """The first fault of the box, and of the file."""
        return by_field(reversed(self.table_faults))

    @property
    def is_sample(self) -> bool:
        return self.text.split() == self.sample().split()

    @cached_property
    def is_shown(self) -> bool:
        return len(self.text.encode(errors="replace")) + self.text.count("\n") <= LONGEST_SHOWN

    @cached_property
    def token(self) -> str:
        return self._linked or keeping.token_for(self.text)

    @property
    def is_kept(self) -> bool:
        return keeping.is_kept(self.token)

    @property
    def layout(self) -> str:
        """Columns that were picked for one table must not be applied to another."""
        return str(zlib.crc32(repr(self.grid.headers).encode())) if self.grid else ""

    @property
    def remarks(self) -> list[Text]:
        notes = [row.number for row in self.grid.notes] if self.grid else []
        return [PASSED_OVER.fill(rows=rows_named(notes))] if notes else []

    @property
    def sheet_warning(self) -> Text | None:
        return ONE_SHEET.fill(sheet=self.sheet) if self.sheet else None

    @cached_property
    def pickers(self) -> list[Field]:
        return [self._picker(self.grid, role) for role in self.roles] if self.grid else []

    @property
    def needs_picking(self) -> bool:
        return any(each.fault for each in self.pickers)

    @property
    def settings_at_fault(self) -> bool:
        return any(each.fault for each in self.fields.values())

    def address(self, page: str = "", *parts: str, **extras: str) -> str:
        """Of the form, or of a page or file that belongs to it."""
        table = {"table": "" if self.is_sample else self.token, "sheet": self.sheet, **self.picks}
        query = self.query(**extras) | {name: value for name, value in table.items() if value}
        return reverse(f"{self.tool.url_name}-{page}" if page else self.tool.url_name, args=parts, query=query)

    def _take_table(self, upload: IO[bytes] | None) -> None:
        """A file comes before the box, and the box before a link. If the file is refused, the rest is not lost."""
        if upload:
            try:
                contents = read_file(upload.read(LARGEST_FILE + 1))
                self.grid, self.text, self.sheet = read_grid(contents.text), contents.text, quoted(contents.sheet)
                return
            except Refusal as refusal:
                self.table_faults += [replace(each, field="file") for each in refusal.faults]
        self.text = self.data.get("readings", "").replace("\r\n", "\n")
        if self.text.strip():
            self.sheet = ""
        elif self.data.get("table"):
            self._linked = self.data["table"][: keeping.LONGEST_IN_AN_ADDRESS]
            self.text = keeping.text_of(self._linked)
        elif "readings" not in self.data:
            self.text = self.sample()
        self.grid = read_grid(self.text)

    @cached_property
    def found(self) -> dict[str, int]:
        return self.recognised(self.grid) if self.grid else {}

    @cached_property
    def picks(self) -> dict[str, str]:
        if not self.grid or self.data.get("layout", self.layout) != self.layout:
            return {}
        columns = {str(number) for number in range(1, len(self.grid.headers) + 1)}
        picks = ((role, self.data.get(role.field, "")) for role in self.roles)
        return {role.field: pick for role, pick in picks if pick in columns or (role.optional and pick == NO_COLUMN)}

    def _columns(self) -> dict[str, int]:
        columns: dict[Role, int] = {}
        faults: list[Fault] = []
        for role in (each for each in self.roles if each.when.holds(self.used)):
            pick = self.picks.get(role.field, "")
            column = int(pick) - 1 if pick.isdigit() else None if pick else self.found.get(role.name)
            if other := next((each for each, taken in columns.items() if taken == column), None):
                faults.append(Fault(TAKEN.fill(other=other.label), role.field, role.label))
            elif column is not None:
                columns[role] = column
            elif not role.optional:
                faults.append(Fault(UNCLEAR, role.field, role.label))
        if faults:
            raise Refusal(*faults)
        return {role.name: column for role, column in columns.items()}

    def _picker(self, grid: Grid, role: Role) -> Field:
        options = {"": NONE_FOUND, NO_COLUMN: NONE} if role.optional else {"": NOT_FOUND}
        if role.name in self.found:
            options[""] = FOUND.fill(column=grid.name(self.found[role.name]))
        for column in range(len(grid.headers)):
            options[str(column + 1)] = COLUMN.fill(column=grid.name(column), first=quoted(grid.rows[0][column]))
        choice = Choice(role.field, role.label, options, role.when)
        return Field(choice, self.picks.get(role.field, ""), self.faults.get(role.field), role.when.holds(self.used))
