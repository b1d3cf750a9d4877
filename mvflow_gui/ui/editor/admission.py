"""The card below the canvas: the varieties, and the table of which nodes admit them."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QFrame, QSizePolicy, QTableView, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.editor.admission_grid import AdmissionHeader, AdmissionModel, TickDelegate
from mvflow_gui.ui.editor.fields import ErrorLabel
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.editor.variety_row import VarietyRow
from mvflow_gui.ui.widgets import Card, icon
from mvflow_gui.ui.widgets.rich_list import Index

# In font sizes:
_ROW_HEIGHT, _HEAD_WIDTH = 1.8, 11
_LONG_HEAD_WIDTH = 16.5  # for long names, with their symbols
_COLUMN_WIDTHS = (3.2, 7.5)


class AdmissionTable(QTableView):
    """A row for each variety and a column for each node, ticked where the node admits it."""

    def __init__(self, mode: BuildMode, error_label: ErrorLabel) -> None:
        super().__init__()
        self._mode, self._workspace, self._error_label = mode, mode.workspace, error_label
        self.admission = AdmissionModel(self)
        self.rows: list[VarietyRow] = []
        self._row_height = round(_ROW_HEIGHT * self.font().pixelSize())
        head_width = _HEAD_WIDTH * self.font().pixelSize()
        self.add = mode.workspace.menus.make_button("add_variety", _("Variety"))
        self.add.setParent(self)
        self.add.setIcon(icon("add"))
        self.add.setStyleSheet("padding: 0 8px;")
        self.add.setGeometry(0, 0, self.add.sizeHint().width(), self._row_height - 2)
        self.setHorizontalHeader(
            AdmissionHeader(Qt.Orientation.Horizontal, self.admission, self._row_height)
        )
        self.setVerticalHeader(AdmissionHeader(Qt.Orientation.Vertical, self.admission, head_width))
        self.verticalHeader().setDefaultSectionSize(self._row_height)
        self.horizontalHeader().setSectionsClickable(True)
        self.setModel(self.admission)
        self.setItemDelegate(TickDelegate(self))
        self.setAccessibleName(_("Admission"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setStyleSheet(
            "QTableCornerButton::section { background: palette(base); border: none; }"
        )
        self.setCornerButtonEnabled(False)
        self.setShowGrid(False)
        self.setMouseTracking(True)
        self.setTabKeyNavigation(False)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.horizontalHeader().sectionClicked.connect(self._select_node)
        self.verticalScrollBar().valueChanged.connect(self._place_rows)
        # The window gives the panel its height, and the table scrolls if need be.
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._follow_focus)
        mode.shown.connect(self._show)
        self._show()

    def _show(self) -> None:
        document, admission = self._workspace.document, self.admission
        old, newly_selected = admission.network, admission.selection != document.selection
        admission.colors, admission.selection = self._workspace.colors(), document.selection
        admission.set_network(document.committed)
        if admission.network.nodes is not old.nodes:
            self._fit_columns()
        self._show_rows()
        self._fit_head()
        if newly_selected and isinstance(ref := self._mode.actions.only_place(), NodeRef):
            column = next(i for i, node in enumerate(admission.nodes) if node.name == ref.name)
            self.scrollTo(admission.index(max(0, self.rowAt(0)), column))
        self.viewport().update()
        self.horizontalHeader().viewport().update()

    def _fit_head(self) -> None:
        network, header = self.admission.network, self.verticalHeader()
        assert isinstance(header, AdmissionHeader)
        short = network.symbols == tuple(network.variety_index)
        width = round((_HEAD_WIDTH if short else _LONG_HEAD_WIDTH) * self.font().pixelSize())
        if width != header.thickness:
            header.thickness = width
            self.updateGeometries()
            self._place_rows()

    def _fit_columns(self) -> None:
        longest = max((node.name for node in self.admission.nodes), key=len, default="")
        least, most = (width * self.font().pixelSize() for width in _COLUMN_WIDTHS)
        width = round(min(max(self.fontMetrics().horizontalAdvance(longest) + 14, least), most))
        if width != self.horizontalHeader().defaultSectionSize():
            self.horizontalHeader().setDefaultSectionSize(width)

    def _show_rows(self) -> None:
        count, before = self.admission.rowCount(), len(self.rows)
        while len(self.rows) > count:
            row = self.rows.pop()
            row.name.draft.revert()
            row.hide()
            row.deleteLater()
        while len(self.rows) < count:
            row = VarietyRow(self._mode.editing, len(self.rows), self._error_label)
            row.setParent(self.verticalHeader().viewport())
            row.show()
            self.rows.append(row)
        for row, color in zip(self.rows, self.admission.colors, strict=True):
            row.show_variety(color)
        if count != before or not count:
            self.updateGeometries()
            self._place_rows()
        if count == before + 1:
            self.scrollToBottom()

    def _place_rows(self) -> None:
        width = self.verticalHeader().sizeHint().width()
        for index, row in enumerate(self.rows):
            row.setGeometry(0, self.rowViewportPosition(index), width, self._row_height - 1)

    def _follow_focus(self, _old: QWidget | None, new: QWidget | None) -> None:
        for index, row in enumerate(self.rows):
            if new and row.isAncestorOf(new):
                self.scrollTo(self.admission.index(index, max(0, self.columnAt(0))))

    def _node_at(self, column: int) -> NodeRef:
        return NodeRef(self.admission.nodes[column].name)

    def _select_node(self, column: int) -> None:
        if self._mode.editing.commit_drafts():
            self._workspace.document.select([self._node_at(column)])
            self._workspace.canvas.ensure_visible(self._node_at(column))
            self._workspace.canvas.setFocus()

    def _toggle(self, index: Index) -> None:
        if index.isValid() and self._mode.editing.commit_drafts():
            self._mode.actions.toggle_admission([self._node_at(index.column()).name], index.row())

    def _point_at(self, index: Index) -> None:
        self._workspace.point_at(self._node_at(index.column()) if index.isValid() else None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        index = self.indexAt(event.position().toPoint())
        if event.button() == Qt.MouseButton.LeftButton and index.isValid():
            self.setCurrentIndex(index)
            self._toggle(index)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self.indexAt(event.position().toPoint()))

    def leaveEvent(self, event: QEvent) -> None:
        self._workspace.point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._toggle(self.currentIndex())
        elif event.key() == Qt.Key.Key_Escape:
            self._workspace.canvas.setFocus()
        elif not event.text().isprintable() or not event.text():  # a letter would search the table
            super().keyPressEvent(event)


class AdmissionCard(Card):
    """The admission table, with a line for errors in the varieties' names."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__(_("Varieties, and the nodes that admit them"))
        self.error_label = ErrorLabel()
        self.table = AdmissionTable(mode, self.error_label)
        self.body.addWidget(self.table, 1)
        self.body.addWidget(self.error_label)
