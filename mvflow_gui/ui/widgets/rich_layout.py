"""Styled text laid out for a widget. No markup is involved, so names need no escaping."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import cast

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QPainter, QTextCharFormat, QTextLayout, QTextOption

from mvflow_gui.lesson.term_links import links_in
from mvflow_gui.lesson.text import Rich, Span, plain
from mvflow_gui.model.network import Ref
from mvflow_gui.painting.fonts import ITALIC_FAMILIES, measure
from mvflow_gui.ui.style import current_theme, lit_background

LINE_PITCH = 1.42  # in font sizes; fixed, so that a Chinese fallback font moves no line
_BASELINE = 1.05
_UNWRAPPED = 1e6
_TIGHTEST = 0.78
_SUBSCRIPT = 2 / 3  # as Qt sets it
_LONG_SPAN = 12  # characters; it is cut inside, rather than left out


def _length(text: str) -> int:
    """A text's length in UTF-16 units, as Qt counts."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def sized(font: QFont, pixels: float) -> QFont:
    """A copy of the font at another size."""
    font = QFont(font)
    font.setPixelSize(max(1, round(pixels)))
    return font


def font_size(font: QFont) -> float:
    """A font's size in pixels, however it was given."""
    return font.pixelSize() if font.pixelSize() > 0 else font.pointSizeF() * 4 / 3


def _format(span: Span, colors: Sequence[str]) -> QTextCharFormat:
    color = current_theme().muted if span.muted else None
    if span.variety is not None and span.variety < len(colors):
        color = colors[span.variety]
    return _text_format(
        color, span.bold, span.italic, span.sub, lit_background().name() if span.marked else None
    )


@lru_cache(maxsize=256)
def _text_format(
    color: str | None, bold: bool, italic: bool, sub: bool, background: str | None
) -> QTextCharFormat:
    text_format = QTextCharFormat()
    if color:
        text_format.setForeground(QColor(color))
    if bold:
        text_format.setFontWeight(QFont.Weight.Bold)
    if italic:
        text_format.setFontItalic(True)
        text_format.setFontFamilies(list(ITALIC_FAMILIES))
    if sub:
        text_format.setVerticalAlignment(QTextCharFormat.VerticalAlignment.AlignSubScript)
    if background:
        text_format.setBackground(QColor(background))
        text_format.setFontUnderline(True)
    return text_format


class RichLayout:
    """Styled text broken into lines of at most `width`. `colors` are the varieties'."""

    def __init__(
        self, text: Rich, font: QFont, colors: Sequence[str], width: float = _UNWRAPPED
    ) -> None:
        self._text = text
        self._refs: list[tuple[int, int, Ref]] = []
        self._layout = QTextLayout(
            "".join(span.text for span in text).replace("\n", "\u2028"), font
        )
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._layout.setTextOption(option)
        self._layout.setCacheEnabled(True)
        ranges, start = [], 0
        for span in text:
            length = _length(span.text)
            face = span.bold or span.italic or span.sub
            if face or span.muted or span.marked or span.variety is not None:
                styled = QTextLayout.FormatRange()
                styled.start, styled.length, styled.format = start, length, _format(span, colors)
                ranges.append(styled)
            if span.ref:
                self._refs.append((start, start + length, span.ref))
            start += length
        self._layout.setFormats(ranges)
        size = font_size(font)
        self._pitch = size * LINE_PITCH
        self.width = self.height = 0.0
        self._layout.beginLayout()
        while (line := self._layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, self.height + size * _BASELINE - line.ascent()))
            self.width = max(self.width, line.naturalTextWidth())
            self.height += self._pitch
        self._layout.endLayout()

    def draw(self, painter: QPainter, corner: QPointF, color: str = "") -> None:
        painter.setPen(QColor(color or current_theme().ink))
        self._layout.draw(painter, corner)

    @cached_property
    def links(self) -> list[tuple[str, list[QRectF]]]:
        """Each mention of a glossary's term, with its area on each line that it runs over."""
        text = plain(self._text)
        return [
            (term, self._areas(_length(text[:start]), _length(text[:end])))
            for term, start, end in links_in(self._text)
        ]

    def _areas(self, start: int, end: int) -> list[QRectF]:
        areas = []
        for number in range(self._layout.lineCount()):
            line = self._layout.lineAt(number)
            first = max(start, line.textStart())
            last = min(end, line.textStart() + line.textLength())
            if first < last:
                left, right = (
                    cast(tuple[float, int], line.cursorToX(at))[0] for at in (first, last)
                )
                areas.append(QRectF(left, number * self._pitch, right - left, self._pitch))
        return areas

    def ref_at(self, point: QPointF) -> Ref | None:
        """The node, edge or constraint that the term at this point stands for."""
        if not 0 <= point.y() < self.height:
            return None
        line = self._layout.lineAt(min(int(point.y() / self._pitch), self._layout.lineCount() - 1))
        if not 0 <= point.x() <= line.naturalTextWidth():
            return None
        at = line.xToCursor(point.x(), line.CursorPosition.CursorOnCharacter)
        return next((ref for start, end, ref in self._refs if start <= at < end), None)


def fitted_line(font: QFont, text: Rich, colors: Sequence[str], width: float) -> RichLayout:
    """One line of at most `width`: set a little smaller if need be, and then cut short."""
    size = font_size(font)
    smallest = int(size * _TIGHTEST)
    # Laying out is slow, so a text that is plainly too long is first cut by an estimate.
    kept, estimate, fitting = 0, 0.0, 0
    for span in text:
        estimate += measure(span.text, span.bold) * (_SUBSCRIPT if span.sub else 1)
        kept += len(span.text)
        if (estimate + 1) * smallest <= width:
            fitting = kept
        elif estimate * smallest > 1.1 * width:
            kept = fitting if kept - fitting < _LONG_SPAN and fitting else kept
            font = sized(font, smallest)
            layout = RichLayout(_shortened(text, kept), font, colors)
            break
    else:
        layout = RichLayout(text, font, colors)
        if layout.width > width:
            font = sized(font, max(smallest, int(size * width / layout.width)))
            layout = RichLayout(text, font, colors)
    while layout.width > width + 1 and kept > 1:
        kept = min(kept - 1, int(kept * width / layout.width))
        layout = RichLayout(_shortened(text, kept), font, colors)
    return layout


def _shortened(text: Rich, length: int) -> Rich:
    for index, span in enumerate(text):
        if len(span.text) >= length:
            return (*text[:index], span._replace(text=span.text[:length]), Span("…"))
        length -= len(span.text)
    return text
