"""The ways into the glossary: a click on a linked term, and the Help menu."""

from typing import Any

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QWhatsThisClickedEvent
from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.widgets.rich_label import PointableText


class GlossaryLauncher(QObject):
    """Opens the glossary over one window: at a term that is clicked in it, or by the command."""

    def __init__(self, window: QWidget, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._preferences = window, preferences
        self.dialog: Any = None  # a GlossaryDialog, while it is open
        window.installEventFilter(self)

    def command(self) -> Command:
        return Command("glossary", _("Glossary"), self.show, Menu.HELP, ("Shift+F1",), "course")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWhatsThisClickedEvent):
            self.show(event.href())
            return True
        return False

    def show(self, term: str = "") -> None:
        """The terms that are linked in the window come first in the list, for the keyboard."""
        from mvflow_gui.ui.course.glossary_dialog import GlossaryDialog

        if self.dialog:
            self.dialog.close()
        texts = self._window.findChildren(PointableText)
        shown = (text for text in texts if text.isVisible() and text.window() is self._window)
        in_view = [term for text in shown for term in text.links()]
        self.dialog = GlossaryDialog(self._window, self._preferences, in_view, term)
        self.dialog.finished.connect(self._forget)
        self.dialog.show()

    def _forget(self) -> None:
        self.dialog = None
