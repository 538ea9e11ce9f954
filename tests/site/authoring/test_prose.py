import pytest
from django.utils import translation
from hypothesis import given
from hypothesis import strategies as st

from heatweb.examples import prose
from heatweb.examples.models import Example
from tests.site.authoring.editing import editor_of, send
from tests.site.pages import Page

FORBIDDEN = ("<script", "<img", "<svg", " style=", " onclick=", 'href="javascript', 'href="data')


def html(source):
    return prose.html({"en": source}, {"diameter": "4 cm"})


@pytest.mark.parametrize(
    "source",
    [
        "<script>alert(1)</script>",
        "![picture](/static/icon.svg)",
        "[link](javascript:alert(1)) [link](data:image/png;base64,AA)",
        r"$\text{<img src=x>}$",
        r"$\href{javascript:alert(1)}{x}$",
        r"$\style{position:fixed}{x} \class{button}{x}$",
        "| a |\n|--:|\n| b |",
        "`<svg>`",
    ],
)
def test_markup_cannot_get_out(source):
    assert not [each for each in FORBIDDEN if each in html(source)]
    assert 'class="button"' not in html(source)


@pytest.mark.parametrize(
    "formula", [r"\frac{1", r"x^1^2", r"\def\a{\a\a}\a", r"\newcommand{\a}{x}", "{" * 13 + "x" + "}" * 13, "x+" * 300]
)
def test_a_formula_that_is_broken_or_too_large_stays_as_typed(formula):
    assert f"${formula}$" in html(f"${formula}$")


@given(st.lists(st.sampled_from([*"$${}^_&#<>*[]()`\n", r"\frac", r"\sqrt", r"\left", r"\text", "\\\\", "x", "> "])))
def test_any_text_renders_to_a_bounded_size(parts):
    assert len(html("".join(parts))) < 200 * (len(parts) + 1)


def test_a_placeholder_is_filled_in_a_formula_but_not_where_the_braces_are_tex():
    assert "<mtext>4 cm</mtext>" in html("$d = {diameter}$")
    assert "4" not in html(r"$d_{diameter} + \text{diameter}$")


def test_prices_are_not_formulas():
    assert "from $5 to $10" in html("from $5 to $10")


def test_one_language_stands_in_for_the_other_and_says_which_it_is():
    with translation.override("en"):
        assert 'lang="ar" dir="rtl"' in prose.html({"ar": "كرة"}, {})


def test_a_given_that_the_statement_omits_is_listed_after_it(published):
    published.statement = {"en": "A ball of {diameter}."}
    statement = published.statement_html({"initial_temperature": "700 degC"})
    assert statement.count("4 cm") == 1
    assert "700 °C" in statement


def test_a_title_is_only_text(client, published):
    title = "<b>{diameter}</b> `x` & $y$"
    send(client, editor_of(published), title_en=title)
    for address in (
        published.get_absolute_url(),
        "/ar/examples/",
        "/en/transient/",
        "/en/teach/",
        f"/en/practice/{published.id}/?seed=1",
    ):
        assert title in Page(client.get(address)).text


@pytest.mark.parametrize("built_in", [True, False])
def test_a_snapshot_renders_without_the_database(published, django_assert_num_queries, built_in):
    snapshot = (Example.objects.get(id="transient-ball-bearings") if built_in else published).snapshot
    with django_assert_num_queries(0):
        assert "7 cm" in Example(**snapshot).statement_html({"diameter": "7 cm"})
