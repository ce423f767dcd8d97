import pytest

from nairi.page import workbench


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("input r", "«Введем» (input) needs a line number"),
        ("if a > 1 goto 3", "«если» (if) needs a line number"),
        ("1 run", "«исполним» (run) takes no line number"),
        ("1 print", "the form is «Печатаем с 9 знаками a c» (print a c)"),
        ("1 if a goto 2", "unexpected «идти к» (goto); the form is"),
        ("1 compute = 2", "unexpected «=»; the form is «Вычислим c = √(a²+b²)» (compute c = sqrt"),
        ("1 end\nrun 5", "«исполним» (run)"),
        ("1 end\nhello", "«ап» (begin)"),
    ],
)
def test_a_message_about_an_english_line_names_the_english_word(nairi, typed, said):
    [finding] = workbench.check(typed, "")["findings"]
    assert said in finding["message"]
    console = nairi(stdin=typed, status=1 if "run 5" in typed else 2)
    assert said in " ".join(console.err.split())
