"""the workers' resident memory over 10,000 distinct charts (Linux only)"""

import re
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path
from urllib.parse import urlencode

from solvers.catalogue import SOLVERS
from tools.benchmark.baseline import against
from tools.benchmark.problems import LANGUAGES, address_of, fresh_entries
from tools.benchmark.site import Site, Student
from tools.server import workers_of

ROUNDS, CHARTS_TO_A_ROUND, CHARTS_TO_A_STUDENT = 5, 2000, 10
LIMIT = 350


def megabytes(pid: int) -> float:
    """It includes what the worker shares with the others."""
    return int(re.findall(r"VmRSS:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())[0]) * 1024 / 1e6


def fetch(site: Site, addresses: list[str]) -> None:
    with Student(site) as student:
        for address in addresses:
            student.open(address)


def run(site: Site) -> None:
    if sys.platform != "linux":
        return
    names = {solver: solver.submit(solver.example()).charts[0].name for solver in SOLVERS.values()}
    charts = (
        f"{address_of(solver, language)}charts/{names[solver]}.svg?{urlencode(fresh_entries(solver))}"
        for solver, language in zip(cycle(names), LANGUAGES, strict=False)
    )
    for done in range(1, ROUNDS + 1):
        shares = [list(islice(charts, CHARTS_TO_A_STUDENT)) for _ in range(CHARTS_TO_A_ROUND // CHARTS_TO_A_STUDENT)]
        with ThreadPoolExecutor(6) as students:
            list(students.map(lambda share: fetch(site, share), shares))
        sizes = ", ".join(against(megabytes(pid), LIMIT, "MB") for pid in workers_of(site.server))
        print(f"  after {done * CHARTS_TO_A_ROUND:,} charts: {sizes}", flush=True)
