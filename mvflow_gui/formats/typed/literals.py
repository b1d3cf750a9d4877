"""Networks in code or in the notation of sets: tuples, matrices, dictionaries, parallel arrays."""

import re
from collections.abc import Sequence

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_value
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import column_of, end_columns, means
from mvflow_gui.formats.options import ReadOptions, listed
from mvflow_gui.formats.tables.network_table import read_network_table
from mvflow_gui.formats.tables.reshaping import unequal_lists
from mvflow_gui.formats.tables.table import Row, Table, checked_rows
from mvflow_gui.formats.typed.code_data import CodeData, Found
from mvflow_gui.formats.typed.edges import TypedEdge, add_typed_edges
from mvflow_gui.formats.typed.syntax import parse
from mvflow_gui.i18n import _

_HEAD = 50_000
_SIGN = re.compile(
    r"(?m)^[ \t]*+(?:[-*•]|\d{1,4}[.)])?[ \t]*+[(（\[{<⟨](?:\s{0,99}+[(\[{]"
    r"|\s{0,99}+[^\n,， ]{1,40}+(?:[,， ] {0,9}+[^\n,，)） ]{1,40}+){2}|\s{0,99}+\S{1,40}?:)"
    r"|^[ \t]*+[(（\[{](?:[^\n,，)）]{1,40}+[,，]){2}"
    r"|\) \d{1,15}[,;] ?\(|(?:[=＝:：]|<-)\s{0,99}+(?:new )?[\w.]{0,40}+[\[{(（]"
    r"|[)）\]}>] ?[:=：] ?[\d∞]|\w\([^\n,]{1,99}+,[^\n,]{1,99}+,|\w\(\s{0,99}+\["
)
_PROGRAM = re.compile(
    r"(?m)^[ \t]*+(?:def |class |import |from \S+ import |#include|"
    r"for\b.{0,200}(?:[:{)]$|\) )|while ?\(|"
    r"(?:public|static|void|function|return)\b|int main|print\w*\()"
)
_BULLET = re.compile(r"(?m)^[ \t]*+(?:[-*•]|\d{1,4}[.)、])[ \t]++(?=[(（\[{<c])")
_BARE_ARRAY = re.compile(r"(?m)^[ \t]*+(\w{1,40}) ?[:=][ \t]*+((?:[\w.]++[, \t]++){2,}+[\w.]++)")
_SOURCES, _SINKS = ("source", "src", "start", "s"), ("sink", "target", "dst", "dest", "end", "t")


def read_literals(text: str, draft: Draft, options: ReadOptions, progress: Progress) -> bool:
    """Add the network in a piece of code to the draft. Says whether the text is such."""
    if end_columns([found[1] for found in _BARE_ARRAY.finditer(text, 0, _HEAD)][:9]):
        text = _BARE_ARRAY.sub(r"\1 = [\2]", text)
    if not _SIGN.search(text, 0, _HEAD):
        return False
    program = bool(_PROGRAM.search(text, 0, _HEAD))
    try:
        root = parse(_BULLET.sub("", text), progress)
    except InputError:
        if program or re.match(r"\s*+(?:[\w ]{1,40}[=:]\s*+)?[\w.]{0,40}[(\[{]", text):
            raise
        return False  # a table with a bracket in a note
    data = CodeData(root, program)
    sets = _data_sets(data)
    cells = sum(len(r.cells) for s in sets for r in s.rows) + 3 * sum(len(s.edges) for s in sets)
    if not sets or (not program and len(data.unused) >= cells):
        return False
    draft.format = "code"
    draft.mentioned = data.solved_for or _named_ends(data.constants) or draft.mentioned
    if sets[0].edges:
        add_typed_edges(_joined(sets), draft)
    else:
        _read_rows(sets, data, draft, options)
    if re.search(r"\b(?:nx|networkx)\.(?:Multi)?Graph\(|= ?graph\(\w+, ?\w+", text):
        draft.edges = [edge._replace(two_way=True) for edge in draft.edges]
    _note_unused_lists(data, sets, draft)
    if not program:
        _check_unused(text, data, sets, draft)
    return True


