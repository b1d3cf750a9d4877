"""Offering back the work of a window that did not close."""

import time
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.files.asking import Answer, ask
from mvflow_gui.ui.files.guard import Guard
from mvflow_gui.ui.files.opening import Opener
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.safety import shelf
from mvflow_gui.ui.safety.aside import Aside
from mvflow_gui.ui.safety.shelf import Leftover, Work
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.widgets.basics import without_mnemonics
from mvflow_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from mvflow_gui.lesson.practice.attempt import Attempt
    from mvflow_gui.ui.practice import PractiseMode


def _when(leftover: Leftover) -> str:
    return time.strftime("%Y-%m-%d %H:%M", time.localtime(leftover.time))


class Recovery(QObject):
    changed = Signal()

    def __init__(
        self,
        workspace: Workspace,
        practise: "PractiseMode",
        guard: Guard,
        opener: Opener,
        aside: Aside,
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._practise = workspace, practise
        self._guard, self._opener, self._aside = guard, opener, aside
        self._leftovers = shelf.leftovers()
        aside.leftovers_changed.connect(self._look_again)

    def commands(self) -> Iterator[Command]:
        for index, leftover in enumerate(self._leftovers):
            yield Command(
                f"recover_{index}",
                without_mnemonics(f"{leftover.name}  –  {_when(leftover)}"),
                partial(self._recover, leftover),
                Menu.FILE,
                group="open",
                submenu=_("Recover unsaved work"),
            )

    def _look_again(self) -> None:
        self._leftovers = shelf.leftovers()
        self.changed.emit()

    def offer(self) -> None:
        waiting = [leftover for leftover in self._leftovers if not leftover.declined]
        if not waiting:
            return
        newest = waiting[0]
        text = _(
            "MVFlow stopped before “{name}” was saved. Restore it as it was at {time}?\n\n"
            "Unsaved work that you do not restore now stays in the File menu."
        ).format(name=newest.name, time=_when(newest))
        decline = partial(self._decline, newest)
        ask(
            self._workspace.window,
            text,
            Answer("restore", _("Restore"), partial(self._recover, newest)),
            Answer("decline", _("Not now"), decline, QMessageBox.ButtonRole.RejectRole),
        )

    def _decline(self, leftover: Leftover) -> None:
        shelf.decline(leftover)
        self._look_again()

    def _recover(self, leftover: Leftover) -> None:
        def confirm(work: Work) -> None:
            self._guard.confirm(partial(self._show, leftover, work))

        job = Job(lambda _progress: shelf.read(leftover), self, (InputError,))
        job.succeeded.connect(confirm)
        job.failed.connect(partial(self._refuse, leftover))

    def _refuse(self, leftover: Leftover, error: InputError) -> None:
        self._decline(leftover)
        message(self._workspace.window, str(error))

    def _show(self, leftover: Leftover, work: Work) -> None:
        """The network first, so that it is there even if the attempt cannot be read."""
        from mvflow_gui.ui.progress_dialog import show_progress

        def resume(attempt: "Attempt") -> None:
            self._practise.resume(attempt, saved=False)
            self._aside.adopt(leftover.file)

        self._opener.show(work.network, work.path, work.fingerprint, work.modified)
        if work.attempt is None:
            self._aside.adopt(leftover.file)
            return
        shown = self._guard.unsaved()
        job = Job(partial(self._practise.read, work.attempt), self, (InputError,))
        show_progress(job, self._workspace.window, _("Reading…"))
        job.succeeded.connect(lambda read: self._guard.confirm(partial(resume, read), shown))
        job.failed.connect(partial(self._refuse, leftover))
