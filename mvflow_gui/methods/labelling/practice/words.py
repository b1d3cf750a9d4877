"""The questions of the labelling method, and its moves in words."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import names_variety, written_label
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.text import Rich, compose, node_text, rich, symbol_text, variety_text
from mvflow_gui.lesson.wording import arc_text, listed, requirement, sentences, terminals
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.advice import good_move
from mvflow_gui.methods.labelling.practice.state import Level, Phase, State
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of


def name_text(graph: Graph, vertex: int) -> Rich:
    return node_text(graph.name_of(vertex))


def move_text(graph: Graph, move: Move) -> Rich:
    """One of the method's own moves in a few words; nothing for a shared one."""

    def k(variety: int) -> Rich:
        return variety_text(graph.network, variety) if graph.variety_count > 1 else ()

    match move:
        case moves.GiveLabel(node, previous, sign, variety, amount):
            first = None if previous is None else name_text(graph, previous)
            symbol = symbol_text(graph.network, variety) * names_variety(graph.network)
            label = written_label(first, sign < 0, symbol, decimal_text(amount))
            return rich(name_text(graph, node), _(": "), label)
        case moves.Walk(node, variety, True):
            template = (
                _("Take {k} backward to {node}") if k(variety) else _("Go backward to {node}")
            )
            return compose(template, k=k(variety), node=name_text(graph, node))
        case moves.Walk(node, variety):
            template = _("Take {k} to {node}") if k(variety) else _("Go to {node}")
            return compose(template, k=k(variety), node=name_text(graph, node))
        case moves.TraceBack(node):
            return compose(_("Trace back to {node}"), node=name_text(graph, node))
        case moves.GiveAmount(amount):
            return compose("l(Q) = {amount}", amount=decimal_text(amount))
        case moves.GiveVector(edge, amounts):
            vector = ", ".join(map(decimal_text, amounts))
            return rich(arc_text(graph, edge), _(": "), f"({vector})" if k(0) else vector)
    return ()


def _search_question(state: State) -> Rich:
    graph = state.graph
    k, names = variety_text(graph.network, state.variety), terminals(graph)
    one = graph.variety_count == 1
    if state.level is Level.PREDICT:
        if isinstance(move := good_move(state), moves.GiveLabel):
            template = (
                _("**Which label does {node} get?**")
                if one
                else _("Searching for {k}: **which label does {node} get?**")
            )
            return compose(template, k=k, node=name_text(graph, move.node))
        return compose(_("**What comes next:** another label, or is no chain left?"))
    if state.level is Level.LABELS and state.labels:
        return compose(
            _("**Label another node.** Click it, and the node that it is labelled from.")
        )
    if state.level is Level.LABELS:
        task = compose(
            _("**Begin a search by labelling {x},** or say that no chain is left."), **names
        )
    elif state.residuals:
        walked = chain_text(graph, Chain(state.variety, state.residuals, 0, Purpose.AUGMENT))
        return compose(_("**Click the next node:** {chain} …"), chain=walked)
    elif state.stops:
        return compose(
            _("**Click the next node:** {chain} …"), chain=node_text(state.stops[0].node)
        )
    elif one:
        task = compose(
            _("**Click out a chain from {x} to {y},** or say that none is left."), **names
        )
    else:
        template = _("**Choose a variety and click out a chain,** or say that none is left.")
        task = compose(template)
    return task


def _floor_in_hand(state: State) -> Rich:
    """A reminder, for as long as the search could still go past the floor."""
    floors = [f for f in state.flow.unmet_floors() if f.variety == state.variety or not state.begun]
    ways = [state.residuals, *map(state.way_to, state.labels)] if floors else []
    if not floors or state.level is Level.PREDICT or any(map(state.raises_a_floor, ways)):
        return ()
    wanted = listed([requirement(state.graph, floor.constraint) for floor in floors[:2]])
    return compose(_("Floors first: {constraints}."), constraints=wanted)


def question(state: State, edge: int | None = None) -> Rich:
    """`edge` is the one whose vector is being asked for."""
    graph, chain = state.graph, state.chain
    if state.phase is Phase.SEARCH:
        return sentences(_search_question(state), _floor_in_hand(state))
    assert chain
    if state.phase is Phase.TRACE:
        here = name_text(graph, state.traced_to)
        return compose(_("**Trace the chain back.** Which node comes before {node}?"), node=here)
    if state.phase is Phase.AMOUNT:
        template = _("**How much does this chain carry?** {chain}")
        return compose(template, chain=chain_text(graph, chain))
    return compose(
        _("**What is the new flow on {place}?** The chain carries {amount}.")
        if graph.variety_count == 1
        else _("**What is the new vector on {place}?** The chain carries {amount} of {k}."),
        place=arc_text(graph, arc_of(state.unadjusted[0]) if edge is None else edge),
        amount=graph.unit.text(chain.amount),
        k=variety_text(graph.network, chain.variety),
    )
