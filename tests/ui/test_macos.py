"""The habits of macOS, as far as another system can imitate them."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from mvflow_gui import keys
from mvflow_gui.formats.native import dumps
from mvflow_gui.i18n import _, set_language
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.ui.menus import Menus
from tests.ui.driving import press

FINDER = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from mvflow_gui.cli import main
from mvflow_gui.ui.window import MainWindow

def show(window):
    def report():
        print(window.document.path.name, flush=True)
        window.close_without_asking()
    window.document.opened.connect(lambda: QTimer.singleShot(0, report))
    MainWindow.setVisible(window, True)
    for file in (sys.argv[1], sys.argv[1] + ".mvflow"):  # an argument of its own, and a request
        qApp.sendEvent(qApp, QFileOpenEvent(file))

MainWindow.show = show
main([])
"""


@pytest.fixture
def mac(monkeypatch):
    monkeypatch.setattr(keys, "_on_mac", lambda: True)


def every_menus(window):
    if "course" in window.menus.commands:
        window.menus.run("course")
    return window.findChildren(Menus)


def test_only_quit_and_about_move_to_the_application_menu(open_window):
    roles = QAction.MenuRole
    for menus in every_menus(open_window(example(PAPER), language="zh")):
        entries = [a for menu in menus.menus.values() for a in menu.actions() if a.text()]
        moved = {a.text(): a.menuRole() for a in entries if a.menuRole() != roles.NoRole}
        assert (
            moved.items() <= {_("Quit"): roles.QuitRole, _("About MVFlow"): roles.AboutRole}.items()
        )
        assert moved


def test_no_command_needs_a_function_key(window):
    for menus in every_menus(window):
        for name, action in menus.actions.items():
            names = [each.toString() for each in action.shortcuts()]
            assert not names or not all(re.search(r"F\d", each) for each in names), name
        given = {key for command in menus.commands.values() for key in command.keys}
        assert not given & {*keys.SECOND_KEYS.values()}


def test_the_second_keys_work(window):
    window.document.open(example(PAPER))
    press(window, "Ctrl+Shift+P")
    assert window.watch.presenter.active
    press(window, "Esc", "Ctrl+3", "Ctrl+Shift+D")
    assert window.practise.has_moves


@pytest.mark.parametrize(
    ("language", "text", "shown"),
    [
        ("en", "Keep (Ctrl+Enter)", "Keep (⌘↩)"),
        ("zh", "Present (F5)", "放映（⇧⌘P）"),
        ("en", "Run (Page Down)", "Run (fn ↓)"),
        ("en", "Ctrl+Shift+Z redoes. Japanese (Shift JIS)", "⇧⌘Z redoes. Japanese (Shift JIS)"),
    ],
)
def test_texts_name_the_keys_of_a_mac(mac, language, text, shown):
    set_language(language)
    assert _(text) == shown


def test_no_control_names_a_key_that_a_mac_lacks(mac, window):
    window.document.open(example(PAPER))
    press(window, "Ctrl+1", "Ctrl+3", "Ctrl+2", "W")
    every_menus(window)
    widgets = window.findChildren(QWidget)
    texts = " ".join(f"{each.toolTip()} {each.property('text')}" for each in widgets)
    assert "⌘1" in texts and not re.findall(r"Ctrl|Shift\+|\bF\d\b|PgDown", texts)
    assert window.menus.actions["present"].shortcut().toString() == "Ctrl+Shift+P"


def test_a_file_from_finder_opens(tmp_path):
    (tmp_path / "成都.mvflow").write_text(dumps(example(PAPER)), encoding="utf-8")
    command = [sys.executable, "-X", "utf8", "-c", FINDER, str(tmp_path / "成都")]
    printed = subprocess.check_output(command, cwd=Path(__file__).parents[2], timeout=60)
    assert printed.decode().split() == ["成都.mvflow"]
