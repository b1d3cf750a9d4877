"""The hints of the labelling method: where to look, and the rule that applies."""

from collections.abc import Sequence

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import label_pattern
from mvflow_gui.lesson.formula import symbol
from mvflow_gui.lesson.practice.mistakes import node_ref
from mvflow_gui.lesson.practice.moves import Clear, Finish, Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.text import Rich, compose, variety_text
from mvflow_gui.lesson.wording import arc_text, requirement, sentences, terminals
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.label_rules import give_label
from mvflow_gui.methods.labelling.practice.state import Level, State
from mvflow_gui.methods.labelling.practice.words import name_text
from mvflow_gui.model.network import ConstraintRef
from mvflow_gui.solver.flow import Reason
from mvflow_gui.solver.residual import arc_of, forward_of


def _carries_what_is_lacking(state: State) -> bool:
    """Whether the chain in hand carries less than it could, since its floor lacks no more."""
    chain = state.chain
    return chain is not None and chain.amount < state.flow.room_along(
        chain.variety, chain.residuals
    )


def where_to_look(state: State, move: Move) -> Feedback:
    graph = state.graph
    opens = isinstance(move, moves.GiveLabel | moves.Walk) and not state.begun
    variety = getattr(move, "variety", state.variety)
    floors = [floor for floor in state.flow.unmet_floors() if floor.variety == variety]
    if isinstance(move, Finish):
        floors = list(state.flow.unmet_floors())
    if floors and (opens or isinstance(move, Clear | Finish)):
        wanted = requirement(graph, floors[0].constraint)
        text = compose(_("Look at a floor that is not met: {constraint}."), constraint=wanted)
        return Feedback(text, pointed=(graph.ref_of(floors[0].arc),))
    if opens:
        template = _("Look at {x}.") if graph.variety_count == 1 else _("Look at {x}, and try {k}.")
        text = compose(template, k=variety_text(graph.network, variety), **terminals(graph))
        return Feedback(text, pointed=(node_ref(graph, graph.source),))
    if isinstance(move, moves.GiveLabel) and move.previous is not None:
        ends = {"u": name_text(graph, move.previous), "v": name_text(graph, move.node)}
        within = move.previous == move.node
        template = (
            _("Look at the way through {v}.") if within else _("Look at the way from {u} to {v}.")
        )
        text = compose(template, **ends)
        return Feedback(text, pointed=(node_ref(graph, move.previous), node_ref(graph, move.node)))
    if isinstance(move, moves.Walk | Clear) and state.stops:
        here = graph.network.node_index[state.stops[-1].node]
        text = compose(_("Look at every edge at {node}, in and out."), node=name_text(graph, here))
        edges = (arc for arc in range(graph.edge_count) if here in graph.ends[arc])
        return Feedback(text, pointed=tuple(map(graph.ref_of, edges)))
    if isinstance(move, moves.TraceBack):
        here = state.traced_to
        text = compose(_("Look at the label of {node}."), node=name_text(graph, here))
        return Feedback(text, pointed=(node_ref(graph, here),))
    if isinstance(move, moves.GiveVector):
        template = _("Look at the way in which the chain walks {place}.")
        text = compose(template, place=arc_text(graph, move.edge))
        return Feedback(text, pointed=(graph.ref_of(move.edge),))
    if (chain := state.chain) and _carries_what_is_lacking(state):
        assert chain.floor is not None
        wanted = requirement(graph, chain.floor)
        text = compose(_("Look at a floor that is not met: {constraint}."), constraint=wanted)
        return Feedback(text, pointed=(ConstraintRef(chain.floor),))
    if chain:
        residual = min(
            chain.residuals, key=lambda residual: state.flow.room(chain.variety, residual)
        )
        text = compose(_("Look at {place}."), place=arc_text(graph, arc_of(residual)))
        return Feedback(text, pointed=(graph.ref_of(arc_of(residual)),))
    if isinstance(move, Finish) and graph.variety_count > 1:
        template = _("Look at the nodes that each variety can reach from {x}.")
    else:
        template = _("Look at the nodes that can be reached from {x}.")
    return Feedback(compose(template, **terminals(graph)), pointed=(node_ref(graph, graph.source),))


def _limits(state: State, residuals: Sequence[int]) -> str:
    """A sentence on the constraints of the variety in hand, where any bear on these residuals."""
    terms = [term for way in residuals for term in state.flow.terms(state.variety, way)]
    reasons = {term.reason for term in terms if term.constraint is not None}
    floors = Reason.FLOOR in reasons
    if floors and Reason.CEILING in reasons:
        return _("A floor and a ceiling limit it too.")
    if floors:
        return _("A floor limits it too.")
    return _("A ceiling limits it too.") if Reason.CEILING in reasons else ""


