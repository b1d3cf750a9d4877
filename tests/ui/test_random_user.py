import pytest

from tests.ui.homework.marked_class import hand_in
from tests.ui.random_user import RandomUser


@pytest.mark.parametrize("seed", range(2))
def test_a_random_user_breaks_nothing_and_leaks_nothing(window, seed, tmp_path):
    # Both windows stay once they are made, which the census must not take for a leak.
    hand_in(window, tmp_path)
    window.menus.run("course")
    user = RandomUser(window, seed)
    user.lesson(120, tmp_path / "first")
    before, _python_objects = user.census()
    user.lesson(200, tmp_path / "second")
    after, _python_objects = user.census()
    assert after <= before + 10
