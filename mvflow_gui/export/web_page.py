"""The run as one HTML file, played by resources/player.

Each piece of markup is kept once. A *slot* is a place in the page, such as one layer of one node,
and a step lists only the slots whose piece it changes.
"""

import json
from html import escape
from string import Template
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.export import svg
from mvflow_gui.export.glyphs import printable
from mvflow_gui.export.picture import Figure, shifted_shape
from mvflow_gui.export.run import Run
from mvflow_gui.export.summary import gain_text, shares, title_of
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.highlights import Highlights
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.theme import blend, variety_colors
from mvflow_gui.i18n import _
from mvflow_gui.lesson.cost_words import total_cost_text
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.notation import chain_name, chain_text, constraint_text
from mvflow_gui.lesson.steps import Ended, Traced
from mvflow_gui.lesson.text import Rich, Span, plain, rich, symbol_text
from mvflow_gui.model.network import Point
from mvflow_gui.paths import RESOURCES

_MOST_STEPS = 20_000
_MOST_MEGABYTES = 20  # a phone still opens this
_TEXT_SLOTS = ("total", "shares", "headline", "detail", "constraints", "answer")

#: (the pane, the layer, the item), in paint order; the page's texts are in pane −1.
Slot = tuple[int, int, int]


def _span(span: Span) -> str:
    html = svg.text(span.text)
    if span.variety is not None:
        html = f"<span class=k{span.variety}>{html}</span>"
    for tag, wanted in (
        ("sub", span.sub),
        ("i", span.italic),
        ("b", span.bold),
        ("mark", span.marked),
    ):
        html = f"<{tag}>{html}</{tag}>" if wanted else html
    return html


def _html(text: Rich) -> str:
    html = "".join(map(_span, text))
    return html.replace("</mark><mark>", "").replace("</b><b>", "")


def _entry(text: Rich, value: str) -> str:
    return f"<span>{_html(text)}</span><b>{value}</b>"


def _answer(frame: Frame) -> str:
    """The table of a problem's answer, where the frame has one."""
    table = frame.table(False) if isinstance(frame.step, Ended) else None
    if not (table and table.is_answer and table.row_count):
        return ""
    cells = (table.row(index)[0] for index in range(table.row_count))
    items = "".join(f"<li>{_entry(text, plain(value))}</li>" for text, value in cells)
    return f"<h2>{_html(rich(table.title))}</h2><ul>{items}</ul>"


