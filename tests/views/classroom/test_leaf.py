from nairi.gear.method.tables import OPERATORS_TABLES, PaperTable, Scale
from nairi.views.classroom.leaf import leaf_tables
from tests.support.view_text import text


def test_a_new_table_for_a_value_that_the_variants_give_stays_off_the_leaf(monkeypatch):
    table = PaperTable("A table of k_v", Scale("finish_class", [9]), [[1.0]])
    monkeypatch.setitem(OPERATORS_TABLES, "accuracy_factor", table)
    assert "A table of k_v" not in text(leaf_tables())
    assert "Overload factor" in text(leaf_tables())
