import pytest
from django.http import QueryDict

from heatweb.authoring import drafts
from heatweb.authoring.forms import Editor
from heatweb.courses.models import Course
from heatweb.examples.models import Example
from heatweb.workbench.forms import SolverForm
from solvers.catalogue import SOLVERS
from solvers.core.practice import variants
from tests.site.authoring.editing import BALL, NEW, editor_of, fields_of, send
from tests.site.pages import Page, solver_address
from tests.support import both_languages, every_solver


@both_languages
def test_a_solved_form_is_published_without_typing_anything(client, instructor, language):
    result = Page(client.get(solver_address(SOLVERS["lumped-body"], language, **BALL)))
    address = send(client, result.link("/teach/examples/new/")).url
    client.logout()
    page = Page(client.get(address))
    page.assert_written_in(language)
    assert all(text in page.text for text in ("4 cm", "650 °C", "120.7 s"))
    assert "6 cm" in Page(client.get(address, {"diameter": "6 cm"})).text


@every_solver
def test_every_solver_gives_a_draft_that_can_be_published(instructor, solver):
    form = SolverForm(solver, {})
    preview = Editor(drafts.from_solved(form), instructor).preview
    assert [row.variable.value for row in preview.answers] == [each.value for each in form.result.answers]
    labels = [str(label) for label in preview.example.given_labels.values()]
    assert len(set(labels)) == len(labels)
    for _, statement, _ in preview.pages:
        assert not set(statement) & set("{}`\\")


def test_a_form_solved_for_an_input_asks_for_that_input(client, instructor):
    address = f"{NEW}&solve_for=diameter&target_output=time&target=4+min"
    text = Page(client.get(send(client, address).url)).text
    assert "4 min" in text
    # The time is in proportion to the diameter.
    assert f"{0.04 * 240 / 120.669:.4g} m" in text


def test_a_form_that_cannot_be_solved_goes_back_to_its_solver(client, instructor):
    assert client.get(NEW.replace("4+cm", "-1")).url.startswith("/en/transient/lumped-body/?")


def test_the_statement_and_the_working_follow_the_results_asked_for(client, published):
    send(client, editor_of(published), asked=["biot"])
    text = Page(client.get(published.get_absolute_url())).text
    assert "Find: Biot number." in text
    assert "120.7 s" not in text
    send(client, editor_of(published), asked=["biot", "time"])
    assert list(client.post(f"/api/v1/examples/{published.id}", {}, "application/json").json()["answers"]) == [
        "biot",
        "time",
    ]


def test_a_preview_stores_nothing(client, instructor):
    changes = {"statement_en": "A **ball** of {diameter}", "given-diameter": "8 cm"}
    page = Page(send(client, NEW, action="", **changes))
    assert 'A <strong>ball</strong> of <bdi dir="ltr" class="unbroken">8 cm</bdi>' in page.html
    assert "241.3 s" in page.text
    assert "Practice draws from 6 cm to 10 cm" in page.text
    assert not instructor.examples.exists()


def test_a_bare_range_takes_the_unit_of_its_given(client, instructor):
    send(client, NEW, **{"low-diameter": "1", "high-diameter": "2", "fixed-initial_temperature": "on"})
    problem = instructor.examples.get().problem
    for seed in "abcde":
        readings, _ = problem.read(variants.draw(problem, seed))
        assert 0.00999 < readings["diameter"].si < 0.02001
        assert readings["initial_temperature"].number == 650


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"title_en": " ", "title_ar": ""}, "Title: Write this in at least one language"),
        ({"statement_en": "x" * 4001}, "at most 4000 characters"),
        ({"statement_en": "A ball of {diamter}"}, "There is no given called {diamter}"),
        ({"asked": []}, "Ask for at least one result"),
        ({"asked": ["nothing"]}, "Results asked for: Select a valid choice"),
        ({"audience": "999"}, "Publish for: Select a valid choice"),
        ({"audience": ""}, "Choose who will see"),
        ({"version": "1e999"}, "Enter a whole number"),
        ({"given-diameter": "4 kg"}, "Diameter: The unit kg does not fit"),
        ({"given-diameter": "\0"}, "Null characters"),
        ({"given-final_temperature": "20"}, "never reach"),
        ({"low-diameter": "3"}, "Give both ends"),
        ({"low-diameter": "5", "high-diameter": "3"}, "must end higher"),
        ({"low-diameter": "-1", "high-diameter": "3"}, "greater than zero"),
        ({"low-final_temperature": "900", "high-final_temperature": "950"}, "No question can be drawn"),
    ],
)
def test_a_fault_is_named_and_nothing_typed_is_lost(client, instructor, changes, message):
    page = Page(send(client, NEW, commentary_en="Keep me", **changes))
    assert message in page.text
    assert page.fields["commentary_en"] == "Keep me"
    assert not instructor.examples.exists()


