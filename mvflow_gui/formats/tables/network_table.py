"""Telling an edge list from a capacity matrix."""

from mvflow_gui.errors import InputError
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import folded
from mvflow_gui.formats.options import ReadOptions, choose
from mvflow_gui.formats.tables.count_lines import margins, take_count_lines
from mvflow_gui.formats.tables.edge_columns import find_header, without_header
from mvflow_gui.formats.tables.edge_list import read_edge_list
from mvflow_gui.formats.tables.matrix import read_matrices
from mvflow_gui.formats.tables.matrix_layout import Matrix, find_matrix, find_two_matrices
from mvflow_gui.formats.tables.reshaping import reshaped
from mvflow_gui.formats.tables.table import Row, Table
from mvflow_gui.i18n import _

_COMMENT = ("#", "%", "//")


def read_network_table(table: Table, draft: Draft, options: ReadOptions) -> None:
    """Add the table's edges to the draft, whichever of the two it is."""
    if table.rows and [*filter(None, map(folded, table.rows[0].cells))] == ["node", "x", "y"]:
        raise InputError(_("this file holds only positions; open the network that lies beside it"))
    if options.table != "matrix" and not options.ends and (columns := find_header(table)):
        if not draft.from_mvflow:
            rest = take_count_lines(table, draft, options, (columns.tail, columns.head))
            columns = find_header(rest) or columns
        rows = columns.rows if table.sheet else _without_comments(columns.rows, draft)
        read_edge_list(table, columns._replace(rows=rows), draft)
        return
    table = table._replace(rows=_without_comments(table.rows, draft))
    matrices, ends = _matrices(table)
    certain = bool(matrices) and matrices[0].certain
    kind = options.table or ("edges" if not matrices else "matrix" if certain else None)
    if options.table or (matrices and not matrices[0].named):
        texts = {"edges": _("A list of edges"), "matrix": _("A matrix of capacities")}
        doubt = _("The table could be a list of edges or a matrix of capacities.")
        draft.settings["table"] = choose("table", doubt, texts, kind)
    if kind != "matrix":
        _read_without_header(reshaped(table, draft), draft, options)
    elif matrices := matrices or [*filter(None, [find_matrix(table, forced=True)])]:
        draft.mentioned = ends or draft.mentioned
        read_matrices(table, matrices, draft, options)
    else:
        raise InputError(_("this is not a matrix: that is square, or names its rows and columns"))


def _read_without_header(table: Table, draft: Draft, options: ReadOptions) -> None:
    columns = None if options.ends else find_header(table)  # reshaping may have brought one out
    if columns is None:
        table = take_count_lines(table, draft, options)
        columns = without_header(table, draft, options)
    read_edge_list(table, columns, draft)


def _matrices(table: Table) -> tuple[list[Matrix], tuple[str, str] | None]:
    """The one or two matrices in a table, and any source and sink on a line beside them."""
    split = margins(table.rows)
    words = split.words
    # A row that is short because it has blank cells belongs to the matrix.
    if words and all(len(row.cells) < split.width for row in split.counts):
        found = _one_or_two(table._replace(rows=split.rows))
        if found and found[0].certain:
            size = str(len(found[0].rows))
            if words[0] == size and len(words) != 2:
                return found, (words[-2], words[-1]) if len(words) > 2 else None
            if len(words) == 2:  # the size and a count, or the source and the sink
                return found, None if words[0] == size else (words[0], words[1])
    return _one_or_two(table), None


def _one_or_two(table: Table) -> list[Matrix]:
    return [*filter(None, find_two_matrices(table) or [find_matrix(table)])]


def _without_comments(rows: list[Row], draft: Draft) -> list[Row]:
    # Where edges lead to nodes called #1 and #2, only a sign with a space after it is a comment.
    naming = any(row.cell(1).startswith(_COMMENT) for row in rows)
    signs = tuple(sign + " " * naming for sign in _COMMENT)
    kept = [row for row in rows if not row.cell(0).startswith(signs)]
    if len(kept) < len(rows):
        text = _("Lines that begin with #, % or // were taken as comments: {count}.")
        draft.notices.append(text.format(count=len(rows) - len(kept)))
    return kept
