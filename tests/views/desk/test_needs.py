from nairi.views.desk.needs import needs
from tests.support.desk import own, typed_until
from tests.support.exchange import text_of


def shown_for(name, task):
    return " ".join(text_of(*needs(typed_until(name, task))).split())


def test_each_question_brings_what_it_needs():
    assert shown_for("spiral_angle", own()).startswith("spiral angle: 35° The machine takes rad")
    assert "finish class: 9 Roughness" in shown_for("roughness", own())
    assert "ж = [866,966522216]" in shown_for("normal_load", own())
    assert "the pinion's 0,069161787 -0,021447811" in shown_for("pinion_smaller", own())
    assert "n = 0,994724787. [plot: Figure 1" in shown_for("n_b", own())
    assert "VG 460 at the dashed line, 70 °C" in shown_for(
        "oil_parameter", own("oil=VG460", "oil_temperature=70")
    )
