import re
from urllib.parse import urlencode

import pytest
from django.contrib.auth.models import User
from hypothesis import given, settings
from hypothesis import strategies as st

from heatweb.courses.models import Course
from heatweb.examples.models import Audience, Example
from heatweb.reference.search.documents import shipped
from heatweb.reference.search.query import read_query
from heatweb.reference.search.ranking import rank
from heatweb.reference.search.words import stems
from tests.site.pages import Page
from tests.support import EXAMPLE_FIELDS, both_languages

# Each regional name, and a page that uses only the site's own.
SYNONYMS = {
    "transient/": "التوصيل غير المستقر",
    "transient/lumped-body/": "المواسعة الإجمالية، المقاومة الداخلية المهملة",
    "transient/lessons/biot-number/": "البعد الخطي المميز، عدد بيوت",
    "conduction/layered-wall/": "معامل التوصيل الحراري، التوصيلية، الناقلية",
    "transient/series-solution/": "معامل الانتشار الحراري",
    "convection/pipe-continuity/": "الكتلة الحجمية، جريان، تدفق",
    "convection/lessons/convection-coefficient/": "معامل الانتقال الحراري",
    "exchangers/overall-coefficient/": "معامل الانتقال الحراري الكلي",
    "boiling/critical-heat-flux/": "فيض الحرارة، نقطة الاحتراق",
    "convection/lessons/laminar-pipe-flow/": "طباقي، انسيابي، جريان طباقي",
    "convection/lessons/mixed-layer/": "دوامي",
    "convection/boundary-layer/": "الطبقة المتاخمة",
    "condensation/vertical-condensation/": "شاقولي، سطح شاقولي",
    "boiling/film-boiling/": "الغليان الشريحي، الغليان الشرائحي، الشريحي",
    "condensation/lessons/film-or-drops/": "التكثيف الشريحي، التكثيف بالتنقيط، بالتنقيط",
    "exchangers/": "مبدل حراري",
    "exchangers/lessons/parallel-flow-exchanger/": "متلاقي، اللوغاريتمي",
    "exchangers/lessons/counterflow-exchanger/": "مضاد، مبدل مضاد السريان",
    "exchangers/lessons/correction-factor/": "صدفة",
    "exchangers/effectiveness-ntu/": "الفعالية",
    "convection/lessons/pipe-analogies/": "تماثل رينولدز، برانتدل",
    "condensation/lessons/nusselt-film/": "نسيلت، نوسلت",
}


def search(client, typed, language="en", **query):
    return Page(client.get(f"/{language}/search/?{urlencode({'q': typed, **query})}"))


def results(client, typed, language="en", **query):
    """The addresses, without their language."""
    listing = re.search('<ol class="listing results".*?</ol>', search(client, typed, language, **query).html, re.DOTALL)
    return re.findall(f'<a href="/{language}/([^"]*)"', listing[0]) if listing else []


@pytest.mark.parametrize(
    "spellings",
    [
        "الغليان الْغَلَيَانُ الغليـــان غليان والغليان بالغليان للغليان ﺍﻟﻐﻠﻴﺎﻥ",
        "أسطوانة اسطوانه إسطوانة الأسطوانات",
        "رأسي راسى الرأسية",
        "أنبوب الأنابيب",
        "ألومنيوم الألومنيوم",
        "3-2 ٣-٢ ۳-۲ 3.2 ٣٫٢",
        "Vapour vapor VAPOURS",
        "Péclet peclet",
        "Fick's Fick’s fick",
    ],
)
def test_spellings_of_a_word_meet(spellings):
    assert len(set(stems(spellings))) == 1
    assert len(stems(spellings)) == len(spellings.split())


@both_languages
@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("lumped", "transient/lumped-body/"),
        ("برج تبريد", "cycles/cooling-tower/"),
        ("composite wall", "conduction/layered-wall/"),
        ("اسطوانه مجوفه", "conduction/tube-with-generation/"),
        ("LMTD", "glossary/#log-mean-temperature-difference"),
        ("what is the Prandtl number?", "glossary/#prandtl-number"),
        ("rohsenow", "boiling/lessons/rohsenow/"),
        ("boiling an egg", "examples/transient-boiled-egg/"),
        ("قوانين التكثيف", "formulas/condensation/"),
        ("steam tables", "properties/"),
        ("example 3-2", "examples/transient-pressed-plastic-slab/"),
        ("مثال (٣ - ٢)", "examples/transient-pressed-plastic-slab/"),
        ("مثال 2-3", "examples/transient-pressed-plastic-slab/"),
        ("B problem 12", "examples/exchangers-superheater-tube-count/"),
        ("المصدر ب المسألة رقم ١٢", "examples/exchangers-superheater-tube-count/"),
        ("problem 2.12", "examples/exchangers-superheater-tube-count/"),
        ("B exercise 24", "examples/exchangers-lowest-oil-temperature/"),
        ("exercise 4 transient", "examples/transient-slab-coefficient/"),
        ("المثال الثاني الغليان", "examples/boiling-wire-excess-temperature/"),
        ("chapter 3 example 5", "examples/condensation-cold-plate/"),
        ("equation 5-67 example", "examples/convection-blasius-gas-pipe/"),
        ("source C", "corrections/C/"),
    ],
)
def test_the_obvious_result_comes_first_whatever_the_pages_language(client, language, typed, first):
    assert results(client, typed, language)[0] == first


