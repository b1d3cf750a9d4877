"""A solution as lines for people to read."""

from collections.abc import Iterator, Sequence
from unicodedata import east_asian_width

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.notation import chain_text, gain_text
from mvflow_gui.lesson.solving import Solution
from mvflow_gui.lesson.steps import Ended
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.verdict_words import tell_shortfall
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.flow import Flow

_REMARKS = {Purpose.FLOOR: N_("for a floor"), Purpose.EXCHANGE: N_("part of the exchange")}


def _width(text: str) -> int:
    return sum(1 + (east_asian_width(letter) in "WF") for letter in text)


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [min(60, max(map(_width, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (c + " " * (w - _width(c)) for c, w in zip(row, widths, strict=True) if w)
        yield "  " + "  ".join(cells).rstrip()


def _chain_rows(solved: Solution) -> Iterator[list[str]]:
    graph = solved.flow.graph
    for number, chain in enumerate(solved.chains or (), 1):
        remark = _(_REMARKS[chain.purpose]) if chain.purpose in _REMARKS else ""
        yield [
            f"Q{number}",
            graph.network.varieties[chain.variety].name if graph.variety_count > 1 else "",
            gain_text(graph, chain),
            plain(chain_text(graph, chain, whole=True)),
            _("together with the next") if chain.with_next else remark,
        ]


def _edge_rows(flow: Flow) -> Iterator[list[str]]:
    for arc, edge in enumerate(flow.graph.network.edges):
        amounts = ", ".join(flow.graph.unit.text(row[arc]) for row in flow.amounts)
        yield [f"({edge.tail}, {edge.head})", f"[{decimal_text(edge.capacity)}, ({amounts})]"]


def report(file: str, notices: Sequence[str], solved: Solution) -> Iterator[str]:
    flow, verdict, graph = solved.flow, solved.verdict, solved.flow.graph
    names = [variety.name for variety in graph.network.varieties]
    yield _(": ").join(filter(None, (file, graph.network.title)))
    yield from notices
    if solved.chains:
        yield from ("", _("Chains"), *_aligned(list(_chain_rows(solved))))
    yield ""
    yield _("Flow, as [capacity, ({varieties})]").format(varieties=", ".join(names))
    yield from _aligned(list(_edge_rows(flow)))
    shares = _(", ").join(f"{n} {graph.unit.text(flow.total(k))}" for k, n in enumerate(names))
    total = _("Total flow: {value} ({shares})") if len(names) > 1 else _("Total flow: {value}")
    yield from ("", total.format(value=graph.unit.text(flow.value), shares=shares))
    if verdict.exchange:
        yield plain(sentences(*tell_shortfall(graph, verdict)))
    ending = solved.run.closing_frame(flow, Ended(verdict)).narration()
    yield from (plain(line) for line in ending if line)
