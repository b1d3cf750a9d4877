"""The answers of successive shortest chains to the Method protocol."""

from collections.abc import Mapping
from typing import ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.picking import Pick
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import Adjusted, Begun, Ended, Exhausted, Shortfall, Step, Traced
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.methods.cheapest.frame import picked_frame
from mvflow_gui.methods.cheapest.narration import is_negative_loop
from mvflow_gui.methods.cheapest.practice import CheapestRules
from mvflow_gui.methods.cheapest.run import RESULT_ONLY, CheapestRun
from mvflow_gui.methods.cheapest.steps import Distance, DistancesFound, LoopsSought, SearchOpened
from mvflow_gui.methods.labelling.method import Labelling
from mvflow_gui.methods.labelling.prepared import prepared_outline
from mvflow_gui.methods.labelling.records import step_record
from mvflow_gui.model.network import Network
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.residual import sign_of

_START, _LOOPS, _SEARCH, _ADJUST, _PROOF = range(5)


class Cheapest(Method):
    """Cancel any negative loops, then keep adjusting along the shortest chain of W(f)."""

    name = "cheapest"
    title = N_("Cheapest chains")
    task = N_("**Find the cheapest maximum flow from {x} to {y}** by shortest chains in W(f).")
    amount_task = N_("**Send {amount} from {x} to {y} at least cost,** by shortest chains in W(f).")
    table_title = N_("Labels")
    uses_costs = True
    takes_scripts = True
    strategies: ClassVar[Mapping[str, str]] = {
        Strategy.SCRIPT: N_("as scripted"),
        "labels": N_("label by label"),
        RESULT_ONLY: N_("result only"),
    }
    display_strategies = (RESULT_ONLY,)
    strategy_title = N_("How a search is shown")
    strategy_template = N_("Search: {choice}")
    rules = CheapestRules()

    def strategies_for(self, network: Network) -> list[str]:
        return [name for name in self.strategies if network.script or name != Strategy.SCRIPT]

    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> CheapestRun:
        strategy = self.strategy_of(graph.network, options)
        return CheapestRun(graph, options._replace(strategy=strategy), flow)

    def outline(self, graph: Graph) -> list[Rich]:
        lines = (
            _("Cancel any negative loop of W(f)"),
            _("Find the shortest chain to {y} in W(f)"),
            _("Adjust, and add up the cost"),
            _("Prove it cheapest, by prices"),
        )
        return prepared_outline(graph, lines)

    def outline_line(self, frame: Frame) -> int:
        step, chain = frame.step, frame.chains[0] if frame.chains else None
        if isinstance(step, Exhausted | Shortfall | Ended) or frame.in_exchange:
            return _PROOF
        floors = frame.flow.unmet_floors() or (chain and chain.purpose is Purpose.FLOOR)
        if floors or isinstance(step, Begun):
            return _START
        if chain and is_negative_loop(chain):
            return _LOOPS
        return _ADJUST if isinstance(step, Traced | Adjusted) else _SEARCH

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        floors = any(constraint.floor for constraint in network.constraints)
        distance = compose("d"), compose(_("length of the shortest way found"))
        return [*(Labelling().tag_key(network) if floors else ()), distance, price_key()]

    def record(self, recorder: Recorder, step: Step) -> Record:
        return cost_step_record(recorder, step)

    def picked_frame(self, pick: Pick) -> Frame:
        return picked_frame(pick)


def price_key() -> tuple[Rich, Rich]:
    return compose("p"), compose(_("price, in the proof"))


def cost_step_record(recorder: Recorder, step: Step) -> Record:
    """The JSON of a step of a search of W(f), or of labelling."""
    graph, names = recorder.graph, recorder.names
    if isinstance(step, LoopsSought):
        return {"kind": "loops"}
    if not isinstance(step, SearchOpened | Distance | DistancesFound):
        return step_record(recorder, step)
    variety = {"variety": recorder.varieties[step.variety]}
    if isinstance(step, SearchOpened):
        return {"kind": "shortest_search", "from": names[graph.head_of(step.entry)], **variety}
    if isinstance(step, DistancesFound):
        return {"kind": "shortest", "length": recorder.length(step.length), **variety}
    assert step.residual is not None
    side = graph.side_of(step.variety, step.vertex)
    return {
        "kind": "distance",
        "node": names[step.vertex],
        "from": names[graph.tail_of(step.residual)],
        "sign": sign_of(step.residual),
        "distance": recorder.length(step.length),
        **variety,
        **({"side": side} if side else {}),
    }
