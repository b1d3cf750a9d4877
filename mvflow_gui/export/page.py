"""A page of shapes, painted with Qt on an image or in a PDF."""

from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QColor, QImage, QPageSize, QPainter, QPdfWriter

from mvflow_gui.errors import Progress
from mvflow_gui.export.glyphs import printable, require_fonts
from mvflow_gui.export.pdf_text import with_typed_characters
from mvflow_gui.export.picture import texts_of
from mvflow_gui.figure.shapes import Rect, Shape
from mvflow_gui.painting.painter import paint_fitted, paint_shapes, qt_rect

_BATCH = 200  # shapes painted between two chances to cancel
_PDF_RESOLUTION = 720
_BAND = 128  # rows of pixels


class Inset(NamedTuple):
    """Shapes in units of their own, fitted into a part of the page."""

    shapes: list[Shape]
    bounds: Rect
    target: Rect


@dataclass
class Page:
    """The shapes of one page, on a ground of one colour."""

    width: float
    height: float
    ground: str
    shapes: list[Shape] = field(default_factory=list)
    insets: list[Inset] = field(default_factory=list)

    def all_shapes(self) -> list[Shape]:
        return [*self.shapes, *(shape for inset in self.insets for shape in inset.shapes)]

    def paint(self, painter: QPainter, scale: float, progress: Progress | None = None) -> None:
        """Onto a ground that the caller has laid."""
        require_fonts(texts_of(self.all_shapes()))
        painter.save()
        try:
            painter.scale(scale, scale)
            paint_shapes(painter, self.shapes)
            for shapes, bounds, target in self.insets:
                for done in range(0, len(shapes), _BATCH):
                    if progress:
                        progress(done, len(shapes))
                    paint_fitted(painter, shapes[done : done + _BATCH], bounds, qt_rect(target))
        finally:  # `progress` raises to cancel
            painter.restore()

    def image(self, width: int, progress: Progress | None = None) -> QImage:
        scale = width / self.width
        # With an alpha channel, Qt gives text no coloured fringes.
        kind = QImage.Format.Format_RGBA8888_Premultiplied
        image = QImage(width, max(1, round(self.height * scale)), kind)
        with QPainter(image) as painter:
            # In bands, since one long call into Qt would hold the interface's thread too.
            for top in range(0, image.height(), _BAND):
                painter.fillRect(0, top, width, _BAND, QColor(self.ground))
            self.paint(painter, scale, progress)
        return image


def pdf(pages: Iterable[Page], points: tuple[float, float], title: str) -> bytes:
    """`points` is the size of the paper, which each page fills, upright or turned."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageMargins(QMarginsF())
    writer.setResolution(_PDF_RESOLUTION)
    writer.setTitle(printable(title))
    writer.setCreator("MVFlow")
    typed: set[str] = set()
    with ExitStack() as painting:
        for number, page in enumerate(pages):
            size = sorted(points, reverse=page.width > page.height)
            writer.setPageSize(QPageSize(QSizeF(*size), QPageSize.Unit.Point))
            if number:
                writer.newPage()
            else:  # a painter opens the first page, whose size must be set by then
                painter = painting.enter_context(QPainter(writer))
            scale = writer.width() / page.width
            if page.ground != "#ffffff":
                whole = Rect(0, 0, page.width * scale, page.height * scale).grown(2 * scale)
                painter.fillRect(qt_rect(whole), QColor(page.ground))
            page.paint(painter, scale)
            typed.update(*texts_of(page.all_shapes()))
    return with_typed_characters(bytes(buffer.data().data()), typed)
