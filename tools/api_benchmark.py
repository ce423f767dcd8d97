"""Measure long tables through `nairi.run`: python -m tools.api_benchmark [ANOTHER_CHECKOUT]"""

import os
import random
import resource
import subprocess
import sys
import time
from pathlib import Path

_LISTING = "1 Введем a b\n2 Вычислим c = √(a²+b²)\n3 Печатаем с 3 знаками c\n4 идти к 1"
_REPEATS = 3
_MAXRSS_PER_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


def _inputs(kind: str, count: int) -> object:
    import pandas

    chance = random.Random(1)
    columns = {name: [round(chance.uniform(1, 100), 4) for _ in range(count)] for name in "ab"}
    if kind == "frame":
        return pandas.DataFrame(columns)
    return "a,b\n" + "".join(f"{a},{b}\n" for a, b in zip(*columns.values(), strict=True))


def run_once(kind: str, count: int) -> None:
    """Print the CPU seconds of the call alone, and the peak megabytes of this process."""
    import nairi

    program, inputs = nairi.parse(_LISTING), _inputs(kind, count)
    start = time.process_time()
    values = nairi.run(program, inputs)
    seconds = time.process_time() - start
    assert len(values) == count
    print(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / _MAXRSS_PER_MEGABYTE)


def _measure(checkout: Path, kind: str, count: int) -> tuple[float, float]:
    """Return the seconds and megabytes of a new process, which imports `nairi` from the
    checkout."""
    script = f"import api_benchmark; api_benchmark.run_once({kind!r}, {count})"
    environment = os.environ | {"PYTHONPATH": str(Path(__file__).resolve().parent)}
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=checkout, env=environment)
    seconds, megabytes = map(float, printed.split())
    return seconds, megabytes


def main() -> None:
    checkouts = [Path(__file__).resolve().parents[1], *map(Path, sys.argv[1:])]
    for kind in ("frame", "text"):
        for count in (10_000, 100_000):
            # Turn about, so that a busy moment slows all.
            rounds = [[_measure(each, kind, count) for each in checkouts] for _ in range(_REPEATS)]
            for checkout, runs in zip(checkouts, zip(*rounds, strict=True), strict=True):
                seconds, megabytes = min(runs)
                print(f"{kind}, {count:,} rows, {checkout}: {seconds:.2f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
