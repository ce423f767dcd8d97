from nairi.gear.desk.variants import VARIANT_COUNT, variant
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import calculate
from nairi.views.classroom.sheet import sheet_in_lines
from tests.support.view_text import text


def test_every_variant_is_asked_in_the_same_way_so_one_set_of_blanks_serves_all():
    records = [calculate(variant(number).gear) for number in range(1, VARIANT_COUNT + 1)]
    [kinds] = {tuple(answer.handover.kind for answer in each.answers) for each in records}
    assert text(sheet_in_lines(variant(7))).count("look up") == kinds.count(Kind.TABLE) == 5
