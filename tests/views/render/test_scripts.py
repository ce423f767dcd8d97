import pytest

from nairi.views import view
from nairi.views.render.html import as_html


@pytest.mark.parametrize(
    ("text", "markup"),
    [
        ("n_a, n_δ and k_α.", "n<sub>a</sub>, n<sub>δ</sub> and k<sub>α</sub>."),
        ("μ₀^0,75·n^0,6 <", "μ₀<sup>0,75</sup>·n<sup>0,6</sup> &lt;"),
        ("кгс^0,15", "кгс<sup>0,15</sup>"),
        ("0,110000000 × 2^-3", "0,110000000 × 2<sup>-3</sup>"),
        *[(same, same) for same in ("n_a.nairi", "run_a", "n_delta", "a_b", "n^2", "a × 2^3")],
    ],
)
def test_our_subscripts_and_powers_are_real_and_a_users_are_left(text, markup):
    assert as_html([view.Paragraph(text)], None) == f"<p>{markup}</p>"
