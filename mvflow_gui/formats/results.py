"""The flows and the chains of a run, as CSV."""

import csv
import io
from collections.abc import Iterable, Sequence

from mvflow_gui.i18n import pgettext
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import is_backward


def flows_csv(flow: Flow) -> bytes:
    """A row per edge, and per direction of a two-way one. Several varieties get a column each."""
    network, unit = flow.graph.network, flow.graph.unit
    apart = flow.amounts if len(network.varieties) > 1 else []
    total = pgettext("column", "flow")
    header = [pgettext("column", "from"), pgettext("column", "to"), pgettext("column", "capacity")]
    header += [total, *(f"{total}: {kind.name}" for kind in network.varieties if apart)]
    marks = bool(network.two_way_edges)
    header += [pgettext("column", "capacity shared with the other direction")] * marks
    header += [pgettext("column", "cost of the flow")] * network.has_costs

    def cost(arc: int) -> str:
        pairs = zip(flow.graph.costs, flow.amounts, strict=True)
        total = sum(costs[arc] * amounts[arc] for costs, amounts in pairs)
        return decimal_text(network.total_cost_unit.decimal(total))

    rows = (
        [
            as_text(edge.tail),
            as_text(edge.head),
            decimal_text(edge.capacity),
            *(unit.text(amounts[arc]) for amounts in (flow.load, *apart)),
            *["√" * edge.two_way] * marks,
            *([cost(arc)] if network.has_costs else []),
        ]
        for arc in flow.graph.edge_arcs()
        for edge in [network.arcs[arc]]
    )
    return csv_bytes(header, rows)


def chains_csv(graph: Graph, chains: Iterable[Chain]) -> bytes:
    header = [
        pgettext("column", "number"),
        pgettext("column", "variety"),
        pgettext("column", "amount"),
        pgettext("column", "purpose"),
        pgettext("column", "chain"),
        pgettext("column", "together with the next"),
    ]
    purposes = {
        Purpose.FLOOR: pgettext("purpose cell", "floor"),
        Purpose.AUGMENT: pgettext("purpose cell", "augment"),
        Purpose.EXCHANGE: pgettext("purpose cell", "exchange"),
        Purpose.SAVE: pgettext("purpose cell", "negative loop"),
    }
    rows = (
        [
            str(number),
            as_text(graph.network.varieties[chain.variety].name),
            graph.unit.text(chain.amount),
            purposes[chain.purpose],
            as_text(_walk(graph, chain)),
            "√" if chain.with_next else "",
        ]
        for number, chain in enumerate(chains, 1)
    )
    return csv_bytes(header, rows)


def moves_csv(columns: Sequence[str], moves: Iterable[Sequence[str]]) -> bytes:
    """The numbered moves of a method that has no chains."""
    rows = ([str(number), *map(as_text, cells)] for number, cells in enumerate(moves, 1))
    return csv_bytes([pgettext("column", "number"), *columns], rows)


def _walk(graph: Graph, chain: Chain) -> str:
    first, *rest = map(graph.name_of, chain.nodes(graph))
    steps = zip(chain.on_edges(graph), rest, strict=True)
    return first + "".join(
        f" {'←' if is_backward(residual) else '→'} {name}" for residual, name in steps
    )


def as_text(name: str) -> str:
    """A tab, which a spreadsheet does not show, keeps it from taking a name for a formula."""
    return "\t" + name if name.lstrip().startswith(tuple("=+-@＝＋－＠")) else name


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    """A CSV file that spreadsheets read rightly. Pass users' texts through `as_text` first."""
    text = io.StringIO()
    plain, quoted = csv.writer(text), csv.writer(text, quoting=csv.QUOTE_ALL)
    for row in (header, *rows):
        # Some spreadsheets also split a CSV file at tabs and semicolons that are not in quotes.
        (quoted if any("\t" in cell or ";" in cell for cell in row) else plain).writerow(row)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel garbles Chinese
