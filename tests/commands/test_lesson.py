from nairi.dialogues.lesson.script import script


def test_enter_alone_reaches_the_end_and_the_locale_picks_the_language(nairi):
    assert "Урок окончен" in nairi("lesson", stdin="\n" * 80, LANG="ru_RU.UTF-8").out


def test_quit_and_start_again(nairi):
    assert (
        "--chapter 2"
        in nairi("lesson", stdin="\n" * len(script()["chapter"][0]["step"]) + "q\n").out
    )
    out = nairi("lesson", "--chapter", "7", stdin="\n" * 9).out
    assert "27 binary digits" in out
    assert "Yerevan" not in out


def test_a_script_that_never_leaves_a_step_is_refused(nairi):
    assert "lines in a row held no answer" in nairi("lesson", stdin="7\n" * 500, status=2).err
