"""A file may open while a dialog is up: it came from a slow disk, or from the Finder."""

import pytest
from PySide6.QtWidgets import QApplication, QColorDialog, QFileDialog

from mvflow_gui import load, save
from mvflow_gui.ui.editor.variety_row import VarietyRow
from mvflow_gui.ui.watch.compare_dialog import CompareDialog
from tests.support import case
from tests.ui.dialogs import dialog, give_file
from tests.ui.driving import click, press


@pytest.fixture
def other(tmp_path):
    save(case("edge-floor"), path := tmp_path / "other.mvflow")
    return path


def open_meanwhile(qtbot, window, path):
    window.files.open_file(path)
    qtbot.waitUntil(lambda: window.document.path == path)


def test_the_table_of_runs_goes_with_its_network(qtbot, open_window, other):
    window = open_window(case("ding-2014"))
    press(window, "PgDown", "C")
    dialog(qtbot, CompareDialog)
    open_meanwhile(qtbot, window, other)
    assert not QApplication.activeModalWidget()


def test_the_choice_of_a_colour_goes_with_its_network(qtbot, open_window, other):
    window = open_window(case("ding-2014"))
    press(window, "Ctrl+1")
    click(window.findChild(VarietyRow).swatch)
    menu = QApplication.activePopupWidget()
    click(menu, menu.actionGeometry(menu.actions()[-1]).center())
    dialog(qtbot, QColorDialog)
    open_meanwhile(qtbot, window, other)
    assert not QApplication.activeModalWidget()


def test_save_as_writes_the_old_network_and_the_new_one_keeps_its_own_file(
    qtbot, open_window, other, tmp_path
):
    window = open_window(case("ding-2014"))
    old = window.document.network
    press(window, "Ctrl+Shift+S")
    dialog(qtbot, QFileDialog)
    open_meanwhile(qtbot, window, other)
    give_file(qtbot, path := tmp_path / "old.mvflow")
    qtbot.waitUntil(lambda: path.name in window.menus.commands["recent_0"].text)
    assert load(path) == old
    assert (window.document.path, window.document.modified) == (other, False)
