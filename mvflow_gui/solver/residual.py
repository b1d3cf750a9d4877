"""The numbering of residual arcs: an arc of the working graph, walked forward or backward.

Arc `a` has the residual arcs `2a` and `2a + 1`. A variable named `residual` holds such a number.
Only the solver's inner loops do this arithmetic themselves.
"""


def forward_of(arc: int) -> int:
    return 2 * arc


def backward_of(arc: int) -> int:
    return 2 * arc + 1


def arc_of(residual: int) -> int:
    return residual >> 1


def is_backward(residual: int) -> bool:
    return residual & 1 == 1


def reverse_of(residual: int) -> int:
    """The same arc, walked the other way."""
    return residual ^ 1


def sign_of(residual: int) -> int:
    """+1 where walking it adds flow to its arc, −1 where it takes flow back."""
    return -1 if residual & 1 else 1
