import pytest
from django.template import Context, Template
from django.utils import translation

from heatweb.workbench import remembering
from solvers.catalogue import SOLVERS
from solvers.transient import lumped_body
from tests.site.pages import HTMX, solver_address


def test_a_part_is_rendered_once_for_each_language_and_decider_and_is_bounded(monkeypatch):
    monkeypatch.setattr(remembering, "MOST_VERSIONS", 3)
    template = Template("{% remembered case %}{{ turn }}{% endremembered %}")
    shown = ""
    for turn, (language, case) in enumerate([("en", 1), ("en", 1), ("ar", 1), ("en", 2), ("en", 3), ("en", 1)]):
        with translation.override(language):
            shown += template.render(Context({"case": case, "turn": turn}))
    assert shown == "002345"


@pytest.mark.django_db
def test_a_form_is_what_it_would_be_with_nothing_remembered(client, monkeypatch):
    forms = [
        (solver_address(solver, language), {**solver.prefilled, **case, **settings})
        for solver in (lumped_body, SOLVERS["layered-wall"], SOLVERS["pipe-coefficient"])
        for case in solver.varied_cases[:3]
        for language, settings in [
            ("en", {}),
            ("ar", {"units": "us", "target_output": solver.outputs[1].name}),
            ("en", {"solve_for": list(solver.numbers)[-1], "target": "?"}),
            ("en", dict.fromkeys(solver.numbers, "")),
        ]
    ]
    remembered = [client.post(*form, headers=HTMX).content for form in forms]
    monkeypatch.setattr(remembering._Remembered, "render", lambda self, context: self.nodelist.render(context))
    assert remembered == [client.post(*form, headers=HTMX).content for form in forms]


@pytest.mark.django_db
def test_nothing_typed_is_remembered(client, monkeypatch):
    keys, render = [], remembering._Remembered.render

    def watched(self, context):
        html = render(self, context)
        keys.append((html, [each.resolve(context) for each in self.deciders]))
        return html

    monkeypatch.setattr(remembering._Remembered, "render", watched)
    for name in (*lumped_body.inputs, "units", "solve_for", "target_output", "target", "material"):
        client.post(solver_address(lumped_body), lumped_body.prefilled | {name: "private"}, headers=HTMX)
    assert keys
    assert "private" not in repr(keys)
