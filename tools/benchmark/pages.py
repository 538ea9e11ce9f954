"""each solver's result, solution page and chart over HTTP, on inputs never seen before"""

from collections import defaultdict
from statistics import median

from solvers.catalogue import SOLVERS
from tools.benchmark import baseline
from tools.benchmark.problems import LANGUAGES, address_of, fresh_form
from tools.benchmark.site import Site, Student

REPEATS = 10
LIMITS = {"result": (0.10, 1), "solution page": (0.10, 1), "chart": (0.30, 1.5), "same chart again": (0.03, 1.5)}
"""For the median solver, and for the slowest."""


def run(site: Site) -> None:
    seconds: dict[str, dict[str, list[float]]] = {what: defaultdict(list) for what in LIMITS}
    baselines = []
    for solver in SOLVERS.values():
        # Taken between the solvers, so that both feel any change in the machine's speed. The first of each is cold.
        baselines += [baseline.timed(baseline.plain_chart) for _ in range(3)]
        forms = [(address_of(solver, next(LANGUAGES)), fresh_form(solver)) for _ in range(REPEATS)]
        with Student(site) as student:
            for address, form in forms:
                result = student.open(address, form)
                replies = result, *map(student.open, (result.solution, result.chart, result.chart))
                for what, reply in zip(LIMITS, replies, strict=True):
                    seconds[what][solver.id].append(reply.seconds)
    unit = median(baselines)
    print(f"  baseline: {unit * 1000:.1f} ms")
    for what, (usual, worst) in LIMITS.items():
        ranked = sorted(((median(each) / unit, name) for name, each in seconds[what].items()), reverse=True)
        others = ", ".join(f"{name} {ratio:.2f}" for ratio, name in ranked[1:4])
        print(f"  {what}: median {baseline.against(median(ratio for ratio, _ in ranked), usual)}")
        print(f"    slowest: {ranked[0][1]} {baseline.against(ranked[0][0], worst)}; then {others}")
