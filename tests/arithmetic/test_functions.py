"""Each function of the one list is known to every part that deals with functions."""

import math
import re

import mpmath
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nairi.arithmetic import fast, word
from nairi.arithmetic.functions import FUNCTIONS
from nairi.arithmetic.models import ARITHMETICS, DOUBLE, NAIRI
from nairi.arithmetic.word import ArithmeticFault, nearest
from nairi.language.completion import TOKEN
from nairi.language.listing import read_listing
from nairi.language.parser import parse_formula
from nairi.language.syntax import Call, Number
from nairi.language.unparse import written
from nairi.proofing.review import review
from nairi.views.run.help import word_help
from tests.support.project import ROOT
from tests.support.refusals import outcome

every_function = pytest.mark.parametrize("name", FUNCTIONS)


def remarks_on(formula):
    draft = read_listing(f"1 Введем ж\n2 Вычислим ж = {formula}", "a")
    return [problem.message for problem in review(draft)]


@every_function
def test_it_is_read_written_marked_and_explained(name):
    call = parse_formula(f"{name} 2")
    assert call == Call(name, Number("2")) == parse_formula(written(call))
    assert TOKEN.fullmatch(name).lastgroup == "function"
    assert FUNCTIONS[name].meaning in word_help(name)[1].text
    assert all(word_help(alias) == word_help(name) for alias in FUNCTIONS[name].other_names)


@every_function
@pytest.mark.parametrize("argument", [-1e18, -2.0, -1.0, 0.0, 2.0**-63, 0.5, 1.0, 2.0, 1e18])
def test_it_gives_a_number_or_a_fault(name, argument):
    word = nearest(*argument.as_integer_ratio())
    for arithmetic in ARITHMETICS.values():
        try:
            result = arithmetic.functions[name](word)
        except ArithmeticFault:
            continue
        assert math.isfinite(result)
        if arithmetic.name == "nairi":
            assert result == nearest(*result.as_integer_ratio())


@every_function
def test_the_proofreader_knows_it(name):
    assert remarks_on(f"{name} ж") == []
    assert "a function takes no power" in remarks_on(f"{name}² ж")[0]
    misspelt = [alias for alias in FUNCTIONS[name].other_names if alias != "sqrt"]
    if len(name) > 2:
        misspelt += [" ".join(name), f"{name[:-1]}щ"]
    for spelling in misspelt:
        assert any(remark.endswith(f"write {name}") for remark in remarks_on(f"{spelling} ж")), (
            spelling
        )


@every_function
@pytest.mark.parametrize("page", ["language.md", "arithmetic.md"])
def test_the_manual_grades_it(name, page):
    rows = re.findall(r"^\|.*", (ROOT / "docs" / page).read_text("utf-8"), re.M)
    assert name in re.findall(r"[a-z]+|√", " ".join(rows))


@given(st.floats(0.01, 0.99), st.sampled_from([1, -1]))
def test_functions_are_near_the_true_ones(x, sign):
    x = sign * fast.cut(x)
    names = {"√": "sqrt", "tg": "tan", "ctg": "cot", "lg": "log10"}
    names |= {"arcsin": "asin", "arccos": "acos", "arctg": "atan"}
    for name, function in NAIRI.functions.items():
        argument = abs(x) if name in ("√", "ln", "lg") else x
        true = float(getattr(mpmath, names.get(name, name))(argument))
        assert function(argument) == pytest.approx(true, rel=2e-7)
        assert DOUBLE.functions[name](argument) == pytest.approx(true, rel=1e-14)
    for argument in (40 * x, -40 * x):
        assert NAIRI.functions["exp"](fast.cut(argument)) == pytest.approx(math.exp(argument), 2e-6)


def test_exp_leaves_the_range_at_once():
    assert NAIRI.functions["exp"](-1e18) == 0
    assert outcome(NAIRI.functions["exp"], 1e18) is word.Overflow
