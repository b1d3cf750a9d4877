"""All that these tests take from inside the program. A rename is followed here alone."""

from mvflow_gui.export.paper import PRINT
from mvflow_gui.figure.shapes import Text
from mvflow_gui.figure.theme import THEMES
from mvflow_gui.ui.canvas import Canvas
from tests.ui.conftest import open_window

__all__ = ["PRINT", "SCREEN", "canvas_of", "canvas_words", "is_painted", "open_window"]

SCREEN = THEMES["light"]


def canvas_of(window):
    return next(canvas for canvas in window.findChildren(Canvas) if canvas.isVisible())


def is_painted(canvas):
    return canvas.is_idle


def canvas_words(canvas):
    """Each run of text that the canvas holds: its left, right, middle height, size and text."""
    scene = canvas.scene
    layers = (scene.item(key).shapes.values() for key in scene.drawing.item_keys())
    for shape in (shape for item in layers for layer in item for shape in layer):
        if isinstance(shape, Text):
            left, size = canvas.to_view((shape.x, shape.y)), shape.size * canvas.scale
            right = left.x() + shape.width * canvas.scale
            yield left.x(), right, left.y() - size / 3, size, shape.text
