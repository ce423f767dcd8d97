"""How the machine counts its work, and that its short cuts change no digit."""

import pytest

import nairi as api
from nairi.machine.events import Finished
from nairi.machine.machine import Machine


def finished(listing, tracing=False):
    machine = Machine(api.parse(listing))
    machine.tracing = tracing
    while not isinstance(machine.resume(), Finished):
        pass
    return machine


@pytest.mark.parametrize(
    ("statement", "operations"),
    [
        ("допустим a = -(1)", 0),
        ("допустим a = 1+2-3·4/5", 4),
        ("допустим a = 2π", 1),
        ("допустим a = sin √2", 2),
        ("допустим a = 2^0", 0),
        ("допустим a = 2^1", 0),
        ("допустим a = 2^5", 4),
        ("допустим a = 2^-3", 3),
        ("если 1+1 < 3 идти к 2", 2),
        ("идти к 2", 0),
    ],
)
def test_the_operations_behind_the_real_machines_time(statement, operations):
    assert finished(f"1 {statement}\n2 кончаем").operations == operations


@pytest.mark.parametrize("change", ["1/3", "0,3", "√2", "π", "y+h", "h", "-h", "y/7", "(h)"])
def test_a_whole_number_that_turns_into_a_fraction_late_in_a_loop(change):
    listing = (
        "1 допустим k=0 y=1 h=0,3\n2 допустим k=k+1 z=y+1000\n3 если k≠100 идти к 5\n"
        f"4 допустим y={change}\n5 если k<200 идти к 2"
    )
    assert finished(listing).variables == finished(listing, tracing=True).variables


@pytest.mark.parametrize("total", ["0,3+k", "0,3+1000,1", "0,3-y"])
def test_a_fraction_in_a_long_loop_is_rounded_each_time(total):
    listing = f"1 допустим k=0 y=0,3\n2 допустим k=k+1 y=y+1000 z={total}\n3 если k<200 идти к 2"
    assert finished(listing).variables == finished(listing, tracing=True).variables
