"""What keeps work safe when something goes wrong."""

from mvflow_gui.ui.safety.failures import install_exception_handler
from mvflow_gui.ui.safety.glyphs import watch_for_missing_font

__all__ = ["install_exception_handler", "watch_for_missing_font"]
