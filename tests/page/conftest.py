import pytest

from tests.support.page_desk import after


@pytest.fixture(scope="module")
def published():
    return after(*"*******")
