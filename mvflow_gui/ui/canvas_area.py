"""The card in the middle of the window."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QBoxLayout

from mvflow_gui.figure.shapes import Rect
from mvflow_gui.ui.canvas import Canvas
from mvflow_gui.ui.widgets import Card, plain_label

_NOTICE_MS = 3000
_NOTICE_MS_A_CHARACTER = 45
_TEXT_MARGIN = 70


class CanvasArea(Card):
    """Holds the canvas, a second one for the residual network if wanted, and brief notices."""

    def __init__(self) -> None:
        super().__init__()
        self.canvas = Canvas()
        self.residual_canvas: Canvas | None = None
        self._row = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self._row.addWidget(self.canvas, 1)
        self.body.setContentsMargins(4, 4, 4, 4)
        self.body.addLayout(self._row)
        self.notice = plain_label()
        self.notice.setParent(self)
        self.notice.setObjectName("notice")
        self.notice.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.notice.hide()
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.notice.hide)

    def set_side_by_side(self, side_by_side: bool) -> None:
        """Add or remove the second canvas."""
        if side_by_side and not self.residual_canvas:
            self.residual_canvas = Canvas()
            self._row.addWidget(self.residual_canvas, 1)
            self._arrange_canvases()
        elif self.residual_canvas and not side_by_side:
            self._row.removeWidget(self.residual_canvas)
            self.residual_canvas.hide()
            self.residual_canvas.deleteLater()
            self.residual_canvas = None

    def _arrange_canvases(self) -> None:
        """Put the canvases beside or above each other, whichever shows the network larger."""
        centers = self.canvas.scene.drawing.geometry.centers or [(0, 0)]
        bounds, ways = Rect.through(centers).grown(_TEXT_MARGIN), QBoxLayout.Direction
        across, down = self.width() / bounds.width, self.height() / bounds.height
        stacked = min(across, down / 2) > min(across / 2, down)
        self._row.setDirection(ways.TopToBottom if stacked else ways.LeftToRight)

    def canvases(self) -> list[Canvas]:
        return [self.canvas, self.residual_canvas] if self.residual_canvas else [self.canvas]

    def notify(self, text: str) -> None:
        """Show a line of text over the canvas for a few seconds."""
        self.notice.setText(text)
        self._place_notice()
        self.notice.show()
        self.notice.raise_()
        self._timer.start(_NOTICE_MS + _NOTICE_MS_A_CHARACTER * len(text))

    def _place_notice(self) -> None:
        self.notice.setWordWrap(False)
        width = min(self.notice.sizeHint().width() + 4, self.width() - 24)
        self.notice.setWordWrap(True)
        height = self.notice.heightForWidth(width)
        self.notice.setGeometry((self.width() - width) // 2, 10, width, height)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self.residual_canvas:
            self._arrange_canvases()
        self._place_notice()
