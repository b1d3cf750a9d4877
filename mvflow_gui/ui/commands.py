"""Commands, declared as data. The menus and the sheet of shortcuts are made from them."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple


class Menu(Enum):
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
    name: str  # also its QAction's object name
    text: str  # translated
    run: Callable[[], object]
    menu: Menu
    keys: tuple[str, ...] = ()  # such as "Ctrl+S"
    group: str = ""  # a line parts the groups of a menu
    submenu: str = ""  # translated
    enabled: Callable[[], bool] = _always
    checked: Callable[[], bool] | None = None
