"""A student's name survives the encoding that the file came in."""

import pytest

from tests.support.containers import found_in, message
from tests.support.students import handed_in


def record(name):
    return handed_in(2, name, count=1).decode()


@pytest.mark.parametrize(
    ("name", "charset"),
    [("Élève Noël", "iso-8859-1"), ("Łukasz", "iso-8859-2"), ("Юля", "koi8-r"), ("陈伟", "gb2312")],
)
def test_the_declared_charset_is_used(name, charset):
    assert found_in(message(record(name), charset=charset)) == [("a", name)]
    page = f'<meta charset="{charset}"><pre>{record(name)}</pre>'
    assert found_in(page.encode(charset)) == [("a", name)]


@pytest.mark.parametrize("declared", ["us-ascii", "iso-8859-1", "no-such", "punycode", "base64"])
@pytest.mark.parametrize(("name", "encoding"), [("Анна", "utf-8"), ("Zoë Müller", "cp1252")])
def test_a_false_declaration_does_no_harm(declared, name, encoding):
    headers = f"Content-Type: text/plain; charset={declared}\n\n"
    assert found_in((headers + record(name)).encode(encoding)) == [("a", name)]


@pytest.mark.parametrize(
    ("name", "encoding"), [("Анна Ли", "cp1251"), ("Élève Noël", "cp1252"), ("Ann", "cp1252")]
)
@pytest.mark.parametrize(("plain", "changed"), [('"', "”"), (" ", "\xa0")])
def test_a_word_processors_text_in_a_code_page_of_windows(name, encoding, plain, changed):
    assert found_in(record(name).replace(plain, changed).encode(encoding)) == [("a", name)]
