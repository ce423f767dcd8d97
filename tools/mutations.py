"""How many small wrong edits the tests notice: python -m tools.mutations SEED [COUNT]

Cosmic Ray makes the edits, in a copy of the project. A place is drawn first and then an edit for
it, so that no kind of operator fills the sample. This module is also a plugin of the tests that
it runs, to learn which of them reach which lines.
"""

import compileall
import difflib
import json
import os
import random
import resource
import shutil
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import chdir
from pathlib import Path
from typing import Any, NamedTuple

from coverage import Coverage, CoverageData

_PARTS = ["arithmetic", "machine", "dialogues", "gear", "text", "page"]
# These are a small share of those parts, so a quarter of the sample is drawn from them alone.
_JOB_AND_MARKING = [
    *(
        "gear/job/job.py",
        "gear/job/record.py",
        "gear/job/right_numbers.py",
        "gear/job/operators.py",
    ),
    *(
        "gear/desk/sitting.py",
        "gear/desk/record_file.py",
        "gear/analysis/slips.py",
        "gear/analysis/causes.py",
        "gear/analysis/consequences.py",
        "gear/handed_in/marking.py",
    ),
    *("gear/analysis/derivation.py", "gear/analysis/effects.py", "dialogues/desk/answers.py"),
]
_COPIED = ["nairi", "programs", "transcripts", "tests", "tools", "study", "docs"]
# An edit that the likeliest tests miss in this time counts as missed, so the rate is a floor.
_SECONDS_OF_TESTS = 30
_SECONDS_OF_A_HANG = 40
_DURATIONS = Path("durations.jsonl")
_PYTEST = [sys.executable, "-m", "pytest", "-q", "--hypothesis-profile", "unshrunk"]
_COVERAGE = """\
[run]
source = {folder}/nairi
data_file = {folder}/.coverage
parallel = true
context = ${{PYTEST_CURRENT_TEST-}}
disable_warnings = no-data-collected, module-not-imported
"""


class Mutation(NamedTuple):
    path: Path
    row: int
    operator: Any
    occurrence: int


def pytest_runtest_logstart(nodeid: str) -> None:
    if measuring := Coverage.current():
        measuring.switch_context(nodeid)


def pytest_runtest_logreport(report: Any) -> None:
    if report.when == "call" and report.passed:
        with Path(__file__).parents[1].joinpath(_DURATIONS).open("a") as file:
            print(json.dumps([report.nodeid, report.duration]), file=file)


def _places(path: Path) -> Iterator[list[Mutation]]:
    """Yield, for each place in the file, the edits that can be made there."""
    from cosmic_ray.ast import ast_nodes, get_ast_from_path
    from cosmic_ray.plugins import get_operator, operator_names

    nodes = list(ast_nodes(get_ast_from_path(path)))
    places = defaultdict(list)
    for kind in map(get_operator, sorted(operator_names())):
        if kind.arguments():
            continue
        found = ((node, start) for node in nodes for start, _ in kind().mutation_positions(node))
        for occurrence, (node, start) in enumerate(found):
            if not _is_in_an_annotation(node):
                places[start].append(Mutation(path, start[0], kind(), occurrence))
    yield from places.values()


def _is_in_an_annotation(node: Any) -> bool:
    """Check whether the node is in a type annotation. An edit there says nothing of the tests."""
    while node.parent:
        before = node.get_previous_sibling()
        is_typed = node.parent.type in ("tfpdef", "annassign") and before == ":"
        if is_typed or before == "->":
            return True
        node = node.parent
    return False


def _measure_reach() -> tuple[CoverageData, dict[str, float]]:
    """Return the lines that each passing test reaches, in any process, and each test's time."""
    settings = Path("coverage.ini").resolve()
    settings.write_text(_COVERAGE.format(folder=Path.cwd()))
    environment = os.environ | {"COVERAGE_PROCESS_START": str(settings)}
    subprocess.run([*_PYTEST, "-p", "tools.mutations", "--tb=no"], env=environment, check=False)
    measured = Coverage(data_file=".coverage")
    measured.combine()
    durations = dict(map(json.loads, _DURATIONS.read_text().splitlines()))
    # A test that could not be called by its name would seem to notice every edit.
    subprocess.run([*_PYTEST, "--collect-only", *durations], check=True, capture_output=True)
    return measured.get_data(), durations


