from decimal import Decimal

import nairi as api
from nairi.library import bundled_listing
from nairi.proofing.dependence import Role, dependence_of


def roles(program, typed):
    found = dependence_of(program, typed, 100).roles(program)
    return {line: role for line, role in found.items() if role is not Role.FEEDS}


def test_which_lines_a_printed_number_depends_on():
    listing = bundled_listing("bevel-gear-1")
    typed = list(listing.own_transcript().typed)
    expected = {23: "steers", 25: "steers", 26: "not_run", 27: "not_run", 32: "idle"}
    assert roles(listing.program, typed) == expected
    typed[9] = Decimal(90)
    assert 27 not in roles(listing.program, typed)
    overwritten = api.parse("1 допустим a=1\n2 допустим a=2 b=a\n3 Печатаем с 0 знаками b")
    assert roles(overwritten, []) == {1: "idle"}
