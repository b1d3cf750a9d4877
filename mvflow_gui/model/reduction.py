"""The kinds of problem that a network can stand for, and the names of a split node's halves."""

from enum import StrEnum

#: A node A with a capacity is drawn as its entry A′ and its exit A″.
ENTRY, EXIT = "′", "″"


class ReductionKind(StrEnum):
    """A problem that reduces to a flow. The values are those of a file's `reduction`."""

    MATCHING = "matching"
    EDGE_DISJOINT = "edge-disjoint"
    NODE_DISJOINT = "node-disjoint"
    NODE_CAPACITIES = "node-capacities"
    SUPPLIES = "supplies"
