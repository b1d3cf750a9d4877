"""GraphML, as networkx, igraph, Gephi, yEd (desktop and web) and graphonline write it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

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
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.safe_xml import parse_xml
from mvflow_gui.i18n import _

_MOST_KEYS = 10_000
_MOST_VALUES = 1_500_000
_LONGEST_DEFAULT = 1000  # too long for a name or a number, yet cheap for every edge to share
_LABELS = ("NodeLabel", "EdgeLabel", "Label.Text")
_NOT_VALUES = (
    *("id", "source", "target", "vertex1", "vertex2", "directed", "isDirect", "useWeight"),
    *("arrayStyle", "model_", "xml"),
)


@dataclass
class _Item:
    """A graph, node, edge or key whose end tag has not come yet."""

    tag: str
    xml: Attributes  # its XML attributes
    place: str
    data: Attributes = field(default_factory=dict)
    labels: list[str] = field(default_factory=list)
    arrows: tuple[str, str] | None = None


def read_graphml(text: str, progress: Progress) -> Draft:
    reader = _Reader()
    parse_xml(text, reader.start, reader.end, reader.characters, progress)
    return reader.finish()


class _Reader:
    """Takes the XML parser's events, and hands nodes and edges to a GraphBuilder."""

    def __init__(self) -> None:
        self._builder = GraphBuilder("graphml")
        self._items: list[_Item] = []
        #: By open element: the text directly inside it, where that is wanted, and its taker.
        self._open: list[tuple[list[str], Callable[[str], None]] | None] = []
        self._keys: dict[str, _Item] = {}
        self._names: Attributes = {}
        self._used_by_edges: set[str] = set()
        self._graphs = self._values = self._undeclared = 0

    def start(self, tag: str, attributes: Attributes, line: int) -> None:
        if not self._open and tag.lower() not in ("graphml", "graph"):
            raise refusals.unknown_kind()
        item = self._items[-1] if self._items else None
        if tag == "graph" and not item:
            self._graphs += 1
        take = None
        if self._graphs <= 1 or not self._open:
            take = self._begin(tag, attributes, item, line)
        self._open.append(take and ([], take))

    def characters(self, text: str) -> None:
        if top := self._open[-1]:
            top[0].append(text)

    def end(self) -> None:
        if top := self._open.pop():
            top[1]("".join(top[0]))

    def _begin(
        self, tag: str, attributes: Attributes, item: _Item | None, line: int
    ) -> Callable[[str], None] | None:
        if tag in ("graph", "node", "edge", "key"):
            self._count(len(attributes) * (tag != "edge"))
            if tag == "graph" and item and item.tag == "node":
                self._builder.groups.add(item.xml.get("id", ""))
            self._items.append(_Item(tag, attributes, refusals.line(line)))
            return self._close
        if tag == "hyperedge":
            raise InputError(_("a flow network cannot have hyperedges"), refusals.line(line))
        if tag in ("data", "default"):
            return partial(self._keep, item, attributes.get("key", ""))
        return self._drawn(tag, attributes, item) if item else None

    def _drawn(self, tag: str, attributes: Attributes, item: _Item) -> Callable[[str], None] | None:
        """yEd's graphics."""
        if tag in _LABELS:
            return partial(self._label, item)
        if tag == "Label" and "Text" in attributes:
            self._label(item, attributes["Text"])
        elif tag == "Arrows":
            item.arrows = (attributes.get("source", "none"), attributes.get("target", "none"))
        elif tag in ("Geometry", "RectD") and item.tag == "node" and DRAWN_X not in item.data:
            box = {name.lower(): value for name, value in attributes.items()}
            if corner := point(box.get("x"), box.get("y")):
                width, height = point(box.get("width"), box.get("height")) or (0, 0)
                item.data[DRAWN_X] = str(corner[0] + width / 2)
                item.data[DRAWN_Y] = str(corner[1] + height / 2)
        return None

    def _count(self, values: int) -> None:
        self._values += values
        if self._values > _MOST_VALUES or len(self._keys) > _MOST_KEYS:
            raise refusals.too_much()

    def _label(self, item: _Item, text: str) -> None:
        if (text := label_text(text)) and len(item.labels) < 9:
            item.labels.append(text)

    def _keep(self, item: _Item | None, key: str, text: str) -> None:
        self._count(1)
        name = self._names.get(key, key)
        if item is None or item.tag == "graph":
            self._builder.graph.setdefault(name, text)
        elif text.strip():
            item.data[name] = text.strip() if item.tag != "node" else text
            if item.tag == "edge":
                self._used_by_edges.add(key)

    def _close(self, _text: str) -> None:
        item = self._items.pop()
        if item.tag == "key":
            key = _required(item, "id")
            self._keys[key] = item
            self._names[key] = item.xml.get("attr.name") or item.xml.get("name") or key
        elif item.tag == "node":
            drawn = {DRAWN_LABEL: item.labels[0]} if item.labels else {}
            self._builder.add_node(_required(item, "id"), item.xml | item.data | drawn, item.place)
        elif item.tag == "edge":
            self._add_edge(item)

    def _add_edge(self, item: _Item) -> None:
        xml = item.xml
        tail = xml.get("vertex1") or _required(item, "source")
        head = xml.get("vertex2") or _required(item, "target")
        values = {k: v.strip() for k, v in xml.items() if v and not k.startswith(_NOT_VALUES)}
        self._count(len(values))
        if xml.get("useWeight") == "false":  # graphonline's weight is then only a placeholder
            values.pop("weight", None)
        values |= item.data
        for label in item.labels:
            names = ("label", *(f"label {number}" for number in range(2, 12)))
            values[next(name for name in names if values.get(name, label) == label)] = label
        declared = [xml.get("isDirect"), xml.get("directed")]
        declared += [outer.xml.get("edgedefault") for outer in reversed(self._items)]
        direction = next(filter(None, declared), "").strip().lower()
        self._undeclared += not direction
        two_way = direction in ("false", "0", "undirected")
        self._builder.add_edge(DraftEdge(tail, head, values, item.place, two_way), item.arrows)

    def finish(self) -> Draft:
        builder = self._builder
        for key, item in self._keys.items():
            owner = item.xml.get("for", "all")
            if default := item.data.get("", "")[:_LONGEST_DEFAULT]:
                # graphonline's own files declare their edges' key for nodes.
                if owner in ("edge", "all") or key in self._used_by_edges:
                    builder.draft.defaults[self._names[key]] = default
                if owner in ("node", "all"):
                    builder.node_defaults[self._names[key]] = default
        if self._graphs > 1:
            text = _("The file holds {count} graphs; only the first was read.")
            builder.draft.notices.append(text.format(count=self._graphs))
        if self._undeclared:
            text = _("The file does not say whether its edges are directed; they run one way.")
            builder.draft.notices.append(text)
        return builder.finish()


def _required(item: _Item, name: str) -> str:
    if name not in item.xml:
        cause = _("this <{tag}> has no “{name}”").format(tag=item.tag, name=name)
        raise InputError(cause, item.place)
    return item.xml[name]
