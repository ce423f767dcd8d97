"""The types against which tsc checks each call from the page into Python."""

from tools.page_calls import CALLS, calls_text


def test_the_written_types_are_those_of_the_functions():
    assert CALLS.read_text("utf-8") == calls_text(), "run: python -m tools.page_calls"


def test_a_signature_becomes_a_tuple():
    assert '[call: "desk.blank_record", variant: number | null, student?: string]' in calls_text()
