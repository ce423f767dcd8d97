import csv
import io
import sqlite3
from functools import reduce

import numpy as np
import pandas as pd
import pytest

import nairi as api
from tests.support.inputs import PAIRS

ECHO = api.parse("1 Введем a\n2 Печатаем с 0 знаками a")


class Digits(io.RawIOBase):
    """A file that has no end, and no line end."""

    def readable(self):
        return True

    def readinto(self, buffer):
        buffer[:] = b"1" * len(buffer)
        return len(buffer)


def closed_cursor():
    connection = sqlite3.connect(":memory:")
    cursor = connection.execute("select 1 as a")
    connection.close()
    return cursor


@pytest.mark.parametrize("wrapped", [io.TextIOWrapper, lambda file: file, lambda file: [file]])
def test_a_line_with_no_end_is_refused(wrapped):
    with pytest.raises(api.NairiError, match="longer than the limit of 2,000,000"):
        api.run(ECHO, wrapped(io.BufferedReader(Digits())))


@pytest.mark.parametrize(
    "make",
    [
        closed_cursor,
        lambda: np,
        lambda: pd.DataFrame,
        lambda: pd.Series(["1"]).str,
        lambda: csv.reader(io.BytesIO(b"1")),
        lambda: reduce(lambda inner, _: [inner], range(20_000), []),
    ],
)
def test_an_object_that_cannot_be_read_raises_our_own_error(make):
    for inputs in (make(), [make()], {"a": make()}):
        with pytest.raises(api.NairiError):
            api.run(ECHO, inputs)


def test_the_callers_own_error_is_the_cause():
    with pytest.raises(api.NairiError, match="cannot read it: ZeroDivisionError") as caught:
        api.run(ECHO, (1 / each for each in [0]))
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


def test_a_file_that_cannot_be_read_as_it_was_opened():
    file = io.TextIOWrapper(io.BytesIO("имя;a;b".encode("cp1251")), "utf-8")
    with pytest.raises(api.NairiError, match="not in utf-8: open it with its own encoding"):
        api.run(PAIRS, file)
    file.close()
    with pytest.raises(api.NairiError, match=r"cannot read it: .*closed file"):
        api.run(PAIRS, file)
