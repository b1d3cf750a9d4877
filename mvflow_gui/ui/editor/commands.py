"""The commands of Build mode."""

from collections.abc import Callable, Iterator
from functools import partial

from mvflow_gui.i18n import N_, _, pgettext
from mvflow_gui.model.edits.structure import TERMINALS
from mvflow_gui.model.network import EdgeRef, NodeRef, Role
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.editor.words import ADDING, ROLE_NAMES

_DIRECTIONS = {
    "Left": ((-1.0, 0.0), N_("left")),
    "Right": ((1.0, 0.0), N_("right")),
    "Up": ((0.0, -1.0), N_("up")),
    "Down": ((0.0, 1.0), N_("down")),
}


class BuildCommands:
    """Iterates over Build's commands. Each first commits what is being typed."""

    def __init__(self, mode: BuildMode) -> None:
        self._mode, self._actions, self._document = mode, mode.actions, mode.workspace.document

    def __iter__(self) -> Iterator[Command]:
        for group in (self._clipboard, self._adding, self._changing, self._keyboard):
            yield from group()

    def _command(
        self,
        group: str,
        name: str,
        text: str,
        run: Callable[[], object],
        keys: tuple[str, ...] = (),
        applies: Callable[[], object] = lambda: True,
    ) -> Command:
        def enabled() -> bool:
            return self._mode.active and bool(applies())

        commit_and_run = partial(self._mode.editing.commit_and_run, run)
        return Command(name, text, commit_and_run, Menu.EDIT, keys, group, enabled=enabled)

    def _selected(self) -> bool:
        return bool(self._document.selection)

    def _has_edge(self) -> bool:
        return any(isinstance(ref, EdgeRef) for ref in self._document.selection)

    def _one_node(self) -> bool:
        return isinstance(self._actions.only_place(), NodeRef)

    def _on_canvas(self) -> bool:
        workspace = self._mode.workspace
        return workspace.window.focusWidget() is workspace.canvas

    def _clipboard(self) -> Iterator[Command]:
        clipboard, command = self._mode.clipboard, partial(self._command, "clipboard")
        yield command(
            "cut", pgettext("clipboard", "Cut"), clipboard.cut, ("Ctrl+X",), clipboard.can_copy
        )
        yield command("copy", _("Copy"), clipboard.copy, ("Ctrl+C",), clipboard.can_copy)
        yield command("paste", _("Paste"), clipboard.paste, ("Ctrl+V",))
        keys = ("Del", "Backspace")
        yield command("delete", _("Delete"), self._actions.delete, keys, self._selected)
        yield command("select_all", _("Select all"), self._actions.select_all, ("Ctrl+A",))

    def _adding(self) -> Iterator[Command]:
        actions, command = self._actions, partial(self._command, "adding")
        for role, (text, key) in ADDING.items():
            yield command(f"add_{role}", _(text), partial(actions.add_node, role), (key,))
        text = _("Draw an edge from this node")
        yield command("connect", text, actions.connect_selected, ("Ctrl+J",), self._one_node)
        yield command("add_variety", _("Add a variety"), actions.add_variety)
        wanted = self._mode.constraint_wanted.emit
        yield command("add_constraint", _("Add a constraint"), wanted, ("Ctrl+K",))

    def _changing(self) -> Iterator[Command]:
        actions, prompts = self._actions, self._mode.prompts
        command = partial(self._command, "changing")

        def editable() -> bool:
            return self._on_canvas() and prompts.can_edit()

        def has_dragged_vector() -> bool:
            edges, selection = self._document.network.edges, self._document.selection
            return any(edge.ref in selection for edge in edges if edge.label_at is not None)

        keys = ("F2", "Return", "Enter")
        yield command("edit", _("Edit the name or number"), prompts.edit_selection, keys, editable)
        yield command("flow", _("Set the initial flow"), prompts.flow, ("Ctrl+I",), self._has_edge)
        yield command("cost", _("Set the cost"), prompts.cost, ("Ctrl+Shift+B",), self._has_edge)
        yield command("reverse", _("Reverse"), actions.reverse, ("Ctrl+R",), self._has_edge)
        two_way = command(
            "two_way", _("Two-way"), actions.toggle_two_way, ("Ctrl+Shift+R",), self._has_edge
        )
        yield two_way._replace(checked=actions.all_two_way)
        text, back_flow = _("Set the initial flow the other way"), partial(prompts.flow, back=True)
        yield command("back_flow", text, back_flow, ("Ctrl+Shift+I",), actions.all_two_way)
        text = _("Let the vector place itself")
        yield command("release_vectors", text, actions.release_vectors, (), has_dragged_vector)
        for role, name in ROLE_NAMES.items():
            applies = self._one_node if role in TERMINALS else actions.selected_nodes
            yield command(
                f"role_{role}", _(name), partial(actions.set_role, role), (), applies
            )._replace(submenu=_("Role"), checked=partial(self._all_are, role))
        yield command("lay_out", _("Lay out"), actions.lay_out, ("Ctrl+L",))

    def _all_are(self, role: Role) -> bool:
        network, names = self._document.network, self._actions.selected_nodes()
        return bool(names) and all(network.node(name).role is role for name in names)

    def _keyboard(self) -> Iterator[Command]:
        navigator = self._mode.navigator
        table: list[tuple[str, Callable[[], object], str]] = []
        for text, run, prefix in (
            (_("Next node {way}"), navigator.to_node, ""),
            (
                _("Also select the next node {way}"),
                partial(navigator.to_node, extend=True),
                "Ctrl+",
            ),
            (_("Nudge {way}"), self._actions.nudge, "Shift+"),
        ):
            for key, (heading, word) in _DIRECTIONS.items():
                table.append((text.format(way=_(word)), partial(run, heading), prefix + key))
        table += [
            (_("Next edge or constraint at the node"), partial(navigator.around, 1), "Space"),
            (_("Previous edge or constraint"), partial(navigator.around, -1), "Shift+Space"),
            (_("Next node in order"), partial(navigator.in_order, 1), "Ctrl+]"),
            (_("Previous node in order"), partial(navigator.in_order, -1), "Ctrl+["),
        ]
        for text, step, key in table:
            command = self._command("changing", f"walk_{key}", text, step, (key,), self._on_canvas)
            yield command._replace(submenu=_("Walk and nudge"))
