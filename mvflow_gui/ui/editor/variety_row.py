"""The head of a row of the admission table: a variety's colour, name, symbol and removal."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QColor, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QColorDialog, QHBoxLayout, QMenu, QWidget

from mvflow_gui.figure.theme import THEMES
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.edits import naming, varieties
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.fields import ErrorLabel, Field, flat_tool_button
from mvflow_gui.ui.widgets import icon

_COLOR_NAMES = (
    N_("Blue"),
    N_("Orange"),
    N_("Green"),
    N_("Pink"),
    N_("Olive"),
    N_("Violet"),
    N_("Slate"),
    N_("Red"),
)
_OTHER, _AUTOMATIC = "other", "automatic"
_SYMBOL_WIDTH = 3.2  # in font sizes


def _dot(color: str) -> QIcon:
    pixmap = QPixmap(48, 48)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(color))
        painter.drawEllipse(2, 2, 44, 44)
    return QIcon(pixmap)


class VarietyRow(QWidget):
    """The controls that recolour, rename, abbreviate and remove one variety."""

    def __init__(self, editing: Editing, index: int, error_label: ErrorLabel) -> None:
        super().__init__()
        self._editing, self._index, self._color = editing, index, ""
        self.swatch = flat_tool_button(_("Change the colour"))
        self.name = Field(editing, _("Name of the variety"), self._rename, error_label)
        self.name.setProperty("quiet", True)
        self.name.setToolTip(_("Rename"))
        self.symbol = Field(editing, _("Symbol of the variety"), self._set_symbol, error_label)
        self.symbol.setProperty("quiet", True)
        self.symbol.setToolTip(
            _("The symbol on chips, in labels and in subscripts. Clear it for the automatic one.")
        )
        self.symbol.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.symbol.setFixedWidth(round(_SYMBOL_WIDTH * self.font().pixelSize()))
        self.remove = flat_tool_button(_("Remove the variety"))
        self.remove.setIcon(icon("remove"))
        self.swatch.clicked.connect(self._offer_colors)
        self.remove.clicked.connect(self._on_remove)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 4, 0)
        row.setSpacing(0)
        for widget in (self.swatch, self.name, self.symbol, self.remove):
            row.addWidget(widget)

    def _variety(self) -> str:
        return self._editing.network.varieties[self._index].name

    def show_variety(self, color: str) -> None:
        self.name.draft.show(None, self._variety())
        network = self._editing.network
        self.symbol.draft.show(None, network.symbols[self._index])
        # Short names are their own symbols, and need no second field.
        self.symbol.setVisible(network.symbols != tuple(network.variety_index))
        self.remove.setEnabled(len(self._editing.network.varieties) > 1)
        if color != self._color:
            self._color = color
            self.swatch.setIcon(_dot(color))
            self.name.setStyleSheet(f"QLineEdit {{ color: {color}; }}")
            self.symbol.setStyleSheet(f"QLineEdit {{ color: {color}; font-weight: bold; }}")

    def _rename(self, text: str) -> None:
        network = naming.rename_variety(self._editing.network, self._variety(), text)
        self._editing.change(_("Rename"), network)

    def _set_symbol(self, text: str) -> None:
        network = varieties.set_symbol(self._editing.network, self._variety(), text)
        self._editing.change(_("Change the symbol"), network)

    def _on_remove(self) -> None:
        self._editing.commit_and_run(self._remove)

    def _remove(self) -> None:
        network = varieties.remove_variety(self._editing.network, self._variety())
        self._editing.change(_("Remove the variety"), network, ())

    def _offer_colors(self) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for name, color in zip(_COLOR_NAMES, THEMES["light"].varieties, strict=False):
            menu.addAction(_dot(color), _(name)).setData(color)
        menu.addSeparator()
        menu.addAction(_("Automatic")).setData(_AUTOMATIC)
        menu.addAction(_("Other colour…")).setData(_OTHER)
        menu.triggered.connect(self._on_choice)
        menu.popup(self.swatch.mapToGlobal(self.swatch.rect().bottomLeft()))

    def _on_choice(self, action: QAction) -> None:
        if (choice := action.data()) == _OTHER:
            dialog = QColorDialog(QColor(self._color), self)
            dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            dialog.colorSelected.connect(self._on_color)
            # A file may finish opening while the dialog is up.
            self._editing.document.opened.connect(dialog.reject)
            dialog.open()
        else:
            self._editing.commit_and_run(
                partial(self._recolor, None if choice == _AUTOMATIC else choice)
            )

    def _on_color(self, color: QColor) -> None:
        self._editing.commit_and_run(partial(self._recolor, color.name()))

    def _recolor(self, color: str | None) -> None:
        network = varieties.recolor_variety(self._editing.network, self._variety(), color)
        self._editing.change(_("Change the colour"), network)
