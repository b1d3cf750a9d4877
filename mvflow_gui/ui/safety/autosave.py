"""Keeps a copy of the window's unsaved work on the disk, never more than a moment old."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.safety import recovery_store
from mvflow_gui.ui.safety.recovery_store import UnsavedWork

DELAY_MS = 1000
_RETRY_MS = 5000


class Autosave(QObject):
    """Writes what `unsaved()` returns to this window's recovery copy, or removes the copy."""

    failed = Signal(object)  # an OSError; once for each spell of failures
    copies_changed = Signal()

    def __init__(self, unsaved: Callable[[], UnsavedWork | None], parent: QObject) -> None:
        super().__init__(parent)
        self.file = recovery_store.new_file()
        self._unsaved = unsaved
        self._lock = recovery_store.lock_for(self.file)
        self._written: UnsavedWork | None = None
        self._writing: UnsavedWork | None = None
        self._adopted: list[Path] = []
        self._failing = self._ended = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.update)

    def schedule(self) -> None:
        """Update the copy within a second."""
        # Not restarted, or steady work would put the copy off for ever.
        if not self._timer.isActive():
            self._timer.start(DELAY_MS)

    def adopt(self, file: Path) -> None:
        """Take over a restored copy. It is removed only once this window's own is written."""
        self._adopted.append(file)
        self.update()

    def update(self) -> None:
        """Start to update the copy now."""
        if self._ended:
            return
        if self._writing:
            self.schedule()
        elif (work := self._unsaved()) is None:
            self._clear()
        elif work != self._written or self._adopted:
            self._write(work)

    def _write(self, work: UnsavedWork) -> None:
        file = self.file
        try:
            file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            self._on_failed(error)
            return
        # Where there can be no lock, a copy without one is still better than none.
        if not self._lock.isLocked():
            self._lock.tryLock(0)
        self._writing, superseded = work, tuple(self._adopted)

        def write(_progress: object) -> tuple[Path, ...]:
            recovery_store.write(file, work)
            return superseded

        job = Job(write, self, (OSError,))
        job.succeeded.connect(self._on_written)
        job.failed.connect(self._on_failed)
        job.finished.connect(self._on_finished)

    def _on_written(self, superseded: tuple[Path, ...]) -> None:
        self._written, self._failing = self._writing, False
        self._drop(superseded)

    def _on_failed(self, error: OSError) -> None:
        self._timer.start(_RETRY_MS)
        if not self._failing:
            self._failing = True
            self.failed.emit(error)

    def _on_finished(self) -> None:
        self._writing = None

    def _drop(self, adopted: tuple[Path, ...]) -> None:
        for file in adopted:
            recovery_store.remove(file)
        self._adopted = [file for file in self._adopted if file not in adopted]
        if adopted:
            self.copies_changed.emit()

    def _clear(self) -> None:
        if self._written or self._writing:
            recovery_store.remove(self.file)
        self._written = None
        self._lock.unlock()
        self._drop(tuple(self._adopted))

    def shut_down(self) -> None:
        """Remove the copy, since the user has chosen to close the window."""
        self._ended = True
        Job.stop_all()
        self._clear()
