"""The bundled examples. Their files are in English; the catalogue holds the Chinese."""

from dataclasses import replace
from pathlib import Path

from mvflow_gui.formats.native import loads
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.edits.naming import rename_variety, with_node_names
from mvflow_gui.model.network import Network
from mvflow_gui.paths import RESOURCES

PAPER = "ding-2014"
#: The examples by topic, both in the order of a course.
TOPICS: dict[str, tuple[str, ...]] = {
    N_("The labelling method"): (
        "first-network",
        "backward-edge",
        "tsinghua-labelling",
        "clrs-26-1",
        "bandwidth",
    ),
    N_("Bad chains, and faster methods"): (
        "four-node-zigzag",
        "zigzag",
        "scaling",
        "dinic-example",
        "push-relabel",
    ),
    N_("Problems that turn into flows"): (
        "matchmaking",
        "disjoint-links",
        "disjoint-nodes",
        "node-capacities",
        "shortage",
    ),
    N_("Several varieties"): ("two-varieties", PAPER, "rail-freight", "two-supplies"),
    N_("Floors and ceilings"): ("edge-floor", "transit-ceiling", "floor-by-loop", "infeasible"),
    N_("Where chains are not enough"): ("stops-short", "half-units", "three-pairs-on-a-star"),
    N_("Least cost"): (
        "tsinghua-cheapest",
        "tsinghua-cheapest-10",
        "tongji-cycles",
        "bradley-hax-magnanti",
        "barge-or-lorry",
    ),
}
EXAMPLES = tuple(name for names in TOPICS.values() for name in names)
_LONGEST_SYMBOL = 3  # a longer name is a word


def _translated(names: dict[str, int]) -> dict[str, str]:
    return {name: _(name) for name in names if len(name) > _LONGEST_SYMBOL}


def _in_english(name: str) -> Network:
    return loads((RESOURCES / "examples" / f"{name}.mvflow").read_text(encoding="utf-8"))


def example(name: str) -> Network:
    """The example of this name, in the present language."""
    network = _in_english(name)
    network = with_node_names(network, _translated(network.node_index))
    for english, word in _translated(network.variety_index).items():
        network = rename_variety(network, english, word)
    return replace(network, title=_(network.title), notes=_(network.notes))


def is_example(file: Path, network: Network) -> bool:
    """Whether the file is an example under its own name, with nothing changed."""
    return file.stem in EXAMPLES and network == _in_english(file.stem)


def localised(file: Path, network: Network) -> Network:
    """A file's network for people to read: an example is translated, any other is untouched."""
    return example(file.stem) if is_example(file, network) else network
