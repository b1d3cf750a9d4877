"""The canvases of a view in a grid, each with its layout stretched to fill its cell."""

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from mvflow_gui.figure.panes import Grid, arrange, has_note
from mvflow_gui.figure.style import Style, View
from mvflow_gui.painting.fonts import measure
from mvflow_gui.painting.painter import qt_rect
from mvflow_gui.ui.canvas.canvas import Canvas
from mvflow_gui.ui.widgets import NarrationView
from mvflow_gui.ui.widgets.rich_layout import LINE_PITCH, font_size

_GAP = 6
_NOTE_TYPE_SHARE = 1 / 36  # of the grid's height
_NOTE_LENGTH = 170  # in type sizes


def _shape_of(style: Style) -> object:
    """What a fit depends on in a style."""
    return style.view, style.text_scale, style.notation, style.copy_of, style.levels_across


class PaneGrid(QWidget):
    """Holds the main canvas, the further ones that a view needs, and the note on the view.

    The stretch changes only with a fit, so that an edit never moves the rest of the drawing.
    """

    canvas_added = Signal(Canvas)

    def __init__(self) -> None:
        super().__init__()
        self.canvases: list[Canvas] = []
        self.note = NarrationView(self)
        self.note.set_linked(False)  # it is part of the picture, in Present too
        self.note.hide()
        self._grid = Grid(1, 1, (1, 1), _GAP)
        self._styles = [Style()]
        self._add_canvas().fit_requested.connect(self._fit_all)
        self.setMinimumSize(160, 120)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def _add_canvas(self) -> Canvas:
        canvas = Canvas()
        canvas.setParent(self)
        canvas.setMinimumSize(QSize(1, 1))
        canvas.drag_changed.connect(self._follow_drag)
        if self.canvases:
            canvas.set_network(self.canvases[0].network)
        self.canvases.append(canvas)
        self.canvas_added.emit(canvas)
        return canvas

    def _follow_drag(self, dragging: bool) -> None:
        for canvas in self.canvases:
            canvas.set_dragging(dragging)

    def set_styles(self, styles: list[Style]) -> None:
        """Show one canvas in each style."""
        old, self._styles = self._styles, styles
        while len(self.canvases) > len(styles):
            canvas = self.canvases.pop()
            canvas.set_tool(None)  # the two would otherwise keep each other, and the scene, alive
            canvas.hide()
            canvas.deleteLater()
        added = [self._add_canvas() for _style in styles[len(self.canvases) :]]
        for canvas, style in zip(self.canvases, styles, strict=True):
            canvas.set_style(style)
        self.note.setVisible(has_note(styles))
        reshaped = [*map(_shape_of, old)] != [*map(_shape_of, styles)]
        moves_nodes = (old[0].view is View.LEVELS) != (styles[0].view is View.LEVELS)
        if len(old) != len(styles) or moves_nodes or (reshaped and self.canvases[0].is_fitted):
            self._fit_all()
        for canvas in added:
            canvas.show()
            canvas.refit()

    def _note_height(self) -> float:
        """The height of a note that stands below the canvases. Sets the size of its type."""
        size = max(font_size(self.font()), self.height() * _NOTE_TYPE_SHARE)
        self.note.set_font_size(1.2 * size)
        lines = 1 + _NOTE_LENGTH * size // self.width()
        return min(lines * size * LINE_PITCH + _GAP, self.height() / 4) * has_note(self._styles)

    def _fit_all(self) -> None:
        if not self.isVisible():
            for canvas in self.canvases:
                canvas.refit()  # so that it counts as fitted when it is shown
            return
        network, space = self.canvases[0].network, self.size().toTuple()
        self._grid, fit = arrange(network, self._styles, measure, space, _GAP, self._note_height())
        for canvas, drawing in zip(self.canvases, fit.drawings, strict=True):
            canvas.take_fitted(drawing, fit.bounds if len(self.canvases) > 1 else None)
        self._place()
        for canvas in self.canvases:
            canvas.refit()

    def _place(self) -> None:
        self.update()
        for number, canvas in enumerate(self.canvases):
            canvas.setGeometry(qt_rect(self._grid.cell(number)).toRect())
        if has_note(self._styles):
            area = (
                qt_rect(self._grid.note_area(len(self.canvases))).toRect().adjusted(12, 0, -12, 0)
            )
            self.note.setFixedHeight(area.height())
            self.note.setGeometry(area)

    def _follow_size(self) -> None:
        if self.canvases[0].is_fitted and self.isVisible():
            self._fit_all()
        else:
            self._grid = self._grid._replace(space=self.size().toTuple())
            self._place()

    def paintEvent(self, event: QPaintEvent) -> None:
        """A hairline to the right of each canvas and below it, where something follows."""
        with QPainter(self) as painter:
            painter.setPen(QColor(self._styles[0].theme.line))
            for canvas in self.canvases:
                cell = canvas.geometry().adjusted(0, 0, _GAP // 2, _GAP // 2)
                if cell.right() + _GAP < self.width():
                    painter.drawLine(cell.topRight(), cell.bottomRight())
                if cell.bottom() + _GAP < self.height():
                    painter.drawLine(cell.bottomLeft(), cell.bottomRight())

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self._follow_size()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._follow_size()
