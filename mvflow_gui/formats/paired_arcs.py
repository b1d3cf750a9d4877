"""A two-way edge as two opposite arcs marked `two_way`, for GraphML and networkx.

Few programs read a graph with both directed and undirected edges. They take the pair for two
opposite edges, which for one variety is the same, and MVFlow joins it again.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.draft import DraftEdge
from mvflow_gui.i18n import _


def as_arcs(edges: Iterable[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """The edges of a .mvflow file, a two-way one followed by its other direction."""
    for edge in edges:
        yield {key: value for key, value in edge.items() if key != "back_flow"}
        if edge.get("two_way"):
            flow = {"flow": edge["back_flow"]} if "back_flow" in edge else {}
            ends = {"from": edge["to"], "to": edge["from"]}
            yield ends | {"capacity": edge["capacity"], "two_way": True} | flow


def rejoined(edges: Iterable[DraftEdge]) -> list[DraftEdge]:
    """Each marked pair as one edge. An arc whose opposite was deleted runs one way."""
    found: list[DraftEdge] = []
    waiting: dict[tuple[str, str], int] = {}
    for edge in edges:
        native = dict(edge.native or {})
        if not native.pop("two_way", False):
            found.append(edge)
        elif (at := waiting.pop((edge.head, edge.tail), None)) is None:
            waiting[edge.tail, edge.head] = len(found)
            found.append(edge._replace(native=native))
        elif found[at].values.get("capacity") != edge.values.get("capacity"):
            cause = _("the two directions of a two-way edge must have the same capacity")
            raise InputError(cause, edge.place)
        else:
            both = {**(found[at].native or {}), "back_flow": native.get("flow")}
            found[at] = found[at]._replace(two_way=True, native=both)
    return found
