import re
from unittest.mock import patch

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from nairi.arithmetic.models import DOUBLE
from nairi.language import keywords
from nairi.language.parser import parse_formula
from nairi.library import bundled_listing, bundled_programs
from nairi.machine.evaluation import RUN_ERRORS, value_of
from nairi.views.render import mathml
from nairi.views.render.mathml import typeset
from nairi.views.run.formulas import maths
from tests.support.read_back import BESIDE, Reader, settings_of, text_tokens

NUMBERS = {"a": "0,3", "б": "-0,7", "δ": "1,1e-2", "t": "-1,3e1", "o": "1,7000001"}
LETTERS = {name: float(text.replace(",", ".")) for name, text in NUMBERS.items()}

formulas = st.recursive(
    st.sampled_from(["a", "б", "δ", "t", "о", "π", "(2)", "(0,5)", "(3,14159265358979)"])
    | st.sampled_from(["(2a)", "(aбδо)", "(sin 2a)", "(cos aб)²", "(a+б+δ+t+о)"]),
    lambda inner: st.one_of(
        st.builds("({}){}".format, inner, st.sampled_from(["", "²", "^-1", "³"])),
        st.builds("{}{}{}".format, inner, st.sampled_from([*"+-*/ ", "/-", "*-"]), inner),
        st.builds("({}){}({})".format, inner, st.sampled_from("+-*/ "), inner),
        st.builds("{} {}".format, st.sampled_from([*keywords.FUNCTIONS, "-"]), inner),
    ),
    max_leaves=14,
)


# Beside the real measures, ones so narrow that even a short formula is folded everywhere.
EVERY_MEASURE = {f"m{measure}": measure for measure in (1, 3, 5, 8, 12)} | mathml.MEASURES


def readings(formula, letters, numbers):
    """Of the text, and of the MathML at each width, with letters and with numbers."""
    for shown in (maths(formula), maths(formula, numbers=numbers)):
        with patch.object(mathml, "MEASURES", EVERY_MEASURE):
            markup = typeset(shown.expression)
        assert set(re.findall('class="as-text"><span>(.*?)<', markup)) == {shown}
        for tokens in (text_tokens(shown), *settings_of(markup)):
            yield Reader(tokens, letters).value()


@settings(max_examples=400)
@given(formulas)
def test_a_shown_formula_reads_back_to_the_value_that_the_machine_computes(text):
    formula = parse_formula(text)
    nudged = {name: value * (1 + 1e-13) for name, value in LETTERS.items()}
    try:
        value, nearby = (value_of(formula, each, DOUBLE) for each in (LETTERS, nudged))
    except RUN_ERRORS:
        assume(False)
    # Regrouping moves the last bit, and the sine of a huge number depends on that.
    assume(nearby == pytest.approx(value, rel=1e-9) and abs(value) < 1e9)
    for reading in readings(formula, LETTERS, NUMBERS):
        assert reading == pytest.approx(value, rel=1e-6, abs=1e-9)


def shown(text, **numbers):
    """Fractions and roots come out in brackets of their own."""
    tokens = settings_of(typeset(maths(parse_formula(text), numbers=numbers or None).expression))[
        -1
    ]
    return "".join(f"^{t}" if isinstance(t, int) else t for t in tokens).replace(BESIDE, " ")


@pytest.mark.parametrize(
    ("text", "plain", "built_up"),
    [
        ("b(cos β)²10²", "b·cos²β · 10²", "b cos^2β·10^2"),
        ("((sin β)(sin a))²", "(sin β · sin a)²", "(sinβ·sina)^2"),
        ("12/2b", "12/(2·b)", "((12)/(2 b))"),
        ("12/2*b", "(12/2)·b", "((12)/(2))·b"),
        ("2(1/3)", "2·(1/3)", "2·((1)/(3))"),
        ("a/b/c*d/e", "(a/(b·c))·(d/e)", "((a)/(b c))·((d)/(e))"),
        ("sin a/2", "sin(a/2)", "sin((a)/(2))"),
        ("(sin a)/2", "(sin a)/2", "((sina)/(2))"),
        ("(√(a+b))/2", "√(a + b)/2", "(((√(a+b)))/(2))"),
        ("(√a)b", "√a · b", "(√(a)) b"),
        ("cos 2е", "cos(2·е)", "cos2 e"),
        ("(sin a)^-1+(exp a)²", "(sin a)⁻¹ + (exp a)²", "(sina)^-1+(expa)^2"),
        ("(sin a)^1", "(sin a)¹", "(sina)^1"),
        ("(a²)³", "(a²)³", "(a^2)^3"),
        ("a+(b-c)-(d)+(-a)", "a + b - c - d + (-a)", "a+b-c-d+(-a)"),
    ],
)
def test_only_the_brackets_and_signs_that_are_needed(text, plain, built_up):
    assert (maths(parse_formula(text)), shown(text)) == (plain, built_up)


