"""Autosave, the reporting of unexpected errors, and the check for a Chinese font."""

from mvflow_gui.ui.safety.failures import install_exception_handler
from mvflow_gui.ui.safety.font_check import FontCheck

__all__ = ["FontCheck", "install_exception_handler"]
