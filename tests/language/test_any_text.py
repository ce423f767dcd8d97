"""No text at all brings anything but a result or our own error."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nairi
from nairi.language import keywords
from nairi.language.latin import in_russian
from nairi.language.listing import read_listing
from nairi.machine.events import Fault
from nairi.proofing.review import review
from nairi.text.decoding import decode
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import parse_transcript
from tests.support.strategies import statements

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
