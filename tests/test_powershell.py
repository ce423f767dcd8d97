"""Each command that we show can be pasted into PowerShell, or has its PowerShell form beside it.

The rules are those of PowerShell's documentation, for 5.1 and 7. No PowerShell is run.
"""

import re

import pytest

from nairi.terminal.commands import main
from nairi.text.words import catalogue
from tests.support.manual import BLOCK, every_page
from tests.support.phrases import all_phrases
from tests.support.project import ROOT

COMMAND = re.compile(
    r"(?:[A-Z_]+=\S* )*(?:nairi|make|python3?|pip|echo|printf|cat|cd|export|source|\.) \S"
)
QUOTED = re.compile(r"""'[^']*'|"[^"]*\"""")
OUTSIDE_QUOTES = {
    ",": "a comma makes a list",
    "<": "there is no redirection of input",
    ">": "a redirection garbles text",
    r"&|\|\|": "5.1 has no && or ||",
    "[@{}();$]": "the sign is PowerShell's own",
    r"\\": "a backslash escapes nothing",
    r"\*|~/": "no pattern is expanded",
    "[‘’“”„]": "a curly quote is a quote",
    "^[A-Z_]+=": "no variable can stand before a command",
    r"^(make|python3|printf|export|source|\.) |\.venv/bin|/dev/": "Windows has no such thing",
}
# The tests and the benchmarks need a Unix system, whatever the shell.
UNIX_ONLY = ["make test", "make lint", "make test-web", "make benchmark", "make benchmark-web"]


def obstacle(command):
    """Why PowerShell would not do what a Unix shell does, or None."""
    for text in QUOTED.findall(command):
        if '"' in text[1:-1]:
            return "5.1 drops a double quote within an argument"
        if text.startswith('"') and re.search("[$`]", text):
            return "double quotes expand $ and `"
    source, _, reader = command.rpartition(" | ")
    if reader.startswith("nairi") and not source.isascii():
        return "5.1 pipes all that is not ASCII as ?"
    bare = QUOTED.sub("TEXT", command)
    return next((why for signs, why in OUTSIDE_QUOTES.items() if re.search(signs, bare)), None)


def commands_in(text):
    """Those of the blocks for a Unix shell, and those within sentences."""
    for kind, _name, block in BLOCK.findall(text):
        if kind == "console":
            yield from re.findall(r"^\$ (.*)", block, re.M)
        elif kind in ("sh", "bash", "shell"):
            yield from (line.partition(" #")[0].strip() for line in block.splitlines())
    for span in re.findall("`([^`]+)`", BLOCK.sub("", text)):
        if COMMAND.match(span):
            yield " ".join(span.replace(r"\|", "|").split())


def unpastable(page):
    """The commands with an obstacle, unless their paragraph or the next names PowerShell."""
    without_gaps = BLOCK.sub(lambda block: re.sub("\n+", "\n", block[0]), page)
    paragraphs = without_gaps.split("\n\n")
    return {
        command: obstacle(command)
        for paragraph, following in zip(paragraphs, [*paragraphs[1:], ""], strict=True)
        for command in commands_in(paragraph)
        if obstacle(command) and command not in UNIX_ONLY
        if "PowerShell" not in paragraph + following
    }


def examples_in_the_help():
    commands = [main.command.get_command(None, name) for name in main.COMMANDS]
    commands += [sub for each in commands for sub in getattr(each, "commands", {}).values()]
    for command in [main.command, *commands]:
        for line in map(str.strip, command.help.splitlines()):
            if COMMAND.match(line):
                # Words about an example stand some spaces to its right.
                yield line.partition("  ")[0]


@every_page
def test_the_manual(page):
    assert unpastable(page.read_text("utf-8")) == {}


def test_the_help_and_the_messages():
    """They have no room for a second form, so each command must work as it stands."""
    phrases = [*all_phrases(), *(each for each in catalogue().values() if isinstance(each, str))]
    for path in [*ROOT.glob("nairi/**/*.toml"), *ROOT.glob("programs/**/*.nairi")]:
        phrases += re.findall("`[^`\n]+`", path.read_text("utf-8"))
    # A field such as {name} is filled in before the phrase is shown.
    commands = [each for text in phrases for each in commands_in(re.sub(r"{\w+}", "X", text))]
    commands += examples_in_the_help()
    assert "nairi chart oil --viscosities 150 '14,7'" in commands
    assert "nairi gear --example" in commands
    assert {command: obstacle(command) for command in commands if obstacle(command)} == {}


def test_the_page_on_windows_says_what_needs_unix():
    page = (ROOT / "docs/windows.md").read_text("utf-8")
    assert [command for command in UNIX_ONLY if f"`{command}`" not in page] == []


@pytest.mark.parametrize(
    "command",
    [
        "echo 21,8 0,61 | nairi run p",
        "nairi gear --set n_a=9,92",
        "nairi < typed.txt",
        "nairi gear --example > my.toml",
        "NAIRI_LANG=ru nairi lesson",
        "cd web && npm ci",
        "nairi run @list",
        "nairi check {a,b}.nairi",
        "echo 1;2 | nairi run p",
        "nairi class mark *.txt",
        "make web",
        ". .venv/bin/activate",
        "nairi gear --set 'face_width=7/8\"'",
        'nairi run "$HOME/p"',
        "echo '1 Введем a' | nairi",
    ],
)
def test_an_obstacle_is_found_wherever_it_stands(command):
    for page in (f"Type `{command}`.", f"```console\n$ {command}\n```", f"```sh\n{command}\n```"):
        assert list(unpastable(page)) == [command]
        assert unpastable(f"{page}\n\nIn PowerShell, type `something else`.") == {}
        assert unpastable(f"{page}\n\nFar below:\n\nPowerShell") != {}
