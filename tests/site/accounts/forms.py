from tests.site.pages import Page


class FormPage(Page):
    """Also reads what Django's own widgets write: text areas, and empty fields without a value."""

    _area = None

    def handle_starttag(self, tag, attrs):
        super().handle_starttag(tag, [("value", "on" if ("type", "checkbox") in attrs else ""), *attrs])
        self._area = dict(attrs)["name"] if tag == "textarea" else None

    def handle_data(self, data):
        if self._area:
            self.fields[self._area], self._area = data.strip(), None
        else:
            super().handle_data(data)
