"""Phrases that the narration, the verdict and practice share."""

from collections.abc import Sequence
from typing import NamedTuple

from mvflow_gui.i18n import _, language, ngettext
from mvflow_gui.lesson.conventions import edge_key, names_variety
from mvflow_gui.lesson.notation import constraint_text
from mvflow_gui.lesson.text import (
    Rich,
    compose,
    joined,
    node_text,
    place_text,
    rich,
    variety_key,
    variety_text,
    with_variables,
)
from mvflow_gui.model.network import Network
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph

_LONGEST_LIST = 6


class Narration(NamedTuple):
    """What is said about a step: a sentence in large type, and its arithmetic or reason."""

    headline: Rich
    detail: Rich = ()


def sentences(*parts: Rich | str) -> Rich:
    """Sentences in a row, the empty ones left out. Chinese puts no space between them."""
    texts = (with_variables(part) if isinstance(part, str) else part for part in parts)
    return joined("" if language() == "zh" else " ", filter(None, texts))


def listed(items: Sequence[Rich]) -> Rich:
    """a, b and c. A long list ends with a count of the rest."""
    if len(items) > _LONGEST_LIST:
        shown = joined(_(", "), items[: _LONGEST_LIST - 1])
        count = len(items) - _LONGEST_LIST + 1
        return compose(_("{items} and {count} more"), items=shown, count=count)
    if len(items) < 2:
        return rich(*items)
    return compose(_("{items} and {last}"), items=joined(_(", "), items[:-1]), last=items[-1])


def quantity(graph: Graph, variety: int, amount: Amount) -> Rich:
    """3 of II; just 3 where there is one variety."""
    number = graph.unit.text(amount)
    if graph.variety_count == 1:
        return rich(number)
    return compose(_("{amount} of {k}"), amount=number, k=variety_text(graph.network, variety))


def symbols_key(network: Network) -> Rich:
    """A sentence with each variety's name and symbol; nothing where the names are the symbols."""
    if network.symbols == tuple(network.variety_index) or not names_variety(network):
        return ()
    keys = (variety_key(network, k) for k in range(len(network.varieties)))
    return compose(_("Varieties: {names}."), names=joined(_(", "), keys))


def arc_text(graph: Graph, arc: int) -> Rich:
    return place_text(graph.ref_of(arc))


def requirement(graph: Graph, constraint: int) -> Rich:
    return constraint_text(graph.network, graph.network.constraints[constraint])


def constrained_place(graph: Graph, constraint: int) -> Rich:
    return place_text(graph.network.constraints[constraint].on)


def terminals(graph: Graph) -> dict[str, Rich]:
    """The fields {x} and {y} of a template."""
    return {"x": node_text(graph.name_of(graph.source)), "y": node_text(graph.name_of(graph.sink))}


def tell_start(flow: Flow) -> Narration:
    graph = flow.graph
    if any(flow.load):
        template = _("**Start from the given flow,** of {value}.")
    else:
        template = _("**Start from the zero flow.**")
    count = len(flow.unmet_floors())
    floors = ngettext("{count} floor is not met yet.", "{count} floors are not met yet.", count)
    return Narration(
        compose(template, value=graph.unit.text(flow.value)),
        sentences(edge_key(graph.network), floors.format(count=count) if count else ""),
    )
