"""A worksheet to hand out: the problem, its tasks, and space for the answers."""

from mvflow_gui.export.handout import Handout, handouts
from mvflow_gui.export.paper import Cell
from mvflow_gui.export.run import Run
from mvflow_gui.i18n import _, pgettext
from mvflow_gui.lesson.conventions import edge_key
from mvflow_gui.lesson.notation import chain_name, constraint_text
from mvflow_gui.lesson.reductions.frames import reduction_of
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, rich, variety_key
from mvflow_gui.lesson.wording import sentences, symbols_key, terminals

_ROW_HEIGHT = 32
_SPARE_ROWS, _MOST_SPARE_ROWS = 2, 10
_WIDEST_COLUMN = 160


def _statement(sheet: Handout) -> Rich:
    graph, start = sheet.graph, sheet.timeline.frame(0).flow
    method, amount = sheet.timeline.method, graph.amount
    aim = _(method.amount_task if method.amount_task and amount is not None else method.task)
    return sentences(
        compose(aim, amount=graph.unit.text(amount or 0), **terminals(graph)),
        edge_key(graph.network),
        symbols_key(graph.network),
        _("Start from the flow that is shown.") if any(start.load) else "",
    )


def _admission(sheet: Handout) -> None:
    """Ticks by variety and node, in as many tables as the nodes need."""
    network, paper = sheet.graph.network, sheet.paper
    names = list(network.variety_index)
    if all(node.admits_variety(name) for node in network.nodes for name in names):
        return
    paper.keep(60 + 26 * len(names))
    paper.paragraph(
        compose(_("**Admission.** A variety may use only the nodes with its tick.")), after=4
    )
    first: list[Cell] = [_("Variety"), *(variety_key(network, k) for k in range(len(names)))]
    tables = [[first]]
    for node in network.nodes:
        if node in (network.source, network.sink) and all(map(node.admits_variety, names)):
            continue
        column: list[Cell] = [node_text(node.name), *("✓" * node.admits_variety(k) for k in names)]
        if sum(_widths(sheet, [*tables[-1], column])) > paper.body.width:
            tables.append([first])
        tables[-1].append(column)
    for columns in tables:
        header, *rows = zip(*columns, strict=True)
        paper.table(header, rows, _widths(sheet, columns))


def _widths(sheet: Handout, columns: list[list[Cell]]) -> list[float]:
    return [min(_WIDEST_COLUMN, max(44, sheet.paper.cell_width(column))) for column in columns]


def _constraints(sheet: Handout) -> None:
    network = sheet.graph.network
    if network.constraints:
        each = joined(_("; "), (constraint_text(network, one) for one in network.constraints))
        unmet = sheet.timeline.frame(0).flow.unmet_floors()
        sheet.paper.paragraph(
            sentences(
                compose(_("**Constraints.** {constraints}."), constraints=each),
                _("A cross in the figure marks a floor that is not met yet.") if unmet else "",
            )
        )


def _chain_task(sheet: Handout) -> None:
    paper, graph = sheet.paper, sheet.graph
    task = sentences(
        compose(_(sheet.timeline.method.move_task)),
        _("Meet the floors first.") if sheet.timeline.frame(0).flow.unmet_floors() else "",
        _("You may not need every row."),
    )
    # As many as fit, and in steps of four, so that the rows do not tell how many chains there are.
    method = sheet.timeline.method
    used = sheet.timeline.chain_count if method.has_chains else len(sheet.moves())
    needed = -(-(used + _SPARE_ROWS) // 4) * 4
    paper.keep(paper.height_of(task) + (min(needed, 4) + 1) * _ROW_HEIGHT)
    paper.paragraph(task, after=6)
    count = max(needed, min(int(paper.space // _ROW_HEIGHT) - 1, needed + _MOST_SPARE_ROWS))
    if not method.has_chains:
        sheet.move_table([[""] * len(method.move_columns)] * count, _ROW_HEIGHT)
        return
    widest = max(graph.network.variety_index, key=len)
    blanks = (" " * len(widest), *[""] * 5)
    sheet.chain_table([(chain_name(number + 1), *blanks) for number in range(count)], _ROW_HEIGHT)


def _write(sheet: Handout) -> None:
    paper, start = sheet.paper, sheet.timeline.frame(sheet.timeline.begun_at)
    paper.heading(sheet.title, _("Worksheet"))
    paper.blanks([pgettext("of a student", "Name"), _("Student no."), _("Date")])
    paper.paragraph(_statement(sheet))
    sheet.figure(start)
    if any(start.flow.load):
        sheet.caption(compose(_("**The initial flow.**")))
    _admission(sheet)
    _constraints(sheet)
    _chain_task(sheet)

    paper.keep(200)
    paper.paragraph(compose(_("**2.** Write down the flow with which you end.")), after=6)
    sheet.flow_table(None, _ROW_HEIGHT - 4)
    if sheet.timeline.method.uses_costs and sheet.graph.variety_count == 1:
        task = _(
            "**3.** State the total cost, and prove that it is the least: show that W(f) has no "
            "negative loop."
        )
    elif sheet.timeline.method.uses_costs:
        task = _(
            "**3.** State the total cost. Is your flow the cheapest? Give your reason: prices, a "
            "better flow, or another argument."
        )
    elif sheet.graph.variety_count == 1:
        task = _(
            "**3.** State your result and prove it. For a maximum, give a cut of the same size."
        )
    else:
        task = _(
            "**3.** When no chain is left, is the flow a maximum? State your result and give "
            "your reason: a cut of the same size, a better flow, or another argument."
        )
    paper.keep(200)
    paper.paragraph(compose(task), after=0)
    paper.writing_lines(4)
    if reduction := reduction_of(sheet.graph):
        paper.keep(200)
        paper.paragraph(rich(compose("**4.** "), reduction.question()), after=0)
        paper.writing_lines(4)

    # An even number of pages, so that each exercise has sheets of its own when printed duplex.
    if len(paper.pages) % 2:
        paper.new_page()
    if paper.space > sheet.figure_height + 30:
        paper.paragraph(compose(_("**For your working**")), after=0)
        while paper.space > sheet.figure_height:
            sheet.figure(start)


def render(run: Run) -> bytes:
    return handouts(run, _write, _("Worksheet"))
