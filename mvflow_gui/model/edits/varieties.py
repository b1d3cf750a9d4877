"""Adding, removing and colouring varieties, and setting which nodes admit them."""

import re
from collections.abc import Container
from dataclasses import replace

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.costs import cost_from
from mvflow_gui.model.edits.names import checked_name, tidy_name
from mvflow_gui.model.edits.naming import next_variety_name
from mvflow_gui.model.network import Edge, Network, Node, Variety
from mvflow_gui.model.symbols import SYMBOL_WIDTH, text_width


def add_variety(network: Network, variety: Variety | None = None) -> Network:
    """Add a variety that every node admits. By default it is named by the next Roman numeral."""
    if len(network.varieties) >= limits.VARIETIES:
        cause = _("there can be at most {limit} varieties")
        raise InputError(cause.format(limit=limits.VARIETIES))
    variety = variety or Variety(next_variety_name(network))
    if variety.symbol in network.symbols:
        variety = replace(variety, symbol=None)
    nodes = tuple(
        node if node.admits is None else replace(node, admits=node.admits | {variety.name})
        for node in network.nodes
    )
    return replace(network, varieties=(*network.varieties, variety), nodes=nodes)


def remove_variety(network: Network, name: str) -> Network:
    """Remove a variety, with its constraints, initial flow, costs and scripted chains."""
    if len(network.varieties) == 1:
        raise InputError(_("a network needs at least one variety"))
    kept = [other for other in network.variety_index if other != name]

    def without(edge: Edge) -> Edge:
        if isinstance(edge.cost, tuple):
            edge = replace(edge, cost=cost_from(kept, [edge.cost_of(other) for other in kept]))
        return edge.with_flows(lambda flow: (part for part in flow if part[0] != name))

    return replace(
        network,
        varieties=tuple(variety for variety in network.varieties if variety.name != name),
        nodes=tuple(replace(n, admits=n.admits - {name}) if n.admits else n for n in network.nodes),
        edges=tuple(map(without, network.edges)),
        constraints=tuple(c for c in network.constraints if c.variety != name),
        script=tuple(chain for chain in network.script if chain.variety != name),
    )


def recolor_variety(network: Network, name: str, color: str | None) -> Network:
    """Set a variety's colour, as #rrggbb. None takes the theme's."""
    if color is not None and not re.fullmatch("#[0-9a-fA-F]{6}", color):
        raise InputError(_("a colour is written as #rrggbb"))
    varieties = (replace(v, color=color) if v.name == name else v for v in network.varieties)
    return replace(network, varieties=tuple(varieties))


def checked_symbol(text: str) -> str | None:
    """A typed symbol, tidied; None if it is empty. Raises InputError if it is too long."""
    if not (symbol := tidy_name(text)):
        return None
    if text_width(symbol) > SYMBOL_WIDTH:
        cause = _("a symbol has at most {letters} letters, or {characters} Chinese characters")
        raise InputError(cause.format(letters=SYMBOL_WIDTH, characters=SYMBOL_WIDTH // 2))
    return checked_name(symbol)


def set_symbol(network: Network, name: str, typed: str) -> Network:
    """Set a variety's short symbol. An empty text has it made from the name again."""
    symbol = checked_symbol(typed)
    if symbol == network.symbols[network.variety_index[name]]:
        return network
    for other, taken in zip(network.varieties, network.symbols, strict=True):
        if other.name != name and symbol in (other.name, taken):
            cause = _("“{symbol}” stands for {name} already")
            raise InputError(cause.format(symbol=symbol, name=other.name))
    varieties = (replace(v, symbol=symbol) if v.name == name else v for v in network.varieties)
    return replace(network, varieties=tuple(varieties))


def set_admission(network: Network, names: Container[str], variety: str, admitted: bool) -> Network:
    """Let the named nodes admit a variety, or stop them from admitting it."""
    every = frozenset(network.variety_index)

    def changed(node: Node) -> Node:
        if node.name not in names or node.admits_variety(variety) == admitted:
            return node
        admits = (every if node.admits is None else node.admits) ^ {variety}
        return replace(node, admits=None if admits == every else admits)

    return replace(network, nodes=tuple(map(changed, network.nodes)))
