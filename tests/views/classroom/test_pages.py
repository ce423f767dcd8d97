"""What a teacher prints: the sheets, the shared leaf, the key and the marked papers."""

import re
from bisect import bisect
from decimal import Decimal
from math import log10
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi.gear.analysis.slips import passes
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting, sitting_behind
from nairi.gear.desk.variants import variant, variant_task
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import calculate, published_record
from nairi.text.numerals import read_number
from nairi.text.words import speaking
from nairi.views.classroom import pages
from tests.support.markup import sections_of, words_in
from tests.support.students import handed_in, marked, times

NUMBERS = range(1, 41)


def test_one_leaf_and_then_a_sheet_for_each_variant():
    leaf, *sheets = sections_of(pages.sheets_html([3, 7]))
    assert (leaf.count("<table"), leaf.count("<svg")) == (8, 3)
    assert [words_in(sheet).split()[:2] for sheet in sheets] == [["Variant", "3"], ["Variant", "7"]]
    assert sheets[1].count("<code>") == 47
    for part in (
        *("stone crusher", "our invention", "face width 110 mm", "spiral angle 30°"),
        *(
            "within 3 % on figure 1",
            "within 5 % on the oil chart",
            "within 0,1 %",
            "the film enough?",
        ),
    ):
        assert part in words_in(sheets[1])


def test_sheets_differ_only_in_their_data_and_so_hold_no_answer():
    _, *sheets = sections_of(pages.sheets_html(NUMBERS))
    remainders = set()
    for number, sheet in zip(NUMBERS, sheets, strict=True):
        assert set(re.findall('data-key="(.*?)"', sheet)) == variant(number).gear.keys()
        without_data = words_in(re.sub("<dl.*</dl>", "", sheet)).replace(variant(number).story, "")
        remainders.add(re.sub("(?i)variant.[0-9]+", "", without_data))
    [remainder] = remainders
    assert re.findall("[0-9][0-9,]*[0-9]", remainder) == ["0,1"]


class PrintedChart:
    """Read as a student would: by the labels that are printed on it, in millimetres."""

    def __init__(self, svg):
        self._picture = ElementTree.fromstring(svg)
        assert self._picture.get("style") == f"--width: {self._picture.get('viewBox').split()[2]}mm"

    def _labels(self, side, attribute):
        texts = self._picture.findall(f"text[@class='{side}']")
        numbers = (each for each in texts if re.fullmatch("[0-9,]+", each.text))
        return sorted(
            (float(read_number(each.text)), float(each.get(attribute))) for each in numbers
        )

    def read(self, curve, entry, spacing, slip_across, slip_up):
        """`spacing` is how the horizontal scale runs. The slips are those of the ruler."""
        x = between(spacing(entry), [(spacing(n), x) for n, x in self._labels("across", "x")])
        drawn = self._picture.find(f"g[@data-curve='{curve}']/polyline").get("points")
        points = [tuple(map(float, point.split(","))) for point in drawn.split()]
        assert points[0][0] < x < points[-1][0], "it is off the leaf"
        y = between(x + slip_across, points) + slip_up
        return 10 ** between(y, sorted((y, log10(value)) for value, y in self._labels("up", "y")))


def between(x, points):
    after = min(max(bisect(points, (x,)), 1), len(points) - 1)
    (x0, y0), (x1, y1) = points[after - 1], points[after]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def nines(n):
    return -log10(1 - n)


@pytest.mark.parametrize("slip_across", [-0.5, 0.5])
@pytest.mark.parametrize("slip_up", [-0.5, 0.5])
def test_a_ruler_that_is_off_by_half_a_millimetre_still_passes(slip_across, slip_up):
    large, small, oils = map(PrintedChart, re.findall("<svg.*?</svg>", pages.sheets_html([])))
    curves = {"n_a": (large, "n_a"), "n_b": (small, "n_b"), "n_delta": (small, "n_δ")}
    for number in NUMBERS:
        gear = variant(number).gear
        for wanted in (answer.handover for answer in calculate(gear).answers):
            if wanted.kind is Kind.HERTZ:
                chart, curve = curves[wanted.name]
                reading = chart.read(curve, float(wanted.given[0]), nines, slip_across, slip_up)
                assert passes(wanted, Decimal(reading))
            elif wanted.kind is Kind.OIL:
                reading = oils.read(
                    gear["oil"], gear["oil_temperature"], float, slip_across, slip_up
                )
                assert passes(wanted, Decimal(reading / 1e6))


