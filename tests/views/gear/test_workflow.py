import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.terminal.layout import rows_of
from nairi.text.words import speaking
from nairi.views.gear.workflow import VERDICT, workflow
from nairi.views.render.html import as_html
from tests.support.gears import PAPER_READINGS


def plain(view):
    return ["".join(span.text for span in row).replace("\xa0", " ") for row in rows_of(view, True)]


def test_what_is_carried_where_and_under_which_letters():
    assert [" ".join(row.split()) for row in plain(workflow("bevel-gear-2", 22))] == [
        "The whole calculation, turn by turn (> you are here)",
        "the operator the machine",
        "take from the design: z c a β p g m f ш t ч → I, lines 1–32:",
        "look up in the tables: x u δ и у н ф л о г й ж s",
        "copy from printout I: δ н и ф ж→ч s→t → II, lines 1–21:",
        "take from the design: a β p л m г ш щ у",
        "> put the curvatures in order: г m щ ш → II, lines 22–33: о й е и",
        "read the Hertz chart at и: м ж f → II, lines 34–44: l b ы е",
        "copy from printout I: о δ → III, lines 1–14:",
        "copy from printout II: l ы→β у н м с",
        "take from the design: t щ m g",
        "take k_v (we lack its chart): ф",
        "look up in the tables: ш й л",
        "choose an oil on the oil chart: м → III, lines 15–19: р а",
        "copy from printout II: b → IV, lines 1–4:",
        "take from the design: β p a щ",
        "judge: l (II) с (III) а (III) щ (IV)",
    ]


def test_it_fits_a_terminal_in_russian():
    with speaking("ru"):
        rows = plain(workflow())
    assert (rows[0], len(rows)) == ("Весь расчёт, ход за ходом", 17)
    assert max(map(len, rows)) < 80


@pytest.mark.parametrize(
    ("place", "marked"),
    [
        ((), []),
        (("bevel-gear-2",), [1, 2, 3]),
        (("bevel-gear-2", 21), [1]),
        (("bevel-gear-2", 34), [3]),
        (("bevel-gear-3", 19), [5]),
        ((VERDICT,), [7]),
    ],
)
def test_you_are_here(place, marked):
    view = workflow(*place)
    assert [index for index, turn in enumerate(view.turns) if turn.is_here] == marked
    markup = as_html([view], None)
    assert markup.count('aria-current="step"') == len(marked)
    assert markup.count("you are here") == bool(marked)


def test_a_chart_that_was_read_by_hand_is_still_a_chart():
    assert workflow(record=calculate(read_gear() | PAPER_READINGS)) == workflow()


def test_the_picture_names_each_listing_once_and_explains_the_results_that_matter():
    markup = as_html([workflow()], None)
    assert markup.count("<b>Part II: curvatures and contact stress</b>") == 1
    assert markup.count('class="machine"') == 7
    assert '"carried named"><code>ж</code><span> normal load</span>' in markup
    assert '"carried"><code>м</code><span> Hertz coefficient n<sub>a</sub></span>' in markup
