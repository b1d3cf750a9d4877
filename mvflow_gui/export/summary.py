"""How a run stands at a step, as text for slides, web pages and answer keys."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, joined, rich, variety_key
from mvflow_gui.model.network import Network
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


def title_of(network: Network) -> str:
    return " ".join(network.title.split()) or _("Maximum flow")


def shares(flow: Flow) -> Rich:
    """I 10   II 4. Nothing where there is one variety."""
    graph = flow.graph
    parts = [
        rich(variety_key(graph.network, k), "\u00a0", graph.unit.text(flow.total(k)))
        for k in range(graph.variety_count)
    ]
    return joined("    ", parts) if len(parts) > 1 else ()


def gain_text(graph: Graph, chain: Chain) -> str:
    """+4 for a chain, and for a loop, which leaves the total as it is, (4)."""
    return {1: "+{}", 0: "({})", -1: "−{}"}[chain.gain(graph)].format(graph.unit.text(chain.amount))
