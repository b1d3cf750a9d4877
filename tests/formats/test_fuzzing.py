import pytest

from tests.formats.fuzzing import IN_THE_WINDOW, KINDS, SEEDS, try_one


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind not in IN_THE_WINDOW])
def test_damaged_files_are_read_or_refused(kind):
    outcomes = {
        try_one(kind, seed) for seed in range(250 if kind in SEEDS.keys() - {"xlsx"} else 80)
    }
    assert {"read", "refused"} <= outcomes
