"""Notices when another program changes the open file, and offers to reload it."""

import os
from functools import partial

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from mvflow_gui.errors import InputError
from mvflow_gui.formats.decoding import read_bytes
from mvflow_gui.i18n import _
from mvflow_gui.ui.files import disk
from mvflow_gui.ui.files.dialogs import Answer, ask
from mvflow_gui.ui.files.opening import Opener, OpenFile
from mvflow_gui.ui.files.saving import Saver
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.workspace import Workspace

_QUIET_MS = 400  # programs save in several steps


class FileWatcher(QObject):
    """Asks once for each new content, and only while the user is free to answer."""

    def __init__(self, workspace: Workspace, opener: Opener, saver: Saver) -> None:
        super().__init__(workspace)
        self._window, self._opener, self._saver = workspace.window, opener, saver
        self._offered: str | None = None  # the fingerprint that was last asked about
        self._watcher = QFileSystemWatcher(self)
        self._timer = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._timer.timeout.connect(self._check)
        for signal in (self._watcher.fileChanged, self._watcher.directoryChanged):
            signal.connect(self._schedule)
        opener.file_changed.connect(self._start_afresh)
        workspace.document.status_changed.connect(self._watch)

    def _start_afresh(self) -> None:
        self._offered = None
        self._watch()

    def _watch(self) -> None:
        """The folder too: a file that is replaced by another is no longer watched."""
        file = self._opener.file
        wanted = {str(file.path), str(file.path.parent)} if file else set()
        watched = {*self._watcher.files(), *self._watcher.directories()}
        for path in watched - wanted:
            self._watcher.removePath(path)
        for path in wanted - watched:
            if os.path.exists(path):
                self._watcher.addPath(path)

    def _schedule(self) -> None:
        if not self._timer.isActive():  # a busy folder must not put it off for ever
            self._timer.start()

    def _may_ask(self) -> bool:
        busy = QApplication.activeModalWidget() or QApplication.activePopupWidget()
        dragging = bool(QApplication.mouseButtons().value)
        window = self._window
        return window.isActiveWindow() and not (busy or dragging or window.isFullScreen())

    def _check(self) -> None:
        self._watch()
        if not (file := self._opener.file) or not os.path.isfile(file.path):
            return
        if not self._may_ask():
            self._schedule()
            return
        job = Job(lambda _progress: disk.fingerprint(read_bytes(file.path)), self, (InputError,))
        job.succeeded.connect(partial(self._on_read, file))

    def _on_read(self, file: OpenFile, found: str) -> None:
        # This window may be saving just now.
        self._saver.when_idle(partial(self._offer, file, found))

    def _offer(self, file: OpenFile, found: str) -> None:
        if found in (file.fingerprint, self._offered):
            return
        if file != self._opener.file or not self._may_ask():
            self._schedule()
            return
        self._offered = found
        text = _("{file} has been changed by another program. Reload it?")
        ask(
            self._window,
            text.format(file=file.path.name),
            Answer("reload", _("Reload"), partial(self._opener.open_file, file.path, file.reading)),
            Answer("keep", _("Keep what is shown"), None, QMessageBox.ButtonRole.RejectRole),
        )
