"""The card in the middle of the window."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent

from mvflow_gui.ui.canvas import Canvas
from mvflow_gui.ui.canvas.pane_grid import PaneGrid
from mvflow_gui.ui.widgets import Card, plain_label
from mvflow_gui.ui.widgets.announcing import announce

_NOTICE_MS = 3000
_NOTICE_MS_A_CHARACTER = 45


class CanvasArea(Card):
    """Holds the canvases, and shows brief notices over them."""

    def __init__(self) -> None:
        super().__init__()
        self.panes = PaneGrid()
        self.canvas = self.panes.canvases[0]
        self.body.setContentsMargins(4, 4, 4, 4)
        self.body.addWidget(self.panes, 1)
        self.notice = plain_label()
        self.notice.setParent(self)
        self.notice.setObjectName("notice")
        self.notice.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.notice.hide()
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.notice.hide)

    def canvases(self) -> list[Canvas]:
        return self.panes.canvases

    def notify(self, text: str) -> None:
        """Show a line of text over the canvas for a few seconds."""
        self.notice.setText(text)
        self._place_notice()
        self.notice.show()
        self.notice.raise_()
        announce(self.notice, text)
        self._timer.start(_NOTICE_MS + _NOTICE_MS_A_CHARACTER * len(text))

    def _place_notice(self) -> None:
        self.notice.setWordWrap(False)
        width = min(self.notice.sizeHint().width() + 4, self.width() - 24)
        self.notice.setWordWrap(True)
        height = self.notice.heightForWidth(width)
        self.notice.setGeometry((self.width() - width) // 2, 10, width, height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_notice()
