"""What holds in every mode: size, language, keys, names and memory of settings."""

from collections import Counter

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QAccessible, QGuiApplication, QKeySequence
from PySide6.QtWidgets import QAbstractButton, QApplication, QScrollArea, QTreeWidget, QWidget

from mvflow_gui.ui.style import current_theme
from tests.support import case
from tests.ui.driving import choose, press

MODE_KEYS = ("Ctrl+1", "Ctrl+2", "Ctrl+3")


def controls(window):
    return [
        widget
        for widget in window.centralWidget().findChildren(QWidget)
        if widget.isVisible() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus
    ]


def scrolls(widget):
    while widget and not isinstance(widget, QScrollArea):
        widget = widget.parentWidget()
    return widget is not None


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("size", [(1280, 690), (1024, 738), (960, 520)])
def test_every_mode_is_whole_on_a_small_screen(open_window, size, language):
    """The sizes leave space for a title bar. The last is 1920×1080 at 200%."""
    window = open_window(case("ding-2014"), size, language=language)
    for key in MODE_KEYS:
        press(window, key)
        assert window.panels[window.mode].side.isVisible()
        QApplication.processEvents()
        assert window.size().toTuple() == size
        for control in controls(window):
            corner = control.mapTo(window, QPoint())
            assert scrolls(control) or window.rect().contains(QRect(corner, control.size()))
            if isinstance(control, QAbstractButton) and control.text():
                assert control.width() >= control.fontMetrics().horizontalAdvance(control.text())


@pytest.mark.parametrize("key", MODE_KEYS)
def test_every_control_has_a_name_and_is_reached_by_tab(open_window, key):
    window = open_window(case("ding-2014"))
    press(window, key)
    reached = set()
    for _turn in range(120):
        press(window, "Tab")
        reached.add(QApplication.focusWidget())
    assert len(reached) > 5
    for control in reached:
        name = QAccessible.queryAccessibleInterface(control).text(QAccessible.Text.Name)
        assert name, control
    for control in controls(window):
        grouped = isinstance(control, QAbstractButton) and (
            control.group() or control.autoExclusive()
        )
        if control.isEnabled() and not grouped and not control.focusProxy():
            assert control in reached, control.accessibleName()


@pytest.mark.parametrize("key", MODE_KEYS)
def test_no_key_means_two_things_at_once(open_window, key):
    window = open_window(case("ding-2014"))
    press(window, key)
    live = [command for command in window.menus.commands.values() if command.enabled()]
    counts = Counter(QKeySequence(keys).toString() for command in live for keys in command.keys)
    assert [keys for keys, count in counts.items() if count > 1] == []


def test_the_sheet_lists_the_shortcuts(window):
    press(window, "F1")
    tree = QApplication.activeModalWidget().findChild(QTreeWidget)
    found = tree.findItems("Present", Qt.MatchFlag.MatchRecursive)
    assert [item.text(1).split()[0] for item in found] == ["F5"]


def test_language_and_theme_switch_in_mid_run_and_are_remembered(open_window):
    window = open_window(case("ding-2014"))
    press(window, "PgDown", "PgDown", "PgDown")
    choose(window, "language_zh")
    choose(window, "theme_dark")
    assert window.watch.stepper.position == 2
    assert "标号" in window.panels[window.watch].below.narration.text()
    assert (
        window.workspace.canvas.grab().toImage().pixelColor(1, 1).name() == current_theme().surface
    )
    window.close_without_asking()
    again = open_window()
    assert again.menus.commands["undo"].text == "撤销" and current_theme().name == "dark"


def test_the_theme_follows_the_system(window, monkeypatch):
    hints = QGuiApplication.styleHints()
    assert current_theme().name == "light"
    monkeypatch.setattr(type(hints), "colorScheme", lambda _hints: Qt.ColorScheme.Dark)
    hints.colorSchemeChanged.emit(Qt.ColorScheme.Dark)
    assert window.workspace.canvas.drawing_style.theme.name == "dark"


def test_a_damaged_settings_file_gives_the_defaults(open_window, monkeypatch, tmp_path):
    (tmp_path / "settings.ini").write_text(
        "[General]\nspeed=nan\ntheme=pink\n[window]\nside=x\ngeometry=7"
    )
    monkeypatch.setenv("MVFLOW_HOME", str(tmp_path))
    choices = open_window().workspace.preferences.choices
    assert (choices.speed, choices.theme) == (1.0, "system")


def test_no_stray_window_flashes_up(qapp, open_window):
    """A widget that is shown before it has a parent becomes a window, and takes the keyboard."""
    shown = []

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Show and isinstance(watched, QWidget):
                shown.extend([type(watched).__name__] * watched.isWindow())
            return False

    qapp.installEventFilter(watcher := Watcher())
    window = open_window(case("ding-2014"))
    press(window, *MODE_KEYS, *["F4"] * 12)
    qapp.removeEventFilter(watcher)
    assert shown == ["MainWindow"]
