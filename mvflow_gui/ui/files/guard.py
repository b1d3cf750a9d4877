"""The question that is asked before unsaved work is given up."""

from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QMessageBox

from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.ui.files.dialogs import Answer, ask, cancel
from mvflow_gui.ui.files.saving import Saver, Then
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.workspace import Workspace


class Unsaved(NamedTuple):
    """The network and the attempt's text; each is None unless it has unsaved changes."""

    network: Network | None = None
    attempt: str | None = None


NOTHING = Unsaved()


class UnsavedWorkGuard:
    """Asks whether to save the network and the attempt before they are replaced."""

    def __init__(self, workspace: Workspace, practise: PractiseMode, saver: Saver) -> None:
        self._workspace, self._practise, self._saver = workspace, practise, saver
        self._granted = False

    def unsaved(self) -> Unsaved:
        document = self._workspace.document
        network = document.committed if document.modified else None
        return Unsaved(network, self._practise.attempt_text())

    def confirm(self, then: Then, handled: Unsaved = NOTHING) -> None:
        """Call `then` once all unsaved work is saved or given up. `handled` already has been."""
        if self._granted:
            then()
        else:
            self._saver.when_idle(partial(self._confirm, then, handled))

    def _confirm(self, then: Then, handled: Unsaved) -> None:
        network, attempt = self.unsaved()
        if network is not None and network is not handled.network:
            go_on = partial(self.confirm, then, handled._replace(network=network))
            question = _("Save the changes to “{name}”?")
            self._ask(question, partial(self._saver.save, go_on), go_on)
        elif attempt is not None and attempt != handled.attempt:
            go_on = partial(self.confirm, then, handled._replace(attempt=attempt))
            question = _("Save your practice attempt at “{name}”?")
            self._ask(question, partial(self.save_attempt, attempt, go_on), go_on)
        else:
            self._granted = True  # `then` may ask in its turn
            try:
                then()
            finally:
                self._granted = False

    def save_attempt(self, text: str, then: Then | None = None) -> None:
        def saved() -> None:
            self._practise.mark_saved(text)
            if then:
                then()

        self._saver.save_attempt(text, saved)

    def _ask(self, question: str, save: Then, give_up: Then) -> None:
        ask(
            self._workspace.window,
            question.format(name=self._saver.name),
            Answer("save", _("Save"), save),
            Answer("discard", _("Don't save"), give_up, QMessageBox.ButtonRole.DestructiveRole),
            cancel(),
        )
