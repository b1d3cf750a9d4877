"""Keys as each system has and names them. Commands and texts are written with a PC's names."""

import re
import sys
from collections.abc import Sequence

#: Another key for each function key, which a laptop may give to its brightness or volume.
SECOND_KEYS = {
    "F1": "Ctrl+/",
    "Shift+F1": "Ctrl+Shift+G",
    "Ctrl+F1": "Ctrl+Shift+T",
    "F3": "Ctrl+Shift+H",
    "F4": "Ctrl+Shift+D",
    "F5": "Ctrl+Shift+P",
    "F6": "Ctrl+Shift+M",
    "Shift+F6": "Ctrl+Shift+L",
    "F7": "Ctrl+'",
    "Shift+F7": "Ctrl+;",
    "F8": "Ctrl+Shift+Y",
    "F9": "Ctrl+Shift+X",
}
#: In the order in which macOS writes them. Qt takes Ctrl for the Command key there.
_MAC_MODIFIERS = {"Alt+": "⌥", "Shift+": "⇧", "Ctrl+": "⌘"}
_MAC_NAMES = {
    "Enter": "↩",
    "Return": "↩",
    "Page Down": "fn ↓",
    "PgDown": "fn ↓",
    "Page Up": "fn ↑",
    "PgUp": "fn ↑",
}
_KEY = re.compile(r"\b(?:(?:(?:Ctrl|Shift|Alt)\+)+\w*|F\d\b|(?:Page |Pg)(?:Down|Up)\b)", re.ASCII)


def _on_mac() -> bool:
    return sys.platform == "darwin"


def with_second_keys(keys: Sequence[str]) -> list[str]:
    """A command's keys on this system. A menu shows the first, so on macOS that is no F-key."""
    second = [SECOND_KEYS[key] for key in keys if key in SECOND_KEYS]
    return [*second, *keys] if _on_mac() else [*keys, *second]


def _mac_name(found: re.Match[str]) -> str:
    key, signs = SECOND_KEYS.get(found[0], found[0]), ""
    for modifier, sign in _MAC_MODIFIERS.items():
        if modifier in key:
            key, signs = key.replace(modifier, ""), signs + sign
    return signs + _MAC_NAMES.get(key, key)


def in_system_keys(text: str) -> str:
    """The program's own text, with its keys named as on this system: ⌘Z for Ctrl+Z on macOS."""
    return _KEY.sub(_mac_name, text) if _on_mac() else text
