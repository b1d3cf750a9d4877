"""Icons drawn from polygons, since a font may lack the glyphs."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from mvflow_gui.ui.style import current_theme

Polygon = list[tuple[float, float]]

_GRID = 16
_PIXELS = 64


def _bar(left: float, top: float, width: float, height: float) -> Polygon:
    return [(left, top), (left + width, top), (left + width, top + height), (left, top + height)]


def _arrow(left: float, width: float) -> Polygon:
    return [(left, 3), (left + width, 8), (left, 13)]


def _mirrored(polygons: list[Polygon]) -> list[Polygon]:
    return [[(_GRID - x, y) for x, y in polygon] for polygon in polygons]


_CHEVRON: Polygon = [(4.5, 3.5), (6, 2), (12, 8), (6, 14), (4.5, 12.5), (9, 8)]
_SHAPES: dict[str, list[Polygon]] = {
    "play": [_arrow(4, 9)],
    "pause": [_bar(4, 3, 3, 10), _bar(9, 3, 3, 10)],
    "forward": [_CHEVRON],
    "next_chain": [[(x + shift, y) for x, y in _CHEVRON] for shift in (-3, 3)],
    "end": [[(x - 2, y) for x, y in _CHEVRON], _bar(11.5, 2.5, 2, 11)],
    "dropdown": [[(4, 6.5), (12, 6.5), (8, 11)]],
    "add": [_bar(7, 3, 2, 10), _bar(3, 7, 10, 2)],
    "remove": [
        [(3, 4.4), (4.4, 3), (13, 11.6), (11.6, 13)],
        [(13, 4.4), (11.6, 3), (3, 11.6), (4.4, 13)],
    ],
}
for _name, _opposite in (("back", "forward"), ("previous_chain", "next_chain"), ("start", "end")):
    _SHAPES[_name] = _mirrored(_SHAPES[_opposite])


def icon(name: str, inverted: bool = False) -> QIcon:
    """The named icon in the theme's ink; `inverted` for a primary button, which is ink itself."""
    theme = current_theme()
    pixmap = QPixmap(_PIXELS, _PIXELS)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(_PIXELS / _GRID, _PIXELS / _GRID)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.surface if inverted else theme.ink))
        for polygon in _SHAPES[name]:
            painter.drawPolygon([QPointF(x, y) for x, y in polygon])
    return QIcon(pixmap)
