"""The marks of a chain as it is traced and applied."""

from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks, share_between
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow


def mark_traced(marks: StepMarks, flow: Flow, chain: Chain, progress: float) -> None:
    """Light the chain from its end back to its start, and then the bounds that limit it."""
    residuals = chain.on_edges(flow.graph)
    for index, residual in enumerate(residuals):
        behind = len(residuals) - index
        if lit := share_between(progress * len(residuals), behind - 1, behind):
            span = (1 - lit, 1)
            marks.arcs.append(ArcMark(residual, Glow.LIT, chain.variety, span, chain.amount))
    for residual in chain.residuals if progress == 1 else ():
        term = flow.tightest(chain.variety, residual)
        if term.constraint is not None and term.room == chain.amount:
            marks.badges[term.constraint] = Glow.LIT


def mark_applied(marks: StepMarks, flow: Flow, chain: Chain, progress: float) -> None:
    """Light a chain that the flow holds. Before progress 1, its amount is still running along."""
    residuals = chain.on_edges(flow.graph)
    for index, residual in enumerate(residuals):
        mark, passed = ArcMark(residual, Glow.LIT, chain.variety), progress * len(residuals) - index
        if passed < 1:
            runner = passed if passed >= 0 else None
            mark = mark._replace(change=chain.amount, in_flow=True, runner=runner)
        marks.arcs.append(mark)
