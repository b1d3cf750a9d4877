"""A ring on the control that has the keyboard's focus."""

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QWidget

from mvflow_gui.ui.style import current_theme

_WIDTH = 3


class FocusRing(QWidget):
    """Lies over a panel. A style sheet's border would cost a combo box its native look."""

    def __init__(self, panel: QWidget) -> None:
        super().__init__(panel)
        self._panel = panel
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        panel.installEventFilter(self)
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._follow)

    def _follow(self) -> None:
        self.update()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.setGeometry(self._panel.rect())
            self.raise_()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        focused = self.window().focusWidget()
        if focused and focused.isVisible() and self._panel.isAncestorOf(focused):
            box, inset = QRect(focused.mapTo(self._panel, QPoint()), focused.size()), _WIDTH / 2
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(QColor(current_theme().accent), _WIDTH))
                painter.drawRoundedRect(QRectF(box).adjusted(inset, inset, -inset, -inset), 3, 3)
