"""The ways into the course: the Help menu, the offer at the first start, and a lesson's file."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMainWindow, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.course.glossary_launcher import GlossaryLauncher
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets import button, row_of
from mvflow_gui.ui.workspace import Workspace

_OFFER_ANSWERED = "course/offer_answered"


class CourseLauncher(QObject):
    """Opens the course in a window of its own, so that the document and any attempt stay."""

    exercise_requested = Signal()

    def __init__(self, window: QMainWindow, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._workspace = window, workspace
        self.glossary = GlossaryLauncher(window, workspace.preferences)
        self.course: Any = None  # a CourseWindow, while it is open
        self.offer_row: QWidget | None = None
        workspace.style_changed.connect(self._reword_offer)

    def commands(self) -> Iterator[Command]:
        yield Command("course", _("Guided course"), self.show, Menu.HELP, ("Ctrl+F1",), "course")
        yield self.glossary.command()

    def show(self, file: Path | None = None) -> None:
        """Show the course where it was left, or else the lesson in this file."""
        from mvflow_gui.ui.course.window import CourseWindow

        self._withdraw_offer()
        if self.course is None:
            self.course = CourseWindow(self._window, self._workspace.preferences)
            self.course.exercise_requested.connect(self.exercise_requested)
            self.course.closed.connect(self._forget)
        self.course.show_over(self._window)
        if file:
            self.course.open_file(file)

    def _forget(self) -> None:
        self.course = None

    def offer(self) -> None:
        """Offer the course in the free end of the menu bar, until it is taken or declined."""
        if self._workspace.preferences.store.contains(_OFFER_ANSWERED):
            return
        if self._window.menuBar().isNativeMenuBar():  # which cannot hold widgets
            self._workspace.notify(_("New to maximum flow? The Help menu has a guided course."))
            self._withdraw_offer()
            return
        take, decline = button(_("New to maximum flow? Take the guided course")), button("×")
        decline.setAccessibleName(_("No, thanks. It stays in the Help menu."))
        decline.setToolTip(decline.accessibleName())
        take.clicked.connect(self._take)
        decline.clicked.connect(self._withdraw_offer)
        for each, color in ((take, current_theme().accent), (decline, current_theme().muted)):
            each.setFlat(True)
            each.setCursor(Qt.CursorShape.PointingHandCursor)
            each.setStyleSheet(f"QPushButton {{ color: {color}; padding: 0 6px; }}")
        self._set_offer(row_of(take, decline))

    def _set_offer(self, row: QWidget | None) -> None:
        if self.offer_row:
            self.offer_row.hide()
            self.offer_row.deleteLater()
        self.offer_row = row
        if row:
            self._window.menuBar().setCornerWidget(row)
            row.show()

    def _take(self) -> None:
        self.show()

    def _reword_offer(self) -> None:
        if self.offer_row:
            self.offer()

    def _withdraw_offer(self) -> None:
        self._workspace.preferences.store.setValue(_OFFER_ANSWERED, True)
        self._set_offer(None)
