"""The base class of Watch's optional features, such as comparing runs and picking a chain.

A feature is one file with a subclass of `WatchFeature`, and one line in `view.FEATURES`. It reads
`mode.frame` and `mode.stepper`, and may connect to the mode's signals. To take over the canvas and
the narration for a while, it calls `mode.begin_interaction`.
"""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QPushButton, QWidget

from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.watch.mode import WatchMode


class FeatureButton(QPushButton):
    """A feature's button in the top bar, which is on show only while `applies` says so."""

    def __init__(self, mode: WatchMode, text: str, applies: Callable[[], bool]) -> None:
        super().__init__(text)
        self.setAccessibleName(text)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # so that a clicker goes on working
        self._applies = applies
        mode.shown.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        self.setEnabled(self._applies())


class WatchFeature(QObject):
    """One feature of Watch. It lasts as long as the window; the widgets that it makes do not."""

    bar_order = 0  # buttons of a higher order stand further right, and are the first to be hidden

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self.mode, self.workspace, self.stepper = mode, mode.workspace, mode.stepper

    def commands(self) -> Iterable[Command]:
        """Its menu entries and their keys."""
        return ()

    def make_bar_buttons(self) -> Iterable[QPushButton]:
        """Its buttons in the top bar. Each needs a command too, as a narrow window hides it."""
        return ()

    def make_strips(self, parent: QWidget) -> Iterable[QWidget]:
        """Its lines above the narration, in Present too. Each shows and hides itself."""
        return ()
