"""The glossary: a list of terms, and the chosen one's definition with its picture."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QWhatsThisClickedEvent
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from mvflow_gui.course.glossary import definitions
from mvflow_gui.figure.style import Notation, Style
from mvflow_gui.figure.theme import variety_colors
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Span
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.canvas_area import CanvasArea
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets import RichLabel, button
from mvflow_gui.ui.widgets.rich_layout import font_size

# In font sizes.
_WIDTH, _HEIGHT, _LIST_WIDTH = 64, 38, 14


class GlossaryDialog(QDialog):
    """It does not block its window. The terms `in_view` head the list, in bold."""

    def __init__(
        self, parent: QWidget, preferences: Preferences, in_view: list[str], term: str
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Glossary"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._style = Style(current_theme(), notation=Notation(preferences.choices.notation))
        preferences.changed.connect(self.reject)  # its words and colours would be out of date
        self.terms = list(dict.fromkeys([*in_view, *definitions()]))
        self.list, self.area = QListWidget(), CanvasArea()
        self.list.setAccessibleName(_("Glossary"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.addItems([definitions()[name].title.plain() for name in self.terms])
        bold = self.font()
        bold.setBold(True)
        for row in range(len(set(in_view))):
            self.list.item(row).setFont(bold)
        self.title, self.text = RichLabel(scale=1.5), RichLabel(scale=1.15)
        self.text.pointed.connect(self._point_at)
        close = button(_("Close"))
        close.clicked.connect(self.reject)

        size = font_size(self.font())
        self.list.setFixedWidth(round(_LIST_WIDTH * size))
        heading, column, row_layout = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        heading.addWidget(self.title, 1)
        heading.addWidget(close)
        column.addLayout(heading)
        column.addWidget(self.text)
        column.addWidget(self.area, 1)
        row_layout.setSpacing(12)
        row_layout.addWidget(self.list)
        row_layout.addLayout(column, 1)
        self.resize(round(_WIDTH * size), round(_HEIGHT * size))
        self.list.currentRowChanged.connect(self._show)
        self.list.setCurrentRow(self.terms.index(term) if term else 0)
        self.list.setFocus()

    @property
    def term(self) -> str:
        return self.terms[self.list.currentRow()]

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QWhatsThisClickedEvent):
            self.list.setCurrentRow(self.terms.index(event.href()))
            return True
        return super().event(event)

    def _point_at(self, ref: Ref | None) -> None:
        self.area.canvas.set_pointed([ref] if ref else [])

    def _show(self) -> None:
        title, text, picture = definitions()[self.term]
        canvas = self.area.canvas
        self.title.set_rich((Span(title.plain(), bold=True),))
        self.text.set_linked(True, leaving_out=self.term)
        self.text.set_rich(text.rich(), list(variety_colors(picture.network, current_theme())))
        canvas.set_marks()
        canvas.show_frame(None)
        canvas.set_network(picture.network)
        style = self._style._replace(view=picture.view, lengths=picture.method.uses_costs)
        self.area.panes.set_styles([style])
        canvas.show_frame(picture.frame)
        canvas.set_marks(picture.pointed, (), picture.shaded)
        canvas.fit()
