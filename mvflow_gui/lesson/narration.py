"""One sentence for each step, its arithmetic, and the line of the method that it belongs to."""

from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson import chain_words, search_words, verdict_words
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import Narration, sentences, terminals
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.steps import (
    Adjusted,
    Begun,
    Ended,
    Exhausted,
    Failed,
    FloorMet,
    Label,
    Narrowed,
    Refusal,
    Rejected,
    Search,
    Shortfall,
    Traced,
)

__all__ = ["Narration", "method_lines", "narrate", "stage_of"]


def _tell_start(frame: Frame) -> Narration:
    flow, graph = frame.flow, frame.flow.graph
    if any(flow.load):
        template = _("**Start from the given flow,** of {value}.")
    else:
        template = _("**Start from the zero flow.**")
    if graph.variety_count == 1:
        key = _("Each edge shows its capacity c and its flow f.")
    else:
        key = _(
            "Each edge shows its capacity and the flow of each variety; they share the capacity."
        )
    count = len(flow.unmet_floors())
    floors = ngettext("{count} floor is not met yet.", "{count} floors are not met yet.", count)
    return Narration(
        compose(template, value=graph.unit.text(flow.value)),
        sentences(key, floors.format(count=count) if count else ""),
    )


def narrate(frame: Frame, with_variety: bool = True) -> Narration:
    """`with_variety` False drops k from labels and formulas, as textbooks do for one variety."""
    match step := frame.step:
        case Begun() | None:
            return _tell_start(frame)
        case Search():
            return search_words.tell_search(frame, step)
        case Label():
            return search_words.tell_label(frame, step, with_variety)
        case Refusal():
            return search_words.tell_refusal(frame, step)
        case Narrowed():
            return search_words.tell_narrowed(frame, step)
        case Failed():
            return search_words.tell_failure(frame, step.search)
        case Rejected():
            return search_words.tell_rejection(frame, step)
        case Traced():
            return chain_words.tell_traced(frame, step, with_variety)
        case Adjusted():
            return chain_words.tell_adjusted(frame, step)
        case FloorMet():
            return chain_words.tell_floor_met(frame, step)
        case Exhausted():
            return verdict_words.tell_exhausted(frame.flow, step)
        case Shortfall():
            return verdict_words.tell_shortfall(frame.flow.graph, step.verdict)
        case Ended():
            return verdict_words.tell_verdict(frame.flow.graph, step.verdict)


def method_lines(graph: Graph | None = None) -> list[Rich]:
    """The method's steps. The first five are the paper's."""
    names: dict[str, Rich | str] = {**terminals(graph)} if graph else {"x": "x", "y": "y"}
    one = graph is not None and graph.variety_count == 1
    floors = graph is None or bool(graph.floors_in_order)
    lines = (
        _("Start from a flow; meet each floor") if floors else _("Start from a feasible flow"),
        _("Label outward from {x}") if one else _("Label outward from {x} for one variety"),
        _("Trace the chain back from {y}"),
        _("Add l forward, subtract it backward"),
        _("Repeat until no chain is left") if one else _("Repeat until no variety has a chain"),
        _("Read off the minimum cut") if one else _("Check the result (not in the paper)"),
    )
    return [compose(line, **names) for line in lines]


def stage_of(frame: Frame) -> int:
    """The index of the frame's line in `method_lines`."""
    if frame.chains and frame.chains[0].purpose is Purpose.EXCHANGE:
        return 5
    match frame.step:
        case Begun() | FloorMet() | None:
            return 0
        case Search(floor=floor) if floor:
            return 0
        case Traced():
            return 2
        case Adjusted():
            return 3
        case Failed() | Exhausted():
            return 4
        case Shortfall() | Ended():
            return 5
    return 1
