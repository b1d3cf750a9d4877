"""Opening files and pasted cells, with a preview of what was understood."""

from mvflow_gui.ui.importing.importer import Importer

__all__ = ["Importer"]