def test_an_empty_request_is_refused(client, instructor):
    assert "Nothing is saved yet" in Page(client.post(NEW, {"action": "publish"})).text


def test_a_draft_may_be_unfinished(client, instructor):
    send(client, NEW, action="draft", statement_en="{later}")
    assert instructor.examples.get().audience == "draft"


def test_the_longest_arabic_texts_fit_in_a_request(client, instructor):
    texts = {f"{part}_{language}": "ح" * 4000 for part in ("statement", "commentary") for language in ("en", "ar")}
    assert send(client, NEW, **texts).status_code == 302


def test_the_address_stays_through_every_change_of_audience(client, instructor):
    course = Course.objects.create(name="Heat 1", owner=instructor)
    address = send(client, NEW, action="draft").url
    example = instructor.examples.get()
    assert send(client, editor_of(example), audience=course.pk).url == address
    assert "Published for Heat 1" in Page(client.get(address)).text
    assert client.post(f"{editor_of(example)}unpublish/").url == address
    assert instructor.examples.get().audience == "draft"
    assert fields_of(client.get(editor_of(example)))["audience"] == str(course.pk)


def test_the_second_of_two_editors_sees_both_versions(client, published):
    opened = fields_of(client.get(editor_of(published))) | {"action": "publish"}
    client.post(editor_of(published), opened | {"title_en": "First", "fixed-diameter": "on", "asked": ["biot"]})
    second = client.post(editor_of(published), opened | {"title_en": "Second"})
    assert second.status_code == 409
    assert Example.objects.get(id=published.id).title == {"en": "First"}
    second.status_code = 200
    assert "In English · Title First" in Page(second).text
    client.post(editor_of(published), fields_of(second) | {"action": "publish"})
    assert Example.objects.get(id=published.id).title == {"en": "Second"}


def test_an_editor_left_open_cannot_silently_undo_a_withdrawal(client, published):
    opened = fields_of(client.get(editor_of(published))) | {"action": "publish"}
    client.post(f"{editor_of(published)}unpublish/")
    assert client.post(editor_of(published), opened).status_code == 409


def test_a_copy_leaves_the_original_and_the_printed_answers_behind(client, instructor):
    before = Example.objects.get(id="transient-ball-bearings").snapshot
    address = Page(client.get("/en/examples/transient-ball-bearings/")).link("/copy/")
    text = Page(client.get(send(client, address, **{"given-diameter": "8 cm"}).url)).text
    assert "bearing ball of diameter 8 cm" in text
    assert "241.3 s" in text
    assert "In the notes" not in text
    assert Example.objects.get(id="transient-ball-bearings").snapshot == before


def test_every_built_in_example_can_be_copied_with_any_of_its_words_changed(instructor):
    for original in Example.objects.built_in():
        opened = Editor(drafts.copy_of(original), instructor)
        solution = original.problem.solve()
        assert [row.variable.value for row in opened.preview.answers] == [
            solution.variables[answer["name"]].value for answer in original.answers
        ]
        for name, word in original.problem.words.items():
            for key in word.choice.options:
                data = QueryDict(mutable=True)
                for field in opened:
                    data.setlist(field.name, field.initial if field.name == "asked" else [str(field.initial or "")])
                data[f"given-{name}"], data["action"] = key, "draft"
                changed = Editor(opened.example, instructor, data)
                assert not changed.is_valid() or changed.preview.solution.chosen[name] == key


def test_an_example_that_its_solver_now_refuses_is_explained(client, published):
    published.givens[0]["text"] = "-4 cm"
    published.save()
    assert "Diameter: The value must be greater" in Page(client.get(editor_of(published), follow=True)).text


def test_sending_a_new_example_twice_saves_it_once(client, instructor):
    fields = fields_of(client.get(NEW)) | {"action": "publish"}
    assert client.post(NEW, fields).url == client.post(NEW, fields).url
    assert instructor.examples.count() == 1
    send(client, NEW)
    assert instructor.examples.count() == 2
