"""The layers of the package, and the places of its tests."""

import ast
import re
import subprocess
import sys

import pytest

from tests.support.project import ROOT

CORE = [
    *("text", "data", "arithmetic", "language", "machine", "transcripts", "library", "proofing"),
    *("gear", "views", "dialogues", "api"),
]
FRONTS = ["terminal", "page"]
# Each folder imports only from those before it, and from the files beside it.
SUBFOLDERS = {
    "gear": ["units", "method", "design", "job", "analysis", "desk", "handed_in"],
    "views": [
        "render",
        "run",
        "restoration",
        "gear",
        "desk",
        "classroom",
        "edition",
        "json_output",
    ],
    "dialogues": ["console", "desk", "lesson"],
}
HEAVY = {"numpy", "prompt_toolkit", "plotext", "matplotlib", "click"}


def parsed(path):
    return ast.parse(path.read_text("utf-8"))


def nodes_of(part):
    paths = [*(ROOT / "nairi" / part).rglob("*.py"), *(ROOT / "nairi").glob(f"{part}.py")]
    assert paths
    return [node for path in paths for node in ast.walk(parsed(path))]


def imports_of(part):
    modules = set()
    for node in nodes_of(part):
        if isinstance(node, ast.Import | ast.ImportFrom):
            package = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            modules |= {package + alias.name for alias in node.names}
    return modules


def test_every_part_has_its_place():
    found = {path.stem for path in (ROOT / "nairi").iterdir() if not path.name.startswith("_")}
    assert found == {*CORE, *FRONTS}


@pytest.mark.parametrize("part", CORE + FRONTS)
def test_imports_point_one_way(part):
    used = {name.split(".")[1] for name in imports_of(part) if name.startswith("nairi.")}
    above = CORE[: CORE.index(part)] if part in CORE else CORE
    assert used <= {*above, part, "__version__"}


@pytest.mark.parametrize("part", SUBFOLDERS)
def test_imports_point_one_way_between_subfolders(part):
    order = SUBFOLDERS[part]
    found = {path.parent.name for path in (ROOT / "nairi" / part).glob("*/*.py")}
    assert found == set(order)
    for place, folder in enumerate(order):
        inside = (
            name for name in imports_of(f"{part}/{folder}") if name.startswith(f"nairi.{part}.")
        )
        assert not {name.split(".")[2] for name in inside} & set(order[place + 1 :]), folder


def own_test_files():
    """Return each source file that has code, with the path that its own test file would have."""
    paths = {}
    for source in ROOT.glob("nairi/**/*.py"):
        if source.name != "__init__.py" or len(parsed(source).body) > 1:
            folder = source.parent.relative_to(ROOT / "nairi").as_posix()
            folder = folder.replace("terminal/commands", "commands")
            paths[source] = ROOT / "tests" / folder / f"test_{source.stem.strip('_')}.py"
    return paths


def test_a_source_file_has_its_own_test_file_or_its_test_folder_says_where_it_is_tested():
    without_their_own = {
        (test.parent, source.name) for source, test in own_test_files().items() if not test.exists()
    }
    listed = set()
    for index in ROOT.glob("tests/**/__init__.py"):
        docstring = ast.get_docstring(parsed(index)) or ""
        for name, places in re.findall(r"^(\w+\.py): (.+)$", docstring, re.M):
            listed.add((index.parent, name))
            assert all((ROOT / place).is_file() for place in places.split(", ")), (index, name)
    assert listed == without_their_own


def test_a_test_file_that_is_named_for_no_source_file_says_what_it_tests():
    others = set(ROOT.glob("tests/**/test_*.py")) - set(own_test_files().values())
    assert [path for path in others if not ast.get_docstring(parsed(path))] == []


def test_no_test_imports_from_another():
    for path in [*ROOT.glob("tests/**/*.py"), *ROOT.glob("web/tests/**/*.py")]:
        assert not re.search(
            r"^(from|import) (\S+\.)?(test_|conftest)", path.read_text("utf-8"), re.M
        ), path


@pytest.mark.parametrize("part", [part for part in CORE + FRONTS if part != "terminal"])
def test_only_the_terminal_needs_heavy_libraries_or_does_its_own_talking(part):
    modules = {name.partition(".")[0] for name in imports_of(part)}
    assert modules & {*HEAVY, "sys", "signal", "time"} == ({"numpy"} if part == "api" else set())
    called = {ast.unparse(node.func) for node in nodes_of(part) if isinstance(node, ast.Call)}
    assert not called & {"print", "input", "open"}


def test_no_part_imports_pandas():
    modules = {name.partition(".")[0] for part in CORE + FRONTS for name in imports_of(part)}
    assert "pandas" not in modules


def test_a_plain_run_loads_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "nairi", "run", "squares", "--example"]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "nairi.machine" in imported
    for heavy in ("numpy", "prompt_toolkit", "plotext", "tomllib", "nairi.gear"):
        assert heavy not in imported
