"""bytes on the wire, with headers, the chart and every font"""

from solvers.catalogue import SOLVERS
from solvers.core.solver import Solver
from tools.benchmark.baseline import against
from tools.benchmark.problems import address_of, fresh_form
from tools.benchmark.site import Site, Student

FIRST_VISIT, ANOTHER_SOLVE = 200_000, 20_000


def costs(student: Student, solver: Solver, language: str) -> tuple[int, int]:
    """Of the first visit, and of another solve."""
    address = address_of(solver, language)
    first, again = student.first_visit(address), student.open(address, fresh_form(solver))
    first.append(student.open(first[0].chart))
    return sum(each.size for each in first), again.size + student.open(again.chart).size


def run(site: Site) -> None:
    with Student(site) as student:
        found = {
            f"{name} ({language})": costs(student, solver, language)
            for name, solver in SOLVERS.items()
            for language in ("ar", "en")
        }
    for index, (what, limit) in enumerate({"first visit": FIRST_VISIT, "another solve": ANOTHER_SOLVE}.items()):
        size, name = max((each[index], name) for name, each in found.items())
        print(f"  {what}, at most: {against(size / 1000, limit / 1000, 'KB')}, for {name}")
