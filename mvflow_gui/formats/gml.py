"""GML, as networkx, igraph, Gephi and yEd write it."""

import html
import re
from collections.abc import Iterator
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.attributes import (
    DRAWN_LABEL,
    DRAWN_X,
    DRAWN_Y,
    Attributes,
    GraphBuilder,
    label_text,
)
from mvflow_gui.formats.draft import Axes, Draft, DraftEdge
from mvflow_gui.formats.safe_xml import DEEPEST
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_MOST_TOKENS = 3_000_000
_TOKEN = r'"{}"?|[\[\]]|#.*|[^\s\[\]"]+'
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{2,8});")
_SINGLE = ("label", "name", "id")
_NOT_VALUES = ("source", "target", "directed")


class _Record(NamedTuple):
    """A list at the top of the file or of a graph. Keys of lists inside it are dotted."""

    kind: str
    values: Attributes
    place: str


def read_gml(text: str, progress: Progress) -> Draft:
    builder = GraphBuilder("gml")
    edges: list[_Record] = []
    graphs = 0
    for record in _records(text, progress):
        if record.kind == "graph":
            graphs += 1
            builder.graph = builder.graph if graphs > 1 else record.values
        elif not graphs and record.kind == "node":
            _add_node(builder, record)
        elif not graphs:
            edges.append(record)
            refusals.check_count("edges", len(edges), record.place)
    if graphs > 1:
        notice = _("The file holds {count} graphs; only the first was read.")
        builder.draft.notices.append(notice.format(count=graphs))
    for record in edges:
        _add_edge(builder, record)
    draft = builder.finish()
    if draft.axes is Axes.DOWN and re.search(r'Creator\s+"?Gephi', text[:2000]):
        draft.axes = Axes.UP
    return draft


def _add_node(builder: GraphBuilder, record: _Record) -> None:
    values, key = record.values, _required(record, "id")
    drawn = {
        DRAWN_LABEL: label_text(values.get("label") or values.get("labelgraphics.text", "")),
        DRAWN_X: values.get("graphics.x") or values.get("graphics.center.x", ""),
        DRAWN_Y: values.get("graphics.y") or values.get("graphics.center.y", ""),
    }
    if values.get("isGroup") == "1":
        builder.groups.add(key)
    builder.add_node(key, {k: v for k, v in values.items() if "." not in k} | drawn, record.place)


def _add_edge(builder: GraphBuilder, record: _Record) -> None:
    given = record.values
    values = {k: v.strip() for k, v in given.items() if "." not in k and k not in _NOT_VALUES}
    if label := label_text(given.get("label") or given.get("labelgraphics.text", "")):
        values["label"] = label
    tail, head = (given.get(f"graphics.{end}arrow", "none") for end in ("source", "target"))
    arrows = None if tail == head == "none" else (tail, head)
    directed = given.get("directed", builder.graph.get("directed", "1" if arrows else "0"))
    ends = _required(record, "source"), _required(record, "target")
    edge = DraftEdge(*ends, values, record.place, directed.lower() in ("0", "false"))
    builder.add_edge(edge, arrows)


def _required(record: _Record, key: str) -> str:
    if key not in record.values:
        raise InputError(_("“{key}” is missing").format(key=key), record.place)
    return record.values[key]


def _tokens(text: str, progress: Progress) -> Iterator[re.Match[str]]:
    # OGDF alone escapes quotes with a backslash; elsewhere a name may end in one.
    inside = r'(?:[^"\\]++|\\.)*+' if "ogdf::" in text[:200] else '[^"]*'
    for count, token in enumerate(re.finditer(_TOKEN.format(inside), text)):
        if not count % 8192:
            progress(token.start(), len(text))
            if count > _MOST_TOKENS:
                raise refusals.too_much()
        if not token[0].startswith("#"):
            yield token


def _records(text: str, progress: Progress) -> Iterator[_Record]:
    """Each node and edge, and after them their graph."""
    path: list[str] = []
    records: list[tuple[int, _Record]] = []  # those still open, with their depth
    key = ""
    line, counted = 1, 0
    for found in _tokens(text, progress):
        token = found[0]
        if key and token == "[":
            path.append(key.lower())
            if len(path) > DEEPEST:
                raise refusals.too_deep(refusals.line_at(text, found.start()))
            if path in (["graph"], ["graph", "node"], ["graph", "edge"]):
                line, counted = line + text.count("\n", counted, found.start()), found.start()
                records.append((len(path), _Record(path[-1], {}, refusals.line(line))))
            key = ""
        elif key and token != "]":
            if records and len(path) - records[-1][0] <= 2:
                depth, record = records[-1]
                name = ".".join([*path[depth:], key.lower()]) if len(path) > depth else key
                _keep(record.values, name, _unquoted(token))
            key = ""
        elif not key and token == "]" and path:
            if records and records[-1][0] == len(path):
                yield records.pop()[1]
            path.pop()
        elif not key and (token[0].isalpha() or token[0] == "_"):
            key = token[:200]
        elif path:
            cause = _("this is not valid GML, at “{text}”").format(text=shown(token, 20))
            raise InputError(cause, refusals.line_at(text, found.start()))
    if path:
        raise refusals.cut_off(refusals.line_at(text, len(text)))


def _keep(values: Attributes, name: str, value: str) -> None:
    """networkx writes a list by repeating its key. Two capacities then make no number."""
    if name not in values:
        if len(values) > 1000:
            raise refusals.too_much()
        values[name] = value
    elif name == "pos" or (values[name] != value and name not in _SINGLE and "." not in name):
        values[name] = f"{values[name][:99]} ; {value}"


def _unquoted(token: str) -> str:
    if token[0] != '"':
        return token
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), token[1:-1].replace('\\"', '"'))
