"""The bundled examples. Their files are in English; the catalogue holds the Chinese."""

from dataclasses import replace

from mvflow_gui.formats.native import loads
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.paths import RESOURCES

PAPER = "ding-2014"
EXAMPLES = (PAPER,)


def example(name: str) -> Network:
    """In the present language."""
    network = loads((RESOURCES / "examples" / f"{name}.mvflow").read_text(encoding="utf-8"))
    return replace(network, title=_(network.title), notes=_(network.notes))
