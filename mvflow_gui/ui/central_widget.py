"""The window's inside: a bar on top, the stage with a panel below it, and a side."""

from PySide6.QtWidgets import QSplitter, QVBoxLayout, QWidget

_GAP = 8


def _column(parent: QWidget, spacing: int) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    return layout


class CentralWidget(QWidget):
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
        width = min(width, whole // 2)
        self._splitter.setSizes([whole - width - 3 * _GAP, width])
