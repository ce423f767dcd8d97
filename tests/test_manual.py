"""The manual's examples, executed.

A `console` block is run, and must print the lines shown, in order; `…` stands for any text. A
block marked `file=NAME` is saved first. A `pycon` block is a doctest.
"""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.manual import BLOCK, PAGES, every_page

# These pages are about a browser, PowerShell, the source and the benchmarks.
WITHOUT_EXAMPLES = ("page.md", "windows.md", "architecture.md", "speed.md")


def run_example(example):
    command, *shown = example.rstrip().split("\n")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    printed = subprocess.run(
        command,
        shell=True,
        env=os.environ | {"PATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    # The manual shows `check`, `proof`, `--suggest` and `--try` only where they find something.
    finds = bool(re.search("^nairi (check|proof)|--suggest|--try", command))
    assert printed.returncode == finds, printed.stdout
    if not shown:
        return
    pattern = ".*?".join(map(re.escape, re.split(r"…\n?", "\n".join(shown))))
    assert re.fullmatch(pattern, printed.stdout.rstrip(), re.S), f"{command}\n{printed.stdout}"


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if page.name not in WITHOUT_EXAMPLES],
    ids=lambda page: page.name,
)
def test_examples(page, save):
    run_count = 0
    for kind, name, text in BLOCK.findall(page.read_text("utf-8")):
        if name:
            save(name, text)
        elif kind == "console":
            for example in re.split(r"^\$ ", text, flags=re.M)[1:]:
                run_example(example)
                run_count += 1
        elif kind == "pycon":
            examples = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
            failed, attempted = doctest.DocTestRunner().run(examples)
            assert failed == 0
            run_count += attempted
    assert run_count, "the page has no example to run"


@pytest.mark.parametrize("name", WITHOUT_EXAMPLES)
def test_a_page_that_is_not_run_has_no_example(name):
    [page] = (page for page in PAGES if page.name == name)
    assert not {kind for kind, _, _ in BLOCK.findall(page.read_text("utf-8"))} & {
        "console",
        "pycon",
    }


def anchor_of(heading):
    """As GitHub makes it: punctuation goes, and a space becomes a hyphen."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


@every_page
def test_links_lead_somewhere(page):
    for target, _, anchor in (
        link.partition("#") for link in re.findall(r"\]\(([^):]+)\)", page.read_text("utf-8"))
    ):
        linked = page.parent / target if target else page
        assert linked.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text("utf-8"), re.M)
            assert anchor in map(anchor_of, headings)
