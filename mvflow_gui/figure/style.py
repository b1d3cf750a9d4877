"""How a network is shown."""

from enum import IntEnum, StrEnum
from typing import NamedTuple

from mvflow_gui.figure.theme import THEMES, Theme
from mvflow_gui.lesson.conventions import Notation as Notation
from mvflow_gui.lesson.conventions import names_variety
from mvflow_gui.model.network import Network, Point


class View(StrEnum):
    """What the drawing shows of a flow."""

    FLOWS = "flows"
    RESIDUAL = "residual"  # of the variety in focus, else of the one being searched for
    ROUTES = "routes"
    VARIETIES = "varieties"  # a copy of the network for each variety, or for the one in focus
    LEVELS = "levels"  # the nodes by a number of the method's, such as their height


class Detail(IntEnum):
    """How much is drawn, which depends on the zoom."""

    OUTLINE = 0  # lines and dots
    PLAIN = 1  # pipes, arrows and names
    FULL = 2


class Style(NamedTuple):
    """Everything but the network and the frame that a drawing depends on."""

    theme: Theme = THEMES["light"]
    view: View = View.FLOWS
    notation: Notation = Notation.PAIR
    focus: int | None = None  # the other varieties are dimmed
    text_scale: float = 1.0
    route: int | None = None  # singled out among the routes
    least_type: int = 0  # in scene units, up to 17: chips, badges and subscripts are no smaller
    stretch: Point = (1.0, 1.0)  # of the nodes' positions, across and down
    levels_across: bool = False  # in the view by levels: the axis runs to the right, not upward
    lengths: bool = False  # the residual network is the cost network W(f)

    @property
    def copy_of(self) -> int | None:
        """The variety whose copy of the network is drawn, in the view by variety."""
        return self.focus if self.view is View.VARIETIES else None

    def with_variety(self, network: Network) -> bool:
        """Whether labels and formulas name k."""
        return names_variety(network, self.notation)
