"""The card for what is selected. With nothing selected, that is the network as a whole."""

from collections.abc import Sized
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QFormLayout,
    QGridLayout,
    QPlainTextEdit,
    QSizePolicy,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.notation import constraint_text
from mvflow_gui.lesson.text import Rich, compose, edge_text, node_text, rich
from mvflow_gui.model.edits import costs, naming, typed
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import ConstraintRef, Edge, EdgeRef, Network
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.ui.editor.editing import Draft
from mvflow_gui.ui.editor.fields import ErrorLabel, Field
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.editor.words import ROLE_NAMES
from mvflow_gui.ui.widgets import Card, RichLabel, button, plain_label, row_of

_NOTES_PAUSE_MS = 2000  # after which notes are in the document, and so are autosaved
_LONGEST_NAME = 14


class _Page(QWidget):
    """The base class of the card's pages, one for each kind of selection."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__()
        self.mode, self.editing, self.document = mode, mode.editing, mode.workspace.document
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(4)

    def show_network(self, network: Network) -> Rich:
        """Fill in the fields, and return the card's heading."""
        raise NotImplementedError


class _NetworkPage(_Page):
    """The title, the notes, the amount and the script, for when nothing is selected."""

    def __init__(self, mode: BuildMode, error_label: ErrorLabel) -> None:
        super().__init__(mode)
        self.title = Field(self.editing, _("Title"), self._set_title, error_label)
        self.title.setPlaceholderText(_("Title"))
        self.notes = QPlainTextEdit()
        self.notes.setAccessibleName(_("Notes"))
        self.notes.setPlaceholderText(_("Notes, shown as the run begins"))
        self.notes.setTabChangesFocus(True)
        self.notes.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        self.notes.setMinimumHeight(2 * self.font().pixelSize())
        self._notes = Draft(self.editing, self.notes, self._set_notes)
        self._notes.refusal_changed.connect(error_label.show_refusal)
        self._pause = QTimer(self, interval=_NOTES_PAUSE_MS, singleShot=True)
        self._pause.timeout.connect(self._notes.commit)
        self.notes.textChanged.connect(self._pause.start)
        self._chains, clear = plain_label(role="muted"), button(_("Clear the script"))
        clear.clicked.connect(self._clear_script)
        self._script = row_of(self._chains, clear, stretching=(self._chains,))
        self.amount = Field(self.editing, _("Amount to send"), self._set_amount, error_label)
        self.amount.setPlaceholderText(_("the maximum"))
        self.amount.setToolTip(_("The total that a cost method must send. Others ignore it."))
        label = plain_label(self.amount.accessibleName())
        self._sending = row_of(label, self.amount, stretching=(self.amount,))
        self.column.addWidget(self.title)
        self.column.addWidget(self.notes, 1)
        self.column.addWidget(self._sending)
        self.column.addWidget(self._script)

    def _set_title(self, text: str) -> None:
        self.editing.change(_("Change the title"), naming.set_title(self.editing.network, text))

    def _set_notes(self, text: str) -> None:
        self.editing.change(_("Change the notes"), naming.set_notes(self.editing.network, text))

    def _set_amount(self, text: str) -> None:
        amount = typed.read_capacity(text) if text.strip() else None
        self.editing.change(_("Set the amount"), costs.set_amount(self.editing.network, amount))

    def _clear_script(self) -> None:
        if self.editing.commit_drafts():
            self.editing.change(_("Clear the script"), replace(self.editing.network, script=()))

    def show_network(self, network: Network) -> Rich:
        self.title.draft.show(None, network.title)
        self._notes.show(None, network.notes)
        self.amount.draft.show(None, decimal_text(network.amount) * (network.amount is not None))
        self._sending.setVisible(network.has_costs or network.amount is not None)
        count = len(network.script)
        text = ngettext("{count} scripted chain", "{count} scripted chains", count)
        self._chains.setText(text.format(count=count))
        self._script.setVisible(count > 0)
        return compose(_("**Network:** {counts}"), counts=_counts(network.nodes, network.edges))


