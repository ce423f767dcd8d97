"""Windows, as far as the mock in tests/support/windows.py can show it."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.terminal import Terminal
from tests.support.windows import CTRL_BREAK

MOCKED = [sys.executable, "-m", "tests.support.windows"]
COLOUR = re.compile(r"\x1b\[[1-9][0-9;]*m")
BRAILLE = re.compile("[\u2801-\u28ff]")


@pytest.fixture
def console(monkeypatch):
    """Type `nairi` and the rest of a line, redirections and all, at a mocked console."""
    monkeypatch.delenv("WT_SESSION", raising=False)
    opened = []

    def start(line, **environment):
        command = ["/bin/sh", "-c", f"exec {shlex.join(MOCKED)} {line}"]
        opened.append(Terminal(command, {"PAGER": "cat"} | environment))
        return opened[-1]

    yield start
    for each in opened:
        each.process.close(force=True)


def test_output_to_nul(console):
    session = console("replay > /dev/null", PAGER="more")
    assert session.exit_status() == 0
    assert session.text == ""


def test_nul_is_no_person_to_ask(console):
    session = console("run bevel-gear-patch < /dev/null")
    assert session.exit_status() == 2
    assert "length, mm:" not in session.text


@pytest.mark.parametrize("target", ["/dev/null", "paper.txt"])
def test_prompts_are_plain_when_the_output_is_not_the_console(console, target):
    session = console(f"run bevel-gear-patch > {target}")
    session.answer("length, mm:$", "11 0 22 0")
    session.answer("length, mm:$")
    assert session.exit_status() == 0
    assert "\x1b" not in COLOUR.sub("", session.raw).replace("\x1b[0m", "")


@pytest.mark.parametrize(
    ("environment", "is_coloured"),
    [
        ({"MOCK_CONSOLE": "windows-terminal"}, True),
        ({"MOCK_CONSOLE": "old"}, True),
        ({"MOCK_CONSOLE": "legacy"}, False),
        ({"MOCK_CONSOLE": "legacy", "WT_SESSION": "inherited"}, False),
        ({"MOCK_CONSOLE": "windows-terminal", "NO_COLOR": "1"}, False),
    ],
)
def test_colour_wherever_the_console_obeys_it(console, environment, is_coloured):
    session = console("replay bevel-gear-patch", **environment)
    assert session.exit_status() == 0
    assert bool(COLOUR.search(session.raw)) is is_coloured


@pytest.mark.parametrize("kind", ["windows-terminal", "old"])
@pytest.mark.parametrize(("line", "plain"), [("chart oil", "...."), ("lesson < /dev/null", "###")])
def test_plots_and_drawings_have_no_braille_in_the_old_console(console, kind, line, plain):
    session = console(line, MOCK_CONSOLE=kind, WT_SESSION="inherited")
    session.exit_status()
    assert bool(BRAILLE.search(session.raw)) is (kind == "windows-terminal")
    assert (plain in session.raw) is (kind == "old")


def test_a_file_gets_braille_from_any_console(console):
    assert console("chart oil > plot.txt", MOCK_CONSOLE="old").exit_status() == 0
    assert BRAILLE.search(Path("plot.txt").read_text("utf-8"))


def test_a_closed_pipe_is_reported_as_an_invalid_argument():
    script = """if True:
        import errno, sys
        from nairi.__main__ import main
        def closed(text): raise OSError(errno.EINVAL, "Invalid argument")
        sys.stdout.write, sys.argv = closed, ["nairi", "list"]
        main()"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "cp1252"])
def test_a_trace_in_a_code_page(nairi, save, encoding):
    save("a.nairi", "1 Введем a b\n2 Вычислим c = a/b\n3 Вычислим d = c¹⁵")
    page = {"encoding": encoding, "PYTHONIOENCODING": encoding}
    whole = nairi("run", "a.nairi", "--trace", stdin="3,14159265 2").err
    trace = nairi("run", "a.nairi", "--trace", stdin="3,14159265 2", **page).err
    assert "?" not in trace
    assert trace.count("~") == whole.count("≈") > 0
    assert trace.count("^15") == whole.count("¹⁵") > 0


def files():
    return sorted(path.name for path in Path().iterdir())


def test_a_network_drive_that_numbers_no_file(console, save):
    save("data.txt", "1"), save("a.csv", "old"), save("a.txt", "old")
    run = "run squares --input data.txt --force"
    session = console(f"{run} --csv a.csv --record a.txt > paper.txt", MOCK_DRIVE="network")
    assert session.exit_status() == 0
    assert Path("a.csv").read_text() == "k,s\n1,1\n"
    session = console(f"{run} --csv ./data.txt", MOCK_DRIVE="network")
    assert session.exit_status() == 2
    assert "already reads" in session.text
    assert Path("data.txt").read_text() == "1"


LOCKS = {
    "read-only": lambda name: Path(name).chmod(0o444),
    "open in Excel": lambda name: Path(f"{name}.open").touch(),
}


@pytest.mark.parametrize("lock", LOCKS)
def test_a_locked_target_is_refused_before_the_work(console, save, lock):
    LOCKS[lock](save("a.txt", "old"))
    before = files()
    session = console("run bevel-gear-patch --record a.txt --force")
    assert session.exit_status() == 2
    assert session.text == "a.txt: cannot write it: it is read-only, or open in another program"
    assert (files(), Path("a.txt").read_text()) == (before, "old")


@pytest.mark.parametrize("lock", LOCKS)
def test_a_target_locked_during_the_work_loses_nothing(console, save, lock):
    session = console(f"run bevel-gear-patch --record {save('a.txt', 'old')} --force")
    session.answer("length, mm:$", "11 0 22 0")
    LOCKS[lock]("a.txt")
    session.answer("length, mm:$")
    assert session.exit_status() == 2
    [spare] = set(files()) - {"a.txt", "a.txt.open"}
    assert spare in session.text.replace("\n  ", "")
    assert "щ = 50,000000000" in Path(spare).read_text("utf-8")
    assert Path("a.txt").read_text() == "old"


@pytest.mark.parametrize("name", ["10:30.txt", "why?.txt"])
def test_a_name_that_windows_forbids_is_refused_before_the_work(console, name):
    session = console(f"run bevel-gear-patch --record '{name}'")
    assert session.exit_status() == 2
    assert session.text == f"{name}: not a usable file name"


@pytest.mark.parametrize("term", ["xterm", "dumb"])
def test_ctrl_break_at_a_prompt_keeps_the_record(console, term):
    session = console("run bevel-gear-patch --record a.txt --sheet a.html", TERM=term)
    session.answer("length, mm:$", "11 0 22 0")
    session.see("щ = 50,000000000")
    session.prompt("length, mm:$")
    session.process.kill(CTRL_BREAK)
    assert session.exit_status() == 130
    assert files() == ["a.html", "a.txt"]
    assert "щ = 50,000000000" in Path("a.txt").read_text("utf-8")


def test_ctrl_break_pauses_a_run_at_the_console_as_ctrl_c_does(console):
    session = console("")
    for line in ("1 let k=7", "2 print 0 k", "3 if k>0 goto 3", "run"):
        session.answer("^наири>$", line)
    session.see("k = 7")
    session.process.kill(CTRL_BREAK)
    session.see("Interrupted at line 3.")
    session.answer("^наири>$", ":vars")
    session.see("k = 7,000000000")
