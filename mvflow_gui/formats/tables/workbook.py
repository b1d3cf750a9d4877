"""A workbook: one table of edges, or a whole problem in several sheets."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats.amounts import Amounts
from mvflow_gui.formats.draft import ONLY_VARIETY, Axes, Draft, DraftNode
from mvflow_gui.formats.headings import column_of, folded, means
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.native_reader import FORMAT
from mvflow_gui.formats.options import Question, ReadOptions, Setting, choose, listed
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.refusals import check_count
from mvflow_gui.formats.tables.admission import looks_like_admission, read_admission
from mvflow_gui.formats.tables.constraints import ConstraintSheet, looks_like_constraints
from mvflow_gui.formats.tables.edge_columns import find_header
from mvflow_gui.formats.tables.matrix_layout import find_matrix
from mvflow_gui.formats.tables.network_table import read_network_table
from mvflow_gui.formats.tables.sheets import read_sheets
from mvflow_gui.formats.tables.table import Row, Table, checked_rows
from mvflow_gui.formats.tables.ticks import is_ticked
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import Role

_ROLES = {role.value: role for role in Role} | {
    "": Role.TRANSIT,
    "源点": Role.SOURCE,
    "发出点": Role.ORIGIN,
    "中间点": Role.TRANSIT,
    "中转点": Role.TRANSIT,
    "转运点": Role.TRANSIT,
    "接收点": Role.DESTINATION,
    "汇点": Role.SINK,
}
_BY_CONTENT: dict[str, Callable[[Table], bool]] = {
    "constraints": looks_like_constraints,
    "admission": looks_like_admission,
}


def read_workbook(data: bytes, options: ReadOptions, progress: Progress) -> Draft:
    """Read the edges, and any sheets of nodes, varieties, admission, constraints and script."""
    draft = Draft("xlsx")
    tables = _read_about(read_sheets(data, progress), draft)
    tables = _without_hidden(tables, options, draft)
    edges = _edge_sheet(tables, options, draft)
    parts = _other_sheets([table for table in tables if table is not edges], draft)
    closed = _read_nodes(parts["nodes"], draft) if "nodes" in parts else set()
    read_network_table(edges, draft, options)
    looks = _read_varieties(parts["varieties"]) if "varieties" in parts else {}
    varieties = list(looks)
    if "admission" in parts:
        ticked, admits = read_admission(parts["admission"], draft)
        varieties = list(dict.fromkeys(varieties + ticked))
        for name, admitted in admits.items():
            if name in closed or len(admitted) < len(varieties):
                draft.nodes[name].native["admits"] = admitted
    if "constraints" in parts:
        sheet = ConstraintSheet(parts["constraints"], draft, options.decimal_mark)
        varieties = varieties or sheet.varieties()
        draft.native["constraints"] = sheet.read(varieties or [ONLY_VARIETY])
    if varieties or draft.from_mvflow:
        check_count("varieties", len(varieties))
        draft.native["varieties"] = [{"name": k, **looks.get(k, {})} for k in varieties]
    if "script" in parts:
        draft.native["script"] = _read_script(parts["script"])
    return draft


def _read_about(tables: list[Table], draft: Draft) -> list[Table]:
    """Takes in the sheet by which MVFlow marks its own workbooks, and returns the others."""
    about = next(
        (t for t in tables if [*map(folded, t.rows[0].filled)] == ["format", FORMAT]), None
    )
    exact = set()
    for row in about.rows if about else ():
        draft.from_mvflow = True
        key, text = (*row.filled, "")[:2]
        if folded(key) == "version":
            draft.native["version"] = parse_json(text)
        elif folded(key) == "method":
            draft.native["method"] = text
        elif means(key, "amount") and text:
            draft.native["amount"] = Amounts([text], None)(text, shown(key))
        elif folded(key) == "exactname":
            exact.add(str(parse_json(text)))
        for meaning in ("title", "notes"):
            if means(key, meaning):
                draft.native[meaning] = draft.native.get(meaning, "") + text
    trimmed = (
        table._replace(rows=checked_rows(map(_without_blanks, table.rows)), exact=frozenset(exact))
        for table in tables
        if table is not about
    )
    return [table for table in trimmed if table.rows]


def _without_blanks(row: Row) -> Row:
    return Row(row.number, ["" if cell.isspace() else cell for cell in row.cells])


def _part_of(table: Table) -> str | None:
    for part in ("admission", "constraints", "nodes", "varieties", "script"):
        if means(table.sheet, f"{part} sheet"):
            # A sheet called 品种 may hold the ticks.
            return "admission" if part == "varieties" and looks_like_admission(table) else part
    if means(table.sheet, "edges sheet"):
        return None
    return next((part for part, fits in _BY_CONTENT.items() if fits(table)), None)


def _without_hidden(tables: list[Table], options: ReadOptions, draft: Draft) -> list[Table]:
    """A hidden sheet may be out of date, or only out of sight: if it matters, the user is asked."""
    asked = (options.sheet or "").strip().lower()
    hidden = [t for t in tables if t.hidden and t.sheet.strip().lower() != asked]
    shown_parts = {_part_of(table) for table in tables if not table.hidden}
    # A sheet of only a header changes nothing.
    wanted = [t for t in hidden if _part_of(t) not in shown_parts and len(t.rows) > 1]
    if wanted:
        doubt = _("Part of the problem is on hidden sheets: {names}.")
        doubt = doubt.format(names=listed(table.sheet for table in wanted))
        texts = {"use": _("Use the hidden sheets"), "skip": _("Leave them out")}
        setting = choose("hidden_sheets", doubt, texts, options.hidden_sheets)
        draft.settings["hidden_sheets"] = setting
    used = {table.sheet for table in wanted if options.hidden_sheets == "use"}
    if skipped := [table.sheet for table in hidden if table.sheet not in used]:
        draft.notices.append(
            _("Hidden sheets were left out: {names}.").format(names=listed(skipped))
        )
    return [table for table in tables if table.sheet not in skipped]


def _edge_sheet(tables: list[Table], options: ReadOptions, draft: Draft) -> Table:
    if not tables:
        raise InputError(_("there is nothing in it to read"))
    free = [table for table in tables if _part_of(table) is None] or tables
    titles = [table.sheet for table in free]
    if options.sheet is not None:
        found = [t for t in tables if t.sheet.strip().lower() == options.sheet.strip().lower()]
        doubt = _("There is no sheet “{name}”.").format(name=shown(options.sheet))
    else:
        found = [table for table in free if means(table.sheet, "edges sheet")]
        found = found or [table for table in free if find_header(table) or find_matrix(table)]
        found = found or [table for table in free if len(table.rows[-1].filled) > 2] or free
        doubt = _("Several sheets could hold the edges.")
    if len(found) != 1:
        raise Question("sheet", doubt, titles)
    if len(free) > 1:
        draft.settings["sheet"] = Setting(found[0].sheet, tuple(titles))
    return found[0]


def _other_sheets(tables: list[Table], draft: Draft) -> dict[str, Table]:
    parts: dict[str, Table] = {}
    unread = []
    for table in tables:
        if (part := _part_of(table)) and part not in parts:
            parts[part] = table
        else:
            unread.append(table.sheet)
    if unread:
        draft.notices.append(_("These sheets were not used: {names}.").format(names=listed(unread)))
    return parts


def _headed(table: Table, meaning: str) -> tuple[Callable[[Row, str], str], list[Row]]:
    """A function that finds a row's cell by its heading, and the rows."""
    found = table.under_header(meaning)
    if not found:
        cause = _("the sheet has no header, or one that is not understood")
        raise InputError(cause, table.place(table.rows[0]))
    header, rows = found
    column = cache(partial(column_of, header.cells))
    return lambda row, wanted: row.cell(column(wanted)), rows


