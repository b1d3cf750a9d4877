"""Paragraphs, tables and figures that flow down A4 pages, in black and white."""

from collections.abc import Sequence

from mvflow_gui.export.page import Inset, Page
from mvflow_gui.export.typesetter import MIDDLE, PITCH, RIGHT, Typesetter, strong
from mvflow_gui.figure.curves import Curve
from mvflow_gui.figure.patterns import variety_line
from mvflow_gui.figure.pen import Size
from mvflow_gui.figure.shapes import Box, Line, Rect, Shape
from mvflow_gui.figure.theme import Theme
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import Network

A4_POINTS = (595, 842)
#: A unit is a quarter of a millimetre.
_WIDTH, _HEIGHT = 840, 1188
UNITS_A_POINT = _WIDTH / A4_POINTS[0]
SIZE = 15
CAPTION_SIZE = 14  # the least at which a subscript still has 7 pt
GAP = 10

# fmt: off
PRINT = Theme(
    "print", window="#f2f2f2", surface="#ffffff", ink="#000000", muted="#333333", line="#8c8c8c",
    pipe="#c4c4c4", highlight="#d9d9d9", backward="#d9d9d9", accent="#666666", good="#000000",
    bad="#000000", varieties=("#000000",), monochrome=True,
)
# fmt: on

Cell = Rich | str
_CELL_SIZE, _CELL_MARGIN = 14, 6
_RULE_PITCH = 34
_SAMPLE_LENGTH = 44


def page_size(turned: bool) -> Size:
    return (_HEIGHT, _WIDTH) if turned else (_WIDTH, _HEIGHT)


def body_of(turned: bool) -> Rect:
    """The part of a page that lies within its margins."""
    width, height = page_size(turned)
    return Rect(64, 56, width - 64, height - 72)


