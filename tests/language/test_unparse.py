from hypothesis import given, settings

from nairi.language.parser import parse_line
from nairi.language.unparse import written_statement
from tests.support.strategies import statements


@settings(max_examples=300)
@given(statements)
def test_a_printed_tree_parses_back_to_itself(statement):
    line = parse_line(f"1 {statement}")
    assert parse_line(f"1 {written_statement(line.statement)}") == line
