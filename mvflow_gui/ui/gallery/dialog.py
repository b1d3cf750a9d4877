"""The examples as a syllabus: the topics at the left, and beside them one topic's examples."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QButtonGroup,
    QDialog,
    QHBoxLayout,
    QListWidget,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.lesson.gallery import EXAMPLES, TOPICS
from mvflow_gui.ui.gallery.tile import Tile
from mvflow_gui.ui.widgets import button

_TOPIC_WIDTH = 14  # in type sizes
_TOPIC_OF = {name: row for row, names in enumerate(TOPICS.values()) for name in names}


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
        self.topics, self.page = self._make_topics(), self._make_page()
        row = QHBoxLayout()
        row.addWidget(self.topics)
        row.addWidget(self.page, 1)
        column = QVBoxLayout(self)
        column.addLayout(row, 1)
        column.addLayout(self._foot())
        self.accepted.connect(self._announce)
        self.resize(parent.size() * 0.94)
        self.setFocus()
        self._select(EXAMPLES.index(present) if present else 0)

    def _make_topics(self) -> QListWidget:
        topics = QListWidget()
        topics.setAccessibleName(_("Topics"))
        topics.addItems([f"{number}. {_(topic)}" for number, topic in enumerate(TOPICS, 1)])
        topics.setWordWrap(True)
        topics.setSpacing(6)
        topics.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        topics.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        topics.setFixedWidth(_TOPIC_WIDTH * self.font().pixelSize())
        topics.currentRowChanged.connect(self._select_topic)
        return topics

    def _make_page(self) -> QScrollArea:
        page, holder, group = QScrollArea(), QWidget(), QButtonGroup(self)
        column = QVBoxLayout(holder)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for tile in self.tiles:
            column.addWidget(tile, 1)
            group.addButton(tile)
            tile.opened.connect(self.accept)
        column.addStretch()
        page.setWidget(holder)
        page.setWidgetResizable(True)
        page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return page

    def _foot(self) -> QHBoxLayout:
        self.open_button, cancel = button(_("Open")), button(_("Cancel"))
        self.open_button.setDefault(True)
        self.open_button.clicked.connect(self.accept)
        cancel.clicked.connect(self.reject)
        row = QHBoxLayout()
        row.addStretch()
        row.addWidget(self.open_button)
        row.addWidget(cancel)
        return row

    @property
    def present(self) -> Tile:
        return next(tile for tile in self.tiles if tile.isChecked())

    def _select(self, index: int) -> None:
        chosen = self.tiles[max(0, min(index, len(self.tiles) - 1))]
        chosen.setChecked(True)
        for tile in self.tiles:
            tile.setVisible(_TOPIC_OF[tile.name] == _TOPIC_OF[chosen.name])
        self.topics.setCurrentRow(_TOPIC_OF[chosen.name])
        self.setAccessibleDescription(chosen.text())
        self._drawing.start()

    def _select_topic(self, row: int) -> None:
        if 0 <= row < len(TOPICS) and row != _TOPIC_OF[self.present.name]:
            self._select(list(_TOPIC_OF.values()).index(row))

    def _announce(self) -> None:
        self.chosen.emit(self.present.name)

    def _draw_next(self) -> None:
        self.page.ensureWidgetVisible(self.present, 0, 0)
        shown = (tile for tile in self.tiles if tile.isVisible())
        if tile := next((tile for tile in shown if tile.lacks_picture()), None):
            tile.draw_picture()
        else:
            self._drawing.stop()

    def resizeEvent(self, event: object) -> None:
        self._drawing.start()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Up, down and a clicker's keys go through all examples; left and right, the topics."""
        count = len(self.tiles)
        moves: dict[int, int] = {
            Qt.Key.Key_PageDown: 1,
            Qt.Key.Key_PageUp: -1,
            Qt.Key.Key_Down: 1,
            Qt.Key.Key_Up: -1,
            Qt.Key.Key_End: count,
            Qt.Key.Key_Home: -count,
        }
        turns: dict[int, int] = {Qt.Key.Key_Right: 1, Qt.Key.Key_Left: -1}
        if move := moves.get(event.key()):
            self._select(self.tiles.index(self.present) + move)
        elif turn := turns.get(event.key()):
            self._select_topic(self.topics.currentRow() + turn)
        else:
            super().keyPressEvent(event)