def paper_of(content):
    gradebook = marked(("a.txt", content))
    assert gradebook.works
    return pages.papers_html(gradebook.works)


def margins_of(content):
    return list(map(words_in, re.findall('class="remark">(.*?)</span>', paper_of(content))))


@pytest.mark.parametrize(
    ("name", "typed", "margin"),
    [
        ("spiral_angle", "25", "Typed 25; 0,4359 to 0,43676 would have passed. It is in degrees"),
        ("oil_parameter", "0.0000276", "power of ten. It takes λ from 3,53 to 35,3."),
        (
            "overload_factor",
            "2",
            "wrong row or column of the table. It takes σ from 200,9 to 221,1",
        ),
        ("wheel_smaller", "0.008842407", "The curvatures are in the wrong order."),
        ("n_delta", times("1.04"), "the chart was misread. It changes neither σ nor λ."),
        ("spiral_angle", "0.44", "It has too few figures."),
        ("normal_load", "1.9e3", "It has too few figures."),
        ("module", "7.3", "No usual mistake gives that number. It takes σ from 200,9 to"),
        ("cutter_radius", "0", "It brings the job to a stop."),
    ],
    ids=lambda each: each if isinstance(each, str) and " " not in each else "",
)
def test_a_slip_in_the_margin(name, typed, margin):
    assert margin in margins_of(handed_in(2, slips={name: typed}))[0]


def test_both_ends_of_a_stated_range_pass():
    [margin] = margins_of(handed_in(2, slips={"n_a": "99"}))
    for end in re.search(r"(\S+) to (\S+) would", margin).groups():
        assert margins_of(handed_in(2, slips={"n_a": read_number(end)})) == []


@pytest.mark.parametrize(
    ("how", "words"),
    [
        ({}, "No slips. Is the stress within the limit? «no» follows : σ = 200,9, allowed 172,5."),
        ({"judgements": [True]}, "«yes» does not follow"),
        ({"judgements": [True]}, "Is the film enough? Not answered : λ = 3,53, aimed at 3."),
        ({"count": 20, "slips": {"module": "7"}}, "Unfinished: 20 of 47 numbers. 1 slip."),
        ({"slips": {"cutter_radius": "0"}}, "The job stopped: "),
        ({"slips": {"n_a": "9"}}, "With every number exact: σ = 200,9, allowed 172,5; λ = 3,53"),
    ],
)
def test_the_head_of_a_paper(how, words):
    assert words in words_in(paper_of(handed_in(2, **how)))


def test_the_published_session_has_a_paper_too():
    text = record_text(sitting_behind(published_record()))
    assert words_in(paper_of(text.encode())).startswith(
        "no name, in a.txt: Lopato's gear No slips."
    )


def test_names_stay_text():
    gradebook = marked(("<i>.txt", handed_in(1, '<img src=x> "&amp;')), ("<i>.txt", b""))
    for html in (pages.marks_html(gradebook, []), pages.papers_html(gradebook.works)):
        assert '<img src=x> "&amp;' in words_in(html)
        assert not re.search("<img|<i>", html)


def test_a_student_with_two_records_has_the_file_beside_each():
    gradebook = marked(("early.txt", handed_in(1, count=9)), ("late.txt", handed_in(1)))
    table = words_in(pages.marks_html(gradebook, range(1, 5)))
    assert "Ann (early.txt) 1 no, 9/47 0 – Remove Ann (late.txt) 1 yes 0 follows" in table
    assert "no marked record: 2–4." in table


WILD = st.sampled_from(["0", "-1", "1e-999", "1e999", "1e18", "1e-18", "90", "0.999999", "1"])


@settings(max_examples=60)
@given(
    st.sampled_from(NUMBERS),
    st.dictionaries(st.integers(0, 46), WILD, max_size=3),
    st.sampled_from(["en", "ru"]),
)
def test_whatever_was_typed_each_slip_has_its_margin(number, typed_by_place, language):
    sitting = Sitting(variant_task(number))
    while wanted := sitting.job.wanted:
        sitting.type(Decimal(typed_by_place.get(wanted.place, wanted.right)))
    with speaking(language):
        gradebook = marked(("a.txt", record_text(sitting).encode()))
        [work] = gradebook.works
        assert pages.papers_html([work]).count('class="remark"') == len(work.slips)
        assert len(work.slips) <= len(typed_by_place)
        assert "<table" in pages.marks_html(gradebook, [])
