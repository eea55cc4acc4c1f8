import pytest


@pytest.fixture
def export(daq, tmp_path):
    def run(name, *more):
        outcome = daq("protocols", "export", "-o", tmp_path / name, *more)
        assert (outcome.code, outcome.err) == (0, "")
        return tmp_path / name

    return run
