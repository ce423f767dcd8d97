"""The typeset formulas, computed from their MathML, against the published numbers."""

from math import prod
from xml.etree import ElementTree

import pytest

from nairi.library import bundled_listing
from nairi.views.edition.formulas import formulas, symbol_html


def published(name):
    transcript = bundled_listing(name).own_transcript()
    return [*map(float, transcript.typed)], {e.name: float(e.number) for e in transcript.printed}


def value_of(node, symbols):
    """Compute a MathML element. A symbol's name is its text, subscript and all."""

    def of(child):
        return value_of(child, symbols)

    match node.tag, list(node):
        case "mn", _:
            return float(node.text.replace(",", "."))
        case "mfrac", [above, below]:
            return of(above) / of(below)
        case "msup", [base, power]:
            return of(base) ** of(power)
        case "msubsup", [base, subscript, power]:
            return symbols[base.text + subscript.text] ** of(power)
        case "mroot", [base, index]:
            return of(base) ** (1 / of(index))
        case "msqrt", [left, plus, right] if plus.text == "+":
            return (of(left) + of(right)) ** 0.5
        case "mrow", children:
            return prod(of(child) for child in children if child.tag not in ("mo", "mspace"))
    return symbols["".join(node.itertext())]


def sides(number, symbols):
    left, _, right = ElementTree.fromstring(formulas()[number])[0]
    return value_of(left, symbols), value_of(right, symbols)


def test_formula_1_gives_the_stress_of_parts_two_and_three():
    typed, printed = published("bevel-gear-2")
    symbols = {"Pп": typed[7], "ηупр": typed[8], "na": typed[13], "nв": typed[14]}
    symbols |= {"Σ": 1, "kгл.о": printed["у"], "k0": 2, "km": 3, "kv": 0.75}
    left, right = sides(1, symbols | {"σ0 дин": printed["l"] * 2})
    assert left == pytest.approx(right, rel=1e-4)


@pytest.mark.parametrize(("number", "tolerance"), [(5, 1e-3), (6, 4e-3), (7, 1e-3)])
def test_the_oil_formulas_give_the_values_of_part_three(number, tolerance):
    typed, printed = published("bevel-gear-3")
    symbols = {
        **{"σ0 дин": typed[2] * printed["с"] * 1e6, "bэ": typed[8] / 2e3, "kпр⊥х": typed[9] * 1e3},
        # The speed is what line 8 of part III holds in the published run.
        **{"VΣ⊥х": 3.44076, "h0": printed["н"], "μ0": printed["м"] ** (4 / 3), "n": 1},
        **{"(μ00,75n0,6)ф": typed[13], "h0ф": printed["р"], "λф": printed["а"], "Ra": 0.45255},
    }
    left, right = sides(number, symbols)
    assert left == pytest.approx(right, rel=tolerance)


def test_formulas_3_and_4_give_the_film_aimed_at():
    typed, printed = published("bevel-gear-3")
    _, roughness = sides(3, {"Ra": 0, "Raш": typed[3], "Raк": typed[3]})
    left, right = sides(4, {"λ": typed[7], "h0": printed["н"] * 1e6, "Ra": roughness})
    assert left == pytest.approx(right, rel=1e-3)


def test_a_doubtful_symbol_keeps_its_question_mark_outside():
    assert symbol_html("ε_L?").endswith("<mtext>L</mtext></msub></mrow></math>?")
