"""A small picture of a network, from the same figure as the canvas."""

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPixmap

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import in_paint_order
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import Detail, Style
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.methods import DEFAULT
from mvflow_gui.model.network import Network
from mvflow_gui.painting.fonts import measure
from mvflow_gui.painting.painter import paint_fitted
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.style import current_theme

_MARGIN = 50


def thumbnail(network: Network, size: QSize, pixel_ratio: float) -> QPixmap:
    """With the flow at which the chains run out, and without texts too small to read."""
    run = DEFAULT.start(Graph(network), Options())
    run.finish()
    drawing = Drawing(network, Style(current_theme()), measure)
    highlights = drawing.highlights(Frame(run.flow), detail=Detail.PLAIN)
    shapes = in_paint_order(drawing.item(key, highlights) for key in drawing.item_keys())
    bounds = Rect.through(drawing.geometry.centers).grown(_MARGIN)
    picture = QPixmap(size * pixel_ratio)
    picture.setDevicePixelRatio(pixel_ratio)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        paint_fitted(painter, shapes, bounds, QRectF(0, 0, size.width(), size.height()))
    return picture
