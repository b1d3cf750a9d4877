"""What the menus, the buttons and the keys do to the selection. Each may raise an InputError."""

from functools import lru_cache

from PySide6.QtCore import QObject

from mvflow_gui.figure.layout import layered
from mvflow_gui.i18n import _
from mvflow_gui.model.edits import places, structure, varieties
from mvflow_gui.model.network import EdgeRef, Network, NodeRef, Point, Ref, Role
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.moving import place_of
from mvflow_gui.ui.editor.prompts import Prompts
from mvflow_gui.ui.editor.snapping import GRID
from mvflow_gui.ui.editor.words import ADDING
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress

_FEW_NODES = 50


@lru_cache(maxsize=1)  # many commands ask at each refresh, and thousands may be selected
def _names_in(selection: frozenset[Ref]) -> list[str]:
    return [ref.name for ref in selection if isinstance(ref, NodeRef)]


def _back_flows(network: Network) -> int:
    return sum(bool(edge.back_flow) for edge in network.edges)


class Actions(QObject):
    """The edits behind Build's commands. Most act on the selection."""

    def __init__(self, editing: Editing, prompts: Prompts) -> None:
        super().__init__(editing)
        self._editing, self._prompts = editing, prompts
        self._document, self._canvas = editing.document, editing.workspace.canvas
        self._laying_out: Network | None = None

    def selected_nodes(self) -> list[str]:
        return _names_in(self._document.selection)

    def only_place(self) -> NodeRef | EdgeRef | None:
        """The node or edge that is selected, if it is alone."""
        ref = next(iter(self._document.selection)) if len(self._document.selection) == 1 else None
        return ref if isinstance(ref, NodeRef | EdgeRef) else None

    def add_node(self, role: Role, at: Point | None = None) -> None:
        """Add a node, and ask for the capacity of the edge that joins it to x or y, if any."""
        network = self._editing.network
        network = structure.add_node(network, at or places.free_place(network, role), role)
        ref = NodeRef(network.nodes[-1].name)
        self._editing.change(_(ADDING[role][0]), network, [ref])
        self._canvas.setFocus()
        if at is None:
            self.bring_into_view(ref)
        if edge := structure.joining_edge(network, network.nodes[-1]):
            self._prompts.vector([edge])

    def bring_into_view(self, ref: NodeRef) -> None:
        """Make a new node visible: by fitting a small network, or by panning a large one."""
        canvas = self._canvas
        if len(canvas.network.nodes) > _FEW_NODES:
            canvas.ensure_visible(ref)
        elif not canvas.rect().toRectF().adjusted(0, 0, 0, -12).contains(canvas.view_rect(ref)):
            canvas.fit()

    def draw_edge_to_new_node(self, tail: str, at: Point) -> None:
        network = structure.add_node(self._editing.network, at)
        ref = EdgeRef(tail, network.nodes[-1].name)
        self._editing.change(_("Draw an edge"), structure.add_edge(network, ref), [ref])
        self._prompts.vector([ref])

    def connect_selected(self) -> None:
        if isinstance(tail := self.only_place(), NodeRef):
            self._prompts.head_for(tail)

    def set_role(self, role: Role) -> None:
        old, names = self._editing.network, set(self.selected_nodes())
        new = structure.set_role(old, names, role)
        selection = [NodeRef(new.nodes[old.node_index[name]].name) for name in names]
        self._editing.change(_("Change the role"), new, selection)

    def all_admit(self, names: list[str], variety: int) -> bool:
        network = self._editing.network
        name = network.varieties[variety].name
        return all(network.node(node).admits_variety(name) for node in names)

    def toggle_admission(self, names: list[str], variety: int) -> None:
        """Let all these nodes admit the variety, or none if all of them do."""
        network, admitted = self._editing.network, not self.all_admit(names, variety)
        name = network.varieties[variety].name
        network = varieties.set_admission(network, set(names), name, admitted)
        self._editing.change(_("Change the admission"), network)

    def add_variety(self) -> None:
        self._editing.change(_("Add a variety"), varieties.add_variety(self._editing.network))

    def reverse(self) -> None:
        edges = set(self._prompts.selected_edges())
        kept = [ref for ref in self._document.selection if not isinstance(ref, EdgeRef)]
        turned = [EdgeRef(ref.head, ref.tail) for ref in edges]
        network = structure.reverse(self._editing.network, edges)
        self._editing.change(_("Reverse"), network, [*kept, *turned])

    def all_two_way(self) -> bool:
        """Whether edges are selected, and all of them are two-way."""
        network = self._editing.network
        if not network.two_way_edges:
            return False
        edges = [ref for ref in self._document.selection if isinstance(ref, EdgeRef)]
        return bool(edges) and all(network.edge(ref).two_way for ref in edges)

    def toggle_two_way(self) -> None:
        """Make the selected edges two-way, or one-way if all of them are. Say what else changed."""
        old, two_way = self._editing.network, not self.all_two_way()
        new = structure.set_two_way(old, self._prompts.selected_edges(), two_way)
        refs = self._document.selection
        kept = [new.edge(r).ref if isinstance(r, EdgeRef) else r for r in refs if new.has(r)]
        self._editing.change(_("Make two-way") if two_way else _("Make one-way"), new, kept)
        if len(new.edges) < len(old.edges):
            text = _("Opposite edges were joined into one two-way edge, with the larger capacity.")
            self._editing.workspace.notify(text)
        elif len(new.constraints) < len(old.constraints) or _back_flows(new) < _back_flows(old):
            text = _("The other direction is gone, with its initial flow and its constraints.")
            self._editing.workspace.notify(text)

    def release_vectors(self) -> None:
        """Let the selected edges' vectors be placed automatically again."""
        network = places.move_vectors(self._editing.network, self._prompts.selected_edges(), None)
        self._editing.change(_("Move the vector"), network)

    def delete(self) -> None:
        network = structure.delete(self._editing.network, self._document.selection)
        self._editing.change(_("Delete"), network, ())

    def select_all(self) -> None:
        network = self._editing.network
        self._document.select([*map(NodeRef, network.node_index), *(e.ref for e in network.edges)])
        self._canvas.setFocus()

    def nudge(self, heading: Point) -> None:
        """Move the selected nodes a little in one direction, or else the selected edge's vector."""
        canvas, network, step = self._canvas, self._editing.network, 2 * GRID
        if names := self.selected_nodes():
            points = {name: place_of(canvas, name) for name in names}
            moved = {
                n: (x + heading[0] * step, y + heading[1] * step) for n, (x, y) in points.items()
            }
            self._editing.change(_("Move nodes"), places.move_nodes(network, moved))
        elif isinstance(edge := self.only_place(), EdgeRef):
            x, y = canvas.to_scene(canvas.view_rect(edge).center())
            share = canvas.share_along(edge, (x + heading[0] * step, y + heading[1] * step))
            self._editing.change(_("Move the vector"), places.move_vectors(network, [edge], share))
        if ref := self.only_place():
            canvas.ensure_visible(ref)

    def lay_out(self) -> None:
        """Lay the network out anew, in the background."""
        if self._laying_out is None:
            network = self._laying_out = self._editing.network
            job = Job(lambda progress: layered(network, progress), self)
            show_progress(job, self._editing.workspace.window, _("Laying out the network…"))
            job.succeeded.connect(self._take_layout)
            job.finished.connect(self._end_layout)

    def _take_layout(self, network: Network) -> None:
        if self._editing.commit_drafts() and self._editing.network is self._laying_out:
            self._editing.change(_("Lay out"), network)
            self._canvas.fit()
        else:
            self._editing.workspace.notify(
                _("The network changed meanwhile, so it was left as it is.")
            )

    def _end_layout(self) -> None:
        self._laying_out = None
