"""The concept questions and the slips' links, which ship with each chapter."""

from pathlib import Path

import pytest
import yaml

from heatweb.chapters.registry import chapters
from heatweb.quizzes import concepts
from tests.test_texts import is_sound, pairs_in

every_chapter = pytest.mark.parametrize("chapter", chapters().values(), ids=chapters())


@every_chapter
def test_a_chapter_has_eight_sound_concept_questions(chapter):
    records = yaml.safe_load(Path(chapter.path, "concepts.yaml").read_bytes())
    assert [pair for pair in pairs_in(records) if not is_sound(*pair)] == []
    questions = concepts.of_chapter(chapter.label)
    assert len(questions) == len(records) >= 8
    for concept in questions:
        assert concept.id.startswith(chapter.label.replace("_", "-"))
        assert concept.lesson in chapter.lessons
        assert 3 <= len(concept.options) == len({each.why for each in concept.options})


@every_chapter
def test_the_longest_option_is_no_safe_guess(chapter):
    questions = concepts.of_chapter(chapter.label)
    longest = [
        each for each in questions if all(len(each.options[0].text.en) > len(o.text.en) for o in each.options[1:])
    ]
    assert len(longest) <= len(questions) / 2


@every_chapter
def test_every_slip_links_to_a_lesson(chapter):
    lessons = {slug for each in chapters().values() for slug in each.lessons}
    assert {slip.mistake.lesson for solver in chapter.solvers for slip in solver.slips} <= lessons
