"""Saving that never replaces what someone else wrote. Nothing here touches Qt."""

import errno
from hashlib import sha256
from itertools import count
from pathlib import Path

from mvflow_gui.formats.atomic import replacing, write_atomically
from mvflow_gui.i18n import N_, _
from mvflow_gui.paths import RESOURCES

ENDING = ".mvflow"
#: In place of a fingerprint: the user has agreed to replace whatever is there.
ANYTHING = "anything"

_CAUSES = {
    errno.ENOSPC: N_("The disk is full."),
    errno.EDQUOT: N_("The disk is full."),
    errno.EACCES: N_("The file or its folder is read-only, or in use by another program."),
    errno.EPERM: N_("The file or its folder is read-only, or in use by another program."),
    errno.EROFS: N_("The disk is read-only."),
    errno.EINVAL: N_("An ordinary file cannot have this name. Choose another."),
    errno.ENOENT: N_("Its folder is no longer there."),
}


class ChangedOnDisk(Exception):
    """The file is no longer as this window last read or wrote it."""


def fingerprint(data: bytes) -> str:
    """A hash of a file's content. Its time would not do: backups and cloud folders touch it."""

    return sha256(data).hexdigest()


def is_bundled(path: Path) -> bool:
    """Whether the file is one of the program's own, such as an example."""
    return path.resolve().is_relative_to(RESOURCES.resolve())


def cause_of(error: OSError) -> str:
    """Why a file could not be written, in the user's words."""
    known = _CAUSES.get(error.errno or 0)
    return _(known) if known else error.strerror or str(error)


def write_unless_changed(path: Path, data: bytes, expected: str | None) -> str:
    """Write a file atomically and return its new fingerprint, or raise ChangedOnDisk.

    `expected` is the old fingerprint, None where there should be no file, or ANYTHING.
    """
    if is_bundled(path):
        raise PermissionError(errno.EACCES, "", str(path))
    with replacing(path) as temporary:
        temporary.write_bytes(data)
        # Checked last, to leave another writer the least time.
        checked = expected != ANYTHING and path.exists()
        if checked and (found := path.read_bytes()) != data and fingerprint(found) != expected:
            raise ChangedOnDisk
    return fingerprint(data)


def keep_copy(path: Path) -> tuple[Path, str]:
    """Copy a file to a free name beside it. Gives that name, and its fingerprint."""
    names = (path.with_name(f"{path.stem} ({number}){path.suffix}") for number in count(1))
    copy, data = next(name for name in names if not name.exists()), path.read_bytes()
    write_atomically(copy, data)
    return copy, fingerprint(data)
