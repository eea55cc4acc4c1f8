import pytest


@pytest.fixture
def form(daq, file):
    return lambda kind, text, *more: daq("form", kind, file(text, "points.csv"), *more)
