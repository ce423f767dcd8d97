"""What a call is refused with: our message, or an arithmetic error."""

import pytest

from nairi import NairiError


def refusal(function, *arguments):
    with pytest.raises(NairiError) as caught:
        function(*arguments)
    return str(caught.value)


def outcome(operation, *operands):
    try:
        return operation(*operands)
    except ArithmeticError as error:
        return type(error)
