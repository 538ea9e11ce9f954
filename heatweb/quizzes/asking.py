"""Turns an example or a concept, and a seed, into a question that is not yet stored."""

import random
import re
import secrets
from collections import Counter

from heatweb.chapters.registry import chapters
from heatweb.examples.models import Example
from heatweb.quizzes.concepts import Concept
from heatweb.quizzes.models import Question, stored
from solvers.core.practice import variants
from solvers.core.practice.key import Key
from solvers.core.quantities.number_grammar import tidy
from solvers.core.refusal import Fault, Refusal
from solvers.core.text import Text

FORMAT = 1
SEED = Text("Seed", "بذرة العشوائية")
NOT_A_SEED = Text("It must be a whole number of at most 20 digits.", "يجب أن تكون عددًا صحيحًا لا يزيد على `20` خانة.")


def new_seed() -> str:
    return str(secrets.randbelow(10**6))


def read_seed(entry: str) -> str:
    if not re.fullmatch("-?[0-9]{1,20}", digits := tidy(entry[:30])):
        raise Refusal(Fault(NOT_A_SEED, "seed", SEED))
    return str(int(digits))


def key_for(example: Example, seed: str | int) -> Key:
    """The example with this seed's numbers."""
    return Key(example.problem, variants.draw(example.problem, f"{example.id}:{seed}"))


def from_example(example: Example, seed: str | int) -> Question:
    key = key_for(example, seed)
    return Question(
        kind=Question.Kind.PROBLEM,
        source=example.id,
        chapter=example.chapter,
        lesson=_topic(key, example.chapter),
        title=stored(example.texts["title"]),
        asked={"format": FORMAT, "example": example.snapshot, "given": key.entries},
    )


def from_concept(concept: Concept, seed: str | int) -> Question:
    options = [{"text": stored(each.text), "why": stored(each.why)} for each in concept.options]
    order = random.Random(f"{concept.id}:{seed}").sample(range(len(options)), len(options))
    return Question(
        kind=Question.Kind.CONCEPT,
        source=concept.id,
        chapter=concept.chapter,
        lesson=concept.lesson,
        title=stored(concept.question),
        asked={"format": FORMAT, "options": options, "order": order},
    )


def _topic(key: Key, chapter: str) -> str:
    """The chapter's lesson on which most of the answers rest, or failing that, most of the steps."""
    asked = {part.source for part in key.answers.values()}
    steps = [step for stage in key.solution.stages for step in stage.steps]
    steps = [step for step in reversed(steps) if step.why.lesson in chapters()[chapter].lessons]
    cited = Counter(step.why.lesson for step in [each for each in steps if each.name in asked] or steps)
    return cited.most_common(1)[0][0] if cited else ""
