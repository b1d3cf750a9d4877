"""The menu bar and the shortcuts, made from commands."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QMainWindow, QMenu, QPushButton, QWidget

from mvflow_gui.i18n import N_, _
from mvflow_gui.keys import in_system_keys, with_second_keys
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.widgets import button

TITLES = {
    Menu.FILE: N_("&File"),
    Menu.EDIT: N_("&Edit"),
    Menu.VIEW: N_("&View"),
    Menu.RUN: N_("&Run"),
    Menu.PRACTISE: N_("&Practise"),
    Menu.EXPORT: N_("E&xport"),
    Menu.HELP: N_("&Help"),
}

_Key = Qt.Key
_ARROWS = (_Key.Key_Left, _Key.Key_Right, _Key.Key_Up, _Key.Key_Down)
_OWN_KEYS = {
    "QAbstractButton": (_Key.Key_Space,),
    "QTabBar": (_Key.Key_Left, _Key.Key_Right),
    "QAbstractSlider": _ARROWS,
    "QComboBox": (_Key.Key_Space, _Key.Key_Up, _Key.Key_Down),
    "QAbstractItemView": (_Key.Key_Space, _Key.Key_Home, _Key.Key_End, *_ARROWS),
}


class Menus(QObject):
    """The window's commands by name, and the menus and actions made from them."""

    def __init__(self, window: QMainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.menus: dict[Menu, QMenu] = {}
        self.commands: dict[str, Command] = {}
        self.actions: dict[str, QAction] = {}
        self._states: dict[str, tuple[bool, bool]] = {}  # enabled, checked
        self._submenus: list[QMenu] = []
        for kind in TITLES:
            self.menus[kind] = QMenu(window)
            self.menus[kind].aboutToShow.connect(self.refresh)
            window.menuBar().addMenu(self.menus[kind])
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._watch_focus)

    def fill(self, commands: Iterable[Command]) -> None:
        """Replace every entry. Groups stand in the order in which they first appear."""
        for action in self.actions.values():
            action.setShortcuts([])
            self._window.removeAction(action)
            action.deleteLater()
        for submenu in self._submenus:
            submenu.deleteLater()
        self.commands = {command.name: command for command in commands}
        self.actions, self._submenus, self._states = {}, [], {}
        for kind, menu in self.menus.items():
            menu.setTitle(_(TITLES[kind]))
            menu.clear()
            self._fill_menu(menu, [c for c in self.commands.values() if c.menu is kind])
        # Also on the window, so that they work while the menu bar is hidden.
        self._window.addActions(list(self.actions.values()))
        self.refresh()

    def _fill_menu(self, menu: QMenu, commands: list[Command]) -> None:
        submenus: dict[str, QMenu] = {}
        for group in dict.fromkeys(command.group for command in commands):
            menu.addSeparator()
            for command in (command for command in commands if command.group == group):
                if command.submenu and command.submenu not in submenus:
                    submenus[command.submenu] = QMenu(command.submenu, menu)
                    menu.addMenu(submenus[command.submenu]).setMenuRole(QAction.MenuRole.NoRole)
                submenus.get(command.submenu, menu).addAction(self._action(command))
        self._submenus += submenus.values()

    def _action(self, command: Command) -> QAction:
        action = self.actions[command.name] = QAction(command.text, self)
        action.setObjectName(command.name)
        action.setShortcuts([QKeySequence(keys) for keys in with_second_keys(command.keys)])
        action.setMenuRole(command.role)
        action.setCheckable(command.checked is not None)
        action.triggered.connect(self._run_sender)
        return action

    def make_button(
        self, name: str, text: str = "", icon_name: str = "", primary: bool = False
    ) -> QPushButton:
        """Make a button that runs the named command. Its tooltip teaches the command's key."""
        command = self.commands[name]
        made = button(text or command.text, icon_name, primary)
        made.setObjectName(name)
        made.setAccessibleName(command.text)
        made.setToolTip(
            f"{command.text} ({in_system_keys(command.keys[0])})" if command.keys else ""
        )
        made.clicked.connect(self._run_sender)
        return made

    def _run_sender(self) -> None:
        name = self.sender().objectName()
        self._states.pop(name, None)  # Qt has toggled its tick
        self.run(name)

    def run(self, name: str) -> None:
        """Run the named command, if it is enabled."""
        if (command := self.commands.get(name)) and command.enabled():
            command.run()
        self.refresh()

    def refresh(self) -> None:
        """Ask every command whether it is enabled and checked."""
        for name, action in self.actions.items():
            command = self.commands[name]
            # Asked at every step, and a call into Qt costs more than all the rest.
            state = bool(command.enabled()), bool(command.checked and command.checked())
            if state != self._states.get(name):
                self._states[name] = state
                action.setEnabled(state[0])
                action.setChecked(state[1])

    def _watch_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if old is not None:
            old.removeEventFilter(self)
        if new and any(map(new.inherits, _OWN_KEYS)):
            new.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Let a control with the focus keep the plain keys that work it, such as Space."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            plain = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
            if plain and any(
                watched.inherits(kind) and event.key() in keys for kind, keys in _OWN_KEYS.items()
            ):
                event.accept()
        return False
