"""Nodes, edges and chains as a lesson's file names them: "v1", "x v1", "II: x v1 y"."""

import re
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.refusals import no_such_node, no_such_variety
from mvflow_gui.i18n import _
from mvflow_gui.lesson.picking import fault_text
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import EdgeRef, Network, NodeRef, ScriptedChain, Stop
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.script import Rejected, search_along

Place = NodeRef | EdgeRef


class OfVariety(NamedTuple):
    """A text that began with a variety's name and a colon, or else is about the first variety."""

    variety: int
    rest: str


def node_names(network: Network, text: str) -> list[str]:
    """Names parted by spaces, or by commas where a name has a space in it."""
    if text.strip() in network.node_index:
        return [text.strip()]
    parts = re.split("[,，]", text)
    names = [part.strip() for part in parts] if len(parts) > 1 else text.split()
    for name in names or [""]:
        if name not in network.node_index:
            raise no_such_node(name)
    return names


def place_named(network: Network, text: str) -> Place:
    """A node by its name, or an edge by those of its two ends."""
    names = node_names(network, text)
    if len(names) == 1:
        return NodeRef(names[0])
    if len(names) > 2 or not network.has(edge := EdgeRef(*names)):
        raise InputError(_("“{text}” is neither a node nor an edge").format(text=shown(text)))
    return network.edge(edge).ref


def of_variety(network: Network, text: str) -> OfVariety:
    *named, rest = (part.strip() for part in re.split("[:：]", text, maxsplit=1))
    if named and named[0] not in network.variety_index:
        raise no_such_variety(named[0])
    return OfVariety(network.variety_index[named[0]] if named else 0, rest)


def chain_by_stops(flow: Flow, scripted: ScriptedChain) -> Chain:
    """The chain with all that it can carry. Raises InputError if it is not valid on this flow."""
    search = search_along(flow, scripted)
    if isinstance(search, Rejected):
        raise InputError(plain(fault_text(flow, search)))
    chain = chain_along(flow, search.variety, (search.entry, *search.path), lean_floors=False)
    if chain.amount == INFINITY:
        raise InputError(_("nothing limits this chain"))
    return chain


def chain_named(flow: Flow, text: str) -> Chain:
    network = flow.graph.network
    variety, rest = of_variety(network, text)
    stops = tuple(map(Stop, node_names(network, rest)))
    return chain_by_stops(flow, ScriptedChain(network.varieties[variety].name, stops))
