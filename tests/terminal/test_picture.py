from functools import partial

from nairi.terminal.picture import draw, paint_plot
from nairi.views import view


def test_a_picture_has_real_subscripts_unless_its_label_has_a_dollar():
    labels = ["n_δ μ₀^0,75", "n_a $", "$x^2$"]
    plot = view.Plot("", "", [view.Curve(label, [0, 1], [0, 1]) for label in labels])
    svg = draw(partial(paint_plot, plot), "svg").decode()
    for drawn in (r"n$_\mathregular{δ}$ μ₀$^\mathregular{0{,}75}$", *labels[1:]):
        assert f"<!-- {drawn} -->" in svg