class _NodesPage(_Page):
    """The name and role of the selected nodes."""

    def __init__(self, mode: BuildMode, error_label: ErrorLabel) -> None:
        super().__init__(mode)
        self.name = Field(self.editing, _("Name"), self._rename, error_label)
        self._naming = row_of(plain_label(_("Name")), self.name, stretching=(self.name,))
        self._roles = {
            role: mode.workspace.menus.make_button(f"role_{role}") for role in ROLE_NAMES
        }
        grid = QGridLayout()
        grid.setSpacing(3)
        for number, choice in enumerate(self._roles.values()):
            choice.setCheckable(True)
            choice.setStyleSheet("padding: 3px 2px;")
            choice.clicked.connect(self._show_roles)
            grid.addWidget(choice, *divmod(number, 3))
        self.column.addWidget(self._naming)
        self.column.addLayout(grid)
        self.column.addWidget(plain_label(_("Drag from its rim to draw an edge."), "muted", True))
        self.column.addStretch()

    def _rename(self, text: str) -> None:
        self.mode.prompts.rename(self.mode.actions.selected_nodes()[0], text)

    def _show_roles(self) -> None:
        commands = self.mode.workspace.menus.commands
        for role, choice in self._roles.items():
            command = commands[f"role_{role}"]
            choice.setChecked(bool(command.checked and command.checked()))
            choice.setEnabled(command.enabled())

    def show_network(self, network: Network) -> Rich:
        names = self.mode.actions.selected_nodes()
        one = self.mode.actions.only_place() is not None
        self.name.draft.show(self.document.selection, names[0] if one else "")
        self._naming.setEnabled(one)
        self._show_roles()
        if one:
            return compose(_("**Node {name}**"), name=node_text(shown(names[0], _LONGEST_NAME)))
        edges = [ref for ref in self.document.selection if isinstance(ref, EdgeRef)]
        return compose(_("**Selected:** {counts}"), counts=_counts(names, edges))


class _EdgesPage(_Page):
    """The capacity, initial flow and cost of the selected edges."""

    def __init__(self, mode: BuildMode, error_label: ErrorLabel) -> None:
        super().__init__(mode)
        self.capacity = Field(self.editing, _("Capacity"), self._set_capacity, error_label)
        self.flow = Field(self.editing, _("Initial flow"), mode.prompts.set_flow, error_label)
        set_back = partial(mode.prompts.set_flow, back=True)
        self.back_flow = Field(self.editing, _("The other way"), set_back, error_label)
        self.cost = Field(self.editing, _("Unit cost"), mode.prompts.set_cost, error_label)
        self._form = form = QFormLayout()
        form.setSpacing(4)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._flow_label, self._back_label = plain_label(), plain_label()
        form.addRow(plain_label(self.capacity.accessibleName()), self.capacity)
        form.addRow(self._flow_label, self.flow)
        form.addRow(self._back_label, self.back_flow)
        form.addRow(plain_label(self.cost.accessibleName()), self.cost)
        self.two_way = mode.workspace.menus.make_button("two_way")
        self.two_way.setCheckable(True)
        self.two_way.clicked.connect(self._show_two_way)
        unlimited = button(_("No limit"))
        unlimited.clicked.connect(self._lift_limit)
        buttons = (unlimited, mode.workspace.menus.make_button("reverse"), self.two_way)
        for each in buttons:
            each.setStyleSheet("padding: 3px 2px;")
        self.column.addLayout(form)
        self.column.addWidget(row_of(*buttons, stretching=buttons))
        self.column.addStretch()

    def _set_capacity(self, text: str) -> None:
        self.mode.prompts.set_vector(self.mode.prompts.selected_edges(), text)

    def _show_two_way(self) -> None:
        self.two_way.setChecked(self.mode.actions.all_two_way())

    def _show_flows(self, network: Network, edges: list[Edge]) -> None:
        """Two-way edges have a field for each direction."""
        first, selection = edges[0], self.document.selection
        alike = all(edge.flow == first.flow for edge in edges)
        self.flow.draft.show(selection, typed.flow_text(network, first) * alike)
        alike = all(edge.back_flow == first.back_flow for edge in edges)
        self.back_flow.draft.show(
            selection, typed.flow_text(network, first.from_other_end()) * alike
        )
        self._form.setRowVisible(self.back_flow, all(edge.two_way for edge in edges))
        labels = self.flow.accessibleName(), self.back_flow.accessibleName()
        if first.two_way and len(edges) == 1:
            tail, head, text = shown(first.tail, 6), shown(first.head, 6), _("Flow {tail} → {head}")
            labels = text.format(tail=tail, head=head), text.format(tail=head, head=tail)
        self._flow_label.setText(labels[0])
        self._back_label.setText(labels[1])

    def _show_cost(self, network: Network, edges: list[Edge]) -> None:
        alike = all(edge.cost == edges[0].cost for edge in edges)
        self.cost.draft.show(self.document.selection, typed.cost_text(network, edges[0]) * alike)
        several = len(network.varieties) > 1
        self.cost.setPlaceholderText(_("one, or one for each variety") if several else "")
        self._form.setRowVisible(self.cost, not all(edge.two_way for edge in edges))

    def _lift_limit(self) -> None:
        self.capacity.draft.revert()
        self.editing.commit_and_run(partial(self._set_capacity, "∞"))

    def show_network(self, network: Network) -> Rich:
        edges = [network.edge(ref) for ref in self.mode.prompts.selected_edges()]
        first, selection = edges[0], self.document.selection
        alike = all(edge.capacity == first.capacity for edge in edges)
        self.capacity.draft.show(selection, decimal_text(first.capacity) * alike)
        self._show_flows(network, edges)
        self._show_cost(network, edges)
        self._show_two_way()
        if len(edges) > 1:
            return compose(_("**Selected:** {counts}"), counts=_counts((), edges))
        ends = (shown(name, _LONGEST_NAME) for name in (first.tail, first.head))
        template = _("**Two-way edge {name}**") if first.two_way else _("**Edge {name}**")
        return compose(template, name=edge_text(EdgeRef(*ends)))


