"""What keeps work safe when something goes wrong."""

from mvflow_gui.ui.safety.failures import install_exception_handler
from mvflow_gui.ui.safety.font_check import FontCheck

__all__ = ["FontCheck", "install_exception_handler"]
