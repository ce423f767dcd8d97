"""The four listings against the print, against their errata, and on other gears."""

import hashlib
from decimal import Decimal

import pytest

import nairi
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.library import PUBLISHED, bundled_listing
from nairi.text.numerals import write_number
from nairi.transcripts.comparison import Status, compare
from study import ADOPTED, printed_strings
from tests.support import oracle

# Listing, line and letter: what the emulator prints instead, and how many ulps off that is.
KNOWN_MISSES = {
    ("bevel-gear-1", 28, "г"): ("1,218965977", 4),
    ("bevel-gear-2", 40, "b"): ("21,822826623", 2),
    ("bevel-gear-2", 40, "ы"): ("0,555910110", 1),
    ("bevel-gear-2", 43, "е"): ("0,016689579", 2),
    ("bevel-gear-3", 14, "с"): ("1,077216535", 2),
}


def all_rows():
    return [(name, row) for name in PUBLISHED for row in nairi.compare(nairi.load(name), name).rows]


def test_every_value_is_identical_but_the_known_misses():
    rows = all_rows()
    assert len(rows) == 31
    misses = {
        (name, row.emulated.line, row.emulated.name): (row.emulated.text, row.ulps)
        for name, row in rows
        if row.ulps
    }
    assert misses == KNOWN_MISSES
    assert [row.status for _, row in rows].count(Status.IDENTICAL) == 25
    assert rows[-1][1].status is Status.IDENTICAL_AFTER_CORRECTION


def test_every_value_is_within_1e_7():
    for _, row in all_rows():
        published = (row.published.correction or row.published).number
        assert abs(Decimal(row.emulated.text.replace(",", ".")) / published - 1) < Decimal("1e-7")


def test_the_published_numbers_stay_as_published():
    transcripts = [bundled_listing(name).own_transcript() for name in PUBLISHED]
    numbers = [n for each in transcripts for n in (*each.typed, *(e.number for e in each.printed))]
    digest = hashlib.sha256(" ".join(map(write_number, numbers)).encode()).hexdigest()
    assert digest[:16] == "e34fee6c15c76cdf"


def test_the_emulator_is_the_model_that_the_study_adopts():
    assert [row.emulated.text for _, row in all_rows()] == list(printed_strings(ADOPTED))


@pytest.mark.parametrize(
    ("name", "erratum"),
    [
        (name, each)
        for name in PUBLISHED
        for each in bundled_listing(name).notes.errata
        if each.rival
    ],
    ids=lambda value: getattr(value, "line", value),
)
def test_a_confirmed_reading_beats_its_rival(name, erratum):
    listing = bundled_listing(name)
    rows = [
        f"{line.number} {erratum.rival}" if line.number == erratum.line else line.text
        for line in listing.program.lines
    ]
    rival = compare(nairi.parse("\n".join(rows)), listing.own_transcript())
    assert rival.agrees() is not erratum.confirmed


def test_the_open_reading_of_line_26_gives_the_same_angle():
    listing = bundled_listing("bevel-gear-2")
    other = listing.source.replace("-фxщ-cos a", "фxщ+cos a").replace("-й+о", "й+о")
    rows = compare(nairi.parse(other), listing.own_transcript()).rows
    assert [row.published.name for row in rows if row.status is Status.DIFFERENT] == ["й"]


OTHER_GEARS = {
    "the paper's": [],
    "mitre": ["pinion_teeth=20", "wheel_teeth=20", "module=3", "face_width=12", "spiral_angle=25"],
    "large": [
        *("pinion_teeth=23", "wheel_teeth=70", "module=8", "face_width=80", "pressure_angle=16"),
        *("cutter_radius=228,6", "patch_length=70", "pinion_torque=400000", "oil=VG220"),
    ],
}


@pytest.mark.parametrize("gear", OTHER_GEARS)
@pytest.mark.parametrize(("arithmetic", "tolerance"), [("nairi", 1e-5), ("double", 1e-11)])
def test_the_listings_agree_with_an_independent_calculation(gear, arithmetic, tolerance):
    calculation = calculate(read_gear(None, OTHER_GEARS[gear]))
    formulas = (oracle.part_one, oracle.part_two, oracle.part_three, oracle.patch)
    for stage, formula in zip(calculation.stages, formulas, strict=True):
        typed = stage.answers
        expected = formula(*(item.number for item in typed if item.handover.kind != "curvatures"))
        numbers = [item.number for item in typed]
        if formula is oracle.part_two:
            numbers[9:13] = [*sorted(expected[1:3], key=abs), *sorted(expected[3:5], key=abs)]
        values = nairi.run(stage.listing.program, numbers, arithmetic=arithmetic)
        for value, true in zip(values, expected, strict=True):
            # The pinion's main direction is a small difference of large terms.
            slack = tolerance / 10 if (value.line, value.name) == (28, "й") else 0
            assert value.number == pytest.approx(true, rel=tolerance, abs=slack), value


def test_the_large_gear_takes_line_27():
    printed = calculate(read_gear(None, OTHER_GEARS["large"])).stages[0].paper[-2]
    assert printed.values[-1].name == "й"
    assert printed.values[-1].number < 0.9
