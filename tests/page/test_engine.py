"""The page's Python side, with no browser."""

import re

import pytest

from nairi.page import engine, workbench
from nairi.text.words import command_hint, say, speaking, without_commands
from tests.support.page_calls import END, call, work
from tests.support.phrases import in_the_source


def held(dialogue, *arguments):
    call("engine.begin", "test", dialogue, arguments)
    items = []
    while not items or items[-1]["kind"] != "end":
        items += call("engine.advance", "test", None, False)
    return "".join(item.get("html", "") for item in items)


def test_a_run_too_long_for_a_spread_or_in_doubles_is_still_compared():
    long = "1 let k=0\n2 set k=k+1\n3 if k<60000 goto 2\n4 print 0 k"
    for transcript in ("k = 60000", "#! arithmetic double\nk = 60000"):
        assert "1 identical" in held("workbench.compare", work(long, transcript=transcript), False)


def test_a_breakpoint_is_a_row_and_a_forgotten_run_has_no_paper():
    held("runner.go", work("#\n" * 3000 + "7 let a=1\n9 print a"), [3002], False, False)
    assert call("runner.state")["paused_row"] == 3002
    held("runner.forget")
    assert call("runner.paper") == "Nothing has run yet."


@pytest.mark.parametrize("language", ["en", "ru"])
def test_no_message_that_the_page_can_show_names_a_command(language):
    only_asked_for_by_a_command = ("Not exact:", "--plot takes", "Read one with", "At `nairi desk`")
    phrases = [
        english
        for part, english in in_the_source(said_by=("say", "phrase"))
        if part not in ("terminal", "counts")
        and not english.startswith(only_asked_for_by_a_command)
    ]
    with speaking(language), without_commands():
        said = [say(each, **dict.fromkeys(re.findall(r"{(\w+)", each), 1)) for each in phrases]
    assert not [each for each in said if re.search("`nairi|--[a-z]", each)]


def test_a_message_loses_only_its_command():
    listing = "".join(f"{number} print (--max\n" for number in range(1, 30))
    shown = held("workbench.compare", work(listing, transcript="a = 1"), False)
    assert shown.endswith("more errors follow</pre>")
    assert "знаками (--max" in shown
    assert command_hint("; see `nairi list`") == "; see `nairi list`"


def test_a_channel_stays_open_until_its_dialogue_ends():
    engine.begin("replay", "workbench.compare", [workbench.bundled("bevel-gear-1"), False])
    assert engine.advance("replay", None, False)[-1]["kind"] == "working"
    assert engine.advance("replay", None, True)[-1] == END
    with pytest.raises(KeyError):
        engine.advance("replay", None, False)
