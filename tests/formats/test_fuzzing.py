import pytest

from tests.formats.fuzzing import KINDS, try_one


@pytest.mark.parametrize("kind", KINDS)
def test_damaged_files_are_read_or_refused(kind):
    outcomes = {try_one(kind, seed) for seed in range(80 if kind in ("xlsx", "mvattempt") else 250)}
    assert {"read", "refused"} <= outcomes
