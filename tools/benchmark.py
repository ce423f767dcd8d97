"""Measure speed and memory, as whole processes beside plain CPython: python -m tools.benchmark"""

import compileall
import os
import platform
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import chdir
from decimal import Decimal
from pathlib import Path
from statistics import median

import nairi
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting
from nairi.gear.desk.variants import VARIANT_COUNT, variant_task
from nairi.library import bundled_listing
from nairi.text import limits

_ROUNDS = 1_000_000
_REPEATS = 15
_NAIRI = str(Path(sys.executable).with_name("nairi"))

_LOOP = """\
1 допустим s = 0 k = 1
2 Вычислим s = s+(√k)(sin k)/(1+k)
3 вставим k = k+1
4 если k ≤ {rounds} идти к 2
5 Печатаем с 9 знаками s
"""
_ENDLESS = "1 допустим k=0\n2 вставим k=k+1\n3 Печатаем с 0 знаками k\n4 идти к 2"
_PYTHON_LOOP = f"""\
from math import sin, sqrt
def main():
    s, k = 0.0, 1.0
    while k <= {_ROUNDS}:
        s = s + sqrt(k) * sin(k) / (1 + k)
        k = k + 1
    print(s)
main()
"""


def _cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


def _measure(command: list[str], capped: bool = False) -> tuple[float, float, int]:
    """Run the command, and return its seconds, peak megabytes and exit status."""
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=errors,
            preexec_fn=_cap_memory if capped else None,
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        errors.seek(0)
        if b"Traceback" in errors.read() or not os.WIFEXITED(status) or (status and not capped):
            sys.exit(f"{' '.join(command)} failed")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return seconds, megabytes, os.WEXITSTATUS(status)


def _race(label: str, ours: list[str], plain: list[str]) -> None:
    # The two commands take turns, so that a busy moment slows both.
    times = [(_measure(ours)[0], _measure(plain)[0]) for _ in range(_REPEATS)]
    mine, theirs = (median(column) for column in zip(*times, strict=True))
    print(f"{label}: {mine * 1e3:.0f} ms against {theirs * 1e3:.0f} ms, {mine / theirs:.2f} times")


def _alone(label: str, *arguments: str, capped: bool = False) -> None:
    seconds, megabytes, status = _measure([_NAIRI, *arguments], capped)
    print(f"{label}: {seconds:.2f} s, {megabytes:.0f} MB{f', status {status}' if status else ''}")


def _saved(name: str, text: str) -> str:
    Path(name).write_text(text, encoding="utf-8")
    return name


def _filled(name: str, size: int, row: Callable[[int], str], first: str = "") -> str:
    """Write a file of as many rows as fit in `size` bytes, and return its name."""
    rows, used = [first], len(first.encode())
    while (used := used + len((text := row(len(rows) + 1)).encode()) + 1) <= size:
        rows.append(text)
    return _saved(name, "\n".join(rows))


def _handed_in(count: int) -> str:
    """Make a folder of finished records, each with two charts misread, and return its name."""
    folder = Path("handed-in")
    folder.mkdir()
    for student in range(count):
        sitting = Sitting(variant_task(student % VARIANT_COUNT + 1, f"Student {student}"))
        while wanted := sitting.job.wanted:
            is_misread = wanted.name in ("n_a", "oil_parameter")
            sitting.type(wanted.right * Decimal("1.1") if is_misread else wanted.right)
        sitting.judgements += [True, True]
        _saved(str(folder / f"{student}.txt"), record_text(sitting))
    return str(folder)


def _speed() -> None:
    loop = _saved("loop.nairi", _LOOP.format(rounds=_ROUNDS))
    _race(
        f"loop of {_ROUNDS:,} rounds", [_NAIRI, "run", loop], [sys.executable, "-c", _PYTHON_LOOP]
    )
    data = " ".join(map(str, bundled_listing("bevel-gear-1").own_transcript().typed))
    part_one = [_NAIRI, "run", "bevel-gear-1", "--input", _saved("data.txt", data)]
    _race("part I beside python -c pass", part_one, [sys.executable, "-c", "pass"])
    _alone("ten million statements", "run", _saved("long.nairi", _LOOP.format(rounds=3_333_332)))
    for count in (1_000, 10_000):
        lines = (f"{n} Вычислим s = (s+{n})/(1+(sin s)²)" for n in range(2, count + 1))
        listing = _saved("lines.nairi", "\n".join(["1 допустим s = 0", *lines]))
        _alone(f"check {count:,} lines", "check", listing)
    sweep = [_NAIRI, "gear", "--sweep", "pinion_torque=1000:50000:1000"]
    _race("a sweep of 1,000 gears beside nairi gear", sweep, [_NAIRI, "gear"])
    edition = [_NAIRI, "edition", "--output", "edition.html", "--force"]
    _race("the edition beside replay --spread", edition, [_NAIRI, "replay", "--spread"])
    why = [_NAIRI, "gear", "--why", "film_ratio"]
    _race("--why beside nairi gear", why, [_NAIRI, "gear"])
    folder = _handed_in(300)
    marking = [_NAIRI, "class", "mark", folder]
    _race("300 records marked beside nairi gear", marking, [_NAIRI, "gear"])
    from_a_zip = [_NAIRI, "class", "mark", shutil.make_archive(folder, "zip", folder)]
    _race("a zip of 300 records beside their folder", from_a_zip, marking)


def _limits() -> None:
    """Time the costliest files that we know: of a usual size, ten times that, and at the limits."""
    echo = _saved("echo.nairi", "1 Введем a\n2 Печатаем с 0 знаками a\n3 идти к 1")
    count = _saved("count.nairi", _ENDLESS)
    for size in (8_000, 80_000, limits.FILE_BYTES):
        print(f"files of up to {size:,} bytes, under a cap of 1 GB")
        code, toml = min(size, limits.LISTING_CHARACTERS), min(size, limits.TOML_CHARACTERS)
        long_lines = _filled(
            "a.nairi", code, lambda n: f"{n} вставим a={'a/a' * 325}", "1 допустим a=1"
        )
        keys = _filled("a.toml", toml, lambda n: f"{n}.a.a.a.a.a.a.a=1")
        wrong = _filled("wrong.txt", size, lambda n: f"k = {n}123,123456789")
        right = _filled("right.txt", size, lambda n: f"k = {n - 1}", "#! unfinished")
        for label, arguments in {
            "run long lines": ("run", long_lines),
            "dotted TOML keys": ("gear", keys),
            "proof of wrong values": ("proof", wrong),
            "diff of wrong values": ("diff", count, wrong),
            "diff of right values": ("diff", count, right, "--json"),
            "a number a row": ("run", echo, "--input", _filled("a.csv", size, lambda _: "7")),
        }.items():
            _alone(f"  {label}", *arguments, capped=True)
    _alone("an endless table", "run", count, "--csv", "-", capped=True)


def main() -> None:
    # As pip does for an ordinary install; an editable one may have no bytecode.
    compileall.compile_dir(Path(nairi.__file__).parent, quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        _speed()
        _limits()


if __name__ == "__main__":
    main()
