"""Check my working: the student's own value for any step, and the first that departs from ours."""

from collections.abc import Mapping

from heatweb.quizzes.papers import PREFIX, Row, record_of
from solvers.core.practice.key import Key
from solvers.core.practice.marking import Verdict, mark
from solvers.core.quantities.number_grammar import LONGEST_ENTRY
from solvers.core.text import Text


def without_values(entries: Mapping[str, str]) -> dict[str, str]:
    """The part of a query that states the problem."""
    return {name: entry for name, entry in entries.items() if not name.startswith(PREFIX)}


class WorkingForm:
    def __init__(self, key: Key, entries: Mapping[str, str]) -> None:
        self.key = key
        typed = {part: entries.get(PREFIX + name, "") for name, part in key.steps.items()}
        self.marks = mark(key, {part: entry for part, entry in typed.items() if entry.strip()})
        records = {part: record_of(each) for part, each in self.marks.items()}
        self.rows = [Row.of(part, entry, records.get(part)) for part, entry in typed.items()]
        self.query = {PREFIX + part.name: typed[part][: LONGEST_ENTRY + 1] for part in self.marks}

    @property
    def stages(self) -> list[tuple[Text | None, list[Row]]]:
        stages = enumerate(self.key.solution.stages)
        return [(stage.title, [row for row in self.rows if row.part.stage == number]) for number, stage in stages]

    @property
    def unreadable(self) -> bool:
        return any(row.fault for row in self.rows)

    @property
    def departure(self) -> Row | None:
        return next((row for row in self.rows if row.mark and row.mark["verdict"] != Verdict.CORRECT), None)

    @property
    def departure_number(self) -> int:
        return self.rows.index(self.departure) + 1 if self.departure else 0

    @property
    def unchecked_before(self) -> list[Row]:
        """The steps that feed the departing one and have no value, where the mistake may also lie."""
        if not (self.departure and (step := (part := self.departure.part).step)):
            return []
        used = {each.quantity.name for each in step.relation.variables()}
        return [row for row in self.rows if row.part.stage == part.stage and row.part.source in used and not row.mark]
