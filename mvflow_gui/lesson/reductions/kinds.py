"""The class that reads each kind of problem."""

from collections.abc import Callable

from mvflow_gui.lesson.reductions.matching import Matching
from mvflow_gui.lesson.reductions.paths import EdgeDisjointPaths, NodeCapacities, NodeDisjointPaths
from mvflow_gui.lesson.reductions.reduction import Reduction
from mvflow_gui.lesson.reductions.supplies import Supplies
from mvflow_gui.model.reduction import ReductionKind
from mvflow_gui.solver.graph import Graph

REDUCTIONS: dict[ReductionKind, Callable[[Graph], Reduction]] = {
    ReductionKind.MATCHING: Matching,
    ReductionKind.EDGE_DISJOINT: EdgeDisjointPaths,
    ReductionKind.NODE_DISJOINT: NodeDisjointPaths,
    ReductionKind.NODE_CAPACITIES: NodeCapacities,
    ReductionKind.SUPPLIES: Supplies,
}
