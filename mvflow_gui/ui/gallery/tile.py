"""One example in the gallery: its picture, its title and its question."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QColor, QFont, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from mvflow_gui.lesson.gallery import example
from mvflow_gui.ui.gallery.thumbnail import thumbnail
from mvflow_gui.ui.style import current_theme

_PADDING = 8
_LINES = (5, 9)  # the least and the most height
_PICTURE_SHARE = 0.28  # of the width


class Tile(QAbstractButton):
    """A button that is checked while its example is the present one."""

    opened = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.name, self.network = name, example(name)
        self.picture: QPixmap | None = None
        self.setText(self.network.title)
        self.setAccessibleName(self.network.title)
        self.setAccessibleDescription(self.network.notes)
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the dialog takes the keys
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        least, most = (lines * self.fontMetrics().lineSpacing() for lines in _LINES)
        self.setMinimumHeight(least)
        self.setMaximumHeight(most)

    def _areas(self) -> tuple[QRect, QRect]:
        """Of the picture, and of the texts."""
        inside = self.rect().adjusted(_PADDING, _PADDING, -_PADDING, -_PADDING)
        width = round(_PICTURE_SHARE * inside.width())
        picture = QRect(inside.left(), inside.top(), width, inside.height())
        return picture, inside.adjusted(width + 2 * _PADDING, -_PADDING, 0, _PADDING)

    def lacks_picture(self) -> bool:
        wanted = self._areas()[0].size() * self.devicePixelRatio()
        return self.picture is None or self.picture.size() != wanted

    def draw_picture(self) -> None:
        self.picture = thumbnail(self.network, self._areas()[0].size(), self.devicePixelRatio())
        self.update()

    def text_areas(self) -> tuple[QRect, QRect]:
        """Of the title and of the notes, which together stand at mid-height."""
        space, metrics = self._areas()[1], self.fontMetrics()
        notes = metrics.boundingRect(space, Qt.TextFlag.TextWordWrap, self.network.notes).height()
        title = metrics.lineSpacing() + 2
        top = space.top() + max(0, space.height() - title - notes) // 2
        return (
            QRect(space.left(), top, space.width(), title),
            QRect(space.left(), top + title, space.width(), notes),
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, (title, notes) = current_theme(), self.text_areas()
        color, width = (theme.accent, 4) if self.isChecked() else (theme.line, 1)
        bold = QFont(self.font())
        bold.setBold(True)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(color), width))
            painter.setBrush(QColor(theme.surface))
            painter.drawRoundedRect(self.rect().adjusted(2, 2, -2, -2), 8, 8)
            if self.picture:
                painter.drawPixmap(self._areas()[0], self.picture)
            painter.setPen(QColor(theme.ink))
            painter.drawText(notes, Qt.TextFlag.TextWordWrap, self.network.notes)
            painter.setFont(bold)
            painter.drawText(title, Qt.TextFlag.TextSingleLine, self.text())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setChecked(True)
            self.opened.emit()
