"""JSON with a list of nodes and a list of edges, as networkx, D3, Cytoscape and vis.js write it."""

import json
from typing import Any

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import Exact
from mvflow_gui.formats.attributes import Attributes, GraphBuilder
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.headings import end_columns
from mvflow_gui.formats.json_text import check_json_size
from mvflow_gui.i18n import _

_EDGE_LISTS = ("edges", "links", "arcs")
_INNER = ("data", "attributes", "position", "metadata")
_MOST_KEYS = 100


def read_node_link(text: str, progress: Progress) -> Draft | None:
    """None if the text is not JSON of this kind."""
    check_json_size(text)
    if '"nodes"' not in text:
        return None
    try:
        data = json.loads(text, parse_float=Exact, parse_int=Exact, parse_constant=Exact)
    except RecursionError:
        raise refusals.too_deep() from None
    except ValueError:
        return None
    if not isinstance(data, dict):
        return None
    holders = (data, data.get("elements"), data.get("graph"))
    lists = next((h for h in holders if isinstance(h, dict) and "nodes" in h), {})
    nodes, edges = lists.get("nodes"), _edge_records(lists)
    if isinstance(nodes, dict):
        nodes = [{"id": k} | (v if isinstance(v, dict) else {}) for k, v in nodes.items()]
    if not isinstance(nodes, list) or not edges or not all(isinstance(e, dict) for e in edges):
        return None
    builder = GraphBuilder("node-link")
    builder.graph = _values(data.get("graph")) | _values(data)
    keys = [_add_node(builder, index, node) for index, node in enumerate(nodes)]
    directed = lists.get("directed", data.get("directed"))
    if directed is None:
        builder.draft.notices.append(
            _("The file does not say whether its edges are directed; they run one way.")
        )
    found = [_edge(number, edge, directed is False) for number, edge in enumerate(edges, 1)]
    known, by_index = set(keys), {str(index): key for index, key in enumerate(keys)}
    # D3 and early networkx give the ends as positions in the list of nodes.
    indexed = any(end not in known for edge in found for end in edge[:2])
    indexed &= all(end in by_index for edge in found for end in edge[:2])
    for number, edge in enumerate(found):
        if not number % 4096:
            progress(number, len(found))
        tail, head = (by_index[end] if indexed else end for end in edge[:2])
        builder.add_edge(edge._replace(tail=tail, head=head))
    return builder.finish()


def _edge_records(lists: dict[str, Any]) -> list[Any]:
    nodes, neighbours = lists.get("nodes"), lists.get("adjacency")
    if isinstance(nodes, list) and isinstance(neighbours, list):  # networkx's adjacency_data
        records = [
            {"source": node.get("id"), "target": edge.pop("id", None)} | edge
            for node, edges in zip(nodes, neighbours, strict=False)
            for edge in (edges if isinstance(node, dict) and isinstance(edges, list) else ())
            if isinstance(edge, dict)
        ]
        lists["directed"] = True  # an undirected edge is listed from both of its ends
        return records
    found = next((lists[name] for name in _EDGE_LISTS if name in lists), None)
    return found if isinstance(found, list) else []


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return "(" + ", ".join(part if isinstance(part, str) else "?" for part in value[:99]) + ")"
    return "" if value is None or isinstance(value, dict) else str(value).lower()


def _values(record: Any) -> Attributes:
    if not isinstance(record, dict):
        return {}
    parts = [record, *(record[name] for name in _INNER if isinstance(record.get(name), dict))]
    if sum(map(len, parts)) > _MOST_KEYS:
        raise refusals.too_much()
    return {key: text for part in parts for key, value in part.items() if (text := _text(value))}


def _add_node(builder: GraphBuilder, index: int, node: Any) -> str:
    values = _values(node) if isinstance(node, dict) else {"id": _text(node)}
    key = str(values.get("id") or values.get("key") or values.get("name") or index)
    if isinstance(node, dict) and isinstance(node.get("admits"), list):
        values["admits"] = json.dumps(node["admits"])
    builder.add_node(key, values, _("node {number}").format(number=index + 1))
    return key


def _edge(number: int, record: dict[str, Any], undirected: bool) -> DraftEdge:
    values, place = _values(record), _("edge {number}").format(number=number)
    refusals.check_count("edges", number, place)
    keys = list(values)
    columns = end_columns(keys)
    if "source" in values and "target" in values:
        columns = keys.index("source"), keys.index("target")
    if columns is None:
        raise InputError(_("an edge needs “source” and “target”"), place)
    tail, head = (str(values.pop(keys[column])) for column in columns)
    if isinstance(record.get("flow"), dict):
        amounts = (f"{json.dumps(k)}: {_text(v)}" for k, v in record["flow"].items())
        values["flow"] = "{" + ", ".join(amounts) + "}"
    said = values.pop("directed", ""), values.pop("undirected", "")
    return DraftEdge(tail, head, values, place, undirected or said in (("false", ""), ("", "true")))
