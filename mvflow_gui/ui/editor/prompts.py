"""What can be typed on the canvas: names, an edge's numbers, bounds, and an edge's head."""

from dataclasses import replace
from decimal import Decimal
from functools import partial

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import cost_position
from mvflow_gui.model.edits import constraints, costs, naming, structure, typed
from mvflow_gui.model.edits.names import shown, tidy_name
from mvflow_gui.model.network import Constraint, ConstraintRef, EdgeRef, NodeRef, Ref
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.inline import InlineEditor, Prompt
from mvflow_gui.ui.editor.words import Bound, cost_caption, subject_text


class Prompts:
    """Opens an `InlineEditor` for each kind of value, and makes the edit from its text.

    Where a method takes `begun`, that is what the user has typed already.
    """

    def __init__(self, editing: Editing) -> None:
        self._editing, self._document = editing, editing.document

    def _ask(self, prompt: Prompt, begun: str = "") -> None:
        InlineEditor(self._editing, prompt, begun)

    def selected_edges(self) -> list[EdgeRef]:
        """In file order, a two-way edge in the direction in which it is stored."""
        edges = (ref for ref in self._document.selection if isinstance(ref, EdgeRef))
        network = self._editing.network
        indices = {network.edge_index[ref.tail, ref.head] for ref in edges}
        return [network.edges[index].ref for index in sorted(indices)]

    def _selected_ways(self, back: bool) -> list[EdgeRef]:
        return [ref.opposite if back else ref for ref in self.selected_edges()]

    def can_edit(self) -> bool:
        """Whether the selection has one value to type: a single item, or any edges."""
        selection = self._document.selection
        return len(selection) == 1 or any(isinstance(ref, EdgeRef) for ref in selection)

    def edit_selection(self, begun: str = "") -> None:
        """Ask for the selected item's value. Of several items, all edges get the same."""
        if edges := self.selected_edges():
            self.vector(edges, begun)
        elif self.can_edit():
            self.edit(next(iter(self._document.selection)), begun)

    def edit(self, ref: Ref, begun: str = "") -> None:
        if isinstance(ref, NodeRef):
            self._ask(Prompt(ref, _("Name"), ref.name, partial(self.rename, ref.name)), begun)
        elif isinstance(ref, EdgeRef):
            self.vector([ref], begun)
        else:
            self._bounds(ref, begun)

    def rename(self, old: str, text: str) -> None:
        editing = self._editing
        index, network = (
            editing.network.node_index[old],
            naming.rename_node(editing.network, old, text),
        )
        selected = NodeRef(old) in self._document.selection
        editing.change(
            _("Rename"), network, [NodeRef(network.nodes[index].name)] if selected else None
        )

    def vector(self, edges: list[EdgeRef], begun: str = "") -> None:
        """Ask for these edges' capacity, with or without an initial flow and a cost."""
        network = self._editing.network
        amounts = ["2", *"0" * (len(network.varieties) - 1)]
        caption = _("Capacity, or inf. With an initial flow: {example}. With a cost: {costed}")
        costed = {0: "(4, 8)", 1: "(8, 4)", None: "8 b=4"}[cost_position()]
        example = f"8 ({', '.join(amounts)})"
        text = typed.vector_text(network, network.arc(edges[0])) if len(edges) == 1 else ""
        caption = caption.format(example=example, costed=costed)
        self._ask(Prompt(edges[0], caption, text, partial(self.set_vector, edges)), begun)

    def set_vector(self, edges: list[EdgeRef], text: str) -> None:
        before = self._editing.network
        after = typed.with_vector(before, edges, text, cost_position())
        pairs = [(before.edge(ref), after.edge(ref)) for ref in edges]
        only_cost = all(replace(old, cost=new.cost) == new for old, new in pairs)
        self._editing.change(_("Set the cost") if only_cost else _("Set the capacity"), after)

    def cost(self) -> None:
        """Ask for the selected edges' cost."""
        edges, network = self.selected_edges(), self._editing.network
        text = typed.cost_text(network, network.edge(edges[0])) if len(edges) == 1 else ""
        self._ask(Prompt(edges[0], cost_caption(network), text, self.set_cost))

    def set_cost(self, text: str) -> None:
        network = self._editing.network
        network = costs.set_cost(network, self.selected_edges(), typed.read_cost(network, text))
        self._editing.change(_("Set the cost"), network)

    def flow(self, back: bool = False) -> None:
        """Ask for the selected edges' initial flow, or for that of two-way edges the other way."""
        edges, network = self._selected_ways(back), self._editing.network
        names = ", ".join(shown(name, 12) for name in network.variety_index)
        caption = _("Initial flow of {varieties}").format(varieties=names)
        if len(edges) == 1 and network.edge(edges[0]).two_way:
            ends = {"tail": shown(edges[0].tail, 12), "head": shown(edges[0].head, 12)}
            caption = _("Initial flow of {varieties} from {tail} to {head}")
            caption = caption.format(varieties=names, **ends)
        text = typed.flow_text(network, network.arc(edges[0])) if len(edges) == 1 else ""
        self._ask(Prompt(edges[0], caption, text, partial(self.set_flow, back=back)))

    def set_flow(self, text: str, back: bool = False) -> None:
        network = self._editing.network
        network = structure.set_flow(
            network, self._selected_ways(back), typed.read_flow(network, text)
        )
        self._editing.change(_("Set the initial flow"), network)

    def _bounds(self, ref: ConstraintRef, begun: str) -> None:
        editing, old = self._editing, self._editing.network.constraints[ref.position]

        def take(text: str) -> None:
            new = typed.with_bounds(old, text)
            network = constraints.change_constraint(editing.network, ref.position, new)
            editing.change(_("Change a constraint"), network)

        caption = _("A number, or >=4, <=4, =4, 2..5")
        self._ask(Prompt(ref, caption, typed.bounds_text(old), take), begun)

    def constraint(self, on: NodeRef | EdgeRef, bound: Bound, variety: str) -> None:
        """Ask for the amount of a new constraint."""

        def take(text: str) -> None:
            self.add_constraint(typed.with_bounds(bound.constraint(on, variety, Decimal(0)), text))

        caption = _("{subject} {bound} how much of {k}?").format(
            subject=subject_text(self._editing.network, on), bound=_(bound.value), k=shown(variety)
        )
        self._ask(Prompt(on, caption, "", take))

    def add_constraint(self, constraint: Constraint) -> None:
        network = constraints.add_constraint(self._editing.network, constraint)
        self._editing.change(_("Add a constraint"), network)

    def head_for(self, tail: NodeRef) -> None:
        """Ask for the name of the node to which a new edge leads."""

        def take(text: str) -> None:
            known = self._editing.network.node_index
            head = text if text in known else tidy_name(text)
            if head not in known:
                raise InputError(_("there is no node “{name}”").format(name=shown(head)))
            self.draw_edge(EdgeRef(tail.name, head))

        caption = _("An edge from {node} to which node? Type its name.")
        self._ask(Prompt(tail, caption.format(node=shown(tail.name)), "", take, waits=True))

    def draw_edge(self, ref: EdgeRef) -> None:
        """Add an edge, and ask for its capacity."""
        self._editing.change(
            _("Draw an edge"), structure.add_edge(self._editing.network, ref), [ref]
        )
        self.vector([ref])
