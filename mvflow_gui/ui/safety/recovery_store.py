"""The folder of recovery copies. Each window has one file there, and locks it while it lives.

A file is two lines of JSON: a short header, which is all that a menu needs, and the work itself.
"""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile

from mvflow_gui.errors import InputError
from mvflow_gui.formats.atomic import write_atomically
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.formats.native_reader import of_kind
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.ui.preferences import home_folder

_STAMP = {"format": "mvflow-unsaved", "version": 1}
_WAITING, _DECLINED = ".unsaved", ".declined"
MOST_DECLINED = 10


class UnsavedWork(NamedTuple):
    """The content of a recovery copy. The fields' names are the file's keys."""

    name: str
    network: Network
    modified: bool
    attempt: str | None
    path: Path | None
    fingerprint: str | None  # of `path`, when the window last read or wrote it


class RecoveryCopy(NamedTuple):
    """A file left by a window that did not close, with its document's name and its time."""

    file: Path
    name: str
    time: float

    @property
    def declined(self) -> bool:
        return self.file.suffix == _DECLINED


def _folder() -> Path:
    return home_folder() / "unsaved"


def new_file() -> Path:
    """A fresh path for one window's copy."""
    return _folder() / f"{os.urandom(8).hex()}{_WAITING}"


def lock_for(file: Path) -> QLockFile:
    """The lock that marks a copy as a live window's."""
    lock = QLockFile(str(file.with_suffix(".lock")))
    # Any age may be stale: what decides is the system's own lock, which ends with its process.
    lock.setStaleLockTime(1)
    return lock


def write(file: Path, work: UnsavedWork) -> None:
    """Write a copy atomically. Raises OSError."""
    body = work._asdict() | {"network": dumps(work.network), "path": work.path and str(work.path)}
    head = _STAMP | {"name": body.pop("name")}
    write_atomically(file, f"{json.dumps(head)}\n{json.dumps(body)}\n".encode())


def _usable_path(stored: object) -> Path | None:
    """None for a damaged path, which is no reason to lose the work: Save then asks where."""
    with suppress(UnicodeError):
        if isinstance(stored, str) and stored and b"\0" not in os.fsencode(stored):
            return Path(stored)
    return None


def read(copy: RecoveryCopy) -> UnsavedWork:
    """The work in a copy. Raises InputError."""
    try:
        body = json.loads(copy.file.read_bytes().split(b"\n")[1])
        text = of_kind(body["network"], str, "network")
        attempt = None if body["attempt"] is None else of_kind(body["attempt"], str, "attempt")
        modified, path = body["modified"] is not False, _usable_path(body["path"])
        return UnsavedWork(copy.name, loads(text), modified, attempt, path, body["fingerprint"])
    except (OSError, ValueError, LookupError, TypeError) as error:
        cause = _("this saved-aside work cannot be read ({reason})").format(reason=error)
        raise InputError(cause, file=str(copy.file)) from None


def _read_header(file: Path) -> RecoveryCopy | None:
    if file.suffix == _WAITING:
        lock = lock_for(file)
        if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
            return None
        lock.unlock()
    with suppress(OSError, ValueError, LookupError, TypeError), file.open("rb") as opened:
        head = json.loads(opened.readline())
        if all(head[key] == value for key, value in _STAMP.items()):
            return RecoveryCopy(file, str(head["name"]), file.stat().st_mtime)
    return None


def copies() -> list[RecoveryCopy]:
    """The copies that no live window holds, the newest first."""
    try:
        files = [file for file in _folder().iterdir() if file.suffix in (_WAITING, _DECLINED)]
    except OSError:
        return []
    # A name that begins with a dot is a write that is not finished.
    found = (_read_header(file) for file in files if not file.name.startswith("."))
    return sorted(filter(None, found), key=lambda copy: -copy.time)


def decline(copy: RecoveryCopy) -> None:
    """Stop offering a copy at the start. It stays in the menu, among the latest few."""
    with suppress(OSError):
        copy.file.replace(copy.file.with_suffix(_DECLINED))
    others = [old for old in copies() if old.declined and old.file.stem != copy.file.stem]
    for old in others[MOST_DECLINED - 1 :]:
        remove(old.file)


def remove(file: Path) -> None:
    """Delete a copy, and whatever an interrupted write of it left behind."""
    with suppress(OSError):
        for each in (file, *file.parent.glob(f".{file.stem}.*")):
            each.unlink(missing_ok=True)
