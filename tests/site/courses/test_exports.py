import html
import math
import re

import pytest
from defusedxml.ElementTree import fromstring

from heatweb.courses import moodle
from heatweb.courses.models import OwnConcept, Quiz
from heatweb.examples.models import Example
from tests.site.courses.classroom import CONCEPT, SPHERE, own_example
from tests.site.pages import Page
from tests.support import both_languages, is_arabic

NUMBER = r"-?[0-9]+\.?[0-9]*(?:e[-+]?[0-9]+)?"


def exported(owner, quiz, variants, language="en"):
    response = owner.get(f"/{language}/teach/quizzes/{quiz.pk}/moodle.xml", {"variants": variants})
    assert response["Content-Disposition"].startswith("attachment")
    return list(fromstring(response.content))


def gaps(question):
    """Read as Moodle reads them: a gap ends at a brace, and a tilde starts the next of its alternatives."""
    alternative = re.compile(f"(=|%0%)({NUMBER}):({NUMBER})(?:#(.+))?")
    return [
        [alternative.fullmatch(each).groups() for each in gap.split("~")]
        for gap in re.findall(r"\{[0-9]*:NUMERICAL:(.*?)\}", question.findtext("questiontext/text"))
    ]


@both_languages
def test_moodle_gets_a_category_of_variants_for_each_question(owner, quiz, language):
    questions = exported(owner, quiz, 3, language)
    assert [each.get("type") for each in questions] == ["category", *["cloze"] * 3, "category", "multichoice"]
    assert questions[0].findtext("category/text").startswith("$course$/top/Week 1/01 ")
    assert len({each.findtext("questiontext/text") for each in questions[1:4]}) == 3
    assert is_arabic(questions[1].findtext("questiontext/text")) == (language == "ar")
    answers = questions[-1].findall("answer")
    assert sorted(each.get("fraction") for each in answers) == ["0"] * (len(answers) - 1) + ["100"]
    assert all(each.findtext("feedback/text") for each in answers)


def test_a_gap_holds_what_the_printed_numbers_give_by_hand_in_the_unit_beside_it(owner, course, quiz):
    names = [given["name"] for given in Example.objects.get(id=SPHERE).givens]
    example = own_example(owner, statement={"en": " ".join(f"{name.replace('_', '')}={{{name}}}" for name in names)})
    Quiz.objects.update(contents=[example.id])
    question = exported(owner, quiz, 1)[1]
    text = question.findtext("questiontext/text")
    given = {name: float(value) for name, value in re.findall(r"(\w+)=<bdi[^>]*>([0-9.]+)", text)}
    length, h = given["diameter"] / 100 / 6, given["heattransfercoefficient"]
    remaining = math.exp(-h * given["time"] * 60 / (given["density"] * given["specificheat"] * length))
    by_hand = given["fluidtemperature"] + (given["initialtemperature"] - given["fluidtemperature"]) * remaining
    biot, temperature = gaps(question)
    assert (temperature[0][0], float(temperature[0][1])) == ("=", pytest.approx(by_hand))
    assert "} °C" in text
    right = h * length / given["conductivity"]
    assert [float(each) for each in biot[0][1:3]] == pytest.approx([right, 0.02 * right], rel=1e-3)
    assert any(float(value) == pytest.approx(3 * right) and why for _, value, _, why in biot[1:])


def test_an_instructors_text_is_never_markup_or_a_gap(owner, quiz):
    awkward = "a/b <i>&amp; ]]> {1:NUMERICAL:=5} {#1} \x0b\x01\uffff"
    options = [{"text": {"en": awkward}, "why": {"en": awkward}}] * 2
    own = OwnConcept.objects.create(owner=owner.user, chapter="boiling", question={"en": awkward}, options=options)
    example = own_example(owner, title={"en": awkward}, statement={"en": awkward})
    Quiz.objects.update(title=awkward, contents=[example.id, own.concept.id])
    category, cloze, _, choice = exported(owner, quiz, 1)
    assert category.findtext("category/text").count("/") == 3
    assert (cloze.findtext("questiontext/text").count("{"), len(gaps(cloze))) == (2, 2)
    assert "a/b &lt;i&gt;&amp;amp; ]]&gt;" in choice.findtext("answer/feedback/text")


def test_feedback_survives_the_cloze_syntax():
    text = "a} ~b #c \\ <i> &amp; {"
    written = moodle._inside_a_gap(text)
    assert not set(written) & set("{}~\\<")
    assert "<" not in html.unescape(written)
    assert html.unescape(html.unescape(written)) == text


def test_the_key_matches_the_sheet_and_the_sheet_gives_nothing_away(owner, quiz):
    def printed(name):
        return Page(owner.get(f"{quiz.get_absolute_url()}{name}/", {"variants": 2}))

    def stamps(page):
        return re.findall(r"stamp ([0-9A-F]{4})", page.text)

    sheet, key = printed("sheet"), printed("key")
    assert (len(set(stamps(sheet))), stamps(sheet)) == (2, stamps(key))
    temperatures = re.findall(r"<b>([0-9.]+) °C", key.html)
    in_moodle = [float(gaps(each)[1][0][1]) for each in exported(owner, quiz, 2)[1:3]]
    assert [float(each) for each in temperatures] == pytest.approx(in_moodle, rel=1e-3)
    assert not any(each in sheet.text for each in temperatures)
    offered = [re.findall("<li><bdi>(.*?)<", each) for each in sheet.html.split("<article")[1:]]
    right = [options[int(place) - 1] for options, place in zip(offered, key.values("li", "value"), strict=True)]
    assert right == ["Its centre and its surface are at nearly one temperature."] * 2
    Quiz.objects.update(contents=[CONCEPT, SPHERE])
    assert stamps(printed("key")) != stamps(sheet)


@pytest.mark.parametrize(("variants", "reason"), [("", "required"), ("51", "50"), ("x", "whole"), ("21", "20 at most")])
def test_a_bad_number_of_variants_is_refused_with_the_reason(owner, quiz, variants, reason):
    Quiz.objects.update(contents=list(Example.objects.values_list("id", flat=True)[:10]))
    response = owner.get(f"{quiz.get_absolute_url()}moodle.xml", {"variants": variants})
    assert response.status_code == 422
    assert reason in re.search('class="fault"[^>]*>(.*?)<', response.content.decode())[1]
