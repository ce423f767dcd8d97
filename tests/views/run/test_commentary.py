from nairi.arithmetic.models import NAIRI
from nairi.views.run.commentary import trace
from tests.support.sheets import plain, program_of, started


def test_the_trace_has_the_substituted_line():
    machine = started(
        program_of("допустим a = -1/3", "вставим a = a²", "если a > 0 идти к 1")
    ).machine
    assert plain(trace(machine.resume(), NAIRI) for _ in range(3)) == [
        "1 допустим a = -1/3  → a = -0,333333332",
        *("2 вставим a = a²  → a = 0,111111110", "a ≈ (-0,33333)²"),
        *("3 если a > 0 идти к 1  → line 1", "0,11111 > 0"),
    ]
