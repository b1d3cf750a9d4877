"""Edits, as pure functions from a network to a network.

Whatever they return can be saved and opened again. What they cannot do, they refuse with an
InputError. They change a part with `dataclasses.replace`, which keeps its other fields.
"""

from mvflow_gui.model.network import Network, Node, Role, Variety


def blank() -> Network:
    """A new document: one variety, a source and a sink."""
    return Network(
        varieties=(Variety("I"),),
        nodes=(Node("x", Role.SOURCE, at=(0.0, 0.0)), Node("y", Role.SINK, at=(1080.0, 0.0))),
    )
