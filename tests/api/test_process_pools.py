"""What the API returns or raises crosses from one process to another."""

import multiprocessing
import pickle
import pkgutil
from functools import partial
from importlib import import_module

import pytest

import nairi
from nairi.gear.design.keys import GearError
from nairi.machine.events import Fault
from nairi.text.problems import LineError

QUOTIENT = nairi.parse("1 Введем a b\n2 Вычислим x = a/b\n3 Печатаем с 2 знаками x\n4 идти к 1")


def kinds_of(kind):
    return [kind, *(each for child in kind.__subclasses__() for each in kinds_of(child))]


def assert_survives(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), vars(copy)) == (type(error), str(error), vars(error))


def test_every_kind_of_error_survives_whatever_its_constructor_takes():
    for module in pkgutil.walk_packages(nairi.__path__, "nairi."):
        import_module(module.name)
    kinds = kinds_of(nairi.NairiError)
    assert {"Fault", "InputError", "TextError", "GearError"} <= {kind.__name__ for kind in kinds}
    for kind in kinds:
        error = kind.__new__(kind, "the message")
        error.place = 7
        assert_survives(error)


@pytest.mark.parametrize(
    "error", [Fault("a.nairi", 3, "why"), LineError("why", 5), GearError("why", "module")]
)
def test_an_error_keeps_its_attributes(error):
    assert vars(error)
    assert_survives(error)


def test_a_pool_gives_results_and_faults_to_its_parent():
    run = partial(nairi.run, QUOTIENT)
    with multiprocessing.get_context("spawn").Pool(1) as pool:

        def mapped(call, *arguments):
            return pool.map_async(call, arguments).get(timeout=60)

        assert mapped(run, [3, 2], [1, 4]) == [run([3, 2]), run([1, 4])]
        assert mapped(partial(nairi.table, QUOTIENT), [3, 2])[0]["x"].tolist() == [1.5]
        compare = partial(nairi.compare, nairi.load("squares"))
        assert mapped(compare, "squares") == [compare("squares")]
        for call, argument, cause in (
            (run, [1, 0], "stopped at line 2: division by zero"),
            (run, [1], "a value for b is wanted"),
            (run, [1, "x"], "«x» is not a number"),
            (run, [1, 1e300], "overflow"),
            (nairi.parse, "1 Вычислим a =", "<listing>:1:"),
            (nairi.load, "nowhere", "no such file"),
        ):
            with pytest.raises(nairi.NairiError, match=cause):
                mapped(call, argument)
