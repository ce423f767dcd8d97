"""The fidelity study's evaluator and findings. `python -m study` runs the full search."""

import subprocess
import sys
from dataclasses import replace
from decimal import Decimal
from typing import get_args

import pytest

from nairi.language.parser import parse_formula
from study import ADOPTED, BEST_FIT, Hypothesis, printed_strings, search
from study.arithmetic import ONE, Arithmetic, drop_bits
from study.choices import MENU, PLAIN, Rounding
from study.evaluator import Evaluator
from study.printouts import Value, score, values


def evaluate(formula: str, hypothesis: Hypothesis = ADOPTED) -> float:
    return Evaluator(hypothesis).value(parse_formula(formula)) / ONE


def test_adopted_model_misses_these_values_by_this_much() -> None:
    results = values(ADOPTED)
    misses = {v.label: int((v.printed - v.published) * 10**9) for v in results if not v.identical}
    assert misses == {"I.28г": 60, "II.40b": 476, "II.40ы": 7, "II.43е": 1, "III.14с": -30}
    assert [value.close for value in results] == [True] * 31


def test_best_fit_scores_higher_but_spoils_cos_0() -> None:
    assert score(BEST_FIT) == 29
    assert evaluate("cos 0", BEST_FIT) < evaluate("cos 0") == 1


def test_strings_are_written_as_the_machine_prints_them() -> None:
    assert {"1,000000000", "-0,021447789", "0,000001093"} < set(printed_strings(ADOPTED))


@pytest.mark.parametrize("choice", ADOPTED.departures())
def test_every_adopted_departure_gains_a_value(choice: str) -> None:
    assert score(replace(ADOPTED, **{choice: MENU[choice][0]})) < score(ADOPTED)


@pytest.mark.parametrize("choice", sorted(MENU.keys() - {"pi"}))
def test_every_mechanism_computes_the_right_thing(choice: str) -> None:
    for model in PLAIN.alternatives(choice):
        for value in values(model):
            assert value.printed == pytest.approx(value.published, Decimal("1e-5"), Decimal("1e-9"))


def test_roundings_differ_on_ties_and_negatives() -> None:
    quarters = (10, 14, -10, -14, 9)
    assert {r: [drop_bits(q, 2, r) // 4 for q in quarters] for r in get_args(Rounding)} == {
        "half even": [2, 4, -2, -4, 2],
        "half up": [3, 4, -2, -3, 2],
        "half away": [3, 4, -3, -4, 2],
        "floor": [2, 3, -3, -4, 2],
        "toward zero": [2, 3, -2, -3, 2],
        "jam": [3, 3, -3, -3, 3],
    }


def test_a_typed_fraction_keeps_34_bits() -> None:
    assert Arithmetic(ADOPTED).read(Decimal("0.0000866"), ADOPTED.typed) * 2**34 == 1487777 * ONE


@pytest.mark.parametrize(
    ("formula", "result"),
    [("√4", 2), ("(0-3)³", -27), ("10⁶", 10**6), ("12/4+7", 10), ("exp 0", 1), ("ln 1", 0)],
)
def test_adopted_model_keeps_whole_numbers_exact(formula: str, result: int) -> None:
    assert evaluate(formula) == result


def test_search_sees_only_the_listings_it_is_given(monkeypatch: pytest.MonkeyPatch) -> None:
    seen: set[str] = set()

    def watched(hypothesis: Hypothesis, parts: tuple[str, ...]) -> list[Value]:
        seen.update(parts)
        return values(hypothesis, parts)

    monkeypatch.setattr(search, "values", watched)
    monkeypatch.setattr(search, "ROUNDS", 1)
    chosen = search.choose(("IV",), MENU)
    assert seen == {"IV"}
    assert (score(PLAIN, ("IV",)), score(chosen, ("IV",))) == (0, 1)


def test_help_does_not_run_the_study():
    done = subprocess.run([sys.executable, "-m", "study", "--help"], capture_output=True, text=True)
    assert (done.returncode, done.stdout.split("\n")[0]) == (0, "usage: python -m study [-h]")
