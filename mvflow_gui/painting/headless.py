"""Painting without a window."""

import sys

from PySide6.QtGui import QGuiApplication

from mvflow_gui.painting.fonts import add_bundled_fonts


def ensure_application() -> None:
    """Make a Qt application if there is none, since fonts need one.

    It is offscreen, except on Windows and macOS, which find fonts only on their own platforms.
    """
    if QGuiApplication.instance() is None:
        platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
        QGuiApplication(["mvflow", *platform])
        add_bundled_fonts()
