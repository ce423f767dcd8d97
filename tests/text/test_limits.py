import re

import pytest

from nairi.text import limits
from tests.support.project import ROOT


@pytest.mark.parametrize(
    ("row", "figures"),
    [
        ("a file that is not", [limits.FILE_BYTES]),
        ("a listing, without", [limits.LISTING_CHARACTERS]),
        ("lines in a row with no number", [limits.LINES_WITHOUT_A_NUMBER]),
        ("lines in a row with no digit", [limits.SCRIPT_LINES_WITHOUT_A_DIGIT]),
        ("a TOML file", [limits.TOML_CHARACTERS]),
        ("parts of a dotted", [limits.TOML_KEY_PARTS]),
        ("a line of a listing", [limits.LINE_CHARACTERS]),
        ("brackets", [limits.NESTING]),
        ("digits in a number", [limits.NUMBER_DIGITS]),
        ("a power", [limits.POWER]),
        ("a power", [limits.FEED_LINES]),
        ("a line number", [limits.LINE_NUMBER]),
        ("findings reported", [limits.FINDINGS]),
        ("values that `diff`", [limits.MISSED_VALUES]),
        ("statements, operations", [limits.SPREAD_WORK]),
        ("values in a table", [limits.TABLE_VALUES]),
    ],
)
def test_the_manual_states_the_limits_that_hold(row, figures):
    table = (ROOT / "docs/files.md").read_text("utf-8").partition("## Limits")[2]
    stated = re.search(rf"^\| {row}.*\| (.*) \|$", table, re.M)[1]
    assert {f"{figure:,}" for figure in figures} <= set(re.findall("[0-9,]+", stated))
