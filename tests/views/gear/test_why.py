import json
import math
import re

import pytest

from nairi.gear.analysis.derivation import Figure, dependencies_of, figure_at
from nairi.gear.job.operators import published_record
from nairi.views.gear.calculation import stage_views
from nairi.views.gear.in_words import in_words
from nairi.views.gear.why import headline, level_views
from nairi.views.render.html import as_html
from nairi.views.view import Dependencies, Lookup, Plot, TitleBlock
from tests.support.view_text import text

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


def test_every_printed_number_leads_down_to_the_design_a_table_or_a_chart():
    record = published_record()
    html = "".join(as_html(stage_views(stage), str) for stage in record.stages)
    waiting = re.findall('data-why="([^"]+)"', html)
    assert len(waiting) == 31
    seen = set()
    while waiting:
        if (address := waiting.pop()) not in seen:
            seen.add(address)
            *_, last = level_views(figure_at(record, address), record)
            if isinstance(last, Dependencies):
                waiting += [dependency.address for dependency in last.dependencies]
            elif figure_at(record, address).answer:
                assert isinstance(last, TitleBlock | Lookup | Plot), address


def test_the_papers_stress_rests_on_its_own_readings():
    record = published_record()
    figure = figure_at(record, "II.40.l")
    told = text([headline(figure), *level_views(figure, record)])
    assert told.startswith("contact stress σ₀: 136,5 kgf/mm²")
    assert "9,92; figure 1, as the paper reads" in told


def test_why_in_the_terminal(nairi):
    told = " ".join(nairi("gear", "--why", "design_stress").out.split())
    assert "design stress σ = [contact stress σ₀] × [stress factor" in told
    assert re.search(r"n_a \(read off a chart\) +#+\| −4,8 % 139,5", told)
    assert re.search("These do not matter to it: .*n_δ", told)


def test_why_in_json(nairi):
    why = json.loads(nairi("gear", "--why", "Design_Stress", "--json").out)["why"]
    inputs = {each["name"]: each for each in why["inputs"]}
    assert inputs["n_a"].keys() == {"name", "value", "source", "effect"}
    assert inputs["n_a"]["effect"] == pytest.approx(1 / 1.05 - 1, abs=1e-5)
    assert (inputs["n_a"]["source"], inputs["wheel_teeth"]["effect"]) == ("hertz", None)
    assert not {"n_delta", "pinion_speed", "roughness"} & inputs.keys()
    assert "why" not in json.loads(nairi("gear", "--json").out)


@pytest.mark.parametrize(
    ("asked", "said"),
    [
        (["--why", "design_stres"], "design_stress"),
        (["--why", "IX.1"], "a line such as II.36"),
        (["--why", "film_ratio", "--sweep", "oil=all"], "not for a --sweep"),
        (["--save", "my.toml"], "--save needs --example"),
    ],
)
def test_refusals(nairi, asked, said):
    assert said in nairi("gear", *asked, status=2).err


def test_the_example_is_written_in_utf8_and_over_no_file(nairi, tmp_path):
    nairi("gear", "--example", "--save", "my.toml", encoding="cp866", PYTHONIOENCODING="cp866")
    assert (tmp_path / "my.toml").read_text("utf-8") == nairi("gear", "--example").out
    assert "the file exists" in nairi("gear", "--example", "--save", "my.toml", status=2).err


def test_the_report_ranks_the_numbers_for_stress_and_film(nairi, tmp_path):
    nairi("gear", "--report", "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "The limit is 140,0\xa0kgf/mm²." in page
    assert "The aim is 3." in page
