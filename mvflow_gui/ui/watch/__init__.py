"""Watch mode: stepping through a run."""

from mvflow_gui.ui.watch.mode import WatchMode

__all__ = ["WatchMode"]
