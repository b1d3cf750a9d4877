"""Writing a file so that it is either wholly new or untouched. Failures are OSErrors."""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mvflow_gui.formats.file_names import is_reserved


def write_atomically(path: Path, data: bytes) -> None:
    """Replace the file's content in one step."""
    with replacing(path) as temporary:
        temporary.write_bytes(data)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty file with the same ending, which takes the place of `path` if the block ends well.

    A symbolic link stays a link, and an existing file keeps its permissions.
    """
    if sys.platform == "win32" and is_reserved(path.name):
        raise OSError(errno.EINVAL, os.strerror(errno.EINVAL), str(path))
    target = Path(os.path.realpath(path))
    # Beside the target, since a rename is atomic only within one file system.
    temporary = target.parent / f".{target.stem[:40]}.{os.urandom(6).hex()}{target.suffix[:16]}"
    try:
        mode = _mode_to_keep(target)
        os.close(os.open(temporary, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o666))
        if mode is not None:
            _permit(temporary, mode | stat.S_IWUSR)
        yield temporary
        _flush(temporary, os.O_RDWR)
        if mode is not None:
            _permit(temporary, mode)
        os.replace(temporary, target)
    except BaseException as error:
        with suppress(OSError):
            temporary.unlink()
        if isinstance(error, OSError) and error.filename in (None, str(temporary)) and error.errno:
            error.filename = str(path)
        raise
    with suppress(OSError):  # Windows cannot open a folder
        _flush(target.parent, os.O_RDONLY)


def _mode_to_keep(target: Path) -> int | None:
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return None
    # A rename asks only the folder's permission: it would replace any of these.
    if stat.S_ISDIR(mode):
        refusal = errno.EISDIR
    elif not stat.S_ISREG(mode):
        refusal = errno.EINVAL
    elif not (mode & 0o222 and os.access(target, os.W_OK)):
        refusal = errno.EACCES
    else:
        # Windows refuses this while a spreadsheet has the file open. Learning it only at the rename
        # would be too late for files that are written together.
        os.close(os.open(target, os.O_WRONLY))
        return stat.S_IMODE(mode)
    raise OSError(refusal, os.strerror(refusal))


def _permit(path: Path, mode: int) -> None:
    with suppress(OSError):  # memory sticks and network shares may have no permissions
        path.chmod(mode)


def _flush(path: Path, flags: int) -> None:
    descriptor = os.open(path, flags)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
