"""The constraints as sentences, above the form that adds and changes them."""

from functools import partial

from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import constraint_text
from mvflow_gui.lesson.text import Span
from mvflow_gui.model.network import ConstraintRef, Network
from mvflow_gui.ui.editor.constraint_form import ConstraintForm
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.widgets import Card
from mvflow_gui.ui.widgets.rich_list import RichList, Row


def _row(network: Network, position: int) -> Row:
    if position >= len(network.constraints):
        return Row(((Span(_("None yet. Complete the sentence below."), muted=True),),))
    constraint = network.constraints[position]
    return Row((constraint_text(network, constraint),), (ConstraintRef(position), constraint.on))


class ConstraintsCard(Card):
    """The list of constraints and the form below it. A click on a row selects it."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__(_("Constraints"))
        self._mode, self._workspace = mode, mode.workspace
        self.list, self.form = RichList(_("Constraints")), ConstraintForm(mode)
        self.list.setMinimumHeight(2 * self.list.row_height)
        self.body.addWidget(self.list, 1)
        self.body.addWidget(self.form)
        self.list.pointed.connect(self._workspace.point_at)
        self.list.chosen.connect(self._choose)
        mode.shown.connect(self._show)
        self._show()

    def _show(self) -> None:
        network, lit = self._workspace.document.committed, self.form.position()
        count = max(1, len(network.constraints))
        self.list.show_rows(count, partial(_row, network), self._workspace.colors(), lit)

    def _choose(self, position: int) -> None:
        if self._mode.editing.commit_drafts():
            self._workspace.document.select([ref := ConstraintRef(position)])
            self._workspace.canvas.ensure_visible(ref)
