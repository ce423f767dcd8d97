from decimal import Decimal

import pytest

import nairi
from nairi.arithmetic.models import NAIRI
from nairi.machine.events import (
    Executed,
    Fault,
    Finished,
    NeedsValue,
    Paused,
    Printed,
    Reason,
    Spent,
)
from nairi.machine.machine import Machine

COUNT = "1 допустим k=0\n2 вставим k=k+1\n3 если k<5000 идти к 2\n4 Печатаем с 0 знаками k"


@pytest.mark.parametrize("arithmetic", ["nairi", "double"])
@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("Вычислим b = 1/(a-1)", "division by zero"),
        ("Вычислим b = 0⁻¹", "division by zero"),
        ("Вычислим b = √-a", "√ -1 is outside its domain"),
        ("Вычислим b = ln 0", "ln 0 is outside its domain"),
        ("Вычислим b = lg -1", "lg -1 is outside its domain"),
        ("Вычислим b = arcsin 2", "arcsin 2 is outside its domain"),
        ("Вычислим b = arccos -2", "arccos -2 is outside its domain"),
        ("Вычислим b = ctg 0", "ctg 0 is outside its domain"),
        ("Вычислим b = 10^400", "overflow"),
        ("Вычислим b = exp 1000", "overflow"),
        ("Вычислим b = a+у", "у has no value"),
        ("Печатаем с 9 знаками a ж", "ж has no value"),
        ("если a>0 идти к 99", "jump to line 99"),
        ("идти к 7", "step limit of 1,000"),
    ],
)
def test_fault_names_line_and_cause(statement, cause, arithmetic):
    program = nairi.parse(f"1 допустим a=1\n7 {statement}")
    with pytest.raises(Fault, match=f"line 7: .*{cause}"):
        nairi.run(program, arithmetic=arithmetic, max_steps=1000)


def test_a_fault_of_our_own_is_not_taken_for_a_letter_with_no_value():
    machine = Machine(nairi.parse("1 Вычислим a = sin 1"), NAIRI._replace(functions={}))
    with pytest.raises(KeyError, match="sin"):
        machine.resume()


def test_a_fault_that_is_never_reached_is_none():
    listing = f"1 если 1>2 идти к 99\n2 кончаем\n3 допустим a = {'9' * 30}"
    assert nairi.run(nairi.parse(listing)) == []
    with pytest.raises(Fault, match="line 3: overflow"):
        nairi.run(nairi.parse(f"{listing}\nисполним 3"))


def test_the_step_limit_is_exact():
    assert nairi.run(nairi.parse(COUNT), max_steps=10_002)[0].number == 5000
    with pytest.raises(Fault, match="line 4"):
        nairi.run(nairi.parse(COUNT), max_steps=10_001)


def test_the_machine_is_resumed_event_by_event():
    machine = Machine(nairi.parse("1 Введем a\n2 останов\n3 Печатаем с 1 знаками a"))
    assert isinstance(machine.resume(), NeedsValue)
    with pytest.raises(Fault, match="typed for a is too large"):
        machine.supply(Decimal("1e30"))
    assert machine.resume().variable.name == "a"
    machine.supply(Decimal("1.5"))
    assert machine.resume().reason is Reason.PAUSE
    assert machine.resume().text == "a = 1,5"
    assert isinstance(machine.resume(), Finished)


def test_a_breakpoint_stops_each_time_round():
    machine = Machine(nairi.parse(COUNT))
    machine.set_breakpoints({2})
    seen = []
    for _ in range(3):
        assert isinstance(machine.resume(), Paused)
        seen.append(machine.variables["k"])
    assert seen == [0, 1, 2]


def test_tracing_changes_neither_result_nor_count():
    plain, traced = Machine(nairi.parse(COUNT)), Machine(nairi.parse(COUNT))
    traced.tracing = True
    while isinstance(event := traced.resume(1), Executed):
        pass
    assert isinstance(event, Printed)
    assert event == plain.resume(20_000)
    assert plain.operations == traced.operations == 10_000


def test_a_statement_that_faults_changes_nothing():
    machine = Machine(nairi.parse("1 допустим k=1\n2 допустим k=k+1 s=1/(k-2)"))
    with pytest.raises(Fault):
        machine.resume()
    assert machine.variables == {"k": 1}


def test_a_negative_power_may_underflow():
    program = nairi.parse("1 Вычислим a = 10^-30\n2 Печатаем с 9 знаками a")
    assert nairi.run(program)[0].number == 0


def test_the_machine_hands_control_back_when_its_budget_is_spent():
    machine = Machine(nairi.parse(COUNT))
    for budget, steps in ((7, 7), (1000, 1007), (1, 1008)):
        assert isinstance(machine.resume(budget), Spent)
        assert (machine.steps, machine.variables["k"]) == (steps, steps // 2)


def test_numbers_run_from_the_smallest_word_to_just_below_two_to_the_63():
    listing = "1 допустим a = 2^62+(2^62-2^36) b = 2^-63 c = b/2\n2 Печатаем с 0 знаками a b c"
    numbers = [value.number for value in nairi.run(nairi.parse(listing))]
    assert numbers == [2**63 - 2**36, 2**-63, 0]
    with pytest.raises(Fault, match="overflow"):
        nairi.run(nairi.parse("1 допустим a = 2^63"))
