"""A reader who works a line from the numbers that it shows gets what the machine got."""

import operator
import random
from fractions import Fraction

import pytest

from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.machine.events import Fault
from nairi.views.gear.sheet import StageSheet
from nairi.views.render.mathml import typeset
from nairi.views.run.commentary import trace
from nairi.views.view import Worked
from tests.support.read_back import Reader, settings_of, text_tokens
from tests.support.sheets import followed, origins, plain, program_of, sheet_of, started

ROUNDING = "by hand this comes out otherwise: the machine's own rounding shows"
RELATIONS = {
    **{"<": operator.lt, "≤": operator.le, "=": operator.eq},
    **{"≠": operator.ne, "≥": operator.ge, ">": operator.gt},
}


def worked(*statements):
    """The last of them, as a sheet has it in text."""
    return " ".join(plain(sheet_of(*statements).lines([len(statements)]))[1:])


@pytest.mark.parametrize(
    ("given", "statement", "shown"),
    [
        (
            "p = 1,000001 q = 1",
            "если p-q > 0 идти к 1",
            "p - q > 0: 1,000001 - 1 > 0  true: go to line 1",
        ),
        (
            "a = 100,0003 b = 100,0001 k = 1/3",
            "Вычислим h = k/(a-b)",
            "h = k/(a - b) ≈ 0,33333/(100,0002995 - 100,0000992) ≈ 1664,4",
        ),
        ("a = 1,000001", "Вычислим h = ln a", "h = ln a ≈ ln 1,000000998 ≈ 9,9838·10⁻⁷"),
        ("a = 100000/7", "Вычислим h = sin a", "h = sin a ≈ sin 14285,714 ≈ -0,77860"),
        ("a = 1", "Вычислим h = a+1/10^9", "h = a + 1/10⁹ = 1 + 1/10⁹ ≈ 1"),
        ("a = 0,09", "Вычислим h = 2a", "h = 2·a = 2·0,09 = 0,18"),
    ],
)
def test_a_line_has_the_digits_that_it_needs_and_the_sign_that_is_true(given, statement, shown):
    sheet = started(program_of(f"допустим {given}", statement))
    *_, last = (sheet.add(sheet.machine.resume()) for _ in range(2))
    assert plain([sheet.follower.written(last)])[1:] == [shown]


@pytest.mark.parametrize(
    ("statement", "shown"),
    [
        ("Вычислим h = 10^9+a-10^9", "h = 10⁹ + a - 10⁹ = 10⁹ + 1 - 10⁹ ≈ 0"),
        ("Вычислим h = 0,000000000004", "h = 0,000000000004 ≈ 0"),
        ("Вычислим h = (a/10^12)²", "h = (a/10¹²)² = (1/10¹²)² ≈ 0"),
        ("если 10^9+a > 10^9 идти к 1", "10⁹ + a > 10⁹: 10⁹ + 1 > 10⁹  false: go on;"),
    ],
)
def test_what_no_digits_can_give_is_put_down_to_the_machine(statement, shown):
    assert worked("допустим a = 1", statement).split() == f"{shown} {ROUNDING}".split()
    machine = started(program_of("допустим a = 1", statement)).machine
    *_, last = plain(trace(machine.resume(), NAIRI) for _ in range(2))
    assert last == f"({ROUNDING})"


def test_the_numbers_of_a_faulty_line_show_its_fault():
    sheet = started(program_of("допустим a = 1,000001 b = 1,000002", "Вычислим c = √(a-b)"))
    with pytest.raises(Fault):
        followed(sheet)
    assert plain(sheet.faulty_line())[1:] == ["c = √(a - b) = √(1,000001 - 1,000002)"]


def test_a_typed_number_that_the_machine_loses_says_so():
    sheet = sheet_of("Введем a b", "Вычислим c = a+b", numbers=["4e-12", "0.1"])
    assert plain(sheet.lines([1]))[1:] == ["a = 0,000000000004  stored as 0", "b = 0,1"]
    assert origins(*sheet.lines([2]))[0][3] == "typed at line 1, stored as 0"


