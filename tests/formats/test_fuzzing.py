import pytest

from tests.formats.fuzzing import KINDS, SEEDS, try_one


@pytest.mark.parametrize("kind", KINDS)
def test_damaged_files_are_read_or_refused(kind):
    outcomes = {
        try_one(kind, seed) for seed in range(250 if kind in SEEDS.keys() - {"xlsx"} else 80)
    }
    assert {"read", "refused"} <= outcomes
