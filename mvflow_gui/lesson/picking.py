"""A chain being picked node by node, on a given flow."""

from typing import NamedTuple

from mvflow_gui.lesson.frame import Frame
from mvflow_gui.model.network import EdgeRef, NodeRef, Ref, ScriptedChain, Stop
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import forward_of, reverse_of
from mvflow_gui.solver.script import follow, search_along
from mvflow_gui.solver.steps import Label, Rejected


def stop_at(clicked: Ref, here: str | None) -> Stop | None:
    """Where a click leads from `here`. An edge says which of two opposite edges is meant."""
    if isinstance(clicked, EdgeRef) and here in (clicked.tail, clicked.head):
        backward = here == clicked.head
        return Stop(clicked.tail if backward else clicked.head, backward)
    return Stop(clicked.name) if isinstance(clicked, NodeRef) and clicked.name != here else None


class Pick(NamedTuple):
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

    def frame(self) -> Frame:
        """The labels that the nodes picked so far would get."""
        graph, variety = self.flow.graph, self.variety
        residuals = follow(self.flow, self.scripted())
        assert not isinstance(residuals, Rejected)
        heads, labels = graph.of_variety(variety).heads, {}
        amount: Amount = INFINITY
        if self.stops and self.stops[0].node == graph.name_of(graph.source):
            entry = forward_of(graph.return_arc)
            amount = self.flow.room(variety, entry)
            labels[graph.source] = Label(graph.source, None, entry, variety, amount)
        for residual in residuals:
            amount = min(amount, self.flow.room(variety, residual))
            labels[heads[residual]] = Label(
                heads[residual], heads[reverse_of(residual)], residual, variety, amount
            )
        newest = next(reversed(labels.values()), None)
        return Frame(self.flow, newest, None, labels, chain_number=self.number)
