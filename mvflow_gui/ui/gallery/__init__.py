"""The gallery of examples."""

from mvflow_gui.ui.gallery.dialog import GalleryDialog

__all__ = ["GalleryDialog"]
