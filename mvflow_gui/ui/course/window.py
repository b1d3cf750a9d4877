"""The course's window. It has a workspace of its own, and shares only the preferences."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, Qt, Signal
from PySide6.QtGui import QCloseEvent, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QMainWindow, QVBoxLayout, QWidget

from mvflow_gui.course.lesson_file import read_lesson
from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Span, rich
from mvflow_gui.model.edits import blank
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.course.glossary_launcher import GlossaryLauncher
from mvflow_gui.ui.course.lesson_panel import LessonPanel
from mvflow_gui.ui.course.player import Player
from mvflow_gui.ui.course.task_panel import TaskPanel
from mvflow_gui.ui.document import Document
from mvflow_gui.ui.explaining import Explainer
from mvflow_gui.ui.explaining.type_size import type_size
from mvflow_gui.ui.files.dialogs import ask_file_to_open
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.menus import Menus
from mvflow_gui.ui.practice.form import is_enter
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import RichLabel, message, row_of
from mvflow_gui.ui.window_commands import window_commands
from mvflow_gui.ui.workspace import Workspace

_SIDE_SHARE = 0.35  # of the window's width
_NARRATION_LINES = 4.2
_BAR = ("back", "hint", "do_step", "glossary", "quit")


class CourseWindow(QMainWindow):
    """The lesson's text beside the canvas, and its task below."""

    exercise_requested = Signal()
    closed = Signal()

    def __init__(self, parent: QWidget, preferences: Preferences) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.menus = Menus(self)
        self.workspace = Workspace(self, Document(blank(), self), preferences, self.menus)
        self.player = Player(self.workspace)
        self.explainer = Explainer(self.workspace, lambda: False, lambda: True)
        self.glossary = GlossaryLauncher(self, preferences)
        self._parts: list[QWidget] = []
        self.setCentralWidget(central := QWidget())
        self._row, self._column = QHBoxLayout(central), QVBoxLayout()
        self._row.setContentsMargins(8, 8, 8, 8)
        self._row.setSpacing(8)
        self._row.addLayout(self._column, 1)
        self._column.addWidget(self.workspace.canvas_area, 1)
        self.player.shown.connect(self._show_state)
        self.player.course_finished.connect(self._offer_exercise)
        self.workspace.commands_changed.connect(self._fill_menus)
        preferences.changed.connect(self._on_preference)
        self._make_parts()

    def show_over(self, window: QWidget) -> None:
        """Show it in the place of that window, unless it is on show already."""
        if not self.isVisible():
            self.setGeometry(window.geometry())
            self.setWindowState(window.windowState() & Qt.WindowState.WindowMaximized)
            self.show()
        self.raise_()
        self.activateWindow()
        self.task_panel.take_focus()

    def open_file(self, file: Path) -> None:
        job = Job(partial(read_lesson, file.absolute()), self, (InputError,))
        show_progress(job, self, _("Reading…"))
        job.succeeded.connect(self.player.add_lesson)
        job.failed.connect(self._refuse)

    def _refuse(self, error: InputError) -> None:
        message(self, str(error))

    def _ask_for_file(self) -> None:
        lesson = self.player.lesson
        ask_file_to_open(
            self, Path.home() if lesson.bundled else lesson.file.parent, self.open_file
        )

    def _offer_exercise(self) -> None:
        self.close()
        self.exercise_requested.emit()

    def _commands(self) -> Iterator[Command]:
        player = self.player

        def asking() -> bool:
            return player.form is not None

        def has_hint() -> bool:
            return asking() and player.task.has_hint

        def may_finish() -> bool:
            return player.form is not None and player.form.may_finish

        yield Command("open", _("Open a lesson…"), self._ask_for_file, Menu.FILE, ("Ctrl+O",))
        yield Command("quit", _("Leave the course"), self.close, Menu.FILE, ("Ctrl+W", "Ctrl+Q"))
        for name, text, run, key, enabled in (
            ("next", _("Go on"), player.go_on, "PgDown", player.may_go_on),
            ("back", _("Go back"), player.go_back, "PgUp", player.may_go_back),
            ("restart", _("Repeat this step"), player.restart_step, "Ctrl+R", lambda: True),
            ("hint", _("Hint"), player.hint, "F3", has_hint),
            ("do_step", _("Show me"), player.help, "F4", asking),
            ("finish", _(self.workspace.method.rules.finish_text), player.finish, "F6", may_finish),
        ):
            yield Command(name, text, run, Menu.PRACTISE, (key,), enabled=enabled)
        yield self.glossary.command()
        yield from self.explainer.commands()
        yield from (each for each in window_commands(self.workspace) if each.name != "quit")

    def _fill_menus(self) -> None:
        self.menus.fill(self._commands())
        for menu in self.menus.menus.values():
            menu.menuAction().setVisible(not menu.isEmpty())

    def _make_parts(self) -> None:
        """Make every widget that holds a translated text or a theme's colour."""
        self.setWindowTitle(f"{_('Guided course')} – MVFlow")
        self._fill_menus()
        self.lesson_panel, self.task_panel = LessonPanel(self.player), TaskPanel(self.player)
        self.total = RichLabel(scale=1.15)
        self.buttons = {name: self.menus.make_button(name) for name in _BAR}
        for each in self.buttons.values():
            each.setFlat(True)
        bar = row_of(self.total, *self.buttons.values(), stretching=(self.total,))
        self._row.insertWidget(0, self.lesson_panel)
        self._column.insertWidget(0, bar)
        self._column.addWidget(self.task_panel)
        self._parts = [self.lesson_panel, bar, self.task_panel]
        self._follow_size()
        self._show_state()

    def _on_preference(self, name: str) -> None:
        """The main window has applied the choice by now. The step begins anew in its words."""
        if name in ("language", "terms", "notation", "theme"):
            for widget in self._parts:
                widget.hide()
                widget.deleteLater()
                QCoreApplication.sendPostedEvents(widget, QEvent.Type.DeferredDelete)
            self._parts = []
            self.workspace.restyle()
            self.player.restart_step()
            self._make_parts()
            self.task_panel.show()
            self.task_panel.take_focus()

    def _show_state(self) -> None:
        if not self._parts:
            return
        for name, each in self.buttons.items():
            each.setEnabled(self.menus.commands[name].enabled())
        task = self.player.task
        value = task.graph.unit.text(task.frame().flow.value)
        total = rich((Span(_("Total flow") + " ", muted=True), Span(value, bold=True)))
        self.total.set_rich(total if task.shows_total else ())

    def _follow_size(self) -> None:
        size = type_size(self.workspace, presenting=False)
        self.lesson_panel.setFixedWidth(round(min(_SIDE_SHARE * self.width(), 24 * size)))
        self.lesson_panel.set_font_size(size)
        self.task_panel.narration.set_font_size(size, _NARRATION_LINES)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closed.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._follow_size()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter leads from the canvas or the list of lessons to the task."""
        if is_enter(event):
            self.task_panel.take_focus()
        else:
            event.ignore()
