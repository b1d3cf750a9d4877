"""Teach and learn maximum flow. The names in `__all__` are the whole public API."""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from mvflow_gui.api import InputError, from_networkx, load, save, solve, steps, to_networkx

__all__ = ["InputError", "from_networkx", "load", "save", "solve", "steps", "to_networkx"]


def __getattr__(name: str) -> Any:
    """Loaded on first use, so that the window and the command line start quickly."""
    if name not in __all__:
        raise AttributeError(name)
    from mvflow_gui import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
