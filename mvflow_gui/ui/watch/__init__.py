"""Watch mode: stepping through a run. `feature.py` says how to add to it."""

from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.view import WatchView

__all__ = ["WatchMode", "WatchView"]
