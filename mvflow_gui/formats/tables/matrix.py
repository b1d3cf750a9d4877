"""A table of capacities, from the node of each row to the node of each column."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from mvflow_gui.errors import InputError
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.headings import means
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.refusals import check_count, used_twice, within
from mvflow_gui.formats.tables.matrix_layout import Matrix, is_cell, is_empty_diagonal, is_nothing
from mvflow_gui.formats.tables.table import Row, Table
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Ends
from mvflow_gui.model.edits.names import shown


def read_matrices(
    table: Table, matrices: Sequence[Matrix], draft: Draft, options: ReadOptions
) -> None:
    """Add an edge to the draft for each cell that holds a capacity.

    Of two matrices, each gives the edges one value, named after its title or else its number.
    """
    draft.notices += table.left_out([row for matrix in matrices for row in matrix.above])
    draft.notices.append(
        _("The table was read as a matrix, from each row to each column; 0 or nothing is no edge.")
    )
    if not matrices[0].heads:
        numbers = _node_numbers(table, len(matrices[0].rows), draft, options)
        draft.notices.append(_("Its nodes were numbered from {number}.").format(number=numbers[0]))
        matrices = [matrix._replace(heads=numbers, tails=numbers) for matrix in matrices]
    columns = _titles(matrices)
    draft.columns = dict(enumerate(columns, 1)) if len(columns) > 1 else {}
    draft.capacity = "capacity" if "capacity" in columns else None
    values: dict[Ends, dict[str, str]] = {}
    places: dict[Ends, str] = {}
    for column, matrix in zip(columns, matrices, strict=True):
        for ends, cell, place in _cells(table, matrix, draft):
            values.setdefault(ends, {})[column] = cell
            places.setdefault(ends, place)
            check_count("edges", len(values), place)
    for ends, place in places.items():
        draft.add(DraftEdge(*ends, values[ends], place))


def _node_numbers(table: Table, size: int, draft: Draft, options: ReadOptions) -> list[str]:
    """From 0 or from 1: as the source and sink show, or else as is usual for such a text."""
    ends = {*draft.mentioned, *options.sources, *options.sinks}
    first = 0 if "0" in ends else 1 if str(size) in ends else table.first_index
    return [str(number) for number in range(first, first + size)]


def _titles(matrices: Sequence[Matrix]) -> list[str]:
    if len(matrices) == 1:
        return ["capacity"]
    titles = []
    for number, matrix in enumerate(matrices, 1):
        text = " ".join(cell for row in matrix.above[-1:] for cell in row.filled)
        words = [w for w in re.split(r"[\W_]+|矩阵", text) if len(w) > 1]
        said = [m for m in ("capacity", "cost") if any(means(word, m) for word in words)]
        titles.append(said[0] if len(said) == 1 else str(number))
    return titles if titles[0] != titles[1] else ["1", "2"]


def _remark_columns(matrix: Matrix) -> list[str]:
    """Those that hold only words, under a heading that names no row."""
    tails, remarks = set(matrix.tails), []
    for column, head in enumerate(matrix.heads, matrix.first):
        cells = [] if head in tails else [c for row in matrix.rows if (c := row.cell(column))]
        if cells and not any(is_cell(c) or is_nothing(c) or c[0].isdigit() for c in cells):
            remarks.append(head)
    return remarks


def _cells(table: Table, matrix: Matrix, draft: Draft) -> Iterator[tuple[Ends, str, str]]:
    """The ends, the text and the place of each cell that is an edge. Declares the nodes."""
    for names in (matrix.tails, matrix.heads):
        if len(set(names)) < len(names):
            raise used_twice(Counter(names).most_common(1)[0][0])
    if skipped := [name for name in (matrix.tails[-1], matrix.heads[-1]) if means(name, "total")]:
        draft.notices += table.left_out([Row(0, skipped[:1])])
    if remarks := _remark_columns(matrix):
        draft.notices += table.left_out([Row(0, remarks)])
        skipped += remarks
    tails, heads = ({*names} - {*skipped} for names in (matrix.tails, matrix.heads))
    draft.matrix_cells = len(tails) * len(heads) - len(tails & heads)
    for tail, row in zip(matrix.tails, matrix.rows, strict=True):
        if tail not in tails:
            continue
        place, cells = table.place(row), row.cells[matrix.first :]
        if table.spaced and len(cells) != len(matrix.heads):
            cause = _("this row of the matrix has {found} values, not {wanted}")
            raise InputError(cause.format(found=len(cells), wanted=len(matrix.heads)), place)
        draft.node(tail, place)
        for head, cell in zip(matrix.heads, cells, strict=False):
            if head in heads and not (is_empty_diagonal if head == tail else is_nothing)(cell):
                yield (
                    (tail, head),
                    cell,
                    within(place, _("column “{name}”").format(name=shown(head))),
                )
    for head in matrix.heads:
        if head in heads:
            draft.node(head)
    order = dict.fromkeys([*matrix.tails, *matrix.heads, *draft.nodes])
    draft.nodes = {name: draft.nodes[name] for name in order if name in draft.nodes}
