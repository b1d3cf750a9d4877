"""A mode's panels in their places in the window."""

from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtWidgets import QLayout, QWidget

from mvflow_gui.ui.chores import Chore
from mvflow_gui.ui.mode import Mode


class Places(NamedTuple):
    below: QLayout  # the canvas
    bar: QLayout  # in the top bar, after the mode buttons
    side: QLayout


def delete_now(widget: QWidget) -> None:
    """A new theme would otherwise restyle it first. Not for a widget that is handling an event."""
    widget.hide()
    widget.deleteLater()
    QCoreApplication.sendPostedEvents(widget, QEvent.Type.DeferredDelete)


class Panels:
    """The side is the slowest to make and its room is fixed, so it follows the others."""

    def __init__(self, mode: Mode, places: Places) -> None:
        self._mode, self._places = mode, places
        self.below, self.bar = mode.make_below(), mode.make_bar()
        self._side: QWidget | None = None
        self._chore = Chore(self._make_side, self.below)
        places.below.addWidget(self.below)
        places.bar.addWidget(self.bar)

    @property
    def side(self) -> QWidget:
        if self._side is None:
            self._side = self._mode.make_side(self._places.side.parentWidget())
            self._places.side.addWidget(self._side)
            self._side.setVisible(self._mode.active)
        return self._side

    def make_side_soon(self) -> None:
        self._chore.start()

    def _make_side(self) -> QWidget:
        self._chore.stop()
        return self.side

    def made(self) -> list[QWidget]:
        return [widget for widget in (self.below, self.bar, self._side) if widget]
