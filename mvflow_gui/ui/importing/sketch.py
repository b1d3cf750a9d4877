"""A small picture of a network that is being read, with type that stays legible at any size."""

import math

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QAction, QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QMenu, QWidget

from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.typed import cost_text
from mvflow_gui.model.network import Edge, Network, Role
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets.basics import without_mnemonics

_MARGIN = 34
_MOST_NAMED = 80
_MOST_SMOOTH = 600
_INK_BUDGET = 1_500_000  # pixels of line, beyond which more edges add nothing but time


class Sketch(QWidget):
    """Draws an ImportResult. A click on a node offers to make it the source or the sink."""

    picked = Signal(str, object)  # "sources" or "sinks", and the one name

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Picture of the network"))
        self.setMinimumSize(200, 140)
        self._found: ImportResult | None = None
        self._picture: QPixmap | None = None
        self.menu = QMenu(self)
        self.menu.triggered.connect(self._on_triggered)

    def show_found(self, found: ImportResult | None) -> None:
        self._found, self._picture = found, None
        self.update()

    def points(self) -> dict[str, QPointF]:
        """Where each node is drawn."""
        at = {n.name: n.at for n in self._found.network.nodes if n.at} if self._found else {}
        if not at:
            return {}
        xs, ys = zip(*at.values(), strict=True)
        scale = min(
            (self.width() - 3 * _MARGIN) / max(1, max(xs) - min(xs)),
            (self.height() - 2 * _MARGIN) / max(1, max(ys) - min(ys)),
            1,
        )
        middle = QPointF(min(xs) + max(xs), min(ys) + max(ys)) / 2
        center = QRectF(self.rect()).center()
        return {name: center + (QPointF(*xy) - middle) * scale for name, xy in at.items()}

    def paintEvent(self, _event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        if self._picture is None or self._picture.size() != self.size() * ratio:
            self._picture = QPixmap(self.size() * ratio)
            self._picture.setDevicePixelRatio(ratio)
            self._picture.fill(QColor(current_theme().surface))
            if self._found:
                with QPainter(self._picture) as painter:
                    _Drawer(painter, self._found, self.points(), self).draw()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        points = self.points()
        away = {
            name: QLineF(points[name], event.position()).length()
            for name in (self._found.names if self._found else ())
        }
        if not away or away[name := min(away, key=away.__getitem__)] > _MARGIN:
            return
        self.menu.clear()
        for option, text in (
            ("sources", _("Make {node} the source")),
            ("sinks", _("Make {node} the sink")),
        ):
            action = self.menu.addAction(without_mnemonics(text.format(node=name[:40])))
            action.setData([option, name])
        self.menu.popup(event.globalPosition().toPoint())

    def _on_triggered(self, action: QAction) -> None:
        option, name = action.data()
        self.picked.emit(option, (name,))


class _Drawer:
    """Paints one sketch, and leaves out any text that would cover another."""

    def __init__(
        self, painter: QPainter, found: ImportResult, points: dict[str, QPointF], widget: QWidget
    ) -> None:
        self._painter, self._found, self._points = painter, found, points
        self._network: Network = found.network
        self._floors = {each.on: each.floor for each in found.network.constraints}
        self._theme = current_theme()
        self._few = len(points) <= _MOST_NAMED and len(self._network.edges) <= _MOST_SMOOTH
        font = widget.font()
        font.setPixelSize(round(font.pixelSize() * (0.95 if len(points) <= 16 else 0.78)))
        painter.setFont(font)
        self._metrics = painter.fontMetrics()
        self._within = QRectF(widget.rect())
        self._taken: list[QRectF] = []

    def draw(self) -> None:
        network, painter = self._network, self._painter
        ends = [node for node in network.nodes if node.role in (Role.SOURCE, Role.SINK)]
        boxes: dict[str, QRectF] = {}
        for node in (*ends, *(network.nodes if self._few else ())):
            if node.name not in boxes and self._claim(box := self._name_box(node.name)):
                boxes[node.name] = box
        self._draw_edges(boxes)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(
            QPen(QColor(self._theme.ink), 7 if self._few else 4, c=Qt.PenCapStyle.RoundCap)
        )
        painter.drawPoints([at for name, at in self._points.items() if name not in boxes])
        for name, box in boxes.items():
            self._draw_node(name, box, network.node(name).role)
        for edge in network.edges if self._few else ():
            self._draw_capacity(edge)

    def _text(self, name: str) -> str:
        return self._metrics.elidedText(name, Qt.TextElideMode.ElideRight, 3 * _MARGIN - 14)

    def _name_box(self, name: str) -> QRectF:
        height = self._metrics.height() + 3
        box = QRectF(
            0, 0, max(height, self._metrics.horizontalAdvance(self._text(name)) + 9), height
        )
        box.moveCenter(self._points[name])
        return box

    def _claim(self, rect: QRectF) -> bool:
        """A text that would cover another is left out."""
        free = self._within.contains(rect) and not any(map(rect.intersects, self._taken))
        if free:
            self._taken.append(rect)
        return free

    def _line(self, edge: Edge) -> QLineF:
        line = QLineF(self._points[edge.tail], self._points[edge.head])
        opposed = not edge.two_way and (edge.head, edge.tail) in self._network.edge_index
        if self._few and line.length() and opposed:
            aside = line.normalVector().unitVector()
            line.translate(2.5 * aside.dx(), 2.5 * aside.dy())
        return line

    def _draw_edges(self, boxes: dict[str, QRectF]) -> None:
        painter, edges, color = self._painter, self._network.edges, QColor(self._theme.muted)
        lines = [self._line(edge) for edge in edges]
        every = 1 + int(sum(map(QLineF.length, lines)) // _INK_BUDGET)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, len(lines) <= 4 * _MOST_SMOOTH)
        painter.setPen(QPen(color, 1.3 if self._few else 0))
        painter.drawLines(lines[::every])
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(color)
        for edge in self._network.arcs if self._few else ():
            line = self._line(edge)
            if (length := line.length()) > 36:
                dx, dy = line.dx() / length, line.dy() / length
                box = boxes.get(edge.head, QRectF(0, 0, 8, 8))
                tip = line.p2() - QPointF(dx, dy) * math.hypot(
                    dx * box.width() / 2, dy * box.height() / 2
                )
                base, side = tip - QPointF(dx, dy) * 10, QPointF(-dy, dx) * 3.5
                painter.drawPolygon([tip, base + side, base - side])

    def _draw_node(self, name: str, box: QRectF, role: Role) -> None:
        painter, ink, surface = self._painter, QColor(self._theme.ink), QColor(self._theme.surface)
        terminal = role in (Role.SOURCE, Role.SINK)
        radius = 4 if role in (Role.ORIGIN, Role.DESTINATION) else box.height() / 2
        painter.setPen(QPen(ink, 1.3))
        painter.setBrush(ink if terminal else surface)
        painter.drawRoundedRect(box, radius, radius)
        painter.setPen(surface if terminal else ink)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._text(name))
        if terminal:
            caption = _("Source") if role is Role.SOURCE else _("Sink")
            step = QPointF(0, box.height())
            self._draw_note(caption, [box.center() - step, box.center() + step], self._theme.accent)

    def _draw_capacity(self, edge: Edge) -> None:
        unknown = (edge.tail, edge.head) in self._found.unknown
        reverse = None if edge.two_way else self._network.edge_index.get((edge.head, edge.tail))
        shares = (0.5, 0.38, 0.62)
        if reverse is not None and self._network.edges[reverse].capacity != edge.capacity:
            shares = (0.68, 0.74, 0.6)  # each near the head that it belongs to
        elif reverse is not None and edge.tail > edge.head:
            return
        line = self._line(edge)
        text = "?" if unknown else decimal_text(edge.capacity)
        if floor := self._floors.get(edge.ref):
            text = f"[{decimal_text(floor)}, {text}]"
        if edge.cost is not None:
            text += f" b={cost_text(self._network, edge)}"
        if self._metrics.horizontalAdvance(text) < line.length() - 30:
            color = self._theme.bad if unknown else self._theme.ink
            self._draw_note(text, [line.pointAt(share) for share in shares], color)

    def _draw_note(self, text: str, spots: list[QPointF], color: str) -> None:
        rect = QRectF(0, 0, self._metrics.horizontalAdvance(text) + 5, self._metrics.ascent() + 1)
        for spot in spots:
            rect.moveCenter(spot)
            if self._claim(QRectF(rect)):
                self._painter.fillRect(rect, QColor(self._theme.surface))
                self._painter.setPen(QColor(color))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
                self._painter.drawText(rect, flags, text)
                return
