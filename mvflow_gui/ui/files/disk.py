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
    errno.ENOENT: N_("Its folder is no longer there."),
}


class ChangedOnDisk(Exception):
    pass


def fingerprint(data: bytes) -> str:
    """Of the content: a file's time changes whenever a backup or a cloud folder touches it."""

    return sha256(data).hexdigest()


def is_bundled(path: Path) -> bool:
    return path.resolve().is_relative_to(RESOURCES.resolve())


def cause_of(error: OSError) -> str:
    known = _CAUSES.get(error.errno or 0)
    return _(known) if known else error.strerror or str(error)


def write_unless_changed(path: Path, data: bytes, expected: str | None) -> str:
    """The new fingerprint. `expected` is the old one, or None where there should be no file."""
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