def test_a_power_of_a_power_is_worked_without_endless_fractions():
    assert worked("допустим a = 1,000001", "Вычислим b = ((a^60)^60)^60").startswith(
        "b = ((a⁶⁰)⁶⁰)⁶⁰ "
    )


def near_numbers(chance):
    """Three that agree in up to seven digits, and one of any size."""
    base = chance.uniform(0.1, 10) * chance.choice([1, 1, -1, 100, 0.01])
    near = [base * (1 + chance.uniform(-1, 1) * 10 ** -chance.randint(1, 7)) for _ in range(3)]
    other = chance.uniform(1, 10) * 10 ** chance.randint(-6, 6)
    return [f"{number:.{chance.randint(5, 10)}g}" for number in (*near, other)]


def random_formula(chance, depth):
    if depth == 0:
        return chance.choice(["a", "b", "d", "k", "a-b", "b-d", "a/d-1", "2", "0,5"])
    left, right = (random_formula(chance, chance.randrange(depth)) for _ in range(2))
    shapes = ["({})+({})", "({})-({})", "({})({})", "({})/({})", "({})²", "({})^-1"]
    return chance.choice([*shapes, "√({})", "sin({})", "ln({})", "arctg({})"]).format(left, right)


def readings(maths):
    """The tokens of its text, and of its MathML at each width."""
    return [text_tokens(maths), *settings_of(typeset(maths.expression))]


def by_hand(tokens):
    return Reader(tokens, {}, Fraction).value()


def random_lines(statement, arithmetic, count):
    """The equation of each that has letters and no fault, with the machine that ran it."""
    chance = random.Random(24)
    for _ in range(count):
        sides = random_formula(chance, 3), random_formula(chance, 1)
        text = statement.format(*sides, chance.choice(list(RELATIONS)))
        program = program_of("Введем a b d k", text, "допустим z = 1", "кончаем")
        try:
            sheet = followed(started(program, arithmetic=arithmetic), *near_numbers(chance))
        except Fault:
            continue
        [line] = sheet.lines([2])
        if line.equations[0].numbers:
            yield line.equations[0], sheet.machine


@pytest.mark.parametrize("arithmetic", [NAIRI, DOUBLE], ids=lambda each: each.name)
def test_the_numbers_give_each_result_to_three_digits(arithmetic):
    lines = list(random_lines("Вычислим y = {0}", arithmetic, 300))
    excused = [equation for equation, _ in lines if ROUNDING in equation.remark]
    assert len(lines) > 200
    assert len(excused) < len(lines) / 10
    for equation, machine in lines:
        result = by_hand(text_tokens(equation.result)[1:])
        assert result == pytest.approx(machine.variables["y"], rel=5e-5, abs=0)
        for _sign, *tokens in readings(equation.numbers):
            is_near = by_hand(tokens) == pytest.approx(result, rel=5e-4, abs=0)
            assert is_near == (ROUNDING not in equation.remark), equation


@pytest.mark.parametrize("arithmetic", [NAIRI, DOUBLE], ids=lambda each: each.name)
def test_the_numbers_decide_each_condition(arithmetic):
    lines = list(random_lines("если {0} {2} {1} идти к 4", arithmetic, 300))
    excused = [equation for equation, _ in lines if ROUNDING in equation.remark]
    assert len(lines) > 150
    assert len(excused) < len(lines) / 50
    for equation, machine in lines:
        has_jumped = "z" not in machine.variables
        for tokens in readings(equation.numbers):
            [at] = (at for at, token in enumerate(tokens) if token in RELATIONS)
            holds = RELATIONS[tokens[at]](by_hand(tokens[:at]), by_hand(tokens[at + 1 :]))
            assert (holds == has_jumped) == (ROUNDING not in equation.remark), equation


def test_every_line_of_the_gears_listings_comes_out_by_hand():
    gear = calculate(read_gear())
    views = (view for stage in gear.stages for view in StageSheet(stage, gear).views())
    equations = [each for view in views if isinstance(view, Worked) for each in view.equations]
    computed = [each for each in equations if each.numbers and each.result]
    assert len(computed) > 60
    for equation in computed:
        value, result = (by_hand(text_tokens(m)[1:]) for m in (equation.numbers, equation.result))
        assert value == pytest.approx(result, rel=5e-4, abs=0), equation
