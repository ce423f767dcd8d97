"""A formula in words."""

import math
import re

import pytest

from nairi.gear.analysis.derivation import Figure, dependencies_of
from nairi.gear.job.operators import published_record
from nairi.views.gear.in_words import in_words

FUNCTIONS = {
    **{"sin": math.sin, "cos": math.cos, "tg": math.tan, "arctg": math.atan, "√": math.sqrt},
    **{"arcsin": math.asin, "arccos": math.acos, "ln": math.log, "exp": math.exp},
}
PLAIN_DIGITS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789", strict=True))


def by_hand(words):
    """As a reader takes it: × and ÷ from left to right, after the powers."""
    for sign, python in {"×": "*", "÷": "/", "−": "-", ",": ".", "[": "(", "]": ")"}.items():
        words = words.replace(sign, python)
    words = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "**" + "".join(map(PLAIN_DIGITS.get, m[0])), words)
    return eval(words.replace("√", "root"), {**FUNCTIONS, "root": math.sqrt, "π": math.pi})


def computed_figures(record):
    for stage in record.stages:
        for step, executed in enumerate(stage.steps):
            figures = (Figure(stage, step, letter) for letter in executed.line.targets)
            yield from (figure for figure in figures if not figure.answer)


def test_every_line_in_words_gives_the_machines_result():
    record = published_record()
    figures = list(computed_figures(record))
    assert len(figures) > 70
    for figure in figures:
        values = {each.letter.name: repr(each.value) for each in dependencies_of(figure, record)}
        formula = figure.line.formulas[figure.line.targets.index(figure.letter)]
        assert by_hand(in_words(formula, values)) == pytest.approx(figure.value, rel=1e-5)
