"""Commands, declared as data. The menus and the sheet of shortcuts are made from them."""

from collections.abc import Callable, Iterator
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction

from mvflow_gui.ui.preferences import Preferences


class Menu(Enum):
    """The menus of the menu bar."""

    FILE = auto()
    EXPORT = auto()
    EDIT = auto()
    VIEW = auto()
    RUN = auto()
    PRACTISE = auto()
    HELP = auto()


def _always() -> bool:
    return True


class Command(NamedTuple):
    """One menu entry with its keys. `enabled` and `checked` are asked after every change."""

    name: str  # also its QAction's object name
    text: str  # translated
    run: Callable[[], object]
    menu: Menu
    keys: tuple[str, ...] = ()  # such as "Ctrl+S"
    group: str = ""  # a line parts the groups of a menu
    submenu: str = ""  # translated
    enabled: Callable[[], bool] = _always
    checked: Callable[[], bool] | None = None
    # macOS moves an entry with a role to its own menu. Qt would guess one from the text, and take
    # 设置初始流 for Preferences.
    role: QAction.MenuRole = QAction.MenuRole.NoRole


def switch(preferences: Preferences, name: str, text: str, menu: Menu, group: str) -> Command:
    """A command that turns a preference on and off."""

    def is_on() -> bool:
        return bool(getattr(preferences.choices, name))

    return Command(
        name, text, lambda: preferences.set(name, not is_on()), menu, group=group, checked=is_on
    )


def one_of(
    preferences: Preferences, name: str, title: str, texts: dict[object, str], menu: Menu
) -> Iterator[Command]:
    """A submenu with a command for each value of a preference."""

    def is_chosen(value: object) -> bool:
        return bool(getattr(preferences.choices, name) == value)

    for value, text in texts.items():
        choose, chosen = partial(preferences.set, name, value), partial(is_chosen, value)
        yield Command(f"{name}_{value}", text, choose, menu, (), "settings", title, checked=chosen)
