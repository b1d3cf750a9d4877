"""Opening a file of any kind. The kind is told from the content."""

from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.code_pages import possible_code_pages
from mvflow_gui.formats.decoding import decode_with_code_page, plain_lines, read_bytes, unpacked
from mvflow_gui.formats.detection import format_of_text, unfenced
from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.native_reader import FORMAT, read_data
from mvflow_gui.formats.options import (
    AS_WRITTEN,
    Question,
    ReadOptions,
    Setting,
    listed,
)
from mvflow_gui.formats.terminals import Terminals
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network


class Imported(NamedTuple):
    """A network that was read whole, with notices of what was assumed and the format's name."""

    network: Network
    notices: tuple[str, ...]
    format: str


def read_file(
    path: Path, options: ReadOptions = AS_WRITTEN, progress: Progress | None = None
) -> Imported:
    """Read a file of any known format. Raises InputError, or a Question that an option answers."""
    try:
        return _complete(import_content(read_bytes(path), options, progress, path))
    except InputError as error:
        error.file = str(path)
        raise


def read_text(
    text: str, options: ReadOptions = AS_WRITTEN, progress: Progress | None = None
) -> Imported:
    """Like `read_file`, for pasted text."""
    return _complete(import_content(text, options, progress))


def _complete(found: ImportResult) -> Imported:
    if found.unresolved:
        first, *rest = found.unresolved
        flags = [doubt.flag for doubt in rest if isinstance(doubt, Question)]
        if flags and isinstance(first, Question):
            first.cause += ("\n" if first.readings else " ") + _("(Also needed: {flags}.)").format(
                flags=listed(flags)
            )
        raise first
    return Imported(found.network, found.notices, found.format)


def import_content(
    content: bytes | str,
    options: ReadOptions = AS_WRITTEN,
    progress: Progress | None = None,
    path: Path | None = None,
) -> ImportResult:
    """Read as far as possible, and list what is unresolved.

    A Question is raised only where not even a sketch of the network can be made.
    """
    progress = progress or no_progress
    refusals.check_size(len(content))
    if isinstance(content, str):
        return _import_text(plain_lines(content), options, progress, path)
    data = unpacked(content)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            _("this is an old or password-protected Office file; save it as plain xlsx")
        )
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _foreign("xlsx", data, options, progress, path)
    if data.startswith(b"%PDF"):
        raise refusals.unknown_kind()
    text, inferred = decode_with_code_page(data, options.encoding)
    found = _import_text(text, options, progress, path)
    if page := inferred or options.encoding:
        setting = Setting(page, tuple(dict.fromkeys([page, *possible_code_pages(data)])))
        told = _("The text is not UTF-8; it was read as {encoding}.").format(encoding=page.upper())
        return found._replace(
            notices=(told,) * bool(inferred) + found.notices,
            settings={"encoding": setting, **found.settings},
        )
    return found


def _import_text(
    text: str, options: ReadOptions, progress: Progress, path: Path | None
) -> ImportResult:
    if not text or text.isspace():
        raise InputError(_("there is nothing in it to read"))
    text, prose = unfenced(text)
    if (kind := format_of_text(text)) == FORMAT:
        return _native(text, options)
    return _foreign(kind, text, options, progress, path, prose)


def _foreign(
    kind: str,
    content: bytes | str,
    options: ReadOptions,
    progress: Progress,
    path: Path | None,
    prose: str = "",
) -> ImportResult:
    from mvflow_gui.formats.foreign import read_foreign  # so that .mvflow files open quickly

    return read_foreign(kind, content, options, progress, path, prose)


def _native(text: str, options: ReadOptions) -> ImportResult:
    network, notices = read_data(parse_json(text))
    if not options.sources and not options.sinks:
        return ImportResult(network, tuple(notices), FORMAT)
    ends = Terminals(network, options)
    return ImportResult(
        ends.network,
        (*notices, *ends.notices),
        FORMAT,
        tuple(ends.unresolved),
        names=tuple(network.node_index),
        terminals=(tuple(ends.chosen[0]), tuple(ends.chosen[1])),
    )
