"""A solution as lines for people to read."""

from collections.abc import Iterator, Sequence

from mvflow_gui.figure.vectors import VectorWriter, Way
from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.conventions import Notation, current_notation, edge_key
from mvflow_gui.lesson.notation import chain_text, gain_text
from mvflow_gui.lesson.price_marks import price_tags
from mvflow_gui.lesson.proof_terms import limit_text, term_rows
from mvflow_gui.lesson.reductions.frames import misfit_text, reading_of
from mvflow_gui.lesson.solving import Solution
from mvflow_gui.lesson.steps import Ended
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.verdict_words import tell_shortfall
from mvflow_gui.lesson.wording import sentences, symbols_key
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.model.symbols import text_width
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.costs import length_of
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Limit
from mvflow_gui.solver.proof import Proof
from mvflow_gui.solver.sensitivity import Answer, Sensitivity
from mvflow_gui.solver.verdict import Prices, Status

_REMARKS = {
    Purpose.FLOOR: N_("for a floor"),
    Purpose.EXCHANGE: N_("part of the exchange"),
    Purpose.SAVE: N_("negative loop"),
}
_NO_OPTIMUM = {
    Status.INFEASIBLE: N_("infeasible"),
    Status.UNBOUNDED: N_("unbounded"),
    Status.STOPPED: N_("not proved in time"),
}


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [min(60, max(map(text_width, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (c + " " * (w - text_width(c)) for c, w in zip(row, widths, strict=True) if w)
        yield "  " + "  ".join(cells).rstrip()


def _chain_rows(solved: Solution) -> Iterator[list[str]]:
    graph = solved.flow.graph
    for number, chain in enumerate(solved.chains or (), 1):
        length = graph.cost_unit.text(length_of(graph, chain.variety, chain.residuals))
        remark = _(_REMARKS[chain.purpose]) if chain.purpose in _REMARKS else ""
        yield [
            f"Q{number}",
            graph.network.varieties[chain.variety].name if graph.variety_count > 1 else "",
            gain_text(graph, chain),
            plain(chain_text(graph, chain, whole=True)),
            _("length {length}").format(length=length) if solved.verdict.cost else "",
            _("together with the next") if chain.with_next else remark,
        ]


def _edge_rows(flow: Flow) -> Iterator[list[str]]:
    network = flow.graph.network
    writer = VectorWriter(network, current_notation())
    two_way_writer = VectorWriter.for_two_way(network, current_notation())
    for arc, edge in enumerate(network.edges):
        capacity = INFINITY if edge.capacity is None else network.unit.count(edge.capacity)
        amounts = [[row[each] for row in flow.amounts] for each in flow.graph.arcs_of_edge(arc)]
        if edge.two_way:
            ways = Way("→", (1, 0), amounts[0]), Way("←", (-1, 0), amounts[1])
            lines = two_way_writer.two_way_lines(capacity, ways)
        else:
            lines = writer.lines(capacity, amounts[0], (), (1, 0), edge.cost)
        yield [f"({edge.tail}, {edge.head})", " ".join(map(plain, lines))]


def _proof_lines(graph: Graph, proof: Proof) -> Iterator[str]:
    rows = [[plain(name), plain(amount)] for name, amount in term_rows(graph, proof)]
    yield from ("", _("The proof, term by term"), *_aligned(rows))


def _price_lines(graph: Graph, prices: Prices) -> Iterator[str]:
    rows = [
        [graph.name_of(node), plain(tag.text(graph, True))]
        for node in range(graph.node_count)
        for tag in price_tags(graph, prices, node)
    ]
    yield from ("", _("Prices"), *_aligned(rows))


def _answer_text(graph: Graph, answer: Answer, base: Answer) -> str:
    """24 (+1), or what there is in place of an optimum."""
    if answer.value is None:
        return _(_NO_OPTIMUM[answer.status])
    if base.value is None or answer.value == base.value:
        return graph.unit.text(answer.value)
    change = answer.value - base.value
    return f"{graph.unit.text(answer.value)} ({'+' * (change > 0)}{graph.unit.text(change)})"


def _sensitivity_lines(graph: Graph, table: Sensitivity) -> Iterator[str]:
    unit = graph.unit.text(1)

    def row(limit: Limit, *answers: Answer) -> list[str]:
        return [
            plain(limit_text(graph, limit)),
            *(_answer_text(graph, a, table.base) for a in answers),
        ]

    if table.edges:
        header = [_("Edge"), f"c + {unit}", f"c − {unit}"]
        yield from ("", _("The optimum if one capacity c changes"))
        yield from _aligned([header, *(row(*effect) for effect in table.edges)])
    if table.bounds:
        yield from ("", _("The optimum if one bound is eased by {unit}").format(unit=unit))
        yield from _aligned([row(*effect) for effect in table.bounds])


def _reading_lines(solved: Solution) -> Iterator[str]:
    if misfit := misfit_text(solved.flow.graph):
        yield from ("", plain(misfit))
    elif reading := reading_of(solved.flow, solved.verdict):
        yield ""
        yield from (plain(sentences(*each.narration)) for each in reading.statements)
        if rows := [[plain(row.text), row.value] for row in reading.rows]:
            yield from ("", reading.title, *_aligned(rows))


def report(file: str, notices: Sequence[str], solved: Solution) -> Iterator[str]:
    flow, verdict, graph = solved.flow, solved.verdict, solved.flow.graph
    names = [variety.name for variety in graph.network.varieties]
    yield _(": ").join(filter(None, (file, graph.network.title)))
    yield from notices
    if solved.chains:
        yield from ("", _("Chains"), *_aligned(list(_chain_rows(solved))))
    yield ""
    if current_notation() is Notation.VECTOR:
        yield _("Flow, as [capacity, ({varieties})]").format(varieties=", ".join(names))
    else:
        yield plain(sentences(edge_key(graph.network), symbols_key(graph.network)))
    yield from _aligned(list(_edge_rows(flow)))
    shares = _(", ").join(f"{n} {graph.unit.text(flow.total(k))}" for k, n in enumerate(names))
    total = _("Total flow: {value} ({shares})") if len(names) > 1 else _("Total flow: {value}")
    yield from ("", total.format(value=graph.unit.text(flow.value), shares=shares))
    if verdict.cost:
        yield _("Total cost: {cost}").format(cost=graph.total_cost_unit.text(verdict.cost.total))
    if verdict.exchange:
        yield plain(sentences(*tell_shortfall(graph, verdict)))
    ending = solved.run.closing_frame(flow, Ended(verdict)).narration()
    yield from (plain(line) for line in ending if line)
    if verdict.cost and verdict.cost.prices:
        yield from _price_lines(graph, verdict.cost.prices)
    if verdict.proof and verdict.proof.terms:
        yield from _proof_lines(graph, verdict.proof)
    yield from _reading_lines(solved)
    if solved.sensitivity:
        yield from _sensitivity_lines(graph, solved.sensitivity)
