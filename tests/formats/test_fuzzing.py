import pytest

from tests.formats.fuzzing import SEEDS, try_one


@pytest.mark.parametrize("kind", SEEDS)
def test_damaged_files_are_read_or_refused(kind):
    outcomes = {try_one(kind, seed) for seed in range(80 if kind == "xlsx" else 600)}
    assert {"read", "refused"} <= outcomes
