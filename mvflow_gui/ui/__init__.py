"""The window. `window.py` makes the modes and services; `workspace.py` is what they share."""
