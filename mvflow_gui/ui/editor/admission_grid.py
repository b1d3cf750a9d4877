"""The ticks of the admission table: a row for each variety, a column for each node."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import node_text
from mvflow_gui.model.network import Network, Node, NodeRef, Ref, Role
from mvflow_gui.ui.style import current_theme, lit_background
from mvflow_gui.ui.widgets.rich_layout import RichLayout
from mvflow_gui.ui.widgets.rich_list import Index

_ORDER = {role: place for place, role in enumerate(Role)}
_TICK = ((-0.5, 0.02), (-0.14, 0.4), (0.52, -0.38))
_Role = Qt.ItemDataRole


class AdmissionModel(QAbstractTableModel):
    """The table's data. Columns run x, origins, transit nodes, destinations, y, as in the paper."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.network = Network()
        self.nodes: list[Node] = []
        self.colors: Sequence[str] = ()
        self.selection: frozenset[Ref] = frozenset()

    def set_network(self, network: Network) -> None:
        reshaped = (len(network.varieties), len(network.nodes)) != (
            self.rowCount(),
            len(self.nodes),
        )
        if reshaped:
            self.beginResetModel()
        if network.nodes is not self.network.nodes:
            self.nodes = sorted(network.nodes, key=lambda node: _ORDER[node.role])
        self.network = network
        if reshaped:
            self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.network.varieties)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.nodes)

    def ticked(self, index: Index) -> bool:
        return self.nodes[index.column()].admits_variety(self.network.varieties[index.row()].name)

    def lit(self, column: int) -> bool:
        return NodeRef(self.nodes[column].name) in self.selection

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.AccessibleTextRole:
            text = _("{node} admits {k}") if self.ticked(index) else _("{node} does not admit {k}")
            variety = self.network.varieties[index.row()]
            return text.format(node=self.nodes[index.column()].name, k=variety.name)
        return None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != _Role.AccessibleTextRole:
            return None
        named = self.nodes if orientation == Qt.Orientation.Horizontal else self.network.varieties
        return named[section].name if 0 <= section < len(named) else None


def _paint_background(painter: QPainter, rect: QRect, lit: bool) -> None:
    theme = current_theme()
    painter.fillRect(rect, lit_background() if lit else QColor(theme.surface))
    painter.fillRect(rect.adjusted(0, rect.height() - 1, 0, 0), QColor(theme.line))


class TickDelegate(QStyledItemDelegate):
    """Paints a cell as a tick box in its variety's colour."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        admission, theme = index.model(), current_theme()
        assert isinstance(admission, AdmissionModel)
        _paint_background(painter, option.rect, admission.lit(index.column()))
        half, center = option.rect.height() * 0.32, QRectF(option.rect).center()
        box = QRectF(center - QPointF(half, half), center + QPointF(half, half))
        ticked, color = admission.ticked(index), QColor(admission.colors[index.row()])
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(color if ticked else QColor(theme.muted), 1))
        painter.setBrush(color if ticked else QColor(theme.surface))
        painter.drawRoundedRect(box, 4, 4)
        if ticked:
            pen = QPen(QColor(theme.surface), half / 4)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            painter.setPen(pen)
            painter.drawPolyline([center + QPointF(x, y) * half for x, y in _TICK])
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(QPen(QColor(theme.accent), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), 6, 6)
        painter.restore()


class AdmissionHeader(QHeaderView):
    """Names the columns. The rows' header is left blank, for each `VarietyRow` to be laid on."""

    def __init__(self, orientation: Qt.Orientation, admission: AdmissionModel, depth: int) -> None:
        super().__init__(orientation)
        self._admission, self.thickness = admission, depth
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setMinimumSectionSize(1)
        self.setStyleSheet(f"QHeaderView {{ background: {current_theme().surface}; }}")

    def sizeHint(self) -> QSize:
        return QSize(self.thickness, self.thickness)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        across = self.orientation() == Qt.Orientation.Horizontal
        _paint_background(painter, rect, across and self._admission.lit(section))
        if across:
            name, cut = self._admission.nodes[section].name, Qt.TextElideMode.ElideMiddle
            name = self.fontMetrics().elidedText(name, cut, rect.width() - 4)
            layout = RichLayout(node_text(name), self.font(), ())
            layout.draw(painter, QRectF(rect).center() - QPointF(layout.width, layout.height) / 2)
