"""The examples as a grid of tiles, with the notes of the present one below."""

from PySide6.QtCore import QRect, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import (
    QAbstractButton,
    QDialog,
    QGridLayout,
    QHBoxLayout,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.ui.gallery.thumbnail import thumbnail
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets import button, plain_label

_COLUMNS = 4
_PADDING = 8
_NOTE_LINES = 3


class Tile(QAbstractButton):
    """One example's picture and title, as an exclusive button that arrow keys move among."""

    opened = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.name, self.network = name, example(name)
        self.picture: QPixmap | None = None
        self.setText(self.network.title)
        self.setAccessibleName(self.network.title)
        self.setAccessibleDescription(self.network.notes)
        self.setCheckable(True)
        self.setAutoExclusive(True)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(11 * self.font().pixelSize(), 7 * self.font().pixelSize())

    def _areas(self) -> tuple[QRect, QRect]:
        """Of the picture, and of the title."""
        inside = self.rect().adjusted(_PADDING, _PADDING, -_PADDING, -_PADDING // 2)
        title = 2 * self.fontMetrics().lineSpacing()
        return inside.adjusted(0, 0, 0, -title), inside.adjusted(0, inside.height() - title, 0, 0)

    def lacks_picture(self) -> bool:
        wanted = self._areas()[0].size() * self.devicePixelRatio()
        return self.picture is None or self.picture.size() != wanted

    def draw_picture(self) -> None:
        self.picture = thumbnail(self.network, self._areas()[0].size(), self.devicePixelRatio())
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, (picture, title) = current_theme(), self._areas()
        color, width = (theme.accent, 4) if self.isChecked() else (theme.line, 1)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(color), width))
            painter.setBrush(QColor(theme.surface))
            painter.drawRoundedRect(self.rect().adjusted(2, 2, -2, -2), 8, 8)
            if self.picture:
                painter.drawPixmap(picture, self.picture)
            painter.setPen(QColor(theme.ink))
            flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
            painter.drawText(title, flags, self.text())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setChecked(True)
            self.opened.emit()


class GalleryDialog(QDialog):
    """Shows the examples, and sends the name of the one that is opened by `chosen`."""

    chosen = Signal(str)

    def __init__(self, parent: QWidget, present: str | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Examples"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        # One picture at a time, so that the dialog is there at once.
        self._drawing = QTimer(self, interval=0)
        self._drawing.timeout.connect(self._draw_next)
        self.tiles = [Tile(name) for name in EXAMPLES]
        self.notes = plain_label(wrap=True)
        self.notes.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.notes.setMinimumHeight(_NOTE_LINES * self.fontMetrics().lineSpacing())
        grid = QGridLayout()
        for index, tile in enumerate(self.tiles):
            grid.addWidget(tile, *divmod(index, _COLUMNS))
            tile.toggled.connect(self._show_notes)
            tile.opened.connect(self.accept)
        column = QVBoxLayout(self)
        column.addLayout(grid, 1)
        column.addLayout(self._foot())
        self.accepted.connect(self._announce)
        self.resize(parent.size() * 0.9)
        self._select(EXAMPLES.index(present) if present else 0)

    def _foot(self) -> QHBoxLayout:
        self.open_button, cancel = button(_("Open")), button(_("Cancel"))
        self.open_button.setDefault(True)
        self.open_button.clicked.connect(self.accept)
        cancel.clicked.connect(self.reject)
        row = QHBoxLayout()
        row.addWidget(self.notes, 1)
        row.addSpacing(2 * _PADDING)
        for each in (self.open_button, cancel):
            row.addWidget(each, alignment=Qt.AlignmentFlag.AlignBottom)
        return row

    @property
    def present(self) -> Tile:
        return next(tile for tile in self.tiles if tile.isChecked())

    def _select(self, index: int) -> None:
        tile = self.tiles[max(0, min(index, len(self.tiles) - 1))]
        tile.setChecked(True)
        tile.setFocus()

    def _show_notes(self, checked: bool) -> None:
        if checked:
            self.notes.setText(self.present.network.notes)

    def _announce(self) -> None:
        self.chosen.emit(self.present.name)

    def _draw_next(self) -> None:
        if tile := next((tile for tile in self.tiles if tile.lacks_picture()), None):
            tile.draw_picture()
        else:
            self._drawing.stop()

    def resizeEvent(self, event: object) -> None:
        self._drawing.start()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """A clicker's keys go through the examples too."""
        count = len(self.tiles)
        moves: dict[int, int] = {
            Qt.Key.Key_PageDown: 1,
            Qt.Key.Key_PageUp: -1,
            Qt.Key.Key_End: count,
            Qt.Key.Key_Home: -count,
        }
        if move := moves.get(event.key()):
            self._select(self.tiles.index(self.present) + move)
        else:
            super().keyPressEvent(event)
