"""One moment as a PNG file, or as an image for the clipboard."""

import io
from math import sqrt

from PIL import Image
from PySide6.QtGui import QImage

from mvflow_gui.errors import InputError
from mvflow_gui.export.page import Inset, Page
from mvflow_gui.export.picture import picture_of
from mvflow_gui.export.run import Run
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.i18n import _

_SCALE = 2  # pixels to a scene unit: sharp in print
_USUAL_PIXELS, _MOST_PIXELS = 24_000_000, 80_000_000
_LONGEST_SIDE = 16_000
_DOTS_PER_INCH = 300


def image(run: Run) -> QImage:
    shapes, width, height = picture_of(run)
    if run.request.width:
        scale = run.request.width / width
        if width * height * scale**2 > _MOST_PIXELS or height * scale > 2 * _LONGEST_SIDE:
            raise InputError(_("The picture would be too large. Choose a smaller width, or SVG."))
    else:
        fitting = sqrt(_USUAL_PIXELS / (width * height)), _LONGEST_SIDE / max(width, height)
        scale = min(_SCALE, *fitting)
    whole = Rect(0, 0, width, height)
    page = Page(
        width, height, run.request.style.theme.surface, insets=[Inset(shapes, whole, whole)]
    )
    return page.image(max(1, round(width * scale)), run.progress)


def to_pillow(painted: QImage) -> Image.Image:
    size = painted.width(), painted.height()
    return Image.frombytes("RGB", size, painted.constBits(), "raw", "RGBX")


def encoded(painted: QImage) -> bytes:
    data = io.BytesIO()
    to_pillow(painted).save(data, "PNG", dpi=(_DOTS_PER_INCH, _DOTS_PER_INCH))
    return data.getvalue()


def render(run: Run) -> bytes:
    return encoded(image(run))
