"""The marks of a verdict: its cut, its conflict, or the edges that an exchange is about."""

from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.verdict_words import verdict_caption
from mvflow_gui.model.network import NodeRef
from mvflow_gui.solver.graph import Graph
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
