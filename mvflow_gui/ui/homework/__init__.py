"""Setting and marking homework in the window."""

from mvflow_gui.ui.homework.menu import HomeworkMenu

__all__ = ["HomeworkMenu"]
