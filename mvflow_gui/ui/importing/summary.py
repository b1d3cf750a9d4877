"""One line that says what was read: the format, and how many nodes and edges."""

from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.i18n import _, ngettext


def summary(found: ImportResult) -> str:
    network = found.network
    counts = [
        (ngettext("{count} node", "{count} nodes", n := len(network.nodes)), n),
        (ngettext("{count} edge", "{count} edges", n := len(network.edges)), n),
        (ngettext("{count} variety", "{count} varieties", n := len(network.varieties)), n),
        (ngettext("{count} constraint", "{count} constraints", n := len(network.constraints)), n),
    ]
    kinds = {
        "table": _("Table"),
        "xlsx": _("Workbook"),
        "graphml": "GraphML",
        "mvflow": "MVFlow",
        "code": _("Code"),
        "mermaid": "Mermaid",
        "pajek": "Pajek",
        "node-link": "JSON",
    }
    parts = _(", ").join(text.format(count=f"{count:,}") for text, count in counts if count)
    return kinds.get(found.format, found.format.upper()) + _(": ") + parts
