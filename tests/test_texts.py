"""Every text in the code and the fixtures has real Arabic, with the same placeholders as its English."""

import ast
import re

import yaml

from tests.support import FIXTURE_FILES, ROOT, is_arabic


def pairs_in_code():
    for path in (*ROOT.glob("solvers/**/*.py"), *ROOT.glob("heatweb/**/*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(ast.Name("Text" | "Why"), [ast.Constant(english), ast.Constant(arabic), *_]):
                    yield english, arabic


def pairs_in(data):
    if isinstance(data, dict) and "en" in data:
        yield data["en"], data.get("ar", "")
    elif isinstance(data, dict | list):
        for value in data.values() if isinstance(data, dict) else data:
            yield from pairs_in(value)


def is_sound(english, arabic):
    has_words = bool(re.search("[A-Za-z]", re.sub(r"\{\w+\}", "", english)))
    same_placeholders = set(re.findall(r"\{\w+\}", english)) == set(re.findall(r"\{\w+\}", arabic))
    return (
        same_placeholders and is_arabic(arabic) == has_words and not is_arabic(english) and arabic.count("`") % 2 == 0
    )


def test_every_text_is_translated():
    fixtures = [yaml.safe_load(path.read_text(encoding="utf-8")) for path in FIXTURE_FILES]
    pairs = [*pairs_in_code(), *pairs_in(fixtures)]
    assert len(pairs) > 100
    assert [pair for pair in pairs if not is_sound(*pair)] == []
