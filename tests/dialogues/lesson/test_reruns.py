from decimal import Decimal

import pytest

from nairi.dialogues.lesson.reruns import rerun
from nairi.gear.job.operators import published_record


def test_the_slightest_change_makes_no_jump_to_exact_readings():
    nudged = rerun({"module": Decimal("4.5001")})
    assert nudged["n_a"] != published_record()["n_a"]
    assert nudged["contact_stress"] == pytest.approx(136.483, abs=0.01)
