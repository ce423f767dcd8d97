import re

import pytest


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize(
    ("chapter", "prompt", "needs"),
    [
        (4, "n_a, n_b .* n_δ:$", ["0,99472", "0,9945", "┌"]),
        (5, "МС-20\\?$", ["МС-20 ", "4,109", "10⁻⁶"]),
    ],
)
def test_what_a_question_needs_stays_in_sight(terminal, language, chapter, prompt, needs):
    session = terminal("lesson", "--lang", language, "--chapter", str(chapter))
    while not re.search(prompt, session.prompt(r"[]:?]$")):
        session.keys("\r")
    for slip in ("?", "1 2 3", "1"):
        assert all(each in session.in_sight for each in needs), session.in_sight
        session.keys(f"{slip}\r")
        session.prompt(prompt)
