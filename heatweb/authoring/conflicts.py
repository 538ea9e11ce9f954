"""Two editors at once."""

from django import forms
from django.contrib.auth.models import User
from django.http import QueryDict
from django.utils.translation import gettext as _

from heatweb.authoring.forms import Editor
from heatweb.examples.models import Example
from heatweb.workbench.templatetags.workbench import say


def reopened(stored: Example, author: User, data: QueryDict) -> Editor:
    """The form as it was sent, but ready to replace the stored version now that its author has been told of it."""
    data = data.copy()
    data["version"] = str(stored.version)
    return Editor(stored, author, data)


def differences(editor: Editor) -> list[tuple[str, str]]:
    """The label and the stored value of each field in which the form differs from the stored example."""
    places = {field.name: say(row.label) for row in editor.rows for field in row.fields}
    names = {"en": _("In English"), "ar": _("In Arabic")}
    places |= {field.name: names[language] for language, fields in editor.languages for field in fields}
    changed = (editor[name] for name in editor.changed_data)
    return [(" · ".join(filter(None, (places.get(each.name), str(each.label)))), _stored(each)) for each in changed]


def _stored(field: forms.BoundField) -> str:
    if isinstance(field.field, forms.BooleanField):
        return _("Yes") if field.initial else _("No")
    if isinstance(field.field, forms.ChoiceField):
        chosen = field.initial if isinstance(field.initial, list) else [field.initial]
        return "\n".join(str(label) for key, label in field.field.widget.choices if key in chosen)
    return field.initial or ""
