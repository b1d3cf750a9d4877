"""TNTP road networks, with the node file that lies beside them."""

import re
from pathlib import Path

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.formats.draft import Axes, Draft, DraftEdge
from mvflow_gui.formats.headings import column_of
from mvflow_gui.formats.lines import numbered_lines, whole_number
from mvflow_gui.formats.positions import point
from mvflow_gui.i18n import _

_STANDARD = "init_node term_node capacity length free_flow_time b power speed toll link_type"
_METADATA = re.compile(r"<([^<>]{1,60})>\s*(\S*)")
_COUNTS = {"NUMBER OF NODES": "nodes", "NUMBER OF LINKS": "edges"}
_MOST_COLUMNS = 16


def read_tntp(text: str, path: Path | None, progress: Progress) -> Draft:
    """Read the links. With a `path`, positions come from the node file beside it."""
    draft = Draft("tntp")
    declared: dict[str, int] = {}
    heading = ""
    for number, written in numbered_lines(text, progress):
        line, place = written.strip(), refusals.line(number)
        if stated := _METADATA.match(line):
            _declare(" ".join(stated[1].upper().split()), stated[2], declared, place)
        elif line.startswith("~"):
            heading = line[1:].rstrip("; \t") or heading
        elif fields := _fields(line):
            if len(fields) < 3:
                raise InputError(_("a link needs its two nodes and its capacity"), place)
            if not draft.columns:
                _name_columns(draft, heading, len(fields))
            tail, head = (str(whole_number(field, place)) for field in fields[:2])
            draft.node(tail, place)
            draft.node(head, place)
            values = dict(zip(draft.columns.values(), fields[2:], strict=False))
            draft.add(DraftEdge(tail, head, values, place))
    found = len(draft.edges)
    draft.check_declared_edges(declared.get("NUMBER OF LINKS", found), found)
    draft.nodes = {key: draft.nodes[key] for key in sorted(draft.nodes, key=int)}
    if (idle := declared.get("NUMBER OF NODES", 0) - len(draft.nodes)) > 0:
        notice = _("Declared nodes that no link touches were left out: {count}.")
        draft.notices.append(notice.format(count=idle))
    draft.zones = [key for key in draft.nodes if int(key) < declared.get("FIRST THRU NODE", 0)]
    if path and (beside := _node_file(path)):
        _place(draft, beside, progress)
    return draft


def _fields(line: str) -> list[str]:
    return line.partition("~")[0].replace(";", " ").split(maxsplit=_MOST_COLUMNS)[:_MOST_COLUMNS]


def _declare(key: str, value: str, declared: dict[str, int], place: str) -> None:
    if key == "TOTAL OD FLOW":
        raise InputError(_("this TNTP file holds trips; open the one whose name ends in _net"))
    if key in (*_COUNTS, "FIRST THRU NODE") and value != "-1":  # which stands for "not known"
        declared[key] = whole_number(value, place)
        if key in _COUNTS:
            refusals.check_count(_COUNTS[key], declared[key], place)


def _name_columns(draft: Draft, heading: str, width: int) -> None:
    names = [name.strip() for name in heading.split("\t" if "\t" in heading.strip() else None)]
    names = [name for name in names if name]
    if len(set(names)) != width or column_of(names[2:], "capacity") is None:
        names = _STANDARD.split()
    draft.columns = dict(enumerate(names[2:], 3))
    draft.capacity = names[2 + (column_of(names[2:], "capacity") or 0)]


def _node_file(path: Path) -> Path | None:
    stem = re.sub(r"[._-]?net(work)?$", "", path.name.lower().rsplit(".", 1)[0])
    wanted = re.compile(re.escape(stem) + r"[._-]?nodes?(\.(tntp|txt|dat|csv))?")
    try:
        found = [near for near in path.parent.iterdir() if wanted.fullmatch(near.name.lower())]
        return min((near for near in found if near.is_file()), default=None)
    except OSError:
        return None


def _place(draft: Draft, path: Path, progress: Progress) -> None:
    """A node file that cannot be read costs only the map."""
    try:
        for _number, line in numbered_lines(decode(read_bytes(path)), progress):
            fields = _fields(line if len(line.split(maxsplit=3)) > 2 else line.replace(",", " "))
            if len(fields) >= 3 and fields[0] in draft.nodes:
                draft.nodes[fields[0]].at = point(*fields[1:3])
    except InputError as error:
        text = _("The positions in {file} could not be read: {cause}.")
        draft.notices.append(text.format(file=path.name, cause=error.cause))
        return
    if not (points := [node.at for node in draft.nodes.values() if node.at]):
        draft.notices.append(_("No positions were found in {file}.").format(file=path.name))
        return
    # Degrees, unless it is a schematic grid near (0, 0).
    degrees = all(abs(x) <= 180 and abs(y) <= 90 for x, y in points)
    spread = max(y for _x, y in points) - min(y for _x, y in points)
    fractional = any(x % 1 for x, _y in points)
    draft.axes = Axes.GLOBE if degrees and fractional and spread < 15 else Axes.UP
    draft.notices.append(_("Positions were read from {file}.").format(file=path.name))