@pytest.mark.parametrize(
    ("address", "typed"), [(key, each) for key, text in SYNONYMS.items() for each in text.split("، ")]
)
def test_a_regional_name_finds_the_pages_that_use_the_sites_own(client, address, typed):
    assert address in results(client, typed, "ar")
    assert "تمامًا" not in search(client, typed, "ar").text


def test_every_problem_of_the_notes_is_the_first_example_for_its_full_place(client):
    for example_id, fields in list(EXAMPLE_FIELDS.items())[::3]:
        if fields["kind"] in ("example", "exercise"):
            typed = f"{fields['book']} {fields['place']['ar']}"
            assert results(client, typed, kind="example")[0] == f"examples/{example_id}/", typed


def test_a_bare_number_lists_that_example_of_every_chapter(client):
    second = {key for key, fields in EXAMPLE_FIELDS.items() if fields["place"]["en"].endswith("example 2")}
    assert set(results(client, "مثال ٢")[: len(second)]) == {f"examples/{each}/" for each in second}


def test_an_equations_number_finds_its_correction(client):
    address, anchor = results(client, "eq. 3-54", kind="correction")[0].split("#")
    assert re.search(rf'id="{anchor}">\s*<h3>Equation 3-54<', Page(client.get(f"/en/{address}")).html)


@pytest.mark.parametrize(
    ("typed", "first"), [("nusslet", "glossary/#nusselt-number"), ("rankine zzzz", "cycles/rankine-cycle/")]
)
def test_a_near_miss_is_offered_as_one(client, typed, first):
    assert results(client, typed)[0] == first
    assert "Nothing matches exactly" in search(client, typed).text


def test_results_are_paged_and_filtered_by_kind(client):
    first, second = results(client, "heat"), results(client, "heat", page=2)
    assert len(first) == len(second) == 20
    assert not set(first) & set(second)
    assert all("/lessons/" in each for each in results(client, "heat", kind="lesson"))
    assert results(client, "heat", kind="nothing", page="x") == first


@pytest.mark.parametrize("typed", ["xyzzy", "the", "؟", "(", "\\", ".*", "9" * 200])
def test_finding_nothing_says_so(client, typed):
    assert "Nothing was found" in search(client, typed).text


def test_a_query_that_is_too_long_is_refused_and_kept(client):
    page = search(client, "heat " * 50 + "x")
    assert "Shorten it to 200 characters" in page.text
    assert page.values("input", "value") == ["heat " * 50 + "x"]


@pytest.mark.parametrize("query", ["q=%00heat", "q=%ED%A0%80", "q=heat&page=" + "9" * 5000, "q=heat&kind=%00", ""])
def test_odd_addresses_give_a_page(client, query):
    assert client.get(f"/ar/search/?{query}").status_code == 200


@settings(max_examples=60)
@given(
    st.lists(st.sampled_from(["مثال", "رقم", "b", "3-2", "٢", "و", "ال", "source", "§", "no"]) | st.text(max_size=6))
)
def test_any_words_can_be_ranked(words):
    assert set(rank(read_query(" ".join(words)), shipped()[:20]).documents) <= set(shipped()[:20])


def test_a_search_takes_one_query(client, django_assert_num_queries):
    with django_assert_num_queries(1):
        search(client, "heat")


@pytest.fixture
def own_example():
    """An instructor's, in Arabic alone."""
    content = Example.objects.get(id="transient-ball-bearings").snapshot
    written = {"title": {"ar": "<b>زعفران</b> {diameter}"}, "statement": {"ar": "**مبدل** حراري قطره {diameter}"}}
    del content["id"]
    content |= written | {"kind": Example.Kind.INSTRUCTOR, "book": "", "place": {}}
    return Example.objects.create(**content, owner=User.objects.create_user("instructor-01"))


def test_an_instructors_example_is_found_at_once_and_its_title_stays_text(client, own_example):
    page = search(client, "زعفران")
    assert "<b>زعفران</b> {diameter}" in page.text
    assert "<b>" not in page.html
    assert results(client, "زعفران heat exchanger") == [f"examples/{own_example.id}/"]
    assert "Nothing matches exactly" not in search(client, "زعفران heat exchanger").text
    Example.objects.filter(id=own_example.id).update(title={"en": "Saffron"})
    assert results(client, "زعفران") == []
    assert results(client, "saffron") == [f"examples/{own_example.id}/"]


@pytest.mark.parametrize(
    ("audience", "finders"),
    [(Audience.DRAFT, {"instructor-01"}), (Audience.COURSE, {"instructor-01", "student-01"})],
)
def test_only_its_audience_finds_an_example(client, own_example, audience, finders):
    own_example.audience, own_example.course = audience, Course.objects.create(name="Heat", owner=own_example.owner)
    own_example.save()
    own_example.course.students.add(User.objects.create_user("student-01"))
    User.objects.create_user("student-02")
    for user in User.objects.all():
        client.force_login(user)
        assert bool(results(client, "زعفران")) == (user.username in finders)
    client.logout()
    assert results(client, "زعفران") == []
