"""What the attributes of nodes, edges and graphs mean, in GraphML, GML and networkx alike."""

import html
import re
from collections import Counter
from collections.abc import Mapping
from typing import Any, NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.draft import Axes, Draft, DraftEdge, DraftNode
from mvflow_gui.formats.headings import folded
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.paired_arcs import rejoined
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.refusals import check_count, located, used_twice
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown, tidy_name
from mvflow_gui.model.network import Role

Attributes = dict[str, str]

#: Keys under which readers hand over what a drawing shows, beside the file's own attributes.
DRAWN_LABEL, DRAWN_X, DRAWN_Y = "drawn label", "drawn x", "drawn y"

#: The attributes of an edge in which MVFlow keeps JSON.
OWN_KEYS = ("two_way", "flow", "back_flow", "label_at", "costs")

_NAMES = ("drawnlabel", "maintext", "label", "nodelabel", "name", "sharedname", "名称")
_POSITIONS = (
    ("drawnx", "drawny", Axes.DOWN),
    ("positionx", "positiony", Axes.DOWN),
    ("x", "y", Axes.UP),
    ("longitude", "latitude", Axes.GLOBE),
    ("lon", "lat", Axes.GLOBE),
    ("lng", "lat", Axes.GLOBE),
)
_POINTED = re.compile("standard|delta|plain|short|concave|convex|arrow")


class _DrawnEdge(NamedTuple):
    """An edge, and the arrowheads that a drawing gives its two ends."""

    edge: DraftEdge
    arrows: tuple[str, str] | None


def with_cost_attribute(edge: dict[str, Any]) -> dict[str, Any]:
    """A .mvflow edge whose `cost` is a plain number, as others expect. Several go in `costs`."""
    several = isinstance(edge.get("cost"), dict)
    return {"costs" if several and key == "cost" else key: value for key, value in edge.items()}


def label_text(text: str) -> str:
    """A label as plain text. yEd draws one that begins with <html> as HTML."""
    if text[:20].lstrip().lower().startswith("<html>"):
        text = html.unescape(re.sub("<[^<>]*>", "", re.sub("(?i)<br ?/?>|</p>", " ", text)))
    return text.strip()