def _named_ends(constants: dict[str, str]) -> tuple[str, str] | None:
    by_name = {name.lower(): value for name, value in constants.items()}
    source, sink = ([by_name[n] for n in names if n in by_name] for names in (_SOURCES, _SINKS))
    return (source[0], sink[0]) if source and sink else None


def _data_sets(data: CodeData) -> list[Found]:
    """The lists that could be the network: all of edges, or all of rows."""
    sets = [found for found in data.nested if found.edges or _has_values(found.rows)]
    if _has_values(data.loose):
        sets.append(Found("", data.loose[0].number, data.loose))
    if data.added:
        sets.append(Found("", data.added[0].line, edges=data.added))
    for name in dict.fromkeys(name for name, _edge in data.cells[:1000]):
        edges = [edge for each, edge in data.cells if each == name]
        sets.append(Found(name or " ", edges[0].line, edges=edges))
        if len(sets) > 9:
            break
    if not sets:
        return _parallel_arrays(data) or [s for s in data.nested if not _all_zero(s.rows)][:1]
    if any(found.edges for found in sets):
        return [found if found.edges else _as_edges(found) for found in sets]
    return sets


def _all_zero(rows: Sequence[Row]) -> bool:
    return all(cell == "0" for row in rows for cell in row.cells)


def _has_values(rows: Sequence[Row]) -> bool:
    """Whether these are more than pairs, such as positions, or an empty flow."""
    square = len(rows) == 2 and rows[0].cell(0) == rows[1].cell(1) == "0"
    wide = square or any(len(row.cells) > 2 for row in rows)
    return wide and not _all_zero(rows) and any(is_value(c) for row in rows for c in row.cells)


def _as_edges(found: Found) -> Found:
    if any(not 2 <= len(row.cells) <= 4 for row in found.rows):
        raise _several([found])
    edges = [TypedEdge(r.cells[0], r.cells[1], r.cells[2:], {}, r.number) for r in found.rows]
    return found._replace(rows=(), edges=edges)


def _several(sets: Sequence[Found]) -> InputError:
    cause = _("the text holds several lists that could be the network; keep only one of them")
    return InputError(cause, listed(refusals.line(found.line) for found in sets))


def _parallel_arrays(data: CodeData) -> list[Found]:
    """Lists of tails, heads and values, or a list of pairs and lists of values, as one table."""
    arrays = {found.name: found.rows[0] for found in data.flat}
    for found in data.nested[:1]:
        for side, name in enumerate(("from", "to")):
            arrays[name] = Row(found.line, [row.cell(side) for row in found.rows])
    if "s" in arrays and "t" in arrays:  # as MATLAB's manual has them
        arrays["from"], arrays["to"] = arrays.pop("s"), arrays.pop("t")
    names = list(arrays)
    if ends := end_columns(names):
        first = names[ends[0]]
        wanted = [n for n in names if any(means(n, m) for m in ("to", "capacity", "weight"))]
        for name in wanted:
            if len(arrays[name].cells) != len(arrays[first].cells):
                raise unequal_lists(first, name, refusals.line(arrays[name].number))
        names = [name for name in names if len(arrays[name].cells) == len(arrays[first].cells)]
    elif len(names) < 3 or len({len(row.cells) for row in arrays.values()}) > 1:
        return []
    if len(names) < 3:
        return []
    line = arrays[names[column_of(names, "capacity") or 0]].number
    columns = zip(*(arrays[name].cells for name in names), strict=True)
    header = [Row(line, names)] if ends or column_of(names, "capacity") is not None else []
    if ends and len(names) == 3:  # whatever the third is called, there is no other
        third = ({0, 1, 2} - {*(end_columns(names) or ())}).pop()
        if not any(means(names[third], meaning) for meaning in ("cost", "flow", "measure")):
            names[third] = "capacity"
    return [Found("", line, [*header, *(Row(line, list(cells)) for cells in columns)])]


