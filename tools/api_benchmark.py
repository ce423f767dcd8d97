"""Measure long tables through `nairi.run`: python -m tools.api_benchmark"""

import random
import resource
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import pandas

import nairi

_LISTING = "1 Введем a b\n2 Вычислим c = √(a²+b²)\n3 Печатаем с 3 знаками c\n4 идти к 1"
_REPEATS = 3
_MAXRSS_PER_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


def _inputs(kind: str, count: int) -> object:
    chance = random.Random(1)
    columns = {name: [round(chance.uniform(1, 100), 4) for _ in range(count)] for name in "ab"}
    if kind == "frame":
        return pandas.DataFrame(columns)
    return "a,b\n" + "".join(f"{a},{b}\n" for a, b in zip(*columns.values(), strict=True))


def _run_once(kind: str, count: int) -> tuple[float, float]:
    """Return the CPU seconds of the call alone, and the peak megabytes of this process."""
    program, inputs = nairi.parse(_LISTING), _inputs(kind, count)
    start = time.process_time()
    values = nairi.run(program, inputs)
    seconds = time.process_time() - start
    assert len(values) == count
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / _MAXRSS_PER_MEGABYTE


def main() -> None:
    # Each run gets a new process, so that its peak of memory is its own.
    with ProcessPoolExecutor(max_workers=1, max_tasks_per_child=1) as pool:
        for kind in ("frame", "text"):
            for count in (10_000, 100_000):
                runs = [pool.submit(_run_once, kind, count).result() for _ in range(_REPEATS)]
                seconds, megabytes = min(runs)
                print(f"{kind}, {count:,} rows: {seconds:.2f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
