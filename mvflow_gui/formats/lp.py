"""A network's linear program in the CPLEX LP format, which most solvers read."""

import re
from collections.abc import Iterable, Iterator
from textwrap import wrap

from mvflow_gui.i18n import _
from mvflow_gui.model.network import NodeRef
from mvflow_gui.model.numbers import Unit, decimal_text
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.linear_program import (
    Expression,
    LinearProgram,
    ProgramRow,
    Variable,
    linear_program,
)

_SAFE_NAME = re.compile(r"[A-Za-z0-9]{1,20}")
_RELATIONS = {"≤": "<=", "=": "=", "≥": ">="}
_LINE_WIDTH = 96
_LONGEST_COMMENT = 120
#: A variable fixed at 0. The format has no sum without terms.
_ZERO = "zero"


def _safe_names(names: Iterable[str], letter: str) -> dict[str, str]:
    """A name that the format could misread becomes its position, as n.3. No safe name has a dot."""
    return {
        name: name if _SAFE_NAME.fullmatch(name) else f"{letter}.{position}"
        for position, name in enumerate(names, 1)
    }


def _comment(text: str) -> str:
    return "\\ " + "".join(c if c.isprintable() else " " for c in text[:_LONGEST_COMMENT])


def _lines(text: str) -> list[str]:
    return wrap(text, _LINE_WIDTH, initial_indent=" ", subsequent_indent="   ")


class _Names:
    """The names of a program's variables and rows."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self.nodes = _safe_names(graph.network.node_index, "n")
        self.varieties = _safe_names(graph.network.variety_index, "k")

    def _variety(self, variety: int) -> str:
        return self.varieties[self._graph.network.varieties[variety].name]

    def variable(self, variable: Variable) -> str:
        ends = (self.nodes[self._graph.name_of(end)] for end in self._graph.ends[variable.arc])
        return "_".join(("f", self._variety(variable.variety), *ends))

    def row(self, row: ProgramRow) -> str:
        ends = (row.on.name,) if isinstance(row.on, NodeRef) else (row.on.tail, row.on.head)
        number = "" if row.constraint is None else str(row.constraint + 1)
        variety = () if row.variety is None else (self._variety(row.variety),)
        return "_".join((row.meaning + number, *variety, *(self.nodes[end] for end in ends)))

    def sum(self, expression: Expression, unit: Unit | None = None) -> str:
        """With a `unit`, the coefficients are written out as counts of it."""
        terms = []
        for count, variable in expression:
            factor = f" {unit.text(abs(count))}" if unit else ""
            terms.append(f"{'+' if count > 0 else '-'}{factor} {self.variable(variable)}")
        return " ".join(terms).removeprefix("+ ") or _ZERO


def _heading(graph: Graph, names: _Names) -> Iterator[str]:
    if graph.network.title:
        yield graph.network.title
    yield _("f_k_u_v is the flow of variety k on the edge (u, v). No variable is negative.")
    yield _(
        "Flow moves in multiples of {unit}. For divisible goods, delete the section General."
    ).format(unit=graph.unit.text(1))
    for name, safe in (*names.varieties.items(), *names.nodes.items()):
        if safe != name:
            yield f"{safe} = {name}"


def lp_text(graph: Graph, program: LinearProgram | None = None) -> str:
    """A program in the network's own numbers; by default, that of the maximum flow."""
    program, names = program or linear_program(graph), _Names(graph)
    lines = [*map(_comment, _heading(graph, names))]
    if program.cost is None:
        lines += ["Maximize", *_lines(f"total: {names.sum(program.objective)}")]
    else:
        lines += ["Minimize", *_lines(f"cost: {names.sum(program.cost, graph.cost_unit)}")]
    lines.append("Subject To")
    for row in program.rows:
        amount = decimal_text(graph.unit.decimal(row.amount))
        relation = _RELATIONS[row.relation]
        lines += _lines(f"{names.row(row)}: {names.sum(row.expression)} {relation} {amount}")
    whole = [names.variable(variable) for variable in program.variables]
    if graph.unit.places:
        lines += [f" units_{name}: {10**graph.unit.places} {name} - n{name} = 0" for name in whole]
        whole = [f"n{name}" for name in whole]
    sums = (program.objective, program.cost, *(row.expression for row in program.rows))
    if () in sums:
        lines += ["Bounds", f" {_ZERO} = 0"]
    return "\n".join([*lines, "General", *_lines(" ".join(whole)), "End", ""])
