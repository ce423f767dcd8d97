import re

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.views.gear.report import report_page
from nairi.views.gear.sheet import StageSheet
from nairi.views.render.markup import Html
from nairi.views.view import Worked
from tests.support.sheets import origins, plain


def test_a_gears_inputs_come_from_its_tables_charts_and_earlier_parts():
    gear = calculate(read_gear())
    first, second = (StageSheet(stage, gear) for stage in gear.stages[:2])
    assert origins(*first.lines([6]))[0][2:4] == (
        "pressure angle factor k_α",
        "typed at line 1, the paper's table",
    )
    assert [each[1:4] for each in origins(*second.lines([35]))[:2]] == [
        ("mm⁻¹", "sum of curvatures", "computed in line 20"),
        ("kgf", "normal load", "typed at line 1, from part I, printed as ж"),
    ]
    assert origins(*second.lines([36]))[0][3] == "typed at line 34, figure 1, computed"
    stress = f"{gear['contact_stress']:.2f}".replace(".", ",")
    assert f"≈ {stress} kgf/mm²  contact stress σ₀" in plain(second.lines([36]))[-1]


def test_the_reports_appendix_links_its_lines():
    gear = calculate(read_gear())
    page = report_page(gear, False, lambda _plot: Html())
    ids, links = (re.findall(pattern, page) for pattern in (' id="(.*?)"', 'href="#(.*?)"'))
    assert len(ids) == len(set(ids)) == 97
    assert {"I-2", "IV-1"} < set(links) < set(ids)
    assert "<h2>Appendix: the worked sheet</h2></summary></details><div>" in page


def test_a_copied_number_links_to_the_line_of_the_earlier_listing():
    gear = calculate(read_gear())
    first, second = (StageSheet(stage, gear) for stage in gear.stages[:2])
    codes = {each.anchor: each.code for each in first.views() if isinstance(each, Worked)}
    [line] = (each for each in second.views() if getattr(each, "code", "")[:3] == "35 ")
    _, force, _ = line.equations[0].origins
    assert codes[force.anchor].startswith("29 Вычислим ж =")