class GraphBuilder:
    """Takes a graph's parts in any order, and makes a draft of them."""

    def __init__(self, format: str) -> None:
        self.draft = Draft(format)
        self.graph: Attributes = {}
        self.node_defaults: Attributes = {}
        self.groups: set[str] = set()
        self._nodes: dict[str, tuple[Attributes, str]] = {}
        self._edges: list[_DrawnEdge] = []

    def add_node(self, key: str, attributes: Attributes, place: str) -> None:
        if key in self._nodes:
            raise used_twice(key, place)
        check_count("nodes", len(self._nodes) + 1, place)
        self._nodes[key] = (attributes, place)

    def add_edge(self, edge: DraftEdge, arrows: tuple[str, str] | None = None) -> None:
        """`arrows` are the heads drawn at its tail and at its head."""
        check_count("edges", len(self._edges) + 1, edge.place)
        self._edges.append(_DrawnEdge(edge, arrows))

    def finish(self) -> Draft:
        """The draft, once every node and edge has been added."""
        draft = self.draft
        if whole := self.graph.get("mvflow"):
            with located("mvflow"):
                if not isinstance(native := parse_json(whole), dict):
                    raise InputError(_("this must be an object, in braces"))
            draft.from_mvflow = True
            texts = {key: self.graph[key] for key in ("title", "notes") if key in self.graph}
            draft.native = native | texts
        self._add_nodes()
        self._add_edges()
        if not draft.from_mvflow:
            self._find_terminals()
        return draft

    def _add_nodes(self) -> None:
        draft = self.draft
        joined = {key for edge, _arrows in self._edges for key in edge[:2]}
        if groups := self.groups - joined:
            text = _("Groups were opened up, and their frames left out: {count}.")
            draft.notices.append(text.format(count=len(groups)))
        wanted = {"role", "admits", "pos", *_NAMES, *(k for pair in _POSITIONS for k in pair[:2])}
        defaults = {folded(k): v for k, v in self.node_defaults.items() if folded(k) in wanted}
        attributes_of = {
            key: defaults | {folded(name): text for name, text in attributes.items() if text}
            for key, (attributes, _place) in self._nodes.items()
            if key not in groups
        }
        for values in attributes_of.values():
            if len(pair := re.findall(r"[-+]?[\d.][\d.eE+-]*", values.get("pos", "")[:99])) >= 2:
                values.setdefault("x", pair[0])
                values.setdefault("y", pair[1])
        x, y, draft.axes = next(
            (
                pair
                for pair in _POSITIONS[2 * draft.from_mvflow :]
                if any(pair[0] in values and pair[1] in values for values in attributes_of.values())
            ),
            _POSITIONS[0],
        )
        for key, values in attributes_of.items():
            node = DraftNode(at=point(values.get(x), values.get(y)))
            place = self._nodes[key][1]
            if values.get("role") in tuple(Role):
                node.native["role"] = values["role"]
            if draft.from_mvflow:
                node.label = values.get("label") or tidy_name(values.get("drawnlabel", ""))
                node.native |= _parsed(values, ("admits",), place)
            else:
                labels = [label for name in _NAMES if (label := tidy_name(values.get(name, "")))]
                node.label = labels[0] if labels else tidy_name(key)
                node.alias = labels[-1] if labels else ""
            draft.declare(key, node, place)
        if not draft.from_mvflow and any("admits" in values for values in attributes_of.values()):
            draft.notices.append(_("“admits” was ignored, since the file lists no varieties."))

    def _add_edges(self) -> None:
        draft = self.draft
        drawn: Counter[str] = Counter()
        edges = []
        for edge, arrows in self._edges:
            if arrows and not edge.two_way:
                at_tail, at_head = (bool(_POINTED.search(arrow)) for arrow in arrows)
                if at_tail and at_head:
                    edge = edge._replace(two_way=True)
                    drawn[_("Edges with an arrow at each end run both ways: {count}.")] += 1
                elif at_tail:
                    edge = edge._replace(tail=edge.head, head=edge.tail)
                    drawn[_("Edges were turned to run the way their arrows point: {count}.")] += 1
                elif arrows == ("none", "none"):
                    text = _("Edges without arrows run one way, as they were drawn: {count}.")
                    drawn[text] += 1
            if draft.from_mvflow and edge.tail in draft.nodes:
                native = _parsed(edge.values, OWN_KEYS, edge.place)
                values = {k: v for k, v in edge.values.items() if k not in native}
                if "costs" in native:
                    native["cost"] = native.pop("costs")
                edge = edge._replace(
                    values=values,
                    native=native | {"from": draft.nodes[edge.tail].label or edge.tail},
                )
            edges.append(edge)
        for edge in rejoined(edges) if draft.from_mvflow else edges:
            draft.add(edge)
        draft.notices += [text.format(count=count) for text, count in drawn.items()]

    def _find_terminals(self) -> None:
        """A graph's own attributes may name them."""
        nodes = self.draft.nodes
        keys = {key: key for key in nodes} | {node.label: key for key, node in nodes.items()}
        for names, terminals in (
            (("source",), self.draft.sources),
            (("sink", "target"), self.draft.sinks),
        ):
            found = [self.graph[name] for name in names if self.graph.get(name) in keys]
            terminals += [keys[name] for name in found[:1]]


def _parsed(values: Mapping[str, str], keys: tuple[str, ...], place: str) -> dict[str, Any]:
    """The attributes in which MVFlow keeps JSON."""
    parsed = {}
    for key in filter(values.get, keys):
        try:
            parsed[key] = True if values[key] == "True" else parse_json(values[key])  # networkx's
        except InputError:
            cause = _("“{text}” cannot be the value of “{key}”")
            raise InputError(cause.format(text=shown(values[key]), key=key), place) from None
    return parsed
