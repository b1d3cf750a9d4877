"""The menu of what is selected on the canvas, or of the place that was clicked."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import EdgeRef, NodeRef, Point
from mvflow_gui.ui.editor.actions import Actions
from mvflow_gui.ui.editor.clipboard import Clipboard
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.prompts import Prompts
from mvflow_gui.ui.editor.words import ADDING, ROLE_NAMES, Bound, subject_text
from mvflow_gui.ui.widgets.basics import without_mnemonics


class ContextMenu(QMenu):
    """The canvas's context menu. `at` is where a new node or a paste would go."""

    def __init__(
        self, editing: Editing, prompts: Prompts, actions: Actions, clipboard: Clipboard, at: Point
    ) -> None:
        super().__init__(editing.workspace.window)
        self._editing, self._prompts, self._actions = editing, prompts, actions
        self._document = editing.document
        self._runs: list[Callable[[], object]] = []
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document.changed.connect(self.close)
        self._document.opened.connect(self.close)
        if self._document.selection:
            self._fill_for_selection()
        else:
            for role, (text, _key) in ADDING.items():
                self._add(self, _(text), partial(actions.add_node, role, at))
            self.addSeparator()
            self._add(self, _("Paste"), partial(clipboard.paste, at))
            self._add_commands(self, "select_all", "", "lay_out", "fit")

    def _add(self, menu: QMenu, text: str, run: Callable[[], object]) -> QAction:
        action = menu.addAction(without_mnemonics(text))
        action.setData(len(self._runs))
        action.triggered.connect(self._run_sender)
        self._runs.append(run)
        return action

    def _run_sender(self) -> None:
        action = self.sender()
        assert isinstance(action, QAction)
        self._editing.commit_and_run(self._runs[action.data()])

    def _add_commands(self, menu: QMenu, *names: str) -> None:
        """Those of the Edit menu that apply. An empty name is a line."""
        menus = self._editing.workspace.menus
        for name in names:
            if not name:
                menu.addSeparator()
            elif menus.commands[name].enabled():
                menu.addAction(menus.actions[name])

    def _submenu(self, title: str) -> QMenu:
        self.addMenu(menu := QMenu(without_mnemonics(title), self))
        return menu

    def _fill_for_selection(self) -> None:
        actions, network = self._actions, self._document.network
        self._add_commands(self, "edit", "connect", "flow", "back_flow", "cost")
        self._add_commands(self, "reverse", "two_way", "release_vectors")
        if names := actions.selected_nodes():
            self._add_commands(self._submenu(_("Role")), *(f"role_{role}" for role in ROLE_NAMES))
            admits = self._submenu(_("Admits"))
            for k, variety in enumerate(network.varieties):
                toggle = partial(actions.toggle_admission, names, k)
                action = self._add(admits, shown(variety.name), toggle)
                action.setCheckable(True)
                action.setChecked(actions.all_admit(names, k))
        if place := actions.only_place():
            self._add_constraints(place)
            if isinstance(place, EdgeRef) and network.edge(place).two_way:
                self._add_constraints(place.opposite)
        self._add_commands(self, "", "cut", "copy", "delete")

    def _add_constraints(self, on: NodeRef | EdgeRef) -> None:
        network = self._document.network
        self.addSeparator()
        for bound in (Bound.AT_LEAST, Bound.AT_MOST, Bound.EXACTLY):
            text = _("{subject} {bound}…").format(
                subject=subject_text(network, on), bound=_(bound.value)
            )
            menu = self._submenu(text) if len(network.varieties) > 1 else self
            for name in network.variety_index:
                ask = partial(self._prompts.constraint, on, bound, name)
                self._add(menu, text if menu is self else shown(name), ask)
