"""Present: the canvas and the narration alone, on the full screen."""

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication, QMouseEvent, QPainter, QPaintEvent, QScreen
from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.preferences import RANGES
from mvflow_gui.ui.watch.stepper import Stepper
from mvflow_gui.ui.workspace import Workspace

_SCALE_STEP = 0.1
_SETTLING_MS = 500  # for the system to move its windows after a screen has gone
# Texts on the canvas compete for space, so they follow the narration's size only so far.
_CANVAS_SCALES = (0.8, 1.4)


class _BlackScreen(QWidget):
    """Covers the window while the screen is blanked. A click removes it."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.black)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.hide()


class Presenter(QObject):
    """The state of Present: on or off, the blanked screen, and the size of the text."""

    starting = Signal()  # Watch must be shown first, so that there is a run
    toggled = Signal(bool)  # the window should enter or leave the full screen
    changed = Signal()  # `active` or the size of the text

    def __init__(self, workspace: Workspace, stepper: Stepper) -> None:
        super().__init__(stepper)
        self._workspace, self._stepper = workspace, stepper
        self.active = False
        self._blank = _BlackScreen(workspace.window)
        self._blank.setCursor(Qt.CursorShape.BlankCursor)
        self._blank.hide()
        self._screen_name = ""  # of the screen on which Present began
        app = QGuiApplication.instance()
        assert isinstance(app, QGuiApplication)
        app.screenRemoved.connect(self._on_screen_removed)

    @property
    def blanked(self) -> bool:
        return not self._blank.isHidden()

    def begin(self) -> None:
        """Switch to Watch and start presenting, if the network can be run."""
        self.starting.emit()
        if self.active or self._stepper.timeline is None:
            return
        self.active = True
        self._screen_name = self._workspace.window.screen().name()
        self.toggled.emit(True)
        self._apply()
        self._workspace.canvas.fit()
        self._workspace.notify(_("Esc leaves, B blanks the screen, + and − resize the type."))

    def end(self) -> None:
        if self.active:
            self.active = False
            self.unblank()
            self.toggled.emit(False)
            self._workspace.canvas_area.notice.hide()
            self._apply()

    def _on_screen_removed(self, screen: QScreen) -> None:
        """Leave Present with the projector, or the laptop might be left with a black screen."""
        if self.active and screen.name() == self._screen_name:
            self._stepper.pause()
            self.end()
            self._workspace.notify(_("The screen was unplugged. F5 presents again from this step."))
            QTimer.singleShot(_SETTLING_MS, self, self._fetch_window)

    def _fetch_window(self) -> None:
        """Leaving the full screen may have put the window back where the projector was."""
        window = self._workspace.window
        if QGuiApplication.screenAt(window.geometry().center()) is None:
            window.showNormal()
            window.setGeometry(QGuiApplication.primaryScreen().availableGeometry())
            window.showMaximized()

    def toggle_blank(self) -> None:
        if not self.unblank():
            self._stepper.pause()
            self._blank.setGeometry(0, 0, 100_000, 100_000)
            self._blank.show()
            self._blank.raise_()

    def unblank(self) -> bool:
        """End any blanking, and say whether there was one: that key should do nothing else."""
        blanked = self.blanked
        self._blank.hide()
        return blanked

    def resize_text(self, steps: int) -> None:
        """Make the text larger, or smaller for negative `steps`, and remember the size."""
        preferences, (least, most) = self._workspace.preferences, RANGES["present_scale"]
        scale = round(preferences.choices.present_scale + steps * _SCALE_STEP, 2)
        preferences.set("present_scale", min(most, max(least, scale)))
        self._apply()

    def _apply(self) -> None:
        scale = self._workspace.preferences.choices.present_scale if self.active else 1.0
        scale = min(_CANVAS_SCALES[1], max(_CANVAS_SCALES[0], scale))
        self._workspace.set_view_options(self._workspace.view_options._replace(text_scale=scale))
        self.changed.emit()
