"""Edits, as pure functions from a network to a network.

Whatever they return can be saved and opened again. What they cannot do, they refuse with an
InputError.
"""

from mvflow_gui.model.network import Network, Node, Role, Variety


def blank() -> Network:
    return Network(
        varieties=(Variety("I"),),
        nodes=(Node("x", Role.SOURCE, at=(0.0, 0.0)), Node("y", Role.SINK, at=(1080.0, 0.0))),
    )
