"""Draw resources/icons/mvflow.png: a diamond network whose pipes carry two varieties."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter

from mvflow_gui.figure.shapes import Box, Line, Rect, Shape
from mvflow_gui.figure.theme import THEMES
from mvflow_gui.painting.headless import ensure_application
from mvflow_gui.painting.painter import paint_shapes
from mvflow_gui.paths import RESOURCES

SIDE = 256
_NODE = 58


def shapes() -> list[Shape]:
    theme = THEMES["dark"]
    source, upper, lower, sink = (50, 128), (128, 56), (128, 200), (206, 128)
    return [
        Box(Rect(4, 4, SIDE - 4, SIDE - 4), 52, theme.surface),
        Line((source, upper, sink), theme.varieties[0], 28),
        Line((source, lower, sink), theme.varieties[1], 28),
        *(
            Box(Rect.around(center, _NODE, _NODE), _NODE / 2, theme.ink, theme.surface, 6)
            for center in (source, upper, lower, sink)
        ),
    ]


def main() -> None:
    ensure_application()
    image = QImage(SIDE, SIDE, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        paint_shapes(painter, shapes())
    if not image.save(str(RESOURCES / "icons" / "mvflow.png")):
        raise SystemExit("the icon could not be written")


if __name__ == "__main__":
    main()
