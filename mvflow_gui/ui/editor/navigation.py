"""Moving the selection with the keys."""

from math import hypot

from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef, Point, Ref
from mvflow_gui.ui.editor.moving import place_of
from mvflow_gui.ui.workspace import Workspace

_SIDEWAYS_COST = 2.0


class KeyboardNavigator:
    """Moves the selection from node to node, and around a node's edges and constraints."""

    def __init__(self, workspace: Workspace) -> None:
        self._document, self._canvas = workspace.document, workspace.canvas
        self._last: Ref | None = None
        self._center: NodeRef | None = None  # the node whose edges are being gone round

    def _here(self) -> Ref | None:
        selection = self._document.selection
        return self._last if self._last in selection else min(selection, key=repr, default=None)

    def _go(self, ref: Ref, extend: bool = False) -> None:
        self._last = ref
        self._document.select([*self._document.selection, ref] if extend else [ref])
        self._canvas.ensure_visible(ref)

    def to_node(self, heading: Point, extend: bool = False) -> None:
        """Select the nearest node in a direction; with nothing selected, the source."""
        network, canvas, here = self._document.network, self._canvas, self._here()
        if here is None:
            self.in_order(1)
            return
        if isinstance(here, NodeRef):
            x, y = place_of(canvas, here.name)
        else:
            x, y = canvas.to_place(canvas.view_rect(here).center())
        found = []
        for name in network.node_index:
            a, b = place_of(canvas, name)
            ahead, sideways = (
                (a - x) * heading[0] + (b - y) * heading[1],
                (a - x) * heading[1] - (b - y) * heading[0],
            )
            if ahead > 0:
                found.append((hypot(ahead, _SIDEWAYS_COST * sideways), b, a, name))
        if found:
            self._go(NodeRef(min(found)[-1]), extend)

    def in_order(self, step: int) -> None:
        """Select the next or previous node of the list, which reaches even a hidden one."""
        network, here = self._document.network, self._here()
        if isinstance(here, NodeRef):
            index = (network.node_index[here.name] + step) % len(network.nodes)
            self._go(NodeRef(network.nodes[index].name))
        elif network.nodes:
            self._go(NodeRef((network.source or network.nodes[0]).name))

    def around(self, step: int) -> None:
        """Step from a node to its edges out, its edges in, its constraints, and back to it."""
        network, here = self._document.network, self._here()
        if here is None:
            self.in_order(1)
            return
        on = network.constraints[here.position].on if isinstance(here, ConstraintRef) else here
        ends = [NodeRef(on.tail), NodeRef(on.head)] if isinstance(on, EdgeRef) else [on]
        center = self._center = self._center if self._center in ends else ends[0]
        assert center
        stops: list[Ref] = [center, *(e.ref for e in network.edges if e.tail == center.name)]
        stops += [e.ref for e in network.edges if e.head == center.name]
        near = set(stops)
        stops += [ConstraintRef(i) for i, c in enumerate(network.constraints) if c.on in near]
        self._go(stops[(stops.index(here) + step) % len(stops)])