class _Recording:
    def __init__(self, run: Run, figure: Figure) -> None:
        self._run, self._figure = run, figure
        self._pieces = {"": 0}
        self._size = 0
        self._shown: dict[Slot, int] = {}
        self._last: dict[int, tuple[Drawing, Highlights]] = {}  # by pane
        self._steps: list[tuple[list[int], list[tuple[Slot, int]]]] = []
        self._chains: list[list[Any]] = []
        self._orders = [
            {key: place for place, key in enumerate(pane.drawing.item_keys())}
            for pane in figure.panes
        ]

    def _piece(self, markup: str) -> int:
        if markup not in self._pieces:
            self._pieces[markup] = len(self._pieces)
            self._size += len(markup)
        return self._pieces[markup]

    def _texts(self, at: int, frame: Frame) -> dict[Slot, str]:
        flow, graph, told = frame.flow, frame.flow.graph, self._run.narration(at)
        cost = ("  ", total_cost_text(flow)) if self._run.timeline.method.uses_costs else ()
        constraints = (
            _entry(constraint_text(graph.network, each), graph.unit.text(flow.amounts[k][arc]))
            for each, (k, arc) in zip(graph.network.constraints, graph.bounded, strict=True)
        )
        texts = (
            graph.unit.text(flow.value),
            _html(rich(shares(flow), *cost)),
            _html(told.headline),
            _html(told.detail),
            "".join(f"<li>{entry}</li>" for entry in constraints),
            _answer(frame),
        )
        return {(-1, 0, index): text for index, text in enumerate(texts)}

    def _drawn(self, frame: Frame) -> dict[Slot, str]:
        """Only the items that may have changed."""
        drawn: dict[Slot, str] = {}
        for pane, (first, _offset) in enumerate(self._figure.panes):
            former, old = self._last.get(pane, (first, None))
            drawing, order = former.for_frame(frame), self._orders[pane]
            highlights = drawing.highlights(frame)
            changed = drawing.differences(old, highlights) if old and drawing is former else None
            self._last[pane] = drawing, highlights
            for key in order if changed is None else sorted(changed):
                shapes = drawing.item(key, highlights).shapes
                for layer in Layer:
                    drawn[pane, layer, order[key]] = "".join(svg.elements(shapes.get(layer, ())))
        if self._figure.note:  # it belongs to no pane, so the first one's offset is taken back
            dx, dy = self._figure.panes[0].offset
            note = (shifted_shape(shape, (-dx, -dy)) for shape in self._figure.note)
            drawn[0, len(Layer), 0] = "".join(svg.elements(list(note)))
        return drawn

    def _focus(self, frame: Frame) -> Point:
        """Where the step takes place, for the close-up on a small screen."""
        drawing, (dx, dy) = self._figure.panes[0]
        nodes, centers = frame.center_nodes(), drawing.for_frame(frame).geometry.centers
        xs, ys = zip(*(centers[node] for node in nodes), strict=True)
        return sum(xs) / len(xs) + dx, sum(ys) / len(ys) + dy

    def add(self, at: int, frame: Frame) -> None:
        changes = []
        for slot, markup in (self._texts(at, frame) | self._drawn(frame)).items():
            if (piece := self._piece(markup)) != self._shown.get(slot, 0):
                self._shown[slot] = piece
                changes.append((slot, piece))
        if isinstance(frame.step, Traced):
            graph = frame.flow.graph
            for number, chain in enumerate(frame.chains, frame.chain_number):
                variety = rich(symbol_text(graph.network, chain.variety), " ")
                name = rich(chain_name(number), " ", variety * (graph.variety_count > 1))
                entry = _entry(rich(name, chain_text(graph, chain)), gain_text(graph, chain))
                self._chains.append([len(self._steps), self._piece(entry)])
        self._steps.append(([at, *map(round, self._focus(frame))], changes))
        self._size += 10 * len(changes)
        if self._size > _MOST_MEGABYTES * 1_000_000:
            text = _(
                "The page would be larger than {most} MB. "
                "Export one picture per chain, or a part of the run."
            )
            raise InputError(text.format(most=_MOST_MEGABYTES))

    def data(self) -> dict[str, Any]:
        slots = sorted({*self._shown, *((-1, 0, index) for index in range(len(_TEXT_SLOTS)))})
        numbers = {slot: number for number, slot in enumerate(slots)}
        return {
            "size": [round(side, 1) for side in self._figure.bounds[2:]],
            "texts": _TEXT_SLOTS,
            "panes": [
                [*(round(part, 1) for part in pane.offset), sum(slot[0] == i for slot in slots)]
                for i, pane in enumerate(self._figure.panes)
            ],
            "pieces": list(self._pieces),
            "steps": [
                [*head, *(each for slot, piece in changes for each in (numbers[slot], piece))]
                for head, changes in self._steps
            ],
            "chains": self._chains,
        }


def _colors(run: Run) -> str:
    theme = run.request.style.theme
    named = {name: getattr(theme, name) for name in ("window", "surface", "ink", "muted", "line")}
    named |= {"accent": theme.accent, "lit": blend(theme.surface, theme.highlight, 0.55)}
    variables = "".join(f"--{name}:{color};" for name, color in named.items())
    varieties = enumerate(variety_colors(run.network, theme))
    return f":root{{{variables}}}" + "".join(f".k{k}{{color:{color}}}" for k, color in varieties)


def _resource(name: str) -> str:
    return (RESOURCES / "player" / name).read_text(encoding="utf-8")


def render(run: Run) -> bytes:
    figure = Figure(run)
    steps, recording = run.steps(_MOST_STEPS), _Recording(run, figure)
    for at, frame in run.frames(steps):
        recording.add(at, frame)
    words = {
        "title": title_of(run.network),
        "total_flow": _("Total flow"),
        "constraints": _("Constraints"),
        "chains": _("Chains"),
        "network": _("The network"),
        "close_up": _("Close-up. Tap the network to move it."),
        "step": _("Step"),
        "previous_chain": _(run.timeline.method.previous_segment),
        "previous_step": _("Previous step"),
        "play": _("Play or pause"),
        "next_step": _("Next step"),
        "next_chain": _(run.timeline.method.next_segment),
        "keys": _("← → step · ↑ ↓ chain · Space plays · Home, End"),
        "no_script": _(
            "This is only a preview. Open the file in a web browser to step through it."
        ),
    }
    data = json.dumps(recording.data(), ensure_ascii=False, separators=(",", ":"))
    page = Template(_resource("player.html")).substitute(
        {name: escape(printable(text)) for name, text in words.items()},
        language=svg.language_tag(),
        style=_colors(run) + "\n" + _resource("player.css"),
        shared=svg.SHARED,
        # Users' text is escaped within the pieces, so no "</script" or "<!--" can occur.
        data=data,
        script=_resource("player.js"),
    )
    return page.encode()
