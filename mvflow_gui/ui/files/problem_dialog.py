"""File → New from a problem: a problem typed or pasted in its own terms."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.errors import InputError
from mvflow_gui.figure.layout_reductions import laid_out_as_problem
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.ui.files.problem_kinds import KINDS, Typed
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import plain_label, row_of

_TYPING_PAUSE_MS = 250
_SIZE = (56, 38)  # in type sizes


class ProblemDialog(QDialog):
    """Says what it understands as the user types, and sends the laid-out network by `made`.

    `drafts` holds what was typed for each kind, the latest last. It outlasts the dialog.
    """

    made = Signal(object)

    def __init__(self, parent: QWidget, drafts: dict[int, Typed]) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("New from a problem"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._drafts, self._shown = drafts, next(reversed(drafts), 0)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._read)
        self.kind = QComboBox()
        self.kind.setAccessibleName(_("Kind of problem"))
        self.kind.addItems([_(kind.title) for kind in KINDS])
        self.kind.setCurrentIndex(self._shown)
        self.boxes = [QPlainTextEdit(tabChangesFocus=True) for _column in range(2)]
        self._headings = [
            (plain_label("", "heading"), plain_label("", "muted", True)) for _box in self.boxes
        ]
        self.ends = [QLineEdit(), QLineEdit()]
        self.both_ways = QCheckBox(_("Links go both ways"))
        self.summary, self.error = plain_label(wrap=True), plain_label("", "error", wrap=True)
        self.buttons = QDialogButtonBox()
        self.go = self.buttons.addButton(
            _("Build the network"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self.go.setDefault(True)
        self.buttons.addButton(_("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self._arrange()
        self._connect()
        self._show_kind()

    def _arrange(self) -> None:
        self._tables = tables = QGridLayout()
        for index, (box, headings) in enumerate(zip(self.boxes, self._headings, strict=True)):
            box.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
            for row, widget in enumerate((*headings, box)):
                tables.addWidget(widget, row, index)
        start, end = self.ends
        start.setAccessibleName(_("From"))
        end.setAccessibleName(_("To"))
        self._ends_row = row_of(
            QLabel(_("From")), start, QLabel(_("To")), end, stretching=(start, end)
        )
        column = QVBoxLayout(self)
        column.addWidget(row_of(QLabel(_("Kind of problem")), self.kind, stretching=(self.kind,)))
        column.addLayout(tables, 1)
        for part in (self._ends_row, self.both_ways, self.summary, self.error, self.buttons):
            column.addWidget(part)
        self.resize(*(side * self.font().pixelSize() for side in _SIZE))

    def _connect(self) -> None:
        self.kind.currentIndexChanged.connect(self._change_kind)
        for box in self.boxes:
            box.textChanged.connect(self._read_soon)
        for end in self.ends:
            end.textChanged.connect(self._read_soon)
        self.both_ways.toggled.connect(self._read_soon)
        self.buttons.accepted.connect(self._build)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(self._keep_draft)

    def _read_soon(self) -> None:
        self._pause.start()

    def _typed(self) -> Typed:
        tables = tuple(box.toPlainText() for box in self.boxes)
        return Typed(tables, (self.ends[0].text(), self.ends[1].text()), self.both_ways.isChecked())

    def _keep_draft(self) -> None:
        self._drafts.pop(self._shown, None)
        self._drafts[self._shown] = self._typed()

    def _change_kind(self, index: int) -> None:
        self._keep_draft()
        self._shown = index
        self._show_kind()

    def _show_kind(self) -> None:
        """Show its fields, with what was last typed there, or else a sample to type over."""
        kind = KINDS[self._shown]
        samples = Typed((*(_(field.sample) for field in kind.fields), ""))
        typed = self._drafts.get(self._shown, samples)
        for index, (box, (title, hint)) in enumerate(zip(self.boxes, self._headings, strict=True)):
            for widget in (box, title, hint):
                widget.setVisible(index < len(kind.fields))
            self._tables.setColumnStretch(index, index < len(kind.fields))
            box.setPlainText(typed.tables[index])
            if index < len(kind.fields):
                title.setText(_(kind.fields[index].title))
                hint.setText(_(kind.fields[index].hint))
                box.setAccessibleName(title.text())
        for field, text in zip(self.ends, typed.ends, strict=True):
            field.setText(text)
        self.both_ways.setChecked(typed.both_ways)
        self.both_ways.setVisible(kind.has_links)
        self._ends_row.setVisible(kind.has_ends)
        self._read()

    def _read(self) -> Network | None:
        """The network of what is typed. Says what was understood, or what is wrong."""
        self._pause.stop()
        kind, network, notices, fault = KINDS[self._shown], None, list[str](), ""
        try:
            network, notices = kind.build(self._typed())
        except InputError as error:
            fault = str(error)
        for label, text in ((self.summary, " ".join(notices)), (self.error, fault)):
            label.setText(text)
            label.setVisible(bool(text))
        return network and replace(network, title=_(kind.title))

    def _build(self) -> None:
        if network := self._read():
            self.go.setEnabled(False)
            job = Job(partial(laid_out_as_problem, network), self)
            show_progress(job, self, _("Reading…"))
            job.succeeded.connect(self._finish)
            job.finished.connect(self._allow_building)
            self.rejected.connect(job.cancel)

    def _allow_building(self) -> None:
        self.go.setEnabled(True)

    def _finish(self, network: Network) -> None:
        self.accept()
        self.made.emit(network)
