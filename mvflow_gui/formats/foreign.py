"""Hands a file that is not a .mvflow file to the reader of its format."""

from collections.abc import Callable
from pathlib import Path

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats.assembly import assemble
from mvflow_gui.formats.dimacs import read_dimacs
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.gexf import read_gexf
from mvflow_gui.formats.gml import read_gml
from mvflow_gui.formats.graphml import read_graphml
from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.lines import check_lines
from mvflow_gui.formats.mermaid import read_mermaid
from mvflow_gui.formats.node_link import read_node_link
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.pajek import read_pajek
from mvflow_gui.formats.stated_ends import note_stated_ends
from mvflow_gui.formats.tables.text import read_text_table
from mvflow_gui.formats.tntp import read_tntp
from mvflow_gui.formats.typed.arrows import read_arrows
from mvflow_gui.formats.typed.literals import read_literals
from mvflow_gui.i18n import _

_READERS: dict[str, Callable[[str, Progress], Draft]] = {
    "dimacs": read_dimacs,
    "graphml": read_graphml,
    "gexf": read_gexf,
    "gml": read_gml,
    "mermaid": read_mermaid,
    "pajek": read_pajek,
}


def read_foreign(
    kind: str,
    content: bytes | str,
    options: ReadOptions,
    progress: Progress,
    path: Path | None,
    prose: str = "",
) -> ImportResult:
    """Read a workbook's bytes, or a text in the format that `kind` names.

    `prose` stood around the text's fence, and may name the source and the sink.
    """
    draft = _draft(kind, content, options, progress, path)
    if prose.strip():
        draft.notices.append(_("Only the block of code was read, not the text around it."))
        if not any(draft.mentioned):
            note_stated_ends(prose, draft)
    return assemble(draft, options)


def _draft(
    kind: str, content: bytes | str, options: ReadOptions, progress: Progress, path: Path | None
) -> Draft:
    if isinstance(content, bytes):
        from mvflow_gui.formats.tables.workbook import read_workbook  # loads openpyxl

        return read_workbook(content, options, progress)
    if kind == "dot":
        from mvflow_gui.formats.dot import read_dot  # loads Lark

        return read_dot(content, progress)
    if kind == "tntp":
        return read_tntp(content, path, progress)
    if kind == "json":
        return _read_json(content, options, progress)
    if kind == "text":
        return _read_typed(content, options, progress)
    return _READERS[kind](content, progress)


def _read_json(text: str, options: ReadOptions, progress: Progress) -> Draft:
    """JSON, or code that begins as JSON does."""
    if found := read_node_link(text, progress):
        return found
    draft = Draft("table")
    note_stated_ends(text, draft)
    if read_literals(text, draft, options, progress):
        return draft
    parse_json(text)  # names the place of any mistake
    raise InputError(
        _(
            "this is JSON, but not an MVFlow network, whose “format” is “mvflow”; nor does it "
            "hold a list of edges or a matrix"
        )
    )


def _read_typed(text: str, options: ReadOptions, progress: Progress) -> Draft:
    """Arrows, code or a table: each of the first two readers says whether the text is its kind."""
    check_lines(text)
    draft = Draft("table")
    rest = note_stated_ends(text, draft)
    if not read_arrows(rest, draft, options, progress) and not read_literals(
        text, draft, options, progress
    ):
        read_text_table(rest, draft, options, progress)
    return draft
