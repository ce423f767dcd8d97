import pytest


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", "δ,a\n0.5,-1.0\n"),
        ("--lang ru", "δ,a\n0.5,-1.0\n"),
        ("--excel", "\ufeffδ,a\r\n0.5,-1.0\r\n"),
        ("--excel --lang ru", "\ufeffδ;a\r\n0,5;-1,0\r\n"),
    ],
)
def test_csv_is_utf_8_whatever_the_code_page(nairi, save, options, expected):
    save("a.nairi", "1 допустим δ=0,5 a=-1\n2 Печатаем с 1 знаком δ a")
    command = ("run", "a.nairi", "--csv", "-", *options.split())
    assert nairi(*command, PYTHONIOENCODING="cp866").out == expected
