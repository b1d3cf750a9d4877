"""Painting without a window."""

import sys

from PySide6.QtGui import QGuiApplication


def ensure_application() -> None:
    """Fonts need an application. Windows and macOS find theirs only on their own platforms."""
    if QGuiApplication.instance() is None:
        platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
        QGuiApplication(["mvflow", *platform])
