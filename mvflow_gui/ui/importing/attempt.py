"""One try at reading, with given options. It runs off the interface thread."""

from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.formats.options import Question, ReadOptions
from mvflow_gui.formats.reading import import_content
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.network import Network


class Attempt(NamedTuple):
    content: bytes | str
    path: Path | None
    options: ReadOptions
    found: ImportResult | None  # laid out
    unresolved: tuple[InputError, ...]

    @property
    def hopeless(self) -> InputError | None:
        """An error that no choice can mend."""
        if self.found and {"capacity", "encoding", "sheet", "table"} & self.found.settings.keys():
            return None
        return next((doubt for doubt in self.unresolved if not isinstance(doubt, Question)), None)


def attempt(
    content: bytes | str, path: Path | None, options: ReadOptions, progress: Progress
) -> Attempt:
    try:
        found = import_content(content, options, progress, path)
        _check_fits_canvas(found.network)
    except InputError as error:
        return Attempt(content, path, options, None, (error,))
    if any(node.at is None for node in found.network.nodes):
        found = found._replace(network=laid_out(found.network, progress))
    progress(1, 1)  # a cancellation that came late still counts
    return Attempt(content, path, options, found, found.unresolved)


def _check_fits_canvas(network: Network) -> None:
    if len(network.nodes) > limits.CANVAS_NODES or len(network.edges) > limits.CANVAS_EDGES:
        cause = _(
            "the network has {nodes:,} nodes and {edges:,} edges, and the canvas holds at most "
            "{most_nodes:,} and {most_edges:,}; the command “mvflow solve” can still solve it"
        )
        raise InputError(
            cause.format(
                nodes=len(network.nodes),
                edges=len(network.edges),
                most_nodes=limits.CANVAS_NODES,
                most_edges=limits.CANVAS_EDGES,
            )
        )
