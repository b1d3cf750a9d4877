"""Present: the canvas and the narration alone, on the full screen."""

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.preferences import RANGES
from mvflow_gui.ui.workspace import Workspace

_SCALE_STEP = 0.1
# Texts on the canvas compete for room, so they follow the narration's size only so far.
_CANVAS_SCALES = (0.8, 1.4)


class _Blank(QWidget):
    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.black)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.hide()


class Presenter(QObject):
    changed = Signal()

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.active = False
        self._former_state = Qt.WindowState.WindowNoState
        self._blank = _Blank(workspace.window)
        self._blank.setCursor(Qt.CursorShape.BlankCursor)
        self._blank.hide()

    @property
    def blanked(self) -> bool:
        return not self._blank.isHidden()

    def begin(self) -> None:
        window = self._workspace.window
        window.show_mode(window.watch)
        if self.active or window.watch.stepper.timeline is None:
            return
        self.active, self._former_state = True, window.windowState()
        window.set_bare(True)
        window.setWindowState(self._former_state | Qt.WindowState.WindowFullScreen)
        self._apply()
        self._workspace.canvas.fit()
        self._workspace.notify(_("Esc leaves, B blanks the screen, + and − resize the type."))

    def end(self) -> None:
        if self.active:
            self.active = False
            self.unblank()
            self._workspace.window.set_bare(False)
            self._workspace.window.setWindowState(self._former_state)
            self._workspace.stage.notice.hide()
            self._apply()

    def toggle_blank(self) -> None:
        if not self.unblank():
            self._workspace.window.watch.stepper.pause()
            self._blank.setGeometry(0, 0, 100_000, 100_000)
            self._blank.show()
            self._blank.raise_()

    def unblank(self) -> bool:
        """Whether the screen was blank: the key that brings it back should do nothing else."""
        blanked = self.blanked
        self._blank.hide()
        return blanked

    def resize_type(self, steps: int) -> None:
        preferences, (least, most) = self._workspace.preferences, RANGES["present_scale"]
        scale = round(preferences.choices.present_scale + steps * _SCALE_STEP, 2)
        preferences.set("present_scale", min(most, max(least, scale)))
        self._apply()

    def _apply(self) -> None:
        scale = self._workspace.preferences.choices.present_scale if self.active else 1.0
        scale = min(_CANVAS_SCALES[1], max(_CANVAS_SCALES[0], scale))
        self._workspace.set_showing(self._workspace.showing._replace(text_scale=scale))
        self.changed.emit()