class Paper:
    """The pages of one handout: all upright, or all `turned` to landscape."""

    def __init__(self, network: Network, turned: bool = False) -> None:
        self._size, self.body = page_size(turned), body_of(turned)
        self.type = Typesetter(network, PRINT)
        self.pages: list[Page] = []
        self.top = self.body.top
        self.new_page()

    @property
    def space(self) -> float:
        return self.body.bottom - self.top

    def new_page(self) -> None:
        self.pages.append(Page(*self._size, PRINT.surface))
        self.top = self.body.top

    def keep(self, height: float) -> None:
        """What follows stays together."""
        if height > self.space and self.top > self.body.top:
            self.new_page()

    def add(self, *shapes: Shape) -> None:
        self.pages[-1].shapes += shapes

    def height_of(self, text: Cell, size: int = SIZE) -> float:
        return len(self.type.wrapped(text, size, self.body.width)) * PITCH * size

    def paragraph(self, text: Cell, size: int = SIZE, after: float = GAP) -> None:
        for line in self.type.wrapped(text, size, self.body.width):
            self.keep(PITCH * size)
            self.add(*self.type.block([line], self.body.left, self.top, size))
            self.top += PITCH * size
        self.top += after

    def rule(self, width: float = 0.8, color: str = PRINT.line) -> None:
        self.add(Line(((self.body.left, self.top), (self.body.right, self.top)), color, width))

    def heading(self, title: str, aside: str) -> None:
        space = self.body.width - self.type.width(aside, SIZE) - 2 * GAP
        self.add(*self.type.line(aside, self.body.right, self.top + 21, SIZE, RIGHT))
        lines = self.type.clipped(strong(title), 24, space, 2)
        self.add(*self.type.block(lines, self.body.left, self.top, 24))
        self.top += len(lines) * PITCH * 24 + 4
        self.rule(1.6, PRINT.ink)
        self.top += GAP

    def blanks(self, labels: Sequence[str]) -> None:
        """Labels in a row, each with a line to write on."""
        self.top += 2 * GAP
        pitch = (self.body.width + 2 * GAP) / len(labels)
        for index, label in enumerate(labels):
            left, y = self.body.left + index * pitch, self.top + 9
            start, end = left + self.type.width(label, SIZE) + 6, left + pitch - 2 * GAP
            self.add(*self.type.line(label, left, self.top, SIZE))
            self.add(Line(((start, y), (end, y)), PRINT.ink, 0.8))
        self.top += 3 * GAP

    def writing_lines(self, count: int) -> None:
        for _line in range(count):
            self.keep(_RULE_PITCH)
            self.top += _RULE_PITCH
            self.rule()
        self.top += 2 * GAP

    def figure(self, shapes: list[Shape], bounds: Rect, scale: float) -> None:
        height = bounds.height * scale
        self.keep(height)
        target = Rect.around(
            (self.body.center[0], self.top + height / 2), bounds.width * scale, height
        )
        self.pages[-1].insets.append(Inset(shapes, bounds, target))
        self.top += height + GAP

    def variety_samples(self, names: Sequence[Rich], scale: float) -> None:
        """Each variety's name after a sample of its line, in as many rows as they need."""
        left, height = self.body.left, PITCH * CAPTION_SIZE
        self.keep(height)
        for variety, name in enumerate(names):
            width = _SAMPLE_LENGTH + GAP / 2 + self.type.width(name, CAPTION_SIZE)
            if variety and left + width > self.body.right:
                left, self.top = self.body.left, self.top + height
                self.keep(height)
            y, end = self.top + height / 2, left + _SAMPLE_LENGTH
            # Drawn at the figure's scale, so that the dashes are as long as there.
            length = _SAMPLE_LENGTH / scale
            lines: list[Shape] = [*variety_line(Curve((0, 0), (length, 0)), variety, PRINT.ink)]
            target = Rect(left, y - height / 2, end, y + height / 2)
            self.pages[-1].insets.append(Inset(lines, Rect(0, -1, length, 1), target))
            self.add(*self.type.line(name, end + GAP / 2, y, CAPTION_SIZE))
            left += width + 2 * GAP
        self.top += height

    def cell_width(self, cells: Sequence[Cell]) -> float:
        widest = max(self.type.width(strong(cell), _CELL_SIZE) for cell in cells)
        return widest + 2 * _CELL_MARGIN + 1

    def table(
        self,
        header: Sequence[Cell],
        rows: Sequence[Sequence[Cell]],
        widths: Sequence[float],
        least_height: float = 0,
    ) -> None:
        """The header is repeated on each page. A column with no header is only a gap."""

        def set_row(cells: Sequence[Cell], least: float) -> tuple[list[list[Rich]], float]:
            lines = [
                self.type.clipped(cell, _CELL_SIZE, width - 2 * _CELL_MARGIN, 12)
                for cell, width in zip(cells, widths, strict=True)
            ]
            return lines, max(least, max(1, *map(len, lines)) * PITCH * _CELL_SIZE + 5)

        def draw(lines: list[list[Rich]], height: float, fill: str | None) -> None:
            left = self.body.left
            for cell, width, name in zip(lines, widths, header, strict=True):
                if name:
                    rect = Rect(left, self.top, left + width, self.top + height)
                    top = rect.center[1] - len(cell) * PITCH * _CELL_SIZE / 2
                    self.add(Box(rect, 0, fill, PRINT.muted, 0.7))
                    self.add(*self.type.block(cell, rect.center[0], top, _CELL_SIZE, MIDDLE))
                left += width
            self.top += height

        head = set_row([strong(cell) for cell in header], 0)
        for index, row in enumerate(rows):
            lines, height = set_row(row, least_height)
            if index == 0 or height > self.space:
                self.keep(head[1] + height)
                draw(*head, PRINT.window)
            draw(lines, height, None)
        self.top += 1.5 * GAP

    def finished(self, footer: str) -> list[Page]:
        y = self.body.bottom + 28
        name = self.type.clipped(footer, 11, self.body.width - 80)[0]
        for number, page in enumerate(self.pages, 1):
            page.shapes += self.type.line(name, self.body.left, y, 11)
            page.shapes += self.type.line(
                f"{number} / {len(self.pages)}", self.body.right, y, 11, RIGHT
            )
        return self.pages