def test_a_negative_number_or_a_power_of_ten_that_is_put_in_gets_brackets_where_it_must():
    assert shown("a-a+ab+a²", a="-2", b="3") == "-2-(-2)+(-2)·3+(-2)^2"
    assert shown("a²+sin a", a="2e-5") == "(2·10^-5)^2+sin(2·10^-5)"
    assert maths(parse_formula("(cos a)²/b"), numbers={"a": "1", "b": "2e9"}) == "(cos² 1)/(2·10⁹)"


def test_a_short_formula_is_set_once_and_may_break_before_a_term():
    markup = typeset(maths(parse_formula("о"), "=", parse_formula("-з+1")).expression, ["з"])
    markup = markup.replace('<math displaystyle="true"><mrow>', "<m>")
    assert markup.replace("</mrow></math>", "</m>") == (
        '<span class="maths"><m><mi>o</mi></m>'
        '<m><mo lspace="0.28em" rspace="0.28em">=</mo>'
        '<mo lspace="0em" rspace="0em">−</mo>'
        '<mi data-letter="0" tabindex="-1" class="cyrillic">з</mi></m>'
        '<m><mo lspace="0.22em" rspace="0.22em">+</mo><mn>1</mn></m>'
        '<span aria-hidden="true" class="as-text"><span>о = -з + 1</span></span>'
        "</span>"
    )


def test_a_long_root_is_folded_for_each_measure_that_it_exceeds():
    def rows(terms):
        markup = typeset(maths(parse_formula(f"√({'+'.join(['1234567890'] * terms)})")).expression)
        found = re.findall(r'<span class="maths ?(.*?)">(.*?)</span>', markup)
        return {names.removeprefix("fitted "): each.count("<mtr>") for names, each in found}

    assert rows(2) == {"": 0}
    assert rows(3) == {"narrow": 2, "middle wide": 0}
    assert rows(8) == {"narrow": 4, "middle": 3, "wide": 2}


def test_folding_never_parts_a_function_from_its_argument():
    def settings(text):
        each = settings_of(typeset(maths(parse_formula(text)).expression))
        return ["".join(tokens).replace(BESIDE, "") for tokens in each]

    long = settings("(a+b+d+k+m)(a-b-d-k-m)(a+b+d+k-m)(a+b-d+k+m) sin 2a")
    assert {each[-6:] for each in long} == {"·sin2a"}
    narrow, *_, wide = settings("sin " + "a" * 40)
    assert (narrow, wide) == (f"sin({'·'.join('a' * 40)})", "sin" + "a" * 40)


def test_brackets_grow_only_round_what_is_tall():
    assert 'stretchy="true"' not in typeset(maths(parse_formula("(a²+b)c")).expression)
    assert typeset(maths(parse_formula("(a/2+b)c")).expression).count('stretchy="true"') == 2


@pytest.mark.parametrize("name", bundled_programs())
def test_every_bundled_formula_has_the_same_symbols_in_every_measure(name):
    for line in bundled_listing(name).program.lines:
        numbers = {variable.name: "-1,2345e-6" for variable in line.reads}
        for formula in line.formulas:
            each = settings_of(typeset(maths(formula, numbers=numbers).expression))
            assert all(tokens == each[0] for tokens in each)


@pytest.mark.parametrize("text", ["√(" * 24 + "a" + "+a)" * 24, "a/b*" * 200 + "a", "a" * 900])
def test_the_deepest_and_longest_formulas_are_set(text):
    letters = {"a": 1.001, "b": 1.002}
    value = value_of(formula := parse_formula(text), letters, DOUBLE)
    for reading in readings(formula, letters, {"a": "1,001", "b": "1,002"}):
        assert reading == pytest.approx(value)