def _read_nodes(table: Table, draft: Draft) -> set[str]:
    """Returns those that would not admit a further variety."""
    cell, rows = _headed(table, "node")
    closed = set()
    for row in rows:
        name, place = table.name(cell(row, "node")), table.place(row)
        node = draft.declare(name, DraftNode(at=point(cell(row, "x"), cell(row, "y"))), place)
        if at := point(cell(row, "longitude"), cell(row, "latitude")):
            node.at, draft.axes = at, Axes.GLOBE
        if role := _ROLES.get(folded(cell(row, "role"))):
            node.native["role"] = role.value
        else:
            cause = _("“{role}” is not a role; the roles are {roles}")
            raise InputError(cause.format(role=shown(cell(row, "role")), roles=listed(Role)), place)
        if draft.from_mvflow and not is_ticked(cell(row, "any variety"), place):
            closed.add(name)
    return closed


def _read_varieties(table: Table) -> dict[str, dict[str, str | None]]:
    """The colour and the symbol of each variety."""
    cell, rows = _headed(table, "variety")
    return {
        table.name(cell(row, "variety")): {
            "color": cell(row, "colour").strip() or None,
            "symbol": cell(row, "symbol").strip() or None,
        }
        for row in rows
    }


def _read_script(table: Table) -> list[dict[str, Any]]:
    cell, rows = _headed(table, "chain")
    chains: dict[str, dict[str, Any]] = {}
    for row in rows:
        variety = table.name(cell(row, "variety"))
        chain = chains.setdefault(cell(row, "chain").strip(), {"variety": variety, "chain": []})
        if node := table.name(cell(row, "node")):
            backward = is_ticked(cell(row, "backward"), table.place(row))
            chain["chain"].append({"node": node, "backward": backward})
    return list(chains.values())
