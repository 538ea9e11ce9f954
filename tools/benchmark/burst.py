"""300 students arrive within 20 s; each loads a form, solves, fetches the chart and answers a question"""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from heatweb.examples.models import Example
from heatweb.quizzes.models import Attempt
from solvers.catalogue import SOLVERS
from tools.benchmark import baseline
from tools.benchmark.problems import CHANCE, LANGUAGES, address_of, fresh_form
from tools.benchmark.site import Site, Student

STUDENTS, SECONDS = 300, 20


@dataclass(frozen=True)
class Plan:
    arrival: float
    address: str
    form: dict[str, str]
    question: str


def attend(site: Site, plan: Plan, start: float) -> dict[str, float]:
    """With a cold browser, and no pause to think."""
    time.sleep(max(0, start + plan.arrival - time.monotonic()))
    with Student(site) as student:
        form, *_ = student.first_visit(plan.address)
        result = student.open(plan.address, plan.form)
        chart, question = student.open(result.chart), student.open(plan.question)
        hidden = {name: question.find(f'name="{name}" value="([^"]*)"')[0] for name in ("csrfmiddlewaretoken", "asked")}
        # A wrong answer is the dear one: every known slip is tried on it.
        answer = student.open(plan.question, hidden | {question.find(r'name="(answer\.\w+)"')[0]: "0.0123"})
    replies = {"form": form, "result": result, "chart": chart, "question": question, "marking": answer}
    return {what: reply.seconds for what, reply in replies.items()}


def plans() -> list[Plan]:
    solvers, examples = list(SOLVERS.values()), list(Example.objects.values_list("id", flat=True))
    return [
        Plan(
            CHANCE.uniform(0, SECONDS),
            address_of(solver := solvers[number % len(solvers)], language),
            fresh_form(solver),
            f"/{language}/practice/{examples[number % len(examples)]}/?seed={number}",
        )
        for number, language in zip(range(STUDENTS), LANGUAGES, strict=False)
    ]


def run(site: Site) -> None:
    planned, unit, before = plans(), baseline.seconds(), Attempt.objects.count()
    start = time.monotonic() + 1
    with ThreadPoolExecutor(STUDENTS) as hall:
        visits = [hall.submit(attend, site, plan, start) for plan in planned]
    print(f"  baseline: {unit * 1000:.1f} ms; the last student was done after {time.monotonic() - start:.1f} s")
    errors = [repr(error) for each in visits if (error := each.exception())]
    print(f"  errors: {len(errors)} {' '.join(errors[:3])}")
    print(f"  attempts stored: {Attempt.objects.count() - before} of {STUDENTS}")
    finished = [each.result() for each in visits if not each.exception()]
    for what in finished[0]:
        middle, most = np.percentile([each[what] / unit for each in finished], [50, 95])
        print(f"  {what}: median {middle:.3g} ×, 95 % {baseline.against(most, 8)}")
