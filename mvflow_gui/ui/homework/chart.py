"""A bar chart of a class's commonest mistakes."""

from collections.abc import Sequence
from enum import Enum
from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Span, with_variables
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets.rich_list import RichList, Row

_ROWS_IN_VIEW = 5


def _paint_bar(share: float, painter: QPainter, box: QRectF) -> None:
    margin = box.height() / 5
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(current_theme().accent))
    painter.drawRect(box.adjusted(0, margin, (share - 1) * box.width(), -margin))


class MistakeChart(RichList):
    """A row for each kind of mistake: its name, its count, and a bar of that length."""

    def __init__(self, mistakes: Sequence[tuple[Enum, int]]) -> None:
        super().__init__(_("Mistakes"), (21, 2.5, 0), right_aligned=(1,))
        most = max((count for _kind, count in mistakes), default=1)
        rows = [
            Row(
                (
                    with_variables(_(kind.value)),
                    (Span(str(count), bold=True),),
                    partial(_paint_bar, count / most),
                )
            )
            for kind, count in mistakes
        ] or [Row(((Span(_("Nobody made a mistake.")),),))]
        self.show_rows(len(rows), rows.__getitem__)
        self.setFixedHeight(min(len(rows), _ROWS_IN_VIEW) * self.row_height + 2)
