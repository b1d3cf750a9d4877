"""Starting the window, and opening a document in it."""

import pytest
from PySide6.QtCore import SignalInstance

from mvflow_gui.formats.options import AS_WRITTEN
from mvflow_gui.model.edits import blank
from mvflow_gui.ui.window import MainWindow
from tests.support import case
from tests.ui.driving import press


def test_the_window_is_whole_when_it_is_first_shown(qtbot):
    window = MainWindow()
    window.files.start(None, AS_WRITTEN)
    window.show()
    assert list(window.panels) == [window.watch]
    assert all(panel.isVisible() for panel in window.panels[window.watch])
    with qtbot.waitActive(window):
        window.activateWindow()
    press(window, "PgDown")
    assert window.watch.stepper.position == 1
    window.close_without_asking()
    window.deleteLater()


def test_opening_a_document_is_one_event(open_window):
    window = open_window(case("ding-2014"))
    press(window, "Ctrl+T", "Ctrl+A")
    document, sent = window.document, []
    for owner in (document, document.undo_stack, window.workspace):
        for name in dir(owner):
            if isinstance(signal := getattr(owner, name), SignalInstance):
                signal.connect(lambda *_arguments, name=name: sent.append(name))
    document.open(case("decimals"))
    assert sent == ["opened"]
    assert not (document.selection or document.modified or window.menus.actions["undo"].isEnabled())


@pytest.mark.parametrize(
    ("keys", "mode"),
    [
        (["Ctrl+1", "Ctrl+A"], "watch"),
        (["Ctrl+2", "PgDown", "3", "V", "V", "V", "P"], "watch"),
        (["Ctrl+3", "F4", "F4"], "practise"),
    ],
)
def test_nothing_of_the_old_document_stays(open_window, keys, mode):
    window = open_window(case("ding-2014"))
    press(window, *keys)
    window.document.open(network := case("decimals"))
    assert window.mode is getattr(window, mode)
    for canvas in window.workspace.canvas_area.canvases():
        assert canvas.network is network and canvas.frame.flow.graph.network is network
        assert canvas.drawing_style.focus is None and all(map(network.has, canvas.marks.selected))
    assert window.watch.interaction is None and not window.practise.has_moves
    window.document.open(blank())
    assert window.mode is window.build and window.workspace.canvas.frame is None
