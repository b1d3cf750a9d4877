"""A network's linear program as text, with a flow put in."""

from collections.abc import Callable

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import symbol
from mvflow_gui.lesson.text import (
    Rich,
    Span,
    compose,
    marked,
    node_text,
    place_text,
    rich,
    variety_text,
)
from mvflow_gui.lesson.wording import arc_text
from mvflow_gui.model.numbers import Unit
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.linear_program import (
    Expression,
    LinearProgram,
    Meaning,
    ProgramRow,
    Variable,
    evaluate,
)

_MOST_TERMS = 14
_NAMES = {
    Meaning.CAPACITY: N_("Capacity {place}"),
    Meaning.BALANCE: N_("Balance at {place}"),
    Meaning.FLOOR: N_("Floor at {place}"),
    Meaning.CEILING: N_("Ceiling at {place}"),
    Meaning.TOTAL: N_("Total at {place}"),
    Meaning.AMOUNT: N_("Amount from {place}"),
}


def _sum(
    expression: Expression, write: Callable[[Variable], Rich], unit: Unit | None = None
) -> Rich:
    """a + b − c, or with a `unit` 2a − 3b. A long sum ends in an ellipsis; an empty one is 0."""
    parts: list[Rich | str] = []
    for sign, variable in expression[:_MOST_TERMS]:
        operator = (" + " if sign > 0 else " − ") if parts else ("" if sign > 0 else "−")
        parts += operator, unit.text(abs(sign)) + "\u2009" if unit else "", write(variable)
    return rich(*parts, " …" * (len(expression) > _MOST_TERMS)) if parts else rich("0")


def in_variables(
    graph: Graph, expression: Expression, with_variety: bool, unit: Unit | None = None
) -> Rich:
    """f_I(x, x1) + f_II(x, x1). With a `unit`, the coefficients are written as counts of it."""

    def write(variable: Variable) -> Rich:
        return rich(
            symbol("f", graph, variable.variety, with_variety), arc_text(graph, variable.arc)
        )

    return _sum(expression, write, unit)


def in_numbers(flow: Flow, expression: Expression) -> Rich:
    """6 + 4 = 10, each amount in its variety's colour."""
    text = flow.graph.unit.text

    def write(variable: Variable) -> Rich:
        amount = flow.amounts[variable.variety][variable.arc]
        return (
            Span(text(amount), bold=bool(amount), variety=variable.variety if amount else None),
        )

    value = text(evaluate(expression, flow))
    if len(expression) > _MOST_TERMS:
        return rich(value)
    return rich(_sum(expression, write), f" = {value}" * (len(expression) > 1))


def goal(flow: Flow, program: LinearProgram, with_variety: bool) -> tuple[Rich, Rich, Rich]:
    """Whether to maximise or minimise, what, and its present value."""
    graph = flow.graph
    if program.cost is None:
        aim, formula = _("**Maximise**"), in_variables(graph, program.objective, with_variety)
        value = graph.unit.text(flow.value)
    else:
        aim = _("**Minimise**")
        formula = in_variables(graph, program.cost, with_variety, graph.cost_unit)
        value = graph.total_cost_unit.text(evaluate(program.cost, flow))
    return compose(aim), formula, rich("= ", (Span(value, bold=True),))


def maximum_row(flow: Flow, program: LinearProgram, with_variety: bool) -> tuple[Rich, Rich, Rich]:
    """What stands for the amount where a cost method is given none: name, formula and numbers."""
    graph = flow.graph
    total = in_variables(graph, program.objective, with_variety)
    name = compose(_(_NAMES[Meaning.AMOUNT]), place=node_text(graph.name_of(graph.source)))
    return name, rich(total, " = ", _("the maximum")), in_numbers(flow, program.objective)


def row_name(graph: Graph, row: ProgramRow) -> Rich:
    name = compose(_(_NAMES[row.meaning]), place=place_text(row.on))
    if row.variety is None or graph.variety_count == 1:
        return name
    return rich(name, _(", "), variety_text(graph.network, row.variety))


def row_formula(graph: Graph, row: ProgramRow, with_variety: bool) -> Rich:
    amount = graph.unit.text(row.amount)
    return rich(in_variables(graph, row.expression, with_variety), f" {row.relation} {amount}")


def is_binding(flow: Flow, row: ProgramRow) -> bool:
    """Whether the row is a tight inequality, or is broken."""
    return row.slack(flow) < (0 if row.relation == "=" else 1)


def row_standing(flow: Flow, row: ProgramRow) -> Rich:
    """Tight, broken, or the slack. An equation only holds or does not."""
    slack = row.slack(flow)
    if slack < 0:
        return (Span(_("not met"), bold=True),)
    if row.relation == "=":
        return (Span(_("holds"), muted=True),)
    if not slack:
        return marked(_("tight"))
    return (Span(_("slack {amount}").format(amount=flow.graph.unit.text(slack)), muted=True),)


def domain_text(graph: Graph) -> Rich:
    """The conditions on the variables, which have no rows."""
    if graph.unit.places:
        template = _("f ≥ 0, in multiples of {unit}")
    else:
        template = _("f ≥ 0, in whole units")
    domain = compose(template, unit=graph.unit.text(1))
    if graph.variety_count == 1:
        return domain
    return rich(domain, _("; "), _("none where a node does not admit the variety"))
