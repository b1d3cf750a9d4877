"""The marks of a verdict: its proof, its conflict, or the edges that an exchange is about."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.price_marks import mark_prices
from mvflow_gui.lesson.proof_terms import limit_ref, toll_text
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.verdict_words import verdict_caption
from mvflow_gui.model.network import NodeRef
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.proof import Proof
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.verdict import Verdict


def mark_shortfall(marks: StepMarks, graph: Graph, verdict: Verdict) -> None:
    marks.caption = verdict_caption(graph, verdict, ended=False)
    marks.arcs += [ArcMark(forward_of(edge), Glow.CONTESTED) for edge in verdict.contested]


def mark_verdict(marks: StepMarks, graph: Graph, verdict: Verdict) -> None:
    marks.caption = verdict_caption(graph, verdict, ended=True)
    if verdict.cut:
        marks.shaded = verdict.cut.source_side
        for term in verdict.cut.terms:
            marks.arcs.append(ArcMark(forward_of(term.arc), Glow.CUT))
            if term.constraint is not None:
                marks.badges[term.constraint] = Glow.LIT
    for position in verdict.conflict:
        marks.badges[position] = Glow.BAD
        if isinstance(on := graph.network.constraints[position].on, NodeRef):
            marks.light_node(graph.network.node_index[on.name], Glow.CONTESTED)
        else:
            marks.arcs.append(ArcMark(forward_of(graph.bounded[position][1]), Glow.CONTESTED))
    prices = verdict.cost.prices if verdict.cost else None
    if prices:
        mark_prices(marks, graph, prices)
    # Two kinds of toll in one picture could not be told apart.
    if verdict.proof and not verdict.cut and (verdict.proof.is_plain or not prices):
        mark_proof(marks, graph, verdict.proof, with_tolls=not verdict.proof.is_plain)


def mark_proof(marks: StepMarks, graph: Graph, proof: Proof, with_tolls: bool) -> None:
    """Bar what has a toll, and light the bounds."""
    for term in proof.terms:
        limit = term.limit
        is_floor = limit.kind is Kind.FLOOR
        if not is_floor:
            marks.arcs += [ArcMark(forward_of(arc), Glow.CUT) for arc in limit.arcs]
        if limit.constraint is not None:
            marks.badges[limit.constraint] = Glow.BAD if is_floor and not proof.fare else Glow.LIT
        if with_tolls:
            template = _("**rebate {toll}**") if is_floor else _("**toll {toll}**")
            marks.notes[limit_ref(graph, limit)] = compose(template, toll=toll_text(term.toll))
