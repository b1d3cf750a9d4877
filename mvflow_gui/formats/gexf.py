"""GEXF, as Gephi and networkx write it.

It is streamed like GraphML. networkx's reader holds the whole tree, names no line in its errors,
and refuses a graph that mixes directed and undirected edges.
"""

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.attributes import Attributes, GraphBuilder
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.safe_xml import parse_xml
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_MOST_VALUES = 1_500_000
_MOST_ATTRIBUTES = 1000
_LONGEST_DEFAULT = 1000


def read_gexf(text: str, progress: Progress) -> Draft:
    reader = _Reader()
    parse_xml(text, reader.start, reader.end, reader.characters, progress)
    return reader.builder.finish()


class _Reader:
    """Takes the XML parser's events, and hands nodes and edges to a GraphBuilder."""

    def __init__(self) -> None:
        self.builder = GraphBuilder("gexf")
        self._tags: list[str] = []
        self._items: list[tuple[Attributes, Attributes, str]] = []  # XML attributes, values, place
        self._titles: dict[tuple[str, str], str] = {}  # by class and id
        self._class = self._title = ""
        self._edge_type = "undirected"  # as the format has it
        self._values = 0

    def start(self, tag: str, xml: Attributes, line: int) -> None:
        self._tags.append(tag)
        self._values += len(xml)
        if self._values > _MOST_VALUES or len(self._titles) > _MOST_ATTRIBUTES:
            raise refusals.too_much()
        if tag == "graph":
            self._edge_type = xml.get("defaultedgetype", self._edge_type)
        elif tag == "attributes":
            self._class = xml.get("class", "")
        elif tag == "attribute":
            self._title = xml.get("title") or xml.get("id", "")
            self._titles[self._class, xml.get("id", "")] = self._title
        elif tag in ("node", "edge"):
            if self._items:
                self.builder.groups.add(self._items[-1][0].get("id", ""))
            self._items.append((xml, {}, refusals.line(line)))
        elif tag == "position" and self._items:
            self._items[-1][1].update({axis: xml.get(axis, "") for axis in "xy"})
        elif tag == "attvalue" and self._items:
            self._keep(xml, refusals.line(line))

    def _keep(self, xml: Attributes, place: str) -> None:
        key, value = xml.get("for") or xml.get("id", ""), xml.get("value", "").strip()
        owner = next(tag for tag in reversed(self._tags) if tag in ("node", "edge"))
        title = self._titles.get((owner, key), key)
        if self._items[-1][1].setdefault(title, value) != value and owner == "edge":
            cause = _("“{name}” changes over time; export the graph as it is at one moment")
            raise InputError(cause.format(name=shown(title)), place)

    def characters(self, text: str) -> None:
        if self._tags[-2:] == ["attribute", "default"] and self._class == "edge":
            self.builder.draft.defaults[self._title] = text.strip()[:_LONGEST_DEFAULT]

    def end(self) -> None:
        if (tag := self._tags.pop()) not in ("node", "edge"):
            return
        xml, values, place = self._items.pop()
        for name in ("id",) if tag == "node" else ("source", "target"):
            if name not in xml:
                cause = _("this <{tag}> has no “{name}”").format(tag=tag, name=name)
                raise InputError(cause, place)
        values = {name: xml[name] for name in ("label", "weight") if xml.get(name)} | values
        if tag == "node":
            self.builder.add_node(xml["id"], values, place)
        else:
            two_way = xml.get("type", self._edge_type) != "directed"
            self.builder.add_edge(DraftEdge(xml["source"], xml["target"], values, place, two_way))
