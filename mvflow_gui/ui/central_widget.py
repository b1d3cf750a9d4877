"""The layout of the window's inside."""

from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

_GAP = 8


def _column(parent: QWidget, spacing: int) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    return layout


class CentralWidget(QWidget):
    """Three columns for the window to fill: `outer_column`, `main_column` and `side_column`.

    The top bar goes in the outer one, above a splitter. Left of the splitter is the main column,
    with the canvas area on top; right of it is the side column.
    """

    def __init__(self, canvas_area: QWidget, window: QWidget) -> None:
        super().__init__(window)
        self._splitter = QSplitter(self)
        main, self.side = QWidget(self._splitter), QWidget(self._splitter)
        self.main_column = _column(main, _GAP)
        self.main_column.addWidget(canvas_area, 1)
        self.side_column = _column(self.side, 0)
        self._splitter.setHandleWidth(_GAP)
        self._splitter.setChildrenCollapsible(False)
        self._splitter.setContentsMargins(_GAP, _GAP, _GAP, _GAP)
        self._splitter.setStretchFactor(0, 1)
        self.outer_column = _column(self, 0)
        self.outer_column.addWidget(self._splitter, 1)

    def set_side_width(self, width: int, whole: int) -> None:
        """Give the side this many pixels, but at most half of the `whole` width."""
        width = min(width, whole // 2)
        self._splitter.setSizes([whole - width - 3 * _GAP, width])