def _likeliest_tests(
    mutation: Mutation, reach: CoverageData, durations: dict[str, float]
) -> list[str]:
    """Return the tests that reach the line; first those that see most of its file in the least
    time."""
    rows_by_test = defaultdict(set)
    for row, contexts in reach.contexts_by_lineno(str(mutation.path.resolve())).items():
        for context in contexts:
            rows_by_test[context.removesuffix(" (call)")].add(row)
    at_import = rows_by_test.pop("", set())
    worth = {
        test: len(rows - at_import) ** 2 / (durations[test] + 0.05)
        for test, rows in rows_by_test.items()
        if test in durations and (mutation.row in rows or mutation.row in at_import)
    }
    chosen, seconds = [], 0.0
    for test in sorted(worth or durations, key=lambda test: -worth.get(test, -durations[test])):
        if seconds < _SECONDS_OF_TESTS:
            chosen.append(test)
            seconds += durations[test]
    return chosen


def _limit_the_run() -> None:
    resource.setrlimit(resource.RLIMIT_CPU, (_SECONDS_OF_A_HANG, _SECONDS_OF_A_HANG))
    resource.setrlimit(resource.RLIMIT_AS, (2**32, 2**32))


def _is_noticed(mutation: Mutation, tests: list[str]) -> bool:
    from cosmic_ray.mutating import mutate_code

    path = mutation.path
    sound, kept = path.read_text("utf-8"), shutil.copy2(path, "sound.kept")
    wrong = mutate_code(sound, mutation.operator, mutation.occurrence)
    path.write_text(wrong, "utf-8")
    done = subprocess.run(
        [*_PYTEST, "-x", "--tb=no", *tests],
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        preexec_fn=_limit_the_run,
        check=False,
    )
    shutil.copy2(kept, path)
    if done.returncode == 0:
        changes = difflib.unified_diff(sound.splitlines(), wrong.splitlines(), n=0, lineterm="")
        print(f"missed, {path}:{mutation.row}", *list(changes)[3:], sep="\n", flush=True)
    return done.returncode != 0


def _part_of(mutation: Mutation) -> str:
    path = mutation.path.relative_to("nairi")
    return "the job and the marking" if path.as_posix() in _JOB_AND_MARKING else path.parts[0]


def _sample(places: list[list[Mutation]], seed: int, count: int) -> list[Mutation]:
    chance = random.Random(seed)
    of_the_job = [place for place in places if _part_of(place[0]) not in _PARTS]
    others = [place for place in places if _part_of(place[0]) in _PARTS]
    drawn = chance.sample(of_the_job, count // 4) + chance.sample(others, count - count // 4)
    return [chance.choice(place) for place in drawn]


def main(seed: int, count: int = 200) -> None:
    project = Path(__file__).parents[1]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for name in _COPIED:
            shutil.copytree(project / name, name)
        for path in [*project.glob("*.md"), project / "pyproject.toml", project / "LICENSE"]:
            shutil.copy(path, ".")
        compileall.compile_dir("nairi", quiet=1, force=True)
        paths = sorted(path for part in _PARTS for path in Path("nairi", part).rglob("*.py"))
        places = [place for path in paths for place in _places(path)]
        sample = _sample(places, seed, count)
        reach, durations = _measure_reach()
        noticed = defaultdict(list)
        for mutation in sample:
            tests = _likeliest_tests(mutation, reach, durations)
            noticed[_part_of(mutation)].append(_is_noticed(mutation, tests))
    for part, outcomes in sorted(noticed.items()):
        print(f"{part}: {outcomes.count(True)} of {len(outcomes)}")
    total = sum(outcomes.count(True) for outcomes in noticed.values())
    print(f"{total} of {count} edits noticed, of a sample from {len(places):,} places")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
