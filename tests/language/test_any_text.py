"""No text at all brings anything but a result or our own error."""

from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nairi
from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.language import keywords
from nairi.language.latin import in_russian
from nairi.language.listing import read_listing
from nairi.language.parser import parse_formula, parse_line
from nairi.language.unparse import written, written_statement
from nairi.machine.events import Fault, Paused, Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of
from nairi.proofing.precedence import as_meant_today, old_precedence
from nairi.proofing.review import review
from nairi.text.decoding import decode
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import parse_transcript

PIECES = [
    *(keyword.russian for keyword in keywords.KEYWORDS),
    *keywords.FUNCTIONS,
    *"0129aеиπ²⁻^()+-*/=<≤,.;#\\>: \n\x1b\x00İß",
    *(
        "\n1 Вычислим a = ",
        "\n2 ",
        "\n> ",
        "e99",
        "9" * 25,
        "\n#! corrected ",
        "с 9 знаками",
        "\\delta",
    ),
]
texts = st.one_of(st.text(), st.lists(st.sampled_from(PIECES), max_size=25).map("".join))

atoms = st.sampled_from(["a", "б", "δ", "t", "g", "π", "(0)", "(2)", "(0,5)", "(999999999999)"])
formulas = st.recursive(
    atoms,
    lambda inner: st.one_of(
        st.builds("({}){}".format, inner, st.sampled_from(["", "²", "^-3", "^40"])),
        st.builds("{}{}{}".format, inner, st.sampled_from([*"+-*/ ", "/-", "*-"]), inner),
        st.builds("{} {}".format, st.sampled_from([*keywords.FUNCTIONS, "-"]), inner),
    ),
    max_leaves=12,
)
statements = st.one_of(
    st.builds("Вычислим a = {}".format, formulas),
    st.builds("допустим t = {}; g = {}".format, formulas, formulas),
    st.builds(
        "если {} {} {} идти к {}".format,
        formulas,
        st.sampled_from("<≤=≠≥>"),
        formulas,
        st.integers(1, 6),
    ),
    st.sampled_from(
        ["Введем t g", "Печатаем с 4 знаками a t g", "идти к 2", "интервал 1", "останов", "кончаем"]
    ),
)


@settings(max_examples=500)
@given(texts)
def test_any_listing(text):
    for problem in review(read_listing(in_russian(text), "any")):
        assert problem.render("any").replace("\n", "").isprintable()
    with suppress(nairi.NairiError):
        nairi.run(nairi.parse(text), "1 2 3", max_steps=50)


@pytest.mark.filterwarnings("ignore:<inputs>")
@settings(max_examples=500)
@given(texts)
def test_any_transcript_or_input(text):
    program = nairi.load("squares")
    with suppress(nairi.NairiError):
        assert compare(program, parse_transcript(f"> 2\nk = {text}")).rows
    with suppress(nairi.NairiError):
        nairi.run(program, text, max_steps=50)


@given(st.binary())
def test_any_bytes(data):
    with suppress(nairi.NairiError):
        decode(data, "any").encode()


@given(st.lists(statements, min_size=1, max_size=4), st.sampled_from(["nairi", "double"]))
def test_any_program_ends_in_a_result_or_a_fault(body, arithmetic):
    rows = ["Введем a б δ t g", *body]
    program = nairi.parse("\n".join(f"{n} {row}" for n, row in enumerate(rows, 1)))
    with suppress(Fault):
        values = nairi.run(program, [0.5, -3, 1e9, 0, 1] * 50, arithmetic=arithmetic, max_steps=50)
        assert all(abs(value.number) < float("inf") for value in values)


@settings(max_examples=300)
@given(statements)
def test_a_printed_tree_parses_back_to_itself(statement):
    line = parse_line(f"1 {statement}")
    assert parse_line(f"1 {written_statement(line.statement)}") == line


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


@settings(max_examples=300)
@given(formulas)
def test_the_line_for_the_modern_meaning_parses_and_holds_no_surprise(formula):
    cure = parse_line(f"1 Вычислим a = {written(as_meant_today(parse_formula(formula)))}")
    assert list(old_precedence(cure)) == []
