"""The network being worked on, with its file, its selection and its undo history."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from mvflow_gui.model.network import Network, Ref


class _Edit(QUndoCommand):
    """An undoable edit. Networks are immutable and share their parts, so it keeps both."""

    def __init__(self, document: "Document", text: str, before: Network, after: Network) -> None:
        super().__init__(text)
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._document._commit(self._after)

    def undo(self) -> None:
        self._document._commit(self._before)


class Document(QObject):
    """The open network. Every change goes through `open`, `edit` or `preview`."""

    changed = Signal()  # an edit, an undo or a preview has changed `network`
    problem_changed = Signal()  # one that matters to a run; sent before `changed`
    opened = Signal()  # another network took its place; `open` sends no other signal
    selection_changed = Signal()
    status_changed = Signal()  # of `path` or `modified`

    def __init__(self, network: Network, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.network = network
        self.committed = network  # `network`, less any preview
        self.path: Path | None = None
        self.selection: frozenset[Ref] = frozenset()
        self.undo_stack = QUndoStack(self)
        self.undo_stack.cleanChanged.connect(self.status_changed)

    @property
    def modified(self) -> bool:
        return not self.undo_stack.isClean()

    def open(self, network: Network, path: Path | None = None, modified: bool = False) -> None:
        """Replace the network, the file, the selection and the undo history, all at once."""
        self.network = self.committed = network
        self.path, self.selection = path, frozenset()
        with QSignalBlocker(self.undo_stack):
            self.undo_stack.clear()
            if modified:
                self.undo_stack.resetClean()
        self.opened.emit()

    def mark_saved(self, path: Path) -> None:
        """Note that the network is now as in this file."""
        self.path = path
        self.undo_stack.setClean()
        self.status_changed.emit()

    def edit(self, text: str, network: Network) -> None:
        """Replace the network, as one undoable edit that `text` names."""
        if network == self.committed:
            self.cancel_preview()
        else:
            self.undo_stack.push(_Edit(self, text, self.committed, network))

    def preview(self, network: Network) -> None:
        """Show the middle of a drag. It ends with `edit` or `cancel_preview`."""
        self._show(network)

    def cancel_preview(self) -> None:
        self._show(self.committed)

    def select(self, refs: Iterable[Ref]) -> None:
        """Select just these, leaving out any that the network lacks."""
        selection = frozenset(ref for ref in refs if self.network.has(ref))
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def _commit(self, network: Network) -> None:
        self.committed = network
        self._show(network)

    def _show(self, network: Network) -> None:
        before, self.network = self.network, network
        if network is before:
            return
        selected = self.selection
        if not all(map(network.has, selected)):  # panels take another set for another selection
            self.selection = frozenset(filter(network.has, selected))
        if not network.poses_same_problem(before):
            self.problem_changed.emit()
        self.changed.emit()
        if self.selection != selected:
            self.selection_changed.emit()
