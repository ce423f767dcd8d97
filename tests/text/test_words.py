from nairi.text.words import counted, speaking


def test_russian_counts():
    forms = {"строка": (1, 21, 101), "строки": (2, 4, 22, 104), "строк": (0, 5, 10, 11, 14, 111)}
    with speaking("ru"):
        for form, counts in forms.items():
            for count in counts:
                assert counted(count, "{count} line", "{count} lines") == f"{count} {form}"
    assert [counted(n, "line", "lines") for n in (0, 1, 2)] == ["lines", "line", "lines"]


def test_three_plural_forms():
    with speaking("ru"):
        said = [counted(n, "{count} error", "{count} errors") for n in (0, 1, 2, 5, 11, 21, 112)]
    assert " ".join(each[-3:] for each in said) == "бок бка бки бок бок бка бок"
