"""The message with which a call is refused."""

import pytest

from nairi import NairiError


def refusal(function, *arguments):
    with pytest.raises(NairiError) as caught:
        function(*arguments)
    return str(caught.value)
