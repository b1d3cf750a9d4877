"""The lines of the labelling method's outline, and which of them a frame belongs to."""

from enum import Enum, auto

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.steps import Adjusted, Begun, Ended, Exhausted, FloorMet, Shortfall, Traced
from mvflow_gui.methods.labelling.frame import LabellingFrame
from mvflow_gui.methods.labelling.narration import is_loop
from mvflow_gui.methods.labelling.steps import Failed
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.graph import Graph


class Stage(Enum):
    """A line of the outline."""

    START = auto()
    FLOOR_CHAIN = auto()
    FLOOR_LOOP = auto()
    LABEL = auto()
    TRACE = auto()
    ADJUST = auto()
    REPEAT = auto()
    VERDICT = auto()


def outline_texts(graph: Graph) -> dict[Stage, str]:
    """The lines that this network needs, in order, with the fields {x} and {y}."""
    one, floors = graph.variety_count == 1, any(floor.amount for floor in graph.floors_in_order)
    if floors:
        texts = {
            Stage.START: _("Start from a flow; floors come first"),
            Stage.FLOOR_CHAIN: _("Floor: label from {x} through it to {y}"),
            Stage.FLOOR_LOOP: _("No such chain: label a loop through it"),
        }
    else:
        texts = {Stage.START: _("Start from a feasible flow")}
    if not one:
        verdict = _("Check the result (not in the paper)")
    else:
        verdict = (
            _("Read off the cut, or the conflict") if floors else _("Read off the minimum cut")
        )
    return texts | {
        Stage.LABEL: _("Label outward from {x}")
        if one
        else _("Label outward from {x} for one variety"),
        Stage.TRACE: _("Trace the chain back by its labels")
        if floors
        else _("Trace the chain back from {y}"),
        Stage.ADJUST: _("Add l forward, subtract it backward"),
        Stage.REPEAT: _("Repeat until no chain is left")
        if one
        else _("Repeat until no variety has a chain"),
        Stage.VERDICT: verdict,
    }


def stage_of(frame: Frame) -> Stage:
    if frame.chains and frame.chains[0].purpose is Purpose.EXCHANGE:
        return Stage.VERDICT
    match frame.step:
        case Begun() | FloorMet() | None:
            return Stage.START
        case Traced():
            return Stage.TRACE
        case Adjusted():
            return Stage.ADJUST
        case Exhausted():
            return Stage.REPEAT
        case Ended(verdict) if verdict.unlimited:
            return Stage.REPEAT  # there is no cut to read off
        case Shortfall() | Ended():
            return Stage.VERDICT
    search = frame.search if isinstance(frame, LabellingFrame) else None
    if search and search.floor:
        return Stage.FLOOR_LOOP if is_loop(frame.flow.graph, search) else Stage.FLOOR_CHAIN
    return Stage.REPEAT if isinstance(frame.step, Failed) else Stage.LABEL
