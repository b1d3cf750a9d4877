"""What a student does with an assigned attempt."""

import json

import pytest

from mvflow_gui.formats.native import to_data
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.attempt_file import dumps
from mvflow_gui.methods import METHODS
from tests.support import case
from tests.ui.dialogs import give_file
from tests.ui.driving import choose, press


@pytest.mark.parametrize(("method", "level"), [("labelling", "labels"), ("push-relabel", "moves")])
def test_it_keeps_its_name_network_method_and_level(qtbot, window, tmp_path, method, level):
    network = case("initial-flow")
    given = dumps(Attempt(network, METHODS[method], level, student="李雷"))
    (path := tmp_path / "given.mvattempt").write_text(given, encoding="utf-8")
    press(window, "Ctrl+O")
    give_file(qtbot, path)
    qtbot.waitUntil(lambda: window.practise.assigned)
    press(window, "Ctrl+2", "Ctrl+3")
    choose(window, "start_again")
    assert not window.panels[window.practise].bar.level.isEnabled()
    choose(window, "do_step")
    press(window, "Ctrl+S")
    give_file(qtbot, path := tmp_path / "mine.mvattempt")
    qtbot.waitUntil(path.exists)
    saved = json.loads(path.read_text(encoding="utf-8"))
    assert (saved["student"], saved["level"], len(saved["moves"])) == ("李雷", level, 1)
    assert saved.get("method", "labelling") == method
    assert saved["network"]["edges"] == to_data(network)["edges"]
