"""A small sample of what tools/marking_rates.py measures, from a seed of its own."""

from collections import Counter

import pytest

from tools.marking_rates import KINDS, trials

SEED = 2
VARIANTS = range(1, 41, 7)


@pytest.mark.parametrize("rounds", [False, True])
def test_right_work_is_not_charged(rounds):
    done = list(trials(0, rounds, SEED, VARIANTS))
    assert all(trial.is_counted_right and not trial.student.record.stop for trial in done)


@pytest.mark.parametrize("mistake_count", [1, 2])
def test_each_mistake_is_one_slip_and_its_cause_is_true_or_not_stated(mistake_count):
    done = [
        *trials(mistake_count, False, SEED, VARIANTS),
        *trials(mistake_count, True, SEED, VARIANTS),
    ]
    assert all(trial.is_counted_right for trial in done)
    causes = [each for trial in done for each in trial.causes()]
    assert {kind for kind, _ in causes} == set(KINDS)
    outcomes = Counter(outcome for kind, outcome in causes if KINDS[kind].cause)
    assert outcomes["true"] >= 0.95 * outcomes.total()
    assert outcomes["false"] <= 0.01 * outcomes.total()
