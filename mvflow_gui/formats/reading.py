"""Opening a file of any kind. The kind is told from the content."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.decoding import decode_telling, plain_lines, read_bytes, unpacked
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.native_reader import FORMAT, read_data
from mvflow_gui.formats.options import (
    AS_WRITTEN,
    Question,
    ReadOptions,
    Setting,
    listed,
    unwatched,
)
from mvflow_gui.formats.understanding import Understanding
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network

if TYPE_CHECKING:
    from mvflow_gui.formats.draft import Draft

_HEAD = 200_000
#: Tried in order on the head of a text. What matches none is a table.
_SIGNS = {
    FORMAT: r'\A\s*+(?:\{\s*+(?:["\'}]|\Z)|\[\s*+[\[{"\]])',
    "tntp": r"(?i)^[ \t]*+<(?:NUMBER OF (?:ZONES|NODES|LINKS)|FIRST THRU NODE|END OF METADATA)>",
    "graphml": r"(?i)\A\s*+<(?:[?!]|(?:\w++:)?(?:graph|gexf|html|svg))",
    "dimacs": r"(?i)^[ \t]*+(?:p[ \t]++(?:max|min|sp|edge|col|asn|cnf)[ \t]++\S++[ \t]++\S"
    r"|n[ \t]++\d++[ \t]++[st][ \t]*+\n(?=[nac][ \t]))",
    "other": r"(?i)^(?:(?:strict )?(?:di)?graph\b[^\n,;\[{]{0,80}\{|\*vertices\b|%PDF|\{\\rtf)",
    "gml": r'(?i)(?:^|["\d][ \t])[ \t]*+graph\s{0,99}+\[',
}


class Imported(NamedTuple):
    network: Network
    notices: tuple[str, ...]
    format: str


def read_file(
    path: Path, options: ReadOptions = AS_WRITTEN, progress: Progress | None = None
) -> Imported:
    try:
        return _settled(understand(read_bytes(path), options, progress, path))
    except InputError as error:
        error.file = str(path)
        raise


def read_text(
    text: str, options: ReadOptions = AS_WRITTEN, progress: Progress | None = None
) -> Imported:
    return _settled(understand(text, options, progress))


def _settled(found: Understanding) -> Imported:
    if found.doubts:
        first, *rest = found.doubts
        flags = [doubt.flag for doubt in rest if isinstance(doubt, Question)]
        if flags and isinstance(first, Question):
            first.cause += " " + _("(Also needed: {flags}.)").format(flags=listed(flags))
        raise first
    return Imported(found.network, found.notices, found.format)


def understand(
    content: bytes | str,
    options: ReadOptions = AS_WRITTEN,
    progress: Progress | None = None,
    path: Path | None = None,
) -> Understanding:
    """Reads as far as it can. It raises a Question only where it cannot even sketch a network."""
    progress = progress or unwatched
    refusals.check_size(len(content))
    if isinstance(content, str):
        return _understand_text(plain_lines(content), options, progress, path)
    data = unpacked(content)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            _("this is an old or password-protected Office file; save it as plain xlsx")
        )
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from mvflow_gui.formats.assembly import assemble
        from mvflow_gui.formats.tables.workbook import read_workbook

        return assemble(read_workbook(data, options, progress), options)
    if data.startswith(b"%PDF"):
        raise refusals.unknown_kind()
    text, inferred = decode_telling(data, options.encoding)
    found = _understand_text(text, options, progress, path)
    if page := inferred or options.encoding:
        from mvflow_gui.formats.code_pages import possible_code_pages

        setting = Setting(page, tuple(dict.fromkeys([page, *possible_code_pages(data)])))
        told = _("The text is not UTF-8; it was read as {encoding}.").format(encoding=page.upper())
        return found._replace(
            notices=(told,) * bool(inferred) + found.notices,
            settings={"encoding": setting, **found.settings},
        )
    return found


def _understand_text(
    text: str, options: ReadOptions, progress: Progress, path: Path | None
) -> Understanding:
    if not text or text.isspace():
        raise InputError(_("there is nothing in it to read"))
    text = _unfenced(text)
    head = text[:_HEAD]
    kind = next((k for k, sign in _SIGNS.items() if re.search(sign, head, re.MULTILINE)), "table")
    if kind == FORMAT:
        return _native(text, options)
    from mvflow_gui.formats.assembly import assemble

    return assemble(_draft(kind, text, options, progress, path), options)


def _unfenced(text: str) -> str:
    """Without the fence that comes along from a chat or a README. Lines keep their numbers."""
    if fence := re.match(r"\s{0,99}```.*", text):
        return "\n" * fence[0].count("\n") + text[fence.end() :].rstrip().removesuffix("```")
    return text


def _native(text: str, options: ReadOptions) -> Understanding:
    network, notices = read_data(parse_json(text))
    if not options.sources and not options.sinks:
        return Understanding(network, tuple(notices), FORMAT)
    from mvflow_gui.formats.terminals import Terminals

    ends = Terminals(network, options)
    return Understanding(
        ends.network,
        (*notices, *ends.notices),
        FORMAT,
        tuple(ends.doubts),
        names=tuple(network.node_index),
        terminals=(tuple(ends.chosen[0]), tuple(ends.chosen[1])),
    )


def _draft(
    kind: str, text: str, options: ReadOptions, progress: Progress, path: Path | None
) -> "Draft":
    if kind == "dimacs":
        from mvflow_gui.formats.dimacs import read_dimacs

        return read_dimacs(text, progress)
    if kind == "tntp":
        from mvflow_gui.formats.tntp import read_tntp

        return read_tntp(text, path, progress)
    if kind == "graphml":
        from mvflow_gui.formats.graphml import read_graphml

        return read_graphml(text, progress)
    if kind == "gml":
        from mvflow_gui.formats.gml import read_gml

        return read_gml(text, progress)
    if kind == "table":
        from mvflow_gui.formats.tables.text import read_text_table

        return read_text_table(text, options, progress)
    raise refusals.unknown_kind()
