"""Cut, copy and paste. The clipboard holds a .mvflow file's text, so any window can paste it."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.formats.refusals import check_size
from mvflow_gui.i18n import _, pgettext
from mvflow_gui.model.edits.fragments import fragment, paste
from mvflow_gui.model.edits.structure import delete
from mvflow_gui.model.network import ConstraintRef, Network, NodeRef, Point
from mvflow_gui.ui.editor.editing import Editing, reason
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress

# Up to these sizes the work is done on the spot.
_FEW_ITEMS = 600
_FEW_LETTERS = 30_000


def _is_a_network(text: str) -> bool:
    return "".join(text[:80].split()).startswith('{"format":"mvflow"')


class Clipboard(QObject):
    """Copies the selection to the system's clipboard, and pastes from it."""

    table_pasted = Signal(object)  # text that is no network, to be opened as a document

    def __init__(self, editing: Editing) -> None:
        super().__init__(editing)
        self._editing, self._document = editing, editing.document
        self._window = editing.workspace.window

    def can_copy(self) -> bool:
        return any(not isinstance(ref, ConstraintRef) for ref in self._document.selection)

    def copy(self) -> None:

        part = fragment(self._editing.network, self._document.selection)
        if len(part.nodes) + len(part.edges) <= _FEW_ITEMS:
            self._keep(dumps(part))
        else:
            Job(lambda _progress: dumps(part), self).succeeded.connect(self._keep)

    def _keep(self, text: str) -> None:
        QGuiApplication.clipboard().setText(text)

    def cut(self) -> None:
        self.copy()
        self._editing.change(
            pgettext("clipboard", "Cut"),
            delete(self._editing.network, self._document.selection),
            (),
        )

    def paste(self, center: Point | None = None) -> None:
        """Paste a copied part. Other text, such as cells, is passed on by `table_pasted`."""

        text, old = QGuiApplication.clipboard().text(), self._editing.network

        def work(progress: Progress | None) -> tuple[Network, Network]:
            check_size(len(text))
            return old, paste(old, laid_out(loads(text), progress), center)

        if not text.strip():
            raise InputError(_("there is nothing to paste"))
        if not _is_a_network(text):
            self.table_pasted.emit(text)
        elif len(text) <= _FEW_LETTERS:
            self._take(work(None))
        else:
            job = Job(work, self, (InputError,))
            show_progress(job, self._window, _("Pasting…"))
            job.succeeded.connect(self._take)
            job.failed.connect(self._refuse)

    def _refuse(self, error: InputError) -> None:
        self._editing.workspace.notify(reason(error))

    def _take(self, networks: tuple[Network, Network]) -> None:
        old, new = networks
        if old is not self._editing.network:
            self._refuse(InputError(_("The network changed meanwhile, so it was left as it is.")))
            return
        nodes = [NodeRef(node.name) for node in new.nodes[len(old.nodes) :]]
        edges = [edge.ref for edge in new.edges[len(old.edges) :]]
        self._editing.change(_("Paste"), new, [*nodes, *edges])
        canvas = self._editing.workspace.canvas
        canvas.setFocus()
        if not all(canvas.rect().toRectF().contains(canvas.view_rect(ref)) for ref in nodes):
            canvas.fit()
