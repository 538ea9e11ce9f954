"""The results that an example can ask for, and the records that ask for some of them."""

from collections.abc import Collection
from typing import Any

from heatweb.examples.models import Example
from solvers.core.algebra.expressions import Variable
from solvers.core.problems.problem import Solution
from solvers.core.text import Text

IN_STAGE = Text("{label} ({stage})", "{label} ({stage})")


def on_offer(solution: Solution) -> dict[str, tuple[Text, Variable]]:
    """All that the stages yield, and the other outputs of the last. Each has a label that tells it from the rest."""
    offered = {}
    for stage in solution.stages:
        for name, yielded in stage.yielded.items():
            label = solution.variables[name].quantity.label
            unnamed = stage.title and label == yielded.quantity.label
            offered[name] = IN_STAGE.fill(label=label, stage=stage.title or "") if unnamed else label, yielded
    # An earlier stage's other outputs are not offered: by their names they might feed a later one.
    last = solution.stages[-1]
    shown = {(each.quantity.label, each.value) for each in last.yielded.values()}
    for each in (*last.result.answers, *last.result.computed) if last.result else ():
        label = each.quantity.label
        if each.quantity.name not in solution.variables and (label, each.value) not in shown:
            offered.setdefault(
                each.quantity.name, (IN_STAGE.fill(label=label, stage=last.title) if last.title else label, each)
            )
    return offered


def asking_for(names: Collection[str], example: Example, solution: Solution) -> dict[str, list[dict[str, Any]]]:
    """The example's stages and answers, changed so that it asks for these results and shows only their working."""
    stored = {answer["name"]: answer for answer in example.answers}
    offered = on_offer(solution)
    answers = []
    for name in sorted(names, key=[*stored, *offered].index):
        label, variable = offered[name]
        words = {"en": label.render("en"), "ar": label.render("ar")}
        answers.append({"name": name, "unit": variable.measure.unit, "label": words} | stored.get(name, {}))
    *earlier, last = example.stages
    if "yields" in last:
        # A result under a name of the example's own stays, or it could not be asked for again.
        kept = {name: own for name, own in last["yields"].items() if name != own or name in names}
        last = last | {"yields": kept | {name: name for name in names if name not in solution.variables}}
    return {"stages": [*earlier, last], "answers": answers}
