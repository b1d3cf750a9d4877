"""Every control has a name, and a screen reader hears the narration."""

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QTabWidget, QWidget

from mvflow_gui.lesson.gallery import EXAMPLES, PAPER, example
from mvflow_gui.methods import METHODS
from mvflow_gui.model.network import ConstraintRef, NodeRef
from mvflow_gui.ui.commands import Menu
from mvflow_gui.ui.files import Files
from mvflow_gui.ui.importing.preview import Preview
from mvflow_gui.ui.widgets import announcing
from tests.ui.dialogs import dialog
from tests.ui.driving import press
from tests.ui.homework.marked_class import hand_in
from tests.ui.screen_reader import spoken_name, unnamed_controls

#: They end the program or change only its looks.
LEFT_OUT = ("quit", "theme_", "language_", "notation_", "speed_", "time_limit_", "walk_", "zoom_")


def look_round(window):
    """Look at all that is on show, behind every tab too, and then close what has opened."""
    QApplication.processEvents()
    found = unnamed_controls()
    for tabs in filter(QWidget.isVisible, window.findChildren(QTabWidget)):
        for index in reversed(range(tabs.count())):
            tabs.setCurrentIndex(index)
            found |= unnamed_controls()
    for other in QApplication.topLevelWidgets():
        if other is not window and other.isVisible():
            other.reject() if isinstance(other, QDialog) else other.close()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return found


@pytest.mark.parametrize("mode", ["build", "watch", "practise"])
def test_whatever_a_command_shows_has_names(window, monkeypatch, mode):
    """Every command is run, so a panel or dialog that is added later is held to this too."""
    monkeypatch.setattr(Files, "_new_window", lambda files: None)
    window.workspace.preferences.set("reduced_motion", True)
    network, found, done = example(PAPER), set(), set()
    places = NodeRef(network.nodes[2].name), network.edges[0].ref, ConstraintRef(0)
    same = (Menu.FILE, Menu.EXPORT, Menu.HELP)  # in every mode
    always = {name for name, each in window.menus.commands.items() if each.menu in same}
    for place in places if mode == "build" else places[:1]:
        for name in list(window.menus.commands):
            if name.startswith(LEFT_OUT) or name in done or (name in always and mode != "watch"):
                continue
            if window.document.network is not network or not getattr(window, mode).active:
                window.document.open(network)
                window.show_mode(getattr(window, mode))
            window.document.select([place])
            if mode == "watch":
                window.watch.escape()
                window.watch.stepper.to_end()
            if (command := window.menus.commands.get(name)) and command.enabled():
                done.add(name)
                window.menus.run(name)
                found |= look_round(window)
    assert done and not found


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_every_form_of_practice_has_names(window, method):
    window.document.open(next(n for n in map(example, EXAMPLES) if not method.objection(n)))
    press(window, "Ctrl+3")
    window.practise.choose_method(method.name)
    found = set()
    for level in method.rules.levels:
        window.practise.start_again(level)
        for _step in range(4):
            found |= look_round(window)
            window.menus.run("do_step")
        window.document.open(window.document.network)
        window.practise.choose_method(method.name)
    assert not found


def test_the_class_window_has_names(window, tmp_path):
    hand_in(window, tmp_path)
    assert window.homework.controller.class_window.isVisible() and not unnamed_controls()


def test_the_import_preview_has_names(qtbot, window):
    window.files.paste_text("from,to,x,y\na,b,3,4\nb,c,,6\n")
    dialog(qtbot, Preview)
    assert not look_round(window)


def test_every_step_of_the_course_has_names(window):
    window.menus.run("course")
    player, found = window.course.course.player, set()
    for lesson in player.lessons:
        for position in range(len(lesson.steps)):
            player._show_step(lesson, position)
            found |= unnamed_controls()
    assert not found


def test_a_control_without_a_name_is_found(window):
    QLineEdit(window).show()
    assert unnamed_controls() == {"MainWindow > QLineEdit"}


def test_each_step_and_notice_is_announced_once(window, monkeypatch):
    heard = []

    class Listening:
        isActive = staticmethod(lambda: True)

        @staticmethod
        def updateAccessibility(event):
            heard.append(event.message())
            QAccessible.updateAccessibility(event)

    window.document.open(example(PAPER))
    monkeypatch.setattr(announcing, "QAccessible", Listening)
    view = window.panels[window.watch].below.narration
    press(window, "PgDown")
    first = view.text()
    press(window, "PgDown")
    window.workspace.notify("Saved.")
    assert heard == [first, view.text(), "Saved."] and first != view.text() == spoken_name(view)
