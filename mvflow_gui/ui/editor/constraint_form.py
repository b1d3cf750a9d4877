"""A sentence to fill in: [x1 sends] [at least] [4] of [II].

It adds a constraint on whatever is selected. While a constraint is selected, it changes that one.
"""

from dataclasses import replace

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import QComboBox, QListView, QVBoxLayout, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _, pgettext
from mvflow_gui.model.edits import constraints, typed
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import Constraint, ConstraintRef, EdgeRef, Network, NodeRef
from mvflow_gui.ui.editor.editing import reason
from mvflow_gui.ui.editor.fields import ErrorLabel, Field
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.editor.words import Bound, subject_text
from mvflow_gui.ui.widgets import button, plain_label, row_of

_BOUNDS = tuple(Bound)
_MOST_LISTED = 400  # of a larger network, only what is selected is listed beyond these


class _ListBox(QComboBox):
    """A combo box that stays narrow, however long its items are."""

    def __init__(self, name: str, letters: int) -> None:
        super().__init__()
        self._texts = QStringListModel(self)
        self.setAccessibleName(name)
        self.setView(QListView())
        self.setModel(self._texts)
        self.setMaxVisibleItems(16)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(letters)

    def set_items(self, texts: list[str], present: int) -> None:
        if texts != self._texts.stringList():
            self._texts.setStringList(texts)
        self.setCurrentIndex(min(max(present, 0), len(texts) - 1))


class ConstraintForm(QWidget):
    """The controls that add a constraint, or change the selected one."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__()
        self._mode, self._editing, self._document = mode, mode.editing, mode.workspace.document
        self._places: list[NodeRef | EdgeRef] = []
        self._selection: object = None
        self.error_label = ErrorLabel()
        self.place, self.bound = _ListBox(_("Node or edge"), 6), _ListBox(_("Kind of bound"), 5)
        self.variety = _ListBox(_("Variety"), 2)
        self.amount, self.upper = (
            Field(self._editing, name, self._submit, self.error_label, waits=True)
            for name in (_("How much"), _("Up to how much"))
        )
        self.amount.setPlaceholderText(_("How much"))
        self._and = plain_label(pgettext("between two amounts", "and"))
        self.submit = button(_("Add"))
        self.bound.set_items([_(bound.value) for bound in _BOUNDS], 0)
        of = plain_label(pgettext("an amount of a variety", "of"))
        second = (self.amount, self._and, self.upper, of, self.variety, self.submit)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(4)
        column.addWidget(row_of(self.place, self.bound, stretching=(self.place,)))
        column.addWidget(row_of(*second, stretching=(self.amount, self.upper)))
        column.addWidget(self.error_label)
        for choices in (self.place, self.bound, self.variety):
            choices.activated.connect(self._on_choice)
        self.submit.clicked.connect(self._on_button)
        mode.constraint_wanted.connect(self._begin)
        mode.shown.connect(self._show)
        self._show()

    def position(self) -> int | None:
        """The index of the constraint that is being changed, if one is."""
        selection = self._document.selection
        ref = next(iter(selection)) if len(selection) == 1 else None
        return ref.position if isinstance(ref, ConstraintRef) else None

    def _place(self) -> NodeRef | EdgeRef | None:
        return self._places[self.place.currentIndex()] if self._places else None

    def _show(self) -> None:
        network, position = self._document.committed, self.position()
        changing = None if position is None else network.constraints[position]
        newly = self._selection is not self._document.selection
        self._selection = self._document.selection
        selected = self._mode.actions.only_place() if newly else None
        self._show_places(network, changing.on if changing else selected or self._place())
        variety = (
            network.variety_index[changing.variety] if changing else self.variety.currentIndex()
        )
        self.variety.set_items([shown(name) for name in network.variety_index], variety)
        amount = upper = ""
        if changing:
            self.bound.setCurrentIndex(_BOUNDS.index(Bound.of(changing)))
            amount, _dots, upper = typed.bounds_text(changing).partition("..")
        for field, text in ((self.amount, amount), (self.upper, upper)):
            field.draft.waits = changing is None
            field.draft.show(changing, text)
        self.submit.setText(_("Done") if changing else _("Add"))
        self.submit.setAccessibleName(self.submit.text())
        self.error_label.show_refusal(self.amount.draft.refusal or self.upper.draft.refusal)
        self._show_bound()

    def _show_places(self, network: Network, present: NodeRef | EdgeRef | None) -> None:
        self._places = [NodeRef(node.name) for node in network.nodes[:_MOST_LISTED]]
        self._places += [edge.ref for edge in network.arcs[: _MOST_LISTED - len(self._places)]]
        if present and network.has(present) and present not in self._places:
            self._places.insert(0, present)
        index = self._places.index(present) if present in self._places else 0
        self.place.set_items([subject_text(network, on) for on in self._places], index)

    def _show_bound(self) -> None:
        between = _BOUNDS[self.bound.currentIndex()] is Bound.BETWEEN
        self._and.setVisible(between)
        self.upper.setVisible(between)
        if not between:
            self.upper.draft.revert()

    def _constraint(self) -> Constraint:
        network, place, bound = (
            self._editing.network,
            self._place(),
            _BOUNDS[self.bound.currentIndex()],
        )
        if place is None or not network.varieties:
            raise InputError(_("a constraint needs a node or an edge, and a variety"))
        variety = network.varieties[self.variety.currentIndex()].name
        made = bound.constraint(place, variety, typed.read_amount(self.amount.text()))
        if bound is Bound.BETWEEN:
            made = replace(made, ceiling=typed.read_capacity(self.upper.text()))
        if (position := self.position()) is None:
            return made
        old = network.constraints[position]  # it keeps whatever the form does not show
        return replace(old, on=place, variety=variety, floor=made.floor, ceiling=made.ceiling)

    def _submit(self, _text: str = "") -> None:
        constraint, position = self._constraint(), self.position()
        if position is None:
            self._mode.prompts.add_constraint(constraint)
        else:
            network = constraints.change_constraint(self._editing.network, position, constraint)
            self._editing.change(_("Change a constraint"), network)
        for field in (self.amount, self.upper):
            field.draft.revert()

    def _try(self) -> bool:
        try:
            self._submit()
        except InputError as error:
            self.error_label.show_refusal(reason(error))
            lacks_upper = self.upper.isVisible() and self.amount.text() and not self.upper.text()
            (self.upper if lacks_upper else self.amount).setFocus()
            return False
        return True

    def _on_choice(self) -> None:
        self._show_bound()
        if self.position() is None:
            if self.sender() is self.place and (place := self._place()):
                self._mode.workspace.canvas.ensure_visible(place)
        elif self.upper.isVisible() and not self.upper.text():
            self.upper.setFocus()
        else:
            self._try()

    def _on_button(self) -> None:
        if self._editing.commit_drafts() and (self.position() is not None or self._try()):
            self._stop_changing()
            self._mode.workspace.canvas.setFocus()

    def _stop_changing(self) -> None:
        if (position := self.position()) is not None:
            self._document.select([self._editing.network.constraints[position].on])

    def _begin(self) -> None:
        self._stop_changing()
        (self.bound if self._mode.actions.only_place() else self.place).setFocus()
