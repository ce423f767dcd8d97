"""How the machine counts its work, and that its short cuts change no digit."""

from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nairi
import nairi as api
from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.machine.events import (
    Fault,
    Finished,
    Paused,
    Printed,
)
from nairi.machine.machine import Machine
from nairi.machine.running import events_of
from tests.support.strategies import statements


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


def test_a_fault_late_in_a_compiled_loop_changes_nothing():
    machine = Machine(nairi.parse("1 допустим k=0\n2 допустим k=k+1 s=√(300-k)\n3 идти к 2"))
    with pytest.raises(Fault, match="line 2: √ -1 is outside"):
        machine.resume()
    assert (machine.variables, machine.times_run(2)) == ({"k": 300, "s": 0}, 300)


@pytest.mark.parametrize(
    "body",
    [
        "допустим k = k+1; s = k-3",
        "допустим k = k+2000001",
        "допустим k = -2000001+k",
        "допустим k = k+0,1; s = k+1",
        "допустим s = s+0,1; k = k+s",
        "допустим k = k/3+1",
        "допустим s = k; k = k+1\n4 если s < 70 идти к 2",
        "допустим s = k+1\n4 если n < 60 идти к 2\n5 Введем k",
        "допустим s = k+1\n4 если n < 60 идти к 2\n5 допустим k = sin n",
        "если n > 3 идти к 5\n4 допустим k = k+0,1\n5 допустим s = s+k",
    ],
)
def test_a_compiled_counter_is_rounded_as_any_sum_is(body):
    listing = f"1 допустим n=0 k=0 s=0\n2 допустим n=n+1\n3 {body}\n9 если n<200 идти к 2"
    compiled, traced = (Machine(nairi.parse(listing), max_steps=2000) for _ in range(2))
    traced.tracing = True
    for machine in (compiled, traced):
        list(events_of(machine, lambda _request: Decimal("0.1")))
    assert compiled._loops
    assert (compiled.variables, compiled.steps) == (traced.variables, traced.steps)
    assert compiled.operations == traced.operations


def course(program, arithmetic, breakpoints, tracing):
    machine = Machine(program, arithmetic, max_steps=1500)
    machine.tracing = tracing
    machine.set_breakpoints(breakpoints)
    events = []
    try:
        for event in events_of(machine, lambda _request: Decimal("0.7")):
            if isinstance(event, Printed | Paused):
                events.append(event)
    except Fault as fault:
        events.append(str(fault))
    return events, machine.variables, machine.operations, machine.steps


@settings(max_examples=150)
@given(st.lists(statements, max_size=3), st.sampled_from([NAIRI, DOUBLE]), st.sets(st.just(4)))
def test_a_compiled_loop_does_what_the_statements_do_one_by_one(body, arithmetic, breakpoints):
    rows = ["Введем a б δ t g", "допустим б = б-1/128; δ = δ(1+б/8)", *body, "идти к 2"]
    program = nairi.parse("\n".join(f"{n} {row}" for n, row in enumerate(rows, 1)))
    compiled, traced = (course(program, arithmetic, breakpoints, t) for t in (False, True))
    assert compiled == traced
