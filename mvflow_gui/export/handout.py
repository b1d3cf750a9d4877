"""What a worksheet and its answer key share: the problem, and the form of their tables."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from mvflow_gui.export.page import Page, pdf
from mvflow_gui.export.paper import A4_POINTS, CAPTION_SIZE, GAP, Cell, Paper
from mvflow_gui.export.printed_figure import printed_cost_network, printed_figure
from mvflow_gui.export.run import Run
from mvflow_gui.export.summary import title_of
from mvflow_gui.i18n import _
from mvflow_gui.lesson.formula import symbol
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.text import Rich, compose, edge_text, rich, variable, variety_key
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.solver.flow import Flow

CAPTION_HEIGHT = 70  # enough for two lines, and a row of the varieties
_MOST_PICTURES = 60


class Handout:
    """One problem on paper."""

    def __init__(self, problem: Run, number: int) -> None:
        request = problem.request
        self.run, self.timeline, self.graph = problem, problem.timeline, problem.timeline.graph
        self.title = title_of(request.network)
        if request.exercises:
            title = _("Maximum flow: exercise {number}")
            if self.timeline.method.uses_costs:
                title = _("Cheapest flow: exercise {number}")
            self.title = title.format(number=number)
        grey = replace(
            request.network,
            varieties=tuple(replace(each, color=None) for each in request.network.varieties),
        )
        printed = Run(request._replace(network=grey), problem.progress)
        self._figure, self._scale, turned = printed_figure(printed)
        self.paper = Paper(grey, turned)
        self.figure_height = self._figure.bounds.height * self._scale + GAP
        self._costs = None
        if self.timeline.method.uses_costs:
            space = self.paper.body.width, self.figure_height - GAP
            self._costs = printed_cost_network(printed, space)
        too_long = _("This run is too long to work by hand. Choose a smaller network.")
        self.steps = problem.steps(_MOST_PICTURES, too_long)

    def figure(self, frame: Frame) -> None:
        self.paper.figure(self._figure.shapes(frame), self._figure.bounds, self._scale)

    def cost_network(self, frame: Frame) -> None:
        """W(f), for a method with costs."""
        if self._costs:
            figure, scale, _turned = self._costs
            self.paper.keep(self.figure_height)
            self.paper.figure(figure.shapes(frame), figure.bounds, scale)

    def caption(self, text: Rich) -> None:
        """Under a figure that shows flow: its caption, and which line stands for each variety."""
        key = _("An edge that carries flow keeps its grey band until it is full.")
        self.paper.paragraph(sentences(text, key), CAPTION_SIZE, after=0)
        if (count := self.graph.variety_count) > 1:
            names = [variety_key(self.graph.network, k) for k in range(count)]
            self.paper.variety_samples(names, self._scale)
        self.paper.top += GAP

    def chain_table(self, rows: Sequence[Sequence[Cell]], least_height: float = 0) -> None:
        """A row holds the chain's name, variety, nodes and amount, and the total after it.

        With costs it also holds the chain's length, and the cost after it.
        """
        amount = compose(_("Amount l"))
        header: list[Cell] = [_("No."), _("Variety"), _("Chain"), amount, _("Total flow")]
        columns = [0, 1, 2, 3, 4] if self.graph.variety_count > 1 else [0, 2, 3, 4]
        if self.timeline.method.uses_costs:
            header += _("Length"), _("Total cost")
            columns += 5, 6
        widths = {
            column: min(150, self.paper.cell_width([row[column] for row in (header, *rows)]) + 8)
            for column in columns
        }
        widths[2] += self.paper.body.width - sum(widths.values())
        self.paper.table(
            [header[column] for column in columns],
            [[row[column] for column in columns] for row in rows],
            list(widths.values()),
            least_height,
        )

    def moves(self) -> list[Sequence[Cell]]:
        """The moves of a method that has no chains."""
        return list(self.timeline.method.move_rows(self.graph, self.timeline.options))

    def move_table(self, rows: Sequence[Sequence[Cell]], least_height: float = 0) -> None:
        header = [_("No."), *map(_, self.timeline.method.move_columns)]
        widths = [60, *[(self.paper.body.width - 60) / (len(header) - 1)] * (len(header) - 1)]
        numbered = [[str(number), *row] for number, row in enumerate(rows, 1)]
        self.paper.table(header, numbered, widths, least_height)

    def flow_table(self, flow: Flow | None, least_height: float = 0) -> None:
        """In as many groups of columns as fit. Without a flow, it is left to be filled in."""
        graph, text, given = self.graph, self.graph.unit.text, Flow.initial(self.graph)
        varieties, has_given = range(graph.variety_count), flow is None and any(given.load)
        header: list[Cell] = [_("Edge"), variable("c"), *[_("Given")] * has_given]
        header += [symbol("f", graph, k, graph.variety_count > 1) for k in varieties]
        rows: list[list[Cell]] = [
            [
                edge_text(edge.ref),
                _("{c}, shared").format(c=text(graph.capacity[arc]))
                if edge.two_way
                else text(graph.capacity[arc]),
                *[", ".join(text(given.amounts[k][arc]) for k in varieties)] * has_given,
                *(text(flow.amounts[k][arc]) if flow else "" for k in varieties),
            ]
            for arc in graph.edge_arcs()
            for edge in [graph.network.arcs[arc]]
        ]
        if not rows:
            return
        widths = [
            min(220, max(40, self.paper.cell_width(column)))
            for column in zip(header, *rows, strict=True)
        ]
        groups = max(
            1, min(len(rows) // 3, int((self.paper.body.width + GAP) // (sum(widths) + GAP)))
        )
        length = -(-len(rows) // groups)
        groups = -(-len(rows) // length)
        stretch = ((self.paper.body.width + GAP) / groups - GAP) / sum(widths)
        rows += [[""] * len(header)] * (length * groups - len(rows))
        self.paper.table(
            ([*header, rich()] * groups)[:-1],
            [[cell for row in rows[i::length] for cell in (*row, "")][:-1] for i in range(length)],
            ([*(width * stretch for width in widths), GAP] * groups)[:-1],
            least_height,
        )


def handouts(run: Run, write: Callable[[Handout], None], kind: str) -> bytes:
    """A PDF in which each problem begins on a new page."""

    def pages() -> Iterator[Page]:
        for done, problem in enumerate(problems):
            handout = Handout(problem, done + 1)
            write(handout)
            seed = f" · {problem.network.title}" if run.request.exercises else ""
            for page in handout.paper.finished(f"{kind} · {handout.title}{seed}"):
                run.progress(done, len(problems))
                yield page

    problems = run.problems
    title = _("Maximum flow") if run.request.exercises else title_of(run.network)
    return pdf(pages(), A4_POINTS, f"{kind} · {title}")
