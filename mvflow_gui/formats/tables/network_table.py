"""Telling an edge list from a capacity matrix."""

from mvflow_gui.errors import InputError
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import folded
from mvflow_gui.formats.options import TABLE_KINDS, Question, ReadOptions, Setting
from mvflow_gui.formats.tables.edge_columns import find_header, without_header
from mvflow_gui.formats.tables.edge_list import read_edge_list
from mvflow_gui.formats.tables.matrix import find_matrix, read_matrix
from mvflow_gui.formats.tables.table import Row, Table
from mvflow_gui.i18n import _

_COMMENT = ("#", "%", "//")


def read_network_table(table: Table, draft: Draft, options: ReadOptions) -> None:
    """Add the table's edges to the draft, whichever of the two it is."""
    if table.rows and [*filter(None, map(folded, table.rows[0].cells))] == ["node", "x", "y"]:
        raise InputError(_("this file holds only positions; open the network that lies beside it"))
    if options.table != "matrix" and (columns := find_header(table)):
        rows = columns.rows if table.sheet else _without_comments(columns.rows, draft)
        read_edge_list(table, columns._replace(rows=rows), draft)
        return
    table = table._replace(rows=_without_comments(table.rows, draft))
    matrix = find_matrix(table)
    kind = options.table or ("edges" if not matrix else "matrix" if matrix.certain else None)
    if options.table or (matrix and not matrix.named):
        draft.settings["table"] = Setting(kind, TABLE_KINDS)
    if kind is None:
        doubt = _("The table could be a list of edges or a matrix of capacities.")
        raise Question("table", doubt, TABLE_KINDS)
    if kind != "matrix":
        read_edge_list(table, without_header(table, draft, options), draft)
    elif matrix := matrix or find_matrix(table, forced=True):
        read_matrix(table, matrix, draft)
    else:
        raise InputError(_("this is not a matrix: that is square, or names its rows and columns"))


def _without_comments(rows: list[Row], draft: Draft) -> list[Row]:
    # Where edges lead to nodes called #1 and #2, only a sign with a space after it is a comment.
    naming = any(row.cell(1).startswith(_COMMENT) for row in rows)
    signs = tuple(sign + " " * naming for sign in _COMMENT)
    kept = [row for row in rows if not row.cell(0).startswith(signs)]
    if len(kept) < len(rows):
        text = _("Lines that begin with #, % or // were taken as comments: {count}.")
        draft.notices.append(text.format(count=len(rows) - len(kept)))
    return kept
