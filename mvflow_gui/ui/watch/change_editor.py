"""Typing or ticking the change of a what-if, on the canvas."""

from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from mvflow_gui.i18n import _
from mvflow_gui.lesson.what_if.changes import (
    WhatIf,
    changes,
    cost_verdict_on,
    runnable,
    text_to_edit,
    verdict_on,
    with_typed,
)
from mvflow_gui.model.edits.varieties import set_admission
from mvflow_gui.model.network import ConstraintRef, EdgeRef, Network, NodeRef, Ref
from mvflow_gui.solver.verdict import Verdict
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.inline import InlineEditor, Prompt
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.widgets.basics import without_mnemonics

#: The characters with which a typed capacity, cost or bound may begin.
NUMBER_KEYS = "0123456789+-<>=@"
_PRESENTED_LINES = 32  # of the field's type, in the height of the window


def limit_refs(network: Network) -> list[Ref]:
    """The edges, then the constraints."""
    edges: list[Ref] = [edge.ref for edge in network.edges]
    return edges + [ConstraintRef(position) for position in range(len(network.constraints))]


class ChangeEditor(QObject):
    """Asks on the canvas for a new number or admission tick, and starts the what-if."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self._mode, self._workspace = mode, mode.workspace
        self._editing = Editing(mode.workspace, self)
        mode.stepper.moved.connect(self.close)

    def close(self) -> None:
        """Give up what is being typed."""
        self._editing.discard_requested.emit()

    def edit(self, ref: Ref, begun: str = "") -> None:
        """Open a field for a number, or a menu of ticks. `begun` is what is typed already."""
        self.close()
        self._mode.stepper.pause()
        if isinstance(ref, NodeRef):
            self._offer_ticks(ref)
            return
        timeline = self._mode.stepper.timeline
        costs = bool(timeline and timeline.method.uses_costs)
        if isinstance(ref, EdgeRef):
            ref = self._workspace.network.edge(ref).ref  # a two-way edge has two names
            caption = _("What if the capacity were…? A number, +1, -1 or inf")
            if costs := costs and not self._workspace.network.edge(ref).two_way:
                caption = _("What if the capacity, or the cost b, were…? Such as 8, +1 or b=3")
        else:
            caption = _("What if the bound were…? A number, +1, -1, >=4, <=4 or 2..5")
        text = text_to_edit(self._workspace.network, ref, costs)
        size = self._workspace.window.height() // _PRESENTED_LINES * self._mode.presenter.active
        prompt = Prompt(ref, caption, text, partial(self._take, ref), waits=True, type_size=size)
        InlineEditor(self._editing, prompt, begun)

    def _take(self, ref: EdgeRef | ConstraintRef, text: str) -> None:
        self._change_to(with_typed(self._workspace.network, ref, text))

    def _offer_ticks(self, ref: NodeRef) -> None:
        network, canvas = self._workspace.network, self._workspace.canvas
        menu = QMenu(canvas)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for variety in network.variety_index:
            text = _("{node} admits {k}").format(node=ref.name, k=variety)
            action = menu.addAction(without_mnemonics(text))
            action.setCheckable(True)
            action.setChecked(network.node(ref.name).admits_variety(variety))
            action.setData([ref.name, variety])
        menu.triggered.connect(self._tick)
        menu.popup(canvas.mapToGlobal(canvas.view_rect(ref).bottomLeft().toPoint()))
        menu.setActiveAction(menu.actions()[0])

    def _tick(self, action: QAction) -> None:
        node, variety = action.data()
        self._change_to(set_admission(self._workspace.network, {node}, variety, action.isChecked()))

    def _change_to(self, changed: Network) -> None:
        mode, workspace = self._mode, self._workspace
        timeline, frame, original = (
            mode.stepper.timeline,
            mode.stepper.frame,
            workspace.document.committed,
        )
        if timeline is None or frame is None or changed == workspace.network:
            return
        if not any(changes(original, changed)):
            mode.end_what_if()
            return

        def begin(verdict: Verdict) -> None:
            if mode.stepper.timeline is timeline:
                network = runnable(original, changed)
                mode.begin_what_if(WhatIf(original, verdict, network, frame.flow.copy()))

        if verdict := workspace.what_if.verdict if workspace.what_if else timeline.verdict:
            begin(verdict)
        else:
            time_limit = workspace.preferences.choices.time_limit
            work = partial(verdict_on, timeline.graph, time_limit)
            text = _("Finding the original's maximum, to compare…")
            if timeline.method.uses_costs:
                method, options = timeline.method, timeline.options
                work = partial(cost_verdict_on, method, options, timeline.graph, time_limit)
                text = _("Finding the original's least cost, to compare…")
            job = Job(work, self)
            show_progress(job, workspace.window, text)
            job.succeeded.connect(begin)
