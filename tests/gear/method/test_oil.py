"""The oil chart."""

import pytest

from nairi import NairiError
from nairi.gear.method.oil import own_oil


@pytest.mark.parametrize(
    ("sound", "refused", "cause"),
    [
        ((6, 2), (6, 1.99), "from 2 to 3000"),
        ((3000, 100), (3001, 100), "from 2 to 3000"),
        ((100, 18), (100, 19), "unlike the chart's mineral oils"),
        ((100, 7.2), (100, 7), "unlike the chart's mineral oils"),
    ],
)
def test_the_viscosities_that_the_oil_chart_takes(sound, refused, cause):
    assert own_oil(*sound)[1:] == sound
    with pytest.raises(NairiError, match=cause):
        own_oil(*refused)
