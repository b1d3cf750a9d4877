"""Finding the terms in a text that have a definition in resources/course/glossary.toml.

The words are here, and not in that file, so that a text is linked without loading the glossary.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from mvflow_gui.i18n import N_, _, language
from mvflow_gui.lesson.text import Rich
from mvflow_gui.terms import OTHER_WORDS, current_terms

#: The ways in which each term is written, by its name in the glossary.
WORDS = {
    "network": N_("node/nodes/edge/edges"),
    "source": N_("source/sink"),
    "capacity": N_("capacity/capacities"),
    "flow": N_("flow/flows"),
    "room": N_("room/rooms/full"),
    "balance": N_("balance/balanced/conservation/conserved"),
    "feasible": N_("feasible flow/feasible"),
    "total": N_("total flow/total"),
    "maximum": N_("maximum flow/maximum"),
    "chain": N_("augmenting chain/augmenting chains/chain/chains"),
    "bottleneck": N_("bottleneck/bottlenecks"),
    "adjust": N_("adjust/adjusts/adjusted"),
    "label": N_("label/labels/labelled/labelling/predecessor"),
    "search": N_("search/searching/scan/scanned/breadth-first/depth-first"),
    "trace": N_("trace/traced/tracing"),
    "forward": N_("forward edge/forward edges"),
    "backward": N_("backward edge/backward edges/backward/take back/taken back/takes back"),
    "residual": N_("residual network/residual"),
    "cut": N_("cut/cuts"),
    "minimum-cut": N_("minimum cut/minimum cuts"),
    "variety": N_("variety/varieties"),
    "vector": N_("vector/vectors"),
    "admission": N_("admit/admits/admitted/admission"),
    "origin": N_("origin/origins/destination/destinations/transit node"),
    "constraint": N_("constraint/constraints"),
    "floor": N_("floor/floors"),
    "ceiling": N_("ceiling/ceilings"),
    "loop": N_("loop/loops"),
    "return-arc": N_("return arc/return arcs"),
    "route": N_("route/routes"),
    "two-way": N_("two-way edge/two-way edges"),
    "stopped-short": N_("stopped short/stop short/stops short"),
    "exchange": N_("exchange/exchanges"),
    "verdict": N_("verdict/exact solver"),
    "infeasible": N_("infeasible/no feasible flow"),
    "unbounded": N_("unbounded/without end"),
    "toll": N_("toll/tolls"),
    "divisible": N_("divisible/whole units"),
    "phase": N_("phase/phases"),
    "scaling": N_("capacity scaling/Δ"),
    "level": N_("level graph/level/levels"),
    "dead-end": N_("dead end/dead ends"),
    "blocking": N_("blocking flow/blocking flows"),
    "excess": N_("excess/preflow/active"),
    "height": N_("height/heights/downhill"),
    "push": N_("push/pushes/pushed"),
    "lift": N_("lift/lifts/lifted/relabel"),
    "cost": N_("cost/costs"),
    "cheapest": N_("cheapest/too dear"),
    "cost-network": N_("cost network/W(f)"),
    "length": N_("length/lengths/shortest chain"),
    "negative-loop": N_("negative loop/negative loops"),
    "price": N_("price/prices"),
}


class Link(NamedTuple):
    """A term, and where it stands in the plain text."""

    term: str
    start: int
    end: int


@cache
def _finder(code: str, _terms: str) -> tuple[re.Pattern[str], dict[str, str]]:
    """The pattern of every word in this language and set of terms, and the term of each."""
    terms = {word.lower(): term for term, words in WORDS.items() for word in _(words).split("/")}
    words = "|".join(map(re.escape, sorted(terms, key=len, reverse=True)))
    pattern = f"{OTHER_WORDS}|{words}" if code == "zh" else rf"(?<![\w-])(?:{words})(?![\w-])"
    return re.compile(pattern, re.IGNORECASE), terms


def links_in(text: Rich) -> Iterator[Link]:
    """Each mention of a term. The name of a node or a variety is never one."""
    pattern, terms = _finder(language(), current_terms())
    words = "".join(
        "\0" * len(span.text) if span.ref or span.variety is not None else span.text
        for span in text
    )
    for found in pattern.finditer(words):
        if term := terms.get(found[0].lower()):
            yield Link(term, *found.span())
