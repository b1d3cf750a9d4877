"""Hands a file that is not a .mvflow file to the reader of its format."""

from pathlib import Path

from mvflow_gui.errors import Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.assembly import assemble
from mvflow_gui.formats.dimacs import read_dimacs
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.gml import read_gml
from mvflow_gui.formats.graphml import read_graphml
from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.tables.text import read_text_table
from mvflow_gui.formats.tntp import read_tntp


def read_foreign(
    kind: str, content: bytes | str, options: ReadOptions, progress: Progress, path: Path | None
) -> ImportResult:
    """Read a workbook's bytes, or a text in the format that `kind` names."""
    return assemble(_draft(kind, content, options, progress, path), options)


def _draft(
    kind: str, content: bytes | str, options: ReadOptions, progress: Progress, path: Path | None
) -> Draft:
    if isinstance(content, bytes):
        from mvflow_gui.formats.tables.workbook import read_workbook  # loads openpyxl

        return read_workbook(content, options, progress)
    if kind == "dimacs":
        return read_dimacs(content, progress)
    if kind == "tntp":
        return read_tntp(content, path, progress)
    if kind == "graphml":
        return read_graphml(content, progress)
    if kind == "gml":
        return read_gml(content, progress)
    if kind == "table":
        return read_text_table(content, options, progress)
    raise refusals.unknown_kind()
