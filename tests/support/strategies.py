"""Hypothesis strategies for numbers, formulas and statements."""

import math
from decimal import Decimal

from hypothesis import strategies as st

from nairi.language import keywords
from nairi.text.alphabet import TO_SUPERSCRIPT

TOP = 2**27
mantissas = st.one_of(
    st.integers(TOP // 2, TOP - 1),
    st.sampled_from([TOP // 2, TOP // 2 + 1, 3 * TOP // 4, 3 * TOP // 4 + 1, TOP - 2, TOP - 1]),
)
words = st.builds(
    lambda sign, mantissa, exponent: sign * math.ldexp(mantissa, exponent - 27),
    st.sampled_from([1, -1]),
    mantissas,
    st.one_of(st.integers(-2, 2), st.integers(-30, -24), st.integers(-62, 63)),
)


@st.composite
def written_numbers(draw):
    """Draw a number, and one of the ways in which a student might write it."""

    def one_of(*choices):
        return draw(st.sampled_from(choices))

    sign, whole = one_of("", "-"), draw(st.integers(0, 9) | st.integers(0, 99_999_999))
    fraction = draw(st.text("0123456789", max_size=9))
    power = draw(st.none() | st.integers(-9, 6))
    number = Decimal(f"{sign}{whole}.{fraction}e{power or 0}")

    text = f"{whole:,}".replace(",", one_of("", " ", "\xa0", "\u2009", "'"))
    if fraction:
        groups = [fraction[start : start + 3] for start in range(0, len(fraction), 3)]
        text += one_of(",", ".", ", ", ". ", " , ") + one_of("", " ", "\u202f").join(groups)
    if power is not None:
        raised = str(power).translate(TO_SUPERSCRIPT)
        times = one_of("·", "×", "*", "x", "х")
        parts = one_of(("e", power), ("E", power), (times, f"10^{power}"), (times, f"10{raised}"))
        text += "".join(one_of("", " ") + str(part) for part in parts)
    text = sign.replace("-", one_of("-", "−", "–", "- ")) + text
    if draw(st.booleans()):
        full_width = {code: code + 0xFEE0 for code in range(ord("!"), ord("~") + 1)}
        text = text.translate(full_width)
    return number, text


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
