"""Setting floors and ceilings. A floor above its ceiling is allowed, and listed as a problem."""

from dataclasses import replace

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Constraint, Network
from mvflow_gui.model.numbers import checked


def _checked(network: Network, constraint: Constraint) -> Constraint:
    if not network.has(constraint.on) or constraint.variety not in network.variety_index:
        raise InputError(_("a constraint needs a node or an edge, and a variety"))
    floor, ceiling = (
        None if bound is None else checked(bound)
        for bound in (constraint.floor, constraint.ceiling)
    )
    return replace(constraint, floor=floor, ceiling=ceiling)


def change_constraint(network: Network, position: int, constraint: Constraint) -> Network:
    """Put `constraint` in the place of the one at `position`."""
    constraints = list(network.constraints)
    constraints[position] = _checked(network, constraint)
    return replace(network, constraints=tuple(constraints))


def add_constraint(network: Network, new: Constraint) -> Network:
    """Add a constraint, or merge its bounds into the one that has the same place and variety."""
    for position, old in enumerate(network.constraints):
        if (old.on, old.variety) == (new.on, new.variety):
            floor = old.floor if new.floor is None else new.floor
            ceiling = old.ceiling if new.ceiling is None else new.ceiling
            return change_constraint(network, position, replace(old, floor=floor, ceiling=ceiling))
    return replace(network, constraints=(*network.constraints, _checked(network, new)))
