"""A network's linear program as text, with a flow put in."""

from collections.abc import Callable

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import symbol
from mvflow_gui.lesson.text import Rich, Span, compose, marked, place_text, rich, variety_text
from mvflow_gui.lesson.wording import arc_text
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.linear_program import Expression, Meaning, ProgramRow, Variable, evaluate

_MOST_TERMS = 14
_NAMES = {
    Meaning.CAPACITY: N_("Capacity {place}"),
    Meaning.BALANCE: N_("Balance at {place}"),
    Meaning.FLOOR: N_("Floor at {place}"),
    Meaning.CEILING: N_("Ceiling at {place}"),
    Meaning.TOTAL: N_("Total at {place}"),
}


def _sum(expression: Expression, write: Callable[[Variable], Rich]) -> Rich:
    """a + b − c. A long sum ends in an ellipsis, and an empty one is 0."""
    parts: list[Rich | str] = []
    for sign, variable in expression[:_MOST_TERMS]:
        operator = (" + " if sign > 0 else " − ") if parts else ("" if sign > 0 else "−")
        parts += operator, write(variable)
    return rich(*parts, " …" * (len(expression) > _MOST_TERMS)) if parts else rich("0")


def in_variables(graph: Graph, expression: Expression, with_variety: bool) -> Rich:
    """f_I(x, x1) + f_II(x, x1)."""

    def write(variable: Variable) -> Rich:
        return rich(
            symbol("f", graph, variable.variety, with_variety), arc_text(graph, variable.arc)
        )

    return _sum(expression, write)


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
    return row.slack(flow) < (0 if row.meaning is Meaning.BALANCE else 1)


def row_standing(flow: Flow, row: ProgramRow) -> Rich:
    """Tight, broken, or the slack. A balance is an equation, so it only holds or does not."""
    slack = row.slack(flow)
    if slack < 0:
        return (Span(_("not met"), bold=True),)
    if row.meaning is Meaning.BALANCE:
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