def _label_rule(state: State, move: moves.GiveLabel) -> list[str]:
    after = give_label(state, move)
    residual = next(reversed(after.labels.values())).residual
    if move.previous is None and move.amount is None:
        return [_("A search begins by labelling {x} with {first}.")]
    if move.previous is None:
        return [_("A search begins at {x}. Its l is what the ceiling on the total still allows.")]
    if not state.labels:
        return [_("A floor's loop begins across the floor's own edge, with that edge's room as l.")]
    if not state.graph.is_edge(arc_of(residual)):
        return [
            _("No edge lies on this step: l is the lesser of l(u) and what the constraint allows.")
        ]
    if move.sign > 0:
        rule = _("Forward from u, the label is {forward}, with l = min{{l(u), c − f}}.")
    else:
        rule = _("Backward from u, the label is {backward}, with l = min{{l(u), {f}}}.")
    return [rule, _limits(after, [residual]), _two_way(state, [residual])]


def _two_way(state: State, residuals: Sequence[int]) -> str:
    if not any(arc_of(residual) in state.graph.opposite for residual in residuals):
        return ""
    return _("On a two-way edge f counts both directions, and taking back comes before sending.")


def _walk_rule(state: State, move: moves.Walk) -> list[str]:
    graph = state.graph
    name = graph.network.varieties[move.variety].name
    barred = not all(node.admits_variety(name) for node in graph.network.nodes)
    lacking = state.flow.unmet_floors() and not state.raises_a_floor(state.residuals)
    return [
        _("A chain goes forward where c − f > 0, and backward where {f} > 0."),
        _("Every node must admit its variety.") if barred else "",
        _("It must raise a floor that is not met.") if lacking else "",
        _two_way(state, [forward_of(arc) for arc in graph.opposite]),
    ]


def _amount_rule(state: State) -> list[str]:
    assert state.chain
    if _carries_what_is_lacking(state):
        return [_("Here a floor's chain carries only what the floor lacks.")]
    rule = _("l(Q) is the least room on the chain: c − f forward, and {f} backward.")
    return [rule, _limits(state, state.chain.residuals), _two_way(state, state.chain.residuals)]


def _end_rule(state: State, move: Move) -> str:
    several, unmet = state.graph.variety_count > 1, state.flow.unmet_floors()
    if isinstance(move, Clear) and unmet:
        return _("The next chain must raise a floor. Begin again, and head for the floor.")
    if isinstance(move, Clear) and several:
        return _("This search leads nowhere, but another variety or another way does.")
    if isinstance(move, Clear):
        return _("This search leads nowhere, but another way does.")
    if isinstance(move, Finish) and unmet:
        return _("Floors come first, so the method stops when no chain can raise the next one.")
    if isinstance(move, Finish) and several:
        return _("The method stops when no variety has a chain from {x} to {y}.")
    if isinstance(move, Finish):
        return _("The method stops when no chain can carry more from {x} to {y}.")
    if state.level is Level.CHAINS:
        return _("The nodes to which {x} can still send more are one side of a minimum cut.")
    return _("The nodes that can still be labelled from {x} are one side of a minimum cut.")


def rule(state: State, move: Move) -> Rich:
    """The rule for this move. It speaks only of what the level and the network have."""
    graph, several = state.graph, state.graph.variety_count > 1
    match move:
        case moves.GiveLabel():
            templates = _label_rule(state, move)
        case moves.Walk():
            templates = _walk_rule(state, move)
        case moves.TraceBack():
            templates = [_("A label's first entry is the node from which it was given.")]
        case moves.GiveAmount():
            templates = _amount_rule(state)
        case moves.GiveVector():
            templates = [_("Add l(Q) on a forward edge, and subtract it on a backward one.")]
            templates += [_("The other varieties stay as they are.")] * several
        case _:
            templates = [_end_rule(state, move)]
    variety = getattr(move, "variety", state.variety)
    names = {**terminals(graph), "f": symbol("f", graph, variety, several)}
    names["first"] = label_pattern(graph.network, first=True)
    names["forward"] = label_pattern(graph.network)
    names["backward"] = label_pattern(graph.network, backward=True)
    return sentences(*(compose(template, **names) for template in templates if template))
