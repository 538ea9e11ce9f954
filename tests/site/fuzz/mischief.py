"""Finds the forms on a page and sends them with odd entries."""

from dataclasses import dataclass, field
from urllib.parse import parse_qsl, urlencode, urljoin, urlsplit

from tests.site.pages import HTMX, Page
from tests.site.routes import undone

NUMBERS = [
    *("0", "-0", "-1", "1", "2", "0.5", "7", "1000", "1e6", "1e12", "1e-12", "1e308", "1e-320", "1e999", "9" * 99),
    *("nan", "inf", "1/0", "9**9**3", "1,013", "٣٫٥", "²", "½", "0 K", "-273.15 C", "100 C", "647.096 K", "100 %"),
]
TEXTS = [
    *("", " ", "\0", "\r\nSet-Cookie: a=b", "\u202e\u2066", "😀", "أ" * 300, "x" * 5000, "(" * 99, "1 m^99999"),
    *("<script>alert(1)</script>", '"><script>alert(1)</script>'),
    *("{diameter}", "{", "%s %(x)s", "{{ x }}", "`", "$x^$"),
    *("=1+1", "../..", "__all__", "' OR 1=1 --", "9999-12-31T23:59", "0001-01-01T00:00", "9" * 5000),
]


@dataclass
class Form:
    method: str
    action: str
    entries: list = field(default_factory=list)
    others: list = field(default_factory=list)
    """What its buttons, options and empty boxes could send."""


def forms_on(page, address):
    forms, select = [], None
    for tag, attributes in page.elements:
        name = attributes.get("name")
        if tag == "form":
            forms.append(Form(attributes.get("method", "get"), urljoin(address, attributes.get("action", ""))))
        elif tag == "option":
            forms[-1].others.append((select, attributes["value"]))
        elif not name or tag not in ("input", "button", "select", "textarea"):
            continue
        elif tag in ("select", "textarea"):
            select = name
            forms[-1].entries.append((name, page.fields.get(name, "")))
        elif tag == "button" or (attributes["type"] in ("checkbox", "radio") and "checked" not in attributes):
            forms[-1].others.append((name, attributes.get("value", "on")))
        else:
            forms[-1].entries.append((name, attributes.get("value", "")))
    return [each for each in forms if each.entries or each.others]


def spoiled(entries, others, chance):
    """Only a few changes, so that most of the form passes its checks and the odd entry gets far."""
    entries = entries + chance.sample(others, min(len(others), chance.randrange(3)))
    for _ in range(chance.randint(1, 2)):
        if entries:
            name, _ = entries.pop(chance.randrange(len(entries)))
            entries += [(name, chance.choice(chance.choice((NUMBERS, TEXTS))))] * chance.choice((0, 1, 1, 1, 1, 2))
    return entries


def replies_to_mischief(client, address, chance, rounds):
    """The replies to each spoiled form and query, and to a link and a picture on the page that came back."""
    first = client.get(address, follow=True)
    address = first.redirect_chain[-1][0] if first.redirect_chain else address
    forms = forms_on(Page(first), address) if is_a_page(first) else []
    forms.append(Form("get", address, parse_qsl(urlsplit(address).query)))
    for form in forms * rounds:
        sent = urlencode(spoiled(form.entries, form.others, chance))
        with undone(client):
            if form.method == "post":
                headers = chance.choice(({}, HTMX))
                reply = client.post(
                    form.action, sent, "application/x-www-form-urlencoded", headers=headers, follow=True
                )
            else:
                reply = client.get(f"{urlsplit(form.action).path}?{sent}", follow=True)
            yield reply
            page = Page(reply) if is_a_page(reply) else None
            for links in (page.values("a", "href"), page.values("img", "src")) if page else ():
                if carrying := [each for each in links if each.startswith("/") and "?" in each]:
                    yield client.get(chance.choice(carrying), follow=True)


def is_a_page(reply):
    return reply.status_code == 200 and reply["Content-Type"].startswith("text/html")
