"""A chain being picked node by node, on a given flow."""

from typing import NamedTuple

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import refusal_text
from mvflow_gui.lesson.text import Rich, compose, node_text
from mvflow_gui.lesson.wording import terminals
from mvflow_gui.model.network import EdgeRef, Network, NodeRef, Ref, ScriptedChain, Stop
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.script import Fault, Rejected, follow, search_along

_FAULTS = {
    Fault.UNKNOWN_VARIETY: N_("There is no variety “{first}”."),
    Fault.UNKNOWN_NODE: N_("There is no node “{first}”."),
    Fault.NO_EDGE: N_("There is no edge ({first}, {second})."),
    Fault.REPEATS_NODE: N_("It visits {first} twice."),
    Fault.WRONG_ENDS: N_("It neither runs from {x} to {y} nor is a loop that raises a floor."),
    Fault.FLOORS_FIRST: N_("It has no limit, and the floors must be met first."),
    Fault.BOTH_WAYS: N_(
        "It crosses ({first}, {second}) both ways, but there is room for only one."
    ),
}


def fault_text(flow: Flow, rejected: Rejected) -> Rich:
    """Why a given chain is not valid."""
    if rejected.residual is not None and rejected.variety is not None:
        return refusal_text(flow, rejected.variety, rejected.residual)
    first, second = [*map(node_text, rejected.names), (), ()][:2]
    return compose(_(_FAULTS[rejected.fault]), first=first, second=second, **terminals(flow.graph))


def stop_at(network: Network, clicked: Ref, here: str | None) -> Stop | None:
    """Where a click leads from `here`. An edge says which of two opposite edges is meant."""
    if isinstance(clicked, EdgeRef) and here in (clicked.tail, clicked.head):
        against = here == clicked.head
        backward = against and not network.edge(clicked).two_way
        return Stop(clicked.tail if against else clicked.head, backward)
    return Stop(clicked.name) if isinstance(clicked, NodeRef) and clicked.name != here else None


class Pick(NamedTuple):
    """The nodes picked so far."""

    flow: Flow
    number: int  # of the chain that it will be
    variety: int
    stops: tuple[Stop, ...]

    def scripted(self) -> ScriptedChain:
        return ScriptedChain(self.flow.graph.network.varieties[self.variety].name, self.stops)

    @property
    def complete(self) -> bool:
        """It has reached y from x; or, where a floor wants a loop, it has closed one."""
        if len(self.stops) < 2:
            return False
        graph = self.flow.graph
        first, last = self.stops[0].node, self.stops[-1].node
        source, sink = graph.name_of(graph.source), graph.name_of(graph.sink)
        return first == last or (first, last) in ((source, sink), (sink, source))

    def fault(self) -> Rejected | None:
        result = (search_along if self.complete else follow)(self.flow, self.scripted())
        return result if isinstance(result, Rejected) else None

    def extended(self, stop: Stop) -> "Pick":
        """One node further. Where only another variety can go that way, that one does."""
        longer = self._replace(stops=(*self.stops, stop))
        others = (longer._replace(variety=k) for k in range(self.flow.graph.variety_count))
        return next((pick for pick in (longer, *others) if not pick.fault()), longer)

    def next_nodes(self) -> list[str]:
        """Where it can go on, with some variety."""
        graph = self.flow.graph
        if not self.stops:
            return [node.name for node in graph.network.nodes]
        here = graph.network.node_index[self.stops[-1].node]
        neighbours = dict.fromkeys(
            graph.name_of(head if tail == here else tail)
            for tail, head in graph.ends[: graph.edge_count]
            if here in (tail, head)
        )
        return [name for name in neighbours if not self.extended(Stop(name)).fault()]