def _joined(sets: Sequence[Found]) -> list[TypedEdge]:
    """One list of edges, to which dictionaries such as `capacity` and `cost` each add a value."""
    main = next((found for found in sets if not found.name), sets[0])
    if len(sets) == 1 and not means(main.name, "cost"):
        return list(main.edges)
    edges = [_under(main.name, edge) for edge in main.edges]
    index = {edge[:2]: at for at, edge in enumerate(edges)}
    for found in sets:
        if found is main:
            continue
        if found.name in ("", main.name) or any(e[:2] not in index for e in found.edges):
            raise _several(sets)
        for edge in found.edges:
            old = edges[index[edge[:2]]]
            if old.values and means(found.name, "capacity"):
                raise _several(sets)
            named = {**old.named, **_under(found.name, edge).named}
            edges[index[edge[:2]]] = old._replace(named=named)
    return edges


def _under(name: str, edge: TypedEdge) -> TypedEdge:
    """With its one value under the name of its dictionary."""
    if name.strip() and len(edge.values) == 1:
        return edge._replace(values=(), named={**edge.named, name: edge.values[0]})
    return edge


def _read_rows(sets: Sequence[Found], data: CodeData, draft: Draft, options: ReadOptions) -> None:
    rows = list(sets[0].rows)
    size = len(rows)
    square = all(len(s.rows) == size and {len(r.cells) for r in s.rows} == {size} for s in sets)
    if len(sets) > 1 + square:
        raise _several(sets)
    if square and size > 2:
        lists = (found.rows[0] for found in data.flat if len(found.rows[0].cells) == size)
        names = [row for row in lists if not any(map(is_value, row.cells))][:1]
        titled = ([Row(s.line, [s.name])] * (len(sets) > 1) + [*names, *s.rows] for s in sets)
        rows = [row for block in titled for row in block]
    elif size == 3 and len({len(row.cells) for row in rows}) == 1 and len(rows[0].cells) > 5:
        columns = zip(*(row.cells for row in rows), strict=True)  # tails, heads and capacities
        rows = [Row(rows[2].number, list(cells)) for cells in columns]
    elif max(len(row.cells) for row in rows) > 5 and size > 3:
        usual = max(len(row.cells) for row in rows)
        if short := [row for row in rows if len(row.cells) != usual] or rows[-1:] * (size < usual):
            cause = _(
                "this matrix is not square: it has {rows} rows, and this one has {found} values"
            )
            place = refusals.line(short[0].number)
            raise InputError(cause.format(rows=size, found=len(short[0].cells)), place)
    table = Table(checked_rows(rows), spaced=True, first_index=int(sets[0].matlab))
    read_network_table(table, draft, options)


def _note_unused_lists(data: CodeData, sets: Sequence[Found], draft: Draft) -> None:
    """Lists of numbers beside the network, such as supplies or positions."""
    if not any(found.edges or _has_values(found.rows) for found in data.nested) and not (
        data.added or data.cells or data.loose
    ):
        used = len(sets[0].rows)  # the network is made of parallel arrays
        lists = [found for found in data.flat if not used - 1 <= len(found.rows[0].cells) <= used]
    else:
        lists = data.flat
    if names := [found.name for found in lists if any(map(is_value, found.rows[0].cells))]:
        draft.notices.append(_("These lists were not used: {names}.").format(names=listed(names)))


def _check_unused(text: str, data: CodeData, sets: Sequence[Found], draft: Draft) -> None:
    """A number outside the lists belongs to a title, or else to a line that was not understood."""
    numbers = [r.number for s in sets for r in s.rows] + [e.line for s in sets for e in s.edges]
    first, last = min(numbers), max(numbers)
    lines = text.split("\n") if data.unused else []
    titles = []
    for number in dict.fromkeys(atom.line for atom in data.unused):
        line = lines[min(number, len(lines)) - 1]
        words = re.findall(r"[\w.]+", line[:200]) or [""]
        declares = re.search(
            r"\w\s*+(?:\[\d+\]){1,2}\s*+=|=\s*+(?:new )?[\w.]+[(\[]\D{0,9}\d", line[:200]
        )
        if declares:  # a size, as in int graph[6][6] = … or Graph(6)
            continue
        if first <= number <= last or (words[0] in draft.nodes and len(words) > 1):
            raise refusals.not_understood(line, refusals.line(number))
        titles.append(Row(number, [line.strip()]))
    draft.notices += Table([]).left_out(titles)
