"""Words that Build mode's menus and panels share."""

from decimal import Decimal
from enum import Enum

from mvflow_gui.i18n import N_, _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import Constraint, EdgeRef, Network, NodeRef, Role

ROLE_NAMES = {
    Role.ORIGIN: N_("Origin"),
    Role.TRANSIT: N_("Transit"),
    Role.DESTINATION: N_("Destination"),
    Role.SOURCE: N_("Source"),
    Role.SINK: N_("Sink"),
}
#: The roles that a new node can have: the command's text, and its key.
ADDING = {
    Role.ORIGIN: (N_("Add an origin"), "Ctrl+G"),
    Role.TRANSIT: (N_("Add a transit node"), "Ctrl+T"),
    Role.DESTINATION: (N_("Add a destination"), "Ctrl+D"),
}
_SUBJECTS = {
    Role.SOURCE: N_("{place} sends in all"),
    Role.ORIGIN: N_("{place} sends"),
    Role.TRANSIT: N_("{place} passes"),
    Role.DESTINATION: N_("{place} receives"),
    Role.SINK: N_("{place} receives in all"),
}


class Bound(Enum):
    """The kinds of constraint, each with its untranslated wording."""

    AT_LEAST = N_("at least")
    AT_MOST = N_("at most")
    EXACTLY = N_("exactly")
    BETWEEN = N_("between")

    @classmethod
    def of(cls, constraint: Constraint) -> "Bound":
        if constraint.ceiling is None:
            return cls.AT_LEAST
        if constraint.floor is None:
            return cls.AT_MOST
        return cls.EXACTLY if constraint.floor == constraint.ceiling else cls.BETWEEN

    def constraint(self, on: NodeRef | EdgeRef, variety: str, amount: Decimal) -> Constraint:
        """A constraint of this kind. For BETWEEN, the caller then sets the ceiling."""
        floor = None if self is Bound.AT_MOST else amount
        return Constraint(on, variety, floor, None if self is Bound.AT_LEAST else amount)


def cost_caption(network: Network) -> str:
    """What to type for a cost."""
    if len(network.varieties) == 1:
        return _("Cost of one unit")
    names = ", ".join(shown(name, 12) for name in network.variety_index)
    return _("Cost of one unit: one number, or one each for {varieties}").format(varieties=names)


def subject_text(network: Network, on: NodeRef | EdgeRef) -> str:
    """How a constraint's sentence begins: x1 sends."""
    if isinstance(on, NodeRef):
        return _(_SUBJECTS[network.node(on.name).role]).format(place=shown(on.name))
    return _("{place} carries").format(place=f"({shown(on.tail)}, {shown(on.head)})")
