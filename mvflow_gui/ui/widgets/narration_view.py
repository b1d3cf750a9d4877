"""A step's sentence and its arithmetic."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QWidget

from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.ui.widgets.announcing import announce
from mvflow_gui.ui.widgets.rich_label import PointableText
from mvflow_gui.ui.widgets.rich_layout import LINE_PITCH, RichLayout, font_size, sized

_DETAIL_SHARE = 0.88
_SMALLEST_FONT = 9


class NarrationView(PointableText):
    """Shows a narration at a fixed height, so the canvas never moves. A long text shrinks."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.narration = Narration(())
        self._colors: Sequence[str] = ()
        self._size = 0.0
        self._placed: tuple[object, list[tuple[RichLayout, QPointF]]] = (None, [])
        self.set_font_size(font_size(self.font()) * 1.35)
        self.set_linked(True)

    def set_font_size(self, pixels: float, lines: float = 2.7) -> None:
        """Set the font's size, and make the widget this many lines high."""
        self._size = pixels
        self.setFixedHeight(round(pixels * LINE_PITCH * lines))
        self.update()

    def set_narration(self, narration: Narration, colors: Sequence[str] = ()) -> None:
        self.narration, self._colors = narration, colors
        if (text := self.text()) != self.accessibleName():
            self.setAccessibleName(text)
            announce(self, text)
        self.point_at(None)
        self.update()

    def text(self) -> str:
        return "\n".join(plain(part) for part in self.narration if part)

    def placed(self) -> list[tuple[RichLayout, QPointF]]:
        key = (self.narration, self._colors, self._size, self.size())
        if self._placed[0] != key:
            self._placed = (key, self._fit())
        return self._placed[1]

    def _fit(self) -> list[tuple[RichLayout, QPointF]]:
        size = self._size
        while True:
            layouts = [
                RichLayout(text, sized(self.font(), size * share), self._colors, self.width())
                for text, share in zip(self.narration, (1, _DETAIL_SHARE), strict=True)
                if text
            ]
            spare = self.height() - sum(layout.height for layout in layouts)
            if spare >= 0 or size <= _SMALLEST_FONT:
                break
            size *= 0.92
        gap = max(0, min(spare / 3, size * 0.25))
        placed, top = [], gap
        for layout in layouts:
            placed.append((layout, QPointF(0, top)))
            top += layout.height + gap
        return placed