class _ConstraintsPage(_Page):
    """The selected constraint as a sentence."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__(mode)
        self._sentence = RichLabel(scale=1.15)
        self._sentence.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.column.addWidget(self._sentence, 1)
        self.column.addWidget(plain_label(_("Change it below, or type a number."), "muted", True))

    def show_network(self, network: Network) -> Rich:
        selected = (ref for ref in self.document.selection if isinstance(ref, ConstraintRef))
        sentence = constraint_text(network, network.constraints[min(r.position for r in selected)])
        self._sentence.set_rich(sentence, self.mode.workspace.colors())
        return compose(_("**Constraint**"))


def _counts(nodes: Sized, edges: Sized) -> Rich:
    parts = [
        ngettext("{count} node", "{count} nodes", len(nodes)).format(count=f"{len(nodes):,}"),
        ngettext("{count} edge", "{count} edges", len(edges)).format(count=f"{len(edges):,}"),
    ]
    return rich(_(", ").join(parts if len(nodes) else parts[1:]))


class SelectionCard(Card):
    """Shows the page that suits the selection."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__()
        self._mode, self._document = mode, mode.workspace.document
        self.setAccessibleName(_("Selection"))
        self.heading, self.error_label = RichLabel(), ErrorLabel()
        self._delete = mode.workspace.menus.make_button("delete")
        self._delete.setFlat(True)
        top = row_of(self.heading, self._delete, stretching=(self.heading,))
        top.setMinimumHeight(self._delete.sizeHint().height())
        self._whole = _NetworkPage(mode, self.error_label)
        self._nodes = _NodesPage(mode, self.error_label)
        self._edges = _EdgesPage(mode, self.error_label)
        self._constraints = _ConstraintsPage(mode)
        self._pages = QStackedWidget()
        for each in (self._whole, self._nodes, self._edges, self._constraints):
            self._pages.addWidget(each)
        for widget in (top, self._pages, self.error_label):
            self.body.addWidget(widget)
        mode.shown.connect(self._show)
        self._show()

    def _show(self) -> None:
        selection, network = self._document.selection, self._document.committed
        # One height for all pages, so that the cards below stay where they are.
        lines = 10.2 if network.script and network.has_costs else 8.8
        self._pages.setFixedHeight(round(lines * self.font().pixelSize()))
        page: _Page = self._constraints if selection else self._whole
        if self._mode.actions.selected_nodes():
            page = self._nodes
        elif any(isinstance(ref, EdgeRef) for ref in selection):
            page = self._edges
        if (old := self._pages.currentWidget()) and old is not page:
            for draft in old.findChildren(Draft):
                draft.revert()
            if old.isAncestorOf(self.window().focusWidget() or self):
                self._mode.workspace.canvas.setFocus()
            self._pages.setCurrentWidget(page)
        self.heading.set_rich(page.show_network(network))
        self._delete.setVisible(bool(selection))
