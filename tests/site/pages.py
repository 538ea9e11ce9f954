"""A response, read as a browser would read it."""

import re
from html.parser import HTMLParser
from urllib.parse import urlencode

from heatweb.chapters.registry import chapter_of
from tests.support import is_arabic

HTMX = {"HX-Request": "true"}


def solver_address(solver, language="en", page="", **query):
    address = f"/{language}/{chapter_of(solver).label}/{solver.id}/{page}"
    return f"{address}?{urlencode(query)}" if query else address


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        assert response.status_code == 200
        self.html = response.content.decode()
        self.elements, self._texts, self.fields, self._select, self._area = [], [], {}, None, None
        self.feed(self.html)

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        self.elements.append((tag, attributes))
        self._area = attributes["name"] if tag == "textarea" else None
        if tag == "select":
            self._select = attributes["name"]
        elif tag == "option" and ("selected" in attributes or self._select not in self.fields):
            self.fields[self._select] = attributes["value"]
        elif tag == "input" and (attributes["type"] in ("text", "hidden") or "checked" in attributes):
            self.fields[attributes["name"]] = attributes.get("value", "on" if "checked" in attributes else "")

    def handle_data(self, data):
        if self._area:
            self.fields[self._area], self._area = data.strip(), None
        else:
            self._texts.append(data)

    @property
    def text(self):
        return re.sub(r"\s+", " ", re.sub("[\u2066\u2069]", "", " ".join(self._texts)))

    def values(self, tag, attribute):
        return [each[attribute] for name, each in self.elements if name == tag and attribute in each]

    def link(self, containing):
        return next(href for href in self.values("a", "href") if containing in href)

    def assert_written_in(self, language):
        direction = "rtl" if language == "ar" else "ltr"
        assert f'<html lang="{language}" dir="{direction}">' in self.html
        assert not re.search(r"[{}`$]|\\[a-z]", self.text)
        spoken = " . ".join([self.text, *self.values("img", "alt"), *self.values("svg", "aria-label")])
        if language == "ar":
            assert not re.findall(r"[A-Za-z]{3,} [a-z]{2,} [a-z]{3,} [a-z]{2,} [a-z]{3,}|\b(?:the|and|of|is)\b", spoken)
        else:
            assert not is_arabic(spoken.replace("العربية", ""))
        ids = [each["id"] for _, each in self.elements if "id" in each]
        assert len(ids) == len(set(ids))
