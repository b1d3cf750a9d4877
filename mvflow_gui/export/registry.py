"""The formats on offer, and the one way in which they are written."""

import errno
import os
from collections.abc import Mapping
from contextlib import ExitStack
from enum import Enum, auto
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.atomic import replacing
from mvflow_gui.i18n import N_, _

if TYPE_CHECKING:
    from mvflow_gui.export.run import Run


class Subject(Enum):
    """What an export shows."""

    MOMENT = auto()
    RUN = auto()
    WORKSHEET = auto()
    PROBLEM = auto()
    RESULT = auto()


class Format(NamedTuple):
    """An export format: its name, its file endings and the function that writes it."""

    name: str
    endings: tuple[str, ...]
    subject: Subject
    renderer: str  # "module.function" in this package: it takes a Run and returns the bytes
    title: str  # untranslated

    def render(self, run: "Run") -> bytes:
        module, function = self.renderer.split(".")
        data: bytes = getattr(import_module(f"{__package__}.{module}"), function)(run)
        return data


#: Of those that share an ending, the first is meant unless another is named.
FORMATS = {
    each.name: each
    for each in (
        Format("png", (".png",), Subject.MOMENT, "png.render", N_("PNG picture")),
        Format("svg", (".svg",), Subject.MOMENT, "svg.render", N_("SVG picture")),
        Format("tikz", (".tex", ".tikz"), Subject.MOMENT, "tikz.render", N_("TikZ picture")),
        Format("slides", (".pdf",), Subject.RUN, "slides.render", N_("PDF slides")),
        Format("gif", (".gif",), Subject.RUN, "gif.render", N_("Animated GIF")),
        Format("html", (".html", ".htm"), Subject.RUN, "web_page.render", N_("Web page")),
        Format("worksheet", (".pdf",), Subject.WORKSHEET, "worksheet.render", N_("Worksheet")),
        Format("key", (".pdf",), Subject.WORKSHEET, "answer_key.render", N_("Answer key")),
        Format("graphml", (".graphml",), Subject.PROBLEM, "data.graphml", N_("GraphML file")),
        Format("dot", (".dot", ".gv"), Subject.PROBLEM, "data.dot", N_("Graphviz DOT file")),
        Format("xlsx", (".xlsx",), Subject.PROBLEM, "data.workbook", N_("Excel workbook")),
        Format("mvflow", (".mvflow",), Subject.PROBLEM, "data.native", N_("MVFlow network")),
        Format("lp", (".lp",), Subject.PROBLEM, "program.render", N_("Linear program")),
        Format("flows", (".csv",), Subject.RESULT, "data.flows", N_("Table of flows")),
        Format("chains", (".csv",), Subject.RESULT, "data.chains", N_("Table of chains")),
    )
}

_NO_ROOM = N_("The disk is full. Free some space, or choose another place.")
_NOT_ALLOWED = N_(
    "It is read-only, or open in another program. Close it there, or choose another name."
)
_NO_FOLDER = N_("Its folder does not exist.")
_DISK_ERRORS = {
    errno.ENOSPC: _NO_ROOM,
    errno.EDQUOT: _NO_ROOM,
    errno.EACCES: _NOT_ALLOWED,
    errno.EPERM: _NOT_ALLOWED,
    errno.EROFS: _NOT_ALLOWED,
    errno.ENOENT: _NO_FOLDER,
    errno.ENOTDIR: _NO_FOLDER,
    errno.EISDIR: N_("It is a folder. Give the name of a file."),
    errno.EINVAL: N_("An ordinary file cannot have this name. Choose another."),
    errno.ENAMETOOLONG: N_("Its name is too long."),
}


def format_of(path: Path) -> Format:
    for each in FORMATS.values():
        if path.suffix.lower() in each.endings:
            return each
    endings = dict.fromkeys(each.endings[0] for each in FORMATS.values())
    text = _("Its ending names no format. Use one of: {endings}")
    raise InputError(text.format(endings=" ".join(endings)), file=str(path))


def _is_same_file(first: Path, second: Path) -> bool:
    try:
        return os.path.samefile(first, second)
    except OSError:
        return False


def export(run: "Run", targets: Mapping[Path, Format], source: Path | None = None) -> None:
    """Write every target, or, after an InputError or a cancellation, none.

    `source` is the file that the network was read from.
    """
    for path in targets:
        if source and _is_same_file(path, source):
            cause = _("The network was read from this very file. Choose another name.")
            raise InputError(cause, file=str(path))
    # Nothing lies on the disk during the long part, so even a kill leaves nothing behind.
    contents = {path: each.render(run) for path, each in targets.items()}
    run.progress(1, 1)
    write_files(contents)


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file, or, after an InputError, none."""
    try:
        with ExitStack() as files:
            for path, data in contents.items():
                files.enter_context(replacing(path)).write_bytes(data)
    except OSError as error:
        known = _DISK_ERRORS.get(error.errno or 0)
        cause = _("This file cannot be written. {why}").format(
            why=_(known) if known else error.strerror or error
        )
        raise InputError(cause, file=str(error.filename or path)) from error
