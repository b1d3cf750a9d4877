"""What a reader found in a foreign file, before the options make a network of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Formula
from mvflow_gui.formats.options import Setting
from mvflow_gui.formats.refusals import check_count, used_twice
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import checked_name
from mvflow_gui.model.network import Point

ONLY_VARIETY = "I"


class Axes(Enum):
    """Which way the file's coordinates run."""

    DOWN = auto()  # y grows downward, as on the canvas
    UP = auto()
    GLOBE = auto()  # longitude and latitude


@dataclass(slots=True)
class DraftNode:
    """A node. Its id is its key in `Draft.nodes`."""

    label: str = ""
    alias: str = ""  # a further name by which it can be asked for
    at: Point | None = None
    native: dict[str, Any] = field(default_factory=dict)  # keys of a .mvflow node


class DraftEdge(NamedTuple):
    """An edge as the file gives it: its ends' ids, and its values still as text."""

    tail: str
    head: str
    values: Mapping[str, str]  # by column or attribute
    place: str
    two_way: bool = False
    native: Mapping[str, Any] | None = None  # keys of a .mvflow edge


@dataclass
class Draft:
    """The nodes and edges that a reader found. `assembly.assemble` makes a network of it."""

    format: str
    nodes: dict[str, DraftNode] = field(default_factory=dict)
    edges: list[DraftEdge] = field(default_factory=list)
    #: Columns that exist even if empty, by their number from 1.
    columns: dict[int, str] = field(default_factory=dict)
    defaults: dict[str, str] = field(default_factory=dict)  # for an edge without such a value
    capacity: str | None = None  # the column, where the format itself says which
    cost: str | None = None  # the same for costs
    about_costs: bool = False  # the file poses a problem of least cost, so none may be left out
    serial: str | None = None  # a column without a heading that only numbers the edges
    matrix_cells: int = 0  # how many stand off the diagonal, if the file is a matrix
    semicolons: bool = False  # so 1.234 may well be a thousand and more
    sources: list[str] = field(default_factory=list)
    sinks: list[str] = field(default_factory=list)
    #: The source and the sink as a title or a comment mentions them. They need not exist.
    mentioned: tuple[str | None, str | None] = (None, None)
    zones: list[str] = field(default_factory=list)  # where flow may begin or end, but not pass
    axes: Axes = Axes.DOWN
    native: dict[str, Any] = field(default_factory=dict)  # top-level keys of a .mvflow file
    #: MVFlow wrote it: names and positions are exact, and it may be half drawn.
    from_mvflow: bool = False
    notices: list[str] = field(default_factory=list)
    settings: dict[str, Setting] = field(default_factory=dict)

    def node(self, key: str, place: str = "") -> DraftNode:
        """The node with this id, added if it is new."""
        if (node := self.nodes.get(key)) is None:
            node = self.declare(key, DraftNode(), place)
        return node

    def declare(self, key: str, node: DraftNode, place: str = "") -> DraftNode:
        """Add a node that must not exist yet."""
        if key in self.nodes:
            raise used_twice(key, place)
        if isinstance(key, Formula):
            raise key.refusal(place)
        check_count("nodes", len(self.nodes) + 1, place)
        try:
            checked_name(node.label or key)
        except InputError as error:
            error.place = place
            raise
        self.nodes[key] = node
        return node

    def add(self, edge: DraftEdge) -> None:
        """Add an edge, within the limit on their number."""
        check_count("edges", len(self.edges) + 1, edge.place)
        self.edges.append(edge)

    def check_declared_edges(self, declared: int, found: int) -> None:
        """Refuse a file with fewer edges than its header declares, and note one with more."""
        counts = {"declared": declared, "found": found}
        if found < declared:
            cause = _(
                "the header declares {declared} edges, but the file ends after {found}; "
                "it seems to be cut off (if it is whole, correct the header)"
            )
            raise InputError(cause.format(**counts))
        if found > declared:
            text = _("The header declares {declared} edges; all {found} in the file were read.")
            self.notices.append(text.format(**counts))
